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

use super::definitions::{Definitions, Spelt};
use super::layout::{Margins, fill};
use super::{ExportOptions, sorted, template};
use crate::certificate::{Certificate, Proof};
use crate::check::Verified;
use crate::goal::{Function, Node, Term};
pub(crate) use library::library;

const MARGINS: Margins = Margins { start: 4, indent: 2, width: 100 };

#[derive(Serialize)]
struct Theorem {
    definitions: Vec<String>,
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
    let is_new = |term: &Term| matches!(term.node(), Node::Call(function, _) if *function != Function::Sqrt && !function.is_of_integers());
    let calls = certificate.goal.expressions().filter(|expr| expr.has_function());
    calls.map(Term::from).any(|term| term.subterms().into_iter().any(is_new))
}

pub(crate) fn render(proofs: &[Verified], options: &ExportOptions) -> String {
    let certificates = || proofs.iter().map(Verified::certificate);
    let layer = certificates().map(Layer::of).max().unwrap_or(Layer::Univariate);
    let theorem = |certificate: &Certificate| Theorem {
        definitions: Vec::new(),
        name: names::theorem(&certificate.theorem_name(), layer),
        statement: fill(&statement::statement(certificate, layer), &[], MARGINS),
        proof: fill(&tactic(certificate), &[], MARGINS),
    };
    let mut theorems: Vec<Theorem> = proofs.par_iter().map(Verified::certificate).map(theorem).collect();
    let (definitions, equation) =
        (Definitions::new(proofs), |name: &str| names::theorem(&format!("{name}_def"), layer));
    for (index, (theorem, certificate)) in theorems.iter_mut().zip(certificates()).enumerate() {
        let spelt = definitions.spell((index, certificate), &statement::spelling(certificate), |name| {
            names::variable(name, layer)
        });
        let Some((spelt, statement)) = spelt else { continue };
        let define = |Spelt { name, parameters, body, .. }: &Spelt| {
            let parameters =
                String::from_iter(parameters.iter().map(|parameter| format!(" ({parameter}:real)")));
            fill(
                &format!("let {} = new_definition `{name}{parameters} : real = {body}`;;", equation(name)),
                &[],
                MARGINS,
            )
        };
        theorem.definitions = spelt.iter().filter(|spelt| spelt.is_new).map(define).collect();
        theorem.statement = fill(&statement, &[], MARGINS);
        let equations = Vec::from_iter(spelt.iter().map(|spelt| equation(&spelt.name))).join("; ");
        theorem.proof = format!("PURE_REWRITE_TAC [{equations}] THEN\n  {}", theorem.proof);
    }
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
    context.insert("states_floor", &certificates().any(|one| sorted::rounds_reals(&one.goal)));
    context.insert("states_analysis", &certificates().any(states_analysis));
    template::render("hol/file.ml", include_str!("../../../templates/hol/file.ml.tera"), &context)
}
