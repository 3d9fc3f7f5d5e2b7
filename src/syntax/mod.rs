//! Reads goal files. `docs/language.md` describes the language.
//!
//! `source` decodes a file and cuts it into statements, `grammar` parses each, `term` and `atom`
//! build what was written, `binder` and `names` find the variables, and `unfold` makes the goal, which `measure`
//! holds to the limits. `pasted` builds the same terms from statements of Coq and Lean, and `smt` reads SMT-LIB.

mod ahead;
mod atom;
mod binder;
mod coefficients;
mod error;
mod estimate;
mod folding;
mod grammar;
mod measure;
mod names;
mod number;
mod pasted;
pub(crate) mod smt;
mod source;
mod statement;
mod term;
#[cfg(test)]
mod tests;
mod tree;
mod unfold;
mod warnings;

use std::collections::HashMap;

pub use coefficients::polynomial_of_list;
pub use error::ParseError;
pub(crate) use error::{printable, quote};

pub use source::decode;

use self::ahead::Ahead;
use self::error::{Problem, Span};
use self::grammar::Rule;
use self::pasted::{Item, Items, Role, Setting};
use self::tree::{Budget, Scope};
use crate::goal::limits::{MAX_GOAL_FILE_BYTES, MAX_REFUSED_THEOREMS, MAX_STATEMENTS, MAX_WRITTEN_SYMBOLS};
use crate::goal::{Domain, Expr, Goal, Sorts};

/// The source's name in an error about text that came from no file.
const UNNAMED: &str = "<input>";

/// Reads the goals of a text in the language of goal files.
///
/// ```
/// let goals = posicert::parse("let p(t) = t² + 1\npositive: p(2x) > 0.5 on [0, 1]")?;
/// assert_eq!(goals[0].to_string(), "positive: (2*x)^2 + 1 > 1/2 on [0, 1]");
/// # Ok::<(), posicert::ParseError>(())
/// ```
pub fn parse(text: &str) -> Result<Vec<Goal>, ParseError> {
    let goals = Reader::new().read(UNNAMED, text.as_bytes())?;
    Ok(goals.into_iter().map(|located| located.goal).collect())
}

/// A goal, and the line of its source where it starts.
#[derive(Clone, Debug)]
pub struct Located {
    pub goal: Goal,
    pub line: usize,
    /// About text that may not mean what its author thinks, here or in a `let` above it.
    pub warnings: Vec<String>,
}

/// Reads the sources of one run. Goals are numbered and their names kept distinct across all of
/// them; a `let` name ends with its source.
#[derive(Default)]
pub struct Reader {
    /// For each goal so far, its source's name and its line.
    places: HashMap<String, String>,
    /// Whether goals keep their `let` names, so that theorems are stated with definitions.
    pub folds: bool,
}

impl Reader {
    pub fn new() -> Reader {
        Reader::default()
    }

    pub fn read(&mut self, source_name: &str, bytes: &[u8]) -> Result<Vec<Located>, ParseError> {
        let (goals, errors) = self.read_each(source_name, bytes);
        errors.into_iter().next().map_or(Ok(goals), Err)
    }

    /// The goals that can be read, and the errors. It goes on after a pasted theorem that is refused.
    pub(crate) fn read_each(&mut self, source_name: &str, bytes: &[u8]) -> (Vec<Located>, Vec<ParseError>) {
        if let Err(problem) = check_size(bytes) {
            return (Vec::new(), vec![problem.locate(source_name, "")]);
        }
        let (text, mut problems) = (source::decode(bytes), Vec::new());
        if source_name.ends_with(".smt2") {
            return self
                .checks(source_name, &text)
                .map_or_else(|error| (Vec::new(), vec![error]), |goals| (goals, Vec::new()));
        }
        let goals = self.goals(source_name, &text, &mut problems).unwrap_or_else(|problem| {
            problems.push(problem);
            Vec::new()
        });
        // Each theorem below a command that is not read has the same problem.
        problems.dedup_by(|a, b| (&a.span, &a.message) == (&b.span, &b.message));
        (goals, problems.into_iter().map(|problem| problem.locate(source_name, &text)).collect())
    }

    /// The goal of each `check-sat`.
    fn checks(&mut self, source_name: &str, text: &str) -> Result<Vec<Located>, ParseError> {
        let (mut script, mut input, mut goals) = (smt::Script::new(source_name), text.as_bytes(), Vec::new());
        let (mut line, mut counted, mut budget) = (1, 0, Budget::default());
        loop {
            let goal = match script.next(&mut input)? {
                smt::Command::CheckSat(check) => check.goal,
                smt::Command::Exit => return Ok(goals),
                _ => continue,
            };
            let (read, start) = script.start();
            (line, counted) = (line + read[counted..start].matches('\n').count(), start);
            let kept = budget.spend(goal.expressions().flat_map(Expr::parts).count(), &(start..start));
            kept.and_then(|()| self.place(&goal.name, format!("{source_name}:{line}"), start..start))
                .map_err(|problem| problem.locate(source_name, read))?;
            goals.push(Located { goal, line, warnings: Vec::new() });
        }
    }

    /// Notes where a goal stands, unless another has its name.
    fn place(&mut self, name: &str, place: String, label: Span) -> Result<(), Problem> {
        let repeated = |first| {
            Problem::new(label, format!("the name `{name}` is repeated: it is first used at {first}"))
        };
        self.places.insert(name.into(), place).map(repeated).map_or(Ok(()), Err)
    }

    fn goals(
        &mut self,
        source_name: &str,
        text: &str,
        refused: &mut Vec<Problem>,
    ) -> Result<Vec<Located>, Problem> {
        let (mut scope, mut budget) =
            (Scope { text, folds: self.folds, ..Scope::default() }, Budget::default());
        check_counts(text)?;
        let (mut goals, mut items, mut setting) = (Vec::new(), Items::new(text), Setting::default());
        let (mut line, mut counted) = (1, 0);
        let mut ahead = Ahead::default();
        while let (upcoming, Some(item)) = (items.upcoming(), items.next()?) {
            let (start, read) = match item {
                Item::Native(span) => (
                    span.start,
                    match ahead.next(upcoming, &mut scope, &mut budget) {
                        Some(goal) => Some(goal),
                        None => native(&mut scope, &mut budget, span.clone())
                            .map_err(|problem| pasted::name_the_system(problem, &text[span]))?,
                    },
                ),
                Item::Command(command) => {
                    let read = (command.role == Role::Theorem)
                        .then(|| setting.theorem(&mut scope, &mut budget, &command));
                    setting.apply(text, &command);
                    scope.warnings.append(&mut setting.warnings);
                    let start = command.keyword.span.start;
                    let written = || pasted::uncommented(&text[start..command.rest.end], command.dialect);
                    match read.transpose() {
                        Ok(goal) => (start, goal),
                        Err(problem) if budget.is_spent() || refused.len() == MAX_REFUSED_THEOREMS => {
                            return Err(problem);
                        }
                        Err(problem) => {
                            refused.push(pasted::name_the_system(problem, &written()));
                            continue;
                        }
                    }
                }
            };
            let Some(mut goal) = read else { continue };
            line += text[counted..start].matches('\n').count();
            counted = start;
            let label =
                start..start + if text[start..].starts_with(&goal.name) { goal.name.len() } else { 0 };
            if goal.name.is_empty() {
                goal.name = format!("goal_{}", self.places.len() + 1);
            }
            self.place(&goal.name, format!("{source_name}:{line}"), label)?;
            let mut warnings = std::mem::take(&mut scope.warnings);
            warnings.extend(warnings::about_names(&goal));
            goals.push(Located { goal, line, warnings });
        }
        Ok(goals)
    }
}

/// A statement of the goal language or, failing that, a bare proposition of a prover.
fn native(scope: &mut Scope, budget: &mut Budget, span: Span) -> Result<Option<Goal>, Problem> {
    let written = &scope.text[span.clone()];
    let (read, typed) = (statement::read(scope, budget, span.clone()), pasted::binder_dialect(written));
    match (read, typed) {
        (Ok(Some(goal)), Some(dialect)) => {
            pasted::refuse_two_readings(scope, budget, dialect, span).map(|()| Some(goal))
        }
        (Ok(goal), _) => Ok(goal),
        (Err(problem), _) => match (pasted::term_dialect(written), typed) {
            (Some(dialect), _) => pasted::term(scope, budget, dialect, span).map(Some),
            (None, Some(dialect)) => {
                pasted::term(scope, budget, dialect, span).map(Some).map_err(|_| problem)
            }
            (None, None) => Err(problem),
        },
    }
}

/// Reads the goals that one certificate file holds, which share the limits of a file.
#[derive(Default)]
pub struct SavedGoals(Budget);

impl SavedGoals {
    /// Reads one named goal, on one line.
    pub fn read(&mut self, text: &str) -> Result<Goal, ParseError> {
        let span = 0..text.len();
        let refusal =
            || Problem::new(span.clone(), "expected one named goal, on one line and with no comment");
        let result = if text.contains(['\n', '#']) {
            Err(refusal())
        } else {
            statement::read(&mut Scope { text, ..Scope::default() }, &mut self.0, span.clone())
                .and_then(|goal| goal.filter(|goal| !goal.name.is_empty()).ok_or_else(refusal))
        };
        result.map_err(|problem| problem.locate("goal", text))
    }
}

/// Reads an expression, and gives the name of its variable if it has one.
pub fn parse_expr(text: &str) -> Result<(Expr, Option<String>), ParseError> {
    let (expr, variable, _) = fragment(text, |text| statement::expression(Rule::lone_expression, text))?;
    Ok((expr, variable))
}

/// The same, with the `let` names that stand at the start of another text.
pub fn parse_expr_beside(text: &str, other: &str) -> Result<(Expr, Option<String>), ParseError> {
    let other = source::normalize(other);
    match statement::leading_definitions(&other).last() {
        Some(last) => parse_expr(&format!("{}\n{}", &other[..last.end], text.trim_start())),
        None => parse_expr(text),
    }
}

/// Reads a polynomial whose roots are wanted. An equation stands for the difference of its sides.
pub fn parse_equation(text: &str) -> Result<(Expr, Option<String>), ParseError> {
    let read = |text: &str| {
        coefficients::refuse_list(text)?;
        statement::expression(Rule::equation, text)
    };
    fragment(text, read).map(|(expr, variable, _)| (expr, variable))
}

/// The statements of a text that are no definitions, each after the definitions above it, with its name if it has one.
pub fn expressions(text: &str) -> Vec<(Option<String>, String)> {
    let (text, mut definitions) = (source::normalize(text), String::new());
    let each = source::statements(&text).map(|span| &text[span]).filter_map(|statement| {
        if grammar::starts_with(Rule::definition_start, statement) {
            definitions += &format!("{statement}\n");
            return None;
        }
        let named = statement.split_once(':').filter(|(name, _)| grammar::matches(Rule::word, name.trim()));
        Some((
            named.map(|(name, _)| name.trim().into()),
            format!("{definitions}{}", named.map_or(statement, |(_, rest)| rest.trim_start())),
        ))
    });
    each.collect()
}

/// Reads `EXPR on DOMAIN` or `EXPR on x in [a, b], y in [c, d]`, or `EXPR` alone for the whole line.
pub fn parse_expr_on(text: &str) -> Result<(statement::OnIntervals, Sorts), ParseError> {
    fragment(text, |text| statement::expression_in(Rule::expression_on, text, |_| Ok(())))
}

pub fn parse_domain(text: &str) -> Result<Domain, ParseError> {
    fragment(text, statement::domain)
}

/// Holds a comparison that came from no text to the limits of a goal file.
pub fn admit(left: &Expr, right: &Expr) -> Result<(), String> {
    measure::comparison(left, right, &mut Budget::default(), &(0..0)).map_err(|problem| problem.message)
}

fn fragment<T>(text: &str, read: impl FnOnce(&str) -> Result<T, Problem>) -> Result<T, ParseError> {
    check_size(text.as_bytes()).map_err(|problem| problem.locate(UNNAMED, ""))?;
    let text = source::normalize(text);
    read(text.trim_end()).map_err(|problem| pasted::name_the_system(problem, &text).locate(UNNAMED, &text))
}

/// Counts before anything is parsed, so that the refusal is immediate.
fn check_counts(text: &str) -> Result<(), Problem> {
    let past = |limit| Err(Problem::past_limit(0..0, "the size of the file", limit));
    if source::statements(text).nth(MAX_STATEMENTS).is_some() {
        return past(format!("{MAX_STATEMENTS} statements"));
    }
    if text.len() > MAX_WRITTEN_SYMBOLS && grammar::symbols(text) > MAX_WRITTEN_SYMBOLS {
        return past(format!("{MAX_WRITTEN_SYMBOLS} symbols"));
    }
    Ok(())
}

fn check_size(bytes: &[u8]) -> Result<(), Problem> {
    if bytes.len() > MAX_GOAL_FILE_BYTES {
        let limit = format!("{} MiB", MAX_GOAL_FILE_BYTES >> 20);
        return Err(Problem::past_limit(0..0, "the size of the file", limit));
    }
    Ok(())
}
