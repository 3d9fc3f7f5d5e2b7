//! Rewrites atoms by the laws of their functions: special values, and arguments that are sums or products.

use rug::{Integer, Rational};

use super::atoms::{Atoms, as_call, power, single};
use super::line::Line;
use super::normal::canonical;
use super::numeric::read;
use super::range::multiple;
use super::{Search, Stuck};
use crate::algebra::Sign;
use crate::certificate::Cone;
use crate::goal::{Condition, Function, Node, Operator, Term};
use crate::reduce::{Law, sparse};
use crate::search::cones::{raised, scaled, times};
use crate::search::multivariate::poly::content;

/// The largest multiple of an angle or a logarithm that is taken apart, one step at a time.
const MAX_MULTIPLE: u32 = 32;

/// Logarithms of integers are split at factors up to this.
const MAX_FACTOR: u32 = 1 << 10;

/// q, if the term is q·π.
fn half_turns(angle: &Term) -> Option<Rational> {
    let mut atoms = Atoms::new();
    let pi = power(atoms.index(&Term::pi()), 1);
    let poly = atoms.poly(angle).ok()?;
    poly.terms().all(|(monomial, _)| *monomial == pi).then(|| poly.coeff(&pi).clone())
}

impl Search<'_> {
    /// Rewrites `function(u)` towards its value, if the laws give one. Says whether they do.
    pub(super) fn put_value(&mut self, line: &mut Line, function: Function, u: &Term) -> Result<bool, Stuck> {
        use Function::*;
        let number = sparse::constant(u).ok();
        let (law, arguments) = match (function, as_call(u), number.as_ref().and_then(small)) {
            (Exp, _, Some(0)) => (Law::ExpZero, vec![]),
            (Exp, Some((Log, a)), _) => (Law::ExpLog, vec![a.clone()]),
            (Exp, ..) => return self.peel_logarithm(line, u),
            (Log, _, Some(1)) => {
                line.law(Law::LogExp, &[0.into()]);
                line.law(Law::ExpZero, &[]);
                line.rewrite();
                line.rewrite();
                return Ok(true);
            }
            (Log, Some((Exp, a)), _) => (Law::LogExp, vec![a.clone()]),
            (Atan, _, Some(0)) => (Law::AtanZero, vec![]),
            (Atan, _, Some(1)) => (Law::AtanOne, vec![]),
            (Atan, _, Some(-1)) => (Law::AtanNeg, vec![1.into()]),
            (Atan, ..) if u.variables() == 0 => return self.put_arctangent(line, u),
            (Sqrt, Some((Exp, a)), _) => return self.put_root(line, u, &Exp.of(a / 2)).map(|()| true),
            (Sin | Cos, ..) => return self.put_angle(line, u),
            (Sqrt, ..) => {
                let square =
                    number.filter(|n| n.numer().is_perfect_square() && n.denom().is_perfect_square());
                let Some((numer, denom)) = square.map(Rational::into_numer_denom) else { return Ok(false) };
                return self
                    .put_root(line, u, &Term::from(&Rational::from((numer.sqrt(), denom.sqrt()))))
                    .map(|()| true);
            }
            _ => return Ok(false),
        };
        self.law_inside(line, law, &arguments)?;
        line.rewrite();
        Ok(true)
    }

    /// Takes one factor or divisor a out of exp(v + r·log a), until r is from 0 to 1.
    fn peel_logarithm(&mut self, line: &mut Line, u: &Term) -> Result<bool, Stuck> {
        let mut atoms = Atoms::new();
        let poly = atoms.poly(u)?;
        // A constant such as 2^(-30.04) stays irrational, so the steps pay only if it may cancel with another.
        let may_cancel = |log: &Term| {
            line.gap().1.subterms().into_iter().filter_map(as_call).any(|(function, v)| match function {
                Function::Exp => v != u && v.contains(log),
                Function::Sqrt => v.variables() == 0,
                _ => false,
            })
        };
        let whole = |(index, atom): (usize, Term)| {
            let r = poly.coeff(&power(index, 1));
            let count = r.clone().floor();
            let is_log = matches!(as_call(&atom), Some((Function::Log, _)));
            let pays = is_log && (r.is_integer() || u.variables() > 0 || may_cancel(&atom));
            (pays && count != 0 && *count.as_abs() <= MAX_MULTIPLE).then_some((atom, count < 0))
        };
        let Some((log, divides)) = atoms.of(&poly).into_iter().find_map(whole) else { return Ok(false) };
        if !divides {
            return self.by_law_on(line, Law::ExpAdd, &[canonical(&(u - &log))?, log], u).map(|()| true);
        }
        let (a, greater) = (as_call(&log).expect("it is a logarithm").1, Function::Exp.of(u + &log));
        line.have(&Condition::equal(Function::Exp.of(u), &greater / a), |mut other| {
            let denial = other.last();
            let (signed, _) = self.signed(&mut other, a)?;
            let quotient = other.quotient(&greater, a, signed)?;
            let product = other.law(Law::ExpAdd, &[u.clone(), log.clone()]);
            self.law_inside(&mut other, Law::ExpLog, std::slice::from_ref(a))?;
            other.rewrite();
            let sum = Cone::Sum(vec![times(Cone::Use(0), Cone::Use(1)), Cone::Use(2), Cone::Use(3)]);
            other.by_identity(&[denial, signed, quotient, product], Atoms::new(), vec![sum])
        })?;
        line.rewrite();
        Ok(true)
    }

    /// For a constant u that is the tangent of a multiple of π/6 or π/4.
    fn put_arctangent(&mut self, line: &mut Line, u: &Term) -> Result<bool, Stuck> {
        let angle = |twelfths: i32| multiple(&(twelfths, 12).into(), Some(Term::pi()));
        let is_value =
            |twelfths: &i32| read(&(Function::Atan.of(u) - angle(*twelfths)), u).sign() == Some(Sign::Zero);
        let Some(twelfths) = [0, 3, -3, 2, -2, 4, -4].into_iter().find(is_value).filter(|_| u.has_function())
        else {
            return Ok(false);
        };
        if twelfths % 3 == 0 {
            return self.equate(line, u, &(twelfths / 3).into()).map(|()| true);
        }
        let angle = angle(twelfths);
        line.have(&Condition::equal(Function::Atan.of(u), &angle), |mut other| {
            other.focus(&[other.last()]);
            self.equate(&mut other, u, &(Function::Sin.of(&angle) / Function::Cos.of(&angle)))?;
            let (denial, edge) = (other.last(), Term::from(5) / 4);
            let lower = self.lemma(&mut other, &Condition::le(-&edge, &angle))?;
            let upper = self.lemma(&mut other, &Condition::le(&angle, edge))?;
            other.keep(vec![lower, upper, denial]);
            self.for_any(other, &[0, 1], &angle)
        })?;
        line.rewrite();
        Ok(true)
    }

    fn put_angle(&mut self, line: &mut Line, u: &Term) -> Result<bool, Stuck> {
        let is_special =
            |q: &Rational| matches!(q.denom().to_u8(), Some(1..=4 | 6)) && *q.as_abs() <= MAX_MULTIPLE;
        let Some(q) = half_turns(u).filter(is_special) else { return Ok(false) };
        let angle = |q: Rational| multiple(&q, Some(Term::pi()));
        let (law, arguments) = match small(&Rational::from(&q * 12)) {
            _ if q < 0 => (Law::TurnNeg, vec![angle(-q)]),
            Some(0) => (Law::TurnZero, vec![]),
            Some(2) => (Law::SixthPi, vec![]),
            Some(3) => (Law::QuarterPi, vec![]),
            Some(4) => (Law::TurnAdd, vec![angle((1, 6).into()); 2]),
            Some(6) => (Law::HalfPi, vec![]),
            _ => (Law::TurnAdd, vec![angle(q - Rational::from((1, 2))), angle((1, 2).into())]),
        };
        self.by_law_on(line, law, &arguments, u).map(|()| true)
    }

    /// Rewrites by the equations of a law, whose left sides have an argument that is equal to u.
    pub(super) fn by_law_on(
        &mut self,
        line: &mut Line,
        law: Law,
        arguments: &[Term],
        u: &Term,
    ) -> Result<(), Stuck> {
        let known = line.context.len();
        let last = self.law_inside(line, law, arguments)?;
        let left = line.context[last].comparison().and_then(|(_, left, _)| as_call(left));
        let argument = left.expect("the law is about a call").1.clone();
        self.equate(line, &argument, u)?;
        (known..=last).for_each(|_| line.rewrite());
        Ok(())
    }

    /// Writes w for `sqrt(u)`, where w ≥ 0 and w² = u.
    pub(super) fn put_root(&mut self, line: &mut Line, u: &Term, w: &Term) -> Result<(), Stuck> {
        line.have(&Condition::equal(Function::Sqrt.of(u), w), |mut other| {
            let unequal = other.last();
            let square = self.law_inside(&mut other, Law::SqrtSquare, std::slice::from_ref(u))?;
            let same = self.lemma(&mut other, &Condition::equal(u, w.pow(2)))?;
            let signed = self.lemma(&mut other, &Condition::le(0, w))?;
            // (w − s)⁴ + 4·s·w·(w − s)² − (w² − s²)² = 0
            let mixed = times(times(Cone::Use(1), Cone::Use(4)), raised(Cone::Use(0), 2));
            let zero = raised(Cone::Sum(vec![Cone::Use(2), Cone::Use(3)]), 2);
            let sum = Cone::Sum(vec![raised(Cone::Use(0), 4), scaled(4, mixed), scaled(-1, zero)]);
            other.by_identity(&[unequal, square - 1, square, same, signed], Atoms::new(), vec![sum])
        })?;
        line.rewrite();
        Ok(())
    }

    /// Writes `log(u/a) + log(a)` for `log(u)` or, if it `divides`, `log(u*a) - log(a)`.
    pub(super) fn split_logarithm(
        &mut self,
        line: &mut Line,
        u: &Term,
        a: &Term,
        divides: bool,
    ) -> Result<(), Stuck> {
        if !divides {
            return self.by_law_on(line, Law::LogMul, &[canonical(&(u / a))?, a.clone()], u);
        }
        let log = |term: &Term| Function::Log.of(term);
        line.have(&Condition::equal(log(u), log(&(u * a)) - log(a)), |mut other| {
            let law = self.law_inside(&mut other, Law::LogMul, &[u.clone(), a.clone()])?;
            other.by_sum(&[(law - 1, 1), (law, 1)])
        })?;
        line.rewrite();
        Ok(())
    }

    /// Takes one of these angles apart. Says whether one has parts.
    pub(super) fn expand_angle(&mut self, line: &mut Line, angles: &[Term]) -> Result<bool, Stuck> {
        let Some((u, (law, arguments))) = angles.iter().find_map(|u| Some((u, angle_parts(u, angles)?)))
        else {
            return Ok(false);
        };
        self.by_law_on(line, law, &arguments, u).map(|()| true)
    }

    /// Takes one atom apart, so that more may cancel. Says whether there was one.
    pub(super) fn expand_atom(&mut self, line: &mut Line) -> Result<bool, Stuck> {
        use Function::*;
        let gap = line.gap().1;
        let calls: Vec<_> = gap.subterms().into_iter().filter_map(as_call).collect();
        let arguments = |functions: &[Function]| -> Vec<Term> {
            calls.iter().filter(|call| functions.contains(&call.0)).map(|call| call.1.clone()).collect()
        };
        if self.expand_angle(line, &arguments(&[Sin, Cos]))? {
            return Ok(true);
        }
        let range = line.range.clone();
        let is_positive = |a: &Term| range.strict_sign(a) == Some(Sign::Positive);
        for u in arguments(&[Log]) {
            if let Some((a, divides)) = log_factor(&u).filter(|(a, _)| is_positive(a)) {
                return self.split_logarithm(line, &u, &a, divides).map(|()| true);
            }
        }
        // Beside exponentials or logarithms, a root is one too.
        let is_mixed = !arguments(&[Exp, Log]).is_empty();
        let Some(u) = arguments(&[Sqrt]).into_iter().find(|u| is_mixed && is_positive(u)) else {
            return Ok(false);
        };
        self.put_root(line, &u, &Exp.of(Log.of(&u) / 2)).map(|()| true)
    }
}

fn small(number: &Rational) -> Option<i32> {
    number.is_integer().then(|| number.numer().to_i32()).flatten()
}

/// The law that takes apart an angle that is a sum, negative, or a multiple of a unit that it shares with others.
fn angle_parts(angle: &Term, all: &[Term]) -> Option<(Law, Vec<Term>)> {
    let mut atoms = Atoms::new();
    let poly = atoms.poly(angle).ok()?;
    let (monomial, count) = poly.terms().next()?;
    let first = if poly.terms().len() > 1 {
        count.clone()
    } else if *count < 0 {
        return Some((Law::TurnNeg, vec![atoms.term(&-&poly)]));
    } else {
        let counts = all.iter().filter_map(|other| Some(atoms.poly(other).ok()?.coeff(monomial).clone()));
        let unit = content(&counts.collect::<Vec<_>>());
        let times =
            small(&(count.clone() / &unit)).filter(|times| (2..=MAX_MULTIPLE as i32).contains(times))?;
        unit * (times / 2)
    };
    let first = single(monomial.clone()).scaled(&first);
    Some((Law::TurnAdd, vec![atoms.term(&first), atoms.term(&(&poly - &first))]))
}

/// A factor of the argument of a logarithm, and whether it is a divisor.
fn log_factor(u: &Term) -> Option<(Term, bool)> {
    match u.node() {
        Node::Apply(Operator::Div, _, b) => Some((b.clone(), true)),
        Node::Apply(Operator::Mul, a, _) | Node::Pow(a, 2..) => Some((a.clone(), false)),
        Node::Int(n) => {
            (2..MAX_FACTOR).find(|&p| *n > p && n.is_divisible_u(p)).map(|p| (Integer::from(p).into(), false))
        }
        _ => None,
    }
}
