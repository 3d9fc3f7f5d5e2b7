//! Statements pasted from Coq and Lean, read by that prover's rules or refused.
//!
//! `file` cuts a text into commands, and `setting` keeps what they have done. `parser`, `operand` and `binders` give a
//! statement its `surface` form. `sorts` finds the types that the prover would, and `numbers` and `propositions` build
//! the same terms as the goal language has.

mod binders;
mod domains;
mod file;
mod foreign;
mod keywords;
mod lexer;
mod library;
mod numbers;
mod operand;
mod parser;
mod propositions;
mod reading;
mod setting;
mod sorts;
mod surface;

pub use file::{Command, Item, Items};
pub use foreign::{binder_dialect, name_the_system, term_dialect, uncommented};
pub use keywords::Role;
pub use setting::Setting;

use self::lexer::{Kind, Token};
use self::parser::Parser;
use self::reading::Reading;
use self::setting::Meaning;
use self::surface::{Form, Phrase, Ref};
use super::error::{Problem, Span, quote};
use super::grammar;
use super::names::check_length;
use super::tree::{Budget, Scope};
use super::unfold::Unfolder;
use crate::goal::{Goal, Powers, Quantifier};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Coq,
    Lean,
}

impl<'a> Setting<'a> {
    /// Reads the statement of a theorem. A refusal points to the tactic, which leaves the reading to the prover.
    pub fn theorem(
        &mut self,
        scope: &mut Scope<'a>,
        budget: &mut Budget,
        command: &Command<'a>,
    ) -> Result<Goal, Problem> {
        let Command { dialect, keyword, rest, .. } = command;
        let (phrases, bindings) = (self.phrases.len(), self.bindings.len());
        let mut parser = Parser::new(scope.text, &mut self.phrases, *dialect, rest.clone());
        parser.margin = lexer::indentation(scope.text, keyword.span.start).unwrap_or(0);
        let name = (!["Goal", "example"].contains(&keyword.text)).then(|| parser.advance());
        let goal = parser.signature(keyword.text != "Goal").and_then(|statement| {
            let name = name.as_ref().map(goal_name).transpose()?.unwrap_or_default();
            self.goal(scope, budget, *dialect, name, statement).map_err(|(problem, _)| problem)
        });
        self.phrases.truncate(phrases);
        self.bindings.truncate(bindings);
        goal.map_err(|problem| {
            // Coq's `Example c := 3.` and `Lemma c : R.` define numbers.
            if let Some(name) = name.filter(|_| *dialect == Dialect::Coq) {
                self.bind(name, *dialect, Meaning::Unread(problem.clone()));
            }
            let tactic = format!("the tactic `posicert` takes a goal as {dialect:?} itself has read it");
            let help = problem.help.iter().fold(tactic.clone(), |_, help| format!("{help}; {tactic}"));
            problem.help(help)
        })
    }

    /// A refusal comes with whether it is for a `-` or a `/` that the prover would round.
    fn goal(
        &mut self,
        scope: &mut Scope<'a>,
        budget: &mut Budget,
        dialect: Dialect,
        name: String,
        statement: Ref,
    ) -> Result<Goal, (Problem, bool)> {
        let (environment, span) = (self.environment(dialect), self.phrases[statement.0].span.clone());
        let mut reading = Reading::new(scope, budget, (&self.phrases, &mut self.bindings), dialect);
        let read = || {
            reading.statement(statement, environment)?;
            reading.scope.nodes.truncate(reading.scope.kept);
            (reading.is_first_pass, reading.variables) = (false, Vec::new());
            let proposition = reading.statement(statement, environment)?;
            let (variables, sorts) = reading.finish_variables()?;
            let mut unfolder = Unfolder::new(reading.scope, reading.budget, &variables, span.clone());
            unfolder.sorts = sorts;
            let (formula, sorts) = (unfolder.formula(proposition.id)?, unfolder.sorts);
            let variables = variables.names.iter().map(ToString::to_string).collect();
            let quantifier = proposition.quantifier.unwrap_or(Quantifier::Forall);
            let powers = if dialect == Dialect::Lean { Powers::OfZeroToo } else { Powers::OfPositiveBases };
            domains::with_domains(
                Goal {
                    name,
                    variables,
                    sorts,
                    quantifier,
                    domains: Vec::new(),
                    formula,
                    powers,
                    written: Default::default(),
                },
                reading.budget,
                &span,
            )
        };
        let goal = read().map_err(|problem| (problem, reading.rounds));
        scope.nodes.truncate(scope.kept);
        goal
    }

    /// Parses a bare proposition, which may have a `name:` before it.
    fn bare(&mut self, text: &'a str, dialect: Dialect, span: Span) -> Result<(String, Ref), Problem> {
        let mut parser = Parser::new(text, &mut self.phrases, dialect, span);
        let mut name = String::new();
        if parser.token.kind == Kind::Word && parser.peek().text == ":" {
            name = goal_name(&parser.advance())?;
            parser.advance();
        }
        let statement = parser.term(0)?;
        parser.finish().map(|()| (name, statement))
    }
}

/// Reads a bare proposition.
pub fn term(scope: &mut Scope, budget: &mut Budget, dialect: Dialect, span: Span) -> Result<Goal, Problem> {
    let mut setting = Setting::default();
    let (name, statement) = setting.bare(scope.text, dialect, span)?;
    setting.goal(scope, budget, dialect, name, statement).map_err(|(problem, _)| problem)
}

/// Refuses a goal of our language that is also a proposition of the prover, and means something else there.
pub fn refuse_two_readings(
    scope: &mut Scope,
    budget: &mut Budget,
    dialect: Dialect,
    span: Span,
) -> Result<(), Problem> {
    let (mut setting, text) = (Setting::default(), scope.text);
    if let Some(at) = ["--", "/-"]
        .iter()
        .filter_map(|mark| text[span.clone()].find(mark))
        .min()
        .filter(|_| dialect == Dialect::Lean)
    {
        let problem = Problem::new(
            span.start + at..span.start + at + 2,
            "this has two readings: Lean takes it for a comment",
        );
        return Err(problem.help("for two operators, put a space between them"));
    }
    let Ok((name, statement)) = setting.bare(text, dialect, span) else { return Ok(()) };
    let is_open = |phrase: &Ref| {
        matches!(&setting.phrases[phrase.0], Phrase { form: Form::Iff(..), is_bracketed: false, .. })
    };
    for Phrase { form, .. } in setting.phrases.iter().filter(|_| dialect == Dialect::Coq) {
        let Form::Implies(a, b) = form else { continue };
        let Some(Form::Iff(left, right)) =
            [a, b].into_iter().find(|part| is_open(part)).map(|iff| &setting.phrases[iff.0].form)
        else {
            continue;
        };
        let [first, second, left, right] =
            [a, b, left, right].map(|part| quote(&text[setting.phrases[part.0].span.clone()]));
        let (coq, ours) = match is_open(a) {
            true => (format!("({first}) -> {second}"), format!("{left} <-> ({right} -> {second})")),
            false => (format!("{first} -> ({second})"), format!("({first} -> {left}) <-> {right}")),
        };
        let span = setting.phrases[a.0].span.start..setting.phrases[b.0].span.end;
        let help = "Coq reads it as the first, and the goal language as the second";
        return Err(Problem::ambiguous(span, text, [coq, ours]).help(help));
    }
    match setting.goal(scope, budget, dialect, name, statement) {
        Err((problem, true)) => {
            let help = problem.help.iter().map(|help| format!("{help}. ")).collect::<String>();
            Err(problem.help(help + "In the goal language all numbers are real: for that reading, leave out the variables' type"))
        }
        _ => Ok(()),
    }
}

impl Parser<'_, '_> {
    /// What follows a theorem's name: binders and a colon, if it `has_binders`, then the proposition.
    fn signature(&mut self, has_binders: bool) -> Result<Ref, Problem> {
        let start = self.token.span.start;
        let binders = if has_binders { self.binders(false)? } else { Vec::new() };
        if has_binders && !self.take(":") {
            return Err(self.expected("a variable, a hypothesis or `:`"));
        }
        let form = Form::Bind(Quantifier::Forall, binders, self.term(0)?);
        let statement = self.phrase(form, start);
        if self.token.text != ":=" {
            self.finish()?;
        }
        Ok(statement)
    }
}

/// A goal's name is one word, so `Foo.bar` becomes `Foo_bar`.
fn goal_name(token: &Token) -> Result<String, Problem> {
    let name = token.name().replace('.', "_");
    check_length(&name, &token.span)?;
    if !grammar::matches(grammar::Rule::word, &name) {
        return Err(Problem::new(token.span.clone(), "a goal's name is one word of letters, digits and `_`"));
    }
    Ok(name)
}
