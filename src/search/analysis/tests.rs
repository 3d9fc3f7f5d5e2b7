use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use rug::{Float, Rational};

use super::pieces::{Task, frame};
use crate::goal::{Function, Operator, Term};
use crate::numeric::Probe;
use crate::search::case::unfolded;

fn terms() -> impl Strategy<Value = Term> {
    let number = (-40..40, 1..9).prop_map(|fraction: (i32, i32)| Term::from(&Rational::from(fraction)));
    let leaf = prop_oneof![4 => Just(Term::var(0)), 2 => number, 1 => Just(Term::pi())];
    leaf.prop_recursive(4, 16, 2, |inner| {
        let functions =
            Vec::from_iter(Function::ALL.into_iter().filter(|function| function.row().arity == 1));
        let operators = [Operator::Add, Operator::Sub, Operator::Mul, Operator::Div];
        prop_oneof![
            6 => (prop::sample::select(functions), inner.clone()).prop_map(|(function, u)| function.of(u)),
            6 => (prop::sample::select(operators.to_vec()), inner.clone(), inner.clone())
                .prop_map(|(operator, a, b)| Term::apply(operator, a, b)),
            1 => (inner.clone(), inner.clone()).prop_map(|(a, b)| Term::call(Function::RealPow, vec![a, b])),
            1 => (inner.clone(), 0..40u32).prop_map(|(a, exponent)| a.pow(exponent)),
            1 => inner.prop_map(|a| a.abs()),
        ]
    })
}

#[test]
fn a_model_encloses_the_value_that_mpfr_gives() {
    let (mut runner, mut enclosed) = (TestRunner::deterministic(), 0);
    let cases = (terms(), -256..256, 0..12u32, 6..80u32);
    for _ in 0..600 {
        let (term, start, narrowness, precision): (_, i32, _, _) =
            cases.new_tree(&mut runner).unwrap().current();
        let lo = Rational::from((start, 100));
        let hi = (Rational::from((2, 3)) >> narrowness) + &lo;
        let (piece, interval) = frame(Some((&lo, &hi)));
        let Ok(trial) = Task::new(&unfolded(&term), &0.into()).trial(piece.as_ref(), &interval, precision)
        else {
            continue;
        };
        let (piece, model, probe) = (piece.unwrap(), &trial.margins[0], Probe::with_accuracy(&term, 192));
        for t in (-3..=3).map(|thirds| Rational::from((thirds, 3))) {
            let x = (Rational::from(&t * &piece.coeffs[1]) + &piece.coeffs[0]) << piece.exponent;
            let value =
                probe.at(&x).value.unwrap_or_else(|why| panic!("{term:?} has a model at {x}, but {why:?}"));
            let miss = ((value >> model.exponent as i32) - model.poly.eval(&t)).abs();
            assert!(
                miss <= Float::with_val(256, &model.error) + 1e-20,
                "{term:?} at {x}, with {precision} bits"
            );
        }
        enclosed += usize::from(term.has_function() && term.variables() > 0);
    }
    assert!(enclosed > 100, "only {enclosed} terms had a model");
}
