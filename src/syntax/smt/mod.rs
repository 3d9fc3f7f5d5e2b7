//! Reads scripts of SMT-LIB 2.6, command by command. `docs/smt.md` says which.
//!
//! `forms` has the S-expressions, `terms` and `operators` give them values, and `stack` keeps what is asserted.

mod forms;
mod operators;
mod stack;
mod terms;
#[cfg(test)]
mod tests;

use std::io::BufRead;

use rug::Rational;

use self::forms::{Forms, Id, Rule};
pub use self::stack::Check;
use self::stack::{Assertion, Kind, Level, Meaning, Stack};
use self::terms::{Terms, Value};
use super::error::{ParseError, Problem, quote};
use super::measure;
use super::tree::Budget;
use crate::goal::limits::{MAX_GOAL_SYMBOLS, MAX_STATEMENTS, MAX_VARIABLES};

/// The theories' letters in the name of a logic, after `QF_` and `UF`.
const LOGICS: [&str; 11] = ["", "ALL", "LRA", "NRA", "NRAT", "LIA", "NIA", "LIRA", "NIRA", "IDL", "RDL"];

/// What a command asks of a solver, once the script has taken it in.
pub enum Command {
    /// It has no answer but `success`.
    Done,
    /// An option and its value.
    SetOption(String, String),
    CheckSat(Box<Check>),
    GetModel,
    GetValue(Vec<Id>),
    GetUnsatCore,
    GetInfo(String),
    /// With its quotes.
    Echo(String),
    Exit,
}

pub struct Script<'a> {
    source: &'a str,
    /// The name of its first goal.
    name: String,
    forms: Forms,
    stack: Stack,
    levels: Vec<Level>,
    /// Where the stack was before the assumptions of the last check.
    assumed: Option<Level>,
    /// Whether no command has changed the stack since the last check.
    pub is_checked: bool,
    checks: usize,
    budget: Budget,
    /// The last command.
    current: Id,
}

impl<'a> Script<'a> {
    /// Messages call it `source`, and its goals are named after that.
    pub fn new(source: &'a str) -> Script<'a> {
        let file = source.rsplit('/').next().unwrap_or(source);
        let name = stack::word(file.strip_suffix(".smt2").unwrap_or(file).trim_matches(['<', '>']));
        let (forms, stack, levels, assumed, is_checked, checks, budget, current) = Default::default();
        Script { source, name, forms, stack, levels, assumed, is_checked, checks, budget, current }
    }

    /// Reads no further than the end of the next command.
    pub fn next(&mut self, input: &mut dyn BufRead) -> Result<Command, ParseError> {
        let command =
            self.forms.read(input).and_then(|command| command.map_or(Ok(Command::Exit), |id| self.run(id)));
        command.map_err(|problem| problem.locate(self.source, &self.forms.text))
    }

    /// Where the last command starts in the text so far.
    pub fn start(&self) -> (&str, usize) {
        (&self.forms.text, self.forms.span(self.current).start)
    }

    pub fn written(&self, id: Id) -> &str {
        self.forms.written(id)
    }

    fn run(&mut self, id: Id) -> Result<Command, Problem> {
        self.current = id;
        let forms = &self.forms;
        let (&head, rest) = forms.list(id)?.split_first().ok_or_else(|| forms.expected(id, "a command"))?;
        let is_keyword = |id: Id| forms.kind(id) == Rule::keyword;
        Ok(match (forms.written(head), rest) {
            ("set-logic", &[logic]) => {
                let theories = forms.symbol(logic)?.trim_start_matches("QF_").trim_start_matches("UF");
                if !LOGICS.contains(&theories) {
                    return Err(forms.refusal(
                        logic,
                        format!("the logic `{}` is not supported", quote(forms.written(logic))),
                    ));
                }
                Command::Done
            }
            ("set-info", &([key] | [key, _])) if is_keyword(key) => Command::Done,
            ("set-option", &[key, value]) if is_keyword(key) => {
                Command::SetOption(forms.written(key).into(), forms.written(value).into())
            }
            ("get-info", &[key]) if is_keyword(key) => Command::GetInfo(forms.written(key).into()),
            ("get-model", []) => Command::GetModel,
            ("get-value", &[terms]) => Command::GetValue(forms.list(terms)?.to_vec()),
            ("get-unsat-core", []) => Command::GetUnsatCore,
            ("echo", &[text]) if forms.kind(text) == Rule::string => {
                Command::Echo(forms.written(text).into())
            }
            ("exit", []) => Command::Exit,
            _ => return self.change(id),
        })
    }

    /// Runs a command that changes the stack or checks it.
    fn change(&mut self, id: Id) -> Result<Command, Problem> {
        self.assumed.take().into_iter().for_each(|level| self.stack.return_to(level));
        self.is_checked = false;
        let (forms, stack) = (&self.forms, &mut self.stack);
        let (head, rest) = (forms.list(id)?[0], forms.list(id)?[1..].to_vec());
        let define = |stack: &mut Stack, name: Id, meaning| match stack.define(forms.symbol(name)?, meaning) {
            true => Ok(Command::Done),
            false => Err(terms::declared_twice(forms, name)),
        };
        match (forms.written(head), &rest[..]) {
            ("declare-fun", &[name, arguments, _]) if !forms.list(arguments)?.is_empty() => Err(forms
                .refusal(
                    name,
                    format!(
                        "`{}` has arguments: functions without a definition are not supported",
                        quote(forms.written(name))
                    ),
                )),
            ("declare-const", &[name, sort]) | ("declare-fun", &[name, _, sort]) => {
                let index = stack.add_variable(forms.symbol(name)?, terms::kind(forms, sort)?, Some(name));
                define(stack, name, Meaning::Constant(index))
            }
            // No constant can have such a sort.
            ("declare-sort", &([name] | [name, _])) => forms.symbol(name).map(|_| Command::Done),
            ("define-fun", &[name, _, sort, body]) | ("define-const", &[name, sort, body]) => {
                let (parameters, kind, level) =
                    ((rest.len() == 4).then_some(rest[1]), terms::kind(forms, sort)?, stack.level());
                let mut trial = Terms::new(forms, stack, None);
                let bindings = parameters.map_or(Ok(Vec::new()), |list| trial.parameters(list))?;
                let value = trial.whole(body, bindings, None)?;
                trial.as_kind(body, value, kind)?;
                stack.return_to(level);
                define(stack, name, Meaning::Function(parameters, Some(kind), body))
            }
            ("assert", &[term]) => self.assert(term).map(|()| Command::Done),
            ("check-sat", []) => self.check(id),
            ("check-sat-assuming", &[terms]) => {
                self.assumed = Some(stack.level());
                forms.list(terms)?.to_vec().into_iter().try_for_each(|term| self.assert(term))?;
                self.check(id)
            }
            (word @ ("push" | "pop"), [] | [_]) => {
                let count = rest.first().map_or(Ok(1), |&count| {
                    forms.written(count).parse().map_err(|_| forms.expected(count, "a numeral"))
                })?;
                if word == "push" && count <= MAX_STATEMENTS - self.levels.len() {
                    self.levels.extend(std::iter::repeat_n(stack.level(), count));
                } else if word == "push" {
                    return Err(Problem::past_limit(
                        forms.span(id),
                        "the stack",
                        format!("{MAX_STATEMENTS} levels"),
                    ));
                } else {
                    let kept = self
                        .levels
                        .len()
                        .checked_sub(count)
                        .ok_or_else(|| forms.refusal(id, "it pops more levels than were pushed"))?;
                    self.levels.split_off(kept).first().into_iter().for_each(|level| stack.return_to(*level));
                }
                Ok(Command::Done)
            }
            ("reset" | "reset-assertions", []) => {
                (*stack, self.levels) = Default::default();
                Ok(Command::Done)
            }
            (word, _) => Err(forms.refusal(
                head,
                format!("the command `{}` is not supported, or not with these arguments", quote(word)),
            )),
        }
    }

    fn assert(&mut self, term: Id) -> Result<(), Problem> {
        let (forms, before) = (&self.forms, self.stack.assertions.len());
        let Value::Truth(condition) =
            Terms::new(forms, &mut self.stack, None).whole(term, Vec::new(), Some(true))?
        else {
            return Err(forms.expected(term, "a Boolean"));
        };
        let label = forms
            .list(term)
            .ok()
            .filter(|items| forms.written(items[0]) == "!")
            .and_then(|items| terms::label(forms, items));
        self.stack.assertions.push(Assertion { condition, label });
        for Assertion { condition, .. } in &self.stack.assertions[before..] {
            self.budget.spend(condition.size().min(u32::MAX.into()) as usize, &forms.span(term))?;
            for (_, left, right) in condition.comparisons() {
                measure::comparison(&left.to_expr(), &right.to_expr(), &mut self.budget, &forms.span(term))?;
            }
        }
        Ok(())
    }

    fn check(&mut self, id: Id) -> Result<Command, Problem> {
        let symbols: u64 = self.stack.assertions.iter().map(|assertion| assertion.condition.size()).sum();
        if symbols > MAX_GOAL_SYMBOLS as u64 {
            return Err(Problem::past_limit(
                self.forms.span(id),
                "the size of the assertions",
                format!("{MAX_GOAL_SYMBOLS} symbols"),
            ));
        } else if self.stack.used().len() > MAX_VARIABLES {
            return Err(Problem::past_limit(
                self.forms.span(id),
                "the number of variables, with the names for terms,",
                MAX_VARIABLES,
            ));
        }
        (self.checks, self.is_checked) = (self.checks + 1, true);
        let name =
            if self.checks == 1 { self.name.clone() } else { format!("{}_{}", self.name, self.checks) };
        Ok(Command::CheckSat(self.stack.check(&name).into()))
    }

    /// A value for each variable, from those for the goal's.
    pub fn model(&self, check: &Check, values: Vec<Rational>) -> Vec<Rational> {
        let mut model = vec![Rational::new(); self.stack.variables.len()];
        check.variables.iter().zip(values).for_each(|(&index, value)| model[index] = value);
        model
    }

    /// The `define-fun` of each declared constant.
    pub fn definitions(&self, model: &[Rational]) -> Vec<String> {
        let define = |(variable, value): (&stack::Variable, &Rational)| {
            let (symbol, kind) = (self.written(variable.declared?), variable.kind);
            Some(format!("(define-fun {symbol} () {kind:?} {})", literal(kind, value)))
        };
        self.stack.variables.iter().zip(model).filter_map(define).collect()
    }

    /// The value of a term in the model.
    pub fn value(&mut self, term: Id, model: &[Rational]) -> Result<String, ParseError> {
        let level = self.stack.level();
        let value = Terms::new(&self.forms, &mut self.stack, Some(model)).whole(term, Vec::new(), None);
        self.stack.return_to(level);
        let text = value.and_then(|value| {
            let text = match &value {
                Value::Truth(condition) => operators::decided(condition).map(|is_true| is_true.to_string()),
                Value::Number(number, _) => {
                    terms::constant(number).map(|number| literal(value.kind(), &number))
                }
            };
            text.ok_or_else(|| {
                self.forms.refusal(term, "this term has no rational value that could be written")
            })
        });
        text.map_err(|problem| problem.locate(self.source, &self.forms.text))
    }
}

fn literal(kind: Kind, value: &Rational) -> String {
    let (numer, denom) = (value.numer().as_abs(), value.denom());
    let size = match kind {
        Kind::Bool => return (*value > 0).to_string(),
        Kind::Int => numer.to_string(),
        Kind::Real if value.is_integer() => format!("{}.0", *numer),
        Kind::Real => format!("(/ {}.0 {denom}.0)", *numer),
    };
    if *value < 0 { format!("(- {size})") } else { size }
}
