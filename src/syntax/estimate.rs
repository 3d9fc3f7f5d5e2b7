//! Floating-point values of constants with functions, to refuse those that no search could enclose.

use rug::Float;
use rug::float::Constant;
use rug::ops::Pow;

use super::error::{Problem, Span};
use super::number::too_large;
use super::tree::Budget;
use crate::goal::limits::{MAX_ANGLE_BITS, MAX_GOAL_NUMBER_BITS};
use crate::goal::{Expr, Function, Op};
use crate::work::recurse;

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
    gaps.is_some_and(|(rough, fine)| (rough - &fine).abs() << (PRECISION / 4) < fine)
}

/// `None` if the expression has a variable, or no value that the provers agree on.
fn value(expr: &Expr, precision: u32) -> Result<Option<Float>, Excess> {
    let of = |part: &Expr| recurse(|| value(part, precision));
    let result = match expr {
        Expr::Var(_) => None,
        Expr::Int(number) => Some(Float::with_val(precision, number)),
        Expr::Neg(a) => of(a)?.map(|a| -a),
        Expr::Abs(a) => of(a)?.map(Float::abs),
        Expr::Pow(a, exponent) => of(a)?.map(|a| a.pow(exponent)),
        Expr::Min(a, b) => of(a)?.zip(of(b)?).map(|(a, b)| a.min(&b)),
        Expr::Max(a, b) => of(a)?.zip(of(b)?).map(|(a, b)| a.max(&b)),
        Expr::Chain(first, rest) => rest.iter().try_fold(of(first)?, |left, (op, right)| {
            Ok(left.zip(of(right)?).map(|(a, b)| match op {
                Op::Add => a + b,
                Op::Sub => a - b,
                Op::Mul => a * b,
                Op::Div if b.is_zero() => b,
                Op::Div => a / b,
            }))
        })?,
        Expr::Call(function, arguments) => {
            let arguments = arguments.iter().map(of).collect::<Result<Vec<_>, _>>()?;
            match arguments.into_iter().collect() {
                Some(arguments) => call(*function, arguments, precision)?,
                None => None,
            }
        }
    };
    let is_huge =
        |x: &Float| x.is_infinite() || x.get_exp().is_some_and(|bits| bits > MAX_GOAL_NUMBER_BITS as i32);
    if result.as_ref().is_some_and(is_huge) { Err(Excess::Size) } else { Ok(result) }
}

fn call(function: Function, arguments: Vec<Float>, precision: u32) -> Result<Option<Float>, Excess> {
    let mut arguments = arguments.into_iter();
    let mut next = || arguments.next().unwrap_or(Float::new(precision));
    let (x, y) = (next(), next());
    let bits = x.get_exp().unwrap_or(0);
    let result = match function {
        Function::Sin | Function::Cos | Function::Tan if bits > MAX_ANGLE_BITS => {
            return Err(Excess::Angle(function));
        }
        // Rounding has left nothing of such an angle.
        Function::Sin | Function::Cos | Function::Tan if bits > precision as i32 / 2 => return Ok(None),
        Function::Log | Function::RealPow if x <= 0 => return Ok(None),
        Function::Pi => Float::with_val(precision, Constant::Pi),
        Function::Sqrt => x.sqrt(),
        Function::Exp => x.exp(),
        Function::Log => x.ln(),
        Function::Sin => x.sin(),
        Function::Cos => x.cos(),
        Function::Tan => x.tan(),
        Function::Atan => x.atan(),
        Function::Asin => x.asin(),
        Function::Acos => x.acos(),
        Function::Sinh => x.sinh(),
        Function::Cosh => x.cosh(),
        Function::Tanh => x.tanh(),
        Function::RealPow => x.pow(y),
    };
    Ok(Some(result).filter(|result| !result.is_nan()))
}
