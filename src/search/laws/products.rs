//! The laws of `exp` for sums and for orders, from those that the provers' libraries have.

use crate::goal::Function::Exp;
use crate::goal::{Condition, Order, Term};
use crate::reduce::Law;
use crate::search::case::{Case, Effort, FactId, Failure, Lemma, Solve, calls, raise};

/// Some terms, each with a positive whole factor.
pub type Multiples = [(u32, Term)];

/// The sum, written with additions alone.
pub fn sum(parts: &Multiples) -> Term {
    fn repeated(count: u32, term: &Term) -> Term {
        match count {
            1 => term.clone(),
            _ if count % 2 == 1 => repeated(count - 1, term) + term,
            _ => repeated(count / 2, &(term + term)),
        }
    }
    parts.iter().map(|(count, term)| repeated(*count, term)).reduce(|a, b| a + b).unwrap_or_else(|| 0.into())
}

fn product(parts: &Multiples) -> Term {
    parts
        .iter()
        .map(|(count, term)| raise(&Exp.of(term), *count))
        .reduce(|a, b| a * b)
        .unwrap_or_else(|| 1.into())
}

/// Adds that `exp` of the sum is the product of powers.
pub fn exp_of_sum(case: &mut Case, parts: &Multiples, solver: &mut dyn Solve) -> Result<FactId, Failure> {
    if parts.is_empty() {
        return Ok(case.law(Law::ExpZero, &[]));
    }
    let general = Vec::from_iter(parts.iter().zip(0..).map(|((count, _), index)| (*count, Term::var(index))));
    let lemma =
        Lemma::new(case, &[], &Condition::equal(Exp.of(sum(&general)), product(&general)), |mut other| {
            let whole = sum(&general);
            for part in whole.subterms().into_iter().rev().filter(|part| part.size() > 1) {
                let equation = other.law(Law::ExpAdd, &Vec::from_iter(part.node().operands().cloned()));
                other.rewrite(equation);
            }
            other.name_atoms();
            solver.close_aside(other, Effort::GLANCE)
        })?;
    Ok(case.apply_lemma(&lemma, &Vec::from_iter(parts.iter().map(|(_, term)| term.clone())), &[])?[0])
}

/// Adds that two products of exponentials are equal, if the sums of their exponents are the same polynomial.
pub fn equal_products(
    case: &mut Case,
    sides: [&Multiples; 2],
    solver: &mut dyn Solve,
) -> Result<FactId, Failure> {
    let [left, right] = sides;
    let mut premises = vec![exp_of_sum(case, left, solver)?, exp_of_sum(case, right, solver)?];
    premises.push(case.congruent(&Exp.of(Term::var(0)), [&sum(left), &sum(right)], &[], solver)?);
    case.derive_linearly(&Condition::equal(product(left), product(right)), &premises, solver)
}

/// A lemma about exp a and exp b, which are variables 0 and 1, from exp (b − a) ≥ 1 + b − a.
fn by_difference(
    case: &Case,
    premises: &[Condition],
    conclusion: &Condition,
    solver: &mut dyn Solve,
) -> Result<Lemma, Failure> {
    Lemma::new(case, premises, conclusion, |mut other| {
        let (a, b, own) = (Term::var(0), Term::var(1), Vec::from_iter(other.ids()));
        let equation =
            equal_products(&mut other, [&[(1, b.clone())], &[(1, a.clone()), (1, &b - &a)]], solver)?;
        other.keep(own.into_iter().chain([equation]));
        other.law(Law::ExpAbove, &[&b - &a]);
        other.law(Law::ExpPositive, &[a]);
        other.name_parts(&calls(other.terms()));
        solver.close_aside(other, Effort::QUICK)
    })
}

/// The tangent at a is below `exp` at b.
pub fn tangent(case: &Case, solver: &mut dyn Solve) -> Result<Lemma, Failure> {
    let (a, b) = (Term::var(0), Term::var(1));
    by_difference(case, &[], &Condition::le(Exp.of(&a) * (1 + &b - &a), Exp.of(&b)), solver)
}

/// The order of a and b gives that of their exponentials or, `downwards`, the other way round.
pub fn monotone(
    case: &Case,
    order: Order,
    downwards: bool,
    solver: &mut dyn Solve,
) -> Result<Lemma, Failure> {
    let (a, b) = (Term::var(0), Term::var(1));
    let (inner, outer) =
        (Condition::Compare(order, a.clone(), b.clone()), Condition::Compare(order, Exp.of(&a), Exp.of(&b)));
    if !downwards {
        return by_difference(case, &[inner], &outer, solver);
    }
    let converse = monotone(case, if order == Order::Lt { Order::Le } else { Order::Lt }, false, solver)?;
    Lemma::new(case, &[outer], &inner, |mut other| {
        let ids = Vec::from_iter(other.ids());
        let opposite = other.apply_lemma(&converse, &[b, a], &ids[1..])?;
        other.by_zero(ids[0] + opposite[0])
    })
}
