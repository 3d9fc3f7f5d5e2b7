//! Exact evaluation at a rational point.

use rug::Rational;
use rug::ops::Pow;

use super::tape::{Arithmetic, Literal, Tape, holds};
use crate::goal::limits::MAX_NUMBER_BITS;
use crate::goal::{Condition, Function, Operator, Term};
use crate::work::spend;

/// The exact value of a term. `None` if it has a function of analysis, a variable beyond the point, or a huge power.
pub fn value_at(term: &Term, point: &[Rational]) -> Option<Rational> {
    (!term.has_function() || term.has_integers()).then(|| Tape::new(term).run(&mut Rationals(point)).ok())?
}

/// Whether the condition holds at the point. `None` if that depends on a term with no exact value.
pub fn holds_at(condition: &Condition, point: &[Rational]) -> Option<bool> {
    holds(condition, &|gap| value_at(gap, point).map(|gap| gap.cmp0().into()).ok_or(())).ok()
}

struct Rationals<'a>(&'a [Rational]);

fn bits(value: &Rational) -> u64 {
    u64::from(value.numer().significant_bits()) + u64::from(value.denom().significant_bits())
}

impl Arithmetic for Rationals<'_> {
    type Value = Rational;
    type Error = ();

    fn variable(&mut self, index: usize) -> Result<Rational, ()> {
        self.0.get(index).cloned().ok_or(())
    }

    fn integer(&mut self, value: &Literal) -> Rational {
        (&value.exact).into()
    }

    fn neg(&mut self, a: &Rational) -> Rational {
        -a.clone()
    }

    fn abs(&mut self, a: &Rational) -> Rational {
        a.clone().abs()
    }

    fn pow(&mut self, a: &Rational, exponent: u32) -> Result<Rational, ()> {
        let fits = bits(a).saturating_sub(2) * u64::from(exponent) <= MAX_NUMBER_BITS;
        fits.then(|| a.clone().pow(exponent)).ok_or(())
    }

    fn apply(&mut self, operator: Operator, a: &Rational, b: &Rational) -> Rational {
        match operator {
            Operator::Add => (a + b).into(),
            Operator::Sub => (a - b).into(),
            Operator::Mul => (a * b).into(),
            Operator::Div if b.is_zero() => Rational::new(),
            Operator::Div => (a / b).into(),
            Operator::Min => a.min(b).clone(),
            Operator::Max => a.max(b).clone(),
        }
    }

    fn call(&mut self, function: Function, arguments: &[&Rational]) -> Result<Rational, ()> {
        match (function, arguments) {
            (Function::Floor, [a]) => Ok((*a).clone().floor()),
            (Function::NatPow, [a, b]) if b.is_integer() => self.pow(a, b.numer().to_u32().ok_or(())?),
            _ => Err(()),
        }
    }

    fn admit(&mut self, value: Rational) -> Result<Rational, ()> {
        spend(128 + bits(&value));
        if bits(&value) <= 2 * MAX_NUMBER_BITS { Ok(value) } else { Err(()) }
    }
}
