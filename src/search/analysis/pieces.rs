//! Refutes a fact that fails with room to spare on a bounded range: by models, on few pieces, each at about
//! the least precision that works.

use std::collections::HashMap;

use rug::{Float, Integer, Rational};

use super::fits::{Fitter, Flaw};
use crate::algebra::{IntPoly, Interval, Model, log2};
use crate::certificate::{Fit, ModelStep, Models, Rule};
use crate::check::Fault;
use crate::check::models::{Table, reach};
use crate::goal::{Condition, Function, Node, Operator, Term};
use crate::numeric::{Probe, magnitude, middle};
use crate::price::{Cost, Prices};
use crate::real::roots_with_factors;
use crate::search::case::{Case, Failure};
use crate::search::tuning::{
    FIRST_PRECISION, FLOOR_CUTS, FLOOR_PRECISION, HALVING_LOSS, HIGH_POWER, LAST_PRECISION, LEAST_PRECISION,
    MODEL_CUTS, SPARE_BITS, WORTH_HALVING,
};
use crate::search::univariate::cover::cheapest;

/// A fact `left < right` or `left <= right`, ready for many pieces.
pub struct Task {
    left: Term,
    right: Term,
    /// `left − right`, which must be positive.
    margin: Probe,
    first_precision: u32,
    /// What gets a step, each after its operands.
    entries: Vec<Entry>,
}

#[derive(PartialEq)]
enum Entry {
    Share(Term),
    Inverse(Term),
    Call(Function, Term),
    Circle,
}

/// A leaf that does not yet name its fact, and the time to check it.
type Leaf = (Models, Cost);

/// Rules that close a case, and the time to check their leaves.
type Priced = (Vec<Rule>, Cost);

/// The models of a task on one piece, at one precision.
pub struct Trial {
    precision: u32,
    table: Table,
    steps: Vec<ModelStep>,
    /// They must be positive.
    pub margins: Vec<Model>,
    /// Where one is least, as a value of t.
    worst: Rational,
    /// log₂ of its error, and of its value there over that error.
    error: f64,
    spare: f64,
}

impl Trial {
    fn has_room(&self) -> bool {
        self.spare > 0.2
    }
}

/// Closes a case of two rational bounds and an inequality, or of a constant inequality alone.
pub fn priced_models(case: Case) -> Result<Priced, Failure> {
    let (left, right) = case.fact().inequality().ok_or_else(Failure::stuck)?;
    let task = Task::new(left, right);
    let whole = piece(&task, case.prices(), case.range().interval().ends())?;
    pieces(case, &task, whole, 0)
}

/// Takes the leaf for the `whole` range, or pieces for its halves if there is none or they are cheaper.
fn pieces(case: Case, task: &Task, whole: Option<Leaf>, cuts: u32) -> Result<Priced, Failure> {
    let cost = |leaf: &Option<Leaf>| leaf.as_ref().map_or(Cost::INFINITY, |(_, cost)| *cost);
    let (limit, prices, interval) = (cost(&whole), case.prices(), case.range().interval());
    let halve = || {
        let (lo, hi) = interval.ends().ok_or_else(Failure::stuck)?;
        let cut = middle(lo, hi);
        if limit < WORTH_HALVING * prices.negligible()
            || cuts == MODEL_CUTS
            || !task.margin.at(&cut).value.is_ok_and(|margin| margin > 0)
        {
            return Err(Failure::near(cut));
        }
        let mut leaves = [piece(task, prices, Some((lo, &cut)))?, piece(task, prices, Some((&cut, hi)))?];
        // If these are not much dearer, their own halves may be cheaper.
        if leaves.iter().map(cost).sum::<Cost>() > HALVING_LOSS * limit {
            return Err(Failure::stuck());
        }
        let mut total = 0.0;
        let rules =
            case.clone().by_cases(&Condition::le(Term::var(0), &cut), |mut half, bound, is_below| {
                half.rebound(bound);
                let (rules, cost) = pieces(half, task, leaves[usize::from(!is_below)].take(), cuts + 1)?;
                total += cost;
                Ok(rules)
            })?;
        Ok((rules, total))
    };
    match (halve(), whole) {
        (Ok(halves), _) if halves.1 < limit => Ok(halves),
        (_, Some((leaf, cost))) => {
            let leaf = Models { fact: case.position(case.subject()), ..leaf };
            Ok((case.then(vec![Rule::Models(leaf)]), cost))
        }
        (failure, None) => failure,
    }
}

/// One leaf, or `None` if the range is too wide for one.
fn piece(
    task: &Task,
    prices: &Prices,
    ends: Option<(&Rational, &Rational)>,
) -> Result<Option<Leaf>, Failure> {
    let (piece, interval) = frame(ends);
    let place = |t: &Rational| match &piece {
        Some(Fit { coeffs, exponent }) => (Rational::from(t * &coeffs[1]) + &coeffs[0]) << *exponent,
        None => Rational::new(),
    };
    let attempt = |precision| task.trial(piece.as_ref(), &interval, precision);
    let (mut precision, mut last_error) = (task.first_precision, f64::INFINITY);
    let mut worst = place(Rational::ZERO);
    let mut trial = loop {
        let trial = match attempt(precision) {
            Ok(trial) if trial.has_room() => break trial,
            _ if precision == LAST_PRECISION => return Err(Failure::near(worst)),
            Ok(trial) => trial,
            Err(Flaw::Huge) if piece.is_none() => return Err(Failure::limit("the size of a model")),
            Err(Flaw::Wide | Flaw::Huge) => return Ok(None),
            Err(Flaw::Coarse) => {
                precision = LAST_PRECISION.min(2 * precision);
                continue;
            }
        };
        worst = place(&trial.worst);
        let room = task.margin.at(&worst).value.ok().filter(|room| *room > 0);
        let room = room.ok_or_else(|| Failure::near(worst.clone()))?;
        // An `abs` round a zero has an error that no precision lowers.
        if trial.error >= last_error && piece.is_some() {
            return Ok(None);
        }
        last_error = trial.error;
        let most = if task.first_precision == FIRST_PRECISION { 4 * precision } else { precision / 2 };
        let step = (trial.error - magnitude(&room) + SPARE_BITS).clamp(3.0, most.into());
        precision = LAST_PRECISION.min(precision + step as u32);
    };
    let saving = (trial.spare - SPARE_BITS).min(f64::from(precision - LEAST_PRECISION)) as u32;
    let mut lower = [saving, saving / 2].into_iter().filter(|&saving| saving >= 2 + precision / 16);
    trial =
        lower.find_map(|saving| attempt(precision - saving).ok().filter(Trial::has_room)).unwrap_or(trial);

    let lowers: Vec<IntPoly> = trial.margins.iter().map(Model::lower).collect();
    if lowers.iter().any(|lower| !roots_with_factors(lower, &interval).is_empty()) {
        return Err(Failure::near(place(&trial.worst)));
    }
    let Trial { precision, table, steps, .. } = trial;
    let mut cost =
        prices.model_steps(table, &steps, &(&task.left - &task.right)).map_err(|_| Failure::stuck())?.time;
    let covers = lowers.iter().map(|lower| cheapest(lower, &interval, prices));
    let covers = covers.inspect(|cover| cost += cover.cost).map(|priced| priced.cover).collect();
    Ok(Some((Models { piece, precision, steps, fact: 0, covers }, cost)))
}

/// A number that models show the term to be above, on the whole range.
pub fn floor_by_models(term: &Term, lo: &Rational, hi: &Rational) -> Option<Float> {
    fn floor(task: &Task, (lo, hi): (&Rational, &Rational), cuts: u32) -> Option<Float> {
        let (piece, interval) = frame(Some((lo, hi)));
        let Ok(trial) = task.trial(piece.as_ref(), &interval, FLOOR_PRECISION) else {
            let (cut, cuts) = (middle(lo, hi), cuts.checked_sub(1)?);
            return Some(floor(task, (lo, &cut), cuts)?.min(&floor(task, (&cut, hi), cuts)?));
        };
        let margin = &trial.margins[0];
        Some(Float::with_val(64, margin.lower().eval(&trial.worst)) << margin.exponent as i32)
    }
    floor(&Task::new(term, &0.into()), (lo, hi), FLOOR_CUTS)
}

impl Task {
    pub fn new(left: &Term, right: &Term) -> Task {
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
        let is_high =
            |term: &&Term| matches!(term.node(), Node::Pow(_, HIGH_POWER..)) && term.variables() > 0;
        let first_precision = if subterms.iter().any(is_high) { LEAST_PRECISION } else { FIRST_PRECISION };
        Task {
            left: left.clone(),
            right: right.clone(),
            margin: Probe::new(&whole),
            first_precision,
            entries,
        }
    }

    pub fn trial(&self, piece: Option<&Fit>, interval: &Interval, precision: u32) -> Result<Trial, Flaw> {
        let flaw = |fault| match fault {
            Fault::PoorFit(_) if piece.is_none() || precision <= FIRST_PRECISION => Flaw::Coarse,
            Fault::Reduce(_) => Flaw::Huge,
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
        let is_abs = matches!(self.right.node(), Node::Abs(_));
        let margins = table.margins(&self.left, &self.right, is_abs).map_err(flaw)?;
        if margins.iter().any(|margin| margin.poly.degree() > 32 + precision as usize) {
            return Err(Flaw::Wide);
        }
        let weigh = |margin: &Model| {
            let (worst, least) = lowest(&margin.poly, interval);
            let error = Float::with_val(32, &margin.error).max(&Float::with_val(32, 0.25));
            let spare = if least > 0 { (least / error.clone()).log2().to_f64() } else { f64::NEG_INFINITY };
            (worst, magnitude(&error) + margin.exponent as f64, spare)
        };
        let weakest = margins.iter().map(weigh).min_by(|a, b| a.2.total_cmp(&b.2));
        let (worst, error, spare) = weakest.expect("there is a margin");
        Ok(Trial { precision, table, steps, margins, worst, error, spare })
    }
}

/// A short centre and radius that reach over the range, and at most a sixteenth further, and the values of t
/// that are in the range.
pub fn frame(ends: Option<(&Rational, &Rational)>) -> (Option<Fit>, Interval) {
    let Some((lo, hi)) = ends else { return (None, Interval::between(Rational::new(), Rational::new())) };
    let exponent = log2(&Rational::from(hi - lo)) - 6;
    let from = Rational::from(lo >> exponent).floor().into_numer_denom().0;
    let to = Rational::from(hi >> exponent).ceil().into_numer_denom().0;
    let coeffs = [Integer::from(&to + &from), to - from];
    let twos = coeffs.iter().filter_map(|c| c.find_one(0)).min().unwrap_or(0);
    let piece = Fit { coeffs: coeffs.map(|c| c >> twos).into(), exponent: exponent - 1 + twos as i32 };
    let interval = reach(&piece, (lo.clone(), hi.clone())).expect("the piece encloses the range");
    (Some(piece), interval)
}

/// Nearly where the polynomial is least, and its value there.
fn lowest(p: &IntPoly, interval: &Interval) -> (Rational, Rational) {
    let width = Rational::from(1) >> 48u32;
    let turns = roots_with_factors(&p.derivative(), interval).into_iter().map(|(factor, mut root)| {
        root.refine_to(&factor, &width);
        Float::with_val(64, root.middle()).to_rational().expect("it is finite")
    });
    let places = turns.filter(|t| interval.contains(t)).chain(interval.lo.clone()).chain(interval.hi.clone());
    places.map(|t| (p.eval(&t), t)).min().map(|(value, t)| (t, value)).expect("the interval has ends")
}
