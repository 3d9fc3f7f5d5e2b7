//! The words that start the provers' commands.

use super::Dialect::{self, Coq, Lean};

/// What a command does to the statements below it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Theorem,
    Definition,
    Variables,
    /// It gives names a meaning that is not read.
    Names,
    Import,
    Open,
    Close,
    Begin,
    End,
    Include,
    /// It changes no statement's meaning.
    Neutral,
    /// It may change the meaning of any statement.
    Other,
}

const KEYWORDS: &[(Dialect, Role, &str)] = &[
    (Coq, Role::Theorem, "Goal Lemma Theorem Corollary Proposition Fact Remark Example Property"),
    (Coq, Role::Definition, "Definition Let"),
    (Coq, Role::Variables, "Variable Variables Hypothesis Hypotheses Context"),
    (
        Coq,
        Role::Names,
        "Fixpoint CoFixpoint Function Parameter Parameters Axiom Axioms Conjecture Inductive Record",
    ),
    (Coq, Role::Import, "Require From Import Export"),
    (Coq, Role::Open, "Open"),
    (Coq, Role::Close, "Close"),
    (Coq, Role::Begin, "Section"),
    (Coq, Role::End, "End"),
    (
        Coq,
        Role::Neutral,
        "Set Unset Print Check Search About Locate Compute Eval Show Ltac Hint Opaque Transparent Fail",
    ),
    (
        Coq,
        Role::Other,
        "Notation Infix Reserved Coercion Canonical Arguments Implicit Bind Delimit Undelimit Declare Number Numeral \
         Module Include Load Reset Back Undo Instance Class Existing Structure Variant CoInductive Primitive Timeout \
         Redirect Abbreviation Generalizable",
    ),
    (Lean, Role::Theorem, "theorem lemma example"),
    (Lean, Role::Definition, "def abbrev irreducible_def"),
    (Lean, Role::Variables, "variable"),
    (Lean, Role::Names, "opaque axiom"),
    (Lean, Role::Open, "open"),
    (Lean, Role::Begin, "section namespace"),
    (Lean, Role::End, "end"),
    (Lean, Role::Include, "include"),
    (
        Lean,
        Role::Neutral,
        "import module set_option universe #check #eval #print #reduce #synth #guard #guard_msgs #lint #exit",
    ),
    (
        Lean,
        Role::Other,
        "instance notation notation3 infix infixl infixr prefix postfix macro macro_rules syntax elab elab_rules \
         attribute export alias omit mutual structure class inductive unif_hint binder_predicate run_cmd",
    ),
];

const MODIFIERS: &str = "Local Global Program Polymorphic Time private protected public noncomputable nonrec local scoped partial unsafe meta";

pub fn role(word: &str) -> Option<(Dialect, Role)> {
    let row = KEYWORDS.iter().find(|(_, _, words)| word.len() > 2 && has_word(words, word));
    row.map(|&(dialect, role, _)| (dialect, role))
}

pub fn is_modifier(word: &str) -> bool {
    word.len() > 2 && has_word(MODIFIERS, word)
}

pub fn theorem_keywords() -> impl Iterator<Item = &'static str> {
    KEYWORDS.iter().filter(|(_, role, _)| *role == Role::Theorem).flat_map(|(_, _, words)| words.split(' '))
}

fn has_word(words: &str, word: &str) -> bool {
    words.contains(word) && words.split(' ').any(|known| known == word)
}
