//! What a script has declared and asserted, and the goal that says that it cannot all hold.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::forms::Id;
use crate::goal::limits::MAX_NAME_LENGTH;
use crate::goal::words::{Predefined, is_foreign};
use crate::goal::{Condition, Formula, Goal, Powers, Quantifier, Sort, Term};
use crate::syntax::grammar::{self, Rule};
use crate::syntax::names::builtin;

/// A truth value is a real variable, which is true where it is positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Bool,
    Int,
    Real,
}

pub struct Variable {
    pub name: String,
    pub kind: Kind,
    /// The symbol of its declaration. The others are witnesses, or names for terms.
    pub declared: Option<Id>,
}

pub enum Meaning {
    Constant(usize),
    /// Its parameters, its sort if that is written, and its body.
    Function(Option<Id>, Option<Kind>, Id),
}

pub struct Assertion {
    pub condition: Condition,
    /// The symbol after its `:named`.
    pub label: Option<Id>,
}

/// A call of `/`, `div` or `mod` whose divisor may be zero. There it is some function of the dividend.
pub struct Division {
    pub operator: &'static str,
    pub operands: [Term; 2],
    pub value: Term,
}

#[derive(Default)]
pub struct Stack {
    pub variables: Vec<Variable>,
    /// With those that define the names for terms.
    pub assertions: Vec<Assertion>,
    pub divisions: Vec<Division>,
    meanings: HashMap<String, Meaning>,
    symbols: Vec<String>,
}

/// The lengths of a stack's lists.
#[derive(Clone, Copy, Default)]
pub struct Level([usize; 4]);

/// A `check-sat`.
pub struct Check {
    pub goal: Goal,
    /// The stack's variable for each of the goal's.
    pub variables: Vec<usize>,
    /// The label, if any, of each fact that holds where the goal fails, after those that give sorts.
    pub labels: Vec<Option<Id>>,
}

impl Stack {
    pub fn level(&self) -> Level {
        Level([self.variables.len(), self.assertions.len(), self.divisions.len(), self.symbols.len()])
    }

    pub fn return_to(&mut self, Level([variables, assertions, divisions, symbols]): Level) {
        self.variables.truncate(variables);
        self.assertions.truncate(assertions);
        self.divisions.truncate(divisions);
        self.symbols.drain(symbols..).for_each(|symbol| _ = self.meanings.remove(&symbol));
    }

    pub fn meaning(&self, symbol: &str) -> Option<&Meaning> {
        self.meanings.get(symbol)
    }

    /// Tells whether the symbol was free.
    pub fn define(&mut self, symbol: &str, meaning: Meaning) -> bool {
        let is_free = !self.meanings.contains_key(symbol);
        if is_free {
            self.symbols.push(symbol.into());
            self.meanings.insert(symbol.into(), meaning);
        }
        is_free
    }

    pub fn add_variable(&mut self, name: &str, kind: Kind, declared: Option<Id>) -> usize {
        self.variables.push(Variable { name: name.into(), kind, declared });
        self.variables.len() - 1
    }

    pub fn assert(&mut self, condition: Condition) {
        self.assertions.push(Assertion { condition, label: None });
    }

    /// The variables that the assertions have.
    pub fn used(&self) -> Vec<usize> {
        let terms = self.assertions.iter().flat_map(|assertion| assertion.condition.terms());
        Vec::from_iter(BTreeSet::from_iter(terms.flat_map(Term::subterms).filter_map(Term::as_variable)))
    }

    pub fn check(&self, name: &str) -> Check {
        let (variables, mut taken) = (self.used(), HashSet::new());
        let place = |part: &Term| Some(Term::var(variables.binary_search(&part.as_variable()?).ok()?));
        let facts = self
            .assertions
            .iter()
            .flat_map(|one| one.condition.conjuncts().into_iter().map(|fact| (one.label, fact)));
        let (labels, mut facts): (Vec<_>, Vec<_>) = facts
            .map(|(label, fact)| (label, fact.map_terms(&|term| term.replace(&place)).to_formula()))
            .unzip();
        let denial = Formula::Not(facts.pop().unwrap_or_else(|| Condition::le(0, 0).to_formula()).into());
        let formula = match facts.len() {
            0 => denial,
            1 => Formula::Implies(facts.remove(0).into(), denial.into()),
            _ => Formula::Implies(Formula::And(facts).into(), denial.into()),
        };
        let sort =
            |&index: &usize| if self.variables[index].kind == Kind::Int { Sort::Integer } else { Sort::Real };
        let goal = Goal {
            name: name.into(),
            variables: variables
                .iter()
                .map(|&index| free_name(&self.variables[index].name, &mut taken))
                .collect(),
            sorts: variables.iter().map(sort).enumerate().collect(),
            quantifier: Quantifier::Forall,
            domains: Vec::new(),
            formula,
            powers: Powers::OfPositiveBases,
            written: Default::default(),
        };
        Check { goal, variables, labels }
    }
}

/// A word of the goal language that is much like the symbol.
pub fn word(symbol: &str) -> String {
    let plain = String::from_iter(
        symbol.chars().take(MAX_NAME_LENGTH / 2).map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }),
    );
    if plain.starts_with(|c: char| c.is_ascii_alphabetic()) { plain } else { format!("v{plain}") }
}

/// Such a word that means nothing else, and that no other variable has.
fn free_name(symbol: &str, taken: &mut HashSet<String>) -> String {
    let stem = word(symbol);
    let is_special = builtin(&stem).is_some()
        || Predefined::named(&stem).is_some()
        || is_foreign(&stem)
        || ["forall", "exists", "in", "let"].contains(&&*stem.to_ascii_lowercase())
        || !grammar::matches(Rule::name, &stem);
    let numbered = (taken.len()..).map(|number| format!("{stem}_{number}"));
    (!is_special)
        .then(|| stem.clone())
        .into_iter()
        .chain(numbered)
        .find(|name| taken.insert(name.clone()))
        .expect("one is free")
}
