//! Sets aside hypotheses that the goal does not seem to need. A tactic hands over all that are in sight,
//! and each one more makes a program larger, or doubles the cases.

use super::poly::written_variables;
use super::simplify::without_bases;
use super::{Effort, Search, open};
use crate::goal::Condition;
use crate::reduce::Context;
use crate::search::Method;
use crate::search::rules::{Closing, Derivation};

/// The climbs towards a point that shows that some facts are too few.
const CLIMBS: usize = 8;

const CLIMB_WORK: u64 = 1 << 21;

impl Search<'_> {
    /// Closes a case whose last fact is the negated goal.
    pub(super) fn close_goal(&mut self, context: &Context, effort: Effort) -> Closing {
        // Squares that the author has written need not be found again.
        let by_signs = |case: &Context| self.by_linear(case)?.ok_or_else(open);
        if let Some(Ok(rules)) = without_bases(context).map(|derivation| derivation.finish(by_signs)) {
            return Ok(rules);
        }
        for kept in self.selections(context) {
            let mut derivation = Derivation::new(context);
            derivation.keep(kept);
            if self.is_satisfiable(&derivation.context, CLIMBS) {
                continue;
            }
            let attempt = |search: &mut Self| derivation.finish(|case| search.close(case, effort));
            if let Ok(rules) = self.bounded(effort.budget() / 8, attempt) {
                return Ok(rules);
            }
        }
        self.close(context, effort)
    }

    /// The goal with the bounds of its variables, with the polynomial facts about them, with all facts
    /// about them, and with all polynomial facts. None is the whole case.
    fn selections(&mut self, context: &Context) -> Vec<Vec<usize>> {
        let (Some(goal), Ok(system)) = (context.last(), self.system(context)) else { return Vec::new() };
        let variables = written_variables(goal.terms());
        let is_near = |i: usize| written_variables(context[i].terms()).iter().all(|v| variables.contains(v));
        let fact = |i: usize| system.facts.iter().find(|fact| fact.index == i);
        let tests: [&dyn Fn(usize) -> bool; 4] = [
            &|i| is_near(i) && fact(i).is_some_and(|fact| fact.bound().is_some()),
            &|i| is_near(i) && fact(i).is_some(),
            &is_near,
            &|i| fact(i).is_some(),
        ];
        let mut found: Vec<Vec<usize>> = Vec::new();
        for test in tests {
            let kept = Vec::from_iter((0..context.len()).filter(|&i| i + 1 == context.len() || test(i)));
            if kept.len() < context.len() && !found.contains(&kept) {
                found.push(kept);
            }
        }
        found
    }

    /// Whether so many climbs find a point. Then no search for a proof is worth while.
    pub(super) fn is_satisfiable(&self, context: &Context, climbs: usize) -> bool {
        let all = Condition::join(context.iter().cloned(), Condition::and);
        let Some(all) = all else { return true };
        let mut search =
            Search { uses_analysis: self.uses_analysis, ..Search::new(Method::Auto, self.prices) };
        let hunt = || search.witness(&all, context.variables(), 0..climbs, false);
        crate::work::with_budget(CLIMB_WORK * climbs as u64, hunt).flatten().is_some()
    }
}
