//! The three arithmetics of the tape against each other, and the roundings of a point.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use rug::{Float, Rational};

use super::{Landscape, Missing, Probe, read, roundings, value_at};
use crate::algebra::{Interval, Sign};
use crate::goal::{Function, Operator, Term};

fn terms() -> impl Strategy<Value = Term> {
    let leaf = prop_oneof![Just(Term::var(0)), (-9..10).prop_map(Term::from)];
    leaf.prop_recursive(3, 12, 2, |inner| {
        use Operator::{Add, Div, Max, Min, Mul, Sub};
        prop_oneof![
            4 => (select(&[Add, Sub, Mul, Div, Min, Max][..]), inner.clone(), inner.clone()).prop_map(|(operator, a, b)| Term::apply(operator, a, b)),
            1 => (inner.clone(), 0..4u32).prop_map(|(a, exponent)| a.pow(exponent)),
            1 => inner.prop_map(|a| a.abs()),
        ]
    })
}

#[test]
fn a_ball_tells_zero_from_small_and_names_what_is_missing() {
    let (x, tiny) = (Term::var(0), 1 / Term::from(10).pow(60));
    assert_eq!(read(&Function::Sin.of(&x), &Term::pi()).sign(), Some(Sign::Zero));
    assert_eq!(read(&(Function::Sin.of(&x) - &x), &tiny).sign(), Some(Sign::Negative));
    assert_eq!(read(&Function::Log.of(&x), &0.into()).value, Err(Missing::Undefined(Function::Log)));
    assert_eq!(read(&Function::Exp.of(&x), &(1 / tiny)).value, Err(Missing::TooLarge));
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn doubles_and_balls_agree_with_rationals(term in terms(), eighths in -20..20) {
        let x = Rational::from((eighths, 8));
        let exact = value_at(&term, std::slice::from_ref(&x)).unwrap();
        let ball = Probe::new(&term).at(&x).value.unwrap();
        prop_assert!((ball - &exact).abs() <= Float::with_val(64, exact.clone().abs()) >> 48);
        let double = Landscape::of_term(&term).height(&[x.to_f64()]);
        prop_assert!((double - exact.to_f64()).abs() <= 1e-9 * exact.to_f64().abs().max(1.0));
    }

    #[test]
    fn roundings_find_a_short_fraction_and_stay_in_the_range(numer in -99..100, denom in 1..30, noise in -1e-9..1e-9) {
        let value = Rational::from((numer, denom));
        let range = Interval::between((-3).into(), (7, 2).into());
        let found = roundings(&[value.to_f64() + noise], std::slice::from_ref(&range)).concat();
        prop_assert!(found.iter().all(|x| range.contains(x)));
        prop_assert_eq!(found.contains(&value), range.contains(&value));
    }
}
