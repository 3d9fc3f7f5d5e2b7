//! The type that a term has by itself, before its surroundings give it one.
//!
//! Lean takes the greatest type among the leaves of a tree of `+ - * / ^`, casts the other leaves to it, and computes
//! there. Coq casts nothing, so where it accepts a tree all leaves have that type.

use super::Dialect::{Coq, Lean};
use super::lexer::Token;
use super::library::Sort;
use super::reading::{Named, Reading};
use super::setting::{Environment, Meaning};
use super::surface::{Definition, Form, Ref, Unary};
use crate::syntax::error::{Problem, quote};
use crate::syntax::tree::Id;

pub type Known = Result<Option<Sort>, Problem>;

impl<'a> Reading<'a, '_> {
    /// `None` for a term that takes any type, such as a numeral.
    pub fn sort(&mut self, phrase: Ref, environment: Environment) -> Known {
        self.visit(phrase, |this, form| match form {
            Form::Numeral(_) | Form::Unary(Unary::Cast, _) => Ok(None),
            Form::Unary(Unary::Sqrt | Unary::Norm, _) => Ok(Some(Sort::Real)),
            Form::Unary(Unary::Floor | Unary::Ceil, _) => Ok(Some(Sort::Integer)),
            Form::Unary(Unary::Square, _) if this.dialect == Coq => Ok(Some(Sort::Real)),
            Form::Unary(Unary::Neg | Unary::Inverse | Unary::Abs | Unary::Square, inner) => {
                this.sort(*inner, environment)
            }
            Form::Chain(..) | Form::Pow(..) => this.widen(None, phrase, environment),
            Form::Fraction(..) => Ok(Some(Sort::Rational)),
            Form::Typed(_, kind) => this.written_sort(*kind, environment).map(Some),
            Form::Delimited(inner, key) => {
                let numerals = this.delimited(key, environment)?;
                Ok(this.sort(*inner, numerals)?.or(numerals.numerals))
            }
            Form::Let(definition, body) => {
                let inner = this.define(definition, environment);
                this.sort(*body, inner)
            }
            Form::Apply(name, arguments) => match this.resolve(name, arguments, environment)? {
                Named::Variable(index) => Ok(this.variables[index].sort),
                Named::Value(_, sort) => Ok(Some(sort)),
                Named::Definition(definition, outer) => this.result_sort(&definition, outer).map(Some),
                // The first argument that has a type fixes it.
                Named::Callee(callee) if callee.is_generic(this.dialect) => arguments
                    .iter()
                    .find_map(|argument| this.sort(*argument, environment).transpose())
                    .transpose(),
                Named::Callee(callee) => Ok(Some(callee.sort())),
            },
            _ => Err(this.misplaced(phrase, "number", "proposition")),
        })
    }

    /// The greatest sort of the operands.
    pub fn common_sort(&mut self, operands: &[Ref], environment: Environment) -> Known {
        operands.iter().try_fold(None, |greatest, operand| self.widen(greatest, *operand, environment))
    }

    /// The greatest of this sort and those of the leaves of the tree, from left to right.
    fn widen(&mut self, greatest: Option<Sort>, tree: Ref, environment: Environment) -> Known {
        self.visit(tree, |this, form| match form {
            _ if greatest == Some(Sort::Real) => Ok(greatest),
            Form::Unary(Unary::Neg, inner) => this.widen(greatest, *inner, environment),
            Form::Chain(first, rest) => {
                let mut operands = [*first].into_iter().chain(rest.iter().map(|(_, operand)| *operand));
                operands.try_fold(greatest, |greatest, operand| this.widen(greatest, operand, environment))
            }
            Form::Pow(base, exponent) => {
                let sort = this.widen(greatest, *base, environment)?;
                this.has_real_power |=
                    sort.is_none() && this.sort(*exponent, environment)? == Some(Sort::Real);
                Ok(sort)
            }
            _ => match (greatest, this.sort(tree, environment)?) {
                (Some(other), Some(own)) if own.is_within(other) => Ok(greatest),
                (Some(other), Some(own)) if !other.is_within(own) => {
                    let [own, other] = [own, other].map(|sort| sort.name(this.dialect));
                    Err(Problem::new(
                        this.span(tree),
                        format!("there is no cast between `{own}` and `{other}`"),
                    ))
                }
                (_, own) => Ok(own.or(greatest)),
            },
        })
    }

    /// The sort in which terms are computed when nothing around them gives one.
    pub fn standing_sort(&mut self, terms: &[Ref], environment: Environment) -> Known {
        self.has_real_power = false;
        let own = self.common_sort(terms, environment)?;
        let by_power = (self.has_real_power && self.dialect == Lean).then_some(Sort::Real);
        Ok(own
            .or(by_power)
            .or(environment.numerals.filter(|&sort| sort == Sort::Real || !self.is_first_pass)))
    }

    pub fn written_sort(&mut self, kind: Ref, environment: Environment) -> Result<Sort, Problem> {
        let refusal = Problem::new(self.span(kind), format!("the type `{}` is not read", self.quote(kind)));
        Ok(self.sort_named(kind, environment)?.ok_or(refusal)?.0)
    }

    /// The environment inside Coq's `( … )%key`.
    pub fn delimited(&self, key: &Token, environment: Environment) -> Result<Environment, Problem> {
        let refusal =
            || Problem::new(key.span.clone(), format!("the scope `%{}` is not read", quote(key.text)));
        Ok(Environment { numerals: Some(Sort::of_scope(key.text).ok_or_else(refusal)?), ..environment })
    }

    pub fn define(&mut self, definition: &Definition<'a>, environment: Environment) -> Environment {
        self.bind(&definition.name, Meaning::Definition(definition.clone().into(), environment), environment)
    }

    /// The sort of a definition's value: the one that is written, or else that of its body.
    pub fn result_sort(&mut self, definition: &Definition<'a>, outer: Environment) -> Result<Sort, Problem> {
        if let Some(kind) = definition.kind {
            return self.written_sort(kind, outer);
        }
        let inner =
            self.with_parameters(definition, outer, |this, _| Ok(this.integer(0, definition.body)))?;
        let sort = self.sort(definition.body, inner)?.or(outer.numerals.filter(|_| self.dialect == Coq));
        sort.ok_or_else(|| {
            let message = format!("{:?} may not take `{}` for a real", self.dialect, definition.name.text);
            Problem::new(definition.name.span.clone(), message).help("give it its type")
        })
    }

    /// The environment of a definition's body. `value` gives each argument in turn, in its parameter's sort.
    pub fn with_parameters(
        &mut self,
        definition: &Definition<'a>,
        outer: Environment,
        mut value: impl FnMut(&mut Self, Sort) -> Result<Id, Problem>,
    ) -> Result<Environment, Problem> {
        let mut inner = outer;
        for binder in &definition.parameters {
            // Under `R_scope` a parameter with no type is real, or the body is refused for using it otherwise.
            let sort =
                self.parameter_sort(binder, outer)?.or(outer.numerals.filter(|&sort| sort == Sort::Real));
            let sort = sort
                .ok_or_else(|| Problem::new(binder.names[0].span.clone(), "give this parameter its type"))?;
            for name in &binder.names {
                let id = value(self, sort)?;
                inner = self.bind(name, Meaning::Value(id, sort), inner);
            }
        }
        Ok(inner)
    }

    pub fn misplaced(&self, phrase: Ref, wanted: &str, found: &str) -> Problem {
        Problem::new(
            self.span(phrase),
            format!("expected a {wanted}, found the {found} `{}`", self.quote(phrase)),
        )
    }
}
