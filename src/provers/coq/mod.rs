//! Writes theorems for Coq. Each is closed by running a checker of `coq/` on its certificate.

mod library;
mod names;
mod proof;
mod runner;
mod statement;

use rayon::prelude::*;
use serde::Serialize;
use tera::Context;

pub(crate) use runner::check;

pub(crate) use library::library;

use super::layout::{Margins, fill};
use super::{ExportOptions, template};
use crate::check::Verified;

const STATEMENT: Margins = Margins { start: 0, indent: 0, width: 120 };
const PROOF: Margins = Margins { start: 2, indent: 2, width: 100 };

#[derive(Serialize)]
struct Theorem {
    statement: String,
    proof: String,
    /// The theorem has the name of a constructor of certificates, which later proofs must get back.
    hides_constructor: bool,
    /// The part of the library that checks the proof.
    #[serde(skip)]
    checker: &'static str,
}

impl Theorem {
    fn new(verified: &Verified) -> Theorem {
        let certificate = verified.certificate();
        let name = names::escape(&certificate.theorem_name());
        let (checker, tactic) = proof::tactic(certificate);
        Theorem {
            statement: fill(
                &format!("Theorem {name} : {}.", statement::print(certificate)),
                &["^", "/"],
                STATEMENT,
            ),
            proof: tactic.lay_out(PROOF),
            hides_constructor: library::is_constructor(&name),
            checker,
        }
    }
}

/// One file with a theorem for each certificate, and only those parts of the library that they need.
pub(crate) fn render(certificates: &[Verified], options: &ExportOptions) -> String {
    let theorems: Vec<Theorem> = certificates.par_iter().map(Theorem::new).collect();
    let mut imports: Vec<&str> =
        theorems.iter().flat_map(|theorem| ["Certificate", theorem.checker]).collect();
    imports.sort_unstable();
    imports.dedup();

    let parts = if options.shared_lib { Vec::new() } else { library::needed_by(&imports) };
    let prefix = if options.shared_lib { "" } else { "Posicert." };
    let imports: Vec<String> = imports.iter().map(|part| format!("{prefix}{part}")).collect();

    let mut context = Context::new();
    context.insert("version", env!("CARGO_PKG_VERSION"));
    context.insert("stdlib", &library::standard_modules(&parts).join(" "));
    context.insert("parts", &parts.iter().map(|part| part.as_module()).collect::<Vec<_>>());
    context.insert("imports", &imports.join(" "));
    context.insert("theorems", &theorems);
    template::render("coq/file.v", include_str!("../../../templates/coq/file.v.tera"), &context)
}
