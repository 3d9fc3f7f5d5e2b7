//! Prints a proof as the data of `coq/Univariate/Certificate.v`, after the tactic that checks it.

use rug::Integer;
use rug::integer::Order;

use super::script::leaf;
use super::statement::DECIMAL_BITS;
use crate::certificate::{CellTree, Cells, Univariate};
use crate::provers::layout::Term;
use crate::reduce::Claim;

/// The 64-bit words in one digit of `big`.
const DIGIT_WORDS: usize = 4;

/// A list of at least so many integers is written as one number: see `packed` in the library.
const PACKED_COUNT: usize = 4;

/// A list literal is a nested term, so a longer one is written in parts to spare Coq's stack.
const LONGEST_LIST: usize = 500;

/// The part of the library that checks this form, and the word in the names of its checker and tactic.
pub fn checker(leaf: &Univariate) -> (&'static str, &'static str) {
    match leaf {
        Univariate::Evident => ("Evident", "evident"),
        Univariate::Identity(_) => ("Identity", "identity"),
        Univariate::Cells(_) => ("Cells", "cells"),
        Univariate::Point(_) => ("Witness", "point"),
        Univariate::Root { .. } => ("RootWitness", "root"),
    }
}

/// The part of the library that checks a whole claim by one leaf, and the call of its tactic.
pub fn tactic(claim: Claim, proof: &Univariate) -> (&'static str, Term) {
    // There is no variable to give a witness for: all atoms are constants, which `Done` evaluates.
    let constants = Cells { cases: vec![vec![]], factors: vec![], products: vec![], tree: CellTree::Done };
    let constants = Univariate::Cells(constants);
    let proof = if claim.goal.variable().is_none() && claim.negated { &constants } else { proof };
    let (part, word) = checker(proof);
    let extent = if claim.goal.domains.is_empty() { "OnLine" } else { "OnDomain" };
    let words = [Term::word(format!("by_{word}")), Term::word(extent)];
    (part, Term::group("", words.into_iter().chain(leaf(proof)).collect(), "", ""))
}

/// `close` is the closing bracket with the scope of the numbers in the list.
pub fn list_in_scope(items: impl IntoIterator<Item = Term>, close: &'static str) -> Term {
    let mut items = items.into_iter().map(Term::bare).peekable();
    let mut parts = Vec::new();
    while parts.is_empty() || items.peek().is_some() {
        parts.push(Term::group("[", items.by_ref().take(LONGEST_LIST).collect(), ";", close));
    }
    if parts.len() == 1 { parts.remove(0) } else { Term::group("(", parts, " ++", ")") }
}

/// The size of a number, in base 2^256.
fn digits(value: &Integer) -> Term {
    let words = value.to_digits::<u64>(Order::Lsf);
    let digits = words.chunks(DIGIT_WORDS).rev().map(|digit| Integer::from_digits(digit, Order::Lsf));
    list_in_scope(digits.map(|digit| Term::word(format!("{digit:#x}"))), "]%digits")
}

pub fn integer(value: &Integer) -> Term {
    let is_short = value.significant_bits() <= DECIMAL_BITS;
    let size = if is_short { Term::word(&*value.as_abs()) } else { Term::call("big", [digits(value)]) };
    if *value < 0 { Term::group("(", vec![Term::group("-", vec![size], "", "")], "", ")") } else { size }
}

pub fn integers(values: &[Integer]) -> Term {
    if values.len() < PACKED_COUNT {
        return list_in_scope(values.iter().map(integer), "]%Z");
    }
    let longest = values.iter().map(Integer::significant_bits).max().unwrap_or(0);
    let width = Integer::from(longest).significant_bits();
    let field = |value: &Integer| {
        let size = value.significant_bits();
        ((((value.clone().abs() << width) + size) << 1) + u32::from(*value < 0), size + width + 1)
    };
    let (fields, bits) = joined(&Vec::from_iter(values.iter().map(field)));
    Term::call("packed", [digits(&(((fields + (Integer::from(1) << bits)) << 5) + width))])
}

/// Fields of so many bits as one, with the first at the low end. It goes by halves, to take less than quadratic time.
fn joined(fields: &[(Integer, u32)]) -> (Integer, usize) {
    if let [(value, bits)] = fields {
        return (value.clone(), *bits as usize);
    }
    let (low, high) = fields.split_at(fields.len() / 2);
    let ((low, below), (high, above)) = (joined(low), joined(high));
    (low + (high << below), below + above)
}
