//! The files of `lean/`, as a Lake package or as the head of a stand-alone file.

use crate::provers::parts::Folder;
use crate::provers::{LibraryFile, Prover};

/// The layer for Mathlib's reals. Only a project that has Mathlib can build it.
const REAL: &str = include_str!("../../../lean/Posicert/Real.lean");

const TACTIC: &str = include_str!("../../../lean/Posicert/Tactic.lean");

/// The modules that users import, and what builds the library.
static OTHER_FILES: [(&str, &str); 5] = [
    ("Posicert.lean", include_str!("../../../lean/Posicert.lean")),
    ("Posicert/Tactic.lean", TACTIC),
    ("Posicert/Real.lean", REAL),
    ("lakefile.toml", include_str!("../../../templates/lean/lakefile.toml")),
    ("Makefile", include_str!("../../../lean/Makefile")),
];

/// The shared library, which `make` and `lake build` both build.
pub(crate) fn library() -> Vec<LibraryFile> {
    let parts = Prover::Lean.parts().map(|part| (part.path(), part.source));
    let others = OTHER_FILES.iter().map(|&(path, text)| (path.to_owned(), text));
    parts.chain(others).map(|(path, text)| LibraryFile { path, text: text.to_owned() }).collect()
}

/// The whole checker as the one module `Posicert`.
pub(crate) fn joined_library() -> String {
    format!("module\n@[expose] public section\n{}", inline(&checker(), "Posicert"))
}

fn checker() -> Vec<&'static str> {
    Prover::Lean.checker_parts().map(|part| part.name).collect()
}

/// The modules to build, in order, for an import that the module `Posicert` does not cover. Each has its source.
pub(crate) fn beyond_the_root(import: &str) -> Vec<(String, &'static str)> {
    let whole = |source| vec![(import.to_owned(), source)];
    match import {
        "Posicert.Tactic" => {
            let names = Vec::from_iter(
                Prover::Lean.parts().filter(|part| part.folder == Folder::Tactic).map(|part| part.name),
            );
            let parts = Prover::Lean.needed_by(&names).into_iter();
            parts.map(|part| (format!("{import}.{}", part.name), part.source)).chain(whole(TACTIC)).collect()
        }
        "Posicert.Real" => whole(REAL),
        _ => Vec::new(),
    }
}

/// The named parts and all that they import, in `namespace` and without their module headers.
pub fn inline(names: &[&str], namespace: &str) -> String {
    let texts = Prover::Lean.needed_by(names).into_iter().map(|part| {
        let (_, rest) = part.source.split_once("namespace Posicert\n").expect("a part has a namespace");
        let body = rest.strip_suffix("end Posicert\n").expect("a part ends with its namespace");
        format!("namespace {namespace}\n{body}end {namespace}\n")
    });
    Vec::from_iter(texts).join("\n")
}

/// The modules of Mathlib for a file that takes these declarations of `Posicert.Real`.
pub fn mathlib_imports(names: &[&str]) -> Vec<&'static str> {
    let of_layer = REAL.lines().filter_map(|line| line.strip_prefix("public import "));
    match names {
        ["extrema"] => vec!["Mathlib.Algebra.Order.Ring.Abs", "Mathlib.Data.Real.Basic"],
        ["extrema", "ivt"] => {
            vec!["Mathlib.Topology.Algebra.Ring.Real", "Mathlib.Topology.Order.IntermediateValue"]
        }
        _ => of_layer.filter(|module| module.starts_with("Mathlib.")).collect(),
    }
}

/// Private copies of these declarations of `Posicert.Real`, for the library in `namespace`.
pub fn real_layer(names: &[&str], namespace: &str) -> String {
    let copy = |name| {
        let head = format!(" Posicert.Real.{name} : ");
        let paragraph = REAL.split("\n\n").find(|text| text.contains(&head)).expect("the layer declares it");
        let paragraph = paragraph.trim_end().replacen(" : Posicert.", &format!(" : {namespace}."), 1);
        format!("\nprivate {paragraph}\n")
    };
    names.iter().map(copy).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_gets_only_the_parts_that_it_needs() {
        let text = inline(&["Identity"], "N");
        assert!(text.contains("inductive Step") && text.contains("inductive Sign"));
        assert!(!text.contains("inductive Cover") && !text.contains("Posicert"));
    }

    #[test]
    fn no_part_spells_the_namespace_that_a_stand_alone_file_renames() {
        assert!(!inline(&checker(), "N").contains("Posicert"));
    }
}
