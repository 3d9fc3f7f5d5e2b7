//! The S-expressions of a script, read one command at a time.

use std::io::{self, BufRead};

use pest::Parser;
use pest::error::InputLocation;

use crate::goal::limits::{MAX_GOAL_FILE_BYTES, MAX_NESTING, MAX_WRITTEN_SYMBOLS};
use crate::syntax::error::{Problem, Span, quote};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/smt.pest"]
struct Grammar;

/// The index of a form.
pub type Id = usize;

struct Form {
    /// A token, or `open` for a list.
    kind: Rule,
    span: Span,
    items: Vec<Id>,
}

/// All that has been read.
#[derive(Default)]
pub struct Forms {
    pub text: String,
    forms: Vec<Form>,
}

/// The bytes up to the bracket that closes the next command, and none after it. So a pipe may wait for the answer.
fn next_bytes(input: &mut dyn BufRead, room: usize) -> io::Result<Vec<u8>> {
    let (mut bytes, mut depth, mut until) = (Vec::new(), 0, None);
    while bytes.len() <= room {
        let Some(&byte) = input.fill_buf()?.first() else { break };
        input.consume(1);
        bytes.push(byte);
        match (until, byte) {
            (Some(b'\n'), b'\r') => until = None,
            (Some(end), _) => until = (byte != end).then_some(end),
            (None, b';') => until = Some(b'\n'),
            (None, b'"' | b'|') => until = Some(byte),
            (None, b'(') if depth < MAX_NESTING => depth += 1,
            (None, b')') if depth > 1 => depth -= 1,
            (None, b'(' | b')') => break,
            _ => {}
        }
    }
    Ok(bytes)
}

impl Forms {
    /// The next command, or `None` at the end of the input.
    pub fn read(&mut self, input: &mut dyn BufRead) -> Result<Option<Id>, Problem> {
        let (start, room) = (self.text.len(), MAX_GOAL_FILE_BYTES.saturating_sub(self.text.len()));
        let bytes = next_bytes(input, room)
            .map_err(|error| Problem::new(start..start, format!("cannot read on: {error}")))?;
        if bytes.len() > room {
            return Err(Problem::past_limit(
                start..start,
                "the size of the script",
                format!("{} MiB", MAX_GOAL_FILE_BYTES >> 20),
            ));
        }
        self.text += &String::from_utf8_lossy(&bytes).replace("\r\n", "\n");
        let tokens = Grammar::parse(Rule::command, &self.text[start..]).map_err(|error| {
            let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
            let word = self.text[start + at..].split_whitespace().next().unwrap_or_default();
            Problem::new(
                start + at..start + at + word.len(),
                format!("`{}` is no token of SMT-LIB, or is not closed", quote(word)),
            )
        })?;
        let mut open: Vec<Id> = Vec::new();
        for token in tokens.filter(|token| token.as_rule() != Rule::EOI) {
            let (kind, span, id) = (
                token.as_rule(),
                start + token.as_span().start()..start + token.as_span().end(),
                self.forms.len(),
            );
            match (kind, open.last()) {
                (Rule::close, Some(&list)) => {
                    self.forms[list].span.end = span.end;
                    open.pop();
                    if open.is_empty() {
                        return Ok(Some(list));
                    }
                    continue;
                }
                (Rule::open, _) if open.len() == MAX_NESTING => {
                    return Err(Problem::past_limit(span, "the nesting", MAX_NESTING));
                }
                _ if id == MAX_WRITTEN_SYMBOLS => {
                    return Err(Problem::past_limit(span, "the size of the script", format!("{id} symbols")));
                }
                (_, Some(&list)) => self.forms[list].items.push(id),
                (Rule::open, None) => {}
                (_, None) => return Err(Problem::new(span, "expected `(`, which starts a command")),
            }
            open.extend((kind == Rule::open).then_some(id));
            self.forms.push(Form { kind, span, items: Vec::new() });
        }
        open.last().map_or(Ok(None), |&list| Err(self.refusal(list, "this bracket is not closed")))
    }

    pub fn kind(&self, id: Id) -> Rule {
        self.forms[id].kind
    }

    pub fn span(&self, id: Id) -> Span {
        self.forms[id].span.clone()
    }

    pub fn written(&self, id: Id) -> &str {
        &self.text[self.span(id)]
    }

    pub fn refusal(&self, id: Id, message: impl Into<String>) -> Problem {
        Problem::new(self.span(id), message)
    }

    pub fn expected(&self, id: Id, what: &str) -> Problem {
        self.refusal(id, format!("expected {what}, found `{}`", quote(self.written(id))))
    }

    pub fn list(&self, id: Id) -> Result<&[Id], Problem> {
        if self.kind(id) == Rule::open { Ok(&self.forms[id].items) } else { Err(self.expected(id, "a list")) }
    }

    /// `|x|` is the symbol `x`.
    pub fn symbol(&self, id: Id) -> Result<&str, Problem> {
        match self.kind(id) {
            Rule::symbol | Rule::quoted => Ok(self.written(id).trim_matches('|')),
            _ => Err(self.expected(id, "a symbol")),
        }
    }

    /// A list of symbols, each with a form, as `let` and the quantifiers have.
    pub fn pairs(&self, id: Id) -> Result<Vec<(&str, Id)>, Problem> {
        let pair = |&item: &Id| match *self.list(item)? {
            [name, second] => Ok((self.symbol(name)?, second)),
            _ => Err(self.expected(item, "a symbol and one more item")),
        };
        self.list(id)?.iter().map(pair).collect()
    }

    /// The symbols in a form.
    pub fn symbols(&self, id: Id) -> impl Iterator<Item = &str> {
        let end = self.span(id).end;
        (id..self.forms.len())
            .take_while(move |&inner| self.forms[inner].span.start < end)
            .filter(|&inner| matches!(self.kind(inner), Rule::symbol | Rule::quoted))
            .map(|inner| self.written(inner).trim_matches('|'))
    }
}
