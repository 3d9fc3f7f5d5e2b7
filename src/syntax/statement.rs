//! Definitions and goals.

use pest::iterators::Pair;

use super::binder::resolve;
use super::error::{Problem, Span};
use super::folding::fold;
use super::grammar::{self, Rule};
use super::names::{Variables, check_length};
use super::source::{code, statements};
use super::term::{Builder, Row, take};
use super::tree::{Budget, Definition, Range, Scope, Term};
use super::unfold::Unfolder;
use crate::goal::written::Written;
use crate::goal::{Domain, Expr, Goal, Op, Relation, Sort, Sorts};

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
    let (span, name) = (builder.span(&name), builder.new_name(&name)?);
    if builder.scope.definitions.contains_key(name) {
        return Err(Problem::new(span, format!("`{name}` is already defined")));
    }
    let parameters = take(&mut row, Rule::parameters).into_iter().flat_map(Pair::into_inner).step_by(2);
    for (position, pair) in parameters.enumerate() {
        let parameter = builder.new_name(&pair)?;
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
    let variables = free.variables(scope, budget)?.names;
    if let Some(used) = scope.variables.get(name) {
        return Err(Problem::new(used.clone(), format!("`{name}` is used before it is defined"))
            .help("a `let` name stands for its value only in the statements below it"));
    }
    let mut names = Vec::from_iter(parameters.keys().copied());
    names.sort_by_key(|name| parameters[name]);
    scope.definitions.insert(name, Definition { body, parameters: names, variables });
    Ok(())
}

fn goal<'a>(mut builder: Builder<'a, '_>, mut row: Row<'a>, span: Span) -> Result<Goal, Problem> {
    let mut name = "";
    if let Some(word) = take(&mut row, Rule::label).and_then(|label| label.into_inner().next()) {
        name = word.as_str();
        check_length(name, &builder.span(&word))?;
    }
    let start = row.peek().map_or(span.start, |first| builder.span(first).start);
    let (quantifier, mut restrictions) = builder.binders(&mut row)?;
    let formula = builder.formula(row.next().expect("a goal has a term"))?;
    restrictions.extend(builder.restrictions(&mut row)?);
    drop(row);
    let Builder { scope, budget, free, .. } = builder;
    let found = free.variables(scope, budget)?;
    let mut unfolder = Unfolder::new(scope, budget, &found, span.clone());
    let mut domains = Vec::new();
    let ranges = resolve(restrictions, &found.names)?;
    unfolder.sorts = sorts_of(&ranges);
    for (index, range) in ranges {
        domains.push((index, unfolder.domain(&range)?));
    }
    domains.retain(|(_, domain)| *domain != Domain::LINE);
    let (id, formula, sorts) = (formula, unfolder.formula(formula)?, unfolder.sorts);
    let text = &scope.text[start..span.end];
    let has_names = scope.nodes[scope.kept..].iter().any(|node| matches!(node.term, Term::Call(..)));
    let on_one_line =
        || Vec::from_iter(text.lines().flat_map(|line| code(line).split_whitespace())).join(" ");
    let written = Written {
        text: (has_names || text.contains("0x")).then(|| on_one_line().into()),
        folded: (has_names && scope.folds)
            .then(|| fold(scope, *budget, &found, id, span))
            .flatten()
            .map(Into::into),
    };
    let mut variables: Vec<_> = found.names.iter().map(ToString::to_string).collect();
    if variables.is_empty() && !domains.is_empty() {
        variables.push(DEFAULT_VARIABLE.into());
    }
    Ok(Goal {
        name: name.into(),
        variables,
        sorts,
        quantifier,
        domains,
        formula,
        powers: Default::default(),
        written,
    })
}

fn sorts_of(ranges: &[(usize, Range)]) -> Sorts {
    ranges.iter().map(|(index, range)| (*index, range.sort)).collect()
}

/// An expression with the name of its variable, and the domain after it if `rule` allows one.
pub fn expression(rule: Rule, text: &str) -> Result<(Expr, Option<String>, Domain), Problem> {
    let ((expr, mut variables, mut domains), _) = expression_in(rule, text, refuse_several)?;
    Ok((expr, variables.pop(), domains.pop().unwrap_or_default().1))
}

/// The `let` statements that may stand before an expression.
pub fn leading_definitions(text: &str) -> impl Iterator<Item = Span> {
    statements(text).take_while(|span| grammar::starts_with(Rule::definition_start, &text[span.clone()]))
}

/// An expression, its variables, and the intervals of some of them.
pub type OnIntervals = (Expr, Vec<String>, Vec<(usize, Domain)>);

pub fn expression_in(
    rule: Rule,
    text: &str,
    admit: fn(&Variables) -> Result<(), Problem>,
) -> Result<(OnIntervals, Sorts), Problem> {
    let (mut scope, mut budget) = (Scope { text, ..Scope::default() }, Budget::default());
    let mut start = 0;
    for span in leading_definitions(text) {
        start = span.end;
        read(&mut scope, &mut budget, span)?;
    }
    let mut row = grammar::parse(rule, text, start..text.len())?.peekable();
    let mut builder = Builder::new(&mut scope, &mut budget, start);
    let mut expr = builder.term(row.next().expect("the rule starts with a term"))?;
    if let (Rule::equation, Term::Compare(left, links)) = (rule, &builder.scope.nodes[expr].term)
        && let [(Relation::Eq, right)] = links[..]
    {
        expr = builder.add(Term::Chain(*left, vec![(Op::Sub, right)]), builder.place(expr))?;
    }
    builder.as_expression(expr)?;
    let restrictions = builder.restrictions(&mut row)?;
    let found = builder.free.variables(&mut scope, &mut budget)?;
    admit(&found)?;
    let ranges = resolve(restrictions, &found.names)?;
    let mut unfolder = Unfolder::new(&scope, &mut budget, &found, start..text.len());
    unfolder.sorts = sorts_of(&ranges);
    let expr = unfolder.expression(expr)?;
    let intervals = ranges.iter().filter(|(_, range)| range.sort == Sort::Real);
    let domains = intervals
        .map(|(index, range)| Ok((*index, unfolder.domain(range)?)))
        .collect::<Result<_, Problem>>()?;
    Ok(((expr, found.names.iter().map(ToString::to_string).collect(), domains), unfolder.sorts))
}

fn refuse_several(found: &Variables) -> Result<(), Problem> {
    let [first, second, ..] = found.names[..] else { return Ok(()) };
    let message = format!("`{second}` is a second variable, after `{first}`");
    Err(Problem::new(found.places[1].clone(), message)
        .help("this command takes one variable; `posicert prove` takes goals in several"))
}

pub fn domain(text: &str) -> Result<Domain, Problem> {
    let (mut scope, mut budget) = (Scope { text, ..Scope::default() }, Budget::default());
    let mut row = grammar::parse(Rule::lone_domain, text, 0..text.len())?;
    let mut builder = Builder::new(&mut scope, &mut budget, 0);
    let range = builder.range(row.next().expect("the rule starts with a domain"))?;
    if range.sort != Sort::Real {
        return Err(Problem::new(range.span, "expected an interval of reals"));
    }
    let found = builder.free.variables(&mut scope, &mut budget)?;
    Unfolder::new(&scope, &mut budget, &found, 0..text.len()).domain(&range)
}
