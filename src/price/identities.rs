//! The price of an identity, in one variable or in several.

use std::collections::HashMap;

use rug::Integer;

use super::{Cost, Price, Prices};
use crate::algebra::{IntPoly, SparsePoly};
use crate::certificate::{Cone, Identity, Step};
use crate::check::Fault;
use crate::check::identity::run;
use crate::check::sparse_identity::{Signed, value};
use crate::goal::{Condition, Term};
use crate::reduce::{Context, Fact, sparse};

/// From this exponent Lean holds a list of terms.
const TREE_DEGREE: u32 = 32;

/// A node of a tree, as a share of an operation on numbers.
const WALK_STEP: f64 = 0.5;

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

    /// The price of an identity in several variables. If it is that of Kronecker substitution, its variables follow.
    pub(super) fn sparse_identity(
        &self,
        steps: &[Cone],
        facts: &Context,
    ) -> Result<(Price, Option<Vec<usize>>), Fault> {
        let (mut earlier, mut time) = (Vec::new(), 0.0);
        for (position, step) in steps.iter().enumerate() {
            time += self.products(step, &earlier, facts)?;
            if position + 1 < steps.len() {
                earlier.push(value(step, &earlier, facts)?);
            }
        }
        let (reading, expanded) =
            (self.data(steps.iter().map(|step| nodes(step, self.packs)).sum()), self.steps(time));
        let circuit = self.packs.then(|| self.circuit(steps, facts)).flatten();
        Ok(match circuit.filter(|(_, price)| price.time < expanded.time && price.memory < expanded.memory) {
            Some((variables, price)) => (reading + price, Some(variables)),
            None => (reading + expanded, None),
        })
    }

    /// The time for a term as a polynomial. Where numbers are cheap, it is not small beside the products.
    fn expanding(&self, term: &Term) -> Result<Cost, Fault> {
        let mut time = term.size() as f64 * self.add(0.0);
        sparse::expand_noting(term, &mut |a, b| time += self.sparse_product(a, b))?;
        Ok(time)
    }

    pub(super) fn expanding_fact(&self, fact: &Condition) -> Result<Cost, Fault> {
        fact.terms().map(|side| self.expanding(side)).sum()
    }

    fn sparse_product(&self, a: &SparsePoly, b: &SparsePoly) -> Cost {
        let (short, long) = if a.terms().len() < b.terms().len() { (a, b) } else { (b, a) };
        let each = long.terms().len() as f64 * self.multiply(a.max_bits() as f64, b.max_bits() as f64);
        // Lean keeps a single term out of a tree.
        let walk = if self.packs && long.terms().len() > 1 { self.walk(long) } else { 0.0 };
        short.terms().len() as f64 * (each + walk)
    }

    /// One walk over Lean's tree of a polynomial, which has a node for each power of a variable up to the highest that
    /// follows the same powers of the earlier ones.
    pub(super) fn walk(&self, poly: &SparsePoly) -> Cost {
        // Each chain of nodes has a number, and is found by that of the chain before it and the exponent there.
        let (mut chains, mut highest) = (HashMap::new(), vec![0]);
        for (monomial, _) in poly.terms() {
            monomial.exponents().iter().fold(0, |chain: usize, &exponent| {
                highest[chain] = exponent.min(TREE_DEGREE).max(highest[chain]);
                *chains.entry((chain, exponent)).or_insert_with(|| {
                    highest.push(0);
                    highest.len() - 1
                })
            });
        }
        highest.into_iter().map(|exponent| f64::from(exponent) + 1.0).sum::<f64>() * WALK_STEP * self.add(0.0)
    }

    /// The time for the products of polynomials in a cone.
    fn products(&self, cone: &Cone, earlier: &[Signed], facts: &Context) -> Result<Cost, Fault> {
        let within = |part: &Cone| self.products(part, earlier, facts);
        let poly = |part: &Cone| value(part, earlier, facts).map(|(poly, _)| poly);
        let product = |a: &SparsePoly, b: &SparsePoly| self.sparse_product(a, b);
        Ok(match cone {
            Cone::Expand(term) if self.packs => self.expanding(term)?,
            Cone::Use(index) if self.packs => self.expanding_fact(&facts[*index])?,
            Cone::Constant(_) | Cone::Expand(_) | Cone::Use(_) | Cone::Linear(..) => 0.0,
            Cone::Sum(parts) => parts.iter().map(within).sum::<Result<_, _>>()?,
            Cone::Times(a, b) => within(a)? + within(b)? + product(&poly(a)?, &poly(b)?),
            Cone::Raise(a, exponent) => {
                let base = poly(a)?;
                // A single term is raised by squaring.
                let count = if base.terms().len() == 1 {
                    exponent.max(&1).ilog2()
                } else {
                    exponent.saturating_sub(1)
                };
                within(a)? + f64::from(count) * product(&base, &base)
            }
        })
    }
}

/// The nodes that a cone takes in a certificate. A packed row is one long number.
fn nodes(cone: &Cone, is_packed: bool) -> f64 {
    let of = |part: &Cone| nodes(part, is_packed);
    let number = |value: &Integer| 1.0 + f64::from(value.significant_bits()) / 16.0;
    match cone {
        Cone::Constant(value) => number(value),
        Cone::Expand(term) => term.size() as f64,
        Cone::Use(_) => 1.0,
        Cone::Linear(_, row) if is_packed => 2.0 + row.len() as f64 / 8.0,
        Cone::Linear(_, row) => row.iter().map(number).sum(),
        Cone::Sum(parts) => parts.iter().map(of).sum(),
        Cone::Times(a, b) => of(a) + of(b),
        Cone::Raise(a, _) => of(a),
    }
}
