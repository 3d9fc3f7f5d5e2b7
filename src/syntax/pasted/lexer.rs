//! The tokens of Coq and Lean. They are cut on demand, since a proof after the statement may be anything.

use super::Dialect;
use crate::goal::limits::MAX_NAME_LENGTH;
use crate::syntax::error::Span;

/// The symbols of more than one character, each before those that start it.
const SYMBOLS: &[&str] = &[":=", "<->", "->", "<=", ">=", "<>", "!=", "/\\", "\\/", "⁻¹"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// With its qualifiers: `Real.exp`.
    Word,
    Number,
    Symbol,
    End,
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub span: Span,
}

/// The first token from `start` on.
pub fn token(text: &str, start: usize, dialect: Dialect) -> Token<'_> {
    let start = skip_blanks(text, start, dialect);
    let rest = &text[start..];
    let (kind, length) = match rest.chars().next() {
        None => (Kind::End, 0),
        Some('0'..='9') => (Kind::Number, number(rest)),
        Some('«') => (Kind::Word, quoted(rest)),
        Some(first) if starts_word(first) => (Kind::Word, word(rest)),
        Some(first) => {
            let symbol = SYMBOLS.iter().find(|symbol| rest.starts_with(*symbol));
            (Kind::Symbol, symbol.map_or(first.len_utf8(), |symbol| symbol.len()))
        }
    };
    Token { kind, text: &rest[..length], span: start..start + length }
}

/// Skips spaces and the dialect's comments.
pub fn skip_blanks(text: &str, start: usize, dialect: Dialect) -> usize {
    let mut rest = &text[start..];
    loop {
        rest = rest.trim_start();
        rest = match dialect {
            Dialect::Lean if rest.starts_with("--") => rest.trim_start_matches(|c| c != '\n'),
            Dialect::Lean if rest.starts_with("/-") => after_comment(rest, "/-", "-/"),
            Dialect::Coq if rest.starts_with("(*") => after_comment(rest, "(*", "*)"),
            _ => return text.len() - rest.len(),
        };
    }
}

/// Comments nest in both provers.
fn after_comment<'a>(text: &'a str, open: &str, close: &str) -> &'a str {
    let (mut depth, mut rest) = (1, &text[open.len()..]);
    while depth > 0 {
        if let Some(after) = rest.strip_prefix(close) {
            (depth, rest) = (depth - 1, after);
        } else if let Some(after) = rest.strip_prefix(open) {
            (depth, rest) = (depth + 1, after);
        } else if let Some(first) = rest.chars().next() {
            rest = &rest[first.len_utf8()..];
        } else {
            break;
        }
    }
    rest
}

/// Lean's `«name»`, or the opening quote alone if it is not closed.
fn quoted(text: &str) -> usize {
    let close = text.char_indices().take(MAX_NAME_LENGTH + 2).find(|(_, c)| *c == '»');
    close.map_or(0, |(at, _)| at) + '»'.len_utf8()
}

fn starts_word(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

fn word(text: &str) -> usize {
    let continues = |(at, c): &(usize, char)| match c {
        '.' => text[at + 1..].starts_with(starts_word),
        _ => starts_word(*c) || matches!(c, '0'..='9' | '\'' | '₀'..='₉'),
    };
    text.char_indices().find(|place| !continues(place)).map_or(text.len(), |(at, _)| at)
}

/// A point or an exponent belongs to a number only if a digit follows it.
fn number(text: &str) -> usize {
    let is_hex =
        text.strip_prefix("0x").is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_hexdigit()));
    let (start, radix, mark) = if is_hex { (2, 16, "p") } else { (0, 10, "e") };
    let digits = |from: usize, radix: u32| {
        let rest = &text[from..];
        let length = rest.find(|c: char| !c.is_digit(radix) && c != '_').unwrap_or(rest.len());
        rest.starts_with(|c: char| c.is_digit(radix)).then_some(from + length)
    };
    let mut end = digits(start, radix).unwrap_or(start);
    if text[end..].starts_with('.') {
        end = digits(end + 1, radix).unwrap_or(end);
    }
    if text.get(end..end + 1).is_some_and(|letter| letter.eq_ignore_ascii_case(mark)) {
        let sign = usize::from(text[end + 1..].starts_with(['+', '-']));
        end = digits(end + 1 + sign, 10).unwrap_or(end);
    }
    end
}
