//! The coordinates of a point that a proof knows only by what it satisfies.

use rug::Rational;

use crate::algebra::{IntPoly, Monomial, RatPoly, SparsePoly};
use crate::certificate::{Proof, Rule, Script, Univariate, Witness};
use crate::check::{Verified, rules};
use crate::goal::{Condition, Domain, Goal, Quantifier, Term};
use crate::linear::Echelon;
use crate::numeric::{decimal, read};
use crate::real::Algebraic;
use crate::real::places::number;
use crate::reduce::Context;
use crate::reduce::fraction::{Fraction, expand};
use crate::search::univariate::decide::{answers_at, decide};
use crate::work::with_budget;

/// The work for the polynomials of one point, which only a message needs.
const WORK: u64 = 1 << 26;

/// A phrase for each variable: `x = 1`, `y ≈ 1.41421 (a root of y^2 - 2)` or `some z with exp(z) = 3*z`.
pub fn obtained(proof: &Verified) -> Option<Vec<String>> {
    let Proof::Script(Script { witness: Some(Witness { setup, values }), .. }) = &proof.certificate().proof
    else {
        return None;
    };
    let names = &proof.certificate().goal().variables;
    let by_root = || {
        let mut root = root(setup)?;
        names.iter().zip(values).map(|(name, value)| coordinate(name, value, &mut root)).collect()
    };
    with_budget(WORK, by_root).flatten().or_else(|| by_facts(setup, values, names))
}

/// The value of variable 0, if a polynomial gives it.
fn root(setup: &[Rule]) -> Option<Algebraic> {
    let [Rule::Obtain(condition, Univariate::Root { lo, hi, .. })] = setup else { return None };
    let x = Term::var(0);
    let there = Condition::le(lo, &x).and(Condition::le(&x, hi)).and(condition.clone());
    let goal = Goal::univariate("", Some("x"), Quantifier::Exists, Domain::LINE, there.to_formula());
    let decision = decide(&goal).ok()?;
    Some(decision.sample(decision.cells_where(true).iter().find(|cell| cell.is_root())?.index))
}

fn coordinate(name: &str, value: &Term, root: &mut Algebraic) -> Option<String> {
    let fraction = expand(&value.to_expr(), &Fraction::variable(), &mut answers_at(root)).ok();
    let poly = fraction.and_then(|fraction| annihilator(&fraction, &root.poly));
    if let Some(line) = poly.as_ref().filter(|poly| poly.degree() == 1) {
        return Some(format!("{name} = {}", number(&-Rational::from((line.coeff(0), line.coeff(1))))));
    }
    let digits = decimal(&read(value, &Term::from(&root.approximate(256))).value.ok()?, 6)?;
    let origin = poly.map_or(String::new(), |poly| {
        format!(" (a root of {})", super::describe::shorten(poly.display(name)))
    });
    Some(format!("{name} ≈ {}{origin}", digits.trim_start_matches('≈')))
}

/// The least polynomial that is zero at the fraction's value, at every root of `modulus`. For the value n/d it is the
/// first dependence among the nⁱ·dᵏ⁻ⁱ.
fn annihilator(Fraction { numer, scale, denom }: &Fraction, modulus: &IntPoly) -> Option<IntPoly> {
    let [numer, denom, modulus] =
        [numer.clone(), denom.scaled(scale), modulus.clone()].map(|poly| RatPoly::new(poly, 1.into()));
    let times = |a: &RatPoly, b: &RatPoly| (a * b).div_rem(&modulus).1;
    let sparse =
        |poly: &RatPoly| -> SparsePoly { (0..).map(|i| Monomial::new(vec![i])).zip(poly.coeffs()).collect() };
    let mut powers = vec![RatPoly::constant(1.into())];
    (0..modulus.degree()).find_map(|_| {
        let (top, mut span) = (times(powers.last()?, &numer), Echelon::default());
        for (exponent, power) in powers.iter_mut().enumerate() {
            *power = times(power, &denom);
            span.insert(exponent, &sparse(power), Monomial::degree);
        }
        let mut coefficients = vec![Rational::new(); powers.len()];
        powers.push(top.clone());
        span.express(sparse(&top))?
            .into_iter()
            .for_each(|(exponent, weight)| coefficients[exponent] = -weight);
        coefficients.push(1.into());
        Some(RatPoly::from_coeffs(&coefficients).numer().normalized())
    })
}

fn by_facts(setup: &[Rule], values: &[Term], names: &[String]) -> Option<Vec<String>> {
    let known = rules::run(setup, Context::default(), &mut |_, _| {}).ok()?.pop()?;
    let free = values.iter().position(|value| value.is_variable(0))?;
    let fact = |fact: &Condition| fact.to_formula().display(&names[free..=free]).to_string();
    let known = known.iter().map(|each| match each {
        Condition::Or(_) => format!("({})", fact(each)),
        _ => fact(each),
    });
    let known = known.collect::<Vec<_>>().join(" and ");
    let phrase = |(index, (name, value)): (usize, (&String, &Term))| match index == free {
        true => format!("some {name} with {known}"),
        false => format!("{name} = {}", value.to_expr().display(&names[free..=free])),
    };
    Some(names.iter().zip(values).enumerate().map(phrase).collect())
}
