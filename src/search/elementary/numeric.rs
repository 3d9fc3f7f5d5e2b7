//! Values of terms by MPFR, with a running estimate of the error. They guide the search, and prove nothing.

use std::collections::HashMap;

use rug::float::Constant;
use rug::ops::Pow;
use rug::{Float, Rational};

use crate::algebra::{Sign, significant};
use crate::goal::{Condition, Function, Node, Operator, Term};
use crate::work::{recurse, spend};

/// Tried in turn, until no number that matters is lost in its error. One that still is counts as zero.
const PRECISIONS: [u32; 3] = [192, 512, 1536];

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
    /// Each with the places of its operands.
    nodes: Vec<(Term, Vec<usize>)>,
    /// It multiplies the accuracy and the precisions.
    care: u32,
}

/// A number, and log₂ of its error.
#[derive(Clone)]
struct Ball(Float, f64);

/// About log₂ |value|.
pub fn magnitude(value: &Float) -> f64 {
    value.get_exp().map_or(f64::NEG_INFINITY, f64::from)
}

/// Such as `≈1.25e-7`, or `0`. `None` if the exponent is too long to write out.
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
        let subterms = term.subterms();
        let places: HashMap<&Term, usize> = subterms.iter().copied().zip(0..).collect();
        let operands = |term: &Term| term.node().operands().map(|operand| places[operand]).collect();
        Probe { nodes: subterms.iter().map(|&term| (term.clone(), operands(term))).collect(), care: 1 }
    }

    /// Its values have at least so many correct bits.
    pub fn with_accuracy(term: &Term, bits: u32) -> Probe {
        Probe { care: bits.div_ceil(ACCURACY), ..Probe::new(term) }
    }

    pub fn at(&self, x: &Rational) -> Reading {
        let [lower @ .., highest] = PRECISIONS.map(|precision| precision * self.care);
        let sure =
            lower.iter().map(|&precision| self.pass(x, precision)).find(|(_, is_in_doubt)| !is_in_doubt);
        sure.unwrap_or_else(|| self.pass(x, highest)).0
    }

    pub fn sign(&self, x: &Rational) -> Option<Sign> {
        self.at(x).sign()
    }

    fn pass(&self, x: &Rational, precision: u32) -> (Reading, bool) {
        let mut pass = Pass {
            precision,
            accuracy: f64::from(ACCURACY * self.care),
            is_in_doubt: false,
            is_regular: true,
            has_kink: false,
        };
        let mut balls: Vec<Ball> = Vec::with_capacity(self.nodes.len());
        let run = self.nodes.iter().try_for_each(|(term, operands)| {
            let operands: Vec<&Ball> = operands.iter().map(|&place| &balls[place]).collect();
            let Ball(value, error) = pass.node(term.node(), &operands, x)?;
            let error = error.max(magnitude(&value) - f64::from(precision));
            value.is_finite().then(|| balls.push(Ball(value, error))).ok_or(Missing::TooLarge)
        });
        let value = run.map(|()| pass.snap(balls.last().expect("a term has a node")));
        let is_regular = pass.is_regular && value.is_ok();
        (Reading { value, is_regular, has_kink: pass.has_kink }, pass.is_in_doubt)
    }
}

/// The reading of a term with the constant `point` for variable 0.
pub fn read(term: &Term, point: &Term) -> Reading {
    Probe::new(&term.substitute(std::slice::from_ref(point))).at(Rational::ZERO)
}

/// Whether the condition holds at the constant `point`, or why that cannot be said.
pub fn truth(condition: &Condition, point: &Term) -> Result<bool, Missing> {
    match condition {
        Condition::Compare(order, left, right) => {
            let reading = read(&(right - left), point);
            let sign = reading.sign();
            reading.value.map(|_| sign.is_some_and(|sign| order.gap_signs().contains(sign)))
        }
        Condition::And(pair) | Condition::Or(pair) => recurse(|| {
            let decisive = Ok(matches!(condition, Condition::Or(_)));
            let [left, right] = pair.parts();
            match truth(left, point) {
                first if first == decisive => first,
                first => match truth(right, point) {
                    second if second == decisive => second,
                    second => first.and(second),
                },
            }
        }),
    }
}

struct Pass {
    precision: u32,
    accuracy: f64,
    is_in_doubt: bool,
    is_regular: bool,
    has_kink: bool,
}

impl Pass {
    /// The number, or zero if its error hides it.
    fn snap(&mut self, Ball(value, error): &Ball) -> Float {
        let is_lost = error.is_finite() && magnitude(value) < error + self.accuracy;
        self.is_in_doubt |= is_lost;
        if is_lost { Float::new(self.precision) } else { value.clone() }
    }

    fn node(&mut self, node: &Node, operands: &[&Ball], x: &Rational) -> Result<Ball, Missing> {
        let (bits, exact) = (self.precision, f64::NEG_INFINITY);
        spend(u64::from(bits) * if matches!(node, Node::Call(..)) { u64::from(bits) / 16 } else { 1 });
        Ok(match (node, operands) {
            (Node::Var(_), _) => Ball(Float::with_val(bits, x), exact),
            (Node::Int(value), _) => Ball(Float::with_val(bits, value), exact),
            (Node::Neg(_), [a]) => Ball(-a.0.clone(), a.1),
            (Node::Abs(_), [a]) => {
                self.has_kink |= self.snap(a).is_zero();
                Ball(a.0.clone().abs(), a.1)
            }
            (Node::Pow(_, 0), _) => Ball(Float::with_val(bits, 1), exact),
            (Node::Pow(_, n), [a]) => {
                let power = a.0.clone().pow(n);
                if power.is_zero() && !a.0.is_zero() {
                    return Err(Missing::TooLarge);
                }
                let carried = magnitude(&power) - magnitude(&a.0) + a.1 + f64::from(*n).log2();
                Ball(power, carried.max(a.1 * f64::from(*n)))
            }
            (Node::Apply(operator, ..), [a, b]) => self.operation(*operator, a, b),
            (Node::Call(Function::RealPow, _), [a, b]) => {
                let log = self.call(Function::Log, a).map_err(|_| Missing::Undefined(Function::RealPow))?;
                let Ball(product, error) = self.operation(Operator::Mul, b, &log);
                let error = error.max(magnitude(&product) - f64::from(bits));
                self.call(Function::Exp, &Ball(product, error))?
            }
            (Node::Call(function, _), [a]) => self.call(*function, a)?,
            _ => Ball(Float::with_val(bits, Constant::Pi), exact),
        })
    }

    fn operation(&mut self, operator: Operator, a: &Ball, b: &Ball) -> Ball {
        let (left, error) = (a.0.clone(), a.1.max(b.1));
        match operator {
            Operator::Add => Ball(left + &b.0, error),
            Operator::Sub => Ball(left - &b.0, error),
            Operator::Mul => {
                Ball(left * &b.0, (a.1 + magnitude(&b.0)).max(b.1 + magnitude(&a.0)).max(a.1 + b.1))
            }
            Operator::Div if self.snap(b).is_zero() => {
                self.is_regular = false;
                Ball(Float::new(self.precision), f64::NEG_INFINITY)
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

    fn call(&mut self, function: Function, argument: &Ball) -> Result<Ball, Missing> {
        use Function::*;
        let (u, error, size) = (argument.0.clone(), argument.1, magnitude(&argument.0));
        let undefined = Err(Missing::Undefined(function));
        let with = |value: Float, slope: &dyn Fn(f64) -> f64| {
            let error = error + slope(magnitude(&value));
            Ok(Ball(value, error))
        };
        match function {
            Exp | Sinh | Cosh if size > MAX_EXP_BITS => Err(Missing::TooLarge),
            Sin | Cos | Tan if size > MAX_ANGLE_BITS => Err(Missing::TooLarge),
            Exp => with(u.exp(), &|value| value),
            Sinh => with(u.sinh(), &|value| value.max(0.0)),
            Cosh => with(u.cosh(), &|value| value),
            Tanh => with(u.tanh(), &|_| -size.max(0.0)),
            Atan => with(u.atan(), &|_| -size.max(0.0)),
            Sin => with(u.sin(), &|_| 0.0),
            Cos => with(u.cos(), &|_| 0.0),
            Tan if self.snap(&Ball(u.clone().cos(), error)).is_zero() => undefined,
            Tan => with(u.tan(), &|value| 2.0 * value.max(0.0)),
            Log if self.snap(argument) <= 0 => undefined,
            Log => with(u.ln(), &|_| -size),
            Sqrt => match self.snap(argument) {
                u if u < 0 => undefined,
                u if u > 0 => with(u.sqrt(), &|value| -value),
                zero => {
                    self.is_regular = false;
                    Ok(Ball(zero, f64::NEG_INFINITY))
                }
            },
            Asin | Acos => {
                let room = self.snap(&Ball(1 - u.clone().abs(), error));
                if room < 0 {
                    return undefined;
                }
                self.is_regular &= room > 0;
                let (u, slope) = if room > 0 { (u, -magnitude(&room) / 2.0) } else { (u.signum(), 0.0) };
                with(if function == Asin { u.asin() } else { u.acos() }, &|_| slope)
            }
            Pi | RealPow => unreachable!("{function:?} does not take one argument"),
        }
    }
}
