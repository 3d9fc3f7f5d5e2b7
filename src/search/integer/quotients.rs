//! Multiplies the facts by a divisor, in each case of its sign. An integer polynomial then appears.

use crate::algebra::Monomial;
use crate::certificate::Cone;
use crate::goal::{Condition, Node, Operator, Order, Term};
use crate::reduce::Law;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Atoms, Attempt, Case, FactId, Failure, Solve, pseudo_divide};

pub fn clear_divisor(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut atoms = Atoms::new();
    case.terms().for_each(|term| _ = atoms.poly(term));
    let found = atoms.terms().iter().find_map(|atom| match atom.node() {
        Node::Apply(Operator::Div, a, b) if b.variables() > 0 && !b.has_function() => Some((atom, a, b)),
        _ => None,
    });
    let ((quotient, a, b), mut case) = (found.ok_or(NotApplicable)?, case.clone());
    let law = case.law(Law::DivCases, &[a.clone(), b.clone()]);
    let [unequal, product] = case.second_of(law, |mut zero, facts| {
        zero.rewrite(facts[1]);
        solver.close(zero)
    })?[..] else {
        unreachable!("a side of the law has two parts")
    };
    case.by_cases(&Condition::lt(b, 0), |mut side, mut sign, is_negative| {
        if !is_negative {
            let weak = sign;
            sign = side
                .have(&Condition::lt(0, b), |other, denial| other.by_zero(unequal.pow(2) + weak * denial))?;
        }
        let size = if is_negative { -b } else { b.clone() };
        let facts = Vec::from_iter(side.facts().filter(|(id, _)| *id != product).map(|(id, _)| id));
        for id in facts {
            multiply(&mut side, id, quotient, (&size, sign), product)?;
        }
        let is_left =
            side.facts().any(|(id, fact)| id != product && fact.terms().any(|term| term.contains(quotient)));
        side.retain(|id| id != unequal && (is_left || id != product));
        if is_left {
            side.name_parts(std::slice::from_ref(quotient));
        }
        solver.close(side)
    })
}

/// Replaces a comparison that has the quotient by its product with a power of the divisor's size, which `sign` says is
/// positive. The equation says what the quotient times the divisor is.
fn multiply(
    case: &mut Case,
    id: FactId,
    quotient: &Term,
    (size, sign): (&Term, FactId),
    equation: FactId,
) -> Result<(), Failure> {
    let mut atoms = Atoms::new();
    let Some((order, left, right)) = case[id].comparison() else { return Ok(()) };
    let (gap, index) = (atoms.poly(&(right - left))?, atoms.index(quotient));
    let (_, product, dividend) = case[equation].comparison().expect("it is an equation");
    let (vanishing, unit) = (atoms.poly(&(dividend - product))?, atoms.poly(size)?);
    if gap.degree_in(index) == 0 || unit.is_zero() {
        return Ok(());
    }
    let (power, multiplier, rest) = pseudo_divide(&gap, &vanishing, &Monomial::var(index), &unit)?;
    let scaled = (0..power).fold(Cone::from(id), |cone, _| cone * sign)
        - Cone::Expand(atoms.term(&multiplier)) * equation;
    let new =
        case.have(&Condition::Compare(order, 0.into(), atoms.term(&rest)), |other, denial| match order {
            Order::Lt | Order::Le => other.by_zero(scaled + denial),
            Order::Eq | Order::Ne => other.by_zero(scaled - denial),
        })?;
    case.replace(id, &[new]);
    Ok(())
}
