//! Rewrites atoms by the laws of their functions: special values, and arguments that are sums or products.

use rug::{Integer, Rational};

use super::atoms::{Atoms, as_call, content, power, single};
use super::eliminate::raised;
use super::line::{Line, scaled, times};
use super::normal::canonical;
use super::range::multiple;
use super::{Search, Stuck};
use crate::algebra::SparsePoly;
use crate::certificate::Cone;
use crate::goal::{Condition, Function, Node, Operator, Term};
use crate::reduce::{Law, sparse};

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
            (Exp, ..) if u.variables() == 0 => return self.peel_logarithm(line, u),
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

    /// exp(v + log a) = exp v·exp(log a).
    fn peel_logarithm(&mut self, line: &mut Line, u: &Term) -> Result<bool, Stuck> {
        let mut atoms = Atoms::new();
        let poly = atoms.poly(u)?;
        let is_whole = |(index, atom): &(usize, Term)| {
            let count = poly.coeff(&power(*index, 1));
            matches!(as_call(atom), Some((Function::Log, _))) && *count >= 1 && *count <= MAX_MULTIPLE
        };
        let Some((_, log)) = atoms.of(&poly).into_iter().find(is_whole) else { return Ok(false) };
        self.by_law_on(line, Law::ExpAdd, &[canonical(&(u - &log))?, log], u).map(|()| true)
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

    /// Takes one atom apart, so that more may cancel. Says whether there was one.
    pub(super) fn expand_atom(&mut self, line: &mut Line) -> Result<bool, Stuck> {
        let gap = line.gap().1;
        let calls: Vec<_> = gap.subterms().into_iter().filter_map(as_call).collect();
        let angles: Vec<&Term> = calls
            .iter()
            .filter(|(f, _)| matches!(f, Function::Sin | Function::Cos))
            .map(|(_, u)| *u)
            .collect();
        for &(function, u) in &calls {
            match function {
                Function::Sin | Function::Cos => {
                    let Some((law, arguments)) = angle_parts(u, &angles) else { continue };
                    self.by_law_on(line, law, &arguments, u)?;
                }
                Function::Log => {
                    let factor = log_factor(u)
                        .filter(|(a, _)| line.range.strict_sign(a) == Some(crate::algebra::Sign::Positive));
                    let Some((a, divides)) = factor else { continue };
                    self.split_logarithm(line, u, &a, divides)?;
                }
                _ => continue,
            }
            return Ok(true);
        }
        Ok(false)
    }
}

fn small(number: &Rational) -> Option<i32> {
    number.is_integer().then(|| number.numer().to_i32()).flatten()
}

/// The law that takes apart an angle that is a sum, negative, or a multiple of a unit that it shares with others.
fn angle_parts(angle: &Term, all: &[&Term]) -> Option<(Law, Vec<Term>)> {
    let mut atoms = Atoms::new();
    let poly = atoms.poly(angle).ok()?;
    let (monomial, count) = poly.terms().next()?;
    let first = if poly.terms().len() > 1 {
        count.clone()
    } else if *count < 0 {
        return Some((Law::TurnNeg, vec![atoms.term(&-&poly)]));
    } else {
        let counts = all.iter().filter_map(|other| Some(atoms.poly(other).ok()?.coeff(monomial).clone()));
        let unit = content(&counts.enumerate().map(|(i, c)| (power(0, i as u32), c)).collect::<SparsePoly>());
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
