//! Prints a proof as the data of `coq/Certificate.v`, after the tactic that checks it.

use rug::integer::Order;
use rug::{Integer, Rational};

use super::statement::DECIMAL_BITS;
use crate::algebra::{IntPoly, Sign};
use crate::certificate::{CellTree, Cells, Cover, Factor, Pieces, Product, Step, Univariate};
use crate::provers::layout::Term;
use crate::reduce::Claim;
use crate::work::recurse;

/// The 64-bit words in one digit of `big`.
const DIGIT_WORDS: usize = 4;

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

/// The data that its checker takes, if any.
pub fn leaf(proof: &Univariate) -> Option<Term> {
    Some(match proof {
        Univariate::Evident => return None,
        Univariate::Identity(identity) => list(identity.steps.iter().enumerate().map(step)),
        Univariate::Cells(proof) => cells(proof),
        Univariate::Point(at) => point(at),
        Univariate::Root { factor, lo, hi, cells: proof } => {
            Term::call("Root", [Term::word(factor), point(lo), point(hi), cells(proof)])
        }
    })
}

pub fn list(items: impl IntoIterator<Item = Term>) -> Term {
    list_in_scope(items, "]")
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

pub fn integer(value: &Integer) -> Term {
    let size = if value.significant_bits() <= DECIMAL_BITS {
        Term::word(&*value.as_abs())
    } else {
        let words = value.to_digits::<u64>(Order::Lsf);
        let digits = words.chunks(DIGIT_WORDS).rev().map(|digit| Integer::from_digits(digit, Order::Lsf));
        Term::call("big", [list_in_scope(digits.map(|digit| Term::word(format!("{digit:#x}"))), "]%digits")])
    };
    if *value < 0 { Term::group("(", vec![Term::group("-", vec![size], "", "")], "", ")") } else { size }
}

fn rational(value: &Rational) -> [Term; 2] {
    [integer(value.numer()), integer(value.denom())]
}

fn point(at: &Rational) -> Term {
    Term::call("Point", rational(at))
}

pub fn integers(values: &[Integer]) -> Term {
    list_in_scope(values.iter().map(integer), "]%Z")
}

fn poly(poly: &IntPoly) -> Term {
    integers(poly.coeffs())
}

fn sign(sign: Sign) -> Term {
    Term::word(match sign {
        Sign::Negative => "Negative",
        Sign::Zero => "Zero",
        Sign::Positive => "Positive",
    })
}

fn step((index, step): (usize, &Step)) -> Term {
    let back = |operand: &usize| Term::word(index - 1 - operand);
    match step {
        Step::Poly(value) => Term::call("Poly", [poly(value.numer()), integer(value.denom())]),
        Step::Fact(fact) => Term::call("Fact", [Term::word(fact)]),
        Step::Neg(a) => Term::call("Neg", [back(a)]),
        Step::Add(a, b) => Term::call("Add", [back(a), back(b)]),
        Step::Mul(a, b) => Term::call("Mul", [back(a), back(b)]),
        Step::Pow(a, exponent) => Term::call("Pow", [back(a), Term::word(exponent)]),
    }
}

fn cells(cells: &Cells) -> Term {
    let cases = list(cells.cases.iter().map(|case| list(case.iter().copied().map(sign))));
    let factors = list(cells.factors.iter().map(|factor| match factor {
        Factor::Given(given) => Term::call("Given", [poly(given)]),
        Factor::Atom(index) => Term::call("Atom", [Term::word(index)]),
    }));
    let products =
        cells.products.iter().map(|given| given.as_ref().map_or_else(|| Term::word("Unused"), product));
    Term::call("Cells", [cases, factors, list(products), tree(&cells.tree)])
}

fn product(Product { scale, powers }: &Product) -> Term {
    let powers = powers.iter().map(|(factor, exponent)| Term::word(format!("Power {factor} {exponent}")));
    Term::call("Product", rational(scale).into_iter().chain([list(powers)]))
}

/// A node that divides its interval at a rational.
fn fork(head: &str, at: &Rational, left: Term, right: Term) -> Term {
    Term::call(head, rational(at).into_iter().chain([left, right]))
}

fn tree(node: &CellTree) -> Term {
    recurse(|| match node {
        CellTree::Done => Term::word("Done"),
        CellTree::Cut { at, left, right } => fork("Cut", at, tree(left), tree(right)),
        CellTree::Signed { factor, positive, cover: proof, then } => {
            let shown = if *positive { Sign::Positive } else { Sign::Negative };
            Term::call("Signed", [Term::word(factor), sign(shown), cover(proof), tree(then)])
        }
        CellTree::Split { factor, branches } => {
            Term::call("Split", [Term::word(factor)].into_iter().chain(branches.iter().map(tree)))
        }
    })
}

pub fn cover(node: &Cover) -> Term {
    recurse(|| match node {
        Cover::Ray => Term::word("Ray"),
        Cover::Mirror(then) => Term::call("Mirror", [cover(then)]),
        Cover::Join { at, left, right } => fork("Join", at, cover(left), cover(right)),
        Cover::Frame { offset, width, denom, pieces: then } => {
            Term::call("Frame", [integer(offset), integer(width), integer(denom), pieces(then)])
        }
    })
}

fn pieces(node: &Pieces) -> Term {
    recurse(|| match node {
        Pieces::Bernstein => Term::word("Bernstein"),
        Pieces::Outside => Term::word("Outside"),
        Pieces::Divide { at, left, right } if *at.denom() == 2 => {
            Term::call("Halve", [pieces(left), pieces(right)])
        }
        Pieces::Divide { at, left, right } => fork("Divide", at, pieces(left), pieces(right)),
        Pieces::Round { bits, then } => Term::call("Round", [Term::word(bits), pieces(then)]),
    })
}
