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
//!
//! One neighbour is enough where y stays on one side of 1, since 1 − yⁿ = (1 − y) · Σ yᵗ.

use std::collections::BTreeMap;

use rug::{Integer, Rational};

use crate::algebra::SparsePoly;
use crate::certificate::Cone;
use crate::check::rules::run;
use crate::check::sparse_identity::Signed;
use crate::goal::{Expr, Goal, Node, Term};
use crate::reduce::sparse;
use crate::search::case::{Attempt, Case, FactId, Failure};
use crate::work;

/// Below this degree, and below this degree for each term, the dense methods are cheaper to check.
const LEAST_DEGREE: u32 = 256;
const LEAST_DEGREE_PER_TERM: u32 = 32;

/// Ends the expansion of a high power of a sum, which has many terms.
const EXPANSION_WORK: u64 = 1_000_000;

/// Whether the goal has a power that is high enough for such a polynomial.
pub fn is_high(goal: &Goal) -> bool {
    goal.expressions().flat_map(Expr::parts).any(|part| matches!(part, Expr::Pow(_, LEAST_DEGREE..)))
}

/// The same for a case.
pub fn has_high_power(case: &Case) -> bool {
    case.terms().flat_map(Term::subterms).any(|part| matches!(part.node(), Node::Pow(_, LEAST_DEGREE..)))
}

/// Closes a case in which one comparison is such a polynomial.
pub fn by_few_terms(case: &Case) -> Attempt {
    let gap = |(id, fact)| Some((id, work::with_budget(EXPANSION_WORK, || sparse::gap(fact).ok())??));
    let gaps = Vec::from_iter(case.facts().filter_map(gap));
    let base = Base::of(&gaps);
    let closing = gaps.iter().find_map(|(fact, (poly, _))| {
        let least = (poly.terms().len() as u32).saturating_mul(LEAST_DEGREE_PER_TERM).max(LEAST_DEGREE);
        let signs = (poly.degree() >= least).then_some([1, -1])?;
        let identities = signs.into_iter().filter_map(|sign| refute(*fact, poly, sign, &base));
        let mut closings = identities.filter_map(|steps| case.clone().by_identity(steps).ok());
        closings.find(|rules| run(rules, case.context().clone(), &mut |_, _| {}).is_ok())
    });
    closing.ok_or(Failure::NotApplicable)
}

/// The non-negative y whose powers are compared: x where the facts allow it, and x² elsewhere.
struct Base {
    is_square: bool,
    y: Cone,
    /// 1 − y, if the facts make it non-negative.
    up_to_one: Option<Cone>,
    /// y − 1, likewise.
    from_one: Option<Cone>,
}

impl Base {
    fn of(gaps: &[(FactId, Signed)]) -> Base {
        // slope·x + offset, as the gap of a fact and a constant.
        let line = |slope: i32, offset: i32| {
            let target = &SparsePoly::var(0).scaled(&slope.into()) + &SparsePoly::constant(offset);
            gaps.iter().filter(|(_, (_, signs))| !signs.negative).find_map(|(fact, (poly, _))| {
                let rest = (&target - poly).as_constant().filter(|rest| **rest >= 0).map(fraction)?;
                Some(*fact + rest)
            })
        };
        match line(1, 0) {
            Some(y) => Base { is_square: false, y, up_to_one: line(-1, 1), from_one: line(1, -1) },
            None => Base {
                is_square: true,
                y: square(Term::var(0)),
                up_to_one: line(-1, 1).zip(line(1, 1)).map(|(a, b)| a * b),
                from_one: line(-1, -1).zip(line(-1, 1)).map(|(a, b)| a * b),
            },
        }
    }
}

/// Steps that add non-negative terms to `sign · gap` until it is zero. `None` if no term needs covering.
fn refute(fact: FactId, gap: &SparsePoly, sign: i32, base: &Base) -> Option<Vec<Cone>> {
    let mut terms: BTreeMap<u32, Rational> =
        gap.terms().map(|(monomial, c)| (monomial.degree(), Rational::from(c * -sign))).collect();
    let mut parts = vec![(Rational::from(sign), fact.into())];
    let mut y = Term::var(0);
    if base.is_square {
        parts.extend(without_odd_terms(&mut terms));
        terms = terms.into_iter().map(|(exponent, c)| (exponent / 2, c)).collect();
        y = y.pow(2);
    }
    let mut builder = Builder::new(base.y.clone(), y);
    let (mut spare, lacking): (BTreeMap<_, _>, BTreeMap<_, _>) =
        terms.into_iter().filter(|(_, c)| !c.is_zero()).partition(|(_, c)| *c > 0);
    if lacking.is_empty() && parts.len() == 1 {
        return None;
    }
    for (middle, mut lack) in lacking {
        while lack < 0 {
            let low = spare.range(..middle).next_back().map(|(exponent, _)| *exponent);
            let high = spare.range(middle..).next().map(|(exponent, _)| *exponent);
            // The cone is Σ share·y^end − (Σ share)·y^middle.
            let (shares, lowest, cone) = match (low, high) {
                (Some(low), Some(high)) => {
                    let (p, q) = (middle - low, high - low);
                    (vec![(low, q - p), (high, p)], low, builder.means(p, q))
                }
                (Some(low), None) => {
                    (vec![(low, 1)], low, builder.geometric(base.up_to_one.clone()?, middle - low))
                }
                (None, Some(high)) => {
                    (vec![(high, 1)], middle, builder.geometric(base.from_one.clone()?, high - middle))
                }
                (None, None) => return None,
            };
            let total: u32 = shares.iter().map(|(_, share)| share).sum();
            let affordable = shares.iter().map(|(end, share)| spare[end].clone() / share);
            let weight = affordable.fold(-lack.clone() / total, Ord::min);
            lack += weight.clone() * total;
            for (end, share) in shares {
                *spare.get_mut(&end)? -= weight.clone() * share;
            }
            spare.retain(|_, c| *c > 0);
            parts.push((weight, builder.shifted(lowest, cone)));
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
        (weight, Cone::Expand(x.clone()).pow(exponent - 1) * square(base))
    };
    odd.into_iter().map(take_out).collect()
}

fn square(base: Term) -> Cone {
    Cone::Raise(Cone::Expand(base).into(), 2)
}

/// n/d = n·d·(1/d)², which shows its sign.
fn fraction(value: &Rational) -> Cone {
    let whole = Cone::Constant(value.numer().clone() * value.denom());
    let unit = Rational::from(value.denom()).recip();
    if value.is_integer() { whole } else { whole * square((&unit).into()) }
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
        // The provers do not reduce (x − 1/7) + 1/7, so its powers would have long denominators.
        let has_fraction = matches!(&self.y, Cone::Sum(parts) if matches!(parts[..], [_, Cone::Times(..)]));
        let power = match has_fraction {
            true => Cone::Expand(Term::var(0)).pow(exponent & !1) * self.y.clone().pow(exponent % 2),
            false => self.y.clone().pow(exponent),
        };
        power * cone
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

    /// `first` · Σ yᵗ over t below the length.
    fn geometric(&mut self, first: Cone, length: u32) -> Cone {
        let one = self.push(first);
        let sum = (0..length.ilog2()).rev().fold(one, |half, bit| {
            let done = length >> (bit + 1);
            let mut parts = vec![multiple(1, half), self.shifted(done, multiple(1, half))];
            parts.extend((length >> bit & 1 == 1).then(|| self.shifted(2 * done, multiple(1, one))));
            self.push(Cone::Sum(parts))
        });
        multiple(1, sum)
    }

    fn push(&mut self, step: Cone) -> usize {
        self.steps.push(step);
        self.steps.len() - 1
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
        Run {
            length: a.length + b.length,
            flat: self.push(Cone::Sum(flat)),
            sloped: self.push(Cone::Sum(sloped)),
        }
    }

    /// Ends in the weighted sum, with its denominators cleared.
    fn finish(mut self, parts: Vec<(Rational, Cone)>) -> Vec<Cone> {
        let scale = parts.iter().fold(Integer::from(1), |scale, (weight, _)| scale.lcm(weight.denom()));
        let whole =
            |(weight, cone): (Rational, Cone)| Cone::Constant((weight * &scale).into_numer_denom().0) * cone;
        self.steps.push(Cone::Sum(parts.into_iter().map(whole).collect()));
        self.steps
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::certificate::{Certificate, Proof, Script, Target};
    use crate::check::verify;
    use crate::price::Prices;
    use crate::reduce::{Claim, Context};

    fn is_proved(text: &str) -> bool {
        let goal = crate::syntax::parse(text).unwrap().remove(0);
        let facts = Context::default().assume(&Claim { goal: &goal, negated: true }.condition());
        let Ok(rules) = by_few_terms(&Case::new(facts, &Prices::of(Target::Coq))) else { return false };
        let proof = Proof::Script(Script { witness: None, rules });
        verify(Certificate { goal, refutes: false, method: "sos".into(), proof }).unwrap();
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
            "3*x^4001 + 3998 >= 4001*x^3 on [1/2, 7]",
            "x^3000 <= x on [0, 1]",
            "x^3001 <= 1 on [-1, 1]",
            "x^3000 >= x^7 on [1, inf)",
            "x^3000 >= x^2 on (-inf, -1]",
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

        #[test]
        fn orders_two_powers_on_each_side_of_one(p in 1u32..300, more in 300u32..5000) {
            let goal = |relation, range| format!("x^{} {relation} x^{p} on {range}", p + more);
            prop_assert!(is_proved(&goal("<=", "[0, 1]")) && is_proved(&goal(">=", "[1, 2]")));
            prop_assert!(!is_proved(&goal("<=", "[0, 1.01]")) && !is_proved(&goal(">=", "[0.99, 2]")));
        }
    }
}
