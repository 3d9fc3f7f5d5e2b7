//! Prints a proof by rules, after the tactic that checks it.

use std::collections::HashMap;

use super::{proof, statement};
use crate::certificate::{Script, Univariate, named_terms};
use crate::goal;
use crate::provers::data::Data;
use crate::provers::layout::Term;
use crate::provers::sorted;
use crate::reduce::Claim;
use crate::work::recurse;

/// A term that is written twice gets a name if it has this many symbols.
const SHARED_SYMBOLS: u64 = 8;

pub fn tactic(claim: Claim, script: &Script, has_analysis: bool, has_zero_powers: bool) -> Term {
    let (tactic, functions) = match has_analysis {
        true => ("by_analysis", if has_zero_powers { "with_zero_powers" } else { "real_functions" }),
        false => ("by_rules", "no_functions"),
    };
    let (head, arguments) = Data::of_script(script);
    let terms = script.terms();
    let printer = Printer::new(&terms);
    let call = [head, functions].map(Term::word).into_iter().chain(arguments.iter().map(|a| printer.data(a)));
    let parts = printer.definitions().chain([Term::group("", call.collect(), "", "")]);
    let head = if claim.goal.has_integers() {
        vec![Term::word("by_sorts"), sorted_claim(claim)]
    } else {
        vec![Term::word(tactic)]
    };
    Term::group(
        "",
        head.into_iter().chain([Term::group("(", parts.collect(), "", ")%term")]).collect(),
        "",
        "",
    )
}

fn sorted_claim(Claim { goal, negated }: Claim) -> Term {
    let claim = sorted::Claim { goal, constructor: str::to_owned, has_unequal: false };
    let (is_universal, sorts) = (goal.quantifier == goal::Quantifier::Forall, claim.sorts().join("; "));
    Term::group(
        "(",
        phrases(&format!("SortedClaim {negated} {is_universal} [{sorts}] {}", claim.formula(&goal.body()))),
        "",
        ")",
    )
}

/// The data that the checker of a leaf in one variable takes, if any.
pub fn leaf(leaf: &Univariate) -> Option<Term> {
    let ((name, arguments), printer) = (Data::of_leaf(leaf), Printer::new(&[]));
    let mut parts = Vec::from_iter(arguments.iter().map(|part| printer.data(part)));
    if parts.len() > 1 { Some(Term::call(name, parts)) } else { parts.pop() }
}

/// Coq reads a term slowly, so those that a proof repeats are named by `let`.
struct Printer<'a> {
    /// Each after those that it holds.
    shared: Vec<&'a goal::Term>,
    /// The variable that stands for each of them.
    stand_ins: HashMap<&'a goal::Term, goal::Term>,
    /// The number of true variables, which the stand-ins follow.
    variables: usize,
}

impl<'a> Printer<'a> {
    fn new(terms: &'a [goal::Term]) -> Printer<'a> {
        let variables = terms.iter().map(goal::Term::variables).max().unwrap_or(0);
        let shared = named_terms(terms, SHARED_SYMBOLS);
        let stand_ins = shared.iter().copied().zip((variables..).map(goal::Term::var)).collect();
        Printer { shared, stand_ins, variables }
    }

    fn definitions(&self) -> impl Iterator<Item = Term> {
        self.shared.iter().map(|&term| {
            let name = statement::term(&self.stand_ins[term], self.variables);
            let value = statement::term(&term.map_operands(|part| self.shorten(part)), self.variables);
            Term::group("", phrases(&format!("let {name} := {value} in")), "", "")
        })
    }

    fn shorten(&self, term: &goal::Term) -> goal::Term {
        term.replace(&|part| self.stand_ins.get(part).cloned())
    }

    fn data(&self, part: &Data) -> Term {
        let bracketed = |text: String| match text.contains(' ') {
            true => Term::group("(", phrases(&text), "", ")"),
            false => Term::word(text),
        };
        recurse(|| match part {
            Data::Natural(value) => Term::word(value),
            Data::Integer(value) => proof::integer(value),
            Data::Integers(values) => proof::integers(values),
            Data::Term(term) => bracketed(statement::term(&self.shorten(term), self.variables)),
            Data::Condition(condition) => bracketed(statement::condition(
                &condition.map_terms(&|term| self.shorten(term)),
                self.variables,
            )),
            Data::Law(law) => Term::word(law.name()),
            Data::Leaf(leaf) => {
                let (checker, argument) =
                    (proof::checker(leaf).1, self::leaf(leaf).unwrap_or_else(|| Term::word("tt")));
                Term::group("", vec![Term::word(format!("check_{checker}_sound")), argument], "", "")
            }
            Data::Rational(value) => Term::call("Point", [value.numer(), value.denom()].map(proof::integer)),
            Data::Poly(poly) => proof::integers(poly.coeffs()),
            Data::Sign(sign) => Term::word(format!("{sign:?}")),
            Data::List(items) => {
                let close = if matches!(items.first(), Some(Data::Natural(_))) { "]%nat" } else { "]" };
                proof::list_in_scope(items.iter().map(|item| self.data(item)), close)
            }
            Data::Node(name, arguments) if arguments.is_empty() => Term::word(name),
            Data::Node(name, arguments) | Data::Tuple(name, arguments) => {
                // A constructor takes a rational as two integers.
                let spell = |part: &Data| match part {
                    Data::Rational(value) => [value.numer(), value.denom()].map(proof::integer).into(),
                    _ => vec![self.data(part)],
                };
                Term::call(name, arguments.iter().flat_map(spell))
            }
        })
    }
}

fn phrases(text: &str) -> Vec<Term> {
    Term::phrases(text, &["^", "/"])
}
