//! The isolators on polynomials with planted roots, and against each other.

use clap::ValueEnum;
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::descartes::Verdict;
use super::scale::power_of_two;
use super::value::value;
use super::*;
use crate::algebra::tests::{integer, poly, product, rational, seeded};
use crate::algebra::{decimal, square_free};
use crate::work;

/// xⁿ − 2 (101 x − 1)².
pub fn mignotte(degree: u32) -> IntPoly {
    &IntPoly::x().pow(degree) - &IntPoly::from_small(&[2, -404, 20402])
}

pub fn sparse_poly(degree: u32) -> impl Strategy<Value = IntPoly> {
    vec((integer(70), prop_oneof![0..4u32, 0..degree]), 1..6).prop_map(|terms| {
        terms.iter().fold(IntPoly::zero(), |sum, (c, power)| &sum + &IntPoly::x().pow(*power).scaled(c))
    })
}

fn chebyshev(degree: usize) -> IntPoly {
    let two_x = IntPoly::from_small(&[0, 2]);
    (0..degree).fold((IntPoly::one(), IntPoly::x()), |(a, b), _| (b.clone(), &(&two_x * &b) - &a)).0
}

fn radical(p: &IntPoly) -> IntPoly {
    product(square_free(p).iter().map(|(part, _)| part))
}

fn linear(root: &Rational) -> IntPoly {
    IntPoly::new(vec![-root.numer().clone(), root.denom().clone()])
}

/// (x − centre)² − offset.
fn quadratic(centre: &Rational, offset: &Rational) -> IntPoly {
    let square = linear(centre).pow(2).scaled(offset.denom());
    &square - &IntPoly::constant(offset.numer() * centre.denom().clone().square())
}

fn small_rational() -> impl Strategy<Value = Rational> {
    (-12..=12, 1..=4).prop_map(Rational::from)
}

fn interval() -> impl Strategy<Value = Interval> {
    let end = || proptest::option::of(small_rational());
    (end(), end()).prop_map(|(lo, hi)| match (lo, hi) {
        (Some(a), Some(b)) => Interval::between(a.clone().min(b.clone()), a.max(b)),
        (lo, hi) => Interval { lo, hi },
    })
}

/// Ascending sign changes inside the interval. As many as there are roots must isolate them.
fn assert_isolates(roots: &[Isolated], p: &IntPoly, interval: &Interval, count: usize) {
    assert_eq!(roots.len(), count, "{roots:?}");
    for root in roots {
        let signs = p.sign_at(&root.lo) * p.sign_at(&root.hi);
        assert_eq!(signs, if root.is_exact() { Sign::Zero } else { Sign::Negative }, "{root:?}");
        assert!(root.lo <= root.hi && interval.contains(&root.lo) && interval.contains(&root.hi));
    }
    assert!(roots.windows(2).all(|pair| pair[0].hi <= pair[1].lo && pair[0] != pair[1]));
}

fn assert_auto_matches_exact(p: &IntPoly, interval: &Interval) {
    let p = radical(p);
    assert_isolates(
        &isolate(&p, interval),
        &p,
        interval,
        isolate_by(Algorithm::Bernstein, &p, interval).len(),
    );
}

/// A factor with its real roots to 300 bits: one rational root, an irrational pair or a complex
/// pair, as close as 2⁻⁶⁰ to a small rational.
fn planted_factor() -> impl Strategy<Value = (IntPoly, Vec<Rational>)> {
    (small_rational(), prop_oneof![0..3isize, 0..60isize], 0..4).prop_map(|(centre, closeness, kind)| {
        let near = &centre + power_of_two(-closeness);
        let offset = power_of_two(1 - 2 * closeness);
        let distance = Rational::from((Integer::from(2) << 600u32).sqrt()) >> (300 + closeness);
        match kind {
            0 => (linear(&centre), vec![centre]),
            1 => (linear(&near), vec![near]),
            2 => (quadratic(&centre, &offset), vec![centre.clone() - &distance, centre + distance]),
            _ => (quadratic(&centre, &-offset), Vec::new()),
        }
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_algorithm_finds_the_planted_roots(
        factors in vec((planted_factor(), 1u32..4), 1..6), interval in interval(),
    ) {
        let p = factors.iter().fold(IntPoly::one(), |p, ((factor, _), power)| &p * &factor.pow(*power));
        let mut planted = std::collections::BTreeMap::new();
        for ((_, roots), power) in &factors {
            for root in roots.iter().filter(|root| interval.contains(root)) {
                *planted.entry(root).or_insert(0) += power;
            }
        }
        for &algorithm in Algorithm::value_variants() {
            let found = Arrangement::by(algorithm, std::slice::from_ref(&p), &interval);
            prop_assert_eq!(found.roots.len(), planted.len(), "{:?}", algorithm);
            for ((Algebraic { place, .. }, factor), (&root, &power)) in found.roots.iter().zip(&found.owners).zip(&planted) {
                prop_assert!(place.lo <= *root && *root <= place.hi, "{:?}", algorithm);
                prop_assert!(found.factored[0].powers.contains(&(*factor, power)));
            }
            let simple = radical(&p);
            assert_isolates(&isolate_by(algorithm, &simple, &interval), &simple, &interval, planted.len());
        }
    }

    #[test]
    fn auto_matches_exact_on_dense_input(p in poly(45, 40), interval in interval()) {
        assert_auto_matches_exact(&p, &interval);
    }

    #[test]
    fn auto_matches_exact_beyond_the_range_of_f64(p in poly(7, 2500), interval in interval()) {
        assert_auto_matches_exact(&p, &interval);
    }

    #[test]
    fn auto_matches_exact_on_even_input(factors in vec(planted_factor(), 1..5), interval in interval()) {
        let p = product(factors.iter().map(|(factor, _)| factor));
        let spread = p.coeffs().iter().flat_map(|c| [c.clone(), Integer::new()]);
        assert_auto_matches_exact(&IntPoly::new(spread.collect()), &interval);
    }

    #[test]
    fn auto_finds_clusters_in_a_high_degree(
        roots in btree_set((small_rational(), 0..400isize).prop_map(|(x, k)| x / 4u32 + power_of_two(-k)), 1..7),
        padding in 0u32..150,
    ) {
        let rootless = &IntPoly::x().pow(2 * padding) + &IntPoly::one();
        let p = roots.iter().fold(rootless, |p, root| &p * &linear(root));
        assert_isolates(&isolate(&p, &Interval::LINE), &p, &Interval::LINE, roots.len());
    }

    #[test]
    fn values_are_as_accurate_as_asked(
        p in prop_oneof![poly(200, 70), sparse_poly(300)], x in rational(200), gap in 0..900isize,
    ) {
        let p = &p * &linear(&x);
        for point in [&x + power_of_two(-gap), x] {
            let exact = p.eval(&point);
            let error = value(&p, &point, 40).to_rational().unwrap() - &exact;
            prop_assert!(error.abs() <= exact.abs() >> 40u32);
        }
    }

    #[test]
    fn refinement_keeps_the_root((factor, planted) in planted_factor(), digits in 0u32..40) {
        let p = &factor * &IntPoly::from_small(&[3, 1, 5]);
        let width = Rational::from(Integer::from(7).pow(digits)).recip();
        for (place, root) in isolate(&p, &Interval::LINE).into_iter().zip(&planted) {
            let mut narrow = place.clone();
            narrow.refine_to(&p, &width);
            prop_assert!(narrow.width() <= width && narrow.lo <= *root && *root <= narrow.hi);
            prop_assert_eq!(place.clone().round_to(&p, digits), decimal(root, digits));
            prop_assert_eq!(place.clone().to_rational(&p), (factor.degree() == 1).then(|| root.clone()));
        }
    }

    #[test]
    fn an_arrangement_has_the_signs_of_its_polynomials(
        factors in vec(planted_factor(), 4), uses in vec((-2i64..3, vec(0..4usize, 0..4)), 1..5), on in interval(),
    ) {
        let build = |(unit, chosen): &(i64, Vec<usize>)| {
            product(chosen.iter().map(|&i| &factors[i].0)).scaled(&Integer::from(*unit))
        };
        let polys: Vec<_> = uses.iter().map(build).collect();
        let found = Arrangement::new(&polys, &on);
        prop_assert!(found.roots.windows(2).all(|pair| pair[0].place.hi < pair[1].place.lo));
        for (index, p) in polys.iter().enumerate() {
            let Factored { unit, powers } = &found.factored[index];
            let powers: Vec<_> = powers.iter().map(|&(i, power)| found.factors[i].pow(power)).collect();
            prop_assert_eq!(&product(&powers).scaled(unit), p);
            for (i, Algebraic { place, .. }) in found.roots.iter().enumerate() {
                let step = if place.is_exact() { power_of_two(-500) } else { Rational::new() };
                prop_assert_eq!(found.sign(index, 2 * i), p.sign_at(&(place.lo.clone() - &step)));
                prop_assert_eq!(found.sign(index, 2 * i + 2), p.sign_at(&(step + &place.hi)));
                if place.is_exact() {
                    prop_assert_eq!(found.sign(index, 2 * i + 1), p.sign_at(&place.lo));
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn auto_matches_exact_on_sparse_input(p in sparse_poly(200), interval in interval()) {
        assert_auto_matches_exact(&p, &interval);
    }
}

#[test]
fn hard_families_have_their_known_number_of_roots() {
    let wilkinson = (1..=60).fold(IntPoly::one(), |p, k| &p * &IntPoly::from_small(&[-k, 1]));
    let shifted = chebyshev(120).affine(&1.into(), &3.into(), &7.into());
    let nudged = &wilkinson + &IntPoly::one();
    let table = [(chebyshev(151), 151), (shifted, 120), (wilkinson, 60), (nudged, 60), (mignotte(301), 3)];
    for (p, count) in table {
        let roots = isolate(&p, &Interval::LINE);
        assert_isolates(&roots, &p, &Interval::LINE, count);
        assert_eq!(work::in_parallel(|| isolate(&p, &Interval::LINE)), roots);
    }
}

#[test]
fn a_sparse_cluster_of_degree_10000_takes_little_work() {
    let without_roots = &IntPoly::x().pow(10_000).scaled(&2.into()) - &mignotte(10_000);
    for (p, count) in [(mignotte(10_000), 4), (without_roots, 0)] {
        // One dense Taylor shift at the precision of the cluster would take 10¹³ units.
        assert_eq!(work::with_budget(1_000_000_000, || isolate(&p, &Interval::LINE).len()), Some(count));
    }
}

#[test]
fn an_unknown_sign_is_harmless_only_between_opposite_signs() {
    let (plus, minus) = (Some(Sign::Positive), Some(Sign::Negative));
    assert_eq!(Verdict::of_signs(&[plus, None, minus]), Verdict::OneRoot);
    assert_eq!(Verdict::of_signs(&[plus, None, plus]), Verdict::Blurred);
    assert_eq!(Verdict::of_signs(&[plus, None, None, minus]), Verdict::Blurred);
    assert_eq!(Verdict::of_signs(&[None, plus]), Verdict::Blurred);
    assert_eq!(Verdict::of_signs(&[plus, None, None, minus, plus]), Verdict::Split(2));
}
