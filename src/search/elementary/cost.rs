//! The time that a prover takes for a leaf of models, and for reading rules.

use super::Attempt;
use crate::algebra::IntPoly;
use crate::certificate::{Cone, ModelStep, Rule};
use crate::goal::Term;
use crate::price::{Cost, Prices};

/// What reading and applying a rule costs, in nodes, apart from its terms.
const RULE_NODES: f64 = 4.0;

/// Of reading the rules. Running them takes about as long again.
pub fn reading(rules: &[Rule], prices: &Prices) -> Cost {
    let size = |terms: &[Term]| terms.iter().map(Term::size).sum::<u64>();
    let of = |rule: &Rule| match rule {
        Rule::Cases(condition) => condition.size() as f64 * prices.node,
        Rule::Generalize(terms) | Rule::Law(_, terms) => size(terms) as f64 * prices.node,
        Rule::Models(leaf) => leaf.steps.iter().map(|step| reading_step(step, prices)).sum(),
        Rule::SparseIdentity(steps) => steps.iter().map(cone_size).sum::<u64>() as f64 * prices.node,
        _ => 0.0,
    };
    rules.iter().map(|rule| of(rule) + RULE_NODES * prices.node).sum()
}

fn cone_size(cone: &Cone) -> u64 {
    1 + match cone {
        Cone::Expand(term) => term.size(),
        Cone::Sum(parts) => parts.iter().map(cone_size).sum(),
        Cone::Times(a, b) => cone_size(a) + cone_size(b),
        Cone::Raise(a, _) => cone_size(a),
        Cone::Constant(_) | Cone::Use(_) | Cone::Linear(..) => 0,
    }
}

fn reading_step(step: &ModelStep, prices: &Prices) -> Cost {
    let fits: Cost =
        step.fits().into_iter().map(|fit| prices.literal(&IntPoly::new(fit.coeffs.clone()))).sum();
    fits + step.argument().map_or(1, Term::size) as f64 * prices.node
}

/// The attempt that succeeds, and is quicker to read. If neither does, the first.
pub fn lighter(first: Attempt, second: Attempt, prices: &Prices) -> Attempt {
    match (first, second) {
        (Ok(a), Ok(b)) if reading(&b, prices) < reading(&a, prices) => Ok(b),
        (Err(_), Ok(b)) => Ok(b),
        (first, _) => first,
    }
}
