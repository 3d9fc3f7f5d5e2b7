//! Refutes a fact that fails with room to spare on a bounded range: by models, on few pieces, each at about
//! the least precision that works.

use std::collections::HashMap;

use rug::{Float, Integer, Rational};

use super::fits::{Fitter, Flaw};
use super::line::Line;
use super::numeric::{Probe, magnitude};
use super::range::middle;
use super::{Attempt, Search, Stuck};
use crate::algebra::{IntPoly, Interval, Model, log2, square_free};
use crate::certificate::{Fit, ModelStep, Models, Rule};
use crate::check::Fault;
use crate::check::models::{Table, reach};
use crate::goal::{Condition, Function, Node, Operator, Term};
use crate::real::{Isolated, isolate};
use crate::search::univariate::cover::cheapest;

const FIRST_PRECISION: u32 = 24;
const LAST_PRECISION: u32 = 4096;
const MAX_CUTS: u32 = 48;

/// A fact `left < right` or `left <= right`, ready for many pieces.
struct Task {
    left: Term,
    right: Term,
    /// `left − right`, which must be positive.
    margin: Probe,
    /// What gets a step, each after its operands.
    entries: Vec<Entry>,
    fact: usize,
}

#[derive(PartialEq)]
enum Entry {
    Share(Term),
    Inverse(Term),
    Call(Function, Term),
    Circle,
}

enum Outcome {
    Leaf(Models),
    TooWide,
}

impl Search<'_> {
    /// Closes a case of two rational bounds and an inequality, or of a constant inequality alone.
    pub(super) fn by_models(&mut self, line: &Line) -> Attempt {
        let (left, right) = line.fact().inequality().ok_or_else(|| line.stuck())?;
        let task = Task::new(left, right, line.bounds);
        match line.range.interval().ends() {
            Some((lo, hi)) => self.pieces(&task, lo, hi, 0),
            None => match self.piece(&task, None)? {
                Outcome::Leaf(leaf) => Ok(vec![Rule::Models(leaf)]),
                Outcome::TooWide => Err(line.stuck()),
            },
        }
    }

    fn pieces(&mut self, task: &Task, lo: &Rational, hi: &Rational, cuts: u32) -> Attempt {
        if let Outcome::Leaf(leaf) = self.piece(task, Some((lo, hi)))? {
            return Ok(vec![Rule::Models(leaf)]);
        }
        let cut = middle(lo, hi);
        if cuts == MAX_CUTS || !task.margin.at(&cut).value.is_ok_and(|margin| margin > 0) {
            return Err(Stuck::near(cut));
        }
        let (below, above) = (self.pieces(task, lo, &cut, cuts + 1)?, self.pieces(task, &cut, hi, cuts + 1)?);
        let cases = Rule::Cases(Condition::le(Term::var(0), &cut));
        Ok([vec![cases, Rule::Keep(vec![0, 3, 2])], below, vec![Rule::Keep(vec![3, 1, 2])], above].concat())
    }

    fn piece(&mut self, task: &Task, ends: Option<(&Rational, &Rational)>) -> Result<Outcome, Stuck> {
        let piece = ends.map(|(lo, hi)| enclose(lo, hi));
        let interval = match piece.as_ref().zip(ends) {
            Some((piece, (lo, hi))) => {
                reach(piece, (lo.clone(), hi.clone())).expect("the piece encloses them")
            }
            None => Interval::between(Rational::new(), Rational::new()),
        };
        let place = |t: &Rational| match &piece {
            Some(Fit { coeffs, exponent }) => (Rational::from(t * &coeffs[1]) + &coeffs[0]) << *exponent,
            None => Rational::new(),
        };
        let (mut precision, mut last_error) = (FIRST_PRECISION, f64::INFINITY);
        let mut worst = place(Rational::ZERO);
        while precision <= LAST_PRECISION {
            self.burn(1).map_err(|_| Stuck::near(worst.clone()))?;
            let (steps, margins) = match task.models(piece.as_ref(), precision) {
                Ok(found) => found,
                Err(Flaw::Wide) => return Ok(Outcome::TooWide),
                Err(Flaw::Coarse) => {
                    precision *= 2;
                    continue;
                }
            };
            let lowest = margins.iter().map(|margin| (margin, lowest(&margin.poly, &interval)));
            let short: Vec<_> = lowest
                .filter(|(margin, (_, least))| *least <= Rational::from(&margin.error) * 9 / 8)
                .collect();
            let Some((margin, (t, _))) = short.first() else {
                let lowers: Vec<IntPoly> = margins.iter().map(Model::lower).collect();
                if lowers.iter().any(|lower| !roots(lower, &interval).is_empty()) {
                    break;
                }
                let covers =
                    lowers.iter().map(|lower| cheapest(lower, &interval, self.prices).cover).collect();
                return Ok(Outcome::Leaf(Models { piece, precision, steps, fact: task.fact, covers }));
            };
            worst = place(t);
            let error = f64::from(margin.error.significant_bits()) + margin.exponent as f64;
            let room = match task.margin.at(&worst).value {
                Ok(room) if room > 0 => room,
                _ => break,
            };
            // An `abs` round a zero has an error that no precision lowers.
            if error >= last_error && piece.is_some() {
                return Ok(Outcome::TooWide);
            }
            last_error = error;
            precision += (error - magnitude(&room) + 2.0).clamp(3.0, f64::from(4 * precision)) as u32;
        }
        Err(Stuck::near(worst))
    }
}

impl Task {
    fn new(left: &Term, right: &Term, fact: usize) -> Task {
        let whole = left - right;
        let subterms = whole.subterms();
        let mut uses: HashMap<&Term, u64> = HashMap::new();
        subterms
            .iter()
            .flat_map(|term| term.node().operands())
            .for_each(|used| *uses.entry(used).or_default() += 1);
        let mut entries = Vec::new();
        for &term in &subterms {
            let mut wanted = match term.node() {
                Node::Call(Function::Pi, _) => vec![Entry::Call(Function::Atan, 1.into()), Entry::Circle],
                Node::Call(Function::Cos, u) => vec![Entry::Call(Function::Sin, u[0].clone())],
                Node::Call(function, u) => vec![Entry::Call(*function, u[0].clone())],
                Node::Apply(Operator::Div, _, b) if b.variables() > 0 => vec![Entry::Inverse(b.clone())],
                _ => Vec::new(),
            };
            let saved = uses.get(term).map_or(0, |uses| (uses - 1) * (term.size() - 1));
            if wanted.is_empty() && saved >= 3 && (term.variables() > 0 || term.has_function()) {
                wanted.push(Entry::Share(term.clone()));
            }
            wanted.retain(|entry| !entries.contains(entry));
            entries.extend(wanted);
        }
        Task { left: left.clone(), right: right.clone(), margin: Probe::new(&whole), entries, fact }
    }

    /// The steps, and the models that must be positive.
    fn models(&self, piece: Option<&Fit>, precision: u32) -> Result<(Vec<ModelStep>, Vec<Model>), Flaw> {
        let flaw = |fault| match fault {
            Fault::PoorFit(_) if piece.is_none() || precision == FIRST_PRECISION => Flaw::Coarse,
            _ => Flaw::Wide,
        };
        let (mut table, fitter) = (Table::new(precision, piece).map_err(flaw)?, Fitter(precision));
        let mut steps = Vec::new();
        for entry in &self.entries {
            let step = match entry {
                Entry::Share(u) => ModelStep::Share(u.clone()),
                Entry::Inverse(u) => fitter.inverse(u, &table.model(u).map_err(flaw)?)?,
                Entry::Call(function, u) => fitter.call(*function, u, &table.model(u).map_err(flaw)?)?,
                Entry::Circle => ModelStep::Circle,
            };
            table.enter(&step).map_err(flaw)?;
            steps.push(step);
        }
        let (left, bits) = (table.model(&self.left).map_err(flaw)?, table.precision);
        let margins = match self.right.node() {
            Node::Abs(inner) => table.model(inner).map(|e| vec![bits.sub(&left, &e), bits.add(&left, &e)]),
            _ => table.model(&self.right).map(|right| vec![bits.sub(&left, &right)]),
        };
        Ok((steps, margins.map_err(flaw)?))
    }
}

/// A short centre and radius that reach from `lo` to `hi`, and at most a sixteenth further.
fn enclose(lo: &Rational, hi: &Rational) -> Fit {
    let exponent = log2(&Rational::from(hi - lo)) - 6;
    let from = Rational::from(lo >> exponent).floor().into_numer_denom().0;
    let to = Rational::from(hi >> exponent).ceil().into_numer_denom().0;
    let coeffs = [Integer::from(&to + &from), to - from];
    let twos = coeffs.iter().filter_map(|c| c.find_one(0)).min().unwrap_or(0);
    Fit { coeffs: coeffs.map(|c| c >> twos).into(), exponent: exponent - 1 + twos as i32 }
}

/// Each root in the interval, with its square-free factor.
pub fn roots(p: &IntPoly, interval: &Interval) -> Vec<(IntPoly, Isolated)> {
    let factors = if p.is_constant() { Vec::new() } else { square_free(p) };
    let of = |(factor, _): &(IntPoly, u32)| -> Vec<_> {
        isolate(factor, interval).into_iter().map(|root| (factor.clone(), root)).collect()
    };
    factors.iter().flat_map(of).collect()
}

/// Nearly where the polynomial is least, and its value there.
fn lowest(p: &IntPoly, interval: &Interval) -> (Rational, Rational) {
    let width = Rational::from(1) >> 48u32;
    let turns = roots(&p.derivative(), interval).into_iter().map(|(factor, mut root)| {
        root.refine_to(&factor, &width);
        Float::with_val(64, root.middle()).to_rational().expect("it is finite")
    });
    let places = turns.filter(|t| interval.contains(t)).chain(interval.lo.clone()).chain(interval.hi.clone());
    places.map(|t| (p.eval(&t), t)).min().map(|(value, t)| (t, value)).expect("the interval has ends")
}
