//! The leaf of models: each subterm gets a model on one piece, and a cover shows that a fact fails there.

pub(crate) mod functions;

use std::collections::HashMap;

use rug::Rational;

use self::functions::{Precision, exact};
use super::rejection::lookup;
use super::{Fault, cover};
use crate::algebra::{Interval, Model};
use crate::certificate::{Fit, ModelStep, Models};
use crate::goal::{Function, Node, Operator, Order, Term};
use crate::reduce::guard::Held;
use crate::reduce::{Context, sparse};
use crate::work::recurse;

pub fn check(context: &Context, leaf: &Models) -> Result<(), Fault> {
    let mut table = Table::new(leaf.precision, leaf.piece.as_ref())?;
    let interval = match &leaf.piece {
        Some(piece) => {
            reach(piece, sparse::range(lookup(context, "fact", 0)?, lookup(context, "fact", 1)?, 0)?)?
        }
        None => Interval::between(Rational::new(), Rational::new()),
    };
    leaf.steps.iter().try_for_each(|step| table.enter(step))?;
    let comparison =
        lookup(context, "fact", leaf.fact)?.comparison().filter(|(order, ..)| *order != Order::Ne);
    let (_, left, right) = comparison.ok_or(Fault::Shape(leaf.fact, "an inequality or an equation"))?;
    let margins = table.margins(left, right, leaf.covers.len() == 2)?;
    if margins.len() != leaf.covers.len() {
        return Err(Fault::Shape(leaf.fact, "one that so many covers refute"));
    }
    margins
        .iter()
        .zip(&leaf.covers)
        .try_for_each(|(margin, proof)| cover::check(&margin.lower(), &interval, proof))
}

/// The values of t at which the piece is within the range. None may be beyond ±1.
pub fn reach(piece: &Fit, (lo, hi): (Rational, Rational)) -> Result<Interval, Fault> {
    let uncovered = || Fault::Uncovered(format!("[{lo}, {hi}]"));
    let [center, radius] = &piece.coeffs[..] else { return Err(uncovered()) };
    let place = |x: &Rational| (Rational::from(x >> piece.exponent) - center) / radius;
    let ends = (*radius > 0).then(|| (place(&lo), place(&hi))).filter(|(from, to)| *from >= -1 && *to <= 1);
    ends.map(|(from, to)| Interval::between(from, to)).ok_or_else(uncovered)
}

/// Terms with their models. A later entry hides an earlier one.
#[derive(Clone)]
pub struct Table {
    pub precision: Precision,
    entries: HashMap<Term, Model>,
    held: Held,
}

impl Table {
    pub fn new(precision: u32, piece: Option<&Fit>) -> Result<Table, Fault> {
        let mut table =
            Table { precision: Precision::new(precision)?, entries: HashMap::new(), held: Held::default() };
        piece.into_iter().try_for_each(|piece| table.insert(Term::var(0), exact(piece)?))?;
        Ok(table)
    }

    fn insert(&mut self, term: Term, model: Model) -> Result<(), Fault> {
        self.held = self.held.and_poly(&model.poly)?;
        self.entries.insert(term, model);
        Ok(())
    }

    pub fn enter(&mut self, step: &ModelStep) -> Result<(), Fault> {
        use Function::*;
        let bits = self.precision;
        let (term, model) = match step {
            ModelStep::Share(u) => (u.clone(), self.model(u)?),
            ModelStep::Inverse(u, fit) => (1 / u, bits.inverse(&self.model(u)?, &exact(fit)?)?),
            ModelStep::SquareRoot(u, fit) => (Sqrt.of(u), bits.square_root(&self.model(u)?, &exact(fit)?)?),
            ModelStep::Exponential(u, fits) => (Exp.of(u), bits.exponential(&self.model(u)?, fits)?),
            ModelStep::Logarithm(u, fit, fits) => {
                (Log.of(u), bits.logarithm(&self.model(u)?, &exact(fit)?, fits)?)
            }
            ModelStep::Rotation(u, fits) => {
                let [cos, sin] = bits.rotation(&self.model(u)?, fits)?;
                self.insert(Cos.of(u), cos)?;
                (Sin.of(u), sin)
            }
            ModelStep::Arctangent(u, fit, fits) => {
                (Atan.of(u), bits.arctangent(&self.model(u)?, &exact(fit)?, fits)?)
            }
            ModelStep::Circle => (Term::pi(), self.model(&Atan.of(1))?.shift(2)),
        };
        self.insert(term, model)
    }

    /// The model of `left − right`. If `right` is `abs(e)` and `opens_abs`, those of `left − e` and `left + e`.
    pub fn margins(&self, left: &Term, right: &Term, opens_abs: bool) -> Result<Vec<Model>, Fault> {
        let (left, bits) = (self.model(left)?, self.precision);
        match right.node() {
            Node::Abs(inner) if opens_abs => {
                self.model(inner).map(|e| vec![bits.sub(&left, &e), bits.add(&left, &e)])
            }
            _ => Ok(vec![bits.sub(&left, &self.model(right)?)]),
        }
    }

    /// The entry for the term if there is one, else a model from those of its operands.
    pub fn model(&self, term: &Term) -> Result<Model, Fault> {
        if let Some(model) = self.entries.get(term) {
            return Ok(model.clone());
        }
        let bits = self.precision;
        recurse(|| match term.node() {
            Node::Int(value) => Ok(bits.integer(value)),
            Node::Neg(a) => Ok(self.model(a)?.neg()),
            Node::Abs(a) => {
                let inner = self.model(a)?;
                Ok([inner.clone(), inner.neg()]
                    .into_iter()
                    .find(|side| side.floor().is_some())
                    .unwrap_or_else(|| inner.ball()))
            }
            Node::Pow(a, exponent) => bits.pow(&self.model(a)?, *exponent),
            Node::Apply(Operator::Add, a, b) => Ok(bits.add(&self.model(a)?, &self.model(b)?)),
            Node::Apply(Operator::Sub, a, b) => Ok(bits.sub(&self.model(a)?, &self.model(b)?)),
            Node::Apply(Operator::Mul, a, b) => bits.mul(&self.model(a)?, &self.model(b)?),
            Node::Apply(Operator::Div, a, b) => {
                let guessed = || self.model(b).and_then(|b| bits.inverse(&b, &bits.guess_inverse(&b)));
                bits.mul(&self.model(a)?, &self.entries.get(&(1 / b)).cloned().map_or_else(guessed, Ok)?)
            }
            Node::Var(_) | Node::Call(..) | Node::Apply(Operator::Min | Operator::Max, ..) => {
                Err(Fault::NoModel)
            }
        })
    }
}
