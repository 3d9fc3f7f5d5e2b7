//! Terms as they are written, before `let` names are unfolded.

use std::collections::{BTreeMap, BTreeSet};

use rug::Rational;

use super::error::{Problem, Span};
use crate::goal::limits::{MAX_CONSTANT_WORK, MAX_FILE_SYMBOLS};
use crate::goal::{Function, Op, Relation, Sort};

/// The index of a node. A tree of indices is dropped without recursion.
pub type Id = usize;

#[derive(Clone)]
pub struct Node {
    pub term: Term,
    pub span: Span,
}

#[derive(Clone)]
pub enum Term {
    Number(Rational),
    /// Where its name stands.
    Variable(Span),
    Function(Function, Vec<Id>),
    /// A parameter of the enclosing definition, by its position.
    Parameter(usize),
    /// The body of a definition, and the arguments for its parameters.
    Call(Id, Vec<Id>),
    Neg(Id),
    Chain(Id, Vec<(Op, Id)>),
    Pow(Id, Id),
    Abs(Id),
    Min(Id, Id),
    Max(Id, Id),
    Compare(Id, Vec<(Relation, Id)>),
    Not(Id),
    And(Vec<Id>),
    Or(Vec<Id>),
    Implies(Id, Id),
    Iff(Id, Id),
}

impl Term {
    pub fn is_formula(&self) -> bool {
        use Term::*;
        matches!(self, Compare(..) | Not(_) | And(_) | Or(_) | Implies(..) | Iff(..))
    }
}

/// An interval or a sort as written. A missing end is infinite.
#[derive(Clone, Default)]
pub struct Range {
    pub lower: Option<End>,
    pub upper: Option<End>,
    pub sort: Sort,
    pub span: Span,
}

#[derive(Clone, Copy)]
pub struct End {
    pub value: Id,
    pub strict: bool,
}

#[derive(Clone)]
pub struct Definition<'a> {
    pub body: Id,
    pub parameters: Vec<&'a str>,
    /// The variables that the body holds besides its parameters.
    pub variables: Vec<&'a str>,
}

/// What the statements of one source share.
#[derive(Clone, Default)]
pub struct Scope<'a> {
    pub text: &'a str,
    /// Whether goals also get their formula with its `let` names.
    pub folds: bool,
    pub nodes: Vec<Node>,
    /// How many of the nodes belong to definitions. The rest go with their goal.
    pub kept: usize,
    pub definitions: BTreeMap<&'a str, Definition<'a>>,
    /// Each name that was taken for a variable without a quantifier, and where first.
    pub variables: BTreeMap<&'a str, Span>,
    /// Those that were found unlike any `let` name by the stricter test, for one among several.
    pub cleared: BTreeSet<&'a str>,
    /// Those since the last goal.
    pub warnings: Vec<String>,
}

/// What reading one file has cost so far.
#[derive(Clone, Copy, Default)]
pub struct Budget {
    symbols: usize,
    arithmetic: u64,
}

impl Budget {
    /// One that has only this fraction of what is left.
    pub fn share(self, parts: usize) -> Budget {
        Budget {
            symbols: MAX_FILE_SYMBOLS - MAX_FILE_SYMBOLS.saturating_sub(self.symbols) / parts,
            arithmetic: MAX_CONSTANT_WORK - MAX_CONSTANT_WORK.saturating_sub(self.arithmetic) / parts as u64,
        }
    }

    /// Takes on what was spent of a share.
    pub fn absorb(&mut self, before: Budget, after: Budget) {
        self.symbols += after.symbols - before.symbols;
        self.arithmetic += after.arithmetic - before.arithmetic;
    }

    pub fn is_spent(&self) -> bool {
        self.symbols > MAX_FILE_SYMBOLS || self.arithmetic > MAX_CONSTANT_WORK
    }

    pub fn spend(&mut self, symbols: usize, span: &Span) -> Result<(), Problem> {
        self.symbols += symbols;
        if self.symbols > MAX_FILE_SYMBOLS {
            let limit = format!("{MAX_FILE_SYMBOLS} symbols, with `let` names unfolded");
            return Err(Problem::past_limit(span.clone(), "the size of the file", limit));
        }
        Ok(())
    }

    pub fn compute(&mut self, operations: u64, span: &Span) -> Result<(), Problem> {
        self.arithmetic += operations;
        if self.arithmetic > MAX_CONSTANT_WORK {
            let limit = format!("{MAX_CONSTANT_WORK} word operations");
            return Err(Problem::past_limit(span.clone(), "the arithmetic on the file's constants", limit));
        }
        Ok(())
    }
}

/// The symbols that a number counts for beyond the first.
pub fn extra_symbols(number: &Rational) -> usize {
    (number.numer().significant_bits() + number.denom().significant_bits()) as usize / 64
}
