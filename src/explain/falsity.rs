//! Tells the author of a false goal where and how it fails.

use rug::Rational;

use super::coordinates::obtained;
use super::describe::{shorten, variable, where_it_is};
use super::divisors;
use crate::algebra::about;
use crate::algebra::{Sign, SignSet};
use crate::certificate::{Proof, Univariate};
use crate::check::Verified;
use crate::goal::{Expr, Op, Quantifier, Term};
use crate::real::Algebraic;
use crate::real::places::number;
use crate::reduce::ReduceError;
use crate::reduce::fraction::{self, Fraction, expand};
use crate::search::univariate::decide::{Cell, Decision, answers_at};

/// The most comparisons whose values are shown.
const MAX_SHOWN: usize = 6;

/// How a goal fails.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Falsity {
    /// The simplest point where it fails, for a goal in at most one variable. A false `exists` goal has none.
    pub counterexample: Option<Counterexample>,
    /// Each variable and its value, in the goal language, at a point where the goal fails. It is empty if
    /// there is no such point, or if no constant expression was found for it.
    pub point: Vec<(String, String)>,
    /// Lines for the author: first where it fails, then both sides there, the whole set, and remarks.
    pub explanation: Vec<String>,
    /// The certificate of the negation, if [`Options::refute`](crate::Options::refute) asked for it.
    pub refutation: Option<Verified>,
}

impl Falsity {
    /// What the refutation alone shows: the point, and one line that names it.
    pub(crate) fn at_witness(refutation: &Verified) -> Falsity {
        let (mut falsity, goal) = (Falsity::default(), refutation.certificate().goal());
        falsity.complete_from(refutation);
        falsity.explanation.push(match goal.quantifier {
            Quantifier::Exists => "no point of the domain satisfies it".into(),
            _ if goal.variables.is_empty() => "it does not hold".into(),
            _ if falsity.point.is_empty() => match obtained(refutation) {
                Some(phrases) => format!("it fails at {}", phrases.join(", ")),
                None => "the checker has confirmed a point where it fails".into(),
            },
            _ => format!("it fails at {}", assignments(&falsity.point)),
        });
        falsity
    }

    /// Fills in the point and the counterexample where they are missing.
    pub(crate) fn complete_from(&mut self, refutation: &Verified) {
        let (goal, values) = (refutation.certificate().goal(), witness(refutation).unwrap_or_default());
        let rational = |value: &Term| fraction::value(&value.to_expr(), &Fraction::variable()).ok();
        if let (None, [value]) = (&self.counterexample, &values[..]) {
            self.counterexample = rational(value).map(Counterexample::Rational);
        }
        let text = |value: &Term| match rational(value) {
            Some(value) => value.to_string(),
            None => value.to_expr().display(&goal.variables).to_string(),
        };
        let texts: Vec<String> = match &self.counterexample {
            _ if !self.point.is_empty() => return,
            Some(Counterexample::Rational(value)) => vec![value.to_string()],
            _ => values.iter().map(text).collect(),
        };
        self.point = goal.variables.iter().cloned().zip(texts).collect();
    }
}

/// The value of each variable at the point that a proof offers, if they are all constants.
pub fn witness(proof: &Verified) -> Option<Vec<Term>> {
    let values = match &proof.certificate().proof {
        Proof::Univariate(Univariate::Point(value)) => vec![value.into()],
        Proof::Univariate(_) => return None,
        Proof::Script(script) => script.witness.as_ref()?.values.clone(),
    };
    values.iter().all(|value: &Term| value.variables() == 0).then_some(values)
}

/// `x = 1/2, y = 0`.
pub fn assignments(point: &[(String, String)]) -> String {
    point.iter().map(|(name, value)| format!("{name} = {value}")).collect::<Vec<_>>().join(", ")
}

/// A point where a goal fails.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Counterexample {
    /// A rational point; given whenever there is one.
    Rational(Rational),
    /// The only root of a polynomial in an open interval.
    Algebraic {
        /// The polynomial, in the goal language.
        root_of: String,
        /// The ends of the interval.
        between: [Rational; 2],
    },
}

pub fn explain(decision: &Decision) -> Result<Falsity, ReduceError> {
    let mut falsity = Falsity::default();
    let notes = divisors::notes(decision)?;
    if decision.goal().quantifier == Quantifier::Exists {
        let why = if decision.cells.is_empty() {
            "the domain is empty"
        } else {
            "no point of the domain satisfies it"
        };
        falsity.explanation.push(why.into());
    } else {
        let failing = decision.cells_where(false);
        let (counterexample, cell, mut point) = counterexample(decision, &failing);
        falsity.explanation.push(headline(decision, &counterexample, &mut point));
        falsity.explanation.extend(sides(decision, cell, &mut point)?);
        falsity.explanation.extend(extent(decision, &failing));
        let here = divisors::dependences(decision, &[cell])?;
        if notes.is_empty() && !here.is_empty() {
            falsity.explanation.push(format!(
                "this counterexample has a division by zero, which gives 0: {}",
                divisors::describe(decision, &here)
            ));
        }
        if notes.is_empty() && here.is_empty() {
            falsity.explanation.extend(divisors::remark(decision)?);
        }
        if notes.is_empty() && failing.iter().all(|&cell| fails_by_equality(decision, cell)) {
            falsity
                .explanation
                .push("it fails only by equality: the two sides touch but do not cross".into());
        }
        falsity.counterexample = Some(counterexample);
    }
    falsity.explanation.extend(notes);
    Ok(falsity)
}

fn counterexample(decision: &Decision, failing: &[Cell]) -> (Counterexample, Cell, Algebraic) {
    if let Some((value, cell)) = decision.simplest_point(failing) {
        return (Counterexample::Rational(value.clone()), cell, Algebraic::rational(value));
    }
    let cell = decision.simplest_root(failing);
    let point = decision.sample(cell.index);
    let root_of = point.poly.display(variable(decision)).to_string();
    (Counterexample::Algebraic { root_of, between: decision.bracket(cell) }, cell, point)
}

fn headline(decision: &Decision, counterexample: &Counterexample, point: &mut Algebraic) -> String {
    let x = variable(decision);
    match counterexample {
        _ if decision.goal().variable().is_none() => "it does not hold".into(),
        Counterexample::Rational(value) if value.to_string() == number(value) => {
            format!("it fails at {x} = {value}")
        }
        Counterexample::Rational(value) => format!("it fails at {x} = {value} ({})", about(value)),
        Counterexample::Algebraic { root_of, between: [lo, hi] } => {
            let root_of = shorten(root_of.clone());
            format!(
                "it fails at the root of {root_of} between {lo} and {hi} ({}), and at no rational",
                point.describe()
            )
        }
    }
}

/// The values of both sides of each comparison at the point.
fn sides(decision: &Decision, cell: Cell, point: &mut Algebraic) -> Result<Vec<String>, ReduceError> {
    let comparisons = decision.goal().formula.comparisons();
    let first = decision.reduction.cases[cell.case].first_comparison;
    let mut lines = Vec::new();
    for (atom, &(left, relation, right)) in (first..).zip(&comparisons).take(MAX_SHOWN) {
        let (a, b) = (value(left, point)?, value(right, point)?);
        let mut values = format!("the left side is {a} and the right side is {b}");
        if decision.sign(atom, cell.index) != Sign::Zero && look_alike(&a, &b) {
            let gap = Expr::Abs(Expr::Chain(left.clone().into(), vec![(Op::Sub, right.clone())]).into());
            values += &format!("; they differ by {}", value(&gap, point)?);
        }
        lines.push(if comparisons.len() == 1 {
            values
        } else {
            let holds = relation.signs().contains(decision.sign(atom, cell.index));
            let comparison = crate::goal::Formula::Compare(left.clone(), relation, right.clone());
            format!(
                "`{}` is {holds}: {values}",
                shorten(comparison.display(&decision.goal().variables).to_string())
            )
        });
    }
    Ok(lines)
}

/// Whether two values, as they are shown, have the same decimal.
fn look_alike(a: &str, b: &str) -> bool {
    let decimal = |shown: &str| match shown.split_once('≈') {
        Some((_, digits)) => format!("≈{}", digits.trim_end_matches(')')),
        None => shown.parse().map_or_else(|_| shown.into(), |exact| about(&exact)),
    };
    (a.contains('≈') || b.contains('≈')) && decimal(a) == decimal(b)
}

fn value(expr: &Expr, point: &mut Algebraic) -> Result<String, ReduceError> {
    let Fraction { numer, scale, denom } = expand(expr, &Fraction::variable(), &mut answers_at(point))?;
    let at = |x: &Rational| numer.eval(x) / denom.eval(x) / &scale;
    if point.sign_of(&numer) == Sign::Zero {
        return Ok("0".into());
    }
    // Neither polynomial has a root in the point's place after this.
    point.sign_of(&denom);
    while point.exact().is_none() && !(numer.is_constant() && denom.is_constant()) {
        let inner = [1u32, 3].map(|quarter| point.width() * quarter / 4u32 + &point.place.lo);
        let [a, b] = inner.each_ref().map(at);
        if point.width() << 40u32 < point.middle().abs()
            && Rational::from(&a - &b).abs() << 40u32 < a.clone().abs()
        {
            return Ok(about(&a));
        }
        point.refine();
    }
    Ok(number(&at(&point.middle())))
}

/// The whole set where the goal fails.
fn extent(decision: &Decision, failing: &[Cell]) -> Option<String> {
    decision.goal().variable()?;
    let place = where_it_is(decision, failing);
    let is_end = |cell: &Cell| {
        cell.is_root()
            && (0..decision.reduction.bounds).any(|bound| decision.sign(bound, cell.index) == Sign::Zero)
    };
    Some(if failing.len() == decision.cells.len() {
        format!("it fails on the whole domain, that is{place}")
    } else if failing.iter().all(is_end) {
        format!("it fails only at an end point of the domain:{place}")
    } else {
        format!("it fails exactly{place}")
    })
}

/// Whether the formula could hold on the cell if its inequalities between equal values went the other way.
fn fails_by_equality(decision: &Decision, cell: Cell) -> bool {
    let truth = |atom: usize| {
        let (wanted, sign): (SignSet, _) =
            (decision.reduction.atoms[atom].signs, decision.sign(atom, cell.index));
        (sign != Sign::Zero || wanted.negative == wanted.positive).then_some(wanted.contains(sign))
    };
    decision.reduction.cases[cell.case].body.truth(&truth).is_none()
}
