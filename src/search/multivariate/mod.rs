//! Goals in several variables, and polynomial reasoning on any case. `docs/several.md` gives the plan.

mod boxes;
mod combination;
mod differences;
mod enclosures;
mod equations;
mod focus;
mod functions;
pub(crate) mod landscape;
mod leaves;
pub(crate) mod poly;
mod products;
mod relations;
mod sdp;
mod simplex;
mod simplify;
mod solved;
mod sos;
mod system;
pub(crate) mod witness;

use std::collections::HashMap;

use self::system::{Fact, System};
use super::rules::Closing;
use super::{Answer, Cause, Found, Method, Unsettled};
use crate::algebra::SparsePoly;
use crate::certificate::{Proof, Rule, Script};
use crate::goal::limits::MAX_SEARCH_VARIABLES;
use crate::goal::{Condition, Goal, Term};
use crate::price::Prices;
use crate::reduce::{Claim, Context, ReduceError, sparse};
use crate::work::{recurse, with_budget};

/// The climbs towards a counterexample before the search for a proof, and in all.
const FIRST_CLIMBS: usize = 16;
const ALL_CLIMBS: usize = 600;

const EXPANSION_BUDGET: u64 = 1 << 25;

/// How far a search goes before it gives up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    /// Linear programs, few boxes, and the complete engine.
    Quick,
    /// Also small semidefinite programs.
    Moderate,
    Full,
}

impl Effort {
    pub fn budget(self) -> u64 {
        match self {
            Effort::Quick => 1 << 27,
            Effort::Moderate => 1 << 31,
            Effort::Full => 1 << 33,
        }
    }
}

struct Search<'a> {
    method: Method,
    prices: &'a Prices,
    /// Whether parts in one variable may go to the search for functions, which itself calls [`close`].
    uses_analysis: bool,
    /// The identities whose side cases are being closed.
    nesting: usize,
    gaps: HashMap<Condition, Result<SparsePoly, ReduceError>>,
    /// The cases that were tried, and how hard.
    tried: HashMap<Context, (Effort, Closing)>,
}

/// Closes a case by polynomial reasoning. Of a function it uses only the laws.
pub fn close(context: &Context, effort: Effort, prices: &Prices) -> Closing {
    Search::new(Method::Auto, prices).bounded(effort.budget(), |search| search.close(context, effort))
}

/// Proves a true goal by the method. A false one is refuted in any way.
pub fn settle(goal: &Goal, method: Method, prices: &Prices) -> Result<Answer, Unsettled> {
    let variables = goal.variables.len();
    if variables > MAX_SEARCH_VARIABLES {
        let reason = format!("it has {variables} variables, past the limit of {MAX_SEARCH_VARIABLES}");
        return Err(Unsettled { cause: Cause::Limit, reason });
    }
    let is_universal = Claim { goal, negated: false }.is_universal();
    let wanted = Claim { goal, negated: is_universal }.condition();
    let by_witness = |climbs, divides, effort: Effort| {
        let mut search = Search { uses_analysis: true, ..Search::new(Method::Auto, prices) };
        let script = with_budget(effort.budget(), || search.witness(&wanted, variables, climbs, divides))??;
        Some(Answer {
            found: Found { method: "witness", proof: Proof::Script(script) },
            is_true: !is_universal,
        })
    };
    if let Some(answer) = by_witness(0..FIRST_CLIMBS, false, Effort::Quick) {
        return Ok(answer);
    }
    let method = if is_universal { method } else { Method::Auto };
    let closing = if matches!(method, Method::Auto | Method::Bernstein | Method::Sos) {
        let mut search = Search { uses_analysis: true, ..Search::new(method, prices) };
        search.bounded(Effort::Full.budget(), |search| {
            search.close_goal(&Context::default().assume(&wanted), Effort::Full)
        })
    } else {
        let reason = format!("{} takes one variable; for several, use auto, bernstein or sos", method.name());
        Err(Unsettled { cause: Cause::Method, reason })
    };
    match closing {
        Ok(rules) => {
            let method = if method == Method::Auto { method_name(&rules) } else { method.name() };
            let proof = Proof::Script(Script { witness: None, rules });
            Ok(Answer { found: Found { method, proof }, is_true: is_universal })
        }
        Err(stuck) => by_witness(0..2 * FIRST_CLIMBS, true, Effort::Quick)
            .or_else(|| by_witness(FIRST_CLIMBS..ALL_CLIMBS, false, Effort::Moderate))
            .ok_or_else(|| explained(stuck, &wanted)),
    }
}

fn method_name(rules: &[Rule]) -> &'static str {
    let has = |is_it: fn(&Rule) -> bool| rules.iter().any(is_it);
    if has(|rule| matches!(rule, Rule::Boxes(..))) {
        "bernstein"
    } else if has(|rule| matches!(rule, Rule::SparseIdentity(_))) {
        "sos"
    } else {
        "cells"
    }
}

fn open() -> Unsettled {
    let reason = "no subdivision into boxes, no sum of squares and no counterexample was found";
    Unsettled { cause: Cause::Open, reason: reason.into() }
}

fn explained(mut stuck: Unsettled, wanted: &Condition) -> Unsettled {
    if stuck.cause == Cause::Open && wanted.terms().any(Term::has_function) {
        stuck.reason += "; in several variables only algebraic laws and bounds of the functions are used, inside their domains";
    }
    stuck
}

impl<'a> Search<'a> {
    fn new(method: Method, prices: &'a Prices) -> Search<'a> {
        Search {
            method,
            prices,
            uses_analysis: false,
            nesting: 0,
            gaps: HashMap::new(),
            tried: HashMap::new(),
        }
    }

    fn close(&mut self, context: &Context, effort: Effort) -> Closing {
        match self.tried.get(context) {
            Some((known, closing)) if closing.is_ok() || *known >= effort => closing.clone(),
            _ => {
                let closing = recurse(|| self.take_apart(context, effort));
                self.tried.insert(context.clone(), (effort, closing.clone()));
                closing
            }
        }
    }

    fn bounded(&mut self, budget: u64, task: impl FnOnce(&mut Self) -> Closing) -> Closing {
        let nesting = self.nesting;
        let closing = with_budget(budget, || task(self));
        self.nesting = nesting;
        closing.unwrap_or_else(|| {
            let reason = format!("{} within the limit on the search's work", open().reason);
            Err(Unsettled { cause: Cause::Limit, reason })
        })
    }

    /// The polynomial comparisons among the facts.
    fn system(&mut self, context: &Context) -> Result<System, ReduceError> {
        self.system_of(context, |_| true)
    }

    fn system_of(
        &mut self,
        context: &Context,
        is_wanted: impl Fn(&Condition) -> bool,
    ) -> Result<System, ReduceError> {
        let mut facts = Vec::new();
        for (index, fact) in context.iter().enumerate() {
            let Some((order, ..)) = fact.comparison().filter(|_| is_wanted(fact)) else { continue };
            match self.gaps.entry(fact.clone()).or_insert_with(|| gap(fact)) {
                Ok(poly) => {
                    crate::work::spend(256 * poly.terms().len() as u64);
                    facts.push(Fact { index, order, poly: poly.clone() });
                }
                Err(ReduceError::NotPolynomial) => {}
                Err(error) => return Err(error.clone()),
            }
        }
        Ok(System { facts })
    }
}

/// `right − left`. One that takes long to expand is too large for any search.
fn gap(fact: &Condition) -> Result<SparsePoly, ReduceError> {
    let too_large = || ReduceError::TooLarge("some 500000 products in expanding one comparison".into());
    Ok(with_budget(EXPANSION_BUDGET, || sparse::gap(fact)).ok_or_else(too_large)??.0)
}
