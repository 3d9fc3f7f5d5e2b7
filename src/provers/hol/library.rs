//! The files of `hol/`, as one OCaml module.

use tera::Context;

use crate::certificate::{Certificate, Proof};
use crate::provers::parts::{Folder, Part};
use crate::provers::{LibraryFile, Prover, data, template};

/// The file that an output without its own copy of the library `needs`.
pub(crate) const LIBRARY_FILE: &str = "posicert_library.ml";

/// Gives the shared library its short name. A stand-alone file takes that name for a copy that may hold less.
pub const ALIAS: &str = "module Posicert = Posicert_library;;";

/// How much of the library a proof needs. Each layer uses those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layer {
    Univariate,
    Rules,
    Functions,
    Tactic,
}

impl Layer {
    pub fn of(certificate: &Certificate) -> Layer {
        match certificate.proof {
            Proof::Univariate(_) => Layer::Univariate,
            Proof::Script(_) if data::parts(certificate).contains(&data::ANALYSIS) => Layer::Functions,
            Proof::Script(_) => Layer::Rules,
        }
    }
}

pub(crate) fn library() -> Vec<LibraryFile> {
    let file = |path: &str, text| LibraryFile { path: path.to_owned(), text };
    vec![
        file(LIBRARY_FILE, format!("{}{ALIAS}\n", library_source("Posicert_library", Layer::Functions))),
        file("posicert_tactic.ml", tactic_source()),
        file("Makefile", include_str!("../../../hol/Makefile").to_owned()),
    ]
}

/// It holds its own copy of the library, so that it loads from any folder.
fn tactic_source() -> String {
    let mut context = Context::new();
    context.insert("library", &library_source("Posicert_tactic", Layer::Tactic));
    template::render("tactic.ml", include_str!("../../../templates/hol/tactic.ml.tera"), &context)
}

/// Whether the library looks for a theorem of this name when it loads HOL Light's analysis.
pub fn takes_theorem(name: &str) -> bool {
    sources(|part| part.name == data::ANALYSIS).split('"').skip(1).step_by(2).any(|quoted| quoted == name)
}

fn sources(is_wanted: impl Fn(&Part) -> bool) -> String {
    Vec::from_iter(Prover::Hol.parts().filter(|part| is_wanted(part)).map(|part| part.source)).join("\n")
}

/// The place of a part in the template, and the first layer that has it.
fn place(part: &Part) -> (&'static str, Layer) {
    match (part.folder, part.name) {
        (_, "Certificate") => ("data", Layer::Univariate),
        (_, "ScriptData") => ("data", Layer::Rules),
        // The loop over the rules comes after every leaf, and models of algebraic terms need no analysis.
        (_, "Script") => ("script", Layer::Rules),
        (_, "Model" | "Models" | "Enclosure" | "Enclosures") => ("checker", Layer::Rules),
        (_, "Load") => ("loader", Layer::Functions),
        (Folder::Kernel | Folder::Univariate, _) => ("checker", Layer::Univariate),
        (Folder::Rules | Folder::Polynomial, _) => ("checker", Layer::Rules),
        (Folder::Analysis, _) => ("functions", Layer::Functions),
        (Folder::Tactic, _) => ("tactic", Layer::Tactic),
    }
}

/// The library up to this layer, as a module of this name.
pub fn library_source(module: &str, layer: Layer) -> String {
    let at = |wanted: &str| sources(|part| place(part).0 == wanted && place(part).1 <= layer);
    let mut context = Context::new();
    context.insert("version", env!("CARGO_PKG_VERSION"));
    context.insert("module", module);
    context.insert("has_rules", &(layer >= Layer::Rules));
    context.insert(
        "checker",
        &[at("checker"), at("script")].join(if layer >= Layer::Rules { "\n" } else { "" }),
    );
    ["data", "functions", "loader", "tactic"].into_iter().for_each(|name| context.insert(name, &at(name)));
    template::render("library.ml", include_str!("../../../templates/hol/library.ml.tera"), &context)
}
