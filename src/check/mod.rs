//! The exact checker. It uses nothing of the search, and only it can make a [`Verified`].
//!
//! The libraries in `coq/`, `lean/` and `hol/` follow the same steps under the same names.

mod boxes;
pub(crate) mod cells;
pub(crate) mod cover;
mod derivative;
#[cfg(test)]
mod enclosure_tests;
pub(crate) mod enclosures;
pub(crate) mod evident;
pub(crate) mod identity;
pub(crate) mod models;
mod rejection;
#[cfg(test)]
mod rule_tests;
pub(crate) mod rules;
pub(crate) mod sparse_identity;
#[cfg(test)]
mod tests;
pub(crate) mod witness;

pub(crate) use rejection::Fault;
pub use rejection::Rejection;

use crate::certificate::{Certificate, Proof, Univariate};
use crate::goal::Expr;
use crate::goal::limits::MAX_CHECK_WORK;
use crate::reduce::{Claim, ReduceError};
use crate::work::with_budget;

/// A certificate that the checker has accepted.
#[derive(Clone, Debug)]
pub struct Verified(Certificate);

impl Verified {
    /// The certificate that was checked.
    pub fn certificate(&self) -> &Certificate {
        &self.0
    }
}

/// Checks a certificate against the goal that it holds, by exact arithmetic and with no search.
///
/// ```
/// use posicert::{ExportOptions, Options, Outcome, Target, export, parse, prove, read_certificates, verify};
///
/// let goals = parse("5*x^2 - 4*x + 1 > 0 on [-1, 1]")?;
/// let Outcome::Proved { proof, .. } = prove(&goals[0], &Options::default()) else { panic!("it is true") };
/// let saved = export(&[proof], Target::Json, &ExportOptions::default())?;
/// assert!(verify(read_certificates(saved.as_bytes())?.remove(0)).is_ok());
///
/// let forged = saved.replace("5*x^2", "3*x^2");
/// assert!(verify(read_certificates(forged.as_bytes())?.remove(0)).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn verify(certificate: Certificate) -> Result<Verified, Rejection> {
    let verdict = with_budget(MAX_CHECK_WORK, || check(certificate.claim(), &certificate.proof));
    match verdict
        .unwrap_or_else(|| Err(ReduceError::TooLarge(format!("{MAX_CHECK_WORK} word operations")).into()))
    {
        Ok(()) => Ok(Verified(certificate)),
        Err(fault) => Err(Rejection { theorem: certificate.theorem_name(), fault }),
    }
}

fn check(claim: Claim, proof: &Proof) -> Result<(), Fault> {
    match proof {
        Proof::Univariate(leaf) => check_univariate(claim, leaf),
        Proof::Script(script) => rules::check(claim, script),
    }
}

fn check_univariate(claim: Claim, leaf: &Univariate) -> Result<(), Fault> {
    let is_foreign = |part: &Expr| matches!(part, Expr::Var(1..) | Expr::Call(..));
    if claim.goal.variables.len() > 1 || claim.goal.expressions().flat_map(Expr::parts).any(is_foreign) {
        return Err(ReduceError::NotUnivariate.into());
    }
    match (leaf, claim.is_universal()) {
        (Univariate::Evident, true) => evident::check(claim),
        (Univariate::Identity(identity), true) => identity::check(claim, identity),
        (Univariate::Cells(cells), true) => cells::check(claim, cells),
        (Univariate::Point(point), false) => witness::check_point(claim, point),
        (Univariate::Root { factor, lo, hi, cells }, false) => {
            witness::check_root(claim, *factor, lo, hi, cells)
        }
        _ => Err(Fault::WrongQuantifier),
    }
}
