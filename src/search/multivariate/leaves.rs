//! The order in which the searches for a leaf are tried on polynomial facts: from cheap to dear.

use super::boxes::{self, Plan};
use super::combination::Combination;
use super::system::{System, condition};
use super::{Effort, Search, open, products, sos};
use crate::certificate::Rule;
use crate::goal::Order;
use crate::reduce::Context;
use crate::search::rules::{Closing, cases};
use crate::search::{Cause, Method, Unsettled};
use crate::work::with_budget;

/// Identities inside the cases that another identity leaves, one in the other.
const MAX_NESTING: usize = 6;

/// The work for one linear program with products.
const PRODUCTS_BUDGET: u64 = 1 << 23;

/// The units of work spent on beating a tree of boxes, for each nanosecond that it takes to check.
const SEARCH_SHARE: f64 = 0.25;

impl Search<'_> {
    /// Linear arithmetic in the monomials of the polynomial facts.
    pub(super) fn by_linear(&mut self, context: &Context) -> Result<Option<Vec<Rule>>, Unsettled> {
        let system = self.system(context)?;
        Ok(system.clash().or_else(|| {
            let combination =
                with_budget(8 * PRODUCTS_BUDGET, || products::search(&system, 1, system.degree(), true))??;
            combination.refute(context, &system, &mut |_| Err(open())).ok()
        }))
    }

    pub(super) fn by_leaves(&mut self, context: &Context, system: &System, effort: Effort) -> Closing {
        let plan =
            (self.method != Method::Sos).then(|| self.best_plan(system, effort.budget() / 8)).flatten();
        match plan {
            Some(plan)
                if self.method == Method::Bernstein || plan.cost < 100.0 * self.prices.negligible() =>
            {
                self.by_plan(context, &plan)
            }
            Some(plan) => {
                let budget = ((plan.cost * SEARCH_SHARE) as u64).min(effort.budget() / 4);
                let rival = self.bounded(budget, |search| search.by_identities(context, system, effort));
                match rival {
                    Ok(rules) if self.cost(context, &rules) < plan.cost => Ok(rules),
                    _ => self.by_plan(context, &plan),
                }
            }
            None if self.method == Method::Bernstein => Err(no_boxes(system)),
            None => self.by_identities(context, system, effort),
        }
    }

    /// On the box itself, or on a wider one with shorter ends if that is cheaper to check.
    fn best_plan(&self, system: &System, budget: u64) -> Option<Plan> {
        let (variables, ranges) = boxes::bounded(system);
        let plan = |ranges: &[_], budget| {
            with_budget(budget, || boxes::plan(system, &variables, ranges, self.prices))?
        };
        let exact = plan(&ranges, budget)?;
        let wider =
            [6, 12].into_iter().filter(|_| exact.cost > 20.0 * self.prices.negligible()).find_map(|bits| {
                let wider: Vec<_> = ranges.iter().map(|range| boxes::widened(range, bits)).collect();
                let budget = budget.min(exact.cost as u64 / 4);
                (wider != exact.ranges)
                    .then(|| plan(&wider, budget))?
                    .filter(|plan| plan.cost < 0.8 * exact.cost)
            });
        wider.or(Some(exact))
    }

    fn by_identities(&mut self, context: &Context, system: &System, effort: Effort) -> Closing {
        let degree = system.degree();
        for (count, degree) in [(2, degree.max(2)), (3, degree + 1)] {
            let found =
                with_budget(PRODUCTS_BUDGET, || products::search(system, count, degree, true)).flatten();
            if let Some(combination) = found {
                return self.by_combination(context, system, combination, effort);
            }
        }
        if effort == Effort::Quick {
            return Err(open());
        }
        let mut ladder = sos::Ladder::new(system);
        let mut climb = |search: &mut Self, size| {
            while let Some(combination) = ladder.next_up_to(size) {
                if let Ok(rules) = search.by_combination(context, system, combination, effort) {
                    return Ok(rules);
                }
            }
            Err(open())
        };
        let share = effort.budget() / 16;
        let mut closing = self.bounded(share, |search| climb(search, sos::SMALL));
        if closing.is_err()
            && let Some(apart) = system.with_order(Order::Ne).max_by_key(|fact| fact.poly.degree())
        {
            return cases(context, condition(Order::Lt, &apart.poly), &mut |case| self.close(case, effort));
        }
        closing = closing
            .or_else(|_| self.bounded(share, |search| search.by_differences(context, system, Effort::Quick)));
        for extra in 0..=2 {
            closing = closing.or_else(|_| {
                let search = || products::search(system, 3 + extra as usize / 2, degree + extra, false);
                let combination = with_budget(32 * PRODUCTS_BUDGET, search).flatten().ok_or_else(open)?;
                self.by_combination(context, system, combination, effort)
            });
        }
        if effort == Effort::Moderate {
            return closing;
        }
        closing
            .or_else(|_| self.bounded(10 * share, |search| climb(search, sos::LARGE)))
            .or_else(|_| self.by_differences(context, system, Effort::Moderate))
    }

    fn by_combination(
        &mut self,
        context: &Context,
        system: &System,
        combination: Combination,
        effort: Effort,
    ) -> Closing {
        let nesting = self.nesting;
        if nesting >= MAX_NESTING && !combination.is_strict(system) {
            return Err(open());
        }
        self.nesting += 1;
        let closing = combination.refute(context, system, &mut |case| self.close(case, effort));
        self.nesting = nesting;
        closing
    }
}

fn no_boxes(system: &System) -> Unsettled {
    let reason = match boxes::bounded(system).0.len() < system.variables().len() {
        true => "bernstein needs a lower and an upper bound for each variable",
        false => "bernstein found no subdivision of the box: the two sides may touch inside it",
    };
    Unsettled { cause: Cause::Method, reason: reason.into() }
}
