//! Evaluation by MPFR in one variable, with a running estimate of the error.

use rug::ops::Pow;
use rug::{Float, Rational};

use super::tape::{Arithmetic, Literal, Tape, holds};
use crate::algebra::{Sign, significant};
use crate::goal::limits::MAX_PRECISION;
use crate::goal::{Condition, Defined, Function, Growth, Operator, Term};
use crate::work::spend;

/// These precisions are tried in turn, until no number that matters is lost in its error. One that still is counts as zero.
const PRECISIONS: [u32; 3] = [192, 512, 1536];

/// A constant term gets the precision for this power of its smallest number.
const TINY_ORDER: u32 = 6;

/// The correct bits that a value must have.
const ACCURACY: u32 = 48;

/// The most bits before the point in an argument of `exp`, and in one of `sin`.
const MAX_EXP_BITS: f64 = 23.0;
const MAX_ANGLE_BITS: f64 = 1024.0;

const MAX_SHOWN_EXPONENT: f64 = 200_000.0;

/// Why a term has no value at a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Missing {
    Undefined(Function),
    TooLarge,
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub value: Result<Float, Missing>,
    /// There is a value, no divisor is zero, and no argument is on the edge of its function's domain.
    pub is_regular: bool,
    /// An `abs`, `min` or `max` is between its two branches.
    pub has_kink: bool,
}

impl Reading {
    pub fn sign(&self) -> Option<Sign> {
        self.value.as_ref().ok().and_then(Float::cmp0).map(Sign::from)
    }
}

/// A term in variable 0, laid out to be read at many points.
pub struct Probe {
    tape: Tape,
    /// The factor on the accuracy and on the precisions.
    scale: u32,
    is_constant: bool,
}

/// The reading in one precision.
struct Pass {
    reading: Reading,
    /// A number was lost in its error.
    has_lost: bool,
    /// log₂ of the smallest number that was not.
    least: f64,
}

/// A number, and log₂ of its error.
struct Ball(Float, f64);

/// About log₂ |value|.
pub fn magnitude(value: &Float) -> f64 {
    value.get_exp().map_or(f64::NEG_INFINITY, f64::from)
}

/// The value as text, such as `≈1.25e-7`, or `0`. `None` if the exponent is too long to write out.
pub fn decimal(value: &Float, digits: u32) -> Option<String> {
    match value.is_zero() {
        true => Some("0".into()),
        false if magnitude(value).abs() < MAX_SHOWN_EXPONENT => {
            Some(significant(&value.to_rational()?, digits))
        }
        false => None,
    }
}

impl Probe {
    pub fn new(term: &Term) -> Probe {
        Probe { tape: Tape::new(term), scale: 1, is_constant: term.variables() == 0 }
    }

    /// A probe whose values have at least so many correct bits.
    pub fn with_accuracy(term: &Term, bits: u32) -> Probe {
        Probe { scale: bits.div_ceil(ACCURACY), ..Probe::new(term) }
    }

    pub fn at(&self, x: &Rational) -> Reading {
        let [lower @ .., highest] = PRECISIONS.map(|precision| precision * self.scale);
        let sure = lower.iter().map(|&precision| self.pass(x, precision)).find(|pass| !pass.has_lost);
        let Pass { reading, has_lost, least } = sure.unwrap_or_else(|| self.pass(x, highest));
        // Beside a tiny constant ε, sides may differ by a low power of ε.
        let needed = (-least * f64::from(TINY_ORDER)).min(MAX_PRECISION.into()) as u32;
        if has_lost && self.is_constant && needed > highest { self.pass(x, needed).reading } else { reading }
    }

    pub fn sign(&self, x: &Rational) -> Option<Sign> {
        self.at(x).sign()
    }

    fn pass(&self, x: &Rational, precision: u32) -> Pass {
        let accuracy = f64::from(ACCURACY * self.scale);
        let mut balls =
            Balls { x, precision, accuracy, has_lost: false, is_regular: true, has_kink: false, least: 0.0 };
        let value = self.tape.run(&mut balls).map(|ball| balls.snap(&ball));
        let is_regular = balls.is_regular && value.is_ok();
        Pass {
            reading: Reading { value, is_regular, has_kink: balls.has_kink },
            has_lost: balls.has_lost,
            least: balls.least,
        }
    }
}

/// The reading of a term with the constant `point` for variable 0.
pub fn read(term: &Term, point: &Term) -> Reading {
    Probe::new(&term.substitute(std::slice::from_ref(point))).at(Rational::ZERO)
}

/// The value at a rational point: exact, or with a function very near.
pub fn value_near(term: &Term, point: &[Rational]) -> Option<Rational> {
    let near = || {
        read(&term.substitute(&Vec::from_iter(point.iter().map(Term::from))), &0.into())
            .value
            .ok()?
            .to_rational()
    };
    super::value_at(term, point).or_else(near)
}

/// Whether the condition holds at the constant `point`, or why that cannot be said.
pub fn truth(condition: &Condition, point: &Term) -> Result<bool, Missing> {
    holds(condition, &|gap| read(gap, point).value.map(|value| value.cmp0().map_or(Sign::Zero, Sign::from)))
}

/// The error of an exact number.
const EXACT: f64 = f64::NEG_INFINITY;

struct Balls<'a> {
    x: &'a Rational,
    precision: u32,
    accuracy: f64,
    has_lost: bool,
    is_regular: bool,
    has_kink: bool,
    least: f64,
}

impl Balls<'_> {
    /// The number, or zero if its error hides it.
    fn snap(&mut self, Ball(value, error): &Ball) -> Float {
        let is_lost = error.is_finite() && magnitude(value) < error + self.accuracy;
        self.has_lost |= is_lost;
        if is_lost { Float::new(self.precision) } else { value.clone() }
    }

    /// The argument inside the function's domain, and log₂ of the slope that the domain's edge adds there.
    fn inside(&mut self, function: Function, argument: &Ball) -> Result<(Float, f64), Missing> {
        let (Ball(u, error), undefined) = (argument, Err(Missing::Undefined(function)));
        match function.row().domain {
            Defined::Everywhere => Ok((u.clone(), 0.0)),
            Defined::Positive if self.snap(argument) <= 0 => undefined,
            Defined::Positive => Ok((u.clone(), 0.0)),
            Defined::NonNegative => {
                let u = self.snap(argument);
                self.is_regular &= u > 0;
                if u < 0 { undefined } else { Ok((u, 0.0)) }
            }
            Defined::WithinOne => match self.snap(&Ball(1 - u.clone().abs(), *error)) {
                room if room < 0 => undefined,
                room if room > 0 => Ok((u.clone(), -magnitude(&room) / 2.0)),
                _ => {
                    self.is_regular = false;
                    Ok((u.clone().signum(), 0.0))
                }
            },
            Defined::OffPoles => match self.snap(&Ball(u.clone().cos(), *error)) {
                cos if cos.is_zero() => undefined,
                cos => Ok((u.clone(), -2.0 * magnitude(&cos).min(0.0))),
            },
        }
    }
}

impl Arithmetic for Balls<'_> {
    type Value = Ball;
    type Error = Missing;

    fn variable(&mut self, _: usize) -> Result<Ball, Missing> {
        Ok(Ball(Float::with_val(self.precision, self.x), EXACT))
    }

    fn integer(&mut self, value: &Literal) -> Ball {
        Ball(Float::with_val(self.precision, &value.exact), EXACT)
    }

    fn neg(&mut self, a: &Ball) -> Ball {
        Ball(-a.0.clone(), a.1)
    }

    fn abs(&mut self, a: &Ball) -> Ball {
        self.has_kink |= self.snap(a).is_zero();
        Ball(a.0.clone().abs(), a.1)
    }

    fn pow(&mut self, a: &Ball, n: u32) -> Result<Ball, Missing> {
        let power = a.0.clone().pow(n);
        if power.is_zero() && !a.0.is_zero() {
            return Err(Missing::TooLarge);
        }
        let carried = magnitude(&power) - magnitude(&a.0) + a.1 + f64::from(n).log2();
        Ok(Ball(power, if n == 0 { EXACT } else { carried.max(a.1 * f64::from(n)) }))
    }

    fn apply(&mut self, operator: Operator, a: &Ball, b: &Ball) -> Ball {
        let (left, error) = (a.0.clone(), a.1.max(b.1));
        match operator {
            Operator::Add => Ball(left + &b.0, error),
            Operator::Sub => Ball(left - &b.0, error),
            Operator::Mul => {
                Ball(left * &b.0, (a.1 + magnitude(&b.0)).max(b.1 + magnitude(&a.0)).max(a.1 + b.1))
            }
            Operator::Div if self.snap(b).is_zero() => {
                self.is_regular = false;
                Ball(Float::new(self.precision), EXACT)
            }
            Operator::Div => {
                let quotient = left / &b.0;
                let error = a.1.max(b.1 + magnitude(&quotient)) - magnitude(&b.0);
                Ball(quotient, error)
            }
            Operator::Min | Operator::Max => {
                self.has_kink |= self.snap(&Ball(left.clone() - &b.0, error)).is_zero();
                Ball(if operator == Operator::Min { left.min(&b.0) } else { left.max(&b.0) }, error)
            }
        }
    }

    fn call(&mut self, function: Function, arguments: &[&Ball]) -> Result<Ball, Missing> {
        spend(u64::from(self.precision).pow(2) / 16);
        let undefined = Missing::Undefined(function);
        let argument = match arguments {
            [] => return Ok(Ball(function.value([], self.precision).ok_or(undefined)?, EXACT)),
            [base, exponent] if function == Function::RealPow => {
                if self.snap(base).is_zero() && self.snap(exponent) > 0 {
                    self.is_regular = false;
                    return Ok(Ball(Float::new(self.precision), EXACT));
                }
                let log = self.call(Function::Log, &[base]).map_err(|_| undefined)?;
                let product = self.apply(Operator::Mul, exponent, &log);
                let product = self.admit(product)?;
                return self.call(Function::Exp, &[&product]);
            }
            [base, exponent] if function == Function::NatPow => {
                let exponent = exponent.0.to_integer().and_then(|exponent| exponent.to_u32());
                return self.pow(base, exponent.ok_or(undefined)?);
            }
            [argument] if function == Function::Floor => {
                let nearest = argument.0.clone().round();
                let is_below = self.snap(&Ball(argument.0.clone() - &nearest, argument.1)) < 0;
                return Ok(Ball(nearest - u8::from(is_below), EXACT));
            }
            [argument] => argument,
            _ => unreachable!("{function:?} has no estimate of its error"),
        };
        let size = magnitude(&argument.0);
        let most = match function.growth() {
            Growth::Exponential | Growth::Hyperbolic => MAX_EXP_BITS,
            Growth::Periodic => MAX_ANGLE_BITS,
            Growth::Bounded | Growth::Logarithmic | Growth::Power => f64::INFINITY,
        };
        if size > most {
            return Err(Missing::TooLarge);
        }
        let (u, at_edge) = self.inside(function, argument)?;
        let value = function.value([u], self.precision).ok_or(undefined)?;
        let slope = match function.growth() {
            Growth::Exponential => magnitude(&value),
            Growth::Hyperbolic => magnitude(&value).max(0.0),
            Growth::Periodic => 0.0,
            Growth::Bounded => -size.max(0.0),
            Growth::Logarithmic => -size,
            Growth::Power if value.is_zero() => EXACT,
            Growth::Power => magnitude(&value) - size,
        };
        Ok(Ball(value, argument.1 + slope + at_edge))
    }

    fn admit(&mut self, Ball(value, error): Ball) -> Result<Ball, Missing> {
        spend(self.precision.into());
        let error = error.max(magnitude(&value) - f64::from(self.precision));
        if magnitude(&value) > error + self.accuracy {
            self.least = self.least.min(magnitude(&value));
        }
        if value.is_finite() { Ok(Ball(value, error)) } else { Err(Missing::TooLarge) }
    }
}
