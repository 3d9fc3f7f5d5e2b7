//! Evaluation in double precision. It uses only MPFR and the operations that IEEE 754 fixes, so the values are
//! the same on every machine.

use rug::Float;

use super::tape::{Arithmetic, Literal};
use crate::goal::{Function, Operator};
use crate::work::spend;

/// The work of one call of MPFR at 53 bits.
const CALL_WORK: u64 = 2000;

/// The point at which a tape is run. The run ends where a function is undefined or a number overflows.
pub struct Doubles<'a>(pub &'a [f64]);

impl Arithmetic for Doubles<'_> {
    type Value = f64;
    type Error = ();

    fn variable(&mut self, index: usize) -> Result<f64, ()> {
        Ok(self.0[index])
    }

    fn integer(&mut self, value: &Literal) -> f64 {
        value.near
    }

    fn neg(&mut self, a: &f64) -> f64 {
        -a
    }

    fn abs(&mut self, a: &f64) -> f64 {
        a.abs()
    }

    fn pow(&mut self, a: &f64, exponent: u32) -> Result<f64, ()> {
        let bits = (0..u32::BITS - exponent.leading_zeros()).rev();
        Ok(bits.fold(1.0, |half, bit| if exponent >> bit & 1 == 1 { half * half * a } else { half * half }))
    }

    fn apply(&mut self, operator: Operator, a: &f64, b: &f64) -> f64 {
        match operator {
            Operator::Add => a + b,
            Operator::Sub => a - b,
            Operator::Mul => a * b,
            Operator::Div if *b == 0.0 => 0.0,
            Operator::Div => a / b,
            Operator::Min => a.min(*b),
            Operator::Max => a.max(*b),
        }
    }

    fn call(&mut self, function: Function, arguments: &[&f64]) -> Result<f64, ()> {
        if function == Function::Sqrt {
            return Ok(arguments[0].sqrt());
        } else if function == Function::Floor {
            return Ok(arguments[0].floor());
        } else if function == Function::Pi {
            return Ok(std::f64::consts::PI);
        }
        spend(CALL_WORK);
        let arguments = arguments.iter().map(|a| Float::with_val(f64::MANTISSA_DIGITS, **a));
        function.value(arguments, f64::MANTISSA_DIGITS).map(|value| value.to_f64()).ok_or(())
    }

    fn admit(&mut self, value: f64) -> Result<f64, ()> {
        if value.is_finite() { Ok(value) } else { Err(()) }
    }
}
