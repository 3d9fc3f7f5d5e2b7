//! The files of `lean/`, as a Lake package or as the head of a stand-alone file.

use crate::provers::LibraryFile;

macro_rules! sources {
    ($folder:literal, $ending:literal: $($name:literal),*) => {
        [$(($name, include_str!(concat!("../../../lean/", $folder, $name, $ending)))),*]
    };
}

/// Each part comes after those that it imports.
static PARTS: [(&str, &str); 36] = sources!("Posicert/", ".lean":
    "Sign", "Goal", "Poly", "Quick", "Kronecker", "Fraction", "Reduce", "Interval", "Evident", "Identity",
    "Witness", "Cover", "Cells", "RootWitness", "Term", "Rules", "Laws", "Leaves", "Script", "Sparse",
    "Layout", "Expansion", "SparseIdentity", "Packing", "Boxes", "Bounds", "Digits", "Model", "Models",
    "Analysis", "FunctionLaws", "Calculus", "Slope", "Derivative", "Growth", "Fits");

/// The tactic's modules, in the same order. They import the whole library.
static TACTIC: [(&str, &str); 6] =
    sources!("Posicert/", ".lean": "Spelling", "Decode", "Setting", "Reify", "Problem", "Tactic");

/// The layer for Mathlib's reals. Only a project that has Mathlib can build it.
const REAL: &str = include_str!("../../../lean/Posicert/Real.lean");

static PACKAGE: [(&str, &str); 3] = sources!("", "": "Posicert.lean", "lakefile.toml", "Makefile");

/// The shared library, which `make` and `lake build` both build.
pub(crate) fn library() -> Vec<LibraryFile> {
    let modules = PARTS.iter().chain(&TACTIC).chain(&[("Real", REAL)]);
    let parts = modules.map(|&(name, text)| (format!("Posicert/{name}.lean"), text));
    let package = PACKAGE.iter().map(|&(name, text)| (name.to_owned(), text));
    parts.chain(package).map(|(path, text)| LibraryFile { path, text: text.to_owned() }).collect()
}

pub(crate) fn has_part(name: &str) -> bool {
    PARTS.iter().any(|(part, _)| *part == name)
}

/// The whole library as the one module `Posicert`.
pub(crate) fn joined_library() -> String {
    let parts = inline(&PARTS.map(|(name, _)| name), "Posicert");
    format!("module\n@[expose] public section\n{parts}")
}

/// The modules to build, in order, for an import that the module `Posicert` does not cover.
pub(crate) fn beyond_the_root(import: &str) -> &'static [(&'static str, &'static str)] {
    match import {
        "Posicert.Tactic" => &TACTIC,
        "Posicert.Real" => &[("Real", REAL)],
        _ => &[],
    }
}

/// The named parts and all that they import, in `namespace` and without their module headers.
pub fn inline(names: &[&str], namespace: &str) -> String {
    let (mut needed, mut texts) = (names.to_vec(), Vec::new());
    for (name, source) in PARTS.iter().rev() {
        if needed.contains(name) {
            let (header, rest) = source.split_once("namespace Posicert\n").expect("a part has a namespace");
            needed.extend(header.lines().filter_map(|line| line.strip_prefix("public import Posicert.")));
            let body = rest.strip_suffix("end Posicert\n").expect("a part ends with its namespace");
            texts.push(format!("namespace {namespace}\n{body}end {namespace}\n"));
        }
    }
    texts.reverse();
    texts.join("\n")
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
        assert!(!inline(&PARTS.map(|(name, _)| name), "N").contains("Posicert"));
    }

    #[test]
    fn the_makefile_joins_the_same_parts() {
        let names = PARTS.map(|(name, _)| name).join(" ");
        assert!(PACKAGE[2].1.replace("\\\n  ", "").contains(&format!("PARTS := {names}\n")));
    }
}
