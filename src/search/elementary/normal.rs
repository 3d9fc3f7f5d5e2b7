//! The normal form of an inequality: `0 < N` or `0 <= N`, for a polynomial N in atoms whose arguments are
//! normal too, and with no factor of known sign.

use rug::Rational;

use super::atoms::{as_call, coefficient, content};
use super::eliminate::Reduced;
use super::line::Line;
use super::{Attempt, Search, Stuck};
use crate::algebra::Sign;
use crate::certificate::{Cone, Rule};
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::reduce::{Law, ReduceError, sparse};
use crate::search::cones::{raised, scaled, times};

/// The most atoms that are rewritten in one fact.
const MAX_REWRITES: usize = 400;

/// The term as a polynomial in its atoms, or as a quotient of two with no plain common factor.
pub fn canonical(term: &Term) -> Result<Term, ReduceError> {
    let value = Term::var(1);
    // This is D·value − N.
    let mut reduced = Reduced::new(&(&value - term), false)?;
    reduced.factor(|factor| *factor != value);
    let (index, poly) = (reduced.atoms.index(&value), reduced.poly.scaled(&content(&reduced.poly).recip()));
    let (numer, denom) = (-&coefficient(&poly, index, 0), coefficient(&poly, index, 1));
    match denom.as_constant() {
        Some(zero) if zero.is_zero() => Err(ReduceError::NotPolynomial),
        Some(divisor) => Ok(reduced.atoms.term(&numer.scaled(&divisor.clone().recip()))),
        None => {
            let forms = [(-&numer, -&denom), (numer, denom)]
                .map(|(n, d)| (reduced.atoms.term(&n), reduced.atoms.term(&d)));
            let shortest = forms.into_iter().min_by_key(|(_, d)| (d.size(), format!("{d:?}")));
            Ok(shortest.map(|(n, d)| n / d).expect("there are two forms"))
        }
    }
}

impl Search<'_> {
    /// Closes the case by way of a form that is nearer to the normal one. `None` if the fact is normal.
    pub(super) fn by_normal_form(&mut self, mut line: Line) -> Option<Attempt> {
        let start = line.fact().clone();
        let result = self.tidy_atoms(&mut line).and_then(|()| {
            self.restate(&mut line, false)?;
            if *line.fact() == start { self.restate(&mut line, true) } else { Ok(()) }
        });
        match result {
            Ok(()) if *line.fact() == start => None,
            _ => Some(result.and_then(|()| self.finish(line))),
        }
    }

    /// Closes a case whose fact says that a term which reduces to zero is not zero.
    pub(super) fn by_cancelling(&mut self, mut line: Line) -> Attempt {
        let reduced = Reduced::new(&line.gap().1, false)?;
        if !reduced.poly.is_zero() {
            return Err(line.stuck());
        }
        let derived = self.derive(&mut line, &reduced)?;
        line.by_identity(&derived.facts, reduced.atoms, derived.steps)
    }

    /// Makes each argument canonical, innermost first, and puts in the values that laws give.
    pub(super) fn tidy_atoms(&mut self, line: &mut Line) -> Result<(), Stuck> {
        'rewrites: for _ in 0..MAX_REWRITES {
            let gap = line.gap().1;
            for part in gap.subterms() {
                if let Node::Apply(Operator::Div, a, b) = part.node()
                    && b.variables() == 0
                    && sparse::constant(b).is_err()
                    && line.range.weak_sign(b) == Some(Sign::Zero)
                {
                    self.divide_by_zero(line, a, b)?;
                    continue 'rewrites;
                }
                let Some((function, u)) = as_call(part) else { continue };
                let tidy = canonical(u)?;
                self.equate(line, u, &tidy)?;
                if tidy != *u || self.put_value(line, function, u)? {
                    continue 'rewrites;
                }
            }
            return Ok(());
        }
        Err(line.stuck())
    }

    fn divide_by_zero(&mut self, line: &mut Line, a: &Term, b: &Term) -> Result<(), Stuck> {
        line.have(&Condition::equal(a / b, 0), |mut other| {
            let law = other.law(Law::DivCases, &[a.clone(), b.clone()]);
            other.fork(Rule::Both(law), |zero| zero.by_sum(&[(law - 1, 1), (law + 1, -1)]))?;
            other.focus(&[law]);
            self.finish(other)
        })?;
        line.rewrite();
        Ok(())
    }

    fn restate(&mut self, line: &mut Line, merges: bool) -> Result<(), Stuck> {
        let (order, gap) = line.gap();
        let mut reduced = Reduced::new(&gap, merges)?;
        let whole = reduced.atoms.term(&reduced.poly.scaled(&content(&reduced.poly).recip()));
        let factors = reduced.factor(|factor| match as_call(factor) {
            Some((Function::Exp, _)) => true,
            Some((Function::Sqrt, u)) => line.range.strict_sign(u).is_some(),
            // To know the sign of the whole is the task, and the complete engine needs no help with polynomials.
            _ => {
                whole.has_function()
                    && whole != *factor
                    && whole != -factor
                    && line.range.strict_sign(factor).is_some()
            }
        });
        let scale = content(&reduced.poly);
        let statement = |sign: i32| {
            Condition::Compare(
                order,
                0.into(),
                reduced.atoms.term(&reduced.poly.scaled(&(Rational::from(sign) / &scale))),
            )
        };
        if order == Order::Ne || statement(1) == *line.fact() {
            return Ok(());
        }
        let mut derived = self.derive(line, &reduced)?;
        let mut multipliers = Vec::new();
        for (factor, exponent) in &factors {
            let (signed, sign) = self.signed(line, factor)?;
            multipliers.push(raised(derived.using(signed), *exponent));
            derived.sign *= sign.pow(*exponent);
        }
        let index = line.have(&statement(derived.sign), |other| {
            let product = multipliers.into_iter().fold(derived.using(other.last()), times);
            let parts = vec![scaled(scale.denom(), derived.last()), scaled(scale.numer(), product)];
            derived.steps.push(Cone::Sum(parts));
            other.by_identity(&derived.facts, reduced.atoms.clone(), derived.steps)
        })?;
        line.focus(&[index]);
        Ok(())
    }
}
