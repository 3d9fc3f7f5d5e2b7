//! Cone identities. If the claim failed at a point, the last step of the program would have there
//! a sign other than zero; but it is the zero polynomial.

use std::collections::HashMap;

use super::Fault;
use super::rejection::lookup;
use crate::algebra::{IntPoly, RatPoly, SignSet};
use crate::certificate::{Identity, Step};
use crate::reduce::Claim;
use crate::reduce::guard::{self, Held};
use crate::reduce::{Fact, constant_signs, facts};

pub fn check(claim: Claim, identity: &Identity) -> Result<(), Fault> {
    let facts = facts(claim)?.list;
    let mut values: Vec<Fact> = Vec::with_capacity(identity.steps.len());
    let last_uses: HashMap<usize, usize> = identity
        .steps
        .iter()
        .enumerate()
        .flat_map(|(i, step)| step.operands().map(move |a| (a, i)))
        .collect();
    let mut held = Held::default();
    for (index, step) in identity.steps.iter().enumerate() {
        let value = run(step, &values, &facts)?;
        held = held.and_bytes(value.bytes())?;
        values.push(value);
        // A value that no later step reads gives way to a small fact that is always true.
        for dead in step.operands().filter(|operand| last_uses[operand] == index) {
            let trivial = Fact { poly: IntPoly::zero().into(), signs: SignSet::ANY };
            held = held.and_bytes(trivial.bytes())?.less(values[dead].bytes());
            values[dead] = trivial;
        }
    }
    let last = values.last().ok_or(Fault::Missing { kind: "step", index: 0 })?;
    if !last.poly.is_zero() {
        Err(Fault::NotZero(last.poly.degree()))
    } else if last.signs.zero {
        Err(Fault::NoContradiction)
    } else {
        Ok(())
    }
}

/// The value of one step, after the `earlier` ones.
pub fn run(step: &Step, earlier: &[Fact], facts: &[Fact]) -> Result<Fact, Fault> {
    let operand = |index: &usize| lookup(earlier, "earlier step", *index);
    Ok(match step {
        Step::Poly(poly) => Fact { poly: poly.clone(), signs: constant_signs(poly.numer()) },
        Step::Fact(index) => lookup(facts, "fact", *index)?.clone(),
        Step::Neg(a) => Fact { poly: -&operand(a)?.poly, signs: -operand(a)?.signs },
        Step::Add(a, b) => {
            let (a, b) = (operand(a)?, operand(b)?);
            guard::admit_sum(&a.poly, &b.poly)?;
            Fact { poly: &a.poly + &b.poly, signs: a.signs + b.signs }
        }
        Step::Mul(a, b) => {
            let (a, b) = (operand(a)?, operand(b)?);
            let numer = guard::mul(a.poly.numer(), b.poly.numer())?;
            let denom = guard::number(a.poly.denom().clone() * b.poly.denom())?;
            Fact { poly: RatPoly::new(numer, denom), signs: a.signs * b.signs }
        }
        Step::Pow(a, exponent) => {
            let a = operand(a)?;
            let numer = guard::pow(a.poly.numer(), *exponent)?;
            let denom = guard::pow(&IntPoly::constant(a.poly.denom().clone()), *exponent)?;
            Fact { poly: RatPoly::new(numer, denom.leading().clone()), signs: a.signs.pow(*exponent) }
        }
    })
}
