//! Takes many disjunctions apart in a good order. The simplex method keeps a point for the comparisons so far. Only a
//! disjunction that fails there is worth a split, and the one with the fewest possible sides comes first, so that one
//! with a single side is propagated. A split whose side the proof does not use is undone.

use std::collections::{BTreeMap, HashMap};

use rug::Rational;

use crate::algebra::{Monomial, SignSet, SparsePoly};
use crate::goal::Condition;
use crate::linear::Tableau;
use crate::search::case::{Atoms, Attempt, Case, Effort, FactId, Failure, Solve};
use crate::search::tuning::PARTIAL_WORK;
use crate::work::{recurse, spend};

pub fn has_disjunctions(case: &Case) -> bool {
    case.context().iter().filter(|fact| fact.comparison().is_none()).count() > 1
}

pub fn decide(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut decisions = Decisions { atoms: Atoms::new(), gaps: HashMap::new(), solver };
    decisions.close(case.clone(), case.ids().collect(), Tableau::default())
}

struct Decisions<'a> {
    atoms: Atoms,
    gaps: HashMap<Condition, Option<SparsePoly>>,
    solver: &'a mut dyn Solve,
}

impl Decisions<'_> {
    fn gap(&mut self, fact: &Condition) -> Option<(&SparsePoly, SignSet)> {
        let (order, left, right) = fact.comparison()?;
        spend(64);
        let gap = self.gaps.entry(fact.clone()).or_insert_with(|| self.atoms.poly(&(right - left)).ok());
        Some((gap.as_ref()?, order.gap_signs()))
    }

    fn holds(&mut self, fact: &Condition, model: &BTreeMap<Monomial, Rational>) -> bool {
        recurse(|| match fact {
            Condition::And(pair) => pair.parts().iter().all(|part| self.holds(part, model)),
            Condition::Or(pair) => pair.parts().iter().any(|part| self.holds(part, model)),
            Condition::Compare(..) => self.gap(fact).is_some_and(|(gap, signs)| {
                let value = |monomial: &Monomial| {
                    model.get(monomial).cloned().unwrap_or_else(|| u8::from(monomial.degree() == 0).into())
                };
                signs.contains(
                    gap.terms().map(|(monomial, c)| value(monomial) * c).sum::<Rational>().cmp0().into(),
                )
            }),
        })
    }

    /// How many of its ways to hold the tableau allows, each comparison taken alone.
    fn ways(&mut self, fact: &Condition, tableau: &Tableau) -> usize {
        recurse(|| match fact {
            Condition::And(pair) => {
                pair.parts().iter().map(|part| self.ways(part, tableau)).min().unwrap_or(0)
            }
            Condition::Or(pair) => pair.parts().iter().map(|part| self.ways(part, tableau)).sum(),
            Condition::Compare(..) => {
                self.gap(fact).is_none_or(|(gap, signs)| tableau.allows(gap, signs)).into()
            }
        })
    }

    /// The tableau has all comparisons but the new ones.
    fn close(&mut self, case: Case, new: Vec<FactId>, mut tableau: Tableau) -> Attempt {
        spend(1024 * case.context().len() as u64);
        let is_feasible =
            new.iter().all(|&id| self.gap(&case[id]).is_none_or(|(gap, signs)| tableau.assume(gap, signs)));
        let disjunctions =
            Vec::from_iter(case.facts().filter(|(_, fact)| fact.comparison().is_none()).map(|(id, _)| id));
        let mut plain = case.clone();
        plain.retain(|id| !disjunctions.contains(&id));
        if !is_feasible {
            let sorts = Vec::from_iter(
                plain.facts().filter(|(_, fact)| fact.whole_variable().is_some()).map(|(id, _)| id),
            );
            plain.retain(|id| !sorts.contains(&id));
            plain.name_atoms();
            return self.solver.close_aside(plain, Effort::GLANCE);
        } else if disjunctions.is_empty() {
            return self.solver.close_goal(plain);
        }
        let (model, mut best) = (tableau.model(), None::<(usize, FactId)>);
        for &id in &disjunctions {
            if best.is_none_or(|(ways, _)| ways > 1) && !self.holds(&case[id], &model) {
                best = best.into_iter().chain([(self.ways(&case[id], &tableau), id)]).min();
            }
        }
        let chosen = match best {
            Some((_, id)) => id,
            None => {
                let work = case.course.effort.grown(PARTIAL_WORK, Effort::GLANCE);
                match self.solver.step("comparisons alone", work, &mut |solver| solver.close(plain.clone())) {
                    Err(Failure::OutOfWork) => self.solver.withhold(),
                    Err(_) => {}
                    closing => return closing,
                }
                // A disjunction that the comparisons imply adds nothing.
                let adds = |id: &FactId| {
                    case[*id].disjuncts().into_iter().all(|side| self.ways(&side.negate(), &tableau) > 0)
                };
                match disjunctions.into_iter().find(adds) {
                    Some(id) => id,
                    None => return self.solver.close_goal(plain),
                }
            }
        };
        case.by_both(chosen, |side, new| recurse(|| self.close(side, new, tableau.clone())))
    }
}
