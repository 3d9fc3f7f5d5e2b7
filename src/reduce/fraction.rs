//! Expands an expression to a quotient of polynomials, given a sign for each of its case splits.
//!
//! Covers round these numerators, so the provers must get the very same integers: no step here
//! cancels a common factor.

use rug::{Integer, Rational};

use super::{ReduceError, guard};
use crate::algebra::{IntPoly, Sign, SignSet};
use crate::goal::{Expr, Op};
use crate::work::recurse;

/// `numer(x) / (scale · denom(x))`, where `scale` is positive, and so is `denom(x)` in this case.
#[derive(Clone, Debug)]
pub struct Fraction {
    pub numer: IntPoly,
    pub scale: Integer,
    pub denom: IntPoly,
}

impl Fraction {
    fn polynomial(numer: IntPoly, scale: Integer) -> Fraction {
        Fraction { numer, scale, denom: IntPoly::one() }
    }

    pub fn variable() -> Fraction {
        Fraction::polynomial(IntPoly::x(), Integer::from(1))
    }

    pub fn constant(value: &Rational) -> Fraction {
        Fraction::polynomial(IntPoly::constant(value.numer().clone()), value.denom().clone())
    }

    fn neg(self) -> Fraction {
        Fraction { numer: -&self.numer, ..self }
    }

    fn add(mut self, mut other: Fraction) -> Result<Fraction, ReduceError> {
        if self.denom != other.denom {
            self.numer = guard::mul(&self.numer, &other.denom)?;
            other.numer = guard::mul(&other.numer, &self.denom)?;
            self.denom = guard::mul(&self.denom, &other.denom)?;
        }
        let scale = guard::number(Integer::from(self.scale.lcm_ref(&other.scale)))?;
        for side in [&mut self, &mut other] {
            if side.scale != scale {
                let lift = IntPoly::constant(Integer::from(scale.div_exact_ref(&side.scale)));
                side.numer = guard::mul(&lift, &side.numer)?;
            }
        }
        self.numer += &other.numer;
        Ok(Fraction { scale, ..self })
    }

    pub fn sub(self, other: Fraction) -> Result<Fraction, ReduceError> {
        self.add(other.neg())
    }

    fn mul(self, other: Fraction) -> Result<Fraction, ReduceError> {
        Ok(Fraction {
            numer: guard::mul(&self.numer, &other.numer)?,
            scale: guard::number(self.scale * other.scale)?,
            denom: guard::mul(&self.denom, &other.denom)?,
        })
    }

    fn pow(self, exponent: u32) -> Result<Fraction, ReduceError> {
        Ok(Fraction {
            numer: guard::pow(&self.numer, exponent)?,
            scale: guard::pow(&IntPoly::constant(self.scale), exponent)?.leading().clone(),
            denom: guard::pow(&self.denom, exponent)?,
        })
    }

    /// The inverse, where the numerator has the given sign.
    fn inverse(self, sign: Sign) -> Result<Fraction, ReduceError> {
        let (scale, size) = match sign {
            Sign::Zero => return Ok(Fraction::constant(&Rational::new())),
            Sign::Positive => (self.scale, self.numer),
            Sign::Negative => (-self.scale, -&self.numer),
        };
        let numer = guard::mul(&IntPoly::constant(scale), &self.denom)?;
        Ok(if size.is_constant() {
            Fraction::polynomial(numer, size.leading().clone())
        } else {
            Fraction { numer, scale: Integer::from(1), denom: size }
        })
    }
}

/// What a case split asks about a polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// For `abs`, `min` and `max`: at most zero, or at least zero?
    Side,
    /// For a divisor: negative, zero or positive?
    Divisor,
}

impl Question {
    /// The signs that the polynomial is assumed to have after this answer.
    pub fn assumes(self, answer: Sign) -> SignSet {
        match (self, answer) {
            (Question::Divisor, _) => answer.into(),
            (Question::Side, Sign::Negative) => SignSet::NON_POSITIVE,
            (Question::Side, _) => SignSet::NON_NEGATIVE,
        }
    }
}

/// Answers the case splits on polynomials that are not constant, in the order met.
pub type Answer<'a> = dyn FnMut(&Fraction, Question) -> Result<Sign, ReduceError> + 'a;

/// Expands operands from left to right, then splits on the operation's own sign.
pub fn expand(expr: &Expr, variable: &Fraction, answer: &mut Answer) -> Result<Fraction, ReduceError> {
    recurse(|| match expr {
        Expr::Var(0) => Ok(variable.clone()),
        Expr::Var(_) | Expr::Call(..) => Err(ReduceError::NotUnivariate),
        Expr::Int(value) => Ok(Fraction::constant(&Rational::from(value))),
        Expr::Neg(inner) => Ok(expand(inner, variable, answer)?.neg()),
        Expr::Pow(base, exponent) => expand(base, variable, answer)?.pow(*exponent),
        Expr::Chain(first, rest) => {
            rest.iter().try_fold(expand(first, variable, answer)?, |left, (op, right)| {
                let right = expand(right, variable, answer)?;
                match op {
                    Op::Add => left.add(right),
                    Op::Sub => left.sub(right),
                    Op::Mul => left.mul(right),
                    Op::Div => {
                        let sign = split(&right, Question::Divisor, answer)?;
                        left.mul(right.inverse(sign)?)
                    }
                }
            })
        }
        Expr::Abs(inner) => {
            let inner = expand(inner, variable, answer)?;
            let negative = split(&inner, Question::Side, answer)? == Sign::Negative;
            Ok(if negative { inner.neg() } else { inner })
        }
        Expr::Min(a, b) | Expr::Max(a, b) => {
            let (a, b) = (expand(a, variable, answer)?, expand(b, variable, answer)?);
            let a_is_less = split(&a.clone().sub(b.clone())?, Question::Side, answer)? == Sign::Negative;
            Ok(if a_is_less == matches!(expr, Expr::Min(..)) { a } else { b })
        }
    })
}

fn split(on: &Fraction, question: Question, answer: &mut Answer) -> Result<Sign, ReduceError> {
    if on.numer.is_constant() { Ok(on.numer.leading().cmp0().into()) } else { answer(on, question) }
}

/// The value of an expression that needs no case split once the variable is replaced.
pub fn value(expr: &Expr, variable: &Fraction) -> Result<Rational, ReduceError> {
    let fraction = expand(expr, variable, &mut |_, _| Err(ReduceError::VariableBound))?;
    if !fraction.numer.is_constant() {
        return Err(ReduceError::VariableBound);
    }
    Ok(Rational::from((fraction.numer.leading(), fraction.scale)))
}
