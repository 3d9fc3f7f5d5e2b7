//! The files of `hol/`, as one OCaml module.

use tera::Context;

use crate::provers::{LibraryFile, template};

/// The file that an output without its own copy of the library `needs`.
pub(crate) const LIBRARY_FILE: &str = "posicert_library.ml";

/// The parts of the checker. Each uses those before it.
const CHECKER: [&str; 13] = [
    include_str!("../../../hol/rule.ml"),
    include_str!("../../../hol/number.ml"),
    include_str!("../../../hol/poly.ml"),
    include_str!("../../../hol/sign.ml"),
    include_str!("../../../hol/fraction.ml"),
    include_str!("../../../hol/cover.ml"),
    include_str!("../../../hol/reduce.ml"),
    include_str!("../../../hol/evident.ml"),
    include_str!("../../../hol/product.ml"),
    include_str!("../../../hol/identity.ml"),
    include_str!("../../../hol/cells.ml"),
    include_str!("../../../hol/witness.ml"),
    include_str!("../../../hol/check.ml"),
];

pub(crate) fn library() -> Vec<LibraryFile> {
    vec![
        LibraryFile { path: LIBRARY_FILE.to_owned(), text: library_source() },
        LibraryFile { path: "Makefile".to_owned(), text: include_str!("../../../hol/Makefile").to_owned() },
    ]
}

/// The module `Posicert`.
pub fn library_source() -> String {
    let mut context = Context::new();
    context.insert("version", env!("CARGO_PKG_VERSION"));
    context.insert("certificate", include_str!("../../../hol/certificate.ml"));
    context.insert("checker", &CHECKER.join("\n"));
    template::render("library.ml", include_str!("../../../templates/hol/library.ml.tera"), &context)
}
