//! A prover's terms as they are written, before any name or number has a type.

use super::lexer::Token;
use crate::goal::{Op, Quantifier, Relation};
use crate::syntax::error::Span;

/// The index of a phrase. A tree of indices is dropped without recursion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ref(pub usize);

pub struct Phrase<'a> {
    pub form: Form<'a>,
    /// With its brackets, if it has any.
    pub span: Span,
    pub is_bracketed: bool,
}

pub enum Form<'a> {
    Numeral(Span),
    /// A name with its arguments, of which there may be none.
    Apply(Token<'a>, Vec<Ref>),
    Unary(Unary, Ref),
    Chain(Ref, Vec<(Link, Ref)>),
    Pow(Ref, Ref),
    /// Coq's `a # b`.
    Fraction(Ref, Ref),
    /// `(term : type)`
    Typed(Ref, Ref),
    /// Coq's `term%key`.
    Delimited(Ref, Token<'a>),
    Compare(Ref, Vec<(Relation, Ref)>),
    Member(Ref, Ref),
    Not(Ref),
    And(Vec<Ref>),
    Or(Vec<Ref>),
    Implies(Ref, Ref),
    Iff(Ref, Ref),
    Bind(Quantifier, Vec<Binder<'a>>, Ref),
    Let(Definition<'a>, Ref),
    /// The type of pairs.
    Pairs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Neg,
    Inverse,
    Square,
    Abs,
    Norm,
    Sqrt,
    Cast,
    Floor,
    Ceil,
}

/// `x y : ℝ`, `h : 0 ≤ x`, `x y`, `x > 0` or `x ∈ s`.
#[derive(Clone)]
pub struct Binder<'a> {
    pub names: Vec<Token<'a>>,
    /// What follows the colon: a type, or a proposition.
    pub kind: Option<Ref>,
    /// The comparison or the membership that the one name starts.
    pub bound: Option<Ref>,
    pub is_implicit: bool,
}

#[derive(Clone)]
pub struct Definition<'a> {
    pub name: Token<'a>,
    pub parameters: Vec<Binder<'a>>,
    pub kind: Option<Ref>,
    pub body: Ref,
}

/// An operator of a sum or of a product.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Link {
    Op(Op),
    /// Coq's `mod`, and Lean's `%`.
    Remainder,
}
