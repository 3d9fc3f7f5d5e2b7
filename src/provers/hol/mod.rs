//! Writes HOL Light theorems, whose proofs replay the certificates with the library in `hol/`.

mod library;
mod names;
mod proof;
#[cfg(feature = "cli")]
mod runner;
mod script;
mod source;
mod statement;
mod transcript;

use serde::Serialize;
use tera::Context;

#[cfg(feature = "cli")]
pub(crate) use runner::check;

use self::library::{LIBRARY_FILE, library_source};
use self::proof::Ml;
use super::layout::{Margins, fill};
use super::{ExportOptions, template};
use crate::certificate::{Certificate, Proof};
use crate::check::Verified;
pub(crate) use library::{has_part, library};

const MARGINS: Margins = Margins { start: 4, indent: 2, width: 100 };

#[derive(Serialize)]
struct Theorem {
    name: String,
    statement: String,
    proof: String,
}

fn tactic(certificate: &Certificate) -> String {
    match &certificate.proof {
        Proof::Univariate(leaf) => {
            format!("Posicert.(replay {} {})", Ml(certificate.goal.domain()), Ml(leaf))
        }
        Proof::Script(script) => script::tactic(certificate.claim(), script),
    }
}

pub(crate) fn render(proofs: &[Verified], options: &ExportOptions) -> String {
    let theorems = proofs.iter().map(Verified::certificate).map(|certificate| Theorem {
        name: names::theorem(&certificate.theorem_name()),
        statement: fill(&statement::statement(certificate.claim()), &[], MARGINS),
        proof: fill(&tactic(certificate), &[], MARGINS),
    });
    let mut context = Context::new();
    context.insert("version", env!("CARGO_PKG_VERSION"));
    context.insert("theorems", &theorems.collect::<Vec<_>>());
    let has_rules = proofs.iter().any(|proof| matches!(proof.certificate().proof, Proof::Script(_)));
    let library =
        if options.shared_lib { format!("needs \"{LIBRARY_FILE}\";;") } else { library_source(has_rules) };
    context.insert("library", library.trim_end());
    template::render("theorems.ml", include_str!("../../../templates/hol/theorems.ml.tera"), &context)
}
