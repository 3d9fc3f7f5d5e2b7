//! The complete engine for polynomial goals in one variable.

mod auto;
mod bernstein;
mod cells;
pub(crate) mod cover;
pub(crate) mod decide;
mod polya;
mod program;
mod psatz;
mod range;
mod sos;

use self::decide::Decision;
use super::cost::Model;
use super::{Found, Method, NotApplicable};
use crate::certificate::{Identity, Proof};
use crate::goal::{Goal, Quantifier};
use crate::reduce::{Claim, Facts, ReduceError};

/// A proof of a goal or of its negation.
pub struct Settled<'a> {
    pub found: Found,
    pub is_true: bool,
    /// `None` if the goal was so plain that it did not have to be decided.
    pub decision: Option<Decision<'a>>,
}

/// Proves a true goal by the method. A false one is refuted in the cheapest way.
pub fn settle<'a>(goal: &'a Goal, method: Method, model: &Model) -> Result<Settled<'a>, NotApplicable> {
    let claim = Claim { goal, negated: false };
    let mut look = auto::Look::new(claim);
    let shortcut = match identity_search(method) {
        Some(search) if look.is_plain() => Some(by_identity(&mut look, method, search)?),
        _ => (method == Method::Auto).then(|| look.quick(model)).flatten(),
    };
    if let Some(found) = shortcut {
        return Ok(Settled { found, is_true: true, decision: None });
    }
    let decision = look.decide()?;
    let is_true = decision.is_true();
    let found = if is_true {
        by_method(method, &mut look, &decision, model)?
    } else {
        let negation = Claim { goal, negated: true };
        match auto::Look::new(negation).quick(model) {
            Some(found) => found,
            None => auto::complete(negation, &decision, model)?,
        }
    };
    Ok(Settled { found, is_true, decision: Some(decision) })
}

/// Proves a goal that is known to be true.
fn by_method(
    method: Method,
    look: &mut auto::Look,
    decision: &Decision,
    model: &Model,
) -> Result<Found, NotApplicable> {
    let (claim, name) = (decision.reduction.claim, method.name());
    match identity_search(method) {
        _ if method == Method::Auto => auto::complete(claim, decision, model),
        _ if claim.goal.quantifier == Quantifier::Exists => {
            Err(NotApplicable(format!("{name} proves statements about every x, not `exists`")))
        }
        Some(search) => by_identity(look, method, search),
        None => Ok(Found { method: name, proof: Proof::Cells(bernstein::bernstein(decision)?) }),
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

fn by_identity(
    look: &mut auto::Look,
    method: Method,
    search: IdentitySearch,
) -> Result<Found, NotApplicable> {
    let name = method.name();
    match look.facts() {
        Ok(facts) => Ok(Found { method: name, proof: Proof::Identity(search(facts)?) }),
        Err(ReduceError::CaseLength) => Err(NotApplicable(format!(
            "{name} takes polynomials only, but the variable occurs in a divisor or under abs, min or max"
        ))),
        Err(error) => Err(error.into()),
    }
}
