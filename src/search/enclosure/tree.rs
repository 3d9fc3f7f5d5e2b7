//! Bisects a box until a test fails on each part.

use std::rc::Rc;

use super::program::{Program, Step, Test};
use super::tables::{Choice, Piece, Table};
use crate::algebra::{Basis, Enclosing, Enclosure};
use crate::certificate::{Entry, Rule};
use crate::check::enclosures::{Values, halved};
use crate::goal::{Condition, Order, Term};
use crate::search::tuning::{
    DEPTH_PER_VARIABLE, ENCLOSURE_MONOMIALS, ENCLOSURE_ORDERS, ENCLOSURE_PAIRS, ENCLOSURE_PRECISIONS,
    IDLE_CUTS, LEAST_GAIN, ORDER_GAIN, SHARED_STEPS, SINGLE_STEPS, UNCLEAR_CUTS,
};

/// A node of the tree. A leaf has its test, its order, and a piece for each call.
pub enum Node {
    Halves(usize),
    Fails(usize, u32, Vec<Rc<Piece>>),
}

pub enum Halt {
    /// Rounding errors hide the margin, and would not with so many bits.
    Precision(u32),
    Stuck,
}

/// Proves the lemma of a piece, given its case.
pub type Prove<'a> = &'a mut dyn FnMut(Condition) -> Option<Vec<Rule>>;

/// What one test gave on one part.
#[derive(Default)]
struct Trial {
    fails: bool,
    /// The gap that is in the way, if it has an enclosure.
    gap: Option<Enclosure>,
    pieces: Vec<Rc<Piece>>,
}

impl Trial {
    /// The binary logarithm of the error.
    fn error(&self) -> f64 {
        if self.fails {
            f64::NEG_INFINITY
        } else {
            self.gap.as_ref().map_or(f64::INFINITY, Enclosure::error_bits)
        }
    }
}

/// A part that waits for its turn.
#[derive(Clone)]
struct Part {
    ranges: Vec<Enclosure>,
    /// The bisections of each variable that led to it.
    cuts: Vec<usize>,
    /// The error on the part that it is a half of.
    error: f64,
    /// The parts in a row, down to that one, at whose centres no test failed.
    unclear: usize,
    /// Those whose error was no less than that of the part before.
    idle: usize,
}

/// The search goes on from here when it gets more work.
pub struct Tree {
    program: Rc<Program>,
    pub precision: u32,
    bases: Vec<Basis>,
    constants: Vec<Enclosure>,
    /// The constants with fewer bits, for the tests at a point.
    rough_constants: Vec<Enclosure>,
    tables: Vec<Table>,
    may_bisect: bool,
    /// In prefix order.
    pub nodes: Vec<Node>,
    open: Vec<Part>,
}

fn spare_bits(variables: usize) -> u32 {
    4 + Basis::size(variables, 2).map_or(0, |size| size.max(1).ilog2())
}

fn constants(entries: &[Entry], basis: &Basis, precision: u32) -> Option<Vec<Enclosure>> {
    Values::of_intervals(Enclosing { basis, precision }).run(entries, &[]).ok()
}

/// The values of a test's steps. `call` gives that of a function.
fn run(
    test: &Test,
    start: Values,
    mut call: impl FnMut(Values, usize, &Term) -> Option<Enclosure>,
) -> Option<Vec<Enclosure>> {
    let mut others = start.others.to_vec();
    for step in &test.steps {
        let values = Values { others: &others, ..start };
        others.push(match step {
            Step::Computed(term) => values.of(term).ok()?,
            Step::Radical { radicand, .. } => values.root(radicand).ok()?,
            Step::Tabled { argument, shape, .. } => call(values, *shape, argument)?,
        });
    }
    Some(others)
}

impl Tree {
    pub fn new(
        program: Rc<Program>,
        ranges: Vec<Enclosure>,
        precision: u32,
        may_bisect: bool,
    ) -> Option<Tree> {
        let variables = ranges.len();
        let is_small = |order: &u32| {
            let fits = |variables, most| Basis::size(variables, *order).is_some_and(|size| size <= most);
            *order <= 1 || fits(variables, ENCLOSURE_MONOMIALS) && fits(2 * variables, ENCLOSURE_PAIRS)
        };
        let orders =
            ENCLOSURE_ORDERS.into_iter().filter(is_small).take(if may_bisect { usize::MAX } else { 1 });
        let (bases, entries) = (
            Vec::from_iter(orders.map(|order| Basis::new(variables, order))),
            program.constant_entries(precision)?,
        );
        Some(Tree {
            precision,
            constants: constants(&entries, &bases[0], precision)?,
            rough_constants: constants(
                &entries,
                &bases[0],
                precision - spare_bits(variables).min(precision / 2),
            )?,
            bases,
            tables: program
                .shapes
                .iter()
                .map(|shape| {
                    Table::new(shape, precision, if may_bisect { SHARED_STEPS } else { SINGLE_STEPS })
                })
                .collect(),
            may_bisect,
            program,
            nodes: Vec::new(),
            open: vec![Part { ranges, cuts: vec![0; variables], error: f64::INFINITY, unclear: 0, idle: 0 }],
        })
    }

    /// Takes the open parts in turn. Each changes the tree only once it is done, so the work may end at any time.
    pub fn grow(&mut self, prove: Prove) -> Result<(), Halt> {
        while let Some(part) = self.open.last().cloned() {
            let (node, next) = self.node(part, prove)?;
            let halves = if let Node::Halves(index) = node {
                [true, false].map(|is_upper| halved(&next.ranges, index, is_upper)).into()
            } else {
                Vec::new()
            };
            self.open.pop();
            self.open.extend(halves.into_iter().map(|ranges| Part { ranges, ..next.clone() }));
            self.nodes.push(node);
        }
        Ok(())
    }

    /// The tests that fail at the centre with a few bits less than these, by the true values of the functions.
    fn failing_at_centre(&self, ranges: &[Enclosure], constants: &[Enclosure], precision: u32) -> Vec<usize> {
        let (centre, precision) = (
            Vec::from_iter(ranges.iter().map(|range| range.inner(0))),
            precision - spare_bits(ranges.len()).min(precision / 2),
        );
        let start = Values {
            constants,
            others: &centre,
            ..Values::of_intervals(Enclosing { basis: &self.bases[0], precision })
        };
        let fails = |test: &Test| {
            let ideal = |values: Values, shape: usize, argument: &_| {
                self.tables[shape].ideal(&values.of(argument).ok()?, precision)
            };
            run(test, start, ideal)
                .is_some_and(|others| Values { others: &others, ..start }.refute(&test.fact))
        };
        (0..self.program.tests.len()).filter(|&index| fails(&self.program.tests[index])).collect()
    }

    fn trial(&mut self, test: usize, level: usize, ranges: &[Enclosure], choice: Choice) -> Trial {
        let (test, mut pieces) = (&self.program.tests[test], Vec::new());
        let [intervals, arithmetic] =
            [0, level].map(|level| Enclosing { basis: &self.bases[level], precision: self.precision });
        let start = Values {
            arithmetic,
            intervals,
            constants: &self.constants,
            others: &arithmetic.variables(ranges),
        };
        let tabled = |values: Values, shape: usize, argument: &_| {
            let piece =
                self.tables[shape].piece(&values.of(argument).ok()?, arithmetic.basis.order(), choice)?;
            let value = values.estimated(&piece.estimate(argument)).ok();
            pieces.push(piece);
            value
        };
        let Some(others) = run(test, start, tabled) else { return Trial::default() };
        let values = Values { others: &others, ..start };
        let fails = values.refute(&test.fact);
        Trial { fails, gap: (!fails).then(|| obstacle(&test.fact, values)).flatten(), pieces }
    }

    /// The pieces of a trial that succeeds, all proved. It takes a new one only if it must.
    fn proved(
        &mut self,
        test: usize,
        level: usize,
        ranges: &[Enclosure],
        trial: &Trial,
        prove: Prove,
    ) -> Option<Vec<Rc<Piece>>> {
        if trial.pieces.iter().any(|piece| piece.proof.get().is_none()) {
            let thrifty = self.trial(test, level, ranges, Choice::Proved);
            if thrifty.fails {
                return Some(thrifty.pieces);
            }
        }
        let shapes = self.program.tests[test].steps.iter().filter_map(Step::shape);
        let mut is_proved = |(piece, shape): (&Rc<Piece>, usize)| {
            piece.proof.get_or_init(|| prove(piece.denial(self.tables[shape].shape()))).is_some()
        };
        trial.pieces.iter().zip(shapes).all(&mut is_proved).then(|| trial.pieces.clone())
    }

    /// The node for a part, and what its halves inherit.
    fn node(&mut self, mut part: Part, prove: Prove) -> Result<(Node, Part), Halt> {
        let tests = self.failing_at_centre(&part.ranges, &self.rough_constants, self.precision);
        let mut best = (0, Trial::default());
        for &test in &tests {
            let mut last = f64::INFINITY;
            best = (0, Trial::default());
            for level in 0..self.bases.len() {
                let trial = self.trial(test, level, &part.ranges, Choice::Any);
                if let Some(pieces) =
                    trial.fails.then(|| self.proved(test, level, &part.ranges, &trial, prove)).flatten()
                {
                    return Ok((Node::Fails(test, self.bases[level].order() as u32, pieces), part));
                }
                let error = trial.error();
                if error < best.1.error() && error.is_finite() {
                    best = (level, trial);
                }
                let gains = error < std::mem::replace(&mut last, error) - ORDER_GAIN;
                if level >= 2 && !gains {
                    break;
                }
            }
        }
        let index = match tests.last() {
            Some(&test) => self.direction(test, &part, &best),
            None => self.unclear(&part)?,
        };
        let limit = DEPTH_PER_VARIABLE + self.precision as usize / 2;
        let index = index.filter(|&index| self.may_bisect && part.cuts[index] < limit).ok_or(Halt::Stuck)?;
        let is_idle = best.1.error().is_finite() && best.1.error() > part.error - LEAST_GAIN;
        part.idle = if is_idle { part.idle + 1 } else { 0 };
        if let Some(&test) = tests.last().filter(|_| part.idle > IDLE_CUTS * part.cuts.len()) {
            // Rounding is to blame only if more bits take something off the error.
            let bits =
                ENCLOSURE_PRECISIONS.into_iter().find(|&bits| bits > self.precision).ok_or(Halt::Stuck)?;
            let finer = Tree::new(self.program.clone(), part.ranges.clone(), bits, true);
            let error = finer.map(|mut finer| finer.trial(test, best.0, &part.ranges, Choice::Any).error());
            if error.is_some_and(|error| error < best.1.error() - ORDER_GAIN / 2.0) {
                return Err(Halt::Precision(bits));
            }
            part.idle = 0;
        }
        part.cuts[index] += 1;
        (part.error, part.unclear) = (best.1.error(), if tests.is_empty() { part.unclear + 1 } else { 0 });
        Ok((Node::Halves(index), part))
    }

    /// No test is seen to fail at the centre. More bits may show it, or the centre may just be a place where two tests meet.
    fn unclear(&self, part: &Part) -> Result<Option<usize>, Halt> {
        for precision in ENCLOSURE_PRECISIONS.into_iter().filter(|&bits| bits > self.precision) {
            let values = self
                .program
                .constant_entries(precision)
                .and_then(|entries| constants(&entries, &self.bases[0], precision));
            if values
                .is_some_and(|values| !self.failing_at_centre(&part.ranges, &values, precision).is_empty())
            {
                return Err(Halt::Precision(precision));
            }
        }
        Ok((0..part.cuts.len()).min_by_key(|&index| part.cuts[index]).filter(|_| part.unclear < UNCLEAR_CUTS))
    }

    /// The variable to bisect, given the level and the trial with the least error.
    fn direction(&mut self, test: usize, part: &Part, (level, trial): &(usize, Trial)) -> Option<usize> {
        let mut candidates = self.program.tests[test].variables.clone();
        candidates.retain(|&index| part.ranges[index].lo < part.ranges[index].hi);
        // The terms of the highest degree are like those that were left out, as long as cuts by them gain.
        let guide = trial
            .gap
            .as_ref()
            .filter(|gap| *level >= 2 && !gap.coeffs.is_empty() && trial.error() < part.error - LEAST_GAIN);
        if let Some(gap) = guide.filter(|_| candidates.len() > 3) {
            let terms = self.bases[*level]
                .exponents()
                .iter()
                .zip(&gap.coeffs)
                .filter(|(exponents, _)| exponents.iter().sum::<u32>() > 1);
            let weight = |index: usize| {
                terms
                    .clone()
                    .map(|(exponents, c)| f64::from(exponents[index]) * c.to_f64().abs())
                    .sum::<f64>()
            };
            return candidates.into_iter().max_by(|a, b| weight(*a).total_cmp(&weight(*b)));
        }
        let (fewest, is_choice) =
            (candidates.iter().map(|&index| part.cuts[index]).min()?, candidates.len() > 1);
        // Where the last cut has gained nothing, the error is no guide, and the variables take turns.
        if trial.error().is_finite() && trial.error() > part.error - LEAST_GAIN {
            candidates.retain(|&index| part.cuts[index] == fewest);
        }
        // The error on the middle half tells which variable it comes from. A small penalty lets none starve.
        let score = |index: usize| {
            let mut narrowed = part.ranges.clone();
            narrowed[index] = part.ranges[index].inner(1);
            let error = if is_choice {
                self.trial(test, (*level).min(2), &narrowed, Choice::Any).error()
            } else {
                0.0
            };
            (error.clamp(-1e9, 1e9) + 0.01 * (part.cuts[index] - fewest) as f64, index)
        };
        candidates.into_iter().map(score).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, index)| index)
    }
}

/// The gap whose error keeps a condition from being seen to fail.
fn obstacle(condition: &Condition, values: Values) -> Option<Enclosure> {
    let by_error = |a: &Enclosure, b: &Enclosure| a.error_bits().total_cmp(&b.error_bits());
    match condition {
        Condition::Compare(Order::Ne, ..) => None,
        Condition::Compare(_, a, b) => values.gap(a, b).ok(),
        Condition::And(pair) => {
            pair.parts().iter().filter_map(|part| obstacle(part, values)).min_by(by_error)
        }
        Condition::Or(pair) => {
            let open =
                pair.parts().iter().filter(|part| !values.refute(part)).map(|part| obstacle(part, values));
            open.collect::<Option<Vec<_>>>()?.into_iter().max_by(by_error)
        }
    }
}
