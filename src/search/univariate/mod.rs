//! The complete engine for polynomial goals in one variable.

mod auto;
mod bernstein;
mod cells;
pub(crate) mod cover;
pub(crate) mod decide;
pub(crate) mod fewnomial;
mod polya;
mod program;
mod psatz;
mod range;
mod sos;

use self::decide::Decision;
use super::case::{Attempt, Bound, Case, Failure, Solve, split};
use super::{Found, Method, NotApplicable, Unsettled};
use crate::certificate::{Identity, Proof, Rule, Script, Univariate};
use crate::goal::{Goal, Quantifier};
use crate::price::Prices;
use crate::reduce::{Claim, Context, Facts, ReduceError};
use crate::work::recurse;

/// A proof of a goal or of its negation.
pub struct Settled<'a> {
    pub found: Found,
    pub is_true: bool,
    /// `None` if the goal was so plain that it did not have to be decided.
    pub decision: Option<Decision<'a>>,
}

/// Proves a true goal by the method. A false one is refuted in the cheapest way.
pub fn settle<'a>(goal: &'a Goal, method: Method, prices: &Prices) -> Result<Settled<'a>, Unsettled> {
    let claim = Claim { goal, negated: false };
    let mut look = auto::Look::new(claim);
    let shortcut = match identity_search(method) {
        Some(search) if look.is_plain() => Some(by_identity(&mut look, method, search, prices)?),
        _ => (method == Method::Auto).then(|| look.quick(prices)).flatten(),
    };
    if let Some(found) = shortcut {
        return Ok(Settled { found, is_true: true, decision: None });
    }
    let decision = look.decide()?;
    let is_true = decision.is_true();
    let found = if is_true {
        by_method(method, &mut look, &decision, prices)?
    } else {
        let negation = Claim { goal, negated: true };
        match auto::Look::new(negation).quick(prices) {
            Some(found) => found,
            None => auto::complete(negation, &decision, prices)?,
        }
    };
    Ok(Settled { found, is_true, decision: Some(decision) })
}

/// Decides a case in variable 0 that has no function.
pub fn decide_case(case: &Case, _: &mut dyn Solve) -> Attempt {
    if case.context().is_empty() {
        return Err(Failure::satisfied(None));
    }
    let (goal, bounds) = as_goal(case.context())?;
    let settled = settle(&goal, Method::Auto, case.prices()).map_err(Unsettled::into_failure)?;
    match settled.found.proof {
        Proof::Univariate(leaf) if settled.is_true => {
            Ok(case.clone().then(vec![Rule::Univariate(bounds, leaf)]))
        }
        Proof::Univariate(Univariate::Point(near) | Univariate::Root { lo: near, .. }) => {
            Err(Failure::satisfied(Some(near)))
        }
        _ => Err(Failure::satisfied(None)),
    }
}

/// The goal that the facts do not all hold, and how many of the first are its domain, which is never empty.
pub fn as_goal(facts: &Context) -> Result<(Goal, usize), ReduceError> {
    let ends = facts.iter().take(2).map_while(|fact| Bound::written(fact)?.rational());
    let most = match &Vec::from_iter(ends)[..] {
        [lower, upper] if lower.end > upper.end => 1,
        ends => ends.len(),
    };
    let bounds = (1..=most).rev().find(|&bounds| facts.as_goal(bounds).is_ok()).unwrap_or(0);
    Ok((facts.as_goal(bounds)?, bounds))
}

/// Proves a goal that is known to be true.
fn by_method(
    method: Method,
    look: &mut auto::Look,
    decision: &Decision,
    prices: &Prices,
) -> Result<Found, NotApplicable> {
    let (claim, name) = (decision.reduction.claim, method.name());
    match identity_search(method) {
        _ if method == Method::Auto => auto::complete(claim, decision, prices),
        _ if claim.goal.quantifier == Quantifier::Exists => {
            Err(NotApplicable(format!("{name} proves statements about every x, not `exists`")))
        }
        Some(search) => by_identity(look, method, search, prices),
        None => Ok(Found { method: name, proof: Univariate::Cells(bernstein::bernstein(decision)?).into() }),
    }
}

/// Looks for an identity that refutes the facts of a true claim. It needs no decision.
type IdentitySearch = fn(&Facts) -> Result<Identity, NotApplicable>;

fn identity_search(method: Method) -> Option<IdentitySearch> {
    Some(match method {
        Method::Auto | Method::Bernstein => return None,
        Method::Polya => polya::polya,
        Method::Psatz => psatz::psatz,
        Method::Taylor => psatz::taylor,
        Method::Sos => sos::sos,
        Method::Sos1 => sos::sos1,
        Method::Sos2 => sos::sos2,
        Method::SosMod => sos::sos_mod,
    })
}

/// One identity for the whole claim or, failing that, one for each part and each branch.
fn by_identity(
    look: &mut auto::Look,
    method: Method,
    search: IdentitySearch,
    prices: &Prices,
) -> Result<Found, NotApplicable> {
    let proof = match identity(look, method, search) {
        Ok(leaf) => leaf.into(),
        Err(mut reason) => {
            look.claim.admit()?;
            let failure = Case::new(Context::default().assume(&look.claim.condition().negate()), prices);
            let rules = by_identities(&failure, method, search, &mut reason).map_err(|_| reason)?;
            Proof::Script(Script { witness: None, rules })
        }
    };
    Ok(Found { method: method.name(), proof })
}

/// Takes the case apart, and leaves in `reason` why the last part that was tried has no identity.
fn by_identities(case: &Case, method: Method, search: IdentitySearch, reason: &mut NotApplicable) -> Attempt {
    split(case, &mut |part| {
        let (goal, bounds) = as_goal(part.context())?;
        match identity(&mut auto::Look::new(Claim { goal: &goal, negated: false }), method, search) {
            Ok(leaf) => Ok(part.then(vec![Rule::Univariate(bounds, leaf)])),
            Err(why) => {
                *reason = why;
                recurse(|| by_identities(&part, method, search, reason))
            }
        }
    })
}

fn identity(
    look: &mut auto::Look,
    method: Method,
    search: IdentitySearch,
) -> Result<Univariate, NotApplicable> {
    match look.facts() {
        Ok(facts) => Ok(Univariate::Identity(search(facts)?)),
        Err(ReduceError::CaseLength) => Err(NotApplicable(format!(
            "{} takes polynomials only, but the variable occurs in a divisor",
            method.name()
        ))),
        Err(error) => Err(error.into()),
    }
}
