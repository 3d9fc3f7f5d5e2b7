//! Writes HOL Light theorems, whose proofs replay the certificates with the library in `hol/`.

#[cfg(feature = "cli")]
pub(crate) mod answer;
mod library;
mod names;

#[cfg(feature = "cli")]
mod runner;
mod script;
mod source;
mod statement;
mod transcript;

use rayon::prelude::*;
use serde::Serialize;
use tera::Context;

#[cfg(feature = "cli")]
pub(crate) use runner::check;
pub(crate) use source::stated;

use self::library::{ALIAS, LIBRARY_FILE, Layer, library_source};

use super::layout::{Margins, fill};
use super::{ExportOptions, template};
use crate::certificate::{Certificate, Proof};
use crate::check::Verified;
use crate::goal::{Function, Node, Term};
pub(crate) use library::library;

const MARGINS: Margins = Margins { start: 4, indent: 2, width: 100 };

#[derive(Serialize)]
struct Theorem {
    name: String,
    statement: String,
    proof: String,
}

fn tactic(certificate: &Certificate) -> String {
    match &certificate.proof {
        Proof::Univariate(leaf) => script::replay(certificate.goal.domain(), leaf),
        Proof::Script(script) => script::tactic(certificate.claim(), script),
    }
}

/// Whether HOL Light can read the statement only once it has loaded its analysis. `hol.ml` has `sqrt`.
fn states_analysis(certificate: &Certificate) -> bool {
    let is_new = |term: &Term| matches!(term.node(), Node::Call(function, _) if *function != Function::Sqrt);
    let calls = certificate.goal.expressions().filter(|expr| expr.has_function());
    calls.map(Term::from).any(|term| term.subterms().into_iter().any(is_new))
}

pub(crate) fn render(proofs: &[Verified], options: &ExportOptions) -> String {
    let certificates = || proofs.iter().map(Verified::certificate);
    let layer = certificates().map(Layer::of).max().unwrap_or(Layer::Univariate);
    let theorem = |certificate: &Certificate| Theorem {
        name: names::theorem(&certificate.theorem_name(), layer),
        statement: fill(&statement::statement(certificate, layer), &[], MARGINS),
        proof: fill(&tactic(certificate), &[], MARGINS),
    };
    let theorems: Vec<Theorem> = proofs.par_iter().map(Verified::certificate).map(theorem).collect();
    let library = match (options.shared_lib, layer) {
        (false, _) => library_source("Posicert", layer),
        (true, Layer::Univariate) => format!("needs \"{LIBRARY_FILE}\";;"),
        (true, _) => format!("needs \"{LIBRARY_FILE}\";;\n{ALIAS}"),
    };
    let mut context = Context::new();
    let each = include_str!("../../../templates/hol/theorems.ml.tera");
    let text = template::render_theorems("hol/theorems.ml", each, &context, &theorems);
    context.insert("theorems", &text);
    context.insert("count", &theorems.len());
    context.insert("version", env!("CARGO_PKG_VERSION"));
    context.insert("library", library.trim_end());
    context.insert("states_analysis", &certificates().any(states_analysis));
    template::render("hol/file.ml", include_str!("../../../templates/hol/file.ml.tera"), &context)
}
