//! Writes verified certificates for provers, programs and people.

use std::collections::HashSet;

use thiserror::Error;

use crate::certificate::Target;
use crate::certificate::json;
use crate::check::Verified;
use crate::explain::text;
use crate::provers::{ExportOptions, coq, hol, lean};

/// Why proofs cannot share a file.
#[derive(Debug, Error)]
#[non_exhaustive]
pub enum ExportError {
    /// Two theorems would have this name.
    #[error("two theorems are named `{0}`")]
    RepeatedName(String),
    /// The certificate file would be too large to be read again.
    #[error("{0}; save fewer goals in one file")]
    TooLarge(String),
    /// The prover's library cannot check this theorem.
    #[error("the library for {prover} has no part `{part}`, which `{theorem}` needs")]
    Unsupported {
        /// The prover's name.
        prover: String,
        /// The part that it lacks.
        part: &'static str,
        /// The theorem's name.
        theorem: String,
    },
}

/// The text of one file that holds all the proofs, in order.
///
/// ```
/// use posicert::{ExportOptions, Options, Outcome, Target};
///
/// let goals = posicert::parse("positive: 5*x^2 - 4*x + 1 > 0 on [-1, 1]")?;
/// let Outcome::Proved { proof, .. } = posicert::prove(&goals[0], &Options::default()) else {
///     panic!("the goal is true");
/// };
/// let file = posicert::export(&[proof], Target::Coq, &ExportOptions::default())?;
/// assert!(file.contains("forall x : R, -1 <= x <= 1 -> 5 * x ^ 2 - 4 * x + 1 > 0."));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn export(proofs: &[Verified], target: Target, options: &ExportOptions) -> Result<String, ExportError> {
    let mut seen = HashSet::new();
    let mut names = proofs.iter().map(|proof| proof.certificate().theorem_name());
    if let Some(name) = names.find(|name| !seen.insert(name.clone())) {
        return Err(ExportError::RepeatedName(name));
    }
    for (prover, certificate) in
        proofs.iter().filter_map(|proof| Some((target.prover()?, proof.certificate())))
    {
        if let Some(part) = prover.missing_part(certificate) {
            let (prover, theorem) = (prover.to_string(), certificate.theorem_name());
            return Err(ExportError::Unsupported { prover, part, theorem });
        }
    }
    Ok(match target {
        Target::Coq => coq::render(proofs, options),
        Target::Json => {
            let text = json::write(&proofs.iter().map(Verified::certificate).collect::<Vec<_>>());
            json::check_size(text.as_bytes()).map_err(|error| ExportError::TooLarge(error.to_string()))?;
            text
        }
        Target::Lean => lean::render(proofs, options),
        Target::Text => text::render(proofs),
        Target::Hol => hol::render(proofs, options),
    })
}
