//! Runs the pest grammar on one statement, and puts its failures into words.

use std::sync::LazyLock;

use pest::Parser;
use pest::error::{Error, ErrorVariant, InputLocation};
use pest::iterators::Pairs;

use super::error::{Problem, Span, quote};
use super::number::decimal_comma;
use super::source::code;
use crate::goal::Function;
use crate::goal::limits::{MAX_GOAL_SYMBOLS, MAX_NESTING};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/goals.pest"]
struct Grammar;

/// The stack that pest takes for a level of brackets, with room to spare.
const STACK_PER_LEVEL: usize = if cfg!(debug_assertions) { 12 << 10 } else { 3 << 10 };
const STACK_BASE: usize = 512 << 10;

pub static SUPPORTED: LazyLock<String> = LazyLock::new(|| {
    let names = Vec::from_iter(
        Function::ALL.into_iter().map(Function::row).filter(|row| row.arity < 2).map(|row| row.name),
    );
    let (last, others) = names.split_last().expect("there are functions");
    format!(
        "a goal is built from variables, exact numbers, `let` names, + - * / ^, abs, min, max, floor, ceil, mod, {} and {last}",
        others.join(", ")
    )
});

pub const ONE_QUANTIFIER: &str = "quantifiers stand only at the start of a goal, as in `forall x y: ...`";

/// Parses `text[span]`. The spans of the pairs count from `span.start`.
pub fn parse(rule: Rule, text: &str, span: Span) -> Result<Pairs<'_, Rule>, Problem> {
    let statement = &text[span.clone()];
    if statement.len() > MAX_GOAL_SYMBOLS && symbols(statement) > MAX_GOAL_SYMBOLS {
        return Err(too_many_symbols(span));
    }
    // pest recurses only into brackets, and stops with an error of its own when the stack runs low.
    let brackets = statement.bytes().filter(|byte| b"(|{".contains(byte)).count();
    let stack = STACK_BASE + brackets.min(MAX_NESTING) * STACK_PER_LEVEL;
    stacker::maybe_grow(stack, stack, || Grammar::parse(rule, statement))
        .map_err(|error| explain(&error, text, span))
}

/// Whether all of the text is one match of the rule.
pub fn matches(rule: Rule, text: &str) -> bool {
    Grammar::parse(rule, text).is_ok_and(|pairs| pairs.as_str() == text)
}

pub fn starts_with(rule: Rule, text: &str) -> bool {
    Grammar::parse(rule, text).is_ok()
}

pub fn too_many_symbols(span: Span) -> Problem {
    let limit = format!("{MAX_GOAL_SYMBOLS} symbols, with `let` names unfolded");
    Problem::past_limit(span, "the size of this statement", limit)
}

pub fn too_deep(span: Span) -> Problem {
    Problem::past_limit(span, "the nesting", format!("{MAX_NESTING} levels"))
}

/// Counts a run of letters or of digits as one symbol, and any other visible character too.
pub fn symbols(statement: &str) -> usize {
    let same_run = |a: &u8, b: &u8| {
        a.is_ascii_digit() && b.is_ascii_digit() || a.is_ascii_alphabetic() && b.is_ascii_alphabetic()
    };
    let starts_character = |byte: u8| byte.is_ascii_graphic() || byte >= 0xC0;
    let in_line =
        |line| code(line).as_bytes().chunk_by(same_run).filter(|run| starts_character(run[0])).count();
    statement.lines().map(in_line).sum()
}

fn explain(error: &Error<Rule>, text: &str, statement: Span) -> Problem {
    let (InputLocation::Pos(offset) | InputLocation::Span((offset, _))) = error.location;
    let at = statement.start + offset;
    let rest = &text[at..statement.end];
    let in_word = |c: char| c.is_alphanumeric() || c == '_';
    let length = match rest.chars().next() {
        Some(first) if !in_word(first) => first.len_utf8(),
        _ => rest.find(|c| !in_word(c)).unwrap_or(rest.len()),
    };
    let (span, found) = (at..at + length, &rest[..length]);
    let ErrorVariant::ParsingError { positives, .. } = &error.variant else {
        // Where pest's stack ran low depends on the build, so the whole statement is marked.
        return too_deep(statement);
    };
    if let Some(problem) = comma_to_blame(text, statement.start, at) {
        return problem;
    }
    let shown = match found.chars().next() {
        None => "the end of the statement".to_owned(),
        Some(c) if c.is_ascii_graphic() || in_word(c) => format!("`{}`", quote(found)),
        Some(c) => format!("`{c}` (U+{:04X})", u32::from(c)),
    };
    let message = format!("expected {}, found {shown}", expected(positives));
    Problem { span, message, help: advice(&text[statement.start..at], rest, found).map(str::to_owned) }
}

/// A decimal comma where parsing stopped, or earlier in an interval that has too many separators.
fn comma_to_blame(text: &str, start: usize, at: usize) -> Option<Problem> {
    if !text[at..].starts_with([',', ';']) {
        return None;
    }
    let opening = text[start..at].rfind(['[', ']', '(', ')']).map_or(at, |offset| start + offset);
    decimal_comma(text, at..at + 1).or_else(|| decimal_comma(text, opening..at))
}

fn expected(rules: &[Rule]) -> String {
    use Rule::*;
    let wants_operand = rules.iter().any(|rule| matches!(rule, term | arithmetic | barred | number));
    let after_operand = rules.contains(&caret);
    let describe = |rule: &Rule| match rule {
        plus | minus | caret | times | over if after_operand => Some("an operator"),
        term | arithmetic | barred | number if !after_operand => Some("an expression"),
        name | word if !wants_operand => Some("a name"),
        reals | interval | restriction => Some("an interval such as `[0, 1]`, or `R`, `Z` or `N`"),
        on => Some("`on`"),
        member if !after_operand && !rules.contains(&on) => Some("`in`"),
        defined_as => Some("`=`"),
        binder_end => Some("`:`"),
        separator => Some("`,`"),
        upper_closed => Some("`]`"),
        close | upper_open => Some("`)`"),
        closing_bar => Some("`|`"),
        floor_end => Some("`⌋`"),
        ceiling_end => Some("`⌉`"),
        closing_brace => Some("`}`"),
        EOI => Some("the end of the statement"),
        _ => None,
    };
    let mut words: Vec<&str> = Vec::new();
    for phrase in rules.iter().filter_map(describe) {
        if !words.contains(&phrase) {
            words.push(phrase);
        }
    }
    words.sort_by_key(|phrase| (!phrase.starts_with("an "), phrase.starts_with("the ")));
    match words.split_last() {
        None => "an expression".to_owned(),
        Some((only, [])) => (*only).to_owned(),
        Some((last, others)) => format!("{} or {last}", others.join(", ")),
    }
}

fn advice(before: &str, rest: &str, found: &str) -> Option<&'static str> {
    let is_quantifier =
        |word: &str| ["forall", "exists"].iter().any(|known| known.eq_ignore_ascii_case(word));
    let quantified =
        before.contains(['∀', '∃']) || before.split(|c: char| !c.is_alphabetic()).any(is_quantifier);
    Some(match found.to_lowercase().as_str() {
        "" => "a statement goes on over the next line only if that line is indented",
        "on" | "and" | "or" | "+" | "*" | "<" | ">" | "=" if before.is_empty() => {
            "indent this line to continue the statement above"
        }
        _ if rest.starts_with("/*") || before.ends_with(['/', '(']) && rest.starts_with(['/', '*']) => {
            "a comment starts with `#`"
        }
        ":" | "," if quantified => ONE_QUANTIFIER,
        ":" if before.contains('\n') => {
            "an indented line continues the statement above; start a new goal in column 1"
        }
        ":" => "a goal's name is one word of letters, digits and `_` that does not start with a digit",
        "inf" | "infinity" | "infty" | "oo" | "∞" => "infinity can only be an end of an interval",
        "∀" | "∃" => ONE_QUANTIFIER,
        "%" | "!" | "⌊" | "⌈" | "∑" | "∫" => &SUPPORTED,
        "\u{1B}" => "this starts a terminal's colour code; save the text without colours",
        "[" | "{" => "use round brackets to group, and `on` before a domain",
        _ => return None,
    })
}
