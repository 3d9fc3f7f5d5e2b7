//! Makes an end smooth: x = 1/t brings infinity to 0, x = a ± t² opens a square root, and laws take the
//! singular factor out of an argument.

use rug::Rational;

use super::atoms::{Atoms, as_call, quotient, raise};
use super::line::Line;
use super::normal::canonical;
use super::range::{Side, between};
use super::{Attempt, Search, Stuck};
use crate::algebra::{Sign, floor_log2, power_of_two};
use crate::certificate::Rule;
use crate::goal::{Condition, Function, Node, Operator, Term};
use crate::reduce::Law;

/// How often `factor`, a polynomial, divides a canonical term: a negative number if it divides the divisor.
fn multiplicity(term: &Term, factor: &Term) -> i32 {
    let count = |term: &Term| {
        let mut atoms = Atoms::new();
        let (Ok(poly), Ok(factor)) = (atoms.poly(term), atoms.poly(factor)) else { return 0 };
        let quotients = std::iter::successors(quotient(&poly, &factor), |poly| quotient(poly, &factor));
        quotients.take_while(|poly| !poly.is_zero()).count() as i32
    };
    match term.node() {
        Node::Apply(Operator::Div, a, b) => count(a) - count(b),
        _ => count(term),
    }
}

impl Search<'_> {
    /// For an infinite end.
    pub(super) fn by_inversion(&mut self, mut line: Line, side: Side) -> Attempt {
        let outward = Rational::from(-side.inward());
        let inner = line.range.end(side.other()).ok_or_else(|| line.stuck())?.point.clone();
        let mut start = Rational::from(&inner.at * &outward);
        if !inner.is_rational || start <= 0 {
            let least = start.max(Rational::new());
            start = between(&least, &(Rational::from(&least * 2) + 2));
            self.cut_off(&mut line, side, &Rational::from(&start * &outward))?;
        }
        let inverse = Term::from(&outward) / Term::var(0);
        let place = |t: Rational| (t > 0).then(|| &outward / t);
        self.by_substitution(line, &inverse, &inverse, &start.recip())
            .map_err(|stuck| Stuck { near: stuck.near.and_then(place), on: None })
    }

    /// For a rational end: rewrites one atom that is singular there. `None` if there is none that it can.
    pub(super) fn by_smoothing(&mut self, line: &Line, side: Side) -> Option<Attempt> {
        let end = line.range.end(side).filter(|end| end.point.is_rational)?.point.clone();
        let distance = canonical(&((Term::var(0) - &end.term) * side.inward())).ok()?;
        let gap = line.gap().1;
        let mut calls = gap.subterms().into_iter().filter(|part| part.variables() > 0).filter_map(as_call);
        let (function, u, order) = calls.find_map(|(function, u)| {
            let order = multiplicity(u, &distance);
            let is_singular = match function {
                Function::Atan => line.is_unbounded(u, side),
                Function::Sqrt => order != 0,
                Function::Log => order != 0 && *u != distance,
                _ => false,
            };
            is_singular.then_some((function, u, order))
        })?;
        let mut line = line.clone();
        let rewritten = match function {
            Function::Sqrt if order % 2 != 0 => return Some(self.by_square(line, side, &end.at, &distance)),
            Function::Sqrt => {
                let power = raise(&distance, order.unsigned_abs() / 2);
                let rest = canonical(&if order > 0 { u / power.pow(2) } else { u * power.pow(2) }).ok()?;
                let root = Function::Sqrt.of(rest);
                self.put_root(&mut line, u, &if order > 0 { root * power } else { root / power })
            }
            Function::Log => self.split_logarithm(&mut line, u, &distance, order < 0),
            _ => self.invert_arctangent(&mut line, u, side),
        };
        Some(rewritten.and_then(|()| self.finish(line)))
    }

    fn invert_arctangent(&mut self, line: &mut Line, u: &Term, side: Side) -> Result<(), Stuck> {
        let sign = line.sign_near(u, side).ok_or_else(|| line.stuck())?;
        self.narrow(line, side, &[(u.clone(), sign)])?;
        let size = if sign == Sign::Negative { canonical(&-u)? } else { u.clone() };
        if sign == Sign::Negative {
            self.by_law_on(line, Law::AtanNeg, std::slice::from_ref(&size), u)?;
        }
        self.law_inside(line, Law::AtanInverse, &[size])?;
        line.rewrite();
        Ok(())
    }

    fn by_square(&mut self, mut line: Line, side: Side, end: &Rational, distance: &Term) -> Attempt {
        let inner = line.range.end(side.other()).ok_or_else(|| line.stuck())?.point.clone();
        let reach = power_of_two(floor_log2(&Rational::from(&inner.at - end).abs()).div_euclid(2));
        let place = |t: Rational| t.square() * side.inward() + end;
        if place(reach.clone()) != inner.at {
            self.cut_off(&mut line, side, &place(reach.clone()))?;
        }
        let old = canonical(&(Term::var(0).pow(2) * side.inward() + end))?;
        self.by_substitution(line, &Function::Sqrt.of(distance), &old, &reach)
            .map_err(|stuck| Stuck { near: stuck.near.map(place), on: None })
    }

    /// Goes on in the variable t = `new`(x), which is in (0, `reach`], where x = `old`(t).
    fn by_substitution(&mut self, mut line: Line, new: &Term, old: &Term, reach: &Rational) -> Attempt {
        let (lower, _) = self.signed(&mut line, new)?;
        let upper = self.lemma(&mut line, &Condition::le(new, reach))?;
        let equation = Condition::equal(Term::var(0), old.substitute(std::slice::from_ref(new)));
        let equation = self.lemma(&mut line, &equation)?;
        line.keep(vec![lower, upper, line.bounds, equation]);
        line.step(Rule::Generalize(vec![new.clone()]));
        line.rewrite();
        self.finish(line)
    }
}
