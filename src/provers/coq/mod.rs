//! Writes theorems for Coq. Each is closed by running a checker of `coq/` on its certificate.

pub(crate) mod answer;
mod library;
mod names;
mod project;
mod proof;
mod runner;
mod script;
mod source;
pub(crate) mod statement;

use std::collections::HashSet;

use rayon::prelude::*;
use serde::Serialize;
use tera::Context;

pub(crate) use runner::{check, finds_library, read};
pub(crate) use source::{code, stated};

pub(crate) use library::library;

use super::definitions::{Definitions, Spelt};
use super::layout::{Margins, fill};
use super::{ExportOptions, data, template};
use crate::certificate::Proof;
use crate::check::Verified;

const STATEMENT: Margins = Margins { start: 0, indent: 0, width: 120 };
const PROOF: Margins = Margins { start: 2, indent: 2, width: 100 };

#[derive(Serialize)]
struct Theorem {
    definitions: Vec<String>,
    statement: String,
    proof: String,
    /// The theorem has a name that proofs use, which later ones must get back.
    hides_name: bool,
    #[serde(skip)]
    name: String,
    /// The parts of the library that the proof names.
    #[serde(skip)]
    parts: Vec<&'static str>,
}

impl Theorem {
    /// `taken` has the names of the file's theorems.
    fn new(verified: &Verified, taken: &HashSet<String>) -> Theorem {
        let certificate = verified.certificate();
        let name = names::escape(&certificate.theorem_name());
        let (parts, tactic) = match &certificate.proof {
            Proof::Univariate(leaf) => {
                let (part, tactic) = proof::tactic(certificate.claim(), leaf);
                (vec![part], tactic)
            }
            Proof::Script(script) => {
                let leaves = data::leaves(&certificate.proof).into_iter().map(|leaf| proof::checker(leaf).0);
                let parts: Vec<&str> = leaves.chain(data::parts(certificate)).collect();
                let tactic = script::tactic(
                    certificate.claim(),
                    script,
                    parts.contains(&data::ANALYSIS),
                    data::has_zero_powers(&certificate.proof),
                );
                (parts, tactic)
            }
        };
        let statement = format!("Theorem {name} : {}.", statement::print(certificate, taken));
        let (statement, proof) = (fill(&statement, &["^", "/"], STATEMENT), tactic.lay_out(PROOF));
        Theorem { definitions: Vec::new(), statement, proof, hides_name: false, name, parts }
    }
}

/// One file with a theorem for each certificate, and only those parts of the library that they need.
pub(crate) fn render(certificates: &[Verified], options: &ExportOptions) -> String {
    let definitions = Definitions::new(certificates);
    let mut taken: HashSet<String> = certificates
        .par_iter()
        .map(|verified| names::escape(&verified.certificate().theorem_name()))
        .collect();
    taken.extend(definitions.names().map(|name| names::escape(name)));
    let mut theorems: Vec<Theorem> =
        certificates.par_iter().map(|verified| Theorem::new(verified, &taken)).collect();
    let words =
        theorems.par_iter().flat_map_iter(|one| one.proof.split(|c: char| !c.is_alphanumeric() && c != '_'));
    let used: HashSet<&String> = words
        .filter(|word| word.starts_with(char::is_alphabetic))
        .filter_map(|word| taken.get(word))
        .collect();
    theorems.iter_mut().for_each(|theorem| theorem.hides_name = used.contains(&theorem.name));

    // A definition must not hide a word of the proofs.
    let escape =
        |name: &str| names::escape(name) + if used.contains(&names::escape(name)) { "_" } else { "" };
    for (index, (theorem, verified)) in theorems.iter_mut().zip(certificates).enumerate() {
        let (certificate, words) =
            (verified.certificate(), statement::Words::new(verified.certificate(), &taken));
        let Some((spelt, folded)) = definitions.spell((index, certificate), &words, escape) else { continue };
        let define = |Spelt { name, parameters, body, .. }: &Spelt| {
            let parameters =
                String::from_iter(parameters.iter().map(|parameter| format!(" ({parameter} : R)")));
            fill(&format!("Definition {name}{parameters} : R := {body}."), &["^", "/"], STATEMENT)
        };
        theorem.definitions = spelt.iter().filter(|spelt| spelt.is_new).map(define).collect();
        theorem.statement = fill(&format!("Theorem {} : {folded}.", theorem.name), &["^", "/"], STATEMENT);
        let unfolded =
            fill(&format!("change ({}).", statement::print(certificate, &taken)), &["^", "/"], PROOF);
        theorem.proof = format!("{unfolded}\n  {}", theorem.proof);
    }

    let mut imports: Vec<&str> = theorems.iter().flat_map(|theorem| theorem.parts.iter().copied()).collect();
    imports.sort_unstable();
    imports.dedup();
    // Last, since it has the constructors that other parts have too.
    imports.extend((!theorems.is_empty()).then_some("Certificate"));

    let parts = if options.shared_lib { Vec::new() } else { super::Prover::Coq.needed_by(&imports) };
    let qualified: Vec<String> = imports.iter().map(|part| format!("Posicert.{part}")).collect();

    let mut context = Context::new();
    context.insert("version", env!("CARGO_PKG_VERSION"));
    context.insert("has_sorts", &imports.contains(&"Sorted"));
    context.insert("qualified", &qualified.join(" "));
    let each = include_str!("../../../templates/coq/theorems.v.tera");
    let text = template::render_theorems("coq/theorems.v", each, &context, &theorems);
    context.insert("theorems", &text);
    context.insert("count", &theorems.len());
    context.insert("stdlib", &library::standard_modules(&parts, imports.contains(&data::ANALYSIS)).join(" "));
    context.insert("parts", &parts.iter().map(|part| part.as_module()).collect::<Vec<_>>());
    context.insert("imports", &imports.join(" "));
    template::render("coq/file.v", include_str!("../../../templates/coq/file.v.tera"), &context)
}
