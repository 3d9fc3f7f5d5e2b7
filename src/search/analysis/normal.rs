//! The normal form of an inequality: `0 < N` or `0 <= N`, for a polynomial N in atoms whose arguments are
//! normal too, and with no factor of known sign.

use rug::Rational;

use super::eliminate::{Reduced, last_step};
use super::lemmas::{equate, exclude, signed};
use super::values::put_value;
use crate::algebra::Sign;
use crate::certificate::Cone;
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::reduce::{Law, ReduceError, sparse};
use crate::search::case::{Attempt, Case, Failure, Solve, applies, weighted_sum};
use crate::search::tuning::ATOM_REWRITES;

/// The term as a polynomial in its atoms, or as a quotient of two with no plain common factor.
pub fn canonical(term: &Term) -> Result<Term, ReduceError> {
    let value = Term::var(1);
    // This is D·value − N.
    let mut reduced = Reduced::new(&(&value - term), false)?;
    reduced.factor(|factor| *factor != value);
    let (index, poly) = (reduced.atoms.index(&value), reduced.poly.primitive());
    let (numer, denom) = (-&poly.coefficient(index, 0), poly.coefficient(index, 1));
    match denom.as_constant() {
        Some(zero) if zero.is_zero() => Err(ReduceError::NotPolynomial),
        Some(divisor) => Ok(reduced.atoms.term(&numer.scaled(&divisor.clone().recip()))),
        None => {
            let forms = [(-&numer, -&denom), (numer, denom)]
                .map(|(n, d)| (reduced.atoms.term(&n), reduced.atoms.term(&d)));
            let shortest = forms.into_iter().min_by_key(|(_, d)| (d.size(), format!("{d:?}")));
            Ok(shortest.map(|(n, d)| n / d).expect("there are two forms"))
        }
    }
}

/// Goes on with a form that is nearer to the normal one.
pub fn normal_form(start: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut case = start.clone();
    tidy_atoms(&mut case, solver)?;
    restate(&mut case, false, solver)?;
    if case.fact() == start.fact() {
        restate(&mut case, true, solver)?;
    }
    applies(case.fact() != start.fact())?;
    solver.close(case)
}

/// Closes a case whose fact says that a term which reduces to zero is not zero.
pub fn by_cancelling(mut case: Case, solver: &mut dyn Solve) -> Attempt {
    let reduced = Reduced::new(&case.gap(), false)?;
    if !reduced.poly.is_zero() {
        return Err(Failure::stuck());
    }
    let (steps, _) = reduced.derive(&mut case, solver)?;
    case.by_identity(steps)
}

/// Makes each argument canonical, innermost first, and puts in the values that laws give.
pub fn tidy_atoms(case: &mut Case, solver: &mut dyn Solve) -> Result<(), Failure> {
    'rewrites: for _ in 0..ATOM_REWRITES {
        let gap = case.gap();
        for part in gap.subterms() {
            if let Node::Apply(Operator::Div, a, b) = part.node()
                && b.variables() == 0
                && sparse::constant(b).is_err()
                && case.range().weak_sign(b) == Some(Sign::Zero)
            {
                divide_by_zero(case, a, b, solver)?;
                continue 'rewrites;
            }
            let Some((function, u)) = part.as_call() else { continue };
            let tidy = canonical(u)?;
            equate(case, u, &tidy, solver)?;
            if tidy != *u || put_value(case, function, u, solver)? {
                continue 'rewrites;
            }
        }
        return Ok(());
    }
    Err(Failure::stuck())
}

fn divide_by_zero(case: &mut Case, a: &Term, b: &Term, solver: &mut dyn Solve) -> Result<(), Failure> {
    let equation = case.have(&Condition::equal(a / b, 0), |mut other, denial| {
        let law = other.law(Law::DivCases, &[a.clone(), b.clone()]);
        let apart = other.second_of(law, |zero, facts| zero.by_zero(denial - facts[1]))?;
        exclude(other, apart[0], solver)
    })?;
    case.rewrite(equation);
    Ok(())
}

/// Reduces the gap, and takes out its factors of known sign. If it `merges`, products of exponentials become one.
fn restate(case: &mut Case, merges: bool, solver: &mut dyn Solve) -> Result<(), Failure> {
    let (order, range, mut reduced) = (case.order(), case.range(), Reduced::new(&case.gap(), merges)?);
    let whole = reduced.atoms.term(&reduced.poly.primitive());
    let factors = reduced.factor(|factor| match factor.as_call() {
        Some((Function::Exp, _)) => true,
        Some((Function::Sqrt, u)) => range.strict_sign(u).is_some(),
        // To know the sign of the whole is the task, and the complete engine needs no help with polynomials.
        _ => {
            whole.has_function()
                && whole != *factor
                && whole != -factor
                && range.strict_sign(factor).is_some()
        }
    });
    let statement = |sign: i32| {
        Condition::Compare(
            order,
            0.into(),
            reduced.atoms.term(&reduced.poly.primitive().scaled(&sign.into())),
        )
    };
    if order == Order::Ne || statement(1) == *case.fact() {
        return Ok(());
    }
    let ((mut steps, mut sign), mut multipliers) = (reduced.derive(case, solver)?, Vec::new());
    for (factor, exponent) in &factors {
        let (of_factor, own) = signed(case, factor, solver)?;
        multipliers.push(of_factor.pow(*exponent));
        sign *= own.pow(*exponent);
    }
    let restated = case.have(&statement(sign), |other, denial| {
        let product = multipliers.into_iter().fold(Cone::from(denial), |product, factor| product * factor);
        steps.push(weighted_sum(vec![
            (Rational::from(1), last_step(&steps)),
            (reduced.poly.content(), product),
        ]));
        other.by_identity(steps)
    })?;
    case.focus([restated]);
    Ok(())
}
