//! Errors that show their place in the text.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

/// Byte offsets into the decoded text of a source.
pub type Span = Range<usize>;

/// The characters of a long line that are shown on each side of the place.
const CONTEXT: usize = 50;

/// What is wrong and where, before the source's name and lines are attached.
#[derive(Clone, Debug)]
pub struct Problem {
    pub span: Span,
    pub message: String,
    pub help: Option<String>,
}

impl Problem {
    pub fn new(span: Span, message: impl Into<String>) -> Problem {
        Problem { span, message: message.into(), help: None }
    }

    pub fn help(self, help: impl Into<String>) -> Problem {
        Problem { help: Some(help.into()), ..self }
    }

    pub fn ambiguous(span: Span, text: &str, readings: [String; 2]) -> Problem {
        let [one, other] = readings;
        let message = format!("`{}` is ambiguous: write `{one}` or `{other}`", quote(&text[span.clone()]));
        Problem::new(span, message)
    }

    /// `what` continues "past the limit of".
    pub fn past_limit(span: Span, subject: &str, what: impl fmt::Display) -> Problem {
        Problem::new(span, format!("{subject} is past the limit of {what}"))
    }

    pub fn locate(self, source_name: &str, text: &str) -> ParseError {
        let Range { start, end } = self.span;
        let line_start = text[..start].rfind('\n').map_or(0, |newline| newline + 1);
        let line_end = text[start..].find('\n').map_or(text.len(), |length| start + length);
        let end = end.min(line_end);
        let before = last_chars(&text[line_start..start]);
        let marked = first_chars(&text[start..end]);
        let after = first_chars(&text[start + marked.len()..line_end]);
        let ellipsis = |cut: bool| if cut { "..." } else { "" };
        let head = format!("{}{}", ellipsis(line_start + before.len() < start), printable(before));
        let body = printable(marked);
        let cut_after = start + marked.len() + after.len() < line_end;
        ParseError(Box::new(Report {
            source_name: printable(source_name),
            line: 1 + text[..start].matches('\n').count(),
            column: 1 + text[line_start..start].chars().count(),
            excerpt: format!("{head}{body}{}{}", printable(after), ellipsis(cut_after)),
            mark: head.len()..head.len() + body.len(),
            message: printable(&self.message),
            help: self.help.as_deref().map(printable),
        }))
    }
}

/// Some of the user's text for a message: on one line, and cut if it is long.
pub fn quote(text: &str) -> String {
    let shown = first_chars(text);
    let words: Vec<_> = shown.split_whitespace().collect();
    words.join(" ") + if shown.len() < text.len() { "..." } else { "" }
}

fn first_chars(text: &str) -> &str {
    text.char_indices().nth(CONTEXT).map_or(text, |(end, _)| &text[..end])
}

fn last_chars(text: &str) -> &str {
    text.char_indices().nth_back(CONTEXT).map_or(text, |(start, _)| &text[start..])
}

/// Replaces the characters that would steer a terminal or reorder the line.
pub fn printable(text: &str) -> String {
    let steers = |c: char| {
        c.is_control() && c != '\t' || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
    };
    text.replace(steers, "\u{FFFD}")
}

/// Why a text is not a list of goals. It is displayed as `file:line:column: message`, followed by
/// the line with the place marked.
#[derive(Clone, Debug)]
pub struct ParseError(Box<Report>);

#[derive(Clone, Debug)]
struct Report {
    source_name: String,
    line: usize,
    column: usize,
    message: String,
    help: Option<String>,
    excerpt: String,
    mark: Span,
}

impl ParseError {
    /// The line of the fault, from 1.
    pub fn line(&self) -> usize {
        self.0.line
    }

    /// The column of the fault in characters, from 1.
    pub fn column(&self) -> usize {
        self.0.column
    }

    /// The fault in one line, without its place.
    pub fn message(&self) -> &str {
        &self.0.message
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Report { source_name, line, column, message, help, excerpt, mark } = &*self.0;
        let snippet =
            Snippet::source(excerpt).line_start(*line).annotation(AnnotationKind::Primary.span(mark.clone()));
        let report = Level::ERROR
            .no_name()
            .primary_title(format!("{source_name}:{line}:{column}: {message}"))
            .element(snippet)
            .elements(help.iter().map(|help| Level::HELP.message(help)));
        f.write_str(&Renderer::plain().term_width(8 * CONTEXT).render(&[report]))
    }
}

impl std::error::Error for ParseError {}
