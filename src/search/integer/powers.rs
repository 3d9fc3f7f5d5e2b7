//! Powers with a natural exponent. Each becomes a variable, once the laws have said what they can of it.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::{branches, by_reals, calls_of, forget, whole};
use crate::algebra::Monomial;
use crate::goal::{Condition, Function, Node, Operator, Term};
use crate::reduce::Law;
use crate::reduce::sparse::expand;
use crate::search::case::{
    Attempt, Case, Effort, FactId, Failure, Solve, applies, calls, to_term, written_variables,
};
use crate::search::tuning::{LARGEST_SHIFT, LISTED_EXPONENTS};

pub fn has_power(case: &Case) -> bool {
    !calls_of(case, Function::NatPow).is_empty()
}

fn power(base: &Term, exponent: &Term) -> Term {
    Term::call(Function::NatPow, vec![base.clone(), exponent.clone()])
}

/// The base and the exponent of each power.
fn powers(case: &Case) -> Vec<[Term; 2]> {
    let parts = |call: Term| {
        if let Node::Call(_, parts) = call.node() { parts.clone().try_into().ok() } else { None }
    };
    calls_of(case, Function::NatPow).into_iter().filter_map(parts).collect()
}

/// Adds the sign of each power, before the other facts.
pub fn add_signs(case: &mut Case) {
    let others = Vec::from_iter(case.ids());
    let laws = Vec::from_iter(powers(case).iter().flat_map(|power| case.assume(Law::NatPowSign, power)));
    case.keep(laws.into_iter().chain(others));
}

/// Writes out a power whose exponent is a number, or halves a short range of an exponent.
pub fn evaluate(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (mut next, system) = (case.clone(), case.system()?);
    for [base, exponent] in powers(case) {
        let Some(value) = expand(&exponent).ok().and_then(|poly| as_natural(poly.as_constant()?)) else {
            continue;
        };
        let equation = written_out(&mut next, &base, &exponent, value, solver)?;
        next.keep(Vec::from_iter(case.ids().chain([equation])));
        next.rewrite(equation);
        return solver.close(next);
    }
    for variable in written_variables(powers(case).iter().map(|[_, exponent]| exponent)) {
        let range = system.range(variable);
        if let Some((lo, hi)) =
            range.ends().filter(|(lo, hi)| lo < hi && (*hi).clone() - *lo < LISTED_EXPONENTS)
        {
            applies(case.context().wholeness(variable).is_some())?;
            return branches::at(
                case,
                &Term::var(variable),
                (lo.clone() + hi).floor().into_numer_denom().0 >> 1,
                solver,
            );
        }
    }
    Err(Failure::NotApplicable)
}

fn as_natural(value: &Rational) -> Option<u32> {
    value.numer().to_u32().filter(|_| value.is_integer())
}

/// Adds a comparison that the polynomial facts give in a few steps.
fn easily(case: &mut Case, fact: &Condition, solver: &mut dyn Solve) -> Result<FactId, Failure> {
    let premises = Vec::from_iter(case.system()?.facts.iter().map(|fact| fact.id));
    case.have_from(fact, &premises, |other, _| by_reals(other, Effort::QUICK, solver))
}

/// Goes on with the second side of a law's disjunction, whose first says that the exponent is no natural.
fn given_natural(
    case: &mut Case,
    law: FactId,
    exponent: &Term,
    solver: &mut dyn Solve,
) -> Result<Vec<FactId>, Failure> {
    applies(case.context().is_whole(exponent))?;
    case.second_of(law, |mut other, sides| {
        let (sort, sign) =
            (whole(&mut other, exponent)?, easily(&mut other, &Condition::le(0, exponent), solver)?);
        let last = other.discharge(sides[0], &[sort])?;
        other.by_zero(sign + last[0])
    })
}

/// Adds aⁿ = aᵏ·aᵐ, where n is k + m as a polynomial.
fn product(
    case: &mut Case,
    base: &Term,
    [n, k, m]: [&Term; 3],
    solver: &mut dyn Solve,
) -> Result<FactId, Failure> {
    let (left, right) = (power(base, n), power(base, k) * power(base, m));
    case.have(&Condition::equal(left, right), |mut other, denial| {
        let law = other.law(Law::NatPowAdd, &[base.clone(), k.clone(), m.clone()]);
        let rest = given_natural(&mut other, law, k, solver)?;
        let sum = given_natural(&mut other, rest[0], m, solver)?;
        let same = same_power(&mut other, base, [n, &(k + m)])?;
        other.by_zero(denial - same - sum[0])
    })
}

/// Adds aᵐ = aⁿ for exponents that are the same polynomial.
fn same_power(case: &mut Case, base: &Term, [m, n]: [&Term; 2]) -> Result<FactId, Failure> {
    case.have_from(&Condition::equal(power(base, m), power(base, n)), &[], |mut other, denial| {
        if m != n {
            let equation = other.have(&Condition::equal(m, n), |unequal, fact| unequal.by_zero(fact))?;
            _ = other.generalize(vec![m.clone(), n.clone()]);
            other.rewrite(equation);
        }
        other.by_zero(denial)
    })
}

/// Adds that the power is the one with the exponent's value as a numeral, by halving that.
fn written_out(
    case: &mut Case,
    base: &Term,
    exponent: &Term,
    value: u32,
    solver: &mut dyn Solve,
) -> Result<FactId, Failure> {
    let numeral = |value: u32| Term::from(Integer::from(value));
    case.have_from(&Condition::equal(power(base, exponent), base.pow(value)), &[], |mut other, denial| {
        if value <= 1 {
            let law = other.assume(Law::NatPowZero, std::slice::from_ref(base))[value as usize];
            let same = same_power(&mut other, base, [exponent, &numeral(value)])?;
            return other.by_zero(denial - same - law);
        }
        let (half, rest) = (value / 2, value % 2);
        let (k, m) = if rest == 0 { (half, half) } else { (1, value - 1) };
        let split = product(&mut other, base, [exponent, &numeral(k), &numeral(m)], solver)?;
        for part in if k == m { vec![k] } else { vec![k, m] } {
            let equation = written_out(&mut other, base, &numeral(part), part, solver)?;
            other.rewrite(equation);
        }
        other.keep([denial, split]);
        other.name_parts(&[power(base, exponent), base.clone()]);
        other.by_zero(denial - split)
    })
}

/// Adds aⁿ = aᵏ·aⁿ⁻ᵏ where n ≥ k follows easily, and gives n − k. A factor with a constant exponent is written out.
fn factor(case: &mut Case, base: &Term, [n, k]: [&Term; 2], solver: &mut dyn Solve) -> Result<Term, Failure> {
    let (rest, mut next) = (to_term(&expand(&(n - k))?), case.clone());
    product(&mut next, base, [n, k, &rest], solver)?;
    for exponent in [k, &rest] {
        if let Some(value) = expand(exponent)?.as_constant().and_then(as_natural) {
            let equation = written_out(&mut next, base, exponent, value, solver)?;
            next.rewrite(equation);
        }
    }
    *case = next;
    Ok(rest)
}

/// Adds the sign and the binomial bounds of a power, as far as the sign of its base is known.
fn bound(case: &mut Case, [base, exponent]: &[Term; 2], solver: &mut dyn Solve) -> Result<(), Failure> {
    let arguments = [base.clone(), exponent.clone()];
    let Ok(sign) = easily(case, &Condition::le(0, base), solver) else { return Ok(()) };
    let signs = case.assume(Law::NatPowSign, &arguments);
    case.discharge(signs[0], &[sign])?;
    if let Ok(positive) = easily(case, &Condition::lt(0, base), solver) {
        case.discharge(signs[1], &[positive])?;
    }
    let law = case.law(Law::NatPowAbove, &arguments);
    let rest = given_natural(case, law, exponent, solver)?;
    let bounds = case.discharge(rest[0], &[sign])?;
    if let Ok(large) = easily(case, &Condition::le(1, base), solver) {
        case.discharge(bounds[1], &[large])?;
    }
    case.retain(|id| id != signs[1] && id != bounds[1]);
    Ok(())
}

/// Takes from each power a lower one of the same base, or else its least exponent. It splits the power of a
/// product, bounds the factors that are left, and names them all.
pub fn name_powers(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (given, mut case) = (powers(case), case.clone());
    let (system, mut factors) = (case.system()?, Vec::new());
    for (place, [base, exponent]) in given.iter().enumerate() {
        let is_lower = |&(other, [own, lower]): &(usize, &[Term; 2])| {
            own == base && (other < place || expand(&(exponent - lower)).is_ok_and(|gap| !gap.is_zero()))
        };
        let mut lower =
            Vec::from_iter(given.iter().enumerate().filter(is_lower).map(|(_, [_, lower])| lower.clone()));
        let least = |(monomial, c): (&Monomial, &Rational)| {
            let ends = monomial.powers().map(|(x, e)| system.range(x).lo.map(|lo| lo.pow(e)));
            Some(ends.product::<Option<Rational>>()? * c)
        };
        let least = expand(exponent)
            .ok()
            .and_then(|poly| as_natural(&poly.terms().map(least).sum::<Option<Rational>>()?));
        lower.extend(
            least
                .filter(|least| (1..=LARGEST_SHIFT).contains(least))
                .map(|least| Term::from(Integer::from(least))),
        );
        let rest = lower.iter().find_map(|lower| factor(&mut case, base, [exponent, lower], solver).ok());
        factors.extend(
            rest.into_iter()
                .chain([exponent.clone()])
                .filter(|rest| rest.variables() > 0)
                .map(|rest| [base.clone(), rest]),
        );
    }
    for [base, exponent] in &given {
        if let Node::Apply(Operator::Mul, a, b) = base.node()
            && given.iter().any(|[other, own]| own == exponent && (other == a || other == b))
        {
            let unit = case.assume(Law::NatPowMul, &[a.clone(), exponent.clone(), b.clone()])[1];
            case.retain(|id| id != unit);
        }
    }
    for factor in &factors {
        let mut bounded = case.clone();
        if bound(&mut bounded, factor, solver).is_ok() {
            case = bounded;
        }
    }
    let all = calls_of(&case, Function::NatPow);
    for call in &all {
        if case.context().is_whole(call) {
            whole(&mut case, call)?;
        }
    }
    case.name_parts(&all);
    solver.close(case)
}

/// Writes each power of a positive base as an exponential, for the moves of analysis.
pub fn as_exponentials(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut case = case.clone();
    while let Some([base, exponent]) = powers(&case).pop() {
        let (facts, positive) =
            (Vec::from_iter(case.ids()), easily(&mut case, &Condition::lt(0, &base), solver)?);
        let equation = exponential(&mut case, &[base, exponent], positive, solver)?;
        case.keep(facts.into_iter().chain([equation]));
        case.rewrite(equation);
    }
    forget(&mut case);
    solver.close(case)
}

/// Adds aⁿ = exp(n·log a), given that a is positive.
fn exponential(
    case: &mut Case,
    parts: &[Term],
    positive: FactId,
    solver: &mut dyn Solve,
) -> Result<FactId, Failure> {
    let law = case.law(Law::NatPowExp, parts);
    let rest = given_natural(case, law, &parts[1], solver)?;
    Ok(case.discharge(rest[0], &[positive])?[0])
}

/// Takes a real power of integers, such as 2^(n − 2), for a natural one if its exponent is not negative. It is then whole.
pub fn as_natural_power(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let is_of_integers = |call: &Term| {
        let Node::Call(Function::RealPow, parts) = call.node() else { return false };
        parts[1].variables() > 0 && parts.iter().all(|part| case.context().is_whole(part))
    };
    let call = calls(case.terms()).into_iter().find(is_of_integers).ok_or(Failure::NotApplicable)?;
    let (parts, mut next) = (Vec::from_iter(call.node().operands().cloned()), case.clone());
    let positive = easily(&mut next, &Condition::lt(0, &parts[0]), solver)?;
    let real = next.law_given(Law::Unfold(Function::RealPow), &parts, &[positive], solver)?[0];
    let natural = exponential(&mut next, &parts, positive, solver)?;
    let same = Condition::equal(&call, power(&parts[0], &parts[1]));
    let equation = next.have(&same, |other, denial| other.by_zero(denial - real + natural))?;
    next.keep(case.ids().chain([equation]));
    next.rewrite(equation);
    solver.close(next)
}
