//! The size of a certificate, counted as by Magron, Safey El Din and Schweighofer: the bit lengths
//! of every numerator, and of every denominator other than 1. Indices and exponents are not counted.

use rug::{Integer, Rational};

use super::{
    CellTree, Cells, Certificate, Cone, Cover, Factor, Identity, ModelStep, Pieces, Proof, Rule, Step,
    Univariate,
};
use crate::goal::{Node, Term};
use crate::work::recurse;

fn integer_bits(number: &Integer) -> u64 {
    number.significant_bits().into()
}

fn denominator_bits(denom: &Integer) -> u64 {
    if *denom == 1 { 0 } else { integer_bits(denom) }
}

fn rational_bits(number: &Rational) -> u64 {
    integer_bits(number.numer()) + denominator_bits(number.denom())
}

impl Certificate {
    /// The total bit length of the numbers in the proof. The goal is not counted.
    pub fn bits(&self) -> u64 {
        match &self.proof {
            Proof::Univariate(leaf) => leaf.bits(),
            Proof::Script(script) => {
                let values = script.witness.iter().flat_map(|witness| &witness.values);
                term_bits(values) + script.all_rules().map(Rule::bits).sum::<u64>()
            }
        }
    }
}

/// Each distinct number of a term counts once.
fn term_bits<'a>(terms: impl IntoIterator<Item = &'a Term>) -> u64 {
    let bits = |part: &Term| if let Node::Int(value) = part.node() { integer_bits(value) } else { 0 };
    terms.into_iter().flat_map(Term::subterms).map(bits).sum()
}

impl Rule {
    pub fn bits(&self) -> u64 {
        match self {
            Rule::Both(_) | Rule::Keep(_) | Rule::Rewrite(_) | Rule::Boxes(..) | Rule::Derivative => 0,
            Rule::Cases(condition) => term_bits(condition.terms()),
            Rule::Generalize(terms) | Rule::Law(_, terms) => term_bits(terms),
            Rule::Obtain(condition, leaf) => term_bits(condition.terms()) + leaf.bits(),
            Rule::Univariate(_, leaf) => leaf.bits(),
            Rule::SparseIdentity(steps) => steps.iter().map(Cone::bits).sum(),
            Rule::Models(leaf) => {
                let fits = leaf.piece.iter().chain(leaf.steps.iter().flat_map(ModelStep::fits));
                let numbers = fits
                    .flat_map(|fit| &fit.coeffs)
                    .map(integer_bits)
                    .chain(leaf.covers.iter().map(Cover::bits));
                term_bits(leaf.steps.iter().filter_map(ModelStep::argument)) + numbers.sum::<u64>()
            }
            Rule::Crossing(..) | Rule::Lemma(..) | Rule::Cut(..) | Rule::Enclosures(_) => {
                term_bits(&self.terms())
            }
        }
    }
}

impl Cone {
    fn bits(&self) -> u64 {
        match self {
            Cone::Constant(value) => integer_bits(value),
            Cone::Expand(term) => term_bits([term]),
            Cone::Use(_) => 0,
            Cone::Linear(_, weights) => weights.iter().map(integer_bits).sum(),
            Cone::Sum(parts) => parts.iter().map(Cone::bits).sum(),
            Cone::Times(a, b) => a.bits() + b.bits(),
            Cone::Raise(a, _) => a.bits(),
        }
    }
}

impl Univariate {
    fn bits(&self) -> u64 {
        match self {
            Univariate::Evident => 0,
            Univariate::Identity(identity) => identity.bits(),
            Univariate::Cells(cells) => cells.bits(),
            Univariate::Point(point) => rational_bits(point),
            Univariate::Root { lo, hi, cells, .. } => rational_bits(lo) + rational_bits(hi) + cells.bits(),
        }
    }
}

impl Identity {
    pub fn bits(&self) -> u64 {
        self.steps.iter().map(Step::bits).sum()
    }
}

impl Step {
    pub fn bits(&self) -> u64 {
        match self {
            Step::Poly(poly) => poly.coeffs().iter().map(rational_bits).sum(),
            _ => 0,
        }
    }
}

impl Cells {
    fn bits(&self) -> u64 {
        let factors = self.factors.iter().map(|factor| match factor {
            Factor::Given(poly) => poly.coeffs().iter().map(integer_bits).sum(),
            Factor::Atom(_) => 0,
        });
        let scales = self.products.iter().flatten().map(|product| rational_bits(&product.scale));
        factors.chain(scales).sum::<u64>() + self.tree.bits()
    }
}

impl CellTree {
    fn bits(&self) -> u64 {
        recurse(|| match self {
            CellTree::Done => 0,
            CellTree::Cut { at, left, right } => rational_bits(at) + left.bits() + right.bits(),
            CellTree::Signed { cover, then, .. } => cover.bits() + then.bits(),
            CellTree::Split { branches, .. } => branches.iter().map(CellTree::bits).sum(),
        })
    }
}

impl Cover {
    fn bits(&self) -> u64 {
        recurse(|| match self {
            Cover::Ray => 0,
            Cover::Mirror(cover) => cover.bits(),
            Cover::Join { at, left, right } => rational_bits(at) + left.bits() + right.bits(),
            Cover::Frame { offset, width, denom, pieces } => {
                integer_bits(offset) + integer_bits(width) + denominator_bits(denom) + pieces.bits()
            }
        })
    }
}

impl Pieces {
    fn bits(&self) -> u64 {
        recurse(|| match self {
            Pieces::Bernstein | Pieces::Outside => 0,
            Pieces::Divide { at, left, right } => rational_bits(at) + left.bits() + right.bits(),
            Pieces::Round { bits, then } => u64::from(u32::BITS - bits.leading_zeros()) + then.bits(),
        })
    }
}
