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

use rug::Integer;

use super::data::Data;
use crate::certificate::{Script, repeated_terms};
use crate::goal::{Condition, Node, Term};
use crate::work::recurse;

const DECIMAL_BITS: u32 = 32;

/// A term that is written twice goes in the table if it has this many symbols.
const SHARED_SYMBOLS: u64 = 4;

pub fn encode(script: &Script) -> String {
    spell(script, Data::of_script(script))
}

/// The words of these data, which have the script's terms.
pub fn spell(script: &Script, (head, arguments): (&'static str, Vec<Data>)) -> String {
    let terms = script.terms();
    let shared = repeated_terms(&terms, SHARED_SYMBOLS);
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

    fn data(&mut self, part: &Data) -> &mut Self {
        recurse(|| match part {
            Data::Natural(value) => self.word(value),
            Data::Integer(value) => self.integer(value),
            Data::Integers(values) => self.integers(values),
            Data::Term(term) => self.term(term),
            Data::Condition(condition) => self.condition(condition),
            Data::Law(law) => self.word(law.name()),
            Data::Rational(value) => self.integer(value.numer()).integer(value.denom()),
            Data::Poly(poly) => self.integers(poly.coeffs()),
            Data::Sign(sign) => self.name(sign),
            Data::Leaf(leaf) => {
                let (name, arguments) = Data::of_leaf(leaf);
                self.data(&Data::Node(name, arguments))
            }
            Data::Tuple(_, parts) => parts.iter().fold(self, Words::data),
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
}
