//! The price of an identity that is checked by Kronecker substitution: see `lean/Posicert/Kernel/Circuit.lean`.

use std::collections::{BTreeMap, HashMap};

use rug::Integer;

use super::{Price, Prices};
use crate::certificate::Cone;
use crate::goal::{Node, Operator, Term};
use crate::reduce::Context;
use crate::work::recurse;

/// The steps of the kernel that build one operation with its signs and its denominator, and that walk it once.
const BUILDING: f64 = 3.0;
const WALKING: f64 = 0.6;

/// The nanoseconds that each bit of a result takes.
const BIT: f64 = 0.2;

/// With more variables the numbers are too long to be worth an estimate.
const MOST_VARIABLES: usize = 12;

/// One walk over the identity. It gives the bits of each value, with the size of each constant in its place.
struct Pass<'a> {
    facts: &'a Context,
    /// The bits of each variable. One that is met for the first time stands for 1.
    point: &'a mut BTreeMap<usize, f64>,
    /// The kernel computes each term once.
    known: HashMap<&'a Term, f64>,
    operations: f64,
    bits: f64,
}

impl<'a> Pass<'a> {
    fn note(&mut self, bits: f64) -> f64 {
        (self.operations, self.bits) = (self.operations + 1.0, self.bits + bits);
        bits
    }

    fn add(&mut self, a: f64, b: f64) -> f64 {
        self.note(a.max(b) + (-(a - b).abs()).exp2().ln_1p() / 2f64.ln())
    }

    fn sum(&mut self, parts: Vec<f64>) -> f64 {
        parts.into_iter().reduce(|a, b| self.add(a, b)).unwrap_or(0.0)
    }

    fn term(&mut self, term: &'a Term) -> f64 {
        if let Some(&bits) = self.known.get(term) {
            return bits;
        }
        let operands = Vec::from_iter(term.node().operands().map(|operand| recurse(|| self.term(operand))));
        let bits = match term.node() {
            Node::Var(index) => *self.point.entry(*index).or_default(),
            Node::Int(value) => length(value),
            Node::Pow(_, exponent) => self.note(operands[0] * f64::from(*exponent)),
            Node::Apply(Operator::Add | Operator::Sub, ..) => self.sum(operands),
            _ => self.note(operands.iter().sum()),
        };
        self.known.insert(term, bits);
        bits
    }

    fn cone(&mut self, cone: &'a Cone, earlier: &[f64]) -> f64 {
        let mut of = |part| recurse(|| self.cone(part, earlier));
        let parts = match cone {
            Cone::Constant(value) => vec![length(value)],
            Cone::Expand(term) => vec![self.term(term)],
            Cone::Use(index) => {
                let sides = self.facts.get(*index).into_iter().flat_map(|fact| fact.terms());
                sides.map(|side| self.term(side)).collect()
            }
            Cone::Linear(first, weights) => {
                let used = weights.iter().zip(earlier.iter().skip(*first)).filter(|(c, _)| !c.is_zero());
                used.map(|(c, step)| self.note(length(c) + step)).collect()
            }
            Cone::Sum(parts) => parts.iter().map(of).collect(),
            Cone::Times(a, b) => {
                let bits = of(a) + of(b);
                vec![self.note(bits)]
            }
            Cone::Raise(a, exponent) => {
                let bits = of(a) * f64::from(*exponent);
                vec![self.note(bits)]
            }
        };
        self.sum(parts)
    }
}

fn length(value: &Integer) -> f64 {
    f64::from(value.significant_bits().max(1)) - 0.5
}

impl Prices {
    /// The variables of the identity, with the outermost first, and the price of its arithmetic.
    pub(super) fn circuit(&self, steps: &[Cone], facts: &Context) -> Option<(Vec<usize>, Price)> {
        let (mut point, mut total) = (BTreeMap::new(), Price::default());
        for done in 0.. {
            let mut pass =
                Pass { facts, point: &mut point, known: HashMap::new(), operations: 0.0, bits: 0.0 };
            let mut values = Vec::new();
            for step in steps {
                values.push(pass.cone(step, &values));
            }
            let each = if done == 0 { BUILDING + 2.0 * WALKING } else { WALKING };
            total = total + self.steps(pass.operations * each * self.add(0.0));
            total = total + Price { time: pass.bits * BIT, memory: pass.bits / 8.0 };
            if point.len() > MOST_VARIABLES {
                return None;
            }
            let Some(next) = point.values_mut().nth(done) else { break };
            *next = values.last()? + 2.0;
        }
        Some((point.into_keys().rev().collect(), total))
    }
}
