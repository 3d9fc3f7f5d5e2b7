//! Small steps that leave polynomial facts fewer or plainer.

use std::cmp::Reverse;

use rug::Rational;

use super::links::{Linked, Variables, drop_slack, groups, linked};
use crate::algebra::{Interval, Monomial, SignSet};
use crate::goal::limits::MAX_SEARCH_VARIABLES;
use crate::goal::{Condition, Node, Order, Term};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Attempt, Bound, Case, Effort, Fact, FactId, Failure, Side, Solve, applies, common_signs, condition,
};

/// Drops the facts that follow from others at a glance, or that a variable of their own satisfies.
pub fn drop_useless(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (redundant, facts, mut fewer) = (case.system()?.redundant(), linked(case), case.clone());
    let mut useful = Vec::from_iter(facts.iter().filter(|fact| !redundant.contains(&fact.id)));
    if redundant.is_empty() {
        drop_slack(&mut useful, &Variables::new());
    }
    applies(useful.len() < facts.len())?;
    fewer.keep(useful.iter().map(|fact| fact.id));
    solver.close(fewer)
}

/// Joins the facts about one polynomial into one.
pub fn join_facts(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (system, mut case) = (case.system()?, case.clone());
    let group = system.proportional().into_iter().next().ok_or(NotApplicable)?;
    let monic = group[0].poly.scaled(&group[0].poly.leading().clone().recip());
    let lemma = match common_signs(&group) {
        SignSet::ZERO => condition(Order::Eq, &monic),
        SignSet::POSITIVE => condition(Order::Lt, &monic),
        _ => condition(Order::Lt, &-&monic),
    };
    case.have(&lemma, |other, _| other.by_clash())?;
    solver.close(case)
}

/// Replaces an inequality between 0 and an odd power by the same one for its base.
pub fn take_odd_root(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let root = |fact: &Condition| {
        let ((order, ..), (left, right), zero) = (fact.comparison()?, fact.inequality()?, Term::from(0));
        match (left.node(), right.node()) {
            (Node::Pow(base, n), _) if n % 2 == 1 && *right == zero => {
                Some((Condition::Compare(order, base.clone(), zero), *n))
            }
            (_, Node::Pow(base, n)) if n % 2 == 1 && *left == zero => {
                Some((Condition::Compare(order, zero, base.clone()), *n))
            }
            _ => None,
        }
    };
    let (power, (lemma, exponent)) =
        case.facts().find_map(|(id, fact)| Some((id, root(fact)?))).ok_or(NotApplicable)?;
    let mut case = case.clone();
    let base = case.have(&lemma, |other, denial| other.by_zero(power + denial.pow(exponent)))?;
    case.replace(power, &[base]);
    solver.close(case)
}

/// Tries each group of facts that shares no variable with the others, the group of the last fact first.
pub fn separate(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let system = case.system()?;
    let facts = Vec::from_iter(system.facts.iter().map(|fact| Linked {
        id: fact.id,
        fact: &case[fact.id],
        variables: fact.poly.support(),
    }));
    let mut parts = groups(&facts);
    applies(parts.len() > 1)?;
    parts.sort_by_key(|group| Reverse(group.last().map(|fact| fact.id)));
    let attempt = |group: &Vec<&Linked>| {
        let mut part = case.clone();
        part.keep(group.iter().map(|fact| fact.id));
        solver.close(part).ok()
    };
    parts.iter().find_map(attempt).ok_or_else(Failure::stuck)
}

/// Writes the facts without the variables that cancel, if that leaves one.
pub fn cancel_variables(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (system, mut case) = (case.system()?, case.clone());
    applies(system.variables().len() == 1)?;
    let restate = |fact: &Fact| case.have(&condition(fact.order, &fact.poly), |other, _| other.by_clash());
    let restated: Vec<FactId> = system.facts.iter().map(restate).collect::<Result<_, _>>()?;
    case.keep(restated);
    solver.close(case)
}

/// Adds a bound that a variable lacks, if one linear fact gives it from the bounds of the others.
pub fn imply_bound(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let system = case.system().map_err(|_| NotApplicable)?;
    let linear = system.facts.iter().filter(|fact| fact.is_inequality() && fact.poly.degree() == 1);
    let mut choices = linear.flat_map(|fact| fact.poly.support().into_iter().map(move |v| (fact, v)));
    let implied = choices.find_map(|(fact, variable)| {
        let slope = |variable| fact.poly.coeff(&Monomial::var(variable));
        // This is the end at which a variable makes the polynomial greatest, or least.
        let end = |variable, is_greatest| {
            let Interval { lo, hi } = system.range(variable);
            if (*slope(variable) > 0) == is_greatest { hi } else { lo }
        };
        let others = fact.poly.support().into_iter().filter(|other| *other != variable);
        let most: Rational = others.map(|other| Some(end(other, true)? * slope(other))).sum::<Option<_>>()?;
        let bound = -(most + fact.poly.coeff(&Monomial::default())) / slope(variable);
        let side = if *slope(variable) > 0 { Side::Lower } else { Side::Upper };
        // Enclosures take only a bound that is written as one.
        let is_written = || {
            let mut written = case.context().iter().filter_map(Bound::written);
            !case.has_function() || written.any(|known| (known.variable, known.side) == (variable, side))
        };
        end(variable, false)
            .is_none_or(|known| known == bound && !is_written())
            .then(|| (side, Term::from(&bound), Term::var(variable)))
    });
    let ((side, end, x), mut case) = (implied.ok_or(NotApplicable)?, case.clone());
    let mut refute = |mut other: Case, denial| {
        other.keep(
            system.facts.iter().filter(|fact| fact.poly.degree() == 1).map(|fact| fact.id).chain([denial]),
        );
        solver.close_aside(other, Effort::GLANCE)
    };
    applies(
        [Order::Lt, Order::Le]
            .into_iter()
            .any(|order| case.have(&side.bound(order, &end, &x), &mut refute).is_ok()),
    )?;
    solver.close(case)
}

/// Takes the base of each power for a variable, so that squares which the author has written need not be found
/// again, and high powers need not be expanded.
pub fn name_bases(case: &Case, solver: &mut dyn Solve) -> Attempt {
    solver.close(with_named_bases(case)?)
}

fn with_named_bases(case: &Case) -> Result<Case, Failure> {
    let mut bases: Vec<Term> = Vec::new();
    for term in case.terms().flat_map(Term::subterms) {
        if let Node::Pow(base, 2..) = term.node()
            && base.variables() > 0
            && base.size() > 1
            && !bases.contains(base)
        {
            bases.push(base.clone());
        }
    }
    applies((1..=MAX_SEARCH_VARIABLES).contains(&bases.len()))?;
    let mut case = case.clone();
    _ = case.generalize(bases);
    Ok(case)
}

/// Tries linear reasoning with the bases of powers as variables.
pub fn written_squares(case: &Case, solver: &mut dyn Solve) -> Attempt {
    solver.close_aside(with_named_bases(case)?, Effort::GLANCE).map_err(|_| Failure::stuck())
}
