//! What a tactic of the second version sends: each fact in sight, and the conclusion.

use super::request::{formula, plain_words};
use crate::goal::limits::{MAX_COMPARISONS, MAX_RULE_VARIABLES};
use crate::goal::{Condition, Expr, Formula, Goal, Order, Powers, Quantifier, Relation};
use crate::syntax::quote;

/// Where a fact comes from, which says when the search takes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A hypothesis, or a term that the user has added.
    Given,
    /// What the prover's library knows of an unknown, such as the sign of a natural.
    Law,
    /// The prover's value of a function outside its domain. It adds cases, so the search first does without it.
    Edge,
    /// An equation whose right side takes the place of the unknown on its left.
    Equal,
    /// The same for a definition, which is first left folded.
    Definition,
}

const ORIGINS: [(&str, Origin); 5] = [
    ("given", Origin::Given),
    ("law", Origin::Law),
    ("edge", Origin::Edge),
    ("equal", Origin::Equal),
    ("definition", Origin::Definition),
];

pub struct Fact {
    pub origin: Origin,
    pub formula: Formula,
    pub condition: Condition,
}

/// What the tactic made of the goal. One that it has not read stands as `False`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    Read,
    Other,
    MathComp,
}

pub struct Question {
    /// The tactic has definitions to unfold, and will ask again.
    pub is_brief: bool,
    /// For each unknown, whether it is a variable of the user's or a call of one, and so may have any value.
    pub is_free: Vec<bool>,
    pub facts: Vec<Fact>,
    pub reading: Reading,
    pub conclusion: Formula,
}

impl Fact {
    /// The unknown that an equation replaces.
    pub fn replaced(&self) -> Option<usize> {
        let is_equation = matches!(self.origin, Origin::Equal | Origin::Definition);
        let (order, left, _) = self.condition.comparison().filter(|_| is_equation)?;
        left.as_variable().filter(|_| order == Order::Eq)
    }
}

impl Question {
    pub fn starts(line: &str) -> bool {
        matches!(line.split_whitespace().next(), Some("brief" | "full"))
    }

    pub fn read(line: &str) -> Result<Question, String> {
        Question::of_words(line).map_err(|fault| format!("cannot read the tactic's question: {fault}"))
    }

    fn of_words(line: &str) -> Result<Question, String> {
        let plain = plain_words(line)?;
        let mut words = plain.split(' ');
        let (Some(mode @ ("brief" | "full")), Some(kinds)) = (words.next(), words.next()) else {
            return Err("expected `brief` or `full`, and a letter for each unknown".into());
        };
        let kinds = kinds.strip_suffix('.').filter(|kinds| kinds.bytes().all(|kind| b"vt".contains(&kind)));
        let is_free = Vec::from_iter(
            kinds.ok_or("expected `v` or `t` for each unknown, then `.`")?.bytes().map(|kind| kind == b'v'),
        );
        if is_free.len() > MAX_RULE_VARIABLES {
            return Err(format!("it is past the limit of {MAX_RULE_VARIABLES} unknowns"));
        }
        let (mut facts, mut room) = (Vec::new(), MAX_COMPARISONS);
        let mut next = |words: &mut _| {
            let formula = formula(words)?;
            room = room
                .checked_sub(formula.written_out())
                .ok_or("it is too large with its equivalences written out")?;
            let condition = Condition::from(&formula);
            let is_bound = condition.terms().all(|term| term.variables() <= is_free.len());
            is_bound
                .then_some((formula, condition))
                .ok_or(format!("it uses more than its {} unknowns", is_free.len()))
        };
        let absurd =
            Formula::Not(Formula::Compare(Expr::Int(0.into()), Relation::Eq, Expr::Int(0.into())).into());
        let (reading, conclusion) = loop {
            let word = words.next().ok_or("it has no goal")?;
            match (word, ORIGINS.iter().find(|(name, _)| *name == word)) {
                ("goal", _) => break (Reading::Read, next(&mut words)?.0),
                ("other", _) => break (Reading::Other, absurd),
                ("mathcomp", _) => break (Reading::MathComp, absurd),
                (_, None) => return Err(format!("`{}` starts neither a fact nor the goal", quote(word))),
                (_, Some(&(_, origin))) => {
                    let (formula, condition) = next(&mut words)?;
                    let mut fact = Fact { origin, formula, condition };
                    // An equation whose left side is no unknown is true all the same.
                    if matches!(origin, Origin::Equal | Origin::Definition) && fact.replaced().is_none() {
                        fact.origin = Origin::Law;
                    }
                    facts.push(fact);
                }
            }
        };
        match words.next() {
            Some(word) => Err(format!("`{}` follows the goal", quote(word))),
            None => Ok(Question { is_brief: mode == "brief", is_free, facts, reading, conclusion }),
        }
    }

    /// What a message calls each unknown until it has the user's text.
    pub fn names(&self) -> Vec<String> {
        (0..self.is_free.len()).map(|index| format!("x{index}")).collect()
    }

    /// The claim that these facts, in this order, imply the conclusion.
    pub fn claim(&self, facts: &[usize]) -> Goal {
        let implied = |rest: Formula, &index: &usize| {
            Formula::Implies(self.facts[index].formula.clone().into(), rest.into())
        };
        let formula = facts.iter().rev().fold(self.conclusion.clone(), implied);
        Goal {
            name: "goal".into(),
            variables: self.names(),
            sorts: Default::default(),
            quantifier: Quantifier::Forall,
            domains: Vec::new(),
            formula,
            powers: Powers::OfPositiveBases,
            written: Default::default(),
        }
    }
}
