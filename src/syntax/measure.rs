//! Bounds the degree and the coefficients of an expression before anything expands it.
//!
//! The bounds follow `reduce::fraction`, which writes an expression as `numer / (scale · denom)`.
//! Scales and constants are kept exactly: a sum of many decimals has a small common denominator,
//! which no bound on sizes alone can see.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::error::{Problem, Span};
use super::estimate;
use super::number::too_large;
use super::tree::Budget;
use crate::goal::limits::{MAX_DEGREE, MAX_GOAL_NUMBER_BITS, MAX_POLY_BITS};
use crate::goal::{Expr, Op};
use crate::work::recurse;

/// Refuses a comparison whose sides, or their difference, would expand past the limits, or that has a
/// constant which no search could enclose.
pub fn comparison(left: &Expr, right: &Expr, budget: &mut Budget, span: &Span) -> Result<(), Problem> {
    let mut meter = Meter { budget, span };
    let sizes = (meter.expr(left)?, meter.expr(right)?);
    meter.add(sizes.0, sizes.1.neg())?;
    [left, right].into_iter().try_for_each(|side| estimate::admit(side, budget, span))
}

/// The value of an expression, or `None` if it holds a variable or a function.
pub fn constant(expr: &Expr, budget: &mut Budget, span: &Span) -> Result<Option<Rational>, Problem> {
    if let Expr::Int(value) = expr {
        return Ok(Some(value.into()));
    }
    let mut meter = Meter { budget, span };
    let Size { exact, scale, .. } = meter.expr(expr)?;
    meter.charge_gcd(exact.as_ref().unwrap_or(&scale), &scale)?;
    Ok(exact.map(|numer| Rational::from((numer, scale))))
}

/// The size of an exponent. Only a power of 0 or ±1 could be larger and within the other limits.
pub fn exponent(value: &Integer, span: &Span) -> Result<u32, Problem> {
    value.as_abs().to_u32().filter(|&size| u64::from(size) <= MAX_GOAL_NUMBER_BITS).ok_or_else(|| {
        let limit = format!("degree {MAX_DEGREE}, or {MAX_GOAL_NUMBER_BITS} bits for a number");
        Problem::past_limit(span.clone(), "this exponent", limit)
    })
}

/// Upper bounds for a polynomial over the integers.
#[derive(Clone, Copy)]
struct Poly {
    degree: f64,
    terms: f64,
    /// log₂ of the sum of the coefficients' sizes.
    bits: f64,
}

impl Poly {
    const ONE: Poly = Poly { degree: 0.0, terms: 1.0, bits: 0.0 };

    fn new(degree: f64, terms: f64, bits: f64) -> Poly {
        Poly { degree, terms: terms.min(degree + 1.0), bits }
    }

    fn constant(value: &Integer) -> Poly {
        let (mantissa, exponent) = value.to_f64_exp();
        Poly { bits: (mantissa.abs().log2() + f64::from(exponent)).max(0.0), ..Poly::ONE }
    }

    fn add(self, other: Poly) -> Poly {
        let bits = self.bits.max(other.bits) + (1.0 + (-(self.bits - other.bits).abs()).exp2()).log2();
        Poly::new(self.degree.max(other.degree), self.terms + other.terms, bits)
    }

    fn mul(self, other: Poly) -> Poly {
        Poly::new(self.degree + other.degree, self.terms * other.terms, self.bits + other.bits)
    }

    fn pow(self, exponent: u32) -> Poly {
        let n = f64::from(exponent);
        Poly::new(self.degree * n, self.terms.powf(n), self.bits * n)
    }

    fn max(self, other: Poly) -> Poly {
        Poly::new(self.degree.max(other.degree), self.terms.max(other.terms), self.bits.max(other.bits))
    }
}

#[derive(Clone)]
struct Size {
    numer: Poly,
    scale: Integer,
    denom: Poly,
    /// The numerator of an expression without the variable.
    exact: Option<Integer>,
}

impl Size {
    fn constant(numer: Integer, scale: Integer) -> Size {
        Size { numer: Poly::constant(&numer), scale, denom: Poly::ONE, exact: Some(numer) }
    }

    fn variable() -> Size {
        Size { numer: Poly { degree: 1.0, ..Poly::ONE }, scale: 1.into(), denom: Poly::ONE, exact: None }
    }

    fn neg(self) -> Size {
        Size { exact: self.exact.map(|numer| -numer), ..self }
    }
}

struct Meter<'a> {
    budget: &'a mut Budget,
    span: &'a Span,
}

impl Meter<'_> {
    fn expr(&mut self, expr: &Expr) -> Result<Size, Problem> {
        recurse(|| match expr {
            // A rule makes a call a variable before anything expands it.
            Expr::Call(_, arguments) => {
                arguments.iter().try_for_each(|argument| self.expr(argument).map(drop))?;
                Ok(Size::variable())
            }
            Expr::Var(_) => Ok(Size::variable()),
            Expr::Int(value) => Ok(Size::constant(value.clone(), 1.into())),
            Expr::Neg(inner) => self.expr(inner).map(Size::neg),
            Expr::Abs(inner) => {
                self.expr(inner).map(|size| Size { exact: size.exact.map(Integer::abs), ..size })
            }
            Expr::Pow(base, exponent) => self.expr(base).and_then(|base| self.pow(base, *exponent)),
            Expr::Chain(first, rest) => rest.iter().try_fold(self.expr(first)?, |left, (op, right)| {
                let right = self.expr(right)?;
                match op {
                    Op::Add => self.add(left, right),
                    Op::Sub => self.add(left, right.neg()),
                    Op::Mul => self.mul(left, right),
                    Op::Div => self.mul(left, inverse(right)),
                }
            }),
            Expr::Min(a, b) | Expr::Max(a, b) => {
                let (a, b) = (self.expr(a)?, self.expr(b)?);
                let gap = self.add(a.clone(), b.clone().neg())?;
                Ok(match &gap.exact {
                    Some(numer) if numer.is_negative() == matches!(expr, Expr::Min(..)) => a,
                    Some(_) => b,
                    // Over the common scale, the bounds of the difference hold for each side.
                    None => Size { numer: gap.numer.max(a.numer).max(b.numer), ..gap },
                })
            }
        })
    }

    fn add(&mut self, a: Size, b: Size) -> Result<Size, Problem> {
        self.charge_gcd(&a.scale, &b.scale)?;
        let common = Integer::from(a.scale.gcd_ref(&b.scale));
        let (lift_a, lift_b) = (b.scale.div_exact(&common), a.scale.clone().div_exact(&common));
        let numer = (a.numer.mul(b.denom).mul(Poly::constant(&lift_a)))
            .add(b.numer.mul(a.denom).mul(Poly::constant(&lift_b)));
        let denom = a.denom.mul(b.denom);
        self.admit([numer, denom, Poly::constant(&a.scale).mul(Poly::constant(&lift_a))])?;
        let scale = a.scale * &lift_a;
        Ok(match a.exact.zip(b.exact) {
            Some((a, b)) => self.computed(a * lift_a + b * lift_b, scale)?,
            None => Size { numer, scale, denom, exact: None },
        })
    }

    fn mul(&mut self, a: Size, b: Size) -> Result<Size, Problem> {
        let (numer, denom) = (a.numer.mul(b.numer), a.denom.mul(b.denom));
        self.admit([numer, denom, Poly::constant(&a.scale).mul(Poly::constant(&b.scale))])?;
        let scale = a.scale * b.scale;
        Ok(match a.exact.zip(b.exact) {
            Some((a, b)) => self.computed(a * b, scale)?,
            None => Size { numer, scale, denom, exact: None },
        })
    }

    fn pow(&mut self, base: Size, exponent: u32) -> Result<Size, Problem> {
        let (numer, denom) = (base.numer.pow(exponent), base.denom.pow(exponent));
        self.admit([numer, denom, Poly::constant(&base.scale).pow(exponent)])?;
        let scale = base.scale.pow(exponent);
        Ok(match base.exact {
            Some(base) => self.computed(base.pow(exponent), scale)?,
            None => Size { numer, scale, denom, exact: None },
        })
    }

    fn computed(&mut self, numer: Integer, scale: Integer) -> Result<Size, Problem> {
        self.budget.compute(arithmetic_cost(numer.significant_bits().into()), self.span)?;
        Ok(Size::constant(numer, scale))
    }

    fn charge_gcd(&mut self, a: &Integer, b: &Integer) -> Result<(), Problem> {
        let odd_bits = |n: &Integer| n.significant_bits() - n.find_one(0).unwrap_or(0);
        self.budget.compute(16 * arithmetic_cost(odd_bits(a).min(odd_bits(b)).into()), self.span)
    }

    /// Checks the bounds of a result before its scale is computed.
    fn admit(&mut self, [numer, denom, scale]: [Poly; 3]) -> Result<(), Problem> {
        let past = |subject, limit| Err(Problem::past_limit(self.span.clone(), subject, limit));
        for poly in [numer, denom, scale] {
            if poly.degree > MAX_DEGREE as f64 {
                return past("the degree", MAX_DEGREE.to_string());
            }
            if poly.bits > MAX_GOAL_NUMBER_BITS as f64 {
                return Err(too_large(self.span.clone()));
            }
            // The checker rounds each factor's bits up, which at most doubles them.
            if poly.terms * (poly.bits + 2.0) > (MAX_POLY_BITS / 2) as f64 {
                return past("the size of the expanded polynomial", format!("{} bits", MAX_POLY_BITS / 2));
            }
        }
        self.budget.compute(arithmetic_cost(scale.bits as u64), self.span)
    }
}

/// About the word operations of a product with this many bits: n^1.25 for n words.
fn arithmetic_cost(bits: u64) -> u64 {
    let words = bits / 64;
    words * words.isqrt().isqrt()
}

fn inverse(size: Size) -> Size {
    match size.exact {
        Some(numer) if numer.is_zero() => Size::constant(numer, 1.into()),
        Some(numer) => Size::constant(size.scale * numer.cmp0() as i32, numer.abs()),
        None => {
            let numer = size.denom.mul(Poly::constant(&size.scale));
            Size { numer, scale: 1.into(), denom: size.numer, exact: None }
        }
    }
}
