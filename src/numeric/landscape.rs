//! A condition in floating point, as a margin that is positive where it holds, and a climb on that margin.

use super::double::Doubles;
use super::places::{Random, Region};
use super::tape::Tape;
use crate::goal::{Condition, Operator, Order, Term};
use crate::linear::{add_multiple, dot};
use crate::work::{recurse, spend};

/// Newton's method doubles its digits near a regular point, and gains about one bit a step near a singular one.
const NEWTON_STEPS: usize = 24;

/// A step below this share of a coordinate is lost in the rounding of doubles.
const RESOLUTION: f64 = 1e-13;

/// A difference quotient steps by the square root of the precision, where its two errors balance.
const DIFFERENCE_STEP: f64 = 1e-8;

/// Steps at a smaller coordinate are measured against this size.
const LEAST_SIZE: f64 = 1e-3;

/// A gradient with a smaller share outside the span of the earlier ones depends on them, to the accuracy of a
/// difference quotient.
const INDEPENDENCE: f64 = 1e-6;

/// No term of a goal rises so steeply that it would gain by leaving the facts.
const PENALTY: i32 = 1 << 30;

pub struct Landscape {
    margin: Tape,
    /// The terms that a climb keeps at zero.
    equations: Vec<Landscape>,
}

impl Landscape {
    pub fn of_term(term: &Term) -> Landscape {
        Landscape { margin: Tape::new(term), equations: Vec::new() }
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

    /// A term on the set where the equations hold. Where another fact fails, it falls steeply.
    pub fn penalised(term: &Term, facts: &[Condition]) -> Landscape {
        let others = facts.iter().filter(|fact| !matches!(fact, Condition::Compare(Order::Eq, ..)));
        let shortfall =
            others.map(margin).fold(Term::from(0), |least, margin| Term::apply(Operator::Min, least, margin));
        Landscape { margin: Tape::new(&(term + shortfall * PENALTY)), ..Landscape::on_equations(facts) }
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
            if step.iter().zip(&point).all(|(change, x)| change.abs() <= RESOLUTION * x.abs().max(LEAST_SIZE))
            {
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
                let (mut moved, by) = (point.to_vec(), DIFFERENCE_STEP * point[axis].abs().max(LEAST_SIZE));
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
            if length > INDEPENDENCE * whole.sqrt() {
                gradient.iter_mut().for_each(|entry| *entry /= length);
                add_multiple(&mut step, &(-rest / length), &gradient);
                normals.push(gradient);
            } else if !whole.is_finite() || rest.abs() > INDEPENDENCE * (1.0 + value.abs()) {
                return None;
            }
        }
        Some(step)
    }

    /// The margin at the point, or −∞ where a function is undefined or a number overflows.
    pub fn height(&self, point: &[f64]) -> f64 {
        spend(4 * self.margin.steps() as u64 + 64);
        self.margin.run(&mut Doubles(point)).unwrap_or(f64::NEG_INFINITY)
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
            if steps.iter().zip(&point).all(|(step, x)| step.abs() <= RESOLUTION * x.abs()) {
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
