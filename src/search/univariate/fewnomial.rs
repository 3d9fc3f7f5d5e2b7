//! Polynomials of high degree with few terms, such as x¹⁰⁰⁰⁰⁰ + x³ + 1, in time that grows with the
//! logarithm of the degree.
//!
//! Each negative term is covered by the nearest positive ones on its two sides, by the inequality of the
//! weighted means. For y ≥ 0 and 0 < p < q,
//!
//! (q − p) − q·yᵖ + p·y^q = (1 − y)² · Σ wₜ·yᵗ,
//!
//! where wₜ rises by q − p up to t = p − 1 and then falls by p. The sum is built by doubling, and with the
//! factor (1 − y)² every step has few terms.

use std::collections::BTreeMap;

use rug::{Integer, Rational};

use crate::algebra::SparsePoly;
use crate::certificate::{Cone, Proof, Rule, Script};
use crate::check::sparse_identity;
use crate::goal::{Expr, Goal, Term};
use crate::reduce::{Claim, Context, sparse};
use crate::search::Found;
use crate::work;

/// Below this degree, and below this degree for each term, the dense methods are cheaper to check.
const LEAST_DEGREE: u32 = 256;
const LEAST_DEGREE_PER_TERM: u32 = 32;

/// Ends the expansion of a high power of a sum, which has many terms.
const EXPANSION_WORK: u64 = 1_000_000;

/// A proof of a universal goal in which one comparison is such a polynomial. The goal may be false.
pub fn prove(goal: &Goal) -> Option<Found> {
    let claim = Claim { goal, negated: false };
    let is_high = |part: &Expr| matches!(part, Expr::Pow(_, exponent) if *exponent >= LEAST_DEGREE);
    if !claim.is_universal() || !goal.expressions().flat_map(Expr::parts).any(is_high) {
        return None;
    }
    let context = Context::default().assume(&claim.condition().negate());
    let gap = |fact| work::with_budget(EXPANSION_WORK, || sparse::gap(fact).ok())?;
    let gaps: Vec<_> = context.iter().map(gap).collect();
    let x = SparsePoly::var(0);
    // x = (x − a) + a, by a fact x ≥ a ≥ 0.
    let positive_x = gaps.iter().enumerate().find_map(|(fact, gap)| {
        let (poly, _) = gap.as_ref().filter(|(_, signs)| !signs.negative)?;
        let end = (&x - poly).as_constant().filter(|end| end.is_integer() && **end >= 0)?.numer().clone();
        Some(Cone::Sum(vec![Cone::Use(fact), Cone::Constant(end)]))
    });
    let steps = gaps.iter().enumerate().find_map(|(fact, gap)| {
        let (poly, _) = gap.as_ref()?;
        let least = (poly.terms().len() as u32).saturating_mul(LEAST_DEGREE_PER_TERM).max(LEAST_DEGREE);
        let signs = (poly.degree() >= least).then_some([1, -1])?;
        let mut identities = signs.into_iter().filter_map(|sign| refute(fact, poly, sign, &positive_x));
        identities.find(|steps| sparse_identity::check(&context, steps).is_ok())
    })?;
    let rules = vec![Rule::SparseIdentity(steps)];
    Some(Found { method: "sos", proof: Proof::Script(Script { witness: None, rules }) })
}

/// Steps that add non-negative terms to `sign · gap` until it is zero. `None` if no term needs covering.
fn refute(fact: usize, gap: &SparsePoly, sign: i32, positive_x: &Option<Cone>) -> Option<Vec<Cone>> {
    let x = Term::var(0);
    let mut terms: BTreeMap<u32, Rational> =
        gap.terms().map(|(monomial, c)| (monomial.degree(), Rational::from(c * -sign))).collect();
    let mut parts = vec![(Rational::from(sign), Cone::Use(fact))];
    let mut builder = match positive_x {
        Some(cone) => Builder::new(cone.clone(), x),
        None => {
            parts.extend(without_odd_terms(&mut terms));
            terms = terms.into_iter().map(|(exponent, c)| (exponent / 2, c)).collect();
            Builder::new(square(x.clone()), x.pow(2))
        }
    };
    let (mut spare, lacking): (BTreeMap<_, _>, BTreeMap<_, _>) =
        terms.into_iter().filter(|(_, c)| !c.is_zero()).partition(|(_, c)| *c > 0);
    if lacking.is_empty() && parts.len() == 1 {
        return None;
    }
    for (middle, mut lack) in lacking {
        while lack < 0 {
            let (low, high) = (*spare.range(..middle).next_back()?.0, *spare.range(middle..).next()?.0);
            let (p, q) = (middle - low, high - low);
            let weight = (-lack.clone() / q).min(spare[&low].clone() / (q - p)).min(spare[&high].clone() / p);
            lack += weight.clone() * q;
            for (end, share) in [(low, q - p), (high, p)] {
                *spare.get_mut(&end)? -= weight.clone() * share;
            }
            spare.retain(|_, c| *c > 0);
            let means = builder.means(p, q);
            parts.push((weight, builder.shifted(low, means)));
        }
    }
    parts.extend(
        spare.into_iter().map(|(exponent, c)| (c, builder.shifted(exponent, Cone::Constant(1.into())))),
    );
    Some(builder.finish(parts))
}

/// Takes out |d|/2 · (xᵏ⁺¹ ± xᵏ)² for each term d·x²ᵏ⁺¹, and returns these.
fn without_odd_terms(terms: &mut BTreeMap<u32, Rational>) -> Vec<(Rational, Cone)> {
    let x = Term::var(0);
    let (odd, even): (BTreeMap<_, _>, _) =
        std::mem::take(terms).into_iter().partition(|(exponent, _)| exponent % 2 == 1);
    *terms = even;
    let take_out = |(exponent, d): (u32, Rational)| {
        let base = if d > 0 { &x + 1 } else { &x - 1 };
        let weight = d.abs() / 2u32;
        for neighbour in [exponent - 1, exponent + 1] {
            *terms.entry(neighbour).or_default() -= &weight;
        }
        (weight, times(Cone::Raise(Cone::Expand(x.clone()).into(), exponent - 1), square(base)))
    };
    odd.into_iter().map(take_out).collect()
}

fn square(base: Term) -> Cone {
    Cone::Raise(Cone::Expand(base).into(), 2)
}

fn times(a: Cone, b: Cone) -> Cone {
    Cone::Times(a.into(), b.into())
}

fn multiple(factor: u32, step: usize) -> Cone {
    Cone::Linear(step, vec![factor.into()])
}

#[derive(Clone, Copy)]
enum Slope {
    /// The weights 1, 2, …, length.
    Rising,
    /// The weights length, …, 2, 1.
    Falling,
}

/// The steps for (1 − y)² · Σ wₜ·yᵗ over t below the length: with all weights 1, and with a slope.
#[derive(Clone, Copy)]
struct Run {
    length: u32,
    flat: usize,
    sloped: usize,
}

struct Builder {
    /// y, with its sign.
    y: Cone,
    /// The first is (1 − y)².
    steps: Vec<Cone>,
}

impl Builder {
    fn new(y: Cone, y_as_term: Term) -> Builder {
        Builder { y, steps: vec![square(&y_as_term - 1)] }
    }

    fn shifted(&self, exponent: u32, cone: Cone) -> Cone {
        times(Cone::Raise(self.y.clone().into(), exponent), cone)
    }

    /// (q − p) − q·yᵖ + p·y^q.
    fn means(&mut self, p: u32, q: u32) -> Cone {
        let mut parts = vec![multiple(q - p, self.run(p, Slope::Rising).sloped)];
        if q - p > 1 {
            let falling = self.run(q - p - 1, Slope::Falling);
            parts.push(self.shifted(p, multiple(p, falling.sloped)));
        }
        Cone::Sum(parts)
    }

    fn run(&mut self, length: u32, slope: Slope) -> Run {
        let one = Run { length: 1, flat: 0, sloped: 0 };
        (0..length.ilog2()).rev().fold(one, |half, bit| {
            let double = self.join(half, half, slope);
            if length >> bit & 1 == 1 { self.join(one, double, slope) } else { double }
        })
    }

    /// The run `a`, and then `b`.
    fn join(&mut self, a: Run, b: Run, slope: Slope) -> Run {
        let flat = vec![multiple(1, a.flat), self.shifted(a.length, multiple(1, b.flat))];
        let lift = match slope {
            Slope::Rising => self.shifted(a.length, multiple(a.length, b.flat)),
            Slope::Falling => multiple(b.length, a.flat),
        };
        let sloped = vec![multiple(1, a.sloped), self.shifted(a.length, multiple(1, b.sloped)), lift];
        self.steps.extend([Cone::Sum(flat), Cone::Sum(sloped)]);
        Run { length: a.length + b.length, flat: self.steps.len() - 2, sloped: self.steps.len() - 1 }
    }

    /// Ends in the weighted sum, with its denominators cleared.
    fn finish(mut self, parts: Vec<(Rational, Cone)>) -> Vec<Cone> {
        let scale = parts.iter().fold(Integer::from(1), |scale, (weight, _)| scale.lcm(weight.denom()));
        let whole = |(weight, cone): (Rational, Cone)| {
            times(Cone::Constant((weight * &scale).into_numer_denom().0), cone)
        };
        self.steps.push(Cone::Sum(parts.into_iter().map(whole).collect()));
        self.steps
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::certificate::Certificate;
    use crate::check::verify;

    fn is_proved(text: &str) -> bool {
        let goal = crate::syntax::parse(text).unwrap().remove(0);
        let Some(Found { method, proof }) = prove(&goal) else { return false };
        verify(Certificate { goal, refutes: false, method: method.into(), proof }).unwrap();
        true
    }

    #[test]
    fn proves_high_degrees_with_few_terms() {
        for goal in [
            "x^100000 + x^3 + 1 > 0",
            "x^10000 - x + 1 > 0 on [-1/2, 1/2]",
            "x^99999 - 1000*x^50 + 1000 > 0 on [0, inf)",
            "x^5000 >= 5000*x - 4999",
            "x^4000/3 - x^3001/7 + x^1000 - x^17 + 1 != 0",
        ] {
            assert!(is_proved(goal), "{goal}");
        }
    }

    #[test]
    fn leaves_other_goals_to_the_complete_engine() {
        for goal in ["x^5000 > 5000*x - 4999", "x^1001 + 1 > 0", "x^1000 + 1 > 0", "(x - 1)^1000 + x > -5"] {
            assert!(!is_proved(goal), "{goal}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
        })]

        #[test]
        fn proves_each_weighted_mean_and_nothing_past_it(p in 1u32..300, more in 300u32..5000) {
            let q = p + more;
            let goal = |constant| format!("{p}*x^{q} + {constant} >= {q}*x^{p} on [0, inf)");
            prop_assert!(is_proved(&goal(q - p)));
            prop_assert!(!is_proved(&goal(q - p - 1)));
        }
    }
}
