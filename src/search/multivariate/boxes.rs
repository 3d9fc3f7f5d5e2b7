//! Bisects a box until the Bernstein coefficients on each part refute some fact.

use rug::Rational;

use super::poly;
use super::system::{Fact, System};
use super::{Search, open};
use crate::algebra::{SignSet, Tensor, log2, power_of_two, simplest_between};
use crate::certificate::{BoxNode, Rule};
use crate::goal::{Condition, Order, Term};
use crate::price::{Cost, Prices};
use crate::reduce::{Context, sparse};
use crate::search::rules::{Closing, Derivation};
use crate::work::spend;

/// The most coefficients of a fact that the search takes.
const MAX_COEFFICIENTS: u64 = 1 << 16;

/// The bisections of each variable, on average, after which a box counts as a point of contact.
const DEPTH_PER_VARIABLE: usize = 48;

/// The most words of coefficients that wait for their turn.
const MAX_HELD_WORDS: usize = 1 << 24;

pub type Range = (Rational, Rational);

/// A tree of boxes for some of a system's facts.
pub struct Plan {
    variables: Vec<usize>,
    pub ranges: Vec<Range>,
    /// `Refute` names a fact of the system, and `Bisect` a place in `variables`.
    nodes: Vec<BoxNode>,
    pub cost: Cost,
}

/// The variables that have both bounds, and their ranges.
pub fn bounded(system: &System) -> (Vec<usize>, Vec<Range>) {
    let ranges = system.variables().into_iter().map(|variable| (variable, system.range(variable)));
    ranges.filter_map(|(variable, range)| Some((variable, (range.lo?, range.hi?)))).unzip()
}

/// A range with short dyadic ends, wider by about 2^-`bits` of its width.
pub fn widened((lo, hi): &Range, bits: i32) -> Range {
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
    ranges: &[Range],
    prices: &Prices,
) -> Result<Plan, Option<Contact>> {
    let is_inside =
        |fact: &&Fact| poly::variables(&fact.poly).iter().all(|variable| variables.contains(variable));
    let facts = system
        .facts
        .iter()
        .filter(is_inside)
        .filter(|fact| fact.bound().is_none() && fact.order != Order::Ne);
    let facts: Vec<&Fact> = facts.filter(|fact| Tensor::size(&fact.poly) <= MAX_COEFFICIENTS).collect();
    let mut all = vec![(Rational::new(), Rational::new()); variables.last().ok_or(None)? + 1];
    variables.iter().zip(ranges).for_each(|(&variable, range)| all[variable] = range.clone());
    let lengths = |fact: &&Fact| variables.iter().map(|&v| fact.poly.degree_in(v) as usize + 1).collect();
    let lengths: Vec<Vec<usize>> = facts.iter().map(lengths).collect();
    let start = facts.iter().zip(&lengths);
    let start: Vec<_> = start
        .map(|(fact, lengths)| Candidate { fact, lengths, tensor: Tensor::new(&fact.poly, &all) })
        .collect();
    let (mut nodes, mut open, mut depths) = (Vec::new(), vec![(start.clone(), ranges.to_vec(), 0)], 0);
    while let Some((mut candidates, part, depth)) = open.pop() {
        let refutes = |c: &&Candidate| c.tensor.signs().is_subset(c.fact.order.gap_signs().complement());
        if let Some(candidate) = candidates.iter().rev().find(refutes) {
            nodes.push(BoxNode::Refute(candidate.fact.index));
            continue;
        }
        candidates.retain(|c| !c.tensor.signs().is_subset(c.fact.order.gap_signs()));
        let held: usize =
            candidates.iter().map(|c| c.tensor.coeffs().len() * (4 + c.bits() as usize / 64)).sum();
        if depth > (DEPTH_PER_VARIABLE * variables.len()).min(900) || held * open.len() > MAX_HELD_WORDS {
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
        depths += depth;
    }
    let used = start.iter().filter(|c| nodes.contains(&BoxNode::Refute(c.fact.index)));
    let cost = used.map(|c| c.cost(ranges, nodes.len() / 2, depths, prices)).sum::<Cost>()
        + nodes.len() as f64 * prices.node;
    Ok(Plan { variables: variables.to_vec(), ranges: ranges.to_vec(), nodes, cost })
}

/// A value next to a narrow part of the range that is too simple to be there by chance.
fn contact(range: &Range, (lo, hi): &Range) -> Option<Rational> {
    let width = Some(Rational::from(hi - lo)).filter(|width| *width > 0)?;
    let value = simplest_between(Some(&Rational::from(lo - &width)), Some(&Rational::from(hi + &width)));
    let is_simple = (width * value.denom() * value.denom()) << 12 < 1;
    (is_simple && range.0 < value && value < range.1).then_some(value)
}

impl Candidate<'_> {
    fn bits(&self) -> u32 {
        self.tensor.coeffs().iter().map(|c| c.significant_bits()).max().unwrap_or(0)
    }

    /// Of the change of basis, and of so many bisections with this sum of depths.
    fn cost(&self, ranges: &[Range], bisections: usize, depths: usize, prices: &Prices) -> Cost {
        let (size, bits) = (self.tensor.coeffs().len() as f64, f64::from(self.bits()));
        let degrees: f64 = self.lengths.iter().map(|length| (length - 1) as f64).sum();
        let degree = degrees / self.lengths.len() as f64;
        let end_bits =
            ranges.iter().map(|(lo, hi)| lo.numer().significant_bits() + hi.numer().significant_bits());
        let end_bits = f64::from(end_bits.sum::<u32>()) / ranges.len() as f64;
        let grown = bits + degree * depths as f64 / bisections.max(1) as f64;
        size * (degrees * prices.multiply(bits / 2.0, end_bits / 2.0)
            + bisections as f64 * (degree + 2.0) / 2.0 * prices.add(grown))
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

impl Search<'_> {
    /// Puts the bounds and the facts that the plan needs in the order that the leaf wants.
    pub(super) fn by_plan(&mut self, context: &Context, plan: &Plan) -> Closing {
        let (mut derivation, mut kept) = (Derivation::new(context), Vec::new());
        for (&variable, (lo, hi)) in plan.variables.iter().zip(&plan.ranges) {
            for (end, is_lower) in [(lo, true), (hi, false)] {
                let states_it = |fact: &Condition| {
                    let sides = fact.inequality().map(|(a, b)| if is_lower { (a, b) } else { (b, a) });
                    sides.is_some_and(|(value, x)| {
                        x.is_variable(variable) && sparse::constant(value).as_ref() == Ok(end)
                    })
                };
                let x = Term::var(variable);
                let lemma = if is_lower { Condition::le(end, x) } else { Condition::le(x, end) };
                kept.push(match context.iter().position(states_it) {
                    Some(index) => index,
                    None => derivation.have(&lemma, |case| self.by_linear(case)?.ok_or_else(open))?,
                });
            }
        }
        let bounds = kept.len();
        let renumbered = |node: &BoxNode| match *node {
            BoxNode::Bisect(_) => *node,
            BoxNode::Refute(index) => {
                if !kept[bounds..].contains(&index) {
                    kept.push(index);
                }
                BoxNode::Refute(kept.iter().rposition(|&known| known == index).expect("it is kept"))
            }
        };
        let nodes = plan.nodes.iter().map(renumbered).collect();
        if !kept[..bounds].iter().copied().eq(0..bounds)
            || !kept[bounds..].iter().copied().eq(bounds..kept.len())
        {
            derivation.keep(kept);
        }
        derivation.renumber(&plan.variables);
        derivation.finish(|_| Ok(vec![Rule::Boxes(plan.variables.len(), nodes)]))
    }
}
