//! The price of a leaf of models.

use rug::Rational;

use super::operations::literal_nodes;
use super::{Price, Prices, RULE_NODES};
use crate::algebra::{IntPoly, Interval, Model};
use crate::certificate::{Fit, ModelStep, Models};
use crate::check::Fault;
use crate::check::models::{Table, reach};
use crate::goal::{Node, Operator, Term};
use crate::reduce::{Context, sparse};

fn poly(fit: &Fit) -> IntPoly {
    IntPoly::new(fit.coeffs.clone())
}

impl Prices {
    pub(super) fn models(&self, leaf: &Models, facts: &Context) -> Result<Price, Fault> {
        let mut table = Table::new(leaf.precision, leaf.piece.as_ref())?;
        leaf.steps.iter().try_for_each(|step| table.enter(step))?;
        let interval = match &leaf.piece {
            Some(piece) => reach(piece, sparse::range(&facts[0], &facts[1], 0)?)?,
            None => Interval::between(Rational::new(), Rational::new()),
        };
        let (_, left, right) = facts[leaf.fact].comparison().ok_or(Fault::NoModel)?;
        let margins = table.margins(left, right, leaf.covers.len() == 2)?;
        let covers = margins.iter().zip(&leaf.covers);
        let covers: Price = covers.map(|(margin, cover)| self.cover(cover, &margin.lower(), &interval)).sum();
        Ok(covers + self.model_steps(table, &leaf.steps, &(left - right))?)
    }

    /// The price of a leaf without its covers: its steps, which the table has taken, and the products in the term.
    pub fn model_steps(&self, mut table: Table, steps: &[ModelStep], term: &Term) -> Result<Price, Fault> {
        let product = |a: &Model, b: &Model| self.product(&a.poly, &b.poly) + self.multiply(0.0, 0.0) * 8.0;
        let (mut total, mut nodes) = (0.0, 3.0 * RULE_NODES);
        for part in term.subterms() {
            match part.node() {
                Node::Apply(Operator::Mul, a, b) => total += product(&table.model(a)?, &table.model(b)?),
                Node::Apply(Operator::Div, a, b) => {
                    total += product(&table.model(a)?, &table.model(&(1 / b))?)
                }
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
                Node::Var(_)
                | Node::Int(_)
                | Node::Neg(_)
                | Node::Abs(_)
                | Node::Pow(..)
                | Node::Apply(..)
                | Node::Call(..) => {}
            }
            table.enter(&ModelStep::Share(part.clone()))?;
        }
        for step in steps {
            nodes += step.fits().into_iter().map(|fit| literal_nodes(&poly(fit))).sum::<f64>();
            nodes += step.argument().map_or(1, Term::size) as f64;
            let (Some(argument), fits) = (step.argument(), step.fits()) else { continue };
            let (argument, fits) =
                (table.model(argument)?.poly, fits.into_iter().map(poly).collect::<Vec<_>>());
            // A residual multiplies each fit by the argument. For `log` and `atan`, the first fit is one too.
            let is_inverse = matches!(
                step,
                ModelStep::Logarithm(..) | ModelStep::Arctangent(..) | ModelStep::SquareRoot(..)
            );
            for fit in &fits {
                total += self.product(fit, &argument)
                    + self.product(fit, if is_inverse { &fits[0] } else { &argument });
            }
        }
        Ok(self.steps(total) + self.data(nodes))
    }
}
