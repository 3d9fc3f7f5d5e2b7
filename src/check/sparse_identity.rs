//! Identities in several variables. Where the facts hold, the last step has a sign other than zero; but it
//! is the zero polynomial.

use super::Fault;
use super::rejection::lookup;
use crate::algebra::{Sign, SignSet, SparsePoly};
use crate::certificate::Cone;
use crate::reduce::guard::Held;
use crate::reduce::{Context, sparse};
use crate::work::recurse;

pub type Signed = (SparsePoly, SignSet);

pub fn check(context: &Context, steps: &[Cone]) -> Result<(), Fault> {
    let (mut values, mut held) = (Vec::new(), Held::default());
    for step in steps {
        let (poly, signs) = value(step, &values, context)?;
        held = held.and_bytes(
            poly.terms().len() as u64 * (160 + 4 * poly.variables() as u64 + poly.max_bits() / 8),
        )?;
        values.push((poly, signs));
    }
    match values.last().ok_or(Fault::Missing { kind: "step", index: 0 })? {
        (poly, _) if !poly.is_zero() => Err(Fault::NotZero(poly.degree() as usize)),
        (_, signs) if signs.zero => Err(Fault::NoContradiction),
        _ => Ok(()),
    }
}

/// The value of a cone after the `earlier` steps.
pub fn value(cone: &Cone, earlier: &[Signed], context: &Context) -> Result<Signed, Fault> {
    let of = |part: &Cone| recurse(|| value(part, earlier, context));
    let times = |a: &Signed, b: &Signed| Ok((sparse::mul(&a.0, &b.0)?, a.1 * b.1));
    let constant = |c: &rug::Integer| (SparsePoly::constant(c), SignSet::from(Sign::from(c.cmp0())));
    match cone {
        Cone::Constant(c) => Ok(constant(c)),
        Cone::Expand(term) => Ok((sparse::expand(term)?, SignSet::ANY)),
        Cone::Use(index) => Ok(sparse::gap(lookup(context, "fact", *index)?)?),
        Cone::Linear(first, weights) => {
            let step = |offset| lookup(earlier, "earlier step", first.saturating_add(offset));
            sum(weights.iter().enumerate().map(|(offset, c)| times(&constant(c), step(offset)?)))
        }
        Cone::Sum(parts) => sum(parts.iter().map(of)),
        Cone::Times(a, b) => times(&of(a)?, &of(b)?),
        Cone::Raise(a, exponent) => {
            of(a).and_then(|(poly, signs)| Ok((sparse::pow(&poly, *exponent)?, signs.pow(*exponent))))
        }
    }
}

fn sum(mut parts: impl Iterator<Item = Result<Signed, Fault>>) -> Result<Signed, Fault> {
    parts.try_fold((SparsePoly::default(), SignSet::ZERO), |(poly, signs), part| {
        let part = part?;
        Ok((sparse::add(poly, &part.0)?, signs + part.1))
    })
}
