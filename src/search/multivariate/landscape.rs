//! A condition in floating point, as a margin that is positive where it holds, and a climb on that margin.
//!
//! Only + − × ÷ and MPFR are used, so the points are the same on every machine.

use std::collections::HashMap;

use rug::Float;
use rug::ops::Pow;

use super::sdp::{add_multiple, dot};
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::work::{recurse, spend};

const NEWTON_STEPS: usize = 24;

enum Step {
    Var(usize),
    Constant(f64),
    Neg(usize),
    Abs(usize),
    Pow(usize, u32),
    Apply(Operator, usize, usize),
    Call(Function, Vec<usize>),
}

/// A straight-line program whose last value is the margin.
#[derive(Default)]
pub struct Landscape {
    steps: Vec<Step>,
    places: HashMap<Term, usize>,
    /// Terms that a climb keeps at zero.
    equations: Vec<Landscape>,
}

/// The lower and the upper end for each variable; they may be infinite.
pub type Region = [(f64, f64)];

impl Landscape {
    pub fn of_term(term: &Term) -> Landscape {
        let mut landscape = Landscape::default();
        landscape.term(term);
        landscape
    }

    pub fn of_facts(facts: &[Condition]) -> Landscape {
        let all = Condition::join(facts.iter().cloned(), Condition::and);
        Landscape::of_term(&all.map_or(1.into(), |all| margin(&all)))
    }

    /// The margin of the other facts, on the set where the equations hold.
    pub fn on_equations(facts: &[Condition]) -> Landscape {
        let gap = |fact: &Condition| match fact {
            Condition::Compare(Order::Eq, a, b) => Some(Landscape::of_term(&(b - a))),
            _ => None,
        };
        let others = Vec::from_iter(facts.iter().filter(|fact| gap(fact).is_none()).cloned());
        Landscape { equations: facts.iter().filter_map(gap).collect(), ..Landscape::of_facts(&others) }
    }

    pub fn is_free(&self) -> bool {
        self.equations.is_empty()
    }

    /// A point of the region near this one where the equations hold, and its height; −∞ if Newton's method
    /// finds none.
    pub fn landing(&self, mut point: Vec<f64>, region: &Region) -> (f64, Vec<f64>) {
        for _ in 0..NEWTON_STEPS {
            point.iter_mut().zip(region).for_each(|(x, (lo, hi))| *x = x.max(*lo).min(*hi));
            let Some(step) = self.newton_step(&point) else { break };
            if step.iter().zip(&point).all(|(change, x)| change.abs() <= 1e-13 * x.abs().max(1e-3)) {
                return (self.height(&point), point);
            }
            point.iter_mut().zip(step).for_each(|(x, change)| *x += change);
        }
        (f64::NEG_INFINITY, point)
    }

    /// The shortest step that solves the linearised equations, by Gram–Schmidt on their gradients.
    fn newton_step(&self, point: &[f64]) -> Option<Vec<f64>> {
        let (mut step, mut normals) = (vec![0.0; point.len()], Vec::<Vec<f64>>::new());
        for equation in &self.equations {
            let value = equation.height(point);
            let slope = |axis: usize| {
                let (mut moved, by) = (point.to_vec(), 1e-8 * point[axis].abs().max(1e-3));
                moved[axis] += by;
                (equation.height(&moved) - value) / by
            };
            let mut gradient = Vec::from_iter((0..point.len()).map(slope));
            let (rest, whole) = (value + dot(&gradient, &step), dot(&gradient, &gradient));
            for normal in &normals {
                let along = dot(&gradient, normal);
                add_multiple(&mut gradient, &-along, normal);
            }
            let length = dot(&gradient, &gradient).sqrt();
            if length * length > 1e-12 * whole {
                gradient.iter_mut().for_each(|entry| *entry /= length);
                add_multiple(&mut step, &(-rest / length), &gradient);
                normals.push(gradient);
            } else if !whole.is_finite() || rest.abs() > 1e-6 * (1.0 + value.abs()) {
                return None;
            }
        }
        Some(step)
    }

    fn term(&mut self, term: &Term) {
        for part in term.subterms() {
            let at = |operand: &Term| self.places[operand];
            self.steps.push(match part.node() {
                Node::Var(index) => Step::Var(*index),
                Node::Int(value) => Step::Constant(value.to_f64()),
                Node::Neg(a) => Step::Neg(at(a)),
                Node::Abs(a) => Step::Abs(at(a)),
                Node::Pow(a, exponent) => Step::Pow(at(a), *exponent),
                Node::Apply(operator, a, b) => Step::Apply(*operator, at(a), at(b)),
                Node::Call(function, arguments) => Step::Call(*function, arguments.iter().map(at).collect()),
            });
            self.places.insert(part.clone(), self.steps.len() - 1);
        }
    }

    /// −∞ where a function is undefined or a number overflows.
    pub fn height(&self, point: &[f64]) -> f64 {
        spend(4 * self.steps.len() as u64 + 64);
        let mut values: Vec<f64> = Vec::with_capacity(self.steps.len());
        for step in &self.steps {
            let value = match *step {
                Step::Var(index) => point[index],
                Step::Constant(value) => value,
                Step::Neg(a) => -values[a],
                Step::Abs(a) => values[a].abs(),
                Step::Pow(a, exponent) => power(values[a], exponent),
                Step::Apply(operator, a, b) => operate(operator, values[a], values[b]),
                Step::Call(function, ref places) => call(function, places.iter().map(|&place| values[place])),
            };
            if !value.is_finite() {
                return f64::NEG_INFINITY;
            }
            values.push(value);
        }
        values[values.len() - 1]
    }

    /// The highest point that a pattern search (Hooke and Jeeves, 1961) reaches with so many steps. It also
    /// tries a random direction, which follows a ridge.
    pub fn climb(
        &self,
        mut point: Vec<f64>,
        region: &Region,
        rounds: usize,
        random: &mut Random,
    ) -> (f64, Vec<f64>) {
        let first = |(x, (lo, hi)): (&f64, &(f64, f64))| ((hi - lo) / 4.0).min(x.abs().max(0.25) / 2.0);
        let mut steps: Vec<f64> = point.iter().zip(region).map(first).collect();
        let (mut height, mut anchor) = self.landing(point.clone(), region);
        let mut try_move = |point: &mut Vec<f64>, by: &dyn Fn(usize) -> f64| {
            let (new, moved) = self.landing((0..point.len()).map(|i| point[i] + by(i)).collect(), region);
            let is_better = new > height;
            if is_better {
                (height, *point) = (new, moved);
            }
            is_better
        };
        for round in 0..rounds {
            for (axis, step) in steps.iter_mut().enumerate() {
                let along = |i: usize| if i == axis { *step } else { 0.0 };
                *step *= if try_move(&mut point, &along) {
                    1.5
                } else if try_move(&mut point, &|i| -along(i)) {
                    -1.5
                } else {
                    0.5
                };
            }
            let jump: Vec<f64> = steps.iter().map(|step| step * 8.0 * (random.unit() - 0.5)).collect();
            if try_move(&mut point, &|i| jump[i]) || try_move(&mut point, &|i| -jump[i]) {
                steps.iter_mut().for_each(|step| *step *= 3.0);
            }
            let drift: Vec<f64> = point.iter().zip(&anchor).map(|(now, before)| now - before).collect();
            if !try_move(&mut point, &|i| drift[i]) && round % 2 == 1 {
                anchor.clone_from(&point);
            }
            if steps.iter().zip(&point).all(|(step, x)| step.abs() <= 1e-13 * x.abs()) {
                break;
            }
        }
        (height, point)
    }
}

fn margin(condition: &Condition) -> Term {
    recurse(|| match condition {
        Condition::Compare(Order::Lt | Order::Le, a, b) => b - a,
        Condition::Compare(Order::Eq, a, b) => -(b - a).abs(),
        Condition::Compare(Order::Ne, a, b) => (b - a).abs(),
        Condition::And(pair) => {
            Term::apply(Operator::Min, margin(&pair.parts()[0]), margin(&pair.parts()[1]))
        }
        Condition::Or(pair) => Term::apply(Operator::Max, margin(&pair.parts()[0]), margin(&pair.parts()[1])),
    })
}

fn power(base: f64, exponent: u32) -> f64 {
    let half = if exponent < 2 { 1.0 } else { power(base, exponent / 2) };
    if exponent % 2 == 1 { half * half * base } else { half * half }
}

fn operate(operator: Operator, a: f64, b: f64) -> f64 {
    match operator {
        Operator::Add => a + b,
        Operator::Sub => a - b,
        Operator::Mul => a * b,
        Operator::Div if b == 0.0 => 0.0,
        Operator::Div => a / b,
        Operator::Min => a.min(b),
        Operator::Max => a.max(b),
    }
}

fn call(function: Function, mut arguments: impl Iterator<Item = f64>) -> f64 {
    spend(2000);
    let mut next = || Float::with_val(53, arguments.next().unwrap_or(0.0));
    let value = match function {
        Function::Pi => return std::f64::consts::PI,
        Function::Sqrt => next().sqrt(),
        Function::Exp => next().exp(),
        Function::Log => next().ln(),
        Function::Sin => next().sin(),
        Function::Cos => next().cos(),
        Function::Tan => next().tan(),
        Function::Atan => next().atan(),
        Function::Asin => next().asin(),
        Function::Acos => next().acos(),
        Function::Sinh => next().sinh(),
        Function::Cosh => next().cosh(),
        Function::Tanh => next().tanh(),
        Function::RealPow => match (next(), next()) {
            (base, exponent) if base > 0 => base.pow(exponent),
            _ => return f64::NAN,
        },
    };
    value.to_f64()
}

/// A fixed sequence of numbers that look random: Knuth's linear congruential generator.
#[derive(Default)]
pub struct Random(u64);

impl Random {
    /// In [0, 1).
    pub fn unit(&mut self) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 11) as f64 / (1u64 << 53) as f64
    }

    /// A point of the region, often on its boundary; where it is unbounded, of about this size.
    pub fn point(&mut self, region: &Region, size: f64) -> Vec<f64> {
        let coordinate = |&(lo, hi): &(f64, f64)| match (lo.is_finite(), hi.is_finite()) {
            (true, true) => lo + (hi - lo) * (1.5 * self.unit() - 0.25).clamp(0.0, 1.0),
            (true, false) => lo + size * self.unit(),
            (false, true) => hi - size * self.unit(),
            (false, false) => size * (2.0 * self.unit() - 1.0),
        };
        region.iter().map(coordinate).collect()
    }
}
