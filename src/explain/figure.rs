//! What a picture shows. Every value is computed exactly, and becomes a float only once it has been
//! shifted and scaled to the size of the picture.

use rug::Rational;

use super::Comparison;
use super::polygons::polygons;
use crate::algebra::Sign;
use crate::algebra::simplest_dyadic;
use crate::explain::describe::variable;
use crate::goal::{Goal, Quantifier};
use crate::real::Algebraic;
use crate::reduce::ReduceError;
use crate::search::bound::digits::{Decimal, magnitude, power_of_ten};
use crate::search::bound::graph::{Graph, Quotient};
use crate::search::univariate::decide::{Decision, decide};

/// The steps across the picture.
const SAMPLES: u32 = 192;

/// Coordinates are held within this size, so that floats can still clip a line to the picture.
const FAR: f64 = 1e12;

pub type Exact = [Rational; 2];
pub type Spot = (f64, f64);

/// One comparison: the graph of the difference of its sides.
pub struct Panel {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    pub curves: Vec<Vec<Spot>>,
    /// If the curves are an error, the bound on it and the negated bound.
    pub limits: Vec<Vec<Spot>>,
    pub polygons: Vec<Vec<Spot>>,
    pub roots: Vec<f64>,
    /// The intervals on which the whole goal fails.
    pub failing: Vec<[f64; 2]>,
    /// A counterexample, or the witness of an `exists`.
    pub example: Option<(&'static str, Spot)>,
}

/// A goal with one comparison keeps its author's words.
pub fn title(goal: &Goal, comparison: String) -> String {
    let written = goal.written.text.as_ref().filter(|_| goal.formula.comparisons().len() == 1);
    format!(
        "{}: {}",
        goal.name(),
        written.map_or(comparison, |text| super::describe::shorten(text.to_string()))
    )
}

/// Shows (value − offset) / 10^exponent.
pub struct Axis {
    pub label: String,
    pub range: [f64; 2],
    offset: Rational,
    unit: Rational,
}

impl Axis {
    pub fn new(name: &str, [lo, hi]: &Exact) -> Axis {
        let width = Rational::from(hi - lo);
        let size = lo.clone().abs().max(hi.clone().abs());
        // A narrow range far from zero is shown around the shortest decimal in it.
        let shortest = || (1..).map(|digits| Decimal::floor(hi, digits)).find(|offset| offset.value() >= *lo);
        let offset = (magnitude(&size) - magnitude(&width) > 3).then(shortest).flatten();
        let exponent =
            Some(magnitude(if offset.is_some() { &width } else { &size })).filter(|e| !(-2..=4).contains(e));
        let label = match &offset {
            Some(offset) if *lo < 0 => format!("{name} + {}", -offset.clone()),
            Some(offset) => format!("{name} - {offset}"),
            None => name.into(),
        };
        let label = exponent.map_or(label.clone(), |exponent| format!("{label}, in units of 1e{exponent}"));
        let (offset, unit) =
            (offset.map(|offset| offset.value()).unwrap_or_default(), power_of_ten(exponent.unwrap_or(0)));
        let axis = Axis { label, range: [0.0; 2], offset, unit };
        Axis { range: [axis.place(lo), axis.place(hi)], ..axis }
    }

    pub fn place(&self, value: &Rational) -> f64 {
        (Rational::from(value - &self.offset) / &self.unit).to_f64().clamp(-FAR, FAR)
    }
}

/// A panel for each of the goal's first `room` comparisons; none if its domain is empty.
pub fn panels(goal: &Goal, room: usize) -> Result<Vec<Panel>, ReduceError> {
    let decision = decide(goal)?;
    let mut comparisons = Comparison::all(&decision);
    comparisons.truncate(if decision.cells.is_empty() { 0 } else { room });
    let graphs = comparisons.iter().map(|comparison| Graph::new(&comparison.difference(), goal.domain()));
    let graphs = graphs.collect::<Result<Vec<_>, _>>()?;
    let example = example(&decision);
    let roots = (0..decision.arrangement.roots.len()).map(|root| decision.root(root));
    let landmarks = graphs.iter().flat_map(|graph| graph.points.clone()).chain(roots).chain(example.clone());
    let scene = Scene { window: window(&decision, landmarks), decision: &decision, example };
    Ok(comparisons
        .into_iter()
        .zip(&graphs)
        .map(|(comparison, graph)| scene.panel(comparison, graph))
        .collect())
}

/// The point that decides the goal, as `prove` chooses it.
fn example(decision: &Decision) -> Option<Algebraic> {
    let cells = decision.cells_where(decision.goal().quantifier == Quantifier::Exists);
    (!cells.is_empty()).then(|| match decision.simplest_point(&cells) {
        Some((point, _)) => Algebraic::rational(point),
        None => decision.sample(decision.simplest_root(&cells).index),
    })
}

/// The domain, where an infinite end gives way to a point a little beyond the last landmark.
fn window(decision: &Decision, landmarks: impl Iterator<Item = Algebraic>) -> Exact {
    let landmarks: Vec<Rational> = landmarks.map(|mut point| point.approximate(256)).collect();
    let [lo, hi] =
        [landmarks.iter().min(), landmarks.iter().max()].map(|end| end.cloned().unwrap_or_default());
    let spread = Rational::from(&hi - &lo);
    // Two approximations of one point are no spread.
    let is_point = spread.clone() << 200u32 <= hi.clone().abs();
    let margin = if is_point { Rational::from(1) } else { spread / 8u32 };
    let beyond = |end: Rational| simplest_dyadic(&(end.clone() + &margin), &(end + margin.clone() * 2u32));
    let end = |given: &Option<Rational>| given.clone().filter(|_| decision.domain.lo != decision.domain.hi);
    [
        end(&decision.domain.lo).unwrap_or_else(|| -beyond(-lo)),
        end(&decision.domain.hi).unwrap_or_else(|| beyond(hi)),
    ]
}

/// What the panels of a goal share.
struct Scene<'a> {
    decision: &'a Decision<'a>,
    window: Exact,
    example: Option<Algebraic>,
}

impl Scene<'_> {
    fn width(&self) -> Rational {
        Rational::from(&self.window[1] - &self.window[0])
    }

    /// A rational far closer to the point than the picture can show; for `None`, that end of the window.
    fn near(&self, point: Option<Algebraic>, end: usize) -> Rational {
        point.map_or(self.window[end].clone(), |Algebraic { poly, mut place }| {
            place.refine_to(&poly, &(self.width() >> 40u32));
            place.middle()
        })
    }

    fn panel(&self, comparison: Comparison, graph: &Graph) -> Panel {
        let decision = self.decision;
        let points: Vec<Rational> =
            graph.points.iter().map(|point| self.near(Some(point.clone()), 0)).collect();
        let example = self.example.clone().map(|point| self.near(Some(point), 0));
        let (mut curves, mut corners, mut marked) = (Vec::new(), Vec::new(), None);
        for run in graph.cells.chunk_by(|a, b| a.1 == b.1) {
            let (function, cells) = (&graph.functions[run[0].1], [run[0].0, run[run.len() - 1].0]);
            let [lo, hi] = [0, 1]
                .map(|end| graph.ends(cells[end])[end].map_or(&self.window[end], |index| &points[index]));
            curves.push(self.sample(function, lo, hi, &points));
            if lo < hi {
                corners.extend(polygons(function, lo, hi));
            }
            if let Some(x) =
                example.as_ref().filter(|&x| lo <= x && x <= hi && (marked.is_none() || lo == hi))
            {
                marked = evaluate(function, x.clone());
            }
        }
        let has_poles = graph.functions.iter().any(|function| !function.denom.is_constant());
        let name = if comparison.is_reversed() { "right - left" } else { "left - right" };
        let (x, y) = (
            Axis::new(variable(decision), &self.window),
            Axis::new(name, &heights(&curves, &corners, has_poles)),
        );
        let spot = |[at, value]: &Exact| (x.place(at), y.place(value));
        let spots = |lines: &[Vec<Exact>]| lines.iter().map(|line| line.iter().map(spot).collect()).collect();
        let span = |[first, last]: [usize; 2]| {
            [self.near(decision.ends(first).0, 0), self.near(decision.ends(last).1, 1)]
                .map(|end| x.place(&end))
        };
        let is_universal = decision.goal().quantifier == Quantifier::Forall;
        let failing = if is_universal { decision.cells_where(false) } else { Vec::new() };
        let failing = failing.chunk_by(|a, b| a.index + 1 == b.index);
        let roots = decision
            .cells
            .iter()
            .filter(|cell| cell.is_root() && comparison.sign_on(decision, **cell) == Sign::Zero);
        Panel {
            title: title(decision.goal(), comparison.text(decision)),
            curves: spots(&curves),
            limits: Vec::new(),
            polygons: spots(&corners),
            roots: roots.map(|cell| span([cell.index; 2])[0]).collect(),
            failing: failing.map(|run| span([run[0].index, run[run.len() - 1].index])).collect(),
            example: marked
                .map(|point| (if is_universal { "counterexample" } else { "witness" }, spot(&point))),
            x,
            y,
        }
    }

    /// Evenly spaced points of the graph, and its turning points, so that no narrow dip is missed.
    fn sample(&self, function: &Quotient, lo: &Rational, hi: &Rational, turns: &[Rational]) -> Vec<Exact> {
        let grid = (0..=SAMPLES).map(|step| self.width() * step / SAMPLES + &self.window[0]);
        let mut xs: Vec<Rational> =
            grid.chain(turns.iter().cloned()).filter(|x| lo <= x && x <= hi).collect();
        xs.sort();
        xs.dedup();
        xs.into_iter().filter_map(|x| evaluate(function, x)).collect()
    }
}

/// `None` at a pole, or just beyond it.
fn evaluate(function: &Quotient, x: Rational) -> Option<Exact> {
    let denom = function.denom.eval(&x);
    let y = (denom > 0).then(|| function.numer.eval(&x) / denom)?;
    Some([x, y])
}

/// Holds zero, the curves but for the spikes of poles, and the polygons as far as the curves stay readable.
pub fn heights(curves: &[Vec<Exact>], polygons: &[Vec<Exact>], has_poles: bool) -> Exact {
    let zero = Rational::new();
    let mut values: Vec<&Rational> = curves.iter().flatten().map(|[_, y]| y).collect();
    values.sort();
    let range = |values: &[&Rational]| {
        [
            values.first().map_or(&zero, |&y| y.min(&zero)).clone(),
            values.last().map_or(&zero, |&y| y.max(&zero)).clone(),
        ]
    };
    let height = |[lo, hi]: &Exact| Rational::from(hi - lo);
    let (all, most) = (range(&values), range(&values[values.len() / 20..values.len() - values.len() / 20]));
    let shown =
        if has_poles && height(&most) > 0 && height(&all) > height(&most) * 8u32 { most } else { all };
    let size = Some(height(&shown)).filter(|size| *size > 0).unwrap_or(Rational::from(1));
    let [mut lo, mut hi] = shown;
    let (floor, ceiling) = (&lo - size.clone() / 2u32, &hi + size.clone() / 2u32);
    for [_, y] in polygons.iter().flatten() {
        let y = y.clamp(&floor, &ceiling);
        (lo, hi) = (lo.min(y.clone()), hi.max(y.clone()));
    }
    [lo - size.clone() / 12u32, hi + size / 12u32]
}
