//! The time that a prover takes for the identities of a script.

use super::Search;
use crate::algebra::SparsePoly;
use crate::certificate::{Cone, Rule};
use crate::check::rules::run;
use crate::check::sparse_identity::{Signed, value};
use crate::reduce::Context;
use crate::search::cost::{Cost, Prices};

impl Search<'_> {
    pub(super) fn cost(&self, context: &Context, rules: &[Rule]) -> Cost {
        let mut total = 0.0;
        let replayed = run(rules, context.clone(), &mut |rule, case| {
            total += 10.0 * self.prices.node;
            let (Rule::SparseIdentity(steps), mut earlier) = (rule, Vec::new()) else { return };
            for step in steps {
                total += cone_cost(step, &earlier, case, self.prices);
                earlier.extend(value(step, &earlier, case));
            }
        });
        if replayed.is_ok() { total } else { Cost::INFINITY }
    }
}

fn cone_cost(cone: &Cone, earlier: &[Signed], context: &Context, prices: &Prices) -> Cost {
    let cost = |part: &Cone| cone_cost(part, earlier, context, prices);
    let poly = |part: &Cone| value(part, earlier, context).map(|(poly, _)| poly).unwrap_or_default();
    let product = |a: &SparsePoly, b: &SparsePoly| {
        (a.terms().len() * b.terms().len()) as f64 * prices.multiply(a.max_bits() as f64, b.max_bits() as f64)
    };
    let number = |bits: u32| prices.node * (1.0 + f64::from(bits) / 16.0);
    match cone {
        Cone::Constant(c) => number(c.significant_bits()),
        Cone::Expand(term) => term.size() as f64 * prices.node,
        Cone::Use(_) => prices.node,
        Cone::Linear(_, row) => row.iter().map(|c| number(c.significant_bits())).sum(),
        Cone::Sum(parts) => parts.iter().map(cost).sum(),
        Cone::Times(a, b) => cost(a) + cost(b) + product(&poly(a), &poly(b)),
        Cone::Raise(a, exponent) => {
            cost(a) + f64::from(exponent.saturating_sub(1)) * product(&poly(a), &poly(a))
        }
    }
}
