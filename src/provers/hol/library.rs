//! The files of `hol/`, as one OCaml module.

use tera::Context;

use crate::provers::{LibraryFile, template};

/// The file that an output without its own copy of the library `needs`.
pub(crate) const LIBRARY_FILE: &str = "posicert_library.ml";

/// The parts of the checker. Each uses those before it.
const CHECKER: [&str; 13] = [
    include_str!("../../../hol/lemma.ml"),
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

/// The parts for proofs by rules, which come after those above.
const RULES: [(&str, &str); 5] = [
    ("Term", include_str!("../../../hol/term.ml")),
    ("Rules", include_str!("../../../hol/rules.ml")),
    ("Laws", include_str!("../../../hol/laws.ml")),
    ("Leaves", include_str!("../../../hol/leaves.ml")),
    ("Script", include_str!("../../../hol/script.ml")),
];

pub(crate) fn has_part(name: &str) -> bool {
    RULES.iter().any(|(part, _)| *part == name)
}

pub(crate) fn library() -> Vec<LibraryFile> {
    vec![
        LibraryFile { path: LIBRARY_FILE.to_owned(), text: library_source(true) },
        LibraryFile { path: "Makefile".to_owned(), text: include_str!("../../../hol/Makefile").to_owned() },
    ]
}

/// The module `Posicert`.
pub fn library_source(has_rules: bool) -> String {
    let (mut data, mut checker) = (vec![include_str!("../../../hol/certificate.ml")], CHECKER.to_vec());
    if has_rules {
        data.push(include_str!("../../../hol/script_data.ml"));
        checker.extend(RULES.map(|(_, source)| source));
    }
    let mut context = Context::new();
    context.insert("version", env!("CARGO_PKG_VERSION"));
    context.insert("has_rules", &has_rules);
    context.insert("certificate", &data.join("\n"));
    context.insert("checker", &checker.join("\n"));
    template::render("library.ml", include_str!("../../../templates/hol/library.ml.tera"), &context)
}
