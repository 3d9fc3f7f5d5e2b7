//! The variables and hypotheses that a theorem or a quantifier introduces.

use super::Dialect;
use super::lexer::{Kind, Token};
use super::parser::{Parsed, Parser, Value, level};
use crate::goal::Quantifier;
use crate::goal::limits::MAX_VARIABLES;
use crate::syntax::error::{Problem, Span, quote};
use crate::syntax::grammar::{self, Rule};
use crate::syntax::names::{Variables, builtin, check_length, refuse_keyword, too_many_variables};
use crate::syntax::tree::Term;

pub struct Variable<'a> {
    name: &'a str,
    /// Of its name, without Lean's quotes.
    place: Span,
    in_scope: bool,
    pub is_real: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Real,
    Natural,
    Integer,
    Other,
}

impl Sort {
    pub fn named(name: &str) -> Option<Sort> {
        Some(match name {
            "ℝ" | "Real" | "R" | "Rdefinitions.R" => Sort::Real,
            "ℕ" | "Nat" | "nat" | "N" => Sort::Natural,
            "ℤ" | "Int" | "Z" => Sort::Integer,
            "ℚ" | "Rat" | "Q" | "ℂ" | "Complex" | "NNReal" | "ENNReal" | "positive" | "Float" | "Type"
            | "Prop" => Sort::Other,
            _ => return None,
        })
    }
}

impl<'a> Parser<'a, '_> {
    pub fn variable(&self, name: &str) -> Option<usize> {
        let name = name.trim_matches(['«', '»']);
        self.variables.iter().position(|variable| variable.in_scope && variable.name == name)
    }

    pub fn use_variable(&mut self, index: usize, start: usize) -> Value {
        let Variable { place, is_real, .. } = &self.variables[index];
        let (term, is_real) = (Term::Variable(place.clone()), *is_real);
        Value { is_real, untyped: Vec::from_iter((!is_real).then_some(index)), ..self.node(term, start) }
    }

    /// What follows a theorem's name: binders and a colon, if it `has_binders`, then the proposition.
    pub fn signature(&mut self, has_binders: bool) -> Parsed {
        if has_binders { self.bind(Quantifier::Forall, ":") } else { self.proposition(0) }
    }

    pub fn quantifier(&mut self, quantifier: Quantifier) -> Parsed {
        self.advance();
        self.bind(quantifier, ",")
    }

    /// Binders up to `stop`, then the proposition that they scope over.
    fn bind(&mut self, quantifier: Quantifier, stop: &str) -> Parsed {
        let (start, first) = (self.token.span.start, self.variables.len());
        let mut hypotheses = Vec::new();
        while !self.take(stop) {
            match [("(", ")"), ("{", "}"), ("⦃", "⦄")].into_iter().find(|(open, _)| self.take(open)) {
                Some((_, close)) => {
                    self.group(&mut hypotheses, true)?;
                    self.expect(close)?;
                }
                None if self.token.kind == Kind::Word => self.group(&mut hypotheses, stop != ":")?,
                None => return Err(self.expected(&format!("a variable, a hypothesis or `{stop}`"))),
            }
        }
        let binds = self.variables[first..].iter().any(|variable| variable.in_scope).then_some(quantifier);
        let mut body = self.proposition(0)?;
        for hypothesis in hypotheses.into_iter().rev() {
            body = match quantifier {
                Quantifier::Forall => self.implication(&hypothesis, &body, start)?,
                Quantifier::Exists => self.junction(Term::And, &[hypothesis, body], start)?,
            };
        }
        self.variables[first..].iter_mut().for_each(|variable| variable.in_scope = false);
        let inner = body.quantifier;
        self.quantified(body, [binds, inner])
    }

    /// `x y : ℝ`, `h : 0 ≤ x`, `x y`, `x > 0` or `x ∈ s`. Unless it `may_be_typed`, a colon ends it.
    fn group(&mut self, hypotheses: &mut Vec<Value>, may_be_typed: bool) -> Result<(), Problem> {
        let mut names = Vec::new();
        while self.token.kind == Kind::Word {
            names.push(self.advance());
        }
        let Some(last) = names.last().cloned() else { return Err(self.expected("a name")) };
        if !(may_be_typed && self.take(":")) {
            names.iter().try_for_each(|name| self.declare(name, self.dialect == Dialect::Coq))?;
            if self.level() == Some(level::COMPARISON) {
                if names.len() > 1 {
                    return Err(Problem::new(
                        self.token.span.clone(),
                        "give each variable a quantifier of its own",
                    ));
                }
                let variable = self.use_variable(self.variables.len() - 1, last.span.start);
                hypotheses.push(self.comparison(variable, last.span.start)?);
            }
            return Ok(());
        }
        let Some(sort) = Sort::named(self.token.text).filter(|_| self.variable(self.token.text).is_none())
        else {
            hypotheses.push(self.proposition(0)?);
            return Ok(());
        };
        let written = self.advance();
        if sort != Sort::Real || self.level().is_some() {
            let more =
                if self.level().is_some() { format!(" {} ...", self.token.text) } else { String::new() };
            let message = format!(
                "`{}` has the type `{}{more}`, but variables must be real",
                quote(last.text),
                written.text
            );
            return Err(Problem::new(written.span, message)
                .help("over the reals the statement may mean something else"));
        }
        names.iter().try_for_each(|name| self.declare(name, true))
    }

    fn declare(&mut self, token: &Token<'a>, is_real: bool) -> Result<(), Problem> {
        let name = token.text.trim_matches(['«', '»']);
        let start = token.span.end - token.text.trim_start_matches(['«', '»']).len();
        let place = start..start + name.len();
        check_length(name, &place)?;
        if self.variables.len() == MAX_VARIABLES {
            return Err(too_many_variables(place));
        }
        if self.variables.iter().any(|variable| variable.name == name) {
            return Err(Problem::new(place, format!("the variable `{name}` is bound twice: rename one")));
        }
        if builtin(name).is_some() || !grammar::matches(Rule::name, name) {
            return Err(Problem::new(place, format!("a goal cannot have a variable `{name}`: rename it")));
        }
        self.variables.push(Variable { name, place, in_scope: true, is_real });
        Ok(())
    }

    pub fn finish_variables(&mut self) -> Result<Variables<'a>, Problem> {
        for Variable { name, place, is_real, .. } in &self.variables {
            if !is_real {
                return Err(Problem::new(
                    place.clone(),
                    format!("Lean may take `{name}` for a natural number"),
                )
                .help(format!("give it its type: `({name} : ℝ)`")));
            }
            if self.variables.len() > 1 {
                refuse_keyword(name, place)?;
            }
        }
        let (names, places) =
            self.variables.drain(..).map(|variable| (variable.name, variable.place)).unzip();
        Ok(Variables { names, places, are_bound: true })
    }
}
