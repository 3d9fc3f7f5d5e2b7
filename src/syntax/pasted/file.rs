//! Finds the theorems in text from a prover, and steps over its comments, imports and proofs.

use super::Dialect::{self, Coq, Lean};
use super::lexer::{Kind, Token, skip_blanks, token};
use crate::syntax::error::{Problem, Span};
use crate::syntax::source;

const COQ_THEOREMS: &[&str] = &["Lemma", "Theorem", "Corollary", "Proposition", "Fact", "Remark", "Example"];
const COQ_PROOF_ENDS: &[&str] = &["Qed", "Defined", "Admitted", "Abort"];
const MODIFIERS: &[&str] = &["Local", "Global", "private", "protected", "public", "noncomputable"];
const MAX_MODIFIERS: usize = 2;

/// Commands that do not change what a statement about the reals means.
const COQ_PREAMBLE: &[&str] =
    &["Require", "From", "Import", "Open", "Section", "End", "Set", "Unset", "Print"];
const LEAN_PREAMBLE: &[&str] = &["import", "open", "namespace", "section", "end", "set_option", "module"];

/// Commands that may change it.
const DEFINITIONS: &[&str] = &[
    "Definition",
    "Fixpoint",
    "Variable",
    "Variables",
    "Hypothesis",
    "Notation",
    "Context",
    "def",
    "abbrev",
    "variable",
    "notation",
];

pub enum Item {
    /// A theorem, by the offset of its keyword.
    Theorem(Dialect, usize),
    /// A statement of the goal language.
    Native(Span),
}

/// The statements of a source, from its start.
pub struct Items<'a> {
    text: &'a str,
    at: usize,
    /// Whether some line starts a theorem. If none does, all of the text is in the goal language.
    has_theorems: bool,
}

impl<'a> Items<'a> {
    pub fn new(text: &'a str) -> Items<'a> {
        let mut at = 0;
        let has_theorems = text.split_inclusive('\n').any(|line| {
            at += line.len();
            line.trim_start().starts_with(|c: char| c.is_alphabetic() || c == '@')
                && theorem(text, at - line.trim_start().len()).is_some()
        });
        Items { text, at: 0, has_theorems }
    }

    /// After a theorem, call [`Items::skip_proof`].
    pub fn next(&mut self) -> Result<Option<Item>, Problem> {
        if self.has_theorems {
            self.skip_preamble()?;
            if let Some((dialect, start)) = theorem(self.text, self.at) {
                return Ok(Some(Item::Theorem(dialect, start)));
            }
            // The statement's indentation says which lines continue it.
            self.at = self.text[..self.at].trim_end_matches([' ', '\t']).len();
        }
        let Some(span) = source::statements(&self.text[self.at..]).next() else { return Ok(None) };
        let span = self.at + span.start..self.at + span.end;
        self.at = line_end(self.text, span.end);
        Ok(Some(Item::Native(span)))
    }

    /// The statements from here on, if all of them are in the goal language.
    pub fn upcoming(&self) -> impl Iterator<Item = Span> + use<'a> {
        let (at, rest) = (self.at, if self.has_theorems { "" } else { &self.text[self.at..] });
        source::statements(rest).map(move |span| at + span.start..at + span.end)
    }

    fn skip_preamble(&mut self) -> Result<(), Problem> {
        loop {
            let rest = self.text[self.at..].trim_start();
            self.at = self.text.len() - rest.len();
            let word = after_modifiers(self.text, self.at);
            // `end > 0` is a goal, and so is `--x = x`.
            let after = &self.text[word.span.end..line_end(self.text, word.span.end)];
            let is_command =
                |words: &[&str]| words.contains(&word.text) && !after.contains(['<', '>', '=', '≤', '≥']);
            self.at = if rest.starts_with("(*") {
                skip_blanks(self.text, self.at, Coq)
            } else if rest.starts_with("/-")
                || rest.strip_prefix("--").is_some_and(|c| c.starts_with([' ', '\n', '-']))
            {
                skip_blanks(self.text, self.at, Lean)
            } else if rest.starts_with('#') || is_command(LEAN_PREAMBLE) || is_command(COQ_PREAMBLE) {
                line_end(self.text, word.span.end.max(self.at))
            } else if DEFINITIONS.contains(&word.text) && !after.trim_start().starts_with(':') {
                return Err(Problem::new(word.span, format!("`{}` is not read", word.text)).help(
                    "a pasted statement must bind its own variables, and have definitions written out",
                ));
            } else {
                return Ok(());
            };
        }
    }

    /// Steps over the proof of the theorem whose statement is at `span`.
    pub fn skip_proof(&mut self, dialect: Dialect, span: Span) {
        self.at = match dialect {
            Coq => coq_proof_end(self.text, span.end),
            Lean => lean_proof_end(self.text, span),
        };
    }
}

fn line_end(text: &str, at: usize) -> usize {
    text[at..].find('\n').map_or(text.len(), |length| at + length)
}

/// The first word from `at` on that is no attribute or modifier.
fn after_modifiers(text: &str, mut at: usize) -> Token<'_> {
    if text[at..].starts_with("@[") {
        at += text[at..line_end(text, at)].find(']').map_or(0, |close| close + 1);
    }
    let mut word = token(text, at, Coq);
    for _ in 0..MAX_MODIFIERS {
        if MODIFIERS.contains(&word.text) {
            word = token(text, word.span.end, Coq);
        }
    }
    word
}

/// The theorem that starts here. Its keyword is also a name of the goal language, so what follows must fit.
fn theorem(text: &str, at: usize) -> Option<(Dialect, usize)> {
    let keyword = after_modifiers(text, at);
    let dialect = match keyword.text {
        "theorem" | "lemma" | "example" => Lean,
        word if word == "Goal" || COQ_THEOREMS.contains(&word) => Coq,
        _ => return None,
    };
    let second = token(text, keyword.span.end, dialect);
    let third = token(text, second.span.end, dialect);
    let statement = || {
        source::statements(&text[keyword.span.start..]).next().map(|span| &text[keyword.span.start..][span])
    };
    let fits = match (keyword.text, second.text) {
        ("example", ":") => statement()?.contains(":="),
        ("example", "(" | "{") => statement()?.contains(':'),
        ("example", _) | ("Goal", ":" | "<" | "<=" | ">" | ">=" | "=" | "+" | "*" | "^" | "²") => false,
        ("Goal", _) => second.text == "forall" || statement()?.ends_with('.') || statement()?.contains(". "),
        (_, "and" | "or" | "on" | "in") => false,
        _ => {
            second.kind == Kind::Word
                && (third.kind == Kind::Word || [":", "(", "{", "[", "⦃"].contains(&third.text))
        }
    };
    fits.then_some((dialect, keyword.span.start))
}

/// After `Qed.` or its like. Without one, a proof that has begun reaches to the next theorem.
fn coq_proof_end(text: &str, statement_end: usize) -> usize {
    let start = statement_end + usize::from(text[statement_end..].starts_with('.'));
    let first = token(text, start, Coq);
    let mut word = first.clone();
    while word.kind != Kind::End && theorem(text, word.span.start).is_none() {
        if COQ_PROOF_ENDS.contains(&word.text) {
            return word.span.end + usize::from(text[word.span.end..].starts_with('.'));
        }
        word = token(text, word.span.end, Coq);
    }
    if first.text == "Proof" { word.span.start } else { start }
}

/// Before the next line that is indented no further than the theorem. A `by` there still belongs to it.
fn lean_proof_end(text: &str, statement: Span) -> usize {
    if !text[statement.end..].starts_with(":=") {
        return statement.end;
    }
    let indent = |at: usize| {
        let line = &text[text[..at].rfind('\n').map_or(0, |newline| newline + 1)..];
        line.len() - line.trim_start_matches([' ', '\t']).len()
    };
    let (margin, mut last) = (indent(statement.start), token(text, statement.end, Lean));
    loop {
        let next = token(text, last.span.end, Lean);
        let is_outside =
            text[last.span.end..next.span.start].contains('\n') && indent(next.span.start) <= margin;
        if next.kind == Kind::End || is_outside && last.text != ":=" {
            return last.span.end;
        }
        last = next;
    }
}
