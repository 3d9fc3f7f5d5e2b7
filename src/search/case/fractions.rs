//! Clears denominators that are positive. Nothing is expanded, and the signs stay known.

use super::Solve;
use super::atoms::Atoms;
use super::builder::{Case, FactId};
use super::failure::Failure;
use super::terms::raise;
use crate::certificate::Cone;
use crate::goal::{Condition, Node, Operator, Term};
use crate::reduce::{Law, sparse};
use crate::work::recurse;

/// A term as numerator over a product of positive factors.
struct Fraction {
    numerator: Term,
    factors: Vec<Term>,
    /// The fact `term*product = numerator`, unless there are no factors.
    equation: Option<FactId>,
}

fn product(first: Option<&Term>, factors: &[Term]) -> Term {
    let all = first.into_iter().chain(factors).filter(|factor| **factor != 1.into());
    all.cloned().reduce(|product, factor| product * factor).unwrap_or_else(|| 1.into())
}

/// The factors of `all` that `some` lacks.
fn lacking(all: &[Term], some: &[Term]) -> Vec<Term> {
    some.iter().fold(all.to_vec(), |mut rest, factor| {
        rest.iter().position(|other| other == factor).map(|place| rest.remove(place));
        rest
    })
}

/// Whether the term divides by more than a number, outside the arguments of functions.
pub fn has_denominator(term: &Term) -> bool {
    recurse(|| match term.node() {
        Node::Apply(Operator::Div, _, b) if sparse::constant(b).is_err() => true,
        Node::Call(..) | Node::Abs(_) | Node::Apply(Operator::Min | Operator::Max, ..) => false,
        node => node.operands().any(has_denominator),
    })
}

impl Case {
    /// Adds a comparison times its denominators, as `0 order numerator`. Also gives these denominators.
    pub fn clear_denominators(
        &mut self,
        fact: FactId,
        solver: &mut dyn Solve,
    ) -> Result<(FactId, Vec<Term>), Failure> {
        let (order, left, right) = self[fact].comparison().ok_or(Failure::NotApplicable)?;
        let (gap, sides) = (right - left, [left.clone(), right.clone()]);
        let Fraction { numerator, factors, equation } = self.fraction(&gap, solver)?;
        let Some(equation) = equation else { return Ok((fact, factors)) };
        let denominator = product(None, &factors);
        let premises = [fact, equation, self.positive(&denominator, true, solver)?];
        let lemma = Condition::Compare(order, 0.into(), numerator.clone());
        Ok((
            self.derive(&lemma, &premises, &[&sides[..], &[numerator, denominator]].concat(), solver)?,
            factors,
        ))
    }

    /// Adds `a/b*b = a` for a positive b.
    pub fn quotient(&mut self, a: &Term, b: &Term, solver: &mut dyn Solve) -> Result<FactId, Failure> {
        let sign = self.positive(b, true, solver)?;
        Ok(self.law_given(Law::DivCases, &[a.clone(), b.clone()], &[sign], solver)?[1])
    }

    /// A positive term as a product of positive factors.
    pub fn positive_factors(&mut self, term: &Term, solver: &mut dyn Solve) -> Vec<Term> {
        let parts = match term.node() {
            Node::Apply(Operator::Mul, a, b) => vec![a.clone(), b.clone()],
            Node::Pow(base, exponent @ ..=64) => vec![base.clone(); *exponent as usize],
            _ => return vec![term.clone()],
        };
        match parts.iter().all(|part| self.positive(part, true, solver).is_ok()) {
            true => parts.iter().flat_map(|part| recurse(|| self.positive_factors(part, solver))).collect(),
            false => vec![term.clone()],
        }
    }

    fn fraction(&mut self, term: &Term, solver: &mut dyn Solve) -> Result<Fraction, Failure> {
        if !has_denominator(term) {
            return Ok(Fraction { numerator: term.clone(), factors: Vec::new(), equation: None });
        }
        let mut parts = Vec::from_iter(term.node().operands().cloned());
        let inner = parts
            .iter()
            .map(|part| recurse(|| self.fraction(part, solver)))
            .collect::<Result<Vec<_>, _>>()?;
        // The gap of the new equation is the sum of the gaps of those of the parts, each times a multiplier.
        let (mut multiples, whole) = (Vec::new(), |at: usize| &parts[at] * product(None, &inner[at].factors));
        let (numerator, factors, multipliers) = match (term.node(), &inner[..]) {
            (Node::Neg(_), [a]) => (-&a.numerator, a.factors.clone(), vec![-Term::from(1)]),
            (Node::Pow(_, exponent @ ..=64), [a]) => {
                let terms =
                    (0..*exponent).map(|k| raise(&a.numerator, k) * raise(&whole(0), exponent - 1 - k));
                let factors = (0..*exponent).flat_map(|_| a.factors.clone()).collect();
                (raise(&a.numerator, *exponent), factors, Vec::from_iter(terms.reduce(|a, b| a + b)))
            }
            (Node::Apply(operator @ (Operator::Add | Operator::Sub), ..), [a, b]) => {
                let [for_a, for_b] = [(b, a), (a, b)].map(|(all, some)| lacking(&all.factors, &some.factors));
                let numerator = Term::apply(
                    *operator,
                    product(Some(&a.numerator), &for_a),
                    product(Some(&b.numerator), &for_b),
                );
                let second =
                    if *operator == Operator::Add { product(None, &for_b) } else { -product(None, &for_b) };
                (numerator, [&a.factors[..], &for_a].concat(), vec![product(None, &for_a), second])
            }
            (Node::Apply(Operator::Mul, ..), [a, b]) => {
                let factors = [&a.factors[..], &b.factors].concat();
                (&a.numerator * &b.numerator, factors, vec![b.numerator.clone(), whole(0)])
            }
            (Node::Apply(Operator::Div, _, divisor), [a, _]) if sparse::constant(divisor).is_ok() => {
                (&a.numerator / divisor, a.factors.clone(), vec![1 / divisor])
            }
            (Node::Apply(Operator::Div, dividend, divisor), [a, b]) => {
                let both = product(None, &[&a.factors[..], &b.factors].concat());
                multiples.push((self.quotient(dividend, divisor, solver)?, both));
                if let Some(equation) = b.equation {
                    let denominator = product(None, &b.factors);
                    let signs = [
                        equation,
                        self.positive(divisor, true, solver)?,
                        self.positive(&denominator, true, solver)?,
                    ];
                    self.derive(
                        &Condition::lt(0, &b.numerator),
                        &signs,
                        &[divisor.clone(), denominator, b.numerator.clone()],
                        solver,
                    )?;
                }
                let below = self.positive_factors(&b.numerator, solver);
                // A divisor that is split stays a product of its factors.
                parts.retain(|part| part != divisor || b.equation.is_some());
                parts.extend(below.iter().cloned().chain([term.clone()]));
                let multipliers = vec![product(None, &b.factors), -product(Some(term), &a.factors)];
                (product(Some(&a.numerator), &b.factors), [&a.factors[..], &below].concat(), multipliers)
            }
            _ => return Err(Failure::stuck()),
        };
        multiples.extend(inner.iter().zip(multipliers).filter_map(|(part, by)| Some((part.equation?, by))));
        let is_split = matches!(term.node(), Node::Apply(Operator::Div, ..)) && parts.contains(term);
        parts.extend(inner.iter().take(if is_split { 1 } else { 2 }).map(|part| part.numerator.clone()));
        parts.extend(inner.iter().flat_map(|part| part.factors.clone()));
        let lemma = Condition::equal(term * product(None, &factors), &numerator);
        let premises = Vec::from_iter(multiples.iter().map(|(equation, _)| *equation));
        let equation = self.have_from(&lemma, &premises, |other, denial| {
            let mut named = other.clone();
            let rename = named.rename_parts(&parts);
            let renamed = Vec::from_iter(multiples.iter().map(|(equation, by)| (*equation, rename(by))));
            let gap = |id: FactId| {
                named[id].comparison().map(|(_, left, right)| right - left).expect("it compares")
            };
            let rest = renamed.iter().fold(gap(denial), |rest, (equation, by)| rest - by * gap(*equation));
            // A part may by chance be a product of others, which its name then hides.
            let (other, multiples) = match Atoms::new().poly(&rest)?.is_zero() {
                true => (named, renamed),
                false => (other, multiples),
            };
            let less = |sum, (equation, by): (FactId, Term)| sum + Cone::Expand(-by) * equation;
            other.by_zero(multiples.into_iter().fold(Cone::from(denial), less))
        })?;
        Ok(Fraction { numerator, factors, equation: Some(equation) })
    }
}
