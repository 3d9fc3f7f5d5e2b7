//! What a tactic sends: a claim in prefix words, and how the user writes its variables.

use rug::Integer;

use super::finding::{Finding, in_users_terms};
use super::question::Question;
use crate::certificate::json::prefix::{self, Words};
use crate::goal::limits::{MAX_GOAL_FILE_BYTES, MAX_GOAL_SYMBOLS, MAX_VARIABLES};
use crate::goal::{Condition, Expr, Formula, Goal, Powers, Quantifier, Relation};
use crate::syntax::quote;
use crate::work::{recurse, with_budget};

/// The first word of a request. The version of the provers' libraries follows it.
const GREETING: &str = "posicert-tactic";
const VERSIONS: [&str; 2] = ["1", "2"];

/// The work of writing out a claim's `iff`s, which doubles with their depth.
const CONDITION_BUDGET: u64 = 1 << 28;

pub struct Request {
    /// It has no domains. Its variables are named as the user writes them, which may be any text.
    pub(super) goal: Goal,
    /// What it says of every point, or of some point.
    pub(super) condition: Condition,
}

/// All that a tactic sends.
pub enum Inquiry {
    Claim(Request),
    /// With the user's text for its unknowns and for the hypotheses that were not read, if that was sent.
    Question(Question, Vec<String>),
    /// The same, after a failure.
    Finding(Question, Vec<String>, Finding),
}

impl Inquiry {
    /// Reads the line with the version, the line with the claim or the question, and the lines after it.
    pub fn read(bytes: &[u8]) -> Result<Inquiry, String> {
        if bytes.len() > MAX_GOAL_FILE_BYTES {
            return Err(format!("the request is past the limit of {} MiB", MAX_GOAL_FILE_BYTES >> 20));
        }
        let text = String::from_utf8_lossy(bytes);
        let mut lines = text.lines();
        match lines.next().and_then(|line| line.trim().split_once(' ')) {
            Some((GREETING, version)) if VERSIONS.contains(&version) => Inquiry::of_lines(lines),
            Some((GREETING, version)) => Err(format!(
                "the tactic's library has version {}, but posicert {} serves the versions {}: \
                 write the library again with `posicert lib`, and build it",
                quote(version),
                env!("CARGO_PKG_VERSION"),
                VERSIONS.join(" and "),
            )),
            _ => Err(format!("expected a tactic's request, which starts with `{GREETING}` and a version")),
        }
    }

    pub fn of_lines<'a>(lines: impl Iterator<Item = &'a str>) -> Result<Inquiry, String> {
        let mut lines = lines.peekable();
        let first = lines.next().unwrap_or_default();
        if !Question::starts(first) {
            return Request::of_claim(first, lines).map(Inquiry::Claim);
        }
        let (question, finding) =
            (Question::read(first)?, lines.peek().and_then(|line| Finding::of_line(line)));
        let labels = lines.skip(usize::from(finding.is_some())).map(String::from).collect();
        Ok(match finding {
            Some(finding) => Inquiry::Finding(question, labels, finding),
            None => Inquiry::Question(question, labels),
        })
    }

    /// The claim or the conclusion, in the goal language.
    pub fn statement(&self) -> String {
        match self {
            Inquiry::Claim(request) => request.goal.statement().to_string(),
            Inquiry::Question(question, labels) | Inquiry::Finding(question, labels, _) => {
                in_users_terms(&question.conclusion.display(&question.names()).to_string(), labels)
            }
        }
    }
}

impl Request {
    /// A variable without a name is called `x0`, `x1` and so on.
    pub fn of_claim<'a>(claim: &str, names: impl Iterator<Item = &'a str>) -> Result<Request, String> {
        let (quantifier, count, formula) =
            read_claim(claim).map_err(|fault| format!("cannot read the tactic's claim: {fault}"))?;
        let condition = with_budget(CONDITION_BUDGET, || Condition::from(&formula))
            .ok_or("the claim is too large with its equivalences written out")?;
        if condition.terms().any(|term| term.variables() > count) {
            return Err(format!("the tactic's claim uses more variables than the {count} that it binds"));
        }
        let mut names = names.map(quote);
        let name = |index| names.next().filter(|name| !name.is_empty()).unwrap_or(format!("x{index}"));
        let variables = (0..count).map(name).collect();
        let goal = Goal {
            sorts: Default::default(),
            written: Default::default(),
            name: "goal".into(),
            variables,
            quantifier,
            domains: Vec::new(),
            formula,
            powers: Powers::OfPositiveBases,
        };
        Ok(Request { goal, condition })
    }
}

/// The words with one space between them, and with their numbers in decimal.
pub fn plain_words(line: &str) -> Result<String, String> {
    if line.split_whitespace().nth(MAX_GOAL_SYMBOLS).is_some() {
        return Err(format!("it is past the limit of {MAX_GOAL_SYMBOLS} symbols"));
    }
    Ok(line.split_whitespace().map(in_decimal).collect::<Vec<_>>().join(" "))
}

fn read_claim(claim: &str) -> Result<(Quantifier, usize, Formula), String> {
    let plain = plain_words(claim)?;
    let mut words = plain.split(' ');
    let quantifier = match words.next() {
        Some("forall") => Quantifier::Forall,
        Some("exists") => Quantifier::Exists,
        _ => return Err("expected `forall` or `exists`".into()),
    };
    let count = words.next().and_then(|word| word.parse().ok()).ok_or("expected a number of variables")?;
    if count > MAX_VARIABLES {
        return Err(format!("it is past the limit of {MAX_VARIABLES} variables"));
    }
    let formula = formula(&mut words)?;
    match words.next() {
        Some(word) => Err(format!("`{}` follows a complete formula", quote(word))),
        None => Ok((quantifier, count, formula)),
    }
}

fn in_decimal(word: &str) -> String {
    let digits = word.strip_prefix("0x").filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()));
    let value = digits.and_then(|digits| Integer::from_str_radix(digits, 16).ok());
    value.map_or_else(|| word.to_owned(), |value| value.to_string())
}

pub fn formula(words: &mut Words) -> Result<Formula, String> {
    use Relation::{Eq, Ge, Gt, Le, Lt};
    let word = words.next().ok_or("a formula ends too early")?;
    if let Some(relation) = [Lt, Le, Gt, Ge, Eq].into_iter().find(|relation| relation.to_string() == word) {
        return Ok(Formula::Compare(
            prefix::term(words)?.to_expr(),
            relation,
            prefix::term(words)?.to_expr(),
        ));
    }
    let mut part = || recurse(|| formula(words));
    Ok(match word {
        // The provers' libraries read it so.
        "true" => Formula::Compare(Expr::Int(0.into()), Eq, Expr::Int(0.into())),
        "not" => Formula::Not(part()?.into()),
        "and" => Formula::And(vec![part()?, part()?]),
        "or" => Formula::Or(vec![part()?, part()?]),
        "implies" => Formula::Implies(part()?.into(), part()?.into()),
        "iff" => Formula::Iff(part()?.into(), part()?.into()),
        _ => return Err(format!("`{}` does not start a formula", quote(word))),
    })
}
