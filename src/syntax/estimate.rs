//! Floating-point values of constants with functions, to refuse those that no search could enclose.

use rug::Float;
use rug::ops::Pow;

use super::error::{Problem, Span};
use super::number::too_large;
use super::tree::Budget;
use crate::goal::limits::{MAX_ANGLE_BITS, MAX_GOAL_NUMBER_BITS};
use crate::goal::{Expr, Function, Growth, Operator};
use crate::numeric::{Arithmetic, Literal, Tape};

const PRECISION: u32 = 256;

/// About the word operations of one call.
const CALL_COST: u64 = 500;

enum Excess {
    Size,
    Angle(Function),
}

/// Refuses an expression with a constant part such as `exp(exp(exp(4)))` or `sin(10^10000)`.
pub fn admit(expr: &Expr, budget: &mut Budget, span: &Span) -> Result<(), Problem> {
    let calls = expr.parts().filter(|part| matches!(part, Expr::Call(..))).count() as u64;
    if calls == 0 {
        return Ok(());
    }
    budget.compute(calls * CALL_COST, span)?;
    value(expr, PRECISION).map(drop).map_err(|excess| match excess {
        Excess::Size => {
            too_large(span.clone()).help("a tower of `exp` or `^` has too many digits to compute")
        }
        Excess::Angle(function) => {
            let subject = format!("an argument of `{}`", function.row().name);
            Problem::past_limit(span.clone(), &subject, format!("2^{MAX_ANGLE_BITS}"))
        }
    })
}

/// Whether one constant is clearly above another: by a gap that stays when the precision doubles.
pub fn is_greater(a: &Expr, b: &Expr) -> bool {
    let gap = |precision| Some(value(a, precision).ok()?? - value(b, precision).ok()??);
    let gaps = gap(PRECISION).zip(gap(2 * PRECISION));
    gaps.is_some_and(|(coarse, fine)| (coarse - &fine).abs() << (PRECISION / 4) < fine)
}

/// `None` if the expression has a variable, or no value that the provers agree on.
fn value(expr: &Expr, precision: u32) -> Result<Option<Float>, Excess> {
    Tape::new(&expr.into()).run(&mut Constants(precision))
}

/// Floats of so many bits, for the parts that have a value.
struct Constants(u32);

impl Arithmetic for Constants {
    type Value = Option<Float>;
    type Error = Excess;

    fn variable(&mut self, _: usize) -> Result<Option<Float>, Excess> {
        Ok(None)
    }

    fn integer(&mut self, value: &Literal) -> Option<Float> {
        Some(Float::with_val(self.0, &value.exact))
    }

    fn neg(&mut self, a: &Option<Float>) -> Option<Float> {
        a.clone().map(|a| -a)
    }

    fn abs(&mut self, a: &Option<Float>) -> Option<Float> {
        a.clone().map(Float::abs)
    }

    fn pow(&mut self, a: &Option<Float>, exponent: u32) -> Result<Option<Float>, Excess> {
        Ok(a.clone().map(|a| a.pow(exponent)))
    }

    fn apply(&mut self, operator: Operator, a: &Option<Float>, b: &Option<Float>) -> Option<Float> {
        a.clone().zip(b.as_ref()).map(|(a, b)| match operator {
            Operator::Add => a + b,
            Operator::Sub => a - b,
            Operator::Mul => a * b,
            Operator::Div if b.is_zero() => b.clone(),
            Operator::Div => a / b,
            Operator::Min => a.min(b),
            Operator::Max => a.max(b),
        })
    }

    fn call(&mut self, function: Function, arguments: &[&Option<Float>]) -> Result<Option<Float>, Excess> {
        let Some(arguments) = arguments.iter().copied().cloned().collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let angle = arguments.first().filter(|_| function.growth() == Growth::Periodic);
        match angle.and_then(Float::get_exp).unwrap_or(0) {
            bits if bits > MAX_ANGLE_BITS => Err(Excess::Angle(function)),
            // Rounding has left nothing of such an angle.
            bits if bits > self.0 as i32 / 2 => Ok(None),
            _ => Ok(function.value(arguments, self.0)),
        }
    }

    fn admit(&mut self, value: Option<Float>) -> Result<Option<Float>, Excess> {
        let is_huge =
            |x: &Float| x.is_infinite() || x.get_exp().is_some_and(|bits| bits > MAX_GOAL_NUMBER_BITS as i32);
        if value.as_ref().is_some_and(is_huge) { Err(Excess::Size) } else { Ok(value) }
    }
}
