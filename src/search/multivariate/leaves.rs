//! The order in which the searches for a leaf are tried on polynomial facts: from cheap to dear.

use super::boxes::{self, Contact, Plan};
use super::combination::Combination;
use super::system::{System, condition};
use super::{Effort, Search, open, products, sos};
use crate::certificate::Rule;
use crate::goal::{Condition, Order, Term};
use crate::reduce::Context;
use crate::search::rules::{Closing, cases};
use crate::search::{Cause, Method, Unsettled};
use crate::work::with_budget;

/// Identities inside the cases that another identity leaves, one in the other.
const MAX_NESTING: usize = 6;

/// The work for one linear program with products.
const PRODUCTS_BUDGET: u64 = 1 << 23;

/// The units of work spent on beating a tree of boxes, for each nanosecond that it takes to check.
const SEARCH_SHARE: f64 = 0.5;

/// The work of the semidefinite programs that come before case distinctions and long linear programs.
const SMALL_PROGRAM: u64 = 1 << 25;

/// The climbs towards a point before the dear searches begin.
const CLIMBS: usize = 48;

/// Twenty seconds. Beyond them a large identity is likely to be cheaper than boxes.
const MAX_CONFINED_COST: f64 = 2e10;

/// The cuts through points of contact, one inside the other.
const MAX_CUTS: usize = 4;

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
        if self.method == Method::Sos {
            return self.by_identities(context, system, effort);
        }
        if self.method == Method::Bernstein
            && let Some(derivation) = self.implied_bound(context)
        {
            return derivation.finish(|case| self.close(case, effort));
        }
        if let Ok(rules) = self.bounded(Effort::Quick.budget(), |search| search.by_parts(context)) {
            return Ok(rules);
        }
        let budget = effort.budget() / 8;
        let (cost, by_boxes) = match self.best_plan(system, budget) {
            Ok(plan) => (plan.cost, self.by_plan(context, &plan)),
            Err(contact) => (0.0, self.by_cut(context, system, contact, MAX_CUTS, budget / 8)),
        };
        match by_boxes {
            _ if self.method == Method::Bernstein => by_boxes,
            Ok(rules) if cost < 10.0 * self.prices.negligible() => Ok(rules),
            Ok(rules) => {
                let budget = ((cost * SEARCH_SHARE) as u64).min(effort.budget() / 4);
                let rival = self.bounded(budget, |search| search.by_identities(context, system, effort));
                Ok(rival
                    .ok()
                    .filter(|rival| self.prices.of_rules(rival, context).is_ok_and(|price| price.time < cost))
                    .unwrap_or(rules))
            }
            Err(_) => self.by_identities(context, system, effort),
        }
    }

    /// Bisection never reaches a point of contact unless it is a corner. So the box is cut through it.
    fn by_cut(
        &mut self,
        context: &Context,
        system: &System,
        contact: Option<Contact>,
        cuts: usize,
        budget: u64,
    ) -> Closing {
        let (variable, value) = contact.filter(|_| cuts > 0).ok_or_else(|| no_boxes(system))?;
        cases(context, Condition::le(Term::var(variable), &value), &mut |case| {
            let system = self.system(case)?;
            match self.best_plan(&system, budget) {
                Ok(plan) => self.by_plan(case, &plan),
                Err(contact) => self.by_cut(case, &system, contact, cuts - 1, budget),
            }
        })
    }

    /// On the box itself, or on a wider one with shorter ends if that is cheaper to check.
    fn best_plan(&self, system: &System, budget: u64) -> Result<Plan, Option<Contact>> {
        let (variables, ranges) = boxes::bounded(system);
        let plan = |ranges: &[_], budget| {
            with_budget(budget, || boxes::plan(system, &variables, ranges, self.prices)).ok_or(None)?
        };
        let exact = plan(&ranges, budget)?;
        let wider =
            [6, 12].into_iter().filter(|_| exact.cost > 20.0 * self.prices.negligible()).find_map(|bits| {
                let wider: Vec<_> = ranges.iter().map(|range| boxes::widened(range, bits)).collect();
                let budget = budget.min(exact.cost as u64 / 4);
                (wider != exact.ranges)
                    .then(|| plan(&wider, budget).ok())?
                    .filter(|plan| plan.cost < 0.8 * exact.cost)
            });
        Ok(wider.unwrap_or(exact))
    }

    fn by_identities(&mut self, context: &Context, system: &System, effort: Effort) -> Closing {
        let degree = system.degree();
        let by_products = |search: &mut Self, count, degree, is_strict, budget| {
            let found = with_budget(budget, || products::search(system, count, degree, is_strict));
            search.by_combination(context, system, found.flatten().ok_or_else(open)?, effort)
        };
        let closing = by_products(self, 2, degree.max(2), true, PRODUCTS_BUDGET)
            .or_else(|_| by_products(self, 3, degree + 1, true, PRODUCTS_BUDGET));
        if closing.is_ok() || effort == Effort::Quick {
            return closing;
        }
        let (mut ladder, share) = (sos::Ladder::new(system), effort.budget() / 16);
        let mut climb = |search: &mut Self, work, budget| {
            search.bounded(budget, |search| {
                let refute = |found| search.by_combination(context, system, found, effort).ok();
                std::iter::from_fn(|| ladder.next_up_to(work)).find_map(refute).ok_or_else(open)
            })
        };
        let by_sides = |search: &mut Self, budget| {
            let apart =
                system.with_order(Order::Ne).max_by_key(|fact| fact.poly.degree()).ok_or_else(open)?;
            search.bounded(budget, |search| {
                cases(context, condition(Order::Lt, &apart.poly), &mut |case| search.close(case, effort))
            })
        };
        let closing = climb(self, SMALL_PROGRAM, 2 * share);
        if closing.is_ok() || self.is_satisfiable(context, CLIMBS) {
            return closing;
        }
        let mut closing = closing
            .or_else(|_| by_sides(self, 2 * share))
            .or_else(|_| self.bounded(share, |search| search.by_differences(context, system, Effort::Quick)));
        for extra in 0..=2 {
            let count = 3 + extra as usize / 2;
            closing =
                closing.or_else(|_| by_products(self, count, degree + extra, false, 4 * PRODUCTS_BUDGET));
        }
        closing = closing.or_else(|_| climb(self, share, 2 * share));
        if effort == Effort::Moderate {
            return closing;
        }
        closing
            .or_else(|_| self.bounded(share, |search| search.by_confining(context, system)))
            .or_else(|_| climb(self, 8 * share, 10 * share))
            .or_else(|_| by_sides(self, 4 * share))
            .or_else(|_| self.by_differences(context, system, Effort::Moderate))
    }

    /// By boxes, once the facts but the one of the highest degree have bounded the variables.
    fn by_confining(&mut self, context: &Context, system: &System) -> Closing {
        let hardest = system.facts.iter().max_by_key(|fact| fact.poly.degree());
        let hardest = hardest.filter(|_| self.method != Method::Sos).ok_or_else(open)?.index;
        let others = Vec::from_iter((0..context.len()).filter(|&index| index != hardest));
        let derivation = self.confine(context, system, &system.variables(), &others)?;
        derivation.finish(|case| {
            let system = self.system(case)?;
            let plan = self.best_plan(&system, Effort::Moderate.budget() / 8).ok();
            self.by_plan(case, &plan.filter(|plan| plan.cost < MAX_CONFINED_COST).ok_or_else(open)?)
        })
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
