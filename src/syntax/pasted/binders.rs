//! The names that a theorem, a quantifier or a definition introduces.

use super::Dialect;
use super::lexer::Token;
use super::parser::{Parser, level};
use super::surface::{Binder, Definition, Form};
use crate::goal::Quantifier;
use crate::goal::limits::MAX_NAME_LENGTH;
use crate::syntax::error::Problem;

impl<'a> Parser<'a, '_> {
    pub fn name(&mut self) -> Result<Token<'a>, Problem> {
        if self.is_at_name() { Ok(self.advance()) } else { Err(self.expected("a name")) }
    }

    pub fn quantifier(&mut self, quantifier: Quantifier) -> Result<Form<'a>, Problem> {
        self.advance();
        let binders = self.binders(true)?;
        self.expect(",")?;
        Ok(Form::Bind(quantifier, binders, self.term(0)?))
    }

    /// Groups of names. One without brackets can have a type only if it `may_be_typed`.
    pub fn binders(&mut self, may_be_typed: bool) -> Result<Vec<Binder<'a>>, Problem> {
        let mut binders = Vec::new();
        loop {
            match [("(", ")"), ("{", "}"), ("⦃", "⦄")].into_iter().find(|(open, _)| self.take(open)) {
                Some((_, close)) => {
                    binders.push(Binder { is_implicit: close != ")", ..self.group(true)? });
                    self.expect(close)?;
                }
                None if self.is_at_name() => binders.push(self.group(may_be_typed)?),
                None => return Ok(binders),
            }
        }
    }

    fn group(&mut self, may_be_typed: bool) -> Result<Binder<'a>, Problem> {
        let mut binder = Binder { names: vec![self.name()?], kind: None, bound: None, is_implicit: false };
        while self.is_at_name() {
            binder.names.push(self.advance());
        }
        if may_be_typed && self.take(":") {
            binder.kind = Some(self.term(0)?);
        } else if self.level() == Some(level::COMPARISON) {
            let [name] = &binder.names[..] else {
                return Err(Problem::new(
                    self.token.span.clone(),
                    "give each variable a quantifier of its own",
                ));
            };
            let variable = self.phrase(Form::Apply(name.clone(), Vec::new()), name.span.start);
            let form = self.infix(variable, level::COMPARISON)?;
            binder.bound = Some(self.phrase(form, name.span.start));
        }
        Ok(binder)
    }

    /// `name parameters : type := body`. The parameters may also follow a `fun`.
    pub fn definition(&mut self) -> Result<Definition<'a>, Problem> {
        let (name, mut parameters) = (self.name()?, self.binders(false)?);
        let mut kind = self.take(":").then(|| self.term(0)).transpose()?;
        self.expect(":=")?;
        if self.take("fun") || self.take("λ") {
            for binder in self.binders(true)? {
                for name in &binder.names {
                    let arrow = kind.and_then(|kind| match self.phrases[kind.0].form {
                        Form::Implies(from, to) => Some((from, to)),
                        _ => None,
                    });
                    let (names, own) = (vec![name.clone()], binder.kind.or(arrow.map(|(from, _)| from)));
                    parameters.push(Binder { names, kind: own, ..binder.clone() });
                    kind = arrow.map(|(_, to)| to).or(kind);
                }
            }
            if !self.take("↦") {
                self.expect("=>")?;
            }
        }
        Ok(Definition { name, parameters, kind, body: self.term(0)? })
    }

    /// In Lean the value may end at a line that is indented no further than its `let`.
    pub fn local_definition(&mut self) -> Result<Form<'a>, Problem> {
        let before = &self.text[..self.advance().span.start];
        let column = before.chars().rev().take(MAX_NAME_LENGTH).take_while(|&c| c != '\n').count();
        let outer = std::mem::replace(&mut self.margin, column);
        let definition = self.definition()?;
        self.margin = outer;
        match self.dialect {
            Dialect::Coq => self.expect("in")?,
            Dialect::Lean if self.text[self.end..self.token.span.start].contains('\n') => _ = self.take(";"),
            Dialect::Lean => self.expect(";")?,
        }
        Ok(Form::Let(definition, self.term(0)?))
    }
}
