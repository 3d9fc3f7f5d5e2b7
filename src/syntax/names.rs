//! Finds the one variable of a statement, and refuses names that are likely to mean something else.

use std::collections::BTreeMap;

use super::error::{Problem, Span};
use super::grammar::{ONE_QUANTIFIER, SUPPORTED};
use super::number::ambiguous_b;
use super::tree::{Budget, Scope};
use crate::goal::limits::MAX_NAME_LENGTH;
use crate::goal::needs_quantifier;

/// Functions and constants of other systems. They are blamed first when a goal has two free names.
const FOREIGN: &[&str] = &[
    "acos", "arccos", "arcsin", "arctan", "asin", "atan", "cbrt", "ceil", "cos", "cosh", "cot", "e", "erf",
    "exp", "expm1", "floor", "ln", "log", "log10", "log1p", "log2", "mod", "pow", "round", "sgn", "sign",
    "sin", "sinh", "sqrt", "tan", "tanh",
];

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

/// The names of a statement that are neither defined nor parameters.
#[derive(Default)]
pub struct FreeNames<'a> {
    uses: BTreeMap<&'a str, Use>,
    /// The first numeral such as `3b-5`, which is ambiguous if the variable is `b`.
    pub numeral_with_b: Option<Span>,
}

struct Use {
    first: Span,
    /// A bracket follows the name every time, as it would a function.
    always_applied: bool,
}

impl<'a> FreeNames<'a> {
    pub fn record(&mut self, name: &'a str, span: Span, applied: bool) {
        self.uses.entry(name).or_insert(Use { first: span, always_applied: true }).always_applied &= applied;
    }

    /// The statement's variable: the one that is `bound` by a quantifier, or else its only free name.
    pub fn variable(
        self,
        bound: Option<&'a str>,
        scope: &mut Scope<'a>,
        budget: &mut Budget,
    ) -> Result<Option<&'a str>, Problem> {
        let mut free: Vec<_> = self.uses.into_iter().filter(|(name, _)| Some(*name) != bound).collect();
        free.sort_by_key(|(_, used)| used.first.start);
        let too_many = free.len() + usize::from(bound.is_some()) > 1;
        // Looking for a near miss reads every definition, so it is paid for, and done once for a name.
        for (name, used) in free.iter().take(8) {
            if too_many || used.always_applied || !scope.variables.contains_key(name) {
                budget.spend(scope.definitions.len() * (1 + name.len().pow(2) / 16), &used.first)?;
                refuse_suspect(name, used, too_many, scope)?;
            }
        }
        let mut names = free.iter();
        let Some(variable) = bound.or_else(|| names.next().map(|(name, _)| *name)) else {
            return Ok(None);
        };
        if let Some((second, used)) = names.next() {
            let message = format!("`{second}` is a second variable, after `{variable}`");
            let help =
                format!("one variable is supported; give a constant its value with `let {second} = ...`");
            return Err(Problem::new(used.first.clone(), message).help(help));
        }
        if let Some(numeral) = self.numeral_with_b.filter(|_| variable == "b") {
            return Err(ambiguous_b(scope.text, numeral));
        }
        if let Some((name, used)) = free.pop() {
            scope.variables.entry(name).or_insert(used.first);
        }
        Ok(Some(variable))
    }
}

fn refuse_suspect(name: &str, used: &Use, too_many: bool, scope: &Scope) -> Result<(), Problem> {
    let problem = |message: String| Problem::new(used.first.clone(), message);
    let lower = name.to_lowercase();
    let suspect = too_many || used.always_applied;
    let foreign = needs_quantifier(name) || suspect && FOREIGN.contains(&lower.as_str());
    if foreign {
        return Err(problem(format!("`{name}` is not supported")).help(SUPPORTED));
    }
    if too_many && (lower == "forall" || lower == "exists") {
        return Err(problem(format!("`{name}` can only start a goal")).help(ONE_QUANTIFIER));
    }
    if let Some(meant) = scope.definitions.keys().find(|defined| is_near_miss(name, defined, suspect)) {
        let problem = problem(format!("`{name}` is not defined: did you mean `{meant}`?"));
        return Err(problem.help(if suspect {
            SUPPORTED.to_owned()
        } else {
            format!("if it is the variable, start the goal with `forall {name}:`")
        }));
    }
    if used.always_applied {
        let help = format!("define it with `let {name}(x) = ...`, or write `{name}*(...)`; {SUPPORTED}");
        return Err(problem(format!("the function `{name}` is not defined")).help(help));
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
