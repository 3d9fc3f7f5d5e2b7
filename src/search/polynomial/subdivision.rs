//! Bisects a box until the Bernstein coefficients on each part refute some fact.

use rug::Rational;

use crate::algebra::{SignSet, Tensor, log2, power_of_two, simplest_between};
use crate::certificate::BoxNode;
use crate::goal::Order;
use crate::price::{Cost, Prices};
use crate::search::case::{Fact, FactId, System};
use crate::search::tuning::{BOX_COEFFICIENTS, DEPTH_PER_VARIABLE, HELD_WORDS};
use crate::work::spend;

pub type Span = (Rational, Rational);

/// A tree of boxes for some of a system's facts.
pub struct Plan {
    pub variables: Vec<usize>,
    pub ranges: Vec<Span>,
    pub facts: Vec<FactId>,
    /// `Refute` names a place in `facts`, and `Bisect` one in `variables`.
    pub nodes: Vec<BoxNode>,
    pub cost: Cost,
}

/// The variables that have both bounds, and their ranges.
pub fn bounded(system: &System) -> (Vec<usize>, Vec<Span>) {
    let ranges = system.variables().into_iter().map(|variable| (variable, system.range(variable)));
    ranges.filter_map(|(variable, range)| Some((variable, (range.lo?, range.hi?)))).unzip()
}

/// A range with short dyadic ends, wider by about 2^-`bits` of its width.
pub fn widened((lo, hi): &Span, bits: i32) -> Span {
    let step = power_of_two(log2(&Rational::from(hi - lo)) - bits);
    (Rational::from(lo / &step).floor() * &step, Rational::from(hi / &step).ceil() * &step)
}

/// A fact's coefficients on the current box.
#[derive(Clone)]
struct Candidate<'a> {
    fact: &'a Fact,
    lengths: &'a [usize],
    tensor: Tensor,
}

/// A variable and a simple value inside its range, at which bisection closed in on a point of contact.
pub type Contact = (usize, Rational);

/// Fails if the facts hold together at a corner, or seem to touch somewhere.
pub fn plan(
    system: &System,
    variables: &[usize],
    ranges: &[Span],
    prices: &Prices,
) -> Result<Plan, Option<Contact>> {
    let is_inside = |fact: &&Fact| fact.poly.support().iter().all(|variable| variables.contains(variable));
    let facts = system
        .facts
        .iter()
        .filter(is_inside)
        .filter(|fact| fact.bound().is_none() && fact.order != Order::Ne);
    let facts: Vec<&Fact> = facts.filter(|fact| Tensor::size(&fact.poly) <= BOX_COEFFICIENTS).collect();
    let mut all = vec![(Rational::new(), Rational::new()); variables.last().ok_or(None)? + 1];
    variables.iter().zip(ranges).for_each(|(&variable, range)| all[variable] = range.clone());
    let lengths = |fact: &&Fact| variables.iter().map(|&v| fact.poly.degree_in(v) as usize + 1).collect();
    let lengths: Vec<Vec<usize>> = facts.iter().map(lengths).collect();
    let start = facts.iter().zip(&lengths);
    let start: Vec<_> = start
        .map(|(fact, lengths)| Candidate { fact, lengths, tensor: Tensor::new(&fact.poly, &all) })
        .collect();
    let (mut nodes, mut used, mut open) = (Vec::new(), Vec::new(), vec![(start.clone(), ranges.to_vec(), 0)]);
    while let Some((mut candidates, part, depth)) = open.pop() {
        let refutes = |c: &&Candidate| c.tensor.signs().is_subset(c.fact.order.gap_signs().complement());
        if let Some(candidate) = candidates.iter().rev().find(refutes) {
            let id = candidate.fact.id;
            used.extend((!used.contains(&id)).then_some(id));
            nodes.extend(used.iter().position(|known| *known == id).map(BoxNode::Refute));
            continue;
        }
        candidates.retain(|c| !c.tensor.signs().is_subset(c.fact.order.gap_signs()));
        let held: usize =
            candidates.iter().map(|c| c.tensor.coeffs().len() * (4 + c.bits() as usize / 64)).sum();
        if depth > (DEPTH_PER_VARIABLE * variables.len()).min(900) || held * open.len() > HELD_WORDS {
            return Err((0..part.len()).find_map(|i| Some((variables[i], contact(&ranges[i], &part[i])?))));
        }
        let place = direction(&candidates).ok_or(None)?;
        spend(256 * part.len() as u64);
        let (mut below, mut above) = (part.clone(), part);
        below[place].1 = Rational::from(&above[place].0 + &above[place].1) / 2;
        above[place].0 = below[place].1.clone();
        let halves = candidates
            .iter()
            .map(|c| c.tensor.halves(variables[place]).map(|tensor| Candidate { tensor, ..*c }).into());
        let (lower, upper): (Vec<_>, Vec<_>) = halves.unzip();
        open.extend([(upper, above, depth + 1), (lower, below, depth + 1)]);
        nodes.push(BoxNode::Bisect(place));
    }
    let refuted = start.iter().filter(|c| used.contains(&c.fact.id)).map(|c| (&c.fact.poly, &c.tensor));
    let cost = prices.tree_of_boxes(refuted, ranges, &nodes).time;
    Ok(Plan { variables: variables.to_vec(), ranges: ranges.to_vec(), facts: used, nodes, cost })
}

/// A value next to a narrow part of the range that is too simple to be there by chance.
fn contact(range: &Span, (lo, hi): &Span) -> Option<Rational> {
    let width = Some(Rational::from(hi - lo)).filter(|width| *width > 0)?;
    let value = simplest_between(Some(&Rational::from(lo - &width)), Some(&Rational::from(hi + &width)));
    let is_simple = (width * value.denom() * value.denom()) << 12 < 1;
    (is_simple && range.0 < value && value < range.1).then_some(value)
}

impl Candidate<'_> {
    fn bits(&self) -> u32 {
        self.tensor.coeffs().iter().map(|c| c.significant_bits()).max().unwrap_or(0)
    }

    /// The places of the corners among the coefficients.
    fn corners(&self) -> Vec<usize> {
        let (mut corners, mut stride) = (vec![0], 1);
        for &length in self.lengths.iter().filter(|length| **length > 1) {
            corners.extend(corners.clone().into_iter().map(|corner| corner + stride * (length - 1)));
            stride *= length;
        }
        corners
    }

    /// For each variable, the values on the line through this place, and the place's position on it.
    fn lines(&self, values: &[f64], place: usize) -> Vec<(Vec<f64>, usize)> {
        let mut stride = 1;
        let line = |&length: &usize| {
            let position = place / stride % length;
            let line = (0..length).map(|k| values[place - position * stride + k * stride]).collect();
            stride *= length;
            (line, position)
        };
        self.lengths.iter().map(line).collect()
    }
}

/// The variable to bisect. If a fact fails at every corner, only the bulge of its worst coefficient is in
/// the way. Otherwise the facts must be told apart, along the variable in which they change most.
fn direction(candidates: &[Candidate]) -> Option<usize> {
    let mut changes = vec![0.0; candidates.first()?.lengths.len()];
    let mut best_bulge: Option<(f64, usize)> = None;
    for candidate in candidates {
        let (coeffs, allowed) = (candidate.tensor.coeffs(), candidate.fact.order.gap_signs());
        spend(32 * coeffs.len() as u64);
        let corners = candidate.corners();
        let flip = if allowed == SignSet::ZERO && coeffs[0] > 0 { -1.0 } else { 1.0 };
        let shift = candidate.bits().saturating_sub(900);
        let values: Vec<f64> = coeffs
            .iter()
            .map(|c| flip * if shift == 0 { c.to_f64() } else { (c.clone() >> shift).to_f64() })
            .collect();
        let worst = largest(&values)?;
        let spread = values[worst] - values.iter().copied().fold(f64::INFINITY, f64::min);
        let lines = candidate.lines(&values, worst);
        let fails = |&corner: &usize| values[corner] < 0.0 || values[corner] == 0.0 && !allowed.zero;
        if corners.iter().all(fails) {
            let bulge = |(line, at): &(Vec<f64>, usize)| {
                let share = *at as f64 / (line.len() - 1).max(1) as f64;
                line[*at] - (1.0 - share) * line[0] - share * line[line.len() - 1]
            };
            let bulges: Vec<f64> = lines.iter().map(bulge).collect();
            let (excess, place) = (values[worst] / spread, largest(&bulges)?);
            if bulges[place] > 0.0 && best_bulge.is_none_or(|(least, _)| excess < least) {
                best_bulge = Some((excess, place));
            }
        } else if candidates.len() == 1 {
            return None;
        }
        // A fact that nearly fails counts for more than one that nearly holds.
        let weight = (1.05 - values[worst] / spread).powi(2) / spread;
        for (change, (line, _)) in changes.iter_mut().zip(&lines) {
            *change += weight * line.windows(2).map(|pair| (pair[1] - pair[0]).abs()).sum::<f64>();
        }
    }
    best_bulge.map(|(_, place)| place).or_else(|| largest(&changes).filter(|&place| changes[place] > 0.0))
}

fn largest(values: &[f64]) -> Option<usize> {
    (0..values.len()).rev().max_by(|&a, &b| values[a].total_cmp(&values[b]))
}
