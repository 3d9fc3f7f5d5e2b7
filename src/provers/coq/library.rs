//! The files of `coq/`, as a library of their own or as modules of a stand-alone file.

use serde::Serialize;

use crate::provers::parts::Part;
use crate::provers::{LibraryFile, Prover};

const REQUIRE_STANDARD: &str = "From Coq Require Import ";
const REQUIRE_OWN: &str = "From Posicert Require Import ";

/// What the text of a theorem needs. These load in about half the time of all of `Reals`.
const THEOREM_MODULES: [&str; 3] = ["List", "Rbase", "Rfunctions"];

/// The numerals of `N`; `Rbase` brings those of `Z`. Importing `ZArith` as well would take a twentieth of the time
/// of a small theorem, so only a file that holds the checker does.
const NUMERALS: &str = "BinNatDef";

/// What one with functions needs too.
const FUNCTION_MODULES: [&str; 5] = ["Rtrigo_def", "Rtrigo1", "R_sqrt", "Rpower", "Ratan"];

#[derive(Serialize)]
pub struct Module {
    name: &'static str,
    text: String,
}

impl Part {
    /// The names on the line that starts with `command`.
    fn requires(&self, command: &'static str) -> impl Iterator<Item = &'static str> {
        let lines = self.source.lines().filter_map(move |line| line.strip_prefix(command));
        lines.flat_map(|names| names.trim_end_matches('.').split(' '))
    }

    /// The part without the commands that a stand-alone file gives once, at its top.
    pub fn as_module(&self) -> Module {
        let is_global = |line: &str| {
            [REQUIRE_STANDARD, "Set Warnings", "Import ListNotations"]
                .iter()
                .any(|start| line.starts_with(start))
        };
        let lines = self.source.lines().filter(|line| !is_global(line));
        Module {
            name: self.name,
            text: lines.map(|line| line.replace(REQUIRE_OWN, "Import ") + "\n").collect(),
        }
    }
}

/// The modules of the standard library for a file that holds these parts and some theorems.
pub fn standard_modules(parts: &[&Part], has_analysis: bool) -> Vec<&'static str> {
    let mut modules = vec![if parts.is_empty() { NUMERALS } else { "ZArith" }];
    modules.extend(THEOREM_MODULES);
    modules.extend(FUNCTION_MODULES.iter().filter(|_| has_analysis));
    for module in parts.iter().flat_map(|part| part.requires(REQUIRE_STANDARD)) {
        if !modules.contains(&module) {
            modules.push(module);
        }
    }
    modules
}

macro_rules! files {
    ($($path:literal),*) => {
        [$(($path, include_str!(concat!("../../../coq/", $path)))),*]
    };
}

/// The modules that users of the tactic import, its plugin, and what builds and installs the library.
static OTHER_FILES: &[(&str, &str)] = &files![
    "Filled.v",
    "Binary.v",
    "Tactic.v",
    "plugin/Binary.v",
    "plugin/posicert_process.ml",
    "plugin/posicert_plugin.mlg",
    "Makefile",
    "coq-posicert.opam"
];

/// The shared library, which `make` builds. It has no folders, since Coq would put their names into those of the
/// modules, which exported files spell out.
pub(crate) fn library() -> Vec<LibraryFile> {
    let parts = Prover::Coq.parts().map(|part| (format!("{}.v", part.name), part.source));
    let others = OTHER_FILES.iter().map(|&(path, text)| (path.to_owned(), text));
    parts.chain(others).map(|(path, text)| LibraryFile { path, text: text.to_owned() }).collect()
}
