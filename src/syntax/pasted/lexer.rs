//! The tokens of Coq and Lean. They are cut on demand, since a proof after the statement may be anything.

use super::Dialect;
use crate::goal::limits::MAX_NAME_LENGTH;
use crate::syntax::error::Span;

/// The symbols of more than one character, each before those that start it.
const SYMBOLS: &[&str] = &[":=", "<->", "->", "<=", ">=", "<>", "!=", "/\\", "\\/", "⁻¹", "=>", "@[", "#["];

/// Types whose names are no words.
const SORTS: &[&str] = &["ℝ≥0∞", "ℝ≥0"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// With its qualifiers: `Real.exp`.
    Word,
    Number,
    Symbol,
    Text,
    /// A comment or a string that reaches to the end of the source.
    Unclosed,
    End,
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub span: Span,
}

impl<'a> Token<'a> {
    /// The word without Lean's quotes.
    pub fn name(&self) -> &'a str {
        self.text.trim_matches(['«', '»'])
    }
}

/// The first token from `start` on.
pub fn token(text: &str, start: usize, dialect: Dialect) -> Token<'_> {
    let start = skip_blanks(text, start, dialect);
    let rest = &text[start..];
    let literal = lean_literal(rest).filter(|_| dialect == Dialect::Lean).unwrap_or(0);
    let sort = SORTS.iter().find(|name| rest.starts_with(*name)).map_or(0, |name| name.len());
    let (kind, length) = match rest.chars().next() {
        None => (Kind::End, 0),
        Some(_) if rest.starts_with(comment_marks(dialect).0) => (Kind::Unclosed, 2),
        Some('0'..='9') => (Kind::Number, number(rest)),
        Some('«') => (Kind::Word, quoted(rest)),
        Some('"') => string(rest, dialect).map_or((Kind::Unclosed, 1), |length| (Kind::Text, length)),
        Some(_) if literal > 0 => (Kind::Text, literal),
        Some(_) if sort > 0 => (Kind::Word, sort),
        Some(first) if starts_word(first) => (Kind::Word, word(rest)),
        Some(first) => {
            let symbol = SYMBOLS.iter().find(|symbol| rest.starts_with(*symbol));
            (Kind::Symbol, symbol.map_or(first.len_utf8(), |symbol| symbol.len()))
        }
    };
    Token { kind, text: &rest[..length], span: start..start + length }
}

/// The tokens from `start` on. The last is the end, or what is unclosed.
pub fn tokens(text: &str, start: usize, dialect: Dialect) -> impl Iterator<Item = Token<'_>> {
    std::iter::successors(Some(token(text, start, dialect)), move |last| {
        (!matches!(last.kind, Kind::End | Kind::Unclosed)).then(|| token(text, last.span.end, dialect))
    })
}

/// The column of the place, if only blanks stand before it on its line.
pub fn indentation(text: &str, at: usize) -> Option<usize> {
    let before = text[..at].trim_end_matches([' ', '\t']);
    (before.is_empty() || before.ends_with('\n')).then_some(at - before.len())
}

fn comment_marks(dialect: Dialect) -> (&'static str, &'static str) {
    match dialect {
        Dialect::Coq => ("(*", "*)"),
        Dialect::Lean => ("/-", "-/"),
    }
}

/// Skips spaces and the dialect's comments. It stops before a comment that is not closed.
pub fn skip_blanks(text: &str, start: usize, dialect: Dialect) -> usize {
    let mut rest = &text[start..];
    loop {
        rest = rest.trim_start();
        if dialect == Dialect::Lean && rest.starts_with("--") {
            rest = rest.trim_start_matches(|c| c != '\n');
        } else if let Some(after) = after_comment(rest, dialect) {
            rest = after;
        } else {
            return text.len() - rest.len();
        }
    }
}

/// Comments nest in both provers. In Coq a string hides their marks, and Lean passes over the character after `/-`.
fn after_comment(text: &str, dialect: Dialect) -> Option<&str> {
    let (open, close) = comment_marks(dialect);
    let (mut depth, mut rest) = (1, text.strip_prefix(open)?);
    if dialect == Dialect::Lean {
        rest = &rest[rest.chars().next()?.len_utf8()..];
    }
    while depth > 0 {
        if let Some(after) = rest.strip_prefix(close) {
            (depth, rest) = (depth - 1, after);
        } else if let Some(after) = rest.strip_prefix(open) {
            (depth, rest) = (depth + 1, after);
        } else if dialect == Dialect::Coq && rest.starts_with('"') {
            rest = &rest[string(rest, dialect)?..];
        } else {
            rest = &rest[rest.chars().next()?.len_utf8()..];
        }
    }
    Some(rest)
}

/// The length of the string that starts the text. Coq writes a quote in one as two, which reads as two strings.
fn string(text: &str, dialect: Dialect) -> Option<usize> {
    let mut characters = text.char_indices().skip(1);
    loop {
        match characters.next()? {
            (at, '"') => return Some(at + 1),
            (_, '\\') if dialect == Dialect::Lean => _ = characters.next(),
            _ => {}
        }
    }
}

/// The length of a raw string, or of a character that would otherwise start a string.
fn lean_literal(text: &str) -> Option<usize> {
    if let Some(quote) = [r#"'"'"#, r#"'\"'"#].iter().find(|quote| text.starts_with(*quote)) {
        return Some(quote.len());
    }
    let after = text.strip_prefix('r')?;
    let body = after.trim_start_matches('#').strip_prefix('"')?;
    let close = format!("\"{}", &after[..after.len() - body.len() - 1]);
    body.find(&close).map(|at| text.len() - body.len() + at + close.len())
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
