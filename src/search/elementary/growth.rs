//! `exp` rises, so a comparison of two products is one of their logarithms.

use super::atoms::{Atoms, as_call, classes};
use super::line::Line;
use super::range::Side;
use super::{Attempt, Search, Stuck};
use crate::algebra::Sign;
use crate::certificate::Cone;
use crate::goal::{Condition, Function, Term};
use crate::reduce::Law;
use crate::search::cones::{scaled, times};

impl Search<'_> {
    /// Closes a case in which one fact puts exp a below exp b, and the last puts b below a. One is strict.
    pub(super) fn by_growth(&mut self, mut line: Line, fact: usize, a: &Term, b: &Term) -> Attempt {
        let (denial, step) = (line.last(), a - b);
        let positive = line.law(Law::ExpPositive, std::slice::from_ref(b));
        let above = line.law(Law::ExpAbove, std::slice::from_ref(&step));
        let product = line.law(Law::ExpAdd, &[b.clone(), step.clone()]);
        self.equate(&mut line, &(b + step), a)?;
        // exp a = exp b·exp(a − b) ≥ exp b·(1 + a − b)
        let rise = times(Cone::Use(2), Cone::Sum(vec![Cone::Use(1), Cone::Use(3)]));
        let sum = Cone::Sum(vec![Cone::Use(0), rise, scaled(-1, Cone::Use(4))]);
        line.by_identity(&[fact, denial, positive, above, product], Atoms::new(), vec![sum])
    }

    /// For a normal gap P·exp u − N·exp v, where one exponential may be missing: goes on with
    /// u + log P − v − log N. `None` for any other gap.
    pub(super) fn by_logarithm(&mut self, line: &Line, side: Side) -> Option<Attempt> {
        let mut atoms = Atoms::new();
        let poly = atoms.poly(&line.gap().1).ok()?;
        let is_exp = |atom: &Term| atom.variables() > 0 && matches!(as_call(atom), Some((Function::Exp, _)));
        let mut parts = Vec::new();
        for (class, factor) in classes(&poly, |i| is_exp(&atoms.terms()[i])) {
            let exponent = match class.degree() {
                0 => None,
                1 => Some(as_call(&atoms.terms()[class.exponents().len() - 1])?.1.clone()),
                _ => return None,
            };
            let sign = line.sign_near(&atoms.term(&factor), side)?;
            parts.push((sign, atoms.term(&if sign == Sign::Negative { -&factor } else { factor }), exponent));
        }
        parts.sort_by_key(|(sign, ..)| *sign == Sign::Positive);
        let [(Sign::Negative, n, v), (Sign::Positive, p, u)] = &parts[..] else { return None };
        let (mut line, order) = (line.clone(), line.gap().0);
        let mut compare = || -> Result<(), Stuck> {
            self.narrow(&mut line, side, &[n, p].map(|factor| (factor.clone(), Sign::Positive)))?;
            let (a, of_a) = self.as_exponential(&mut line, n, v.as_ref())?;
            let (b, of_b) = self.as_exponential(&mut line, p, u.as_ref())?;
            let (fact, exp) = (line.bounds, |term| Function::Exp.of(term));
            let raised = line.have(&Condition::Compare(order, exp(&a), exp(&b)), |other| {
                let denial = other.last();
                other.by_sum(&[(fact, 1), (denial, 1), (of_a, 1), (of_b, -1)])
            })?;
            let lowered = Condition::Compare(order, a.clone(), b.clone());
            let index = line.have(&lowered, |other| self.by_growth(other, raised, &a, &b))?;
            line.focus(&[index]);
            Ok(())
        };
        Some(compare().and_then(|()| self.finish(line)))
    }

    /// Adds `exp(w) = exp(exponent)*factor`. Gives w, and the index of that fact.
    fn as_exponential(
        &mut self,
        line: &mut Line,
        factor: &Term,
        exponent: Option<&Term>,
    ) -> Result<(Term, usize), Stuck> {
        let log = Function::Log.of(factor);
        let plain = self.law_inside(line, Law::ExpLog, std::slice::from_ref(factor))?;
        let Some(exponent) = exponent else { return Ok((log, plain)) };
        line.law(Law::ExpAdd, &[exponent.clone(), log.clone()]);
        let (w, product) = (exponent + &log, Function::Exp.of(exponent) * factor);
        let index = line.have(&Condition::equal(Function::Exp.of(&w), product), |mut other| {
            let positive = other.law(Law::ExpPositive, std::slice::from_ref(exponent));
            let sum = Cone::Sum(vec![
                Cone::Use(0),
                scaled(-1, Cone::Use(1)),
                scaled(-1, times(Cone::Use(2), Cone::Use(3))),
            ]);
            other.by_identity(&[plain + 2, plain + 1, plain, positive], Atoms::new(), vec![sum])
        })?;
        Ok((w, index))
    }
}
