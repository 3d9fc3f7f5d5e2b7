//! Statements pasted from Coq and Lean, read by that prover's rules.
//!
//! `file` finds the statements, `lexer` cuts one into tokens, and `parser`, `operand` and `binders` build the
//! same terms as the goal language has. Where the prover would compute in another type, they refuse.

mod binders;
mod file;
mod foreign;
mod lexer;
mod operand;
mod parser;

pub use file::{Item, Items};
pub use foreign::{name_the_system, term_dialect};

use self::lexer::Kind;
use self::parser::Parser;
use super::error::{Problem, Span};
use super::measure;
use super::names::{Variables, check_length};
use super::tree::{Budget, Scope};
use super::unfold::Unfolder;
use super::{estimate, grammar};
use crate::goal::{Bound, Domain, Expr, Formula, Goal, Quantifier, Relation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Coq,
    Lean,
}

/// Reads the theorem whose keyword starts at `start`. Gives the goal, and where its proof starts.
pub fn declaration(
    scope: &mut Scope,
    budget: &mut Budget,
    dialect: Dialect,
    start: usize,
) -> Result<(Goal, usize), Problem> {
    let mut parser = Parser::new(scope, budget, dialect, start..usize::MAX);
    let keyword = parser.advance();
    let name =
        if ["Goal", "example"].contains(&keyword.text) { String::new() } else { parser.theorem_name()? };
    let statement = parser.signature(keyword.text != "Goal")?;
    let end = parser.token.span.start;
    let stop = if dialect == Dialect::Coq { "." } else { ":=" };
    if parser.token.text != stop && parser.token.kind != Kind::End && !parser.starts_line() {
        return Err(parser.expected(&format!("an operator or `{stop}`")));
    }
    Ok((parser.goal(name, statement, start..end)?, end))
}

/// Reads a bare proposition, which may have a `name:` before it.
pub fn term(scope: &mut Scope, budget: &mut Budget, dialect: Dialect, span: Span) -> Result<Goal, Problem> {
    let mut parser = Parser::new(scope, budget, dialect, span.clone());
    let mut name = String::new();
    if parser.token.kind == Kind::Word && parser.peek().text == ":" {
        name = parser.theorem_name()?;
        parser.advance();
    }
    let statement = parser.proposition(0)?;
    parser.take(".");
    if parser.token.kind != Kind::End {
        return Err(parser.expected("an operator or the end of the statement"));
    }
    parser.goal(name, statement, span)
}

impl Parser<'_, '_> {
    /// A goal's name is one word, so `Foo.bar` becomes `Foo_bar`.
    fn theorem_name(&mut self) -> Result<String, Problem> {
        let token = self.advance();
        let name = token.text.trim_matches(['«', '»']).replace('.', "_");
        check_length(&name, &token.span)?;
        if !grammar::matches(grammar::Rule::word, &name) {
            return Err(Problem::new(token.span, "a goal's name is one word of letters, digits and `_`"));
        }
        Ok(name)
    }

    fn goal(mut self, name: String, statement: parser::Value, span: Span) -> Result<Goal, Problem> {
        let variables: Variables = self.finish_variables()?;
        let formula =
            Unfolder::new(self.scope, self.budget, &variables, span.clone()).formula(statement.id)?;
        self.scope.nodes.truncate(self.scope.kept);
        let mut goal = Goal {
            name,
            variables: variables.names.iter().map(ToString::to_string).collect(),
            quantifier: statement.quantifier.unwrap_or(Quantifier::Forall),
            domains: Vec::new(),
            formula,
        };
        while let Some((index, domain, rest)) = leading_interval(&goal) {
            if is_reversed(&domain, self.budget, &span)? {
                break;
            }
            goal.domains.push((index, domain));
            goal.formula = rest;
        }
        Ok(goal)
    }
}

/// The first hypothesis, if it is an interval as theorems state one, for a variable that has none yet.
fn leading_interval(goal: &Goal) -> Option<(usize, Domain, Formula)> {
    let (first, rest) = match (&goal.formula, goal.quantifier) {
        (Formula::Implies(first, rest), Quantifier::Forall) => (&**first, std::slice::from_ref(&**rest)),
        (Formula::And(parts), Quantifier::Exists) => parts.split_first()?,
        _ => return None,
    };
    let (index, domain) = match first {
        Formula::And(parts) if parts.len() == 2 => match (half_line(&parts[0])?, half_line(&parts[1])?) {
            ((i, Domain { lower, upper: None }), (j, Domain { lower: None, upper })) if i == j => {
                (i, Domain { lower, upper })
            }
            _ => return None,
        },
        single => half_line(single)?,
    };
    let rest = || if let [only] = rest { only.clone() } else { Formula::And(rest.to_vec()) };
    goal.domains.iter().all(|(known, _)| *known != index).then(|| (index, domain, rest()))
}

fn half_line(formula: &Formula) -> Option<(usize, Domain)> {
    let Formula::Compare(left, relation @ (Relation::Lt | Relation::Le), right) = formula else {
        return None;
    };
    let bound = |value: &Expr| {
        (!value.has_variable()).then(|| Bound { value: value.clone(), strict: *relation == Relation::Lt })
    };
    match (left, right) {
        (end, Expr::Var(index)) => Some((*index, Domain { lower: Some(bound(end)?), upper: None })),
        (Expr::Var(index), end) => Some((*index, Domain { lower: None, upper: Some(bound(end)?) })),
        _ => None,
    }
}

fn is_reversed(domain: &Domain, budget: &mut Budget, span: &Span) -> Result<bool, Problem> {
    let (Some(lo), Some(hi)) = (&domain.lower, &domain.upper) else { return Ok(false) };
    Ok(match measure::constant(&lo.value, budget, span)?.zip(measure::constant(&hi.value, budget, span)?) {
        Some((lo, hi)) => lo > hi,
        None => estimate::is_greater(&lo.value, &hi.value),
    })
}
