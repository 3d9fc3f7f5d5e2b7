//! Terms as polynomials in several variables, by operations that refuse a result past the limits.

use rug::Rational;

use super::ReduceError;
use crate::algebra::{SignSet, SparsePoly};
use crate::goal::limits::{MAX_DEGREE, MAX_MONOMIALS, MAX_NUMBER_BITS, MAX_POLY_BITS};
use crate::goal::{Condition, Node, Operator, Term};
use crate::work::recurse;

/// The term may divide only by terms without a variable, and has no function, `abs`, `min` or `max`.
pub fn expand(term: &Term) -> Result<SparsePoly, ReduceError> {
    expand_noting(term, &mut |_, _| ())
}

/// The same, and shows `note` the factors of each product, and the base of each power with that power.
pub fn expand_noting(
    term: &Term,
    note: &mut dyn FnMut(&SparsePoly, &SparsePoly),
) -> Result<SparsePoly, ReduceError> {
    let mut expand = |part| recurse(|| expand_noting(part, note));
    match term.node() {
        Node::Var(index) => Ok(SparsePoly::var(*index)),
        Node::Int(value) => Ok(SparsePoly::constant(value)),
        Node::Neg(a) => Ok(-&expand(a)?),
        Node::Pow(a, exponent) => {
            expand(a).and_then(|base| pow(&base, *exponent).inspect(|power| note(&base, power)))
        }
        Node::Apply(Operator::Add, a, b) => add(expand(a)?, &expand(b)?),
        Node::Apply(Operator::Sub, a, b) => add(expand(a)?, &-&expand(b)?),
        Node::Apply(Operator::Mul, a, b) => {
            let (a, b) = (expand(a)?, expand(b)?);
            note(&a, &b);
            mul(&a, &b)
        }
        Node::Apply(Operator::Div, a, b) => {
            let divisor = constant(b)?;
            mul(&expand(a)?, &SparsePoly::constant(if divisor.is_zero() { divisor } else { divisor.recip() }))
        }
        Node::Abs(_) | Node::Apply(Operator::Min | Operator::Max, ..) | Node::Call(..) => {
            Err(ReduceError::NotPolynomial)
        }
    }
}

/// The value of a polynomial term in which no variable is written.
pub fn constant(term: &Term) -> Result<Rational, ReduceError> {
    let poly = if term.variables() == 0 { expand(term)? } else { return Err(ReduceError::NotPolynomial) };
    poly.as_constant().cloned().ok_or(ReduceError::NotPolynomial)
}

/// `right − left` for a comparison, and the signs that it has where the comparison holds.
pub fn gap(fact: &Condition) -> Result<(SparsePoly, SignSet), ReduceError> {
    let (order, left, right) = fact.comparison().ok_or(ReduceError::NotPolynomial)?;
    Ok((expand(&(right - left))?, order.gap_signs()))
}

/// The constants in the facts `lo <= x` and `x <= hi` about this variable. Either may be strict.
pub fn range(
    lower: &Condition,
    upper: &Condition,
    index: usize,
) -> Result<(Rational, Rational), ReduceError> {
    match (lower.inequality(), upper.inequality()) {
        (Some((lo, x)), Some((y, hi))) if x.is_variable(index) && y.is_variable(index) => {
            Ok((constant(lo)?, constant(hi)?))
        }
        _ => Err(ReduceError::VariableBound),
    }
}

pub fn add(mut a: SparsePoly, b: &SparsePoly) -> Result<SparsePoly, ReduceError> {
    a += b;
    admit(
        a.terms().len(),
        0,
        b.terms().map(|(m, _)| a.coeff(m).denom().significant_bits()).max().unwrap_or(0).into(),
    )?;
    Ok(a)
}

pub fn mul(a: &SparsePoly, b: &SparsePoly) -> Result<SparsePoly, ReduceError> {
    let (degree, bits) = (u64::from(a.degree()) + u64::from(b.degree()), a.max_bits() + b.max_bits());
    let (short, long) = if a.terms().len() < b.terms().len() { (a, b) } else { (b, a) };
    admit(long.terms().len(), degree, bits)?;
    short.terms().try_fold(SparsePoly::default(), |mut product, (m, c)| {
        long.terms().for_each(|(n, d)| product.add_term(m * n, Rational::from(c * d)));
        admit(product.terms().len(), degree, bits)?;
        Ok(product)
    })
}

pub fn pow(base: &SparsePoly, exponent: u32) -> Result<SparsePoly, ReduceError> {
    if exponent == 0 {
        return Ok(SparsePoly::constant(1));
    }
    let half = pow(base, exponent / 2)?;
    let square = mul(&half, &half)?;
    if exponent % 2 == 1 { mul(&square, base) } else { Ok(square) }
}

fn admit(monomials: usize, degree: u64, bits: u64) -> Result<(), ReduceError> {
    let limit = if monomials > MAX_MONOMIALS {
        format!("{MAX_MONOMIALS} monomials")
    } else if degree > MAX_DEGREE {
        format!("degree {MAX_DEGREE}")
    } else if bits > MAX_NUMBER_BITS {
        format!("{MAX_NUMBER_BITS} bits a number")
    } else if monomials as u64 * bits > MAX_POLY_BITS {
        format!("{MAX_POLY_BITS} bits a polynomial")
    } else {
        return Ok(());
    };
    Err(ReduceError::TooLarge(limit))
}
