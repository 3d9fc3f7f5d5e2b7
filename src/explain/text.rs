//! Verdicts for people: each goal on a line, and what is known of it indented below.

use std::fmt::Display;

use super::{identity, script};
use crate::check::Verified;
use crate::syntax::printable;

pub fn render(proofs: &[Verified]) -> String {
    proofs.iter().map(|proof| entry(proof.certificate().goal().as_written(), &proof_lines(proof))).collect()
}

pub fn entry(goal: impl Display, lines: &[String]) -> String {
    lines.iter().fold(format!("{goal}\n"), |text, line| text + "  " + line + "\n")
}

/// The verdict, then the outline of a proof in several variables, or the identity if the proof is one.
pub fn proof_lines(proof: &Verified) -> Vec<String> {
    let identity = || identity::render(proof).unwrap_or_default().lines().map(String::from).collect();
    [vec![verdict(proof)], script::render(proof).unwrap_or_else(identity)].concat()
}

/// What was proved, and how.
pub fn verdict(proof: &Verified) -> String {
    let certificate = proof.certificate();
    let verdict = match certificate.refutes() {
        true => format!("refuted as {}", certificate.theorem_name()),
        false => "proved".into(),
    };
    let (method, bits) = (printable(&certificate.method), certificate.bits());
    let degree = identity::degree(proof).map_or(String::new(), |degree| format!(", degree {degree}"));
    format!("{verdict} (method {method}, {bits} bit{}{degree})", if bits == 1 { "" } else { "s" })
}
