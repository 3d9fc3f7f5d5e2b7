//! The error bounds of the rounded stages, against exact arithmetic.

use proptest::collection::vec;
use proptest::prelude::*;
use pulp::{Arch, Scalar, WithSimd};
use rug::{Integer, Rational};

use super::cluster::close_in;
use super::expansion::Expansion;
use super::model::{Model, Triangle};
use super::subdivide::Cell;
use crate::algebra::tests::{integer, poly, seeded};
use crate::algebra::{IntPoly, RatPoly};
use crate::real::scale::{ceil_log2, power_of_two};
use crate::real::tests::{mignotte, sparse_poly};

fn cell() -> impl Strategy<Value = Cell> {
    (0..40isize, any::<u64>(), 0..8).prop_map(|(depth, index, thinning)| Cell {
        lo: Rational::from((index % (1 << depth)) >> thinning) >> depth,
        depth,
    })
}

/// p(lo + w t).
fn exact_expansion(p: &IntPoly, cell: &Cell) -> RatPoly {
    let denom = Integer::from(1) << cell.depth;
    let start = Rational::from(&cell.lo << cell.depth);
    RatPoly::new(
        p.affine(start.numer(), Integer::ONE, &denom),
        Integer::from(1) << (cell.depth * p.degree() as isize),
    )
}

fn encloses(model: &Model, p: &IntPoly, cell: &Cell) -> bool {
    let exact = exact_expansion(p, cell);
    let scaled = exact.numer().scaled_bernstein_in(p.degree() + 1);
    scaled.into_iter().zip(&model.balls).zip(0..).all(|((scaled, ball), i)| {
        let binomial = Integer::from(p.degree()).binomial(i);
        let [middle, radius] = ball.map(|x| Rational::from_f64(x).unwrap() << model.exponent);
        (Rational::from((scaled, binomial * exact.denom())) - middle).abs() <= radius
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn an_expansion_keeps_its_error_bound(
        p in prop_oneof![poly(50, 300), sparse_poly(150)], cell in cell(), accuracy in -300..100isize,
    ) {
        let found = Expansion::new(&p, &cell.lo, cell.depth, accuracy);
        let rest = &RatPoly::from(found.poly).scaled(&power_of_two(found.exponent)) - &exact_expansion(&p, &cell);
        for rest in [rest.derivative(), rest] {
            prop_assert!(rest.coeffs().into_iter().map(Rational::abs).sum::<Rational>() < power_of_two(accuracy));
        }
    }

    /// Coefficients of up to 3,000 bits overflow `f64`, and after scaling the small ones underflow.
    #[test]
    fn models_enclose_the_exact_coefficients(
        p in prop_oneof![poly(30, 60), poly(30, 3000)], cancel in 0u32..3, mut cell in cell(),
        accuracy in -2000..60isize, path in vec(any::<bool>(), 0..6),
    ) {
        let (numer, denom) = cell.hi().into_numer_denom();
        let p = &p * &IntPoly::new(vec![-numer, denom]).pow(cancel);
        prop_assume!(!p.is_constant());
        let mut model = Model::new(&Expansion::new(&p, &cell.lo, cell.depth, accuracy), p.degree());
        prop_assert!(encloses(&model, &p, &cell));
        for goes_right in path {
            let [left, right] = model.split();
            cell = Cell { lo: if goes_right { cell.middle() } else { cell.lo }, depth: cell.depth + 1 };
            model = if goes_right { right } else { left };
            prop_assert!(encloses(&model, &p, &cell));
        }
    }

    #[test]
    fn every_instruction_set_gives_the_same_triangle(numbers in vec((integer(800), -900..0), 1..70)) {
        let mut vector: Vec<_> = numbers.iter().map(|(c, e)| [c.to_f64(), 2f64.powi(*e)]).collect();
        let mut scalar = vector.clone();
        prop_assert_eq!(Arch::new().dispatch(Triangle(&mut vector)), Triangle(&mut scalar).with_simd(Scalar));
        prop_assert_eq!(vector, scalar);
    }
}

#[test]
fn newton_steps_reach_the_scale_of_a_cluster() {
    // The two roots are 1/101 ± 101⁻⁵¹/√2, about 2⁻³³⁹ apart.
    let p = mignotte(100);
    let start = Cell { lo: Rational::from((10, 1024)), depth: 10 };
    let size = ceil_log2(&p.eval(&start.hi()).abs());
    let cell = close_in(&p, &start, 2, size).unwrap();
    assert!((330..=339).contains(&cell.depth), "depth {}", cell.depth);
    assert!(p.eval(&cell.lo) < 0 && p.eval(&cell.hi()) < 0);
    assert!(cell.lo < Rational::from((1, 101)) && Rational::from((1, 101)) < cell.hi());
}
