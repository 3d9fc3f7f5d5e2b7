//! Each enclosure holds MPFR's value at sample points.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use rug::ops::Pow;
use rug::{Float, Rational};

use super::enclosures::Values;
use crate::algebra::{Basis, Enclosing, Enclosure};
use crate::goal::{Operator, Term};
use crate::numeric::value_at;

const BITS: u32 = 600;

fn term() -> impl Strategy<Value = Term> {
    use Operator::*;
    let leaf = prop_oneof![3 => (0..2_usize).prop_map(Term::var), 1 => (1..40_i32).prop_map(Term::from)];
    leaf.prop_recursive(4, 16, 2, |part| {
        prop_oneof![
            6 => (select(&[Add, Sub, Mul, Mul, Div, Min, Max][..]), part.clone(), part.clone())
                .prop_map(|(operator, a, b)| Term::apply(operator, a, b)),
            1 => (part.clone(), 0..6_u32).prop_map(|(a, exponent)| a.pow(exponent)),
            1 => part.prop_map(|a| (-a).abs()),
        ]
    })
}

/// Whether both its interval and its polynomial hold the value, at this point of the cube.
fn holds(enclosure: &Enclosure, basis: &Basis, point: &[Rational], value: &Float) -> bool {
    let (value, slack) = (value.clone() >> enclosure.exponent as i32, Float::with_val(BITS, 1e-100));
    let monomial = |exponents: &Vec<u32>| {
        point.iter().zip(exponents).map(|(t, k)| t.clone().pow(*k)).product::<Rational>()
    };
    let near: Rational =
        basis.exponents().iter().zip(&enclosure.coeffs).map(|(exponents, c)| monomial(exponents) * c).sum();
    value.clone() + &slack >= enclosure.lo
        && value.clone() - &slack <= enclosure.hi
        && (value - near - &enclosure.middle).abs() - slack <= enclosure.error
}

proptest! {
    #![proptest_config(Config { cases: 1500, rng_seed: RngSeed::Fixed(24), failure_persistence: None, ..Config::default() })]

    #[test]
    fn an_enclosure_holds_the_value_and_its_root(
        term in term(),
        ends in [(-200..200, 0..60), (-200..200, 0..60)],
        (order, precision) in (0..5_u32, select(&[3, 8, 30][..])),
        eighths in prop::array::uniform6([-8..=8, -8..=8]),
    ) {
        let (basis, flat) = (Basis::new(2, order), Basis::new(0, 0));
        let (arithmetic, intervals) = (Enclosing { basis: &basis, precision }, Enclosing { basis: &flat, precision });
        let ranges = ends.map(|(lo, width): (i32, i32)| Enclosure::between(lo.into(), (lo + width).into(), -5));
        let values = Values { arithmetic, intervals, constants: &[], others: &arithmetic.variables(&ranges) };
        for point in eighths.map(|point: [i32; 2]| point.map(|t| Rational::from((t, 8)))) {
            let place = |((lo, width), t): (&(i32, i32), &Rational)| ((t.clone() + 1) * width / 2 + lo) / 32;
            let exact = Float::with_val(BITS, value_at(&term, &Vec::from_iter(ends.iter().zip(&point).map(place))).unwrap());
            for (enclosure, value) in [(values.of(&term), exact.clone()), (values.root(&term), exact.sqrt())] {
                let Ok(enclosure) = enclosure else { continue };
                prop_assert!(holds(&enclosure, &basis, &point, &value));
                prop_assert!(value > 0 || !arithmetic.is_positive(&enclosure, true));
                prop_assert!(value >= 0 || !arithmetic.is_positive(&enclosure, false));
            }
        }
    }
}
