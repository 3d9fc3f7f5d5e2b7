//! The state of reading one statement, and what its names stand for.

use std::collections::HashMap;

use super::Dialect::{self, Lean};
use super::lexer::Token;
use super::library::{Callee, Sort, rivals};
use super::setting::{Binding, Environment, Meaning};
use super::surface::{Binder, Definition, Form, Phrase, Ref};
use crate::goal::limits::{MAX_GOAL_SYMBOLS, MAX_NESTING, MAX_VARIABLES};
use crate::goal::{self, Relation, Sorts};
use crate::syntax::error::{Problem, Span, quote};
use crate::syntax::grammar::{self, Rule, too_deep, too_many_symbols};
use crate::syntax::names::{Variables, builtin, check_length, refuse_keyword, too_many_variables};
use crate::syntax::tree::{Budget, Id, Node, Scope, Term};
use crate::work::recurse;

/// The visits of phrases and bindings that one statement may take.
const MAX_STEPS: usize = 8 * MAX_GOAL_SYMBOLS;

pub struct Variable<'a> {
    pub name: &'a str,
    /// Of its name, without Lean's quotes.
    pub place: Span,
    /// `None` while nothing has given it a type.
    pub sort: Option<Sort>,
    /// How 0 compares with each member of its type.
    pub sign: Option<Relation>,
    /// The binding of a section's variable.
    pub assumed: Option<usize>,
}

/// What a name stands for.
pub enum Named<'a> {
    Variable(usize),
    Value(Id, Sort),
    Definition(Box<Definition<'a>>, Environment),
    Callee(Callee),
}

pub struct Reading<'a, 's> {
    pub scope: &'s mut Scope<'a>,
    pub budget: &'s mut Budget,
    pub phrases: &'s [Phrase<'a>],
    pub bindings: &'s mut Vec<Binding<'a>>,
    pub dialect: Dialect,
    pub variables: Vec<Variable<'a>>,
    /// The sorts of the variables that have no type written, by their places. A first pass finds them.
    pub inferred: HashMap<usize, Option<Sort>>,
    pub is_first_pass: bool,
    /// In the current comparison: some number was cast without a word, and the last variable that got its sort.
    pub has_cast: bool,
    pub last_inferred: Option<usize>,
    /// The last term whose sort was asked for has a real exponent.
    pub has_real_power: bool,
    /// A term was refused for its type.
    pub is_mistyped: bool,
    /// A `-` or a `/` was refused because the prover would round it.
    pub rounds: bool,
    depth: usize,
    steps: usize,
}

impl<'a, 's> Reading<'a, 's> {
    pub fn new(
        scope: &'s mut Scope<'a>,
        budget: &'s mut Budget,
        (phrases, bindings): (&'s [Phrase<'a>], &'s mut Vec<Binding<'a>>),
        dialect: Dialect,
    ) -> Self {
        let (variables, inferred) = Default::default();
        let (has_cast, last_inferred, has_real_power, is_mistyped, rounds, depth, steps) = Default::default();
        Reading {
            scope,
            budget,
            phrases,
            bindings,
            dialect,
            variables,
            inferred,
            is_first_pass: true,
            has_cast,
            last_inferred,
            has_real_power,
            is_mistyped,
            rounds,
            depth,
            steps,
        }
    }

    pub fn span(&self, phrase: Ref) -> Span {
        self.phrases[phrase.0].span.clone()
    }

    pub fn quote(&self, phrase: Ref) -> String {
        quote(&self.scope.text[self.span(phrase)])
    }

    pub fn node(&mut self, term: Term, phrase: Ref) -> Id {
        self.scope.nodes.push(Node { term, span: self.span(phrase) });
        self.scope.nodes.len() - 1
    }

    pub fn integer(&mut self, value: u32, phrase: Ref) -> Id {
        self.node(Term::Number(value.into()), phrase)
    }

    /// Works on a phrase, one level further in.
    pub fn visit<T>(
        &mut self,
        phrase: Ref,
        read: impl FnOnce(&mut Self, &'s Form<'a>) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let Phrase { form, span, .. } = &self.phrases[phrase.0];
        self.steps += 1;
        if self.depth == 4 * MAX_NESTING {
            return Err(too_deep(span.clone()));
        } else if self.steps > MAX_STEPS {
            return Err(too_many_symbols(span.clone()));
        }
        self.budget.compute(1, span)?;
        self.depth += 1;
        let result = recurse(|| read(self, form));
        self.depth -= 1;
        result
    }

    pub fn bind(&mut self, name: &Token<'a>, meaning: Meaning<'a>, outer: Environment) -> Environment {
        self.bindings.push(Binding { name: name.clone(), dialect: self.dialect, meaning, outer: outer.top });
        Environment { top: Some(self.bindings.len() - 1), ..outer }
    }

    /// The bindings of this prover that are in force, from the innermost.
    pub fn in_force(&self, environment: Environment) -> impl Iterator<Item = (usize, &Binding<'a>)> {
        let indices = std::iter::successors(environment.top, |&index| self.bindings[index].outer);
        indices
            .map(|index| (index, &self.bindings[index]))
            .filter(|(_, binding)| binding.dialect == self.dialect)
    }

    /// The binding of a name. A definition in a namespace may be meant by any name that ends as its own does.
    pub fn binding(&mut self, name: &Token, environment: Environment) -> Result<Option<usize>, Problem> {
        let mut steps = 0;
        let (wanted, first) = (name.name(), name.name().split('.').next());
        let found =
            self.in_force(environment).inspect(|_| steps += 1).find(|(_, Binding { name, meaning, .. })| {
                let own = name.name();
                match meaning {
                    Meaning::Namespace(_) | Meaning::Included | Meaning::Obstacle(_) => false,
                    Meaning::Definition(..) | Meaning::Unread(_) => {
                        own.rsplit('.').next() == wanted.rsplit('.').next()
                    }
                    _ => Some(own) == first,
                }
            });
        let found = found.map(|(index, _)| index);
        self.budget.compute(steps, &name.span)?;
        Ok(found)
    }

    pub fn resolve(
        &mut self,
        name: &Token,
        arguments: &[Ref],
        environment: Environment,
    ) -> Result<Named<'a>, Problem> {
        let refusal = |why: &str| Problem::new(name.span.clone(), format!("`{}` {why}", quote(name.text)));
        let (named, arity) = match self
            .binding(name, environment)?
            .map(|index| (index, self.bindings[index].clone()))
        {
            None => {
                let callee = Callee::named(name.text, self.dialect).ok_or_else(|| {
                    refusal("is not known")
                        .help("a pasted text must bind its variables and define its own functions")
                })?;
                self.refuse_rival(name, arguments, environment)?;
                (Named::Callee(callee), callee.arity())
            }
            Some((_, binding)) if binding.name.name() != name.name() => {
                return Err(refusal(&format!(
                    "is not read, since this text also has a `{}`",
                    quote(binding.name.text)
                )));
            }
            Some((index, binding)) => match binding.meaning {
                Meaning::Variable(variable) => (Named::Variable(variable), 0),
                Meaning::Value(id, sort) => (Named::Value(id, sort), 0),
                Meaning::Definition(definition, outer) => {
                    let arity = definition.parameters.iter().map(|binder| binder.names.len()).sum();
                    (Named::Definition(definition, outer), arity)
                }
                Meaning::Assumed(..) if environment.hides_sections => {
                    return Err(refusal("is a section's variable, so this definition has further arguments"));
                }
                Meaning::Assumed(kind, outer) => {
                    let known = self.variables.iter().position(|variable| variable.assumed == Some(index));
                    let variable = known.map_or_else(|| self.declare(&binding.name, kind, outer), Ok)?;
                    self.variables[variable].assumed = Some(index);
                    (Named::Variable(variable), 0)
                }
                Meaning::Unread(problem) | Meaning::Obstacle(problem) => return Err(problem),
                Meaning::Namespace(_) | Meaning::Included => unreachable!("these give no name"),
            },
        };
        match (arity, arguments.len()) {
            (wanted, given) if wanted == given => Ok(named),
            (0, _) => Err(refusal("is no function")),
            (_, 0) => Err(refusal("needs its arguments: put it and them in brackets")),
            (wanted, given) => Err(refusal(&format!(
                "takes {wanted} argument{}, not {given}",
                if wanted == 1 { "" } else { "s" }
            ))),
        }
    }

    /// Under `open Nat`, Lean may take `sqrt 2` for 1. Only a real argument, with `Real` open, rules that out.
    fn refuse_rival(
        &mut self,
        name: &Token,
        arguments: &[Ref],
        environment: Environment,
    ) -> Result<(), Problem> {
        let namespaces = self.in_force(environment).filter_map(|(_, binding)| match binding.meaning {
            Meaning::Namespace(is_entered) => Some((binding.name.text, is_entered)),
            _ => None,
        });
        let namespaces = Vec::from_iter(namespaces);
        let is_rival = |(space, _): &&(&str, bool)| space.split('.').any(|part| rivals(part, name.text));
        let Some(&(rival, _)) = namespaces.iter().find(is_rival).filter(|_| !name.text.contains('.')) else {
            return Ok(());
        };
        let is_generic = Callee::named(name.text, Lean).is_some_and(|callee| callee.is_generic(Lean));
        let may_be_real = namespaces.iter().filter(is_rival).all(|(_, is_entered)| !is_entered)
            && (is_generic || namespaces.iter().any(|(space, _)| *space == "Real"));
        if may_be_real && self.common_sort(arguments, environment)? == Some(Sort::Real) {
            return Ok(());
        }
        let problem =
            Problem::new(name.span.clone(), format!("Lean may take `{0}` for `{rival}.{0}`", name.text));
        Err(problem.help("write `Real.` before a function of the reals, and give an argument its type"))
    }

    /// The sort that a type names, unless the text has given that name another meaning.
    pub fn sort_named(
        &mut self,
        kind: Ref,
        environment: Environment,
    ) -> Result<Option<(Sort, Option<Relation>)>, Problem> {
        Ok(match &self.phrases[kind.0].form {
            Form::Apply(name, none) if none.is_empty() && self.binding(name, environment)?.is_none() => {
                Sort::named(name.text, self.dialect)
            }
            _ => None,
        })
    }

    /// Whether what follows a binder's colon is a proposition, and not a type.
    pub fn is_proposition(&mut self, kind: Ref, environment: Environment) -> Result<bool, Problem> {
        self.visit(kind, |this, form| match form {
            Form::Implies(_, last) | Form::Delimited(last, _) => this.is_proposition(*last, environment),
            Form::Apply(name, _) => Ok(match this.binding(name, environment)? {
                Some(_) => true,
                None => ["True", "False"].contains(&name.text),
            }),
            Form::Pairs | Form::Chain(..) => Ok(false),
            _ => Ok(true),
        })
    }

    /// The sort of a parameter of a definition.
    pub fn parameter_sort(
        &mut self,
        binder: &Binder,
        environment: Environment,
    ) -> Result<Option<Sort>, Problem> {
        let refusal = || {
            Problem::new(binder.names[0].span.clone(), "a parameter is read only if it is an explicit number")
        };
        match binder.kind {
            _ if binder.is_implicit || binder.bound.is_some() => Err(refusal()),
            Some(kind) => Ok(Some(self.sort_named(kind, environment)?.ok_or_else(refusal)?.0)),
            None => Ok(None),
        }
    }

    /// Adds a variable of the type `kind`, or of one that is inferred.
    pub fn declare(
        &mut self,
        token: &Token<'a>,
        kind: Option<Ref>,
        environment: Environment,
    ) -> Result<usize, Problem> {
        let name = token.name();
        let start = token.span.end - token.text.trim_start_matches(['«', '»']).len();
        let place = start..start + name.len();
        check_length(name, &place)?;
        let (sort, sign) =
            match kind.map(|kind| Ok((kind, self.sort_named(kind, environment)?))).transpose()? {
                None => (*self.inferred.entry(start).or_default(), None),
                Some((_, Some((sort, sign)))) if sort != Sort::Rational => (Some(sort), sign),
                Some((kind, _)) => {
                    let message = format!(
                        "`{name}` has the type `{}`, but variables must be reals, integers or naturals",
                        self.quote(kind)
                    );
                    return Err(Problem::new(self.span(kind), message)
                        .help("over the reals the statement may mean something else"));
                }
            };
        if self.variables.len() == MAX_VARIABLES {
            return Err(too_many_variables(place));
        } else if self.variables.iter().any(|variable| variable.name == name) {
            return Err(Problem::new(place, format!("the variable `{name}` is bound twice: rename one")));
        } else if builtin(name).is_some() || !grammar::matches(Rule::name, name) {
            return Err(Problem::new(place, format!("a goal cannot have a variable `{name}`: rename it")));
        }
        self.variables.push(Variable { name, place, sort, sign, assumed: None });
        Ok(self.variables.len() - 1)
    }

    /// Gives its sort to a variable that has no type written.
    pub fn infer(&mut self, variable: usize, sort: Sort) -> Result<(), Problem> {
        self.last_inferred = Some(variable);
        let variable = &mut self.variables[variable];
        variable.sort = Some(sort);
        self.inferred.insert(variable.place.start, Some(sort));
        if sort == Sort::Real { Ok(()) } else { Err(untyped(variable, sort, self.dialect)) }
    }

    /// Beside a cast, the order in which Lean infers types matters. So a comparison with one may give no variable its type.
    pub fn end_comparison(&mut self) -> Result<(), Problem> {
        match (std::mem::take(&mut self.has_cast), self.last_inferred.take()) {
            (true, Some(variable)) if self.dialect == Lean => {
                Err(untyped(&self.variables[variable], Sort::Natural, Lean))
            }
            _ => Ok(()),
        }
    }

    pub fn sorts(&self) -> Sorts {
        let sort = |variable: &Variable| match variable.sort {
            Some(Sort::Natural) => goal::Sort::Natural,
            Some(Sort::Integer) => goal::Sort::Integer,
            _ => goal::Sort::Real,
        };
        self.variables.iter().map(sort).enumerate().collect()
    }

    /// The variables in the order of the text.
    pub fn finish_variables(&mut self) -> Result<(Variables<'a>, Sorts), Problem> {
        self.variables.sort_by_key(|variable| variable.place.start);
        for variable in &self.variables {
            if self.dialect == Lean && variable.sort.is_none() {
                return Err(untyped(variable, Sort::Natural, Lean));
            } else if self.variables.len() > 1 {
                refuse_keyword(variable.name, &variable.place)?;
            }
        }
        let sorts = self.sorts();
        let (names, places) =
            self.variables.drain(..).map(|variable| (variable.name, variable.place)).unzip();
        Ok((Variables { names, places, are_bound: true }, sorts))
    }
}

fn untyped(Variable { name, place, .. }: &Variable, sort: Sort, dialect: Dialect) -> Problem {
    let what = match sort {
        Sort::Natural => "a natural number".into(),
        other => format!("a member of `{}`", other.name(dialect)),
    };
    let scope = if dialect == Lean { "" } else { ", with `R_scope` open" };
    Problem::new(place.clone(), format!("{dialect:?} may take `{name}` for {what}"))
        .help(format!("give it its type: `({name} : {})`{scope}", Sort::Real.name(dialect)))
}
