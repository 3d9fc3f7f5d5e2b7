//! A proof by rules as the words that a tactic reads. Filled files hold these, so the spelling never changes.
//!
//! All is in prefix order. A constructor is its name and its arguments, a list is its length and its items, and a
//! rational is its numerator and its denominator. A number is decimal, or `0x…` beyond 32 bits; `-` comes first.
//!
//! ```text
//! answer    = list(term) script            `Ref k` is the k-th of these terms, which uses only earlier ones
//! script, rule, cone, boxes, fit, …        the constructors of [`Data`]; a law is its name
//! term      = number | Var k | Ref k | Neg term | Abs term | Pow term n | Pi | RealPow term term
//!           | (Add | Sub | Mul | Div | Min | Max) term term | (Sqrt | Exp | Log | Sin | …) term
//! condition = (Lt | Le | Eq | Ne) term term | (And | Or) condition condition
//! leaf      = Evident | Identity list(step) | Cells cells | Point rational | Root k rational rational cells
//! step      = Poly list(number) denom | Fact k | Neg a | Add a b | Mul a b | Pow a n     operand 0 is the step before
//! cells     = list(list(sign)) list(Given list(number) | Atom k) list(Unused | Product rational list(k n)) tree
//! sign      = Negative | Zero | Positive
//! tree      = Done | Cut rational tree tree | Signed k sign cover tree | Split k tree tree tree
//! cover     = Ray | Mirror cover | Join rational cover cover | Frame offset width denom pieces
//! pieces    = Bernstein | Outside | Halve pieces pieces | Divide rational pieces pieces | Round bits pieces
//! ```

use std::collections::HashMap;
use std::fmt::{Debug, Display, Write};

use rug::{Integer, Rational};

use super::data::Data;
use super::repeats::repeated_terms;
use crate::algebra::Sign;
use crate::certificate::{CellTree, Cells, Cover, Factor, Pieces, Script, Step, Univariate};
use crate::goal::{Condition, Node, Term};
use crate::work::recurse;

const DECIMAL_BITS: u32 = 32;

/// A term that is written twice goes in the table if it has this many symbols.
const SHARED_SYMBOLS: u64 = 4;

pub fn encode(script: &Script) -> String {
    let (head, arguments) = Data::of_script(script);
    let shared = repeated_terms(&arguments, SHARED_SYMBOLS);
    let mut words = Words::default();
    words.list(shared, |words, term| {
        words.term(term);
        words.table.insert(term, words.table.len());
    });
    words.data(&Data::Node(head, arguments));
    words.text
}

#[derive(Default)]
struct Words<'a> {
    text: String,
    table: HashMap<&'a Term, usize>,
}

impl Words<'_> {
    fn word(&mut self, word: impl Display) -> &mut Self {
        let space = if self.text.is_empty() { "" } else { " " };
        write!(self.text, "{space}{word}").expect("a string takes any text");
        self
    }

    /// A constructor that has the same name in Rust.
    fn name(&mut self, constructor: impl Debug) -> &mut Self {
        self.word(format_args!("{constructor:?}"))
    }

    fn list<I: IntoIterator<IntoIter: ExactSizeIterator>>(
        &mut self,
        items: I,
        mut each: impl FnMut(&mut Self, I::Item),
    ) -> &mut Self {
        let items = items.into_iter();
        self.word(items.len());
        items.for_each(|item| each(self, item));
        self
    }

    fn integer(&mut self, value: &Integer) -> &mut Self {
        match value.significant_bits() <= DECIMAL_BITS {
            true => self.word(value),
            false => self.word(format_args!("{value:#x}")),
        }
    }

    fn integers(&mut self, values: &[Integer]) -> &mut Self {
        values.iter().fold(self.word(values.len()), Words::integer)
    }

    fn rational(&mut self, value: &Rational) -> &mut Self {
        self.integer(value.numer()).integer(value.denom())
    }

    fn data(&mut self, part: &Data) -> &mut Self {
        recurse(|| match part {
            Data::Natural(value) => self.word(value),
            Data::Integer(value) => self.integer(value),
            Data::Integers(values) => self.integers(values),
            Data::Term(term) => self.term(term),
            Data::Condition(condition) => self.condition(condition),
            Data::Law(law) => self.name(law),
            Data::Leaf(leaf) => self.leaf(leaf),
            Data::Cover(cover) => self.cover(cover),
            Data::List(items) => items.iter().fold(self.word(items.len()), Words::data),
            Data::Node(name, arguments) => arguments.iter().fold(self.word(name), Words::data),
        })
    }

    fn term(&mut self, term: &Term) -> &mut Self {
        if let Some(&index) = self.table.get(term) {
            return self.word("Ref").word(index);
        }
        recurse(|| match term.node() {
            Node::Var(index) => self.word("Var").word(index),
            Node::Int(value) => self.integer(value),
            Node::Neg(a) => self.word("Neg").term(a),
            Node::Abs(a) => self.word("Abs").term(a),
            Node::Pow(a, exponent) => self.word("Pow").term(a).word(exponent),
            Node::Apply(operator, a, b) => self.name(operator).term(a).term(b),
            Node::Call(function, arguments) => arguments.iter().fold(self.name(function), Words::term),
        })
    }

    fn condition(&mut self, condition: &Condition) -> &mut Self {
        recurse(|| match condition {
            Condition::Compare(order, a, b) => self.name(order).term(a).term(b),
            Condition::And(pair) => pair.parts().iter().fold(self.word("And"), Words::condition),
            Condition::Or(pair) => pair.parts().iter().fold(self.word("Or"), Words::condition),
        })
    }

    fn leaf(&mut self, leaf: &Univariate) -> &mut Self {
        match leaf {
            Univariate::Evident => self.word("Evident"),
            Univariate::Identity(identity) => {
                self.word("Identity").list(identity.steps.iter().enumerate(), Words::step)
            }
            Univariate::Cells(cells) => self.word("Cells").cells(cells),
            Univariate::Point(at) => self.word("Point").rational(at),
            Univariate::Root { factor, lo, hi, cells } => {
                self.word("Root").word(factor).rational(lo).rational(hi).cells(cells)
            }
        }
    }

    fn step(&mut self, (index, step): (usize, &Step)) {
        let back = |operand: &usize| index - 1 - operand;
        match step {
            Step::Poly(value) => self.word("Poly").integers(value.numer().coeffs()).integer(value.denom()),
            Step::Fact(fact) => self.word("Fact").word(fact),
            Step::Neg(a) => self.word("Neg").word(back(a)),
            Step::Add(a, b) => self.word("Add").word(back(a)).word(back(b)),
            Step::Mul(a, b) => self.word("Mul").word(back(a)).word(back(b)),
            Step::Pow(a, exponent) => self.word("Pow").word(back(a)).word(exponent),
        };
    }

    fn cells(&mut self, cells: &Cells) -> &mut Self {
        self.list(&cells.cases, |words, case| {
            case.iter().fold(words.word(case.len()), Words::name);
        });
        self.list(&cells.factors, |words, factor| {
            match factor {
                Factor::Given(given) => words.word("Given").integers(given.coeffs()),
                Factor::Atom(index) => words.word("Atom").word(index),
            };
        });
        self.list(&cells.products, |words, product| {
            match product {
                None => words.word("Unused"),
                Some(product) => product.powers.iter().fold(
                    words.word("Product").rational(&product.scale).word(product.powers.len()),
                    |words, (factor, exponent)| words.word(factor).word(exponent),
                ),
            };
        });
        self.tree(&cells.tree)
    }

    fn tree(&mut self, node: &CellTree) -> &mut Self {
        recurse(|| match node {
            CellTree::Done => self.word("Done"),
            CellTree::Cut { at, left, right } => self.word("Cut").rational(at).tree(left).tree(right),
            CellTree::Signed { factor, positive, cover, then } => {
                let shown = if *positive { Sign::Positive } else { Sign::Negative };
                self.word("Signed").word(factor).name(shown).cover(cover).tree(then)
            }
            CellTree::Split { factor, branches } => {
                branches.iter().fold(self.word("Split").word(factor), Words::tree)
            }
        })
    }

    fn cover(&mut self, node: &Cover) -> &mut Self {
        recurse(|| match node {
            Cover::Ray => self.word("Ray"),
            Cover::Mirror(then) => self.word("Mirror").cover(then),
            Cover::Join { at, left, right } => self.word("Join").rational(at).cover(left).cover(right),
            Cover::Frame { offset, width, denom, pieces } => {
                self.word("Frame").integer(offset).integer(width).integer(denom).pieces(pieces)
            }
        })
    }

    fn pieces(&mut self, node: &Pieces) -> &mut Self {
        recurse(|| match node {
            Pieces::Bernstein => self.word("Bernstein"),
            Pieces::Outside => self.word("Outside"),
            Pieces::Divide { at, left, right } if *at.denom() == 2 => {
                self.word("Halve").pieces(left).pieces(right)
            }
            Pieces::Divide { at, left, right } => self.word("Divide").rational(at).pieces(left).pieces(right),
            Pieces::Round { bits, then } => self.word("Round").word(bits).pieces(then),
        })
    }
}
