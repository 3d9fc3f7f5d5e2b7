//! Removes disjunctions, `abs`, `min` and `max`.

use rug::Rational;

use crate::algebra::Monomial;
use crate::goal::{Condition, Node, Operator, Term};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Atoms, Attempt, Case, Effort, Solve, applies, split};

/// Takes apart the first disjunction or, without one, the first `abs`, `min` or `max`.
pub fn distinguish(case: &Case, solver: &mut dyn Solve) -> Attempt {
    split(case, &mut |branch| solver.close(branch))
}

/// Takes apart the first disjunction.
pub fn split_disjunction(case: &Case, solver: &mut dyn Solve) -> Attempt {
    applies(case.context().iter().any(|fact| matches!(fact, Condition::Or(_))))?;
    distinguish(case, solver)
}

/// Replaces an upper bound of an `abs` or a `max`, or a lower bound of a `min`, by two facts. That needs no cases.
pub fn unfold_bound(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (id, (parts, halves)) =
        case.facts().find_map(|(id, fact)| Some((id, halves(fact)?))).ok_or(NotApplicable)?;
    let (mut case, mut new) = (case.clone(), Vec::new());
    for half in halves {
        let lemma = case.have(&half, |mut other, denial| {
            other.keep([id, denial]);
            _ = other.generalize(parts.clone());
            split(&other, &mut |branch| solver.close_aside(branch, Effort::GLANCE))
        });
        new.push(lemma.map_err(|_| NotApplicable)?);
    }
    case.replace(id, &new);
    solver.close(case)
}

/// The two facts that such a bound says, and the terms that they compare.
fn halves(fact: &Condition) -> Option<(Vec<Term>, [Condition; 2])> {
    let ((order, ..), (left, right)) = (fact.comparison()?, fact.inequality()?);
    let (piecewise, bound, sides) = match (left.node(), right.node()) {
        (Node::Abs(a), _) => (left, right, [(-right, a.clone()), (a.clone(), right.clone())]),
        (Node::Apply(Operator::Max, a, b), _) => (left, right, [a, b].map(|x| (x.clone(), right.clone()))),
        (_, Node::Apply(Operator::Min, a, b)) => (right, left, [a, b].map(|x| (left.clone(), x.clone()))),
        _ => return None,
    };
    let parts = piecewise.node().operands().chain([bound]).cloned().collect();
    Some((parts, sides.map(|(lesser, greater)| Condition::Compare(order, lesser, greater))))
}

/// Replaces each disjunction of two bounds of one term by the weaker. Programs write |d| ≤ e as two such.
pub fn merge_sides(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let weaker = |fact: &Condition| {
        let (Condition::Or(pair), mut atoms) = (fact, Atoms::new()) else { return None };
        let mut read =
            |side: &Condition| side.inequality().and_then(|(left, right)| atoms.poly(&(right - left)).ok());
        let ([first, second], one) = (pair.parts(), Monomial::default());
        let [p, q] = [read(first)?, read(second)?]
            .map(|gap| gap.scaled(&gap.leading().clone().abs().max(Rational::from((1, u64::MAX))).recip()));
        let is_shift = (&p - &q).as_constant().is_some_and(|shift| !shift.is_zero());
        is_shift.then(|| if p.coeff(&one) > q.coeff(&one) { first.clone() } else { second.clone() })
    };
    let mut merged = case.clone();
    for (id, side) in case.facts().filter_map(|(id, fact)| Some((id, weaker(fact)?))) {
        let known = merged.find(&side);
        let fact = merged.derive_linearly(&side, &[id], solver).map_err(|_| NotApplicable)?;
        merged.replace(id, Vec::from_iter(known.is_none().then_some(fact)).as_slice());
    }
    applies(merged.context() != case.context())?;
    solver.close(merged)
}
