//! The files of `hol/`, as one OCaml module.

use tera::Context;

use crate::certificate::{Certificate, Proof};
use crate::provers::{LibraryFile, data, template};

/// The file that an output without its own copy of the library `needs`.
pub(crate) const LIBRARY_FILE: &str = "posicert_library.ml";

/// Gives the shared library its short name. A stand-alone file takes that name for a copy that may hold less.
pub const ALIAS: &str = "module Posicert = Posicert_library;;";

macro_rules! sources {
    ($($name:ident)*) => { [$(include_str!(concat!("../../../hol/", stringify!($name), ".ml"))),*].join("\n") };
}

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
    include_str!("../../../hol/analysis.ml").split('"').skip(1).step_by(2).any(|quoted| quoted == name)
}

/// The library up to this layer, as a module of this name.
pub fn library_source(module: &str, layer: Layer) -> String {
    let mut data = vec![sources!(certificate)];
    let mut checker = vec![
        sources!(lemma natural number poly sign fraction cover reduce evident product identity cells witness check),
    ];
    if layer >= Layer::Rules {
        data.push(sources!(script_data));
        checker.push(sources!(term rules laws leaves sparse sparse_identity boxes model models script));
    }
    let functions = (layer >= Layer::Functions)
        .then(|| sources!(analysis calculus function_laws slope derivative residuals fits));
    let mut context = Context::new();
    context.insert("version", env!("CARGO_PKG_VERSION"));
    context.insert("module", module);
    context.insert("has_rules", &(layer >= Layer::Rules));
    context.insert("data", &data.join("\n"));
    context.insert("checker", &checker.join("\n"));
    context.insert("functions", &functions);
    context.insert("loader", &sources!(load));
    context.insert("tactic", &(layer == Layer::Tactic).then(|| sources!(binary decode reify tactic)));
    template::render("library.ml", include_str!("../../../templates/hol/library.ml.tera"), &context)
}
