//! Points where the hypotheses of a case hold. They tell which lemmas are worth a proof, and prove nothing.

use rug::{Integer, Rational};

use super::bounds::{Bound, Side};
use super::builder::Case;
use super::terms::multiple;
use crate::algebra::{simplest_between, simplest_dyadic};
use crate::goal::{Condition, Function, Order, Term};
use crate::numeric::{Landscape, Random};
use crate::search::tuning::{
    CHANCE, LEAST_CLIMBS, LEAST_ROUNDS, SAMPLE_ERROR, SAMPLE_ROUNDS, SAMPLE_SIZES, SAMPLES, VALUE_ACCURACY,
};

pub struct Samples {
    pub points: Vec<Vec<f64>>,
    /// Those that the region does not keep.
    facts: Vec<Condition>,
    region: Vec<(f64, f64)>,
}

impl Samples {
    /// For all facts but the denial of the conclusion.
    pub fn of_hypotheses(case: &Case) -> Samples {
        let denial = case.denial();
        Samples::of(
            case.facts().filter(|(id, _)| Some(*id) != denial).map(|(_, fact)| fact),
            case.context().variables(),
        )
    }

    pub fn of<'a>(all: impl IntoIterator<Item = &'a Condition>, variables: usize) -> Samples {
        let (mut region, mut facts) = (vec![(f64::NEG_INFINITY, f64::INFINITY); variables], Vec::new());
        for fact in all {
            let bound = Bound::written(fact);
            if let Some(Bound { variable, side, end, .. }) = bound {
                let (end, (lo, hi)) = (Landscape::of_term(end).height(&[]), &mut region[variable]);
                if side == Side::Lower { *lo = lo.max(end) } else { *hi = hi.min(end) }
            }
            let varies = fact.terms().any(|side| side.variables() > 0);
            facts.extend((varies && bound.is_none_or(|bound| bound.is_open)).then(|| fact.clone()));
        }
        let (landscape, mut random, mut points) =
            (Landscape::on_equations(&facts), Random::default(), Vec::new());
        for number in 0..2 * SAMPLES {
            let mut start = random.point(&region, SAMPLE_SIZES[number % SAMPLE_SIZES.len()]);
            // Some points lie near a face, where an inequality is often close to failing.
            for (x, (lo, _)) in
                start.iter_mut().zip(&region).filter(|(_, (lo, _))| lo.is_finite() && number % 3 == 2)
            {
                *x = lo
                    + (*x - lo)
                        * (0..6)
                            .map(|_| random.unit())
                            .product::<f64>()
                            .sqrt()
                            .powi(1 + (random.unit() * 3.0) as i32);
            }
            let (height, point) = SAMPLE_ROUNDS.into_iter().fold(
                landscape.landing(start, &region),
                |(height, point), rounds| {
                    if height > 0.0 {
                        (height, point)
                    } else {
                        landscape.climb(point, &region, rounds, &mut random)
                    }
                },
            );
            points.extend((height > 0.0).then_some(point));
            if points.len() == SAMPLES || points.is_empty() && number >= SAMPLE_SIZES.len() {
                break;
            }
        }
        Samples { points, facts, region }
    }

    /// At each point. Where there is none, the value is −∞.
    pub fn values(&self, term: &Term) -> Vec<f64> {
        let landscape = Landscape::of_term(term);
        self.points.iter().map(|point| landscape.height(point)).collect()
    }

    /// Whether an inequality clearly fails at some point.
    pub fn refute(&self, fact: &Condition) -> bool {
        let Some((order @ (Order::Lt | Order::Le), left, right)) = fact.comparison() else { return false };
        let fails = |(a, b): (f64, f64)| {
            a.is_finite()
                && b.is_finite()
                && (a - b > SAMPLE_ERROR * (a.abs() + b.abs()) || order == Order::Lt && a == 0.0 && b == 0.0)
        };
        self.values(left).into_iter().zip(self.values(right)).any(fails)
    }

    /// The point next to (1, …, 1) where the equations hold, if the other facts do. A symmetric goal is often tight there.
    pub fn diagonal(&self) -> Option<Vec<f64>> {
        let (height, point) =
            Landscape::on_equations(&self.facts).landing(vec![1.0; self.region.len()], &self.region);
        (height >= 0.0).then_some(point)
    }

    /// The same for a quotient, away from the zeros of its divisor.
    pub fn least_ratio(&self, above: &Term, below: &Term) -> Option<(f64, Vec<f64>)> {
        // The second summand has no value where the divisor is tiny, and is zero elsewhere.
        let guard = Function::Sqrt.of(below - 1 / Term::from(2).pow(200));
        self.least(&(above / below + Term::from(0) * guard))
    }

    /// The least value that a few climbs find, and its place.
    pub fn least(&self, term: &Term) -> Option<(f64, Vec<f64>)> {
        let (landscape, mut random) = (Landscape::penalised(&-term, &self.facts), Random::default());
        let mut starts = Vec::from_iter(
            self.points.iter().cloned().chain(self.diagonal()).map(|point| (landscape.height(&point), point)),
        );
        starts.retain(|(height, _)| height.is_finite());
        starts.sort_by(|a, b| b.0.total_cmp(&a.0));
        let ends = starts
            .into_iter()
            .take(LEAST_CLIMBS)
            .map(|(_, point)| landscape.climb(point, &self.region, LEAST_ROUNDS, &mut random));
        ends.max_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(height, point)| (-height, point))
            .filter(|(value, _)| value.is_finite())
    }
}

/// The rational, or rational multiple of π or of a square root, that is too close to the value to be so by chance.
pub fn closed_form(value: f64, accuracy: f64) -> Option<Term> {
    if value.abs() < accuracy {
        return Some(0.into());
    }
    let near = |value: f64| {
        let [lo, hi] = [-accuracy, accuracy].map(|error| Rational::from_f64(value + error * value.abs()));
        let simplest = simplest_between(Some(&lo?), Some(&hi?));
        let size = Integer::from(simplest.numer() * simplest.denom()).to_f64().abs();
        (size * accuracy < CHANCE).then_some((size, simplest))
    };
    let root = |square: Rational| {
        let (mut whole, mut rest) = (
            Rational::from((value.signum() as i32, square.denom())),
            Integer::from(square.numer() * square.denom()),
        );
        for factor in 2..100u32 {
            while rest.is_divisible_u(factor * factor) {
                (whole, rest) = (whole * factor, rest / (factor * factor));
            }
        }
        multiple(&whole, (rest != 1).then(|| Function::Sqrt.of(rest)))
    };
    let forms = [
        near(value).map(|(size, number)| (size, Term::from(&number))),
        near(value / std::f64::consts::PI).map(|(size, number)| (size, multiple(&number, Some(Term::pi())))),
        near(value * value).map(|(size, square)| (size, root(square))),
    ];
    forms.into_iter().flatten().min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, term)| term)
}

/// Guesses of a lower bound from the least value that was found: its closed form, and a short number that is less by at
/// most the slack.
pub fn lower_bound(least: f64, slack: f64) -> Vec<Term> {
    let below = || {
        let [lo, hi] = [least - slack, least - slack / 2.0].map(Rational::from_f64);
        lo.zip(hi).filter(|(lo, hi)| lo < hi).map(|(lo, hi)| Term::from(&simplest_dyadic(&lo, &hi)))
    };
    closed_form(least, VALUE_ACCURACY).into_iter().chain(below()).collect()
}
