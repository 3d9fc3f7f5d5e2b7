//! Polynomials in the goal language, and rationals as decimals.

use std::fmt::Write;

use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use super::{IntPoly, RatPoly};

/// The significant digits of a decimal in a message.
pub const DIGITS: u32 = 6;

impl IntPoly {
    /// The polynomial in the goal language, highest power first: `x^2 - 2`.
    pub fn display(&self, variable: &str) -> String {
        RatPoly::from(self.clone()).display(variable)
    }
}

impl RatPoly {
    /// The polynomial in the goal language, highest power first: `1/2*x^2 - 2`.
    pub fn display(&self, variable: &str) -> String {
        if self.is_zero() {
            return "0".into();
        }
        let mut text = String::new();
        for (power, coeff) in self.coeffs().into_iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
            text += match (text.is_empty(), coeff < 0) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            let size = coeff.abs();
            let factor = if size == 1 { String::new() } else { format!("{size}*") };
            match power {
                0 => write!(text, "{size}"),
                1 => write!(text, "{factor}{variable}"),
                _ => write!(text, "{factor}{variable}^{power}"),
            }
            .expect("a string takes any text");
        }
        text
    }
}

/// `value` with `digits` places after the point, rounded to nearest and ties away from zero.
/// A negative value keeps its sign even if it rounds to zero.
pub fn decimal(value: &Rational, digits: u32) -> String {
    let scaled = (Rational::from(value.abs_ref()) * Integer::from(10).pow(digits)).round();
    let (figures, digits) = (scaled.numer().to_string(), digits as usize);
    let figures = "0".repeat((digits + 1).saturating_sub(figures.len())) + &figures;
    let (whole, places) = figures.split_at(figures.len() - digits);
    let sign = if *value < 0 { "-" } else { "" };
    let point = if digits == 0 { "" } else { "." };
    format!("{sign}{whole}{point}{places}")
}

/// A decimal, marked as not exact.
pub fn about(value: &Rational) -> String {
    significant(value, DIGITS)
}

/// To `digits` significant digits; with an exponent if it would otherwise need many zeros.
pub fn significant(value: &Rational, digits: u32) -> String {
    let float = Float::with_val(4 * digits + 32, value);
    let (negative, figures, exponent) = float.to_sign_string_exp(10, Some(digits as usize));
    match exponent.unwrap_or(0) {
        whole if (-3..=digits as i32).contains(&whole) => {
            format!("≈{}", decimal(value, (digits as i32 - whole) as u32))
        }
        whole => {
            format!("≈{}{}.{}e{}", if negative { "-" } else { "" }, &figures[..1], &figures[1..], whole - 1)
        }
    }
}

/// A fraction of up to six digits above and below as it is, and any other as a decimal.
pub fn brief(value: &Rational) -> String {
    let bits = value.numer().significant_bits().max(value.denom().significant_bits());
    if bits <= 20 { value.to_string() } else { about(value) }
}
