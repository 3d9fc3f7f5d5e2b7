//! Writes a claim, and the numbers and lists of a certificate, as terms of the Lean library's types.

use std::fmt::Display;
use std::vec::IntoIter;

use rug::Integer;

use crate::certificate::Univariate;
use crate::goal::{Expr, Formula, Op, Quantifier, Relation};
use crate::reduce::Claim;
use crate::work::recurse;

/// Lean reads a list of 64 items or more without knowing their type, which takes it quadratic time.
const LONGEST_LIST: usize = 48;

/// A list of at least so many integers is written as one numeral, unless that has more than so many bits.
const PACKED_COUNT: usize = 6;
const PACKED_BITS: usize = 1 << 15;

/// The part of the library that checks this form, and the namespace of its theorem `sound`.
pub fn checker(proof: &Univariate) -> (&'static str, &'static str) {
    match proof {
        Univariate::Evident => ("Evident", "Evident"),
        Univariate::Identity(_) => ("Identity", "Identity"),
        Univariate::Cells(_) => ("Cells", "Cells"),
        Univariate::Point(_) => ("Witness", "Point"),
        Univariate::Root { .. } => ("RootWitness", "Root"),
    }
}

pub fn claim(claim: Claim) -> String {
    let mut out = Writer::default();
    out.group("⟨", "⟩", |out| {
        out.word(format_args!("{},", claim.negated));
        out.word(if claim.goal.quantifier == Quantifier::Forall { ".all," } else { ".some," });
        out.connect(".and", &claim.goal.domain().comparisons());
        out.text += ",";
        out.formula(&claim.goal.formula);
    });
    out.text
}

#[derive(Default)]
pub struct Writer {
    pub text: String,
    /// Expressions are the library's `Term`s, whose variables have an index.
    indexed: bool,
}

impl Writer {
    pub fn of_terms() -> Writer {
        Writer { text: String::new(), indexed: true }
    }

    pub fn word(&mut self, word: impl Display) {
        if !self.text.is_empty() && !self.text.ends_with(['(', '[', '⟨']) {
            self.text.push(' ');
        }
        self.text += &word.to_string();
    }

    pub fn group(&mut self, open: &str, close: &str, inside: impl FnOnce(&mut Writer)) {
        self.word(open);
        recurse(|| inside(self));
        self.text += close;
    }

    pub fn call(&mut self, head: impl Display, arguments: impl FnOnce(&mut Writer)) {
        self.group(&format!("({head}"), ")", arguments);
    }

    pub fn list<T>(&mut self, items: impl IntoIterator<Item = T>, mut write: impl FnMut(&mut Writer, T)) {
        let items: Vec<T> = items.into_iter().collect();
        self.items(items.len(), &mut items.into_iter(), &mut write);
    }

    /// The next `count` items, as a short list or as short lists joined.
    fn items<T>(&mut self, count: usize, items: &mut IntoIter<T>, write: &mut dyn FnMut(&mut Writer, T)) {
        let is_short = count <= LONGEST_LIST;
        let step = if is_short { 1 } else { count.div_ceil(LONGEST_LIST).max(LONGEST_LIST) };
        let (open, close) = if is_short { ("[", "]") } else { ("(.flatten [", "])") };
        self.group(open, close, |out| {
            for start in (0..count).step_by(step) {
                out.text += if start > 0 { "," } else { "" };
                match is_short {
                    true => write(out, items.next().expect("the items were counted")),
                    false => out.items(step.min(count - start), items, write),
                }
            }
        });
    }

    /// A `Poly` of the library.
    pub fn coefficients(&mut self, values: &[Integer]) {
        let width = values.iter().map(Integer::significant_bits).max().unwrap_or(0) + 1;
        if values.len() < PACKED_COUNT || values.len().saturating_mul(width as usize) > PACKED_BITS {
            return self.list(values, Writer::word);
        }
        let half = Integer::from(1) << (width - 1);
        let digits = values.iter().rev().fold(Integer::new(), |rest, value| (rest << width) + value + &half);
        self.word(format_args!("(.packed {} {width} {digits:#x})", values.len()));
    }

    pub fn integers(&mut self, values: &[&Integer]) {
        for &value in values {
            if *value < 0 { self.word(format_args!("({value})")) } else { self.word(value) }
        }
    }

    pub fn expr(&mut self, expr: &Expr) {
        let indexed = self.indexed;
        let mut call =
            |head, operands: &[&Expr]| self.call(head, |out| operands.iter().for_each(|e| out.expr(e)));
        match expr {
            Expr::Neg(inner) => call(".neg", &[inner]),
            Expr::Abs(inner) => call(".abs", &[inner]),
            Expr::Min(a, b) => call(".min", &[a, b]),
            Expr::Max(a, b) => call(".max", &[a, b]),
            Expr::Var(index) if indexed => self.word(format_args!("(.var {index})")),
            Expr::Var(_) => self.word(".var"),
            Expr::Call(function, arguments) => {
                let wrapper = if arguments.len() == 1 { ".call " } else { "" };
                let head = format!("{wrapper}.{}", function.row().name);
                self.call(head, |out| arguments.iter().for_each(|argument| out.expr(argument)));
            }
            // A plain numeral would cost an instance, which Lean has to unfold to match the statement.
            Expr::Int(value) => self.word(format_args!("(.int (nat_lit {value}))")),
            Expr::Pow(base, exponent) => self.call(".pow", |out| {
                out.expr(base);
                out.word(exponent);
            }),
            Expr::Chain(first, rest) => {
                for (op, _) in rest.iter().rev() {
                    self.word(match op {
                        Op::Add => "(.add",
                        Op::Sub => "(.sub",
                        Op::Mul => "(.mul",
                        Op::Div => "(.div",
                    });
                }
                recurse(|| self.expr(first));
                for (_, operand) in rest {
                    recurse(|| self.expr(operand));
                    self.text += ")";
                }
            }
        }
    }

    /// Nests the parts to the right. No part at all is the domain of the whole line.
    fn connect(&mut self, connective: &str, parts: &[Formula]) {
        match parts {
            [] => self.word(".top"),
            [only] => self.formula(only),
            [first, rest @ ..] => self.call(connective, |out| {
                out.formula(first);
                out.connect(connective, rest);
            }),
        }
    }

    pub fn formula(&mut self, formula: &Formula) {
        let mut call =
            |head, parts: &[&Formula]| self.call(head, |out| parts.iter().for_each(|f| out.formula(f)));
        match formula {
            Formula::Not(inner) => call(".not", &[inner]),
            Formula::Implies(a, b) => call(".implies", &[a, b]),
            Formula::Iff(a, b) => call(".iff", &[a, b]),
            Formula::And(parts) => self.connect(".and", parts),
            Formula::Or(parts) => self.connect(".or", parts),
            Formula::Compare(left, relation, right) => self.group("(.atom ⟨", "⟩)", |out| {
                out.expr(left);
                out.text += match relation {
                    Relation::Lt => ", .lt,",
                    Relation::Le => ", .le,",
                    Relation::Gt => ", .gt,",
                    Relation::Ge => ", .ge,",
                    Relation::Eq => ", .eq,",
                    Relation::Ne => ", .ne,",
                };
                out.expr(right);
            }),
        }
    }
}
