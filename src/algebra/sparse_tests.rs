//! Sparse polynomials and their Bernstein coefficients, against evaluation and the textbook formula.

use proptest::collection::vec;
use proptest::prelude::*;
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::tests::{rational, seeded};
use super::{Monomial, Sign, SparsePoly, Tensor};

const VARIABLES: usize = 3;

fn sparse() -> impl Strategy<Value = SparsePoly> {
    vec((vec(0..4u32, VARIABLES).prop_map(Monomial::new), rational(8)), 0..6).prop_map(SparsePoly::from_iter)
}

fn value(poly: &SparsePoly, point: &[Rational]) -> Rational {
    let power = |m: &Monomial| {
        point.iter().enumerate().map(|(i, x)| x.clone().pow(m.exponent(i))).product::<Rational>()
    };
    poly.terms().map(|(monomial, c)| power(monomial) * c).sum()
}

/// Σ b(i) Π C(dₖ, iₖ) tₖ^iₖ (1 − tₖ)^(dₖ − iₖ)
fn bernstein_value(tensor: &Tensor, poly: &SparsePoly, t: &[Rational]) -> Rational {
    let basis = |mut place: u32| {
        let factor = |(k, t): (usize, &Rational)| {
            let degree = poly.degree_in(k);
            let i = place % (degree + 1);
            place /= degree + 1;
            t.clone().pow(i) * Rational::from(1 - t).pow(degree - i) * Integer::from(degree).binomial(i)
        };
        t.iter().enumerate().map(factor).product::<Rational>()
    };
    tensor.coeffs().iter().zip(0..).map(|(b, place)| basis(place) * b).sum()
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn arithmetic_commutes_with_evaluation(p in sparse(), q in sparse(), point in vec(rational(8), VARIABLES)) {
        let (a, b) = (value(&p, &point), value(&q, &point));
        prop_assert_eq!(value(&(&p * &q), &point), Rational::from(&a * &b));
        prop_assert_eq!(value(&(&p - &q), &point), a - b);
        prop_assert!((&(&p + &q) - &(&q + &p)).is_zero());
    }

    #[test]
    fn a_tensor_is_a_positive_multiple_of_its_polynomial(
        p in sparse(),
        mut ranges in vec((rational(8), rational(8)), VARIABLES),
        cuts in vec((0..VARIABLES, any::<bool>()), 0..4),
        places in vec(vec((0..=7).prop_map(|k| Rational::from((k, 7))), VARIABLES), 2),
    ) {
        let mut tensor = Tensor::new(&p, &ranges);
        for (index, is_upper) in cuts {
            let (lo, hi) = &mut ranges[index];
            let middle = Rational::from(&*lo + &*hi) / 2;
            *(if is_upper { lo } else { hi }) = middle;
            tensor = tensor.halves(index)[usize::from(is_upper)].clone();
        }
        let both = |t: &Vec<Rational>| {
            let point: Vec<Rational> = ranges.iter().zip(t).map(|((lo, hi), t)| Rational::from(hi - lo) * t + lo).collect();
            (value(&p, &point), bernstein_value(&tensor, &p, t))
        };
        let ((a, scaled_a), (b, scaled_b)) = (both(&places[0]), both(&places[1]));
        prop_assert_eq!(a.cmp0(), scaled_a.cmp0());
        prop_assert!(tensor.signs().contains(Sign::from(a.cmp0())));
        prop_assert_eq!(a * scaled_b, b * scaled_a);
    }
}
