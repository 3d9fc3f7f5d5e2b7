//! Definitions and goals.

use pest::iterators::Pair;

use super::error::{Problem, Span};
use super::grammar::{self, Rule};
use super::names::{builtin, check_length};
use super::number::decimal_comma;
use super::term::{Builder, Row, relation, take};
use super::tree::{Budget, Definition, End, Range, Scope};
use super::unfold::Unfolder;
use crate::goal::{Domain, Expr, Goal, Quantifier, Relation};

/// The variable of a goal that has a domain but names no variable.
const DEFAULT_VARIABLE: &str = "x";

/// Reads the statement at `span`. A definition goes into the scope. A goal without a name gets an empty one.
pub fn read(scope: &mut Scope, budget: &mut Budget, span: Span) -> Result<Option<Goal>, Problem> {
    let mut row = grammar::parse(Rule::statement, scope.text, span.clone())?.peekable();
    let builder = Builder::new(scope, budget, span.start);
    if let Some(pair) = take(&mut row, Rule::definition) {
        return definition(builder, pair.into_inner().peekable()).map(|()| None);
    }
    let goal = goal(builder, row, span)?;
    scope.nodes.truncate(scope.kept);
    Ok(Some(goal))
}

fn definition<'a>(mut builder: Builder<'a, '_>, mut row: Row<'a>) -> Result<(), Problem> {
    let name = row.nth(1).expect("a name follows `let`");
    let (span, name) = (builder.span(&name), new_name(&builder, &name)?);
    if builder.scope.definitions.contains_key(name) {
        return Err(Problem::new(span, format!("`{name}` is already defined")));
    }
    let parameters = take(&mut row, Rule::parameters).into_iter().flat_map(Pair::into_inner).step_by(2);
    for (position, pair) in parameters.enumerate() {
        let parameter = new_name(&builder, &pair)?;
        if builder.parameters.insert(parameter, position).is_some() {
            return Err(Problem::new(
                builder.span(&pair),
                format!("the parameter `{parameter}` is repeated"),
            ));
        }
    }
    let body = builder.expression(row.nth(1).expect("a term follows `=`"))?;
    let Builder { scope, budget, free, parameters, .. } = builder;
    scope.kept = scope.nodes.len();
    let variable = free.variable(None, scope, budget)?;
    if let Some(used) = scope.variables.get(name) {
        return Err(Problem::new(used.clone(), format!("`{name}` is used before it is defined"))
            .help("a `let` name stands for its value only in the statements below it"));
    }
    scope.definitions.insert(name, Definition { body, parameters: parameters.len(), variable });
    Ok(())
}

/// A name that a definition, a parameter or a quantifier introduces.
fn new_name<'a>(builder: &Builder, pair: &Pair<'a, Rule>) -> Result<&'a str, Problem> {
    let (name, span) = (pair.as_str(), builder.span(pair));
    check_length(name, &span)?;
    match builtin(name) {
        Some(_) => Err(Problem::new(span, format!("`{name}` is a built-in function: choose another name"))),
        None => Ok(name),
    }
}

struct Binder<'a> {
    quantifier: Quantifier,
    variable: Option<&'a str>,
    range: Option<Range>,
}

fn goal<'a>(mut builder: Builder<'a, '_>, mut row: Row<'a>, span: Span) -> Result<Goal, Problem> {
    let mut name = "";
    if let Some(word) = take(&mut row, Rule::label).and_then(|label| label.into_inner().next()) {
        name = word.as_str();
        check_length(name, &builder.span(&word))?;
    }
    let Binder { quantifier, variable, mut range } = match take(&mut row, Rule::binder) {
        Some(pair) => binder(&mut builder, pair)?,
        None => Binder { quantifier: Quantifier::Forall, variable: None, range: None },
    };
    let formula = builder.formula(row.next().expect("a goal has a term"))?;
    if let Some(second) = trailing_range(&mut builder, &mut row)? {
        if range.is_some() {
            return Err(Problem::new(second.span, "this goal already has a domain"));
        }
        range = Some(second);
    }
    drop(row);
    let Builder { scope, budget, free, .. } = builder;
    let variable = free.variable(variable, scope, budget)?;
    let mut unfolder = Unfolder::new(scope, budget, span);
    let domain = unfolder.domain(&range.unwrap_or_default())?;
    let formula = unfolder.formula(formula)?;
    let variable = variable.or((domain != Domain::default()).then_some(DEFAULT_VARIABLE));
    Ok(Goal::univariate(name, variable, quantifier, domain, formula))
}

fn binder<'a>(builder: &mut Builder<'a, '_>, pair: Pair<'a, Rule>) -> Result<Binder<'a>, Problem> {
    let mut binder = Binder { quantifier: Quantifier::Forall, variable: None, range: None };
    let mut in_domain = false;
    for part in pair.into_inner() {
        match part.as_rule() {
            Rule::exists => binder.quantifier = Quantifier::Exists,
            Rule::name => {
                let name = new_name(builder, &part)?;
                if builder.scope.definitions.contains_key(name) {
                    let message = format!("`{name}` is a `let` name, so it cannot be the variable");
                    return Err(Problem::new(builder.span(&part), message));
                }
                binder.variable = Some(name);
            }
            Rule::on | Rule::member => in_domain = true,
            Rule::reals | Rule::interval if in_domain => binder.range = Some(builder.range(part)?),
            Rule::half_line => binder.range = Some(half_line(builder, part)?),
            _ => {}
        }
    }
    Ok(binder)
}

/// The `> 0` of `forall x > 0, ...`.
fn half_line<'a>(builder: &mut Builder<'a, '_>, pair: Pair<'a, Rule>) -> Result<Range, Problem> {
    let span = builder.span(&pair);
    let mut parts = pair.into_inner();
    let relation = parts.next().and_then(|pair| relation(pair.as_rule()));
    let value = builder.expression(parts.next().expect("an end follows the relation"))?;
    // In `forall x > 0,5*x > 0` the end may have been meant as 0.5.
    if let Some(problem) = decimal_comma(builder.scope.text, span.end..span.end + 1) {
        return Err(problem);
    }
    let end = Some(End { value, strict: matches!(relation, Some(Relation::Lt | Relation::Gt)) });
    Ok(match relation {
        Some(Relation::Gt | Relation::Ge) => Range { lower: end, upper: None, span },
        _ => Range { lower: None, upper: end, span },
    })
}

fn trailing_range<'a>(builder: &mut Builder<'a, '_>, row: &mut Row<'a>) -> Result<Option<Range>, Problem> {
    take(row, Rule::on).and_then(|_| row.next()).map(|domain| builder.range(domain)).transpose()
}

/// An expression with the name of its variable, and the domain after it if `rule` allows one.
pub fn expression(rule: Rule, text: &str) -> Result<(Expr, Option<String>, Domain), Problem> {
    let (mut scope, mut budget) = (Scope { text, ..Scope::default() }, Budget::default());
    let mut row = grammar::parse(rule, text, 0..text.len())?.peekable();
    let mut builder = Builder::new(&mut scope, &mut budget, 0);
    let expr = builder.expression(row.next().expect("the rule starts with a term"))?;
    let range = trailing_range(&mut builder, &mut row)?.unwrap_or_default();
    let variable = builder.free.variable(None, &mut scope, &mut budget)?.map(str::to_owned);
    let mut unfolder = Unfolder::new(&scope, &mut budget, 0..text.len());
    Ok((unfolder.expression(expr)?, variable, unfolder.domain(&range)?))
}

pub fn domain(text: &str) -> Result<Domain, Problem> {
    let (mut scope, mut budget) = (Scope { text, ..Scope::default() }, Budget::default());
    let mut row = grammar::parse(Rule::lone_domain, text, 0..text.len())?;
    let mut builder = Builder::new(&mut scope, &mut budget, 0);
    let range = builder.range(row.next().expect("the rule starts with a domain"))?;
    builder.free.variable(None, &mut scope, &mut budget)?;
    Unfolder::new(&scope, &mut budget, 0..text.len()).domain(&range)
}
