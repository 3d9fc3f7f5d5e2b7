//! The leaves in one variable as [`Data`], under the constructors that the tactics read.

use super::data::Data::{self, Integer, List, Natural, Node, Poly, Rational};
use crate::algebra::Sign;
use crate::certificate::{CellTree, Cells, Cover, Factor, Pieces, Product, Step, Univariate};
use crate::work::recurse;

impl<'a> Data<'a> {
    /// The constructor of a leaf, and its arguments. An operand in an identity counts back from its own step.
    pub fn of_leaf(leaf: &'a Univariate) -> (&'static str, Vec<Data<'a>>) {
        match leaf {
            Univariate::Evident => ("Evident", Vec::new()),
            Univariate::Identity(identity) => {
                let steps = identity.steps.iter().enumerate();
                (
                    "Identity",
                    vec![List(
                        steps
                            .map(|(index, step)| Data::step(step, |operand| Natural(index - 1 - operand)))
                            .collect(),
                    )],
                )
            }
            Univariate::Cells(cells) => ("Cells", vec![Data::cells(cells)]),
            Univariate::Point(at) => ("Point", vec![Rational(at)]),
            Univariate::Root { factor, lo, hi, cells } => {
                ("Root", vec![Natural(*factor), Rational(lo), Rational(hi), Data::cells(cells)])
            }
        }
    }

    /// A step of an identity, given how to write the earlier step with an index.
    pub fn step(step: &'a Step, operand: impl Fn(usize) -> Data<'a>) -> Data<'a> {
        match step {
            Step::Poly(value) => Node("Poly", vec![Poly(value.numer()), Integer(value.denom().clone())]),
            Step::Fact(fact) => Node("Fact", vec![Natural(*fact)]),
            Step::Neg(a) => Node("Neg", vec![operand(*a)]),
            Step::Add(a, b) => Node("Add", vec![operand(*a), operand(*b)]),
            Step::Mul(a, b) => Node("Mul", vec![operand(*a), operand(*b)]),
            Step::Pow(a, exponent) => Node("Pow", vec![operand(*a), Natural(*exponent as usize)]),
        }
    }

    fn cells(cells: &'a Cells) -> Data<'a> {
        let cases = Data::list(&cells.cases, |case| Data::list(case, |sign| Data::Sign(*sign)));
        let factors = Data::list(&cells.factors, |factor| match factor {
            Factor::Given(given) => Node("Given", vec![Poly(given)]),
            Factor::Atom(index) => Node("Atom", vec![Natural(*index)]),
        });
        let power = |&(factor, exponent): &(usize, u32)| {
            Data::Tuple("Power", vec![Natural(factor), Natural(exponent as usize)])
        };
        let products = Data::list(&cells.products, |product| match product {
            None => Node("Unused", Vec::new()),
            Some(Product { scale, powers }) => {
                Node("Product", vec![Rational(scale), Data::list(powers, power)])
            }
        });
        Data::Tuple("Cells", vec![cases, factors, products, Data::tree(&cells.tree)])
    }

    fn tree(node: &'a CellTree) -> Data<'a> {
        recurse(|| match node {
            CellTree::Done => Node("Done", Vec::new()),
            CellTree::Cut { at, left, right } => {
                Node("Cut", vec![Rational(at), Data::tree(left), Data::tree(right)])
            }
            CellTree::Signed { factor, positive, cover, then } => {
                let sign = Data::Sign(if *positive { Sign::Positive } else { Sign::Negative });
                Node("Signed", vec![Natural(*factor), sign, Data::cover(cover), Data::tree(then)])
            }
            CellTree::Split { factor, branches } => {
                Node("Split", [Natural(*factor)].into_iter().chain(branches.iter().map(Data::tree)).collect())
            }
        })
    }

    pub(super) fn cover(node: &'a Cover) -> Data<'a> {
        recurse(|| match node {
            Cover::Ray => Node("Ray", Vec::new()),
            Cover::Mirror(then) => Node("Mirror", vec![Data::cover(then)]),
            Cover::Join { at, left, right } => {
                Node("Join", vec![Rational(at), Data::cover(left), Data::cover(right)])
            }
            Cover::Frame { offset, width, denom, pieces } => {
                let frame = [offset, width, denom].map(|value| Integer(value.clone()));
                Node("Frame", frame.into_iter().chain([Data::pieces(pieces)]).collect())
            }
        })
    }

    fn pieces(node: &'a Pieces) -> Data<'a> {
        recurse(|| match node {
            Pieces::Bernstein => Node("Bernstein", Vec::new()),
            Pieces::Outside => Node("Outside", Vec::new()),
            Pieces::Divide { at, left, right } if *at.denom() == 2 => {
                Node("Halve", vec![Data::pieces(left), Data::pieces(right)])
            }
            Pieces::Divide { at, left, right } => {
                Node("Divide", vec![Rational(at), Data::pieces(left), Data::pieces(right)])
            }
            Pieces::Round { bits, then } => Node("Round", vec![Natural(*bits as usize), Data::pieces(then)]),
        })
    }
}

/// A tree may be as deep as its certificate, so it is freed without a deep stack.
impl Drop for Data<'_> {
    fn drop(&mut self) {
        if let List(parts) | Node(_, parts) | Data::Tuple(_, parts) = self {
            recurse(|| drop(std::mem::take(parts)));
        }
    }
}
