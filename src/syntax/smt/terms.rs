//! Terms with binders. A large term that is used twice gets a name, so a goal is linear in the size of its script.

use std::collections::HashMap;

use rug::{Integer, Rational};

use super::forms::{Forms, Id, Rule};
use super::stack::{Kind, Meaning, Stack};
use crate::goal::limits::{MAX_GOAL_SYMBOLS, MAX_NESTING};
use crate::goal::{Condition, Term};
use crate::numeric::value_at;
use crate::syntax::error::{Problem, quote};
use crate::syntax::number;
use crate::work::recurse;

/// The symbols up to which a number, and a truth value, is written out each time. The search does best without names.
const LARGEST_COPIED_NUMBER: u64 = 96;
const LARGEST_COPIED_TRUTH: u64 = 512;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Value {
    Truth(Condition),
    /// With `true` if its sort is `Int`.
    Number(Term, bool),
}

impl Value {
    fn of_kind(kind: Kind, term: Term) -> Value {
        if kind == Kind::Bool {
            Value::Truth(Condition::lt(0, term))
        } else {
            Value::Number(term, kind == Kind::Int)
        }
    }

    pub fn kind(&self) -> Kind {
        match self {
            Value::Truth(_) => Kind::Bool,
            Value::Number(_, true) => Kind::Int,
            Value::Number(_, false) => Kind::Real,
        }
    }
}

/// Whether a formula is asserted, or denied, as it stands. `None` where it is used both ways.
pub type Polarity = Option<bool>;

/// Reads the terms of one command.
pub struct Terms<'a> {
    pub forms: &'a Forms,
    pub stack: &'a mut Stack,
    /// The values of the stack's variables, if terms are to be evaluated.
    pub model: Option<&'a [Rational]>,
    /// The innermost binding of each name comes last.
    bound: HashMap<&'a str, Vec<Value>>,
    /// How often each symbol is written in the command, or in the definition that is being unfolded.
    counts: HashMap<&'a str, usize>,
    calls: HashMap<(Id, Vec<Value>), Value>,
    depth: usize,
    steps: u64,
}

impl<'a> Terms<'a> {
    pub fn new(forms: &'a Forms, stack: &'a mut Stack, model: Option<&'a [Rational]>) -> Terms<'a> {
        Terms {
            forms,
            stack,
            model,
            bound: HashMap::new(),
            counts: HashMap::new(),
            calls: HashMap::new(),
            depth: 0,
            steps: 0,
        }
    }

    /// A term that stands under these bindings alone.
    pub fn whole(
        &mut self,
        id: Id,
        bindings: Vec<(&'a str, Value)>,
        polarity: Polarity,
    ) -> Result<Value, Problem> {
        let outer = (std::mem::take(&mut self.bound), std::mem::take(&mut self.counts));
        self.forms.symbols(id).for_each(|symbol| *self.counts.entry(symbol).or_default() += 1);
        let value = self.under(bindings, 1, id, polarity);
        (self.bound, self.counts) = outer;
        value
    }

    /// A name that is written more than `once` times is used twice.
    fn under(
        &mut self,
        bindings: Vec<(&'a str, Value)>,
        once: usize,
        body: Id,
        polarity: Polarity,
    ) -> Result<Value, Problem> {
        let names = Vec::from_iter(bindings.iter().map(|(name, _)| *name));
        for (name, value) in bindings {
            let value = if self.counts.get(name) > Some(&once) { self.shared(name, value) } else { value };
            self.bound.entry(name).or_default().push(value);
        }
        let value = self.term(body, polarity);
        names.into_iter().for_each(|name| _ = self.bound.entry(name).or_default().pop());
        value
    }

    /// The value, or a new variable for it if it is large.
    pub fn shared(&mut self, name: &str, value: Value) -> Value {
        match &value {
            Value::Number(term, is_whole) if term.size() > LARGEST_COPIED_NUMBER => {
                if let Some(constant) = constant(term) {
                    return Value::Number(Term::from(&constant), *is_whole);
                }
                let variable = self.fresh(name, value.kind());
                self.stack.assert(Condition::equal(&variable, term));
                Value::Number(variable, *is_whole)
            }
            Value::Truth(condition) if condition.size() > LARGEST_COPIED_TRUTH => {
                let variable = Condition::lt(0, self.fresh(name, Kind::Bool));
                self.stack
                    .assert(variable.implies(condition.clone()).and(condition.implies(variable.clone())));
                Value::Truth(variable)
            }
            _ => value,
        }
    }

    pub fn fresh(&mut self, name: &str, kind: Kind) -> Term {
        Term::var(self.stack.add_variable(name, kind, None))
    }

    pub fn spend(&mut self, id: Id, symbols: u64) -> Result<(), Problem> {
        self.steps += symbols;
        let limit = || {
            Problem::past_limit(
                self.forms.span(id),
                "this command",
                format!("{MAX_GOAL_SYMBOLS} symbols, once unfolded"),
            )
        };
        if self.steps > MAX_GOAL_SYMBOLS as u64 { Err(limit()) } else { Ok(()) }
    }

    pub fn term(&mut self, id: Id, polarity: Polarity) -> Result<Value, Problem> {
        self.spend(id, 1)?;
        if self.depth == MAX_NESTING {
            return Err(Problem::past_limit(
                self.forms.span(id),
                "the nesting, with definitions unfolded,",
                MAX_NESTING,
            ));
        }
        self.depth += 1;
        let value = recurse(|| self.form(id, polarity));
        self.depth -= 1;
        value
    }

    fn form(&mut self, id: Id, polarity: Polarity) -> Result<Value, Problem> {
        let forms = self.forms;
        let (head, rest) = match forms.kind(id) {
            kind @ (Rule::numeral | Rule::decimal) => {
                return Ok(Value::Number(
                    Term::from(&number::value(&forms.text, forms.span(id))?),
                    kind == Rule::numeral,
                ));
            }
            Rule::symbol | Rule::quoted => (id, &[][..]),
            Rule::open => forms
                .list(id)?
                .split_first()
                .filter(|(_, rest)| !rest.is_empty())
                .map(|(head, rest)| (*head, rest))
                .ok_or_else(|| forms.expected(id, "a term"))?,
            _ => return Err(forms.expected(id, "a term of the reals, the integers or the Booleans")),
        };
        if let Ok([underscore, name, divisor]) = forms.list(head)
            && [*underscore, *name].map(|word| forms.written(word)) == ["_", "divisible"]
            && let Some(divisor) =
                forms.written(*divisor).parse::<Integer>().ok().filter(|divisor| *divisor > 0)
            && let [argument] = rest
        {
            let Value::Number(term, true) = self.term(*argument, None)? else {
                return Err(forms.expected(*argument, "an integer"));
            };
            return Ok(Value::Truth(Condition::equal(
                &term,
                Term::from(divisor.clone()) * (&term / divisor).floor(),
            )));
        }
        let name = forms.symbol(head)?;
        match (forms.written(head), rest) {
            ("let", &[bindings, body]) => {
                let values = forms
                    .pairs(bindings)?
                    .into_iter()
                    .map(|(name, value)| Ok((name, self.term(value, None)?)));
                let values = values.collect::<Result<_, Problem>>()?;
                self.under(values, 2, body, polarity)
            }
            (word @ ("exists" | "forall"), &[variables, body]) => {
                if polarity != Some(word == "exists") {
                    return Err(forms
                        .refusal(head, format!("this `{word}` is not read"))
                        .help("only an `exists` that is asserted, or a `forall` that is denied, can be"));
                }
                let witnesses = self.parameters(variables)?;
                let truth = self.under(witnesses, usize::MAX, body, polarity)?;
                self.as_kind(body, truth, Kind::Bool)
            }
            ("!", [inner, attributes @ ..]) => {
                if let Some(label) = label(forms, attributes).filter(|_| self.model.is_none()) {
                    let symbol = forms.symbol(label)?;
                    let is_own = matches!(self.stack.meaning(symbol), Some(Meaning::Function(.., body)) if body == inner);
                    if !is_own && !self.stack.define(symbol, Meaning::Function(None, None, *inner)) {
                        return Err(declared_twice(forms, label));
                    }
                }
                self.term(*inner, polarity)
            }
            _ => self.application(name, (id, head), rest, polarity),
        }
    }

    /// A new variable for each symbol of a list of sorted ones.
    pub fn parameters(&mut self, list: Id) -> Result<Vec<(&'a str, Value)>, Problem> {
        let pairs = self.forms.pairs(list)?.into_iter();
        pairs
            .map(|(name, sort)| {
                kind(self.forms, sort).map(|kind| (name, Value::of_kind(kind, self.fresh(name, kind))))
            })
            .collect()
    }

    /// An integer counts as a real.
    pub fn as_kind(&self, id: Id, value: Value, kind: Kind) -> Result<Value, Problem> {
        match value {
            Value::Number(term, _) if kind == Kind::Real => Ok(Value::Number(term, false)),
            value if value.kind() == kind => Ok(value),
            _ => Err(self.forms.expected(id, &format!("a term of the sort `{kind:?}`"))),
        }
    }

    fn application(
        &mut self,
        name: &'a str,
        (id, head): (Id, Id),
        arguments: &[Id],
        polarity: Polarity,
    ) -> Result<Value, Problem> {
        let forms = self.forms;
        let count = |wanted: usize| match wanted == arguments.len() {
            true => Ok(()),
            false => Err(forms
                .refusal(id, format!("`{}` takes {wanted} arguments, not {}", quote(name), arguments.len()))),
        };
        if let Some(value) = self.bound.get(name).and_then(|values| values.last()) {
            return count(0).map(|()| value.clone());
        }
        let (parameters, result, body) = match self.stack.meaning(name) {
            Some(&Meaning::Constant(index)) => {
                let term = self.model.map_or_else(|| Term::var(index), |model| Term::from(&model[index]));
                return count(0).map(|()| Value::of_kind(self.stack.variables[index].kind, term));
            }
            Some(&Meaning::Function(parameters, result, body)) => {
                (parameters.map_or(Ok(Vec::new()), |list| forms.pairs(list))?, result, body)
            }
            None => return self.operation(name, (id, head), arguments, polarity),
        };
        count(parameters.len())?;
        let mut bindings = Vec::new();
        for ((parameter, sort), &argument) in parameters.into_iter().zip(arguments) {
            let value = self.term(argument, None)?;
            bindings.push((parameter, self.as_kind(argument, value, kind(forms, sort)?)?));
        }
        let key = (body, Vec::from_iter(bindings.iter().map(|(_, value)| value.clone())));
        let value = match self.calls.remove(&key) {
            Some(known) => self.shared(name, known),
            None => {
                self.spend(id, forms.symbols(body).count() as u64)?;
                let value = self.whole(body, bindings, None)?;
                result.map_or(Ok(value.clone()), |kind| self.as_kind(body, value, kind))?
            }
        };
        self.calls.insert(key, value.clone());
        Ok(value)
    }
}

pub fn constant(term: &Term) -> Option<Rational> {
    (term.variables() == 0).then(|| value_at(term, &[]))?
}

pub fn kind(forms: &Forms, sort: Id) -> Result<Kind, Problem> {
    match forms.symbol(sort) {
        Ok("Bool") => Ok(Kind::Bool),
        Ok("Int") => Ok(Kind::Int),
        Ok("Real") => Ok(Kind::Real),
        _ => Err(forms
            .refusal(sort, format!("the sort `{}` is not supported", quote(forms.written(sort))))
            .help("the sorts are `Real`, `Int` and `Bool`")),
    }
}

/// What follows `:named` among the attributes.
pub fn label(forms: &Forms, attributes: &[Id]) -> Option<Id> {
    attributes.windows(2).find(|pair| forms.written(pair[0]) == ":named").map(|pair| pair[1])
}

pub fn declared_twice(forms: &Forms, symbol: Id) -> Problem {
    forms.refusal(symbol, format!("`{}` is already declared", quote(forms.written(symbol))))
}
