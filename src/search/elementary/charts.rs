//! Makes an end smooth: x = 1/t or x = −log t brings infinity to 0, x = a ± tⁿ opens a root, and laws take the
//! singular factor out of an argument. x = exp t makes a vast range short.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::atoms::{Atoms, power, raise};
use super::line::Line;
use super::normal::canonical;
use super::numeric::{Probe, magnitude};
use super::range::{Side, between, multiple};
use super::tails::varying_calls;
use super::{Attempt, Search, Stuck};
use crate::algebra::{Sign, floor_log2, power_of_two};
use crate::certificate::Rule;
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::reduce::Law;
use crate::search::multivariate::poly::{content, exact_quotient};

/// The highest power of the new variable that a substitution may bring in.
const MAX_POWER: u32 = 30;

fn value(term: &Term, x: &Rational) -> Option<Rational> {
    Probe::new(term).at(x).value.ok().filter(|value| magnitude(value) < 65_536.0)?.to_rational()
}

/// How often `factor`, a polynomial, divides a canonical term: a negative number if it divides the divisor.
fn multiplicity(term: &Term, factor: &Term) -> i32 {
    let count = |term: &Term| {
        let mut atoms = Atoms::new();
        let (Ok(poly), Ok(factor)) = (atoms.poly(term), atoms.poly(factor)) else { return 0 };
        let quotients =
            std::iter::successors(exact_quotient(&poly, &factor), |poly| exact_quotient(poly, &factor));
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
        self.by_substitution(line, &inverse, &inverse, &start.recip())
    }

    /// For an infinite end. `None` unless the innermost exponentials are powers of one, times constants.
    pub(super) fn by_exponential_chart(&mut self, line: &Line, side: Side) -> Option<Attempt> {
        let gap = line.gap().1;
        let exponents = varying_calls(&gap)
            .into_iter()
            .filter(|(function, u)| *function == Function::Exp && varying_calls(u).is_empty());
        let slope = |(_, u): (_, &Term)| {
            let poly = Atoms::new().poly(u).ok()?;
            let is_linear =
                poly.terms().all(|(monomial, _)| monomial.exponent(0) == 0 || *monomial == power(0, 1));
            Some(poly.coeff(&power(0, 1)).clone()).filter(|slope| is_linear && *slope != 0)
        };
        let slopes: Vec<Rational> = exponents.map(slope).collect::<Option<_>>()?;
        let unit = content(&slopes);
        if slopes.is_empty() || slopes.iter().any(|slope| Rational::from(slope / &unit).abs() > MAX_POWER) {
            return None;
        }
        let (rate, x) = (unit * side.inward(), Term::var(0));
        let (new, old) = (
            Function::Exp.of(multiple(&rate, Some(x.clone()))),
            multiple(&rate.recip(), Some(Function::Log.of(x))),
        );
        let start = value(&new, &line.range.end(side.other())?.point.at).filter(|start| *start > 0)?;
        let reach = power_of_two(floor_log2(&start).min(-1));
        let cut = between(&value(&old, &reach)?, &value(&old, &(reach.clone() / 2u32))?);
        let mut line = line.clone();
        Some(
            self.cut_off(&mut line, side, &cut).and_then(|()| self.by_substitution(line, &new, &old, &reach)),
        )
    }

    /// Goes on in the variable log x. `None` unless the gap has that term, and the range is positive.
    pub(super) fn by_logarithmic_chart(&mut self, line: &Line) -> Option<Attempt> {
        let (x, lower) = (Term::var(0), line.range.end(Side::Lower)?);
        let log = Function::Log.of(&x);
        let applies =
            line.gap().1.contains(&log) && (lower.point.at > 0 || lower.point.at == 0 && lower.is_open);
        let ends = Side::BOTH.into_iter().filter_map(|side| Some((side, line.range.end(side)?.clone())));
        let ends: Vec<_> = ends.filter(|(_, end)| end.point.at > 0).collect();
        let mut line = line.clone();
        let mut substitute = || -> Result<(), Stuck> {
            let inverse = self.law_inside(&mut line, Law::ExpLog, std::slice::from_ref(&x))?;
            let mut kept = Vec::new();
            for (side, end) in &ends {
                let (order, edge) =
                    (if end.is_open { Order::Lt } else { Order::Le }, Function::Log.of(&end.point.term));
                let of_end =
                    self.law_inside(&mut line, Law::ExpLog, std::slice::from_ref(&end.point.term))?;
                let raised = side.bound(order, &Function::Exp.of(&edge), &Function::Exp.of(&log));
                let weights =
                    [(end.fact, 1), (of_end + 1, 1), (of_end, side.inward()), (inverse, -side.inward())];
                let raised = line.have(&raised, |other| other.by_sum(&weights))?;
                let bound = side.bound(order, &edge, &log);
                let (a, b) = bound.inequality().expect("it is a bound");
                kept.push(line.have(&bound, |other| self.by_growth(other, raised, a, b))?);
            }
            let flipped = line.have(&Condition::equal(&x, Function::Exp.of(&log)), |other| {
                let denial = other.last();
                other.by_sum(&[(inverse, 1), (denial, 1)])
            })?;
            line.keep(kept.into_iter().chain([line.bounds, flipped]).collect());
            line.step(Rule::Generalize(vec![log.clone()]));
            line.rewrite();
            (line.bounds, line.range) = (0, Default::default());
            ends.iter()
                .try_for_each(|(_, end)| self.put_value(&mut line, Function::Log, &end.point.term).map(drop))
        };
        applies
            .then(&mut substitute)
            .map(|made| made.and_then(|()| self.finish_in_chart(line, |t| value(&Function::Exp.of(&x), &t))))
    }

    /// For a rational end. `None` unless the gap has powers of the distance from it, with small denominators.
    pub(super) fn by_root_chart(&mut self, line: &Line, side: Side) -> Option<Attempt> {
        let end = line.range.end(side).filter(|end| end.point.is_rational)?.point.clone();
        let distance = canonical(&((Term::var(0) - &end.term) * side.inward())).ok()?;
        let (gap, mut atoms, mut order) = (line.gap().1, Atoms::new(), Integer::from(1));
        let log = power(atoms.index(&Function::Log.of(&distance)), 1);
        for (_, u) in varying_calls(&gap).into_iter().filter(|call| call.0 == Function::Exp) {
            order.lcm_mut(atoms.poly(u).ok()?.coeff(&log).denom());
        }
        let order = order.to_u32().filter(|order| (2..=MAX_POWER).contains(order))?;
        let root = Function::Exp.of(Function::Log.of(&distance) / Integer::from(order));
        Some(self.by_root(line.clone(), side, &end.at, (&root, order)))
    }

    /// For a rational end: rewrites one atom that is singular there. `None` if there is none that it can.
    pub(super) fn by_smoothing(&mut self, line: &Line, side: Side) -> Option<Attempt> {
        let end = line.range.end(side).filter(|end| end.point.is_rational)?.point.clone();
        let distance = canonical(&((Term::var(0) - &end.term) * side.inward())).ok()?;
        let gap = line.gap().1;
        let (function, u, order) = varying_calls(&gap).into_iter().find_map(|(function, u)| {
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
            Function::Sqrt if order % 2 != 0 => {
                return Some(self.by_root(line, side, &end.at, (&Function::Sqrt.of(distance), 2)));
            }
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

    /// Goes on in the variable `root`, whose power of this order is the distance from the end.
    fn by_root(
        &mut self,
        mut line: Line,
        side: Side,
        end: &Rational,
        (root, order): (&Term, u32),
    ) -> Attempt {
        let inner = line.range.end(side.other()).ok_or_else(|| line.stuck())?.point.clone();
        let reach = power_of_two(floor_log2(&Rational::from(&inner.at - end).abs()).div_euclid(order as i32));
        let edge = reach.clone().pow(order) * side.inward() + end;
        if edge != inner.at {
            self.cut_off(&mut line, side, &edge)?;
        }
        let old = canonical(&(Term::var(0).pow(order) * side.inward() + end))?;
        self.by_substitution(line, root, &old, &reach)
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
        self.finish_in_chart(line, |t| value(old, &t).filter(|_| t > 0))
    }
}
