//! Finds the variables of a statement, and refuses names that are likely to mean something else.

use std::collections::BTreeMap;

use super::error::{Problem, Span};
use super::grammar::{ONE_QUANTIFIER, SUPPORTED};
use super::number::ambiguous_b;
use super::tree::{Budget, Scope};
use crate::goal::limits::{MAX_NAME_LENGTH, MAX_VARIABLES};
use crate::goal::words::{Predefined, is_foreign, needs_quantifier};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Builtin {
    Abs,
    Min,
    Max,
}

pub fn builtin(name: &str) -> Option<Builtin> {
    let all = [("abs", Builtin::Abs), ("min", Builtin::Min), ("max", Builtin::Max)];
    all.into_iter().find(|(word, _)| word.eq_ignore_ascii_case(name)).map(|(_, function)| function)
}

pub fn check_length(name: &str, span: &Span) -> Result<(), Problem> {
    if name.chars().nth(MAX_NAME_LENGTH).is_some() {
        let limit = format!("{MAX_NAME_LENGTH} characters");
        return Err(Problem::past_limit(span.clone(), "the length of this name", limit));
    }
    Ok(())
}

pub fn too_many_variables(span: Span) -> Problem {
    Problem::past_limit(span, "the number of variables", MAX_VARIABLES)
}

/// The variables of a statement, each with the place where it is bound or first used.
pub struct Variables<'a> {
    pub names: Vec<&'a str>,
    pub places: Vec<Span>,
    pub are_bound: bool,
}

/// The names of a statement that are neither defined nor parameters.
#[derive(Default)]
pub struct FreeNames<'a> {
    /// Those of its quantifiers, in their order.
    pub bound: Vec<(&'a str, Span)>,
    uses: BTreeMap<&'a str, Use>,
    /// The first numeral such as `3b-5`, which is ambiguous if `b` is a variable.
    pub numeral_with_b: Option<Span>,
}

struct Use {
    first: Span,
    /// How many other names came before it.
    rank: usize,
    /// A bracket follows the name every time, as it would a function.
    always_applied: bool,
}

impl<'a> FreeNames<'a> {
    pub fn record(&mut self, name: &'a str, span: Span, applied: bool) {
        let new = Use { first: span, rank: self.uses.len(), always_applied: true };
        self.uses.entry(name).or_insert(new).always_applied &= applied;
    }

    pub fn is_bound(&self, name: &str) -> bool {
        self.bound.iter().any(|(bound, _)| *bound == name)
    }

    /// Those that a quantifier binds, or else the free names in the order of their first use.
    pub fn variables(mut self, scope: &mut Scope<'a>, budget: &mut Budget) -> Result<Variables<'a>, Problem> {
        for (name, _) in &self.bound {
            self.uses.remove(name);
        }
        let mut free: Vec<_> = self.uses.into_iter().collect();
        free.sort_by_key(|(_, used)| used.rank);
        if let Some((_, used)) = free.get(MAX_VARIABLES) {
            return Err(too_many_variables(used.first.clone()));
        }
        let several = free.len() + self.bound.len() > 1;
        for (name, used) in &free {
            refuse_reserved(name, used, several)?;
            // Looking for a near miss reads every definition, so it is paid for, and done once for a name.
            if used.always_applied
                || several && scope.cleared.insert(name)
                || !scope.variables.contains_key(name)
            {
                budget.spend(scope.definitions.len() * (1 + name.len().pow(2) / 16), &used.first)?;
                refuse_suspect(name, used, several, scope)?;
            }
            scope.variables.entry(name).or_insert(used.first.clone());
        }
        let are_bound = !self.bound.is_empty();
        if let Some((name, used)) = free.first().filter(|_| are_bound) {
            let help =
                format!("add it to the quantifier, or give a constant its value with `let {name} = ...`");
            let message = format!("`{name}` is not among the variables of the quantifier");
            return Err(Problem::new(used.first.clone(), message).help(help));
        }
        let all = self.bound.into_iter().chain(free.into_iter().map(|(name, used)| (name, used.first)));
        let (names, places): (Vec<_>, Vec<_>) = all.unzip();
        if let Some(numeral) = self.numeral_with_b.filter(|_| names.contains(&"b")) {
            return Err(ambiguous_b(scope.text, numeral));
        }
        if several {
            names.iter().zip(&places).try_for_each(|(name, place)| refuse_keyword(name, place))?;
        }
        Ok(Variables { names, places, are_bound })
    }
}

/// In a list of variables, these words could not be told from what they usually mean.
pub fn refuse_keyword(name: &str, place: &Span) -> Result<(), Problem> {
    match name.to_ascii_lowercase().as_str() {
        "forall" | "exists" => {
            Err(Problem::new(place.clone(), format!("`{name}` can only start a goal")).help(ONE_QUANTIFIER))
        }
        "in" => Err(Problem::new(place.clone(), format!("`{name}` cannot be one of several variables"))),
        _ => Ok(()),
    }
}

/// `cos x` is not a product of two variables.
fn refuse_reserved(name: &str, used: &Use, several: bool) -> Result<(), Problem> {
    let problem = |message: String| Problem::new(used.first.clone(), message);
    if several {
        refuse_keyword(name, &used.first)?;
    }
    if is_foreign(name) && (several || used.always_applied) {
        return Err(unknown_function(name, used.first.clone()));
    }
    if needs_quantifier(name, several) && !used.always_applied {
        let is_function = Predefined::named(name) != Predefined::named("pi");
        let fault = if is_function {
            if name.eq_ignore_ascii_case("pow") {
                "takes 2 arguments, in round brackets"
            } else {
                "takes 1 argument, in round brackets"
            }
        } else {
            "is not defined here"
        };
        return Err(problem(format!("`{name}` {fault}")).help(bind_it(name)));
    }
    Ok(())
}

pub fn unknown_function(name: &str, span: Span) -> Problem {
    if is_foreign(name) {
        return Problem::new(span, format!("`{name}` is not supported")).help(&*SUPPORTED);
    }
    let help = format!("define it with `let {name}(x) = ...`, or write `{name}*(...)`; {}", *SUPPORTED);
    Problem::new(span, format!("the function `{name}` is not defined")).help(help)
}

fn bind_it(name: &str) -> String {
    format!("if `{name}` is a variable, start the goal with `forall` and its variables")
}

fn refuse_suspect(name: &str, used: &Use, several: bool, scope: &Scope) -> Result<(), Problem> {
    let problem = |message: String| Problem::new(used.first.clone(), message);
    let suspect = several || used.always_applied;
    if let Some(meant) = scope.definitions.keys().find(|defined| is_near_miss(name, defined, suspect)) {
        let problem = problem(format!("`{name}` is not defined: did you mean `{meant}`?"));
        return Err(problem.help(match (used.always_applied, several) {
            (true, _) => SUPPORTED.clone(),
            (false, true) => bind_it(name),
            (false, false) => format!("if it is the variable, start the goal with `forall {name}:`"),
        }));
    }
    if used.always_applied {
        return Err(unknown_function(name, used.first.clone()));
    }
    Ok(())
}

/// Short names are all near each other, so they count only by letter case, and `x` beside `X` only
/// in a statement that is `suspect` anyway.
fn is_near_miss(name: &str, defined: &str, suspect: bool) -> bool {
    let (length, other) = (name.chars().count(), defined.chars().count());
    let allowed = match (length.min(other), length.max(other)) {
        (1, _) if !suspect => return false,
        (1, _) | (2, 2) => 0,
        (..6, _) => 1,
        _ => 2,
    };
    length.abs_diff(other) <= allowed
        && strsim::osa_distance(&name.to_lowercase(), &defined.to_lowercase()) <= allowed
}
