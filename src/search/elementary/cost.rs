//! The time that a prover takes for a leaf of models, and for reading rules.

use super::Attempt;
use crate::algebra::{IntPoly, Model};
use crate::certificate::{Cone, Fit, ModelStep, Rule};
use crate::check::Fault;
use crate::check::models::Table;
use crate::goal::{Node, Operator, Term};
use crate::search::cost::{Cost, Prices};

/// What reading and applying a rule costs, in nodes, apart from its terms.
const RULE_NODES: f64 = 4.0;

fn poly(fit: &Fit) -> IntPoly {
    IntPoly::new(fit.coeffs.clone())
}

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
    let fits: Cost = step.fits().into_iter().map(|fit| prices.literal(&poly(fit))).sum();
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

/// Of a leaf without its covers: its steps, which the table has taken, and the products in the term.
pub fn leaf(mut table: Table, steps: &[ModelStep], term: &Term, prices: &Prices) -> Result<Cost, Fault> {
    let product = |a: &Model, b: &Model| prices.product(&a.poly, &b.poly) + prices.multiply(0.0, 0.0) * 8.0;
    let mut total = 3.0 * RULE_NODES * prices.node;
    for part in term.subterms() {
        match part.node() {
            Node::Apply(Operator::Mul, a, b) => total += product(&table.model(a)?, &table.model(b)?),
            Node::Apply(Operator::Div, a, b) => total += product(&table.model(a)?, &table.model(&(1 / b))?),
            Node::Pow(base, exponent @ 2..) => {
                let base = table.model(base)?;
                let mut power = base.clone();
                for bit in (0..exponent.ilog2()).rev() {
                    total += product(&power, &power);
                    power = table.precision.mul(&power, &power)?;
                    if exponent >> bit & 1 == 1 {
                        total += product(&base, &power);
                        power = table.precision.mul(&base, &power)?;
                    }
                }
            }
            _ => {}
        }
        table.enter(&ModelStep::Share(part.clone()))?;
    }
    for step in steps {
        total += reading_step(step, prices);
        let (Some(argument), fits) = (step.argument(), step.fits()) else { continue };
        let (argument, fits) = (table.model(argument)?.poly, fits.into_iter().map(poly).collect::<Vec<_>>());
        // A residual multiplies each fit by the argument. For `log` and `atan`, the first fit is one too.
        let is_inverse =
            matches!(step, ModelStep::Logarithm(..) | ModelStep::Arctangent(..) | ModelStep::SquareRoot(..));
        for fit in &fits {
            total += prices.product(fit, &argument)
                + prices.product(fit, if is_inverse { &fits[0] } else { &argument });
        }
    }
    Ok(total)
}
