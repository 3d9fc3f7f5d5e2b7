use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::algebra::IntPoly;
use crate::certificate::Univariate;
use crate::check::identity;
use crate::parse;
use crate::reduce::Claim;
use crate::reduce::facts;

type Search = fn(&Facts) -> Result<Identity, NotApplicable>;

const ON_INTERVALS: [Search; 3] = [sos1, sos2, sos];

fn quick(facts: &Facts) -> Result<Identity, NotApplicable> {
    short(facts).ok_or(NotApplicable("no short identity".into()))
}

/// The search's identity for a goal, which the checker must accept, or its reason.
fn run(text: &str, search: Search) -> Result<Identity, String> {
    let goal = &parse(text).unwrap()[0];
    let claim = Claim { goal, negated: false };
    let found = search(&facts(claim).unwrap()).map_err(|reason| reason.0)?;
    assert!(identity::check(claim, &found).is_ok(), "{text}: rejected {:?}", Univariate::Identity(found));
    Ok(found)
}

fn bits(text: &str, search: Search) -> u64 {
    run(text, search).unwrap_or_else(|reason| panic!("{text}: {reason}")).bits()
}

fn power_sum(degree: u32) -> String {
    (1..=degree).fold("0 <= 1".into(), |text, i| format!("{text} + x^{i}"))
}

fn wilkinson(degree: u32) -> String {
    (1..=degree / 2).fold("0 <= 1 + 1".into(), |text, j| format!("{text}*(x - {j})^2"))
}

#[test]
fn every_kind_of_domain_zero_and_relation_is_proved() {
    for text in [
        "x^6/16 + x^4 - x^3/9 - 11/10*x^2 + 2/15*x + 2 >= 0",
        "x^6/16 + x^4 - x^3/9 - 11/10*x^2 + 2/15*x + 2 > 0",
        "x^4 + 64*x^2 - 16*x + 1 > 0 on [-1, 1]",
        "x^20 + (2^8*x - 1)^2 > 0 on [-1, 1]",
        "(5*x^2 - 4*x + 1)^2*(x^2 + 1)^3*(x - 2) < 0 on [-1, 1]",
        "(x^2 + x + 1)^2 > 0",
        "(x^2 - 2)^4*(x^2 - x + 1) >= 0",
        "(x^2 - 2)^2*(x^2 - 3)^2 + 1/1000 > 0",
        "(x^2 - 2)^4*(x^2 + 3) + 1/1000 > 0",
        "x^3*(1 - x)^2*(2*x^2 - 1)^2 >= 0 on [0, 1]",
        "x^2*(1 - x)^3 > 0 on (0, 1)",
        "x^3 > 1 on (1, inf)",
        "x^3 - 3*x <= 2 on (-inf, 2]",
        "2 - x^2 > 0 on [-7/5, 7/5]",
        "6*x^2 - x^3 - 24*x + 48 != 0 on (-inf, 3.19]",
        "x^2 - x + 1 != 0",
        "-x^2 + x - 1 != 0",
        "2*x >= 1 -> 8*x^3 >= 1",
        "x^2 >= 4 -> x^4 + 1 > x",
        "x > 0 on [1, 2]",
        "x^2 < 0 on (1, 1]",
        "x^3 > 7 on [2, 2]",
        "3*x = 1 -> 9*x^2 = 1",
        "(x + 1)^2 = x^2 + 2*x + 1",
        "x - x >= 0",
        "2 > 1",
    ] {
        ON_INTERVALS.iter().for_each(|&search| _ = bits(text, search));
    }
}

#[test]
fn sizes_are_within_the_published_ones() {
    for (text, published) in [
        (power_sum(10), [84, 567]),
        (power_sum(40), [467, 6034]),
        (wilkinson(10), [47, 2373]),
        (wilkinson(20), [198, 12_652]),
        ("x^10 + 2*(101*x - 1)^8 >= 0".into(), [25_010, 6079]),
        ("x^20 + 2*(101*x - 1)^18 >= 0".into(), [182_544, 26_186]),
    ] {
        let [first, second, best] = ON_INTERVALS.map(|search| bits(&text, search));
        assert!(first <= published[0] && second <= published[1], "{text}: {first}, {second}");
        assert_eq!(best, first.min(second), "{text}");
    }
}

#[test]
fn a_search_gives_up_when_it_outgrows_its_room() {
    let goal = &parse("x^10 + 2*(101*x - 1)^8 >= 0").unwrap()[0];
    let facts = facts(Claim { goal, negated: false }).unwrap();
    for decompose in [sos1::decompose, sos2::decompose] {
        assert_eq!(Comparison::new(&facts).unwrap().prove(decompose, 10), None);
    }
}

#[test]
fn equations_give_squares_modulo_them() {
    for text in [
        "x^3 - 2 = 0 -> x > 0",
        "x*(x^3 - 2)^2 = 0 -> x^3 >= 0",
        "x^3 = 0 -> x^2 >= 0",
        "x^2 = 2 -> x^4 = 4",
        "x^3 + x - 2 = 0 -> x = 1",
        "x^3 + x^2 - x + 3 = 0 -> x != 1",
        "x^2 = 2 -> x^3 != x",
        "(x - 1)^5*(x^2 + 1)^3*(x^2 - 3) = 0 -> x > -2",
        "(x^2 + 1)*(x - 1) = 0 -> (x^2 + 1)*x > 0",
        "x^2 = 2 -> (x - 1.41421356237)^2 > 0",
        "x^4 + x + 1 != 0",
        "2*x = 1 -> x^2 < 1",
        "x^2 = 2 -> x > 1 on [0, 2]",
        "x^3 - 3*x + 1 = 0 -> x^3 > 1/25 on [1/3, inf)",
        "(x^2 - 2)*(x^2 - 9) = 0 -> (x^2 - 2)*x^3 >= 0 on [-2, 3]",
    ] {
        bits(text, sos_mod);
    }
}

#[test]
fn a_method_that_does_not_apply_says_why() {
    for (text, search, reason) in [
        ("x^2 = 0 -> x >= 0", sos_mod as Search, "no sum of squares modulo"),
        ("x^4 = 0 -> -x^2 >= 0", sos_mod, "no sum of squares modulo"),
        ("(x^2 + 1)^2*(x - 1) = 0 -> x^2 + 1 >= 0", sos_mod, "multiple non-real root"),
        ("x^2 >= 0", sos_mod, "assumes no equation"),
        ("x^3 = x -> x^2 >= 1 on (0, 2]", sos_mod, "strict bound"),
        ("x^2 = 2 -> x > -2 and x < 2", sos_mod, "joins several"),
        ("x^2 >= 0 and x^4 >= 0", sos1, "joins several"),
        ("x^2 = 2 -> x^4 < 5", sos2, "--method sos-mod"),
        ("x^2 < 1 -> x^4 < 1", sos, "not a bound"),
    ] {
        let found = run(text, search).unwrap_err();
        assert!(found.contains(reason), "{text}: {found}");
    }
}

#[test]
fn easy_goals_have_short_identities() {
    for text in [
        "x^2 - 6*x + 9 >= 0",
        "2*x^2 - 6*x + 9 > 0",
        "x^8 - x^5 + x^2 - x + 1 > 0",
        "x^120 - 2/3*x^60 + 1/9 >= 0",
        "x^4 >= 4*x - 3",
        "2*x^5 - 5*x^2 + 3 >= 0 on [0, inf)",
        "x^2*(1 - x) > 0 on (0, 1)",
        "x > 1 -> 2*x > 1",
        &wilkinson(20),
    ] {
        assert!(bits(text, quick) < 200, "{text}");
    }
}

#[test]
fn a_periodic_polynomial_takes_few_steps() {
    let alternating = (1..=600).fold("0 < 7".into(), |text: String, i| format!("{text} + 7*(-x)^{i}"));
    for text in [power_sum(1000), alternating] {
        assert!(run(&text, quick).unwrap().steps.len() < 150);
    }
}

fn poly(max_degree: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(-9i64..=9, 1..=max_degree + 1)
        .prop_map(|coeffs| format!("({})", IntPoly::from_small(&coeffs).display("x")))
}

/// A domain, a product of distances that is non-negative on it, and one that is positive on it.
fn domain() -> impl Strategy<Value = (String, String, String)> {
    let end = || prop::option::of((any::<bool>(), 0..3, 0..4));
    (-9..9, 1..9, end(), end()).prop_map(|(start, width, lower, upper)| {
        let (a, b) = (format!("({start}/3)"), format!("({start}/3 + {width}/4)"));
        let (mut weight, mut zeros) = (String::from("1"), String::from("1"));
        for (end, distance) in [(lower, format!("(x - {a})")), (upper, format!("({b} - x)"))] {
            if let Some((open, in_weight, order)) = end {
                weight += &format!("*{distance}^{in_weight}");
                zeros += &format!("*{distance}^{}", if open { order } else { 0 });
            }
        }
        let left = lower.map_or("(-inf".into(), |(open, ..)| format!("{}{a}", if open { '(' } else { '[' }));
        let right = upper.map_or("inf)".into(), |(open, ..)| format!("{b}{}", if open { ')' } else { ']' }));
        (format!("{left}, {right}"), weight, zeros)
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn planted_polynomials_are_proved(
        (domain, weight, zeros) in domain(), a in poly(4), b in poly(3), h in poly(2), digits in 0..12,
    ) {
        let sum = format!("{a}^2 + {weight}*{b}^2");
        for text in [
            format!("{weight}*{h}^2*({sum}) >= 0 on {domain}"),
            format!("{zeros}*({sum} + 1/10^{digits}) > 0 on {domain}"),
        ] {
            let [first, second, best] = ON_INTERVALS.map(|search| bits(&text, search));
            prop_assert_eq!(best, first.min(second), "{}", text);
        }
    }

    #[test]
    fn planted_congruences_are_proved(
        p in poly(3), r in poly(2), order in 1..4, a in poly(2), q in poly(2), digits in 0..9,
    ) {
        prop_assume!(p != "(0)" && r != "(0)");
        let f = format!("{p}*{r}^{order}");
        bits(&format!("{f} = 0 -> {a}^2 + 1/10^{digits} + {q}*{p}*{r} > 0"), sos_mod);
        bits(&format!("{f} = 0 -> (3*x - 1)*{a}^2 + 1/10^{digits} > 0 on [1/3, inf)"), sos_mod);
        bits(&format!("{f} = 0 -> ({a}*{r})^2 + {q}*{f} >= 0"), sos_mod);
    }

    /// `run` checks whatever is found, and most of these goals are false.
    #[test]
    fn a_short_identity_is_never_wrong(
        (domain, weight, _) in domain(), a in poly(2), b in poly(4), relation in "<|<=|>|>=|!=|=",
    ) {
        _ = run(&format!("{weight}*{a}^2*{b} {relation} 0 on {domain}"), quick);
    }
}
