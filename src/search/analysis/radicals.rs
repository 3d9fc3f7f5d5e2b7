//! Removes a square root by squaring: the sign of A + B·√u follows from those of A, B and A² − B²·u.

use super::lemmas::root_facts;
use crate::goal::{Condition, Function, Term};
use crate::reduce::sparse;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Atoms, Attempt, Case, Solve, applies, calls};
use crate::search::tuning::SQUARED_ROOTS;

/// Whether variable 0 is in no function but `sqrt`.
pub fn is_algebraic(term: &Term) -> bool {
    let calls = term.subterms().into_iter().filter(|part| part.variables() > 0).filter_map(Term::as_call);
    calls.into_iter().all(|(function, _)| function == Function::Sqrt)
}

pub fn has_algebraic_gap(case: &Case) -> bool {
    is_algebraic(&case.gap())
}

/// Removes a root that varies from a normal fact, or any root if there is no other function.
pub fn square(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let has_only_roots = calls([&case.gap()]).iter().all(is_root);
    square_one(case, &|root| root.variables() > 0 || has_only_roots, solver)
}

/// Removes any root from a constant fact.
pub fn square_constant(case: &Case, solver: &mut dyn Solve) -> Attempt {
    square_one(case, &|_| true, solver)
}

fn is_root(term: &Term) -> bool {
    matches!(term.as_call(), Some((Function::Sqrt, _)))
}

fn square_one(case: &Case, helps: &dyn Fn(&Term) -> bool, solver: &mut dyn Solve) -> Attempt {
    let (fact, order, gap, mut atoms) = (case.subject(), case.order(), case.gap(), Atoms::new());
    applies(calls([&gap]).iter().filter(|call| is_root(call)).count() <= SQUARED_ROOTS)?;
    let poly = atoms.poly(&gap).map_err(|_| NotApplicable)?;
    let (index, root) =
        atoms.of(&poly).into_iter().find(|(_, atom)| is_root(atom) && helps(atom)).ok_or(NotApplicable)?;
    let ((_, u), a, b) =
        (root.as_call().expect("a root is a call"), poly.coefficient(index, 0), poly.coefficient(index, 1));
    let norm = &sparse::pow(&a, 2)? - &sparse::mul(&sparse::pow(&b, 2)?, &atoms.poly(u)?)?;
    let mut case = case.clone();
    let [root, square] = root_facts(&mut case, u, solver)?;
    case.by_cases(&Condition::Compare(order, 0.into(), atoms.term(&a)), |case, of_a, has_a| {
        case.by_cases(&Condition::le(0, atoms.term(&b)), |mut case, of_b, has_b| {
            let mut kept = vec![of_a, of_b];
            if !has_a && !has_b {
                return case.by_zero(fact + of_a + of_b * root);
            } else if has_a != has_b {
                let (sign, excess) = if has_a { (1, of_b * root) } else { (-1, of_a.into()) };
                let squared = Condition::Compare(order, 0.into(), atoms.term(&norm.scaled(&sign.into())));
                kept.push(case.have(&squared, |other, denial| {
                    other.by_zero(fact * (fact + 2 * excess) + -sign * of_b.pow(2) * square + denial)
                })?);
            }
            case.focus(kept);
            solver.close(case)
        })
    })
}
