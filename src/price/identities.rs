//! The price of an identity, in one variable or in several.

use super::{Cost, Price, Prices};
use crate::algebra::{IntPoly, SparsePoly};
use crate::certificate::{Cone, Identity, Step};
use crate::check::Fault;
use crate::check::identity::run;
use crate::check::sparse_identity::{Signed, value};
use crate::reduce::{Context, Fact};

impl Prices {
    /// The time for an identity in one variable about these facts.
    pub fn identity(&self, identity: &Identity, facts: &[Fact]) -> Result<Cost, Fault> {
        let mut values: Vec<Fact> = Vec::with_capacity(identity.steps.len());
        let mut cost = 0.0;
        for step in &identity.steps {
            let value = run(step, &values, facts)?;
            let (result, operand) = (value.poly.numer(), |index: &usize| values[*index].poly.numer());
            cost += self.node;
            cost += match step {
                Step::Poly(_) => self.literal(result),
                Step::Fact(_) => 0.0,
                Step::Neg(_) | Step::Add(..) => self.product(result, &IntPoly::one()),
                Step::Mul(a, b) => self.product(operand(a), operand(b)),
                Step::Pow(a, exponent) => self.product(operand(a), result) * f64::from(*exponent) / 4.0,
            };
            values.push(value);
        }
        Ok(cost)
    }

    pub(super) fn sparse_identity(&self, steps: &[Cone], facts: &Context) -> Result<Price, Fault> {
        let (mut earlier, mut total) = (Vec::new(), Price::default());
        for (position, step) in steps.iter().enumerate() {
            total = total + self.cone(step, &earlier, facts)?;
            if position + 1 < steps.len() {
                earlier.push(value(step, &earlier, facts)?);
            }
        }
        Ok(total)
    }

    fn cone(&self, cone: &Cone, earlier: &[Signed], facts: &Context) -> Result<Price, Fault> {
        let price = |part: &Cone| self.cone(part, earlier, facts);
        let poly = |part: &Cone| value(part, earlier, facts).map(|(poly, _)| poly);
        let product = |a: &SparsePoly, b: &SparsePoly| {
            (a.terms().len() * b.terms().len()) as f64
                * self.multiply(a.max_bits() as f64, b.max_bits() as f64)
        };
        let number = |bits: u32| self.data(1.0 + f64::from(bits) / 16.0);
        Ok(match cone {
            Cone::Constant(c) => number(c.significant_bits()),
            Cone::Expand(term) => self.data(term.size() as f64),
            Cone::Use(_) => self.data(1.0),
            Cone::Linear(_, row) => row.iter().map(|c| number(c.significant_bits())).sum(),
            Cone::Sum(parts) => parts.iter().map(price).sum::<Result<_, _>>()?,
            Cone::Times(a, b) => price(a)? + price(b)? + self.steps(product(&poly(a)?, &poly(b)?)),
            Cone::Raise(a, exponent) => {
                let base = poly(a)?;
                // A single term is raised by squaring.
                let count = if base.terms().len() == 1 {
                    exponent.max(&1).ilog2()
                } else {
                    exponent.saturating_sub(1)
                };
                price(a)? + self.steps(f64::from(count) * product(&base, &base))
            }
        })
    }
}
