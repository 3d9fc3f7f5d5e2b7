//! The picture of a goal with functions. `abs(e) <= b` shows the error e between −b and b; any other comparison
//! shows the difference of its sides. The values are MPFR's.

use rug::Rational;

use super::describe::shorten;
use super::figure::{Axis, Exact, Panel, heights};
use crate::goal::{Condition, Formula, Goal, Node, Operator, Quantifier, Relation, Term};
use crate::numeric::{Probe, magnitude, truth};
use crate::reduce::{Claim, Context};
use crate::search::case::Range;

/// The steps across the picture.
const SAMPLES: u32 = 384;

/// A value with a longer binary exponent is not drawn.
const MAX_EXPONENT: f64 = 10_000.0;

/// A panel for each of the first `room` comparisons that are no bounds; none if the domain has no width.
pub fn panels(goal: &Goal, counterexample: Option<&Rational>, room: usize) -> Vec<Panel> {
    let is_universal = goal.quantifier == Quantifier::Forall;
    let claim = Claim { goal, negated: is_universal };
    let Ok(wanted) = claim.admit().map(|()| claim.condition()) else { return Vec::new() };
    let window = window(&Range::of_facts(&Context::default().assume(&wanted)), counterexample);
    if window[0] >= window[1] {
        return Vec::new();
    }
    let width = Rational::from(&window[1] - &window[0]);
    let grid = (0..=SAMPLES).map(|step| width.clone() * step / SAMPLES + &window[0]);
    let mut places: Vec<Rational> = grid.chain(counterexample.cloned()).collect();
    places.sort();
    let fails =
        Vec::from_iter(places.iter().map(|x| (x, is_universal && truth(&wanted, &x.into()) == Ok(true))));
    let panel = |comparison: Formula| {
        let Formula::Compare(left, relation, right) = &comparison else { return None };
        let is_reversed = matches!(relation, Relation::Lt | Relation::Le);
        let [less, greater] = if is_reversed { [left, right] } else { [right, left] }.map(Term::from);
        let (name, term, limits) = match less.node() {
            Node::Abs(error) => (
                "error",
                error.clone(),
                [-&greater, greater].iter().flat_map(|limit| trace(limit, &places)).collect(),
            ),
            _ => (if is_reversed { "right - left" } else { "left - right" }, greater - less, Vec::new()),
        };
        let curves = trace(&term, &places);
        let divides =
            |part: &&Term| matches!(part.node(), Node::Apply(Operator::Div, _, b) if b.variables() > 0);
        let heights = heights(&curves, &limits, term.subterms().iter().any(divides));
        let (x, y) = (Axis::new(goal.variable()?, &window), Axis::new(name, &heights));
        let spot = |[at, value]: &Exact| (x.place(at), y.place(value));
        let spots = |lines: &[Vec<Exact>]| lines.iter().map(|line| line.iter().map(spot).collect()).collect();
        let runs = fails.chunk_by(|a, b| a.1 == b.1).filter(|run| run[0].1);
        let marked = curves.iter().flatten().find(|[at, _]| Some(at) == counterexample);
        Some(Panel {
            title: super::figure::title(goal, shorten(comparison.display(&goal.variables).to_string())),
            curves: spots(&curves),
            limits: spots(&limits),
            polygons: Vec::new(),
            roots: Vec::new(),
            failing: runs.map(|run| [run[0].0, run[run.len() - 1].0].map(|end| x.place(end))).collect(),
            example: marked.map(|point| ("counterexample", spot(point))),
            x,
            y,
        })
    };
    let comparisons = goal.formula.comparisons().into_iter();
    let comparisons =
        comparisons.map(|(left, relation, right)| Formula::Compare(left.clone(), relation, right.clone()));
    comparisons
        .filter(|comparison| Range::end_in(&Condition::from(comparison)).is_none())
        .take(room)
        .filter_map(panel)
        .collect()
}

/// The range. An infinite end gives way to a point some way beyond the other end and the counterexample.
fn window(range: &Range, counterexample: Option<&Rational>) -> Exact {
    let interval = range.interval();
    let known = Vec::from_iter(interval.lo.iter().chain(&interval.hi).chain(counterexample));
    let [lo, hi] =
        [known.iter().min(), known.iter().max()].map(|end| end.map(|&end| end.clone()).unwrap_or_default());
    let margin = lo.clone().abs().max(hi.clone().abs()).max(Rational::from(4));
    [interval.lo.clone().unwrap_or(lo - &margin), interval.hi.clone().unwrap_or(hi + margin)]
}

/// The graph, in the parts between the places at which the term has no value.
fn trace(term: &Term, places: &[Rational]) -> Vec<Vec<Exact>> {
    let probe = Probe::new(term);
    let point = |x: &Rational| {
        let value = probe.at(x).value.ok().filter(|value| magnitude(value) < MAX_EXPONENT)?;
        Some([
            x.clone(),
            if magnitude(&value) < -MAX_EXPONENT { Rational::new() } else { value.to_rational()? },
        ])
    };
    let points: Vec<Option<Exact>> = places.iter().map(point).collect();
    let parts = points.split(Option::is_none).filter(|part| !part.is_empty());
    parts.map(|part| part.iter().flatten().cloned().collect()).collect()
}
