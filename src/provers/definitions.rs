//! Theorems that are stated with their author's `let` names. A prover unfolds those, and then has the usual statement.

use std::collections::HashSet;

use super::sorted::{self, Real, Spelling};
use crate::certificate::Certificate;
use crate::check::Verified;
use crate::goal::Goal;
use crate::goal::written::{Call, Definition, Folded};

/// A definition in a prover's words.
pub struct Spelt {
    pub name: String,
    pub parameters: Vec<String>,
    pub body: String,
    /// No earlier theorem of the file has it.
    pub is_new: bool,
}

/// Each theorem's formula with names, if it can have them, and the number of definitions that earlier ones have made.
pub struct Definitions<'a> {
    all: Vec<&'a Definition>,
    theorems: Vec<(Option<&'a Folded>, usize)>,
}

impl<'a> Definitions<'a> {
    /// A theorem goes without names if one of them is a variable's or a theorem's, or already means something else.
    pub fn new(proofs: &'a [Verified]) -> Definitions<'a> {
        let goals = || proofs.iter().map(|proof| proof.certificate().goal());
        let has_names = goals().any(|goal| goal.written.folded.is_some());
        let taken = HashSet::<&String>::from_iter(
            goals().filter(|_| has_names).flat_map(|goal| goal.variables.iter().chain([&goal.name])),
        );
        let mut all: Vec<&Definition> = Vec::new();
        let each = |goal: &'a Goal| {
            let fits = |new: &Definition| {
                !taken.contains(&new.name) && all.iter().all(|old| old.name != new.name || *old == new)
            };
            let folded = goal.written.folded.as_deref().filter(|folded| folded.definitions.iter().all(fits));
            let (folded, before) =
                (folded.filter(|folded| !goal.has_integers() && folded.unfolds_to(goal)), all.len());
            for definition in folded.iter().flat_map(|folded| &folded.definitions) {
                all.extend((!all.contains(&definition)).then_some(definition));
            }
            (folded, before)
        };
        let theorems = goals().map(each).collect();
        Definitions { all, theorems }
    }

    pub fn names(&self) -> impl Iterator<Item = &'a String> {
        self.all.clone().into_iter().map(|definition| &definition.name)
    }

    /// The definitions and the statement of the theorem with this index.
    pub fn spell(
        &self,
        (index, certificate): (usize, &Certificate),
        spelling: &impl Spelling,
        escape: impl Fn(&str) -> String,
    ) -> Option<(Vec<Spelt>, String)> {
        let (folded, before) = (self.theorems[index].0?, self.theorems[index].1);
        let names = |own: &[String], calls: &[Call]| {
            let mut names = Vec::from_iter(own.iter().map(|name| escape(name)));
            for (name, arguments) in calls {
                let arguments = arguments
                    .iter()
                    .map(|argument| sorted::operand(spelling.in_reals(Real::Term(argument), &names)));
                names.push(sorted::operand(
                    Vec::from_iter([escape(name)].into_iter().chain(arguments)).join(" "),
                ));
            }
            names
        };
        let spelt = |definition: &Definition| Spelt {
            name: escape(&definition.name),
            parameters: names(&definition.parameters, &[]),
            body: spelling
                .in_reals(Real::Term(&definition.body), &names(&definition.parameters, &definition.calls)),
            is_new: !self.all[..before].contains(&definition),
        };
        let goal = Goal { formula: folded.formula.clone(), ..certificate.goal.clone() };
        let statement =
            sorted::statement(spelling, &goal, certificate.refutes, &names(&goal.variables, &folded.calls));
        Some((folded.definitions.iter().map(spelt).collect(), statement))
    }
}
