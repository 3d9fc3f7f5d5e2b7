//! The one list of the parts of the provers' libraries.
//!
//! A part is the file `Folder/Name` under `coq/`, `lean/Posicert/` or `hol/`. Coq's and Lean's parts name those that
//! they import. HOL Light's are loaded in the order of this list.

use super::Prover;

/// A subject. Lean's `Kernel` has the arithmetic that its kernel does quickly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Folder {
    Kernel,
    Univariate,
    Rules,
    Polynomial,
    Analysis,
    Tactic,
}

pub struct Part {
    pub prover: Prover,
    pub folder: Folder,
    pub name: &'static str,
    pub source: &'static str,
}

macro_rules! parts {
    ($($folder:ident: $($name:ident($($prover:ident)*))*;)*) => {
        [$($($(parts!(@$prover $folder $name),)*)*)*]
    };
    (@coq $folder:ident $name:ident) => { parts!(@Coq "coq/" ".v" $folder $name) };
    (@lean $folder:ident $name:ident) => { parts!(@Lean "lean/Posicert/" ".lean" $folder $name) };
    (@hol $folder:ident $name:ident) => { parts!(@Hol "hol/" ".ml" $folder $name) };
    (@$prover:ident $root:literal $ending:literal $folder:ident $name:ident) => {
        Part {
            prover: Prover::$prover,
            folder: Folder::$folder,
            name: stringify!($name),
            source: include_str!(concat!("../../", $root, stringify!($folder), "/", stringify!($name), $ending)),
        }
    };
}

static PARTS: &[Part] = &parts! {
    Kernel:
        Quick(lean)
        Kronecker(lean)
        Layout(lean)
        Circuit(lean)
        Packing(lean)
        Digits(lean)
        Monomials(lean)
        Terms(lean)
        Scalars(lean);
    Univariate:
        Certificate(coq hol)
        Lemma(hol)
        Natural(hol)
        Number(hol)
        Goal(coq lean)
        Poly(coq lean hol)
        Sign(coq lean hol)
        Fraction(coq lean hol)
        Cover(coq lean hol)
        Reduce(coq lean hol)
        Interval(lean)
        Evident(coq lean hol)
        Karatsuba(coq)
        Product(hol)
        Identity(coq lean hol)
        Cells(coq lean hol)
        Witness(coq lean hol)
        RootWitness(coq lean)
        Check(hol);
    Rules:
        ScriptData(hol)
        Term(coq lean hol)
        Rules(coq lean hol)
        Laws(coq lean hol)
        Leaves(coq lean hol)
        Reuse(coq lean hol)
        Integers(coq lean hol)
        NaturalPowers(coq lean hol)
        Sorted(coq lean hol)
        Script(coq lean hol)
        Batches(lean);
    Polynomial:
        Sparse(coq lean hol)
        Expansion(lean)
        SparseIdentity(coq lean hol)
        CircuitIdentity(lean)
        Tensor(coq)
        Boxes(coq lean hol)
        Graded(coq lean hol);
    Analysis:
        Bounds(coq lean)
        Model(coq lean hol)
        Models(coq lean hol)
        Enclosure(coq lean hol)
        Refinement(lean)
        Enclosures(coq lean hol)
        Analysis(coq lean hol)
        Calculus(coq lean hol)
        Exponents(coq lean hol)
        FunctionLaws(coq lean hol)
        Slope(coq lean hol)
        Derivative(coq lean hol)
        Growth(coq lean)
        Residuals(hol)
        Fits(coq lean hol)
        Load(hol);
    Tactic:
        Text(coq)
        Words(coq)
        Spelling(lean)
        Binary(hol)
        Decode(coq lean hol)
        DecodeAnalysis(coq)
        Setting(lean)
        Question(coq)
        Reify(coq lean hol)
        Facts(coq lean)
        Unknowns(coq lean hol)
        Reading(coq lean)
        Inquiry(coq lean)
        Search(coq)
        Problem(lean)
        Program(lean)
        Tactic(hol);
};

impl Part {
    /// Its path in the prover's folder of the source tree.
    pub fn path(&self) -> String {
        let root = if self.prover == Prover::Lean { "Posicert/" } else { "" };
        format!("{root}{:?}/{}.{}", self.folder, self.name, self.prover.extension())
    }

    /// The names of the parts that it imports.
    fn imports(&self) -> Vec<&'static str> {
        let of_line = |line: &'static str| match self.prover {
            Prover::Coq => Some(Vec::from_iter(
                line.strip_prefix("From Posicert Require Import ")?.trim_end_matches('.').split(' '),
            )),
            Prover::Lean => Some(vec![line.split_once("import Posicert.")?.1.rsplit('.').next()?]),
            Prover::Hol => None,
        };
        self.source.lines().filter_map(of_line).flatten().collect()
    }
}

impl Prover {
    pub(crate) fn parts(self) -> impl Iterator<Item = &'static Part> {
        PARTS.iter().filter(move |part| part.prover == self)
    }

    /// The parts of the checker, which are all but those of the tactic.
    pub(crate) fn checker_parts(self) -> impl Iterator<Item = &'static Part> {
        self.parts().filter(|part| part.folder != Folder::Tactic)
    }

    pub(crate) fn has_part(self, name: &str) -> bool {
        self.checker_parts().any(|part| part.name == name)
    }

    /// The named parts and all that they import, each after its imports.
    pub(crate) fn needed_by(self, names: &[&str]) -> Vec<&'static Part> {
        let mut found = Vec::new();
        self.add_parts(names, &mut found);
        found
    }

    fn add_parts(self, names: &[&str], found: &mut Vec<&'static Part>) {
        for part in self.parts().filter(|part| names.contains(&part.name)) {
            if found.iter().all(|known| known.name != part.name) {
                self.add_parts(&part.imports(), found);
                found.push(part);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::fs;
    use std::path::Path;

    use super::*;

    #[test]
    fn the_list_has_every_file_of_the_folders() {
        for (prover, root, above) in
            [(Prover::Coq, "coq", ""), (Prover::Lean, "lean", "Posicert/"), (Prover::Hol, "hol", "")]
        {
            let root = Path::new(env!("CARGO_MANIFEST_DIR")).join(root);
            let folders = BTreeSet::from_iter(PARTS.iter().map(|part| format!("{above}{:?}", part.folder)));
            let files = folders.iter().filter_map(|folder| fs::read_dir(root.join(folder)).ok()).flatten();
            let sources = files
                .map(|file| file.unwrap().path())
                .filter(|path| path.extension() == Some(prover.extension().as_ref()));
            assert_eq!(
                BTreeSet::from_iter(sources),
                prover.parts().map(|part| root.join(part.path())).collect(),
                "{prover}"
            );
        }
    }
}
