//! Cuts a text into the provers' commands and statements of the goal language. No token is left out of both.

use super::Dialect::{self, Coq, Lean};
use super::keywords::{Role, is_modifier, role, theorem_keywords};
use super::lexer::{Kind, Token, indentation, skip_blanks, token, tokens};
use super::parser::{level_of, unclosed};
use crate::syntax::error::{Problem, Span};
use crate::syntax::grammar::{self, Rule};
use crate::syntax::source;

const PROOF_ENDS: &[&str] = &["Qed", "Defined", "Admitted", "Abort", "Save"];

pub struct Command<'a> {
    pub dialect: Dialect,
    pub role: Role,
    pub keyword: Token<'a>,
    /// Its attributes and modifiers.
    pub prefix: &'a str,
    /// What follows the keyword. In Lean that includes a proof.
    pub rest: Span,
    /// It ends in Lean's `in`, and so holds for the next command alone.
    pub is_brief: bool,
}

pub enum Item<'a> {
    Command(Command<'a>),
    /// A statement of the goal language.
    Native(Span),
}

/// The items of a source, from its start.
pub struct Items<'a> {
    text: &'a str,
    at: usize,
    /// If no theorem stands in the text, all of it is in the goal language.
    has_theorems: bool,
    /// Coq's tactics come next.
    is_in_proof: bool,
}

impl<'a> Items<'a> {
    pub fn new(text: &'a str) -> Items<'a> {
        Items { text, at: 0, has_theorems: has_theorems(text), is_in_proof: false }
    }

    pub fn next(&mut self) -> Result<Option<Item<'a>>, Problem> {
        if self.has_theorems {
            if let Some(command) = self.command()? {
                return Ok(Some(Item::Command(command)));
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

    /// Steps over comments and tactics, and takes the command that follows them, if one does.
    fn command(&mut self) -> Result<Option<Command<'a>>, Problem> {
        let text = self.text;
        loop {
            self.skip_comments()?;
            if let Some(mut command) = head(text, self.at) {
                (command.rest.end, command.is_brief) = match command.dialect {
                    Coq => (sentence_end(text, command.rest.start)?, false),
                    Lean => lean_end(text, self.at, &command)?,
                };
                self.at = command.rest.end;
                if command.dialect == Coq && matches!(command.role, Role::Theorem | Role::Definition) {
                    self.is_in_proof |= has_proof(text, self.at);
                }
                return Ok(Some(command));
            } else if text[self.at..].starts_with('#') {
                self.at = line_end(text, self.at);
            } else if self.is_in_proof && self.at < text.len() {
                self.skip_tactic()?;
            } else {
                return Ok(None);
            }
        }
    }

    fn skip_comments(&mut self) -> Result<(), Problem> {
        loop {
            let rest = self.text[self.at..].trim_start();
            self.at = self.text.len() - rest.len();
            // `--x = x` is a goal, and `-- ` in Coq's proofs is a bullet.
            let is_remark = rest
                .strip_prefix("--")
                .is_some_and(|line| line.starts_with([' ', '\n', '-']) || !is_goal(self.text, self.at));
            let dialect = match rest.get(..2) {
                Some("(*") => Coq,
                _ if !self.is_in_proof && (rest.starts_with("/-") || is_remark) => Lean,
                _ => return Ok(()),
            };
            let after = skip_blanks(self.text, self.at, dialect);
            if after == self.at {
                return Err(unclosed(&token(self.text, after, dialect)));
            }
            self.at = after;
        }
    }

    /// Steps over a bullet, a brace or a sentence.
    fn skip_tactic(&mut self) -> Result<(), Problem> {
        let first = token(self.text, self.at, Coq);
        if ["-", "+", "*", "{", "}"].contains(&first.text) {
            self.at = first.span.end;
            return Ok(());
        }
        let second = token(self.text, first.span.end, Coq);
        let is_term = first.text == "Proof" && ![".", "using", "with"].contains(&second.text);
        self.is_in_proof = !is_term && !PROOF_ENDS.contains(&first.text);
        self.at = if first.kind == Kind::Unclosed {
            Err(unclosed(&first))
        } else {
            sentence_end(self.text, first.span.end)
        }?;
        Ok(())
    }
}

fn line_end(text: &str, at: usize) -> usize {
    text[at..].find('\n').map_or(text.len(), |length| at + length)
}

/// The statement that would start here in the goal language.
fn statement(text: &str, at: usize) -> &str {
    source::statements(&text[at..]).next().map_or("", |span| &text[at..][span])
}

/// Whether the line from here on could be a goal.
fn is_goal(text: &str, at: usize) -> bool {
    let line = source::code(&text[at..line_end(text, at)]);
    line.contains(['<', '>', '=', '≤', '≥', '≠'])
        && !line.contains(":=")
        && grammar::matches(Rule::statement, line)
}

fn has_theorems(text: &str) -> bool {
    let keywords = Vec::from_iter(theorem_keywords().filter(|keyword| text.contains(keyword)));
    let mut end = 0;
    text.split_inclusive('\n').take_while(|_| !keywords.is_empty()).any(|line| {
        end += line.len();
        let may_start = |at: &usize| {
            let before = line[..*at].trim_end();
            let word = before.rsplit([' ', ']']).next().unwrap_or(before);
            let follows =
                word.is_empty() || word == "in" || is_modifier(word) || word.ends_with(['.', '/', ')']);
            follows && line[..*at].trim_start().strip_prefix('#').is_none_or(|rest| rest.starts_with('['))
        };
        let mut places = keywords
            .iter()
            .filter_map(|keyword| line.match_indices(keyword).map(|(at, _)| at).take(4).find(may_start));
        places.any(|at| starts_theorem(text, end - line.len() + at))
    })
}

fn starts_theorem(text: &str, at: usize) -> bool {
    head(text, at).is_some_and(|command| command.role == Role::Theorem)
}

/// The command that starts here, whose end is yet to be found. A keyword is also a name of the goal language, so
/// what follows it must fit.
fn head(text: &str, start: usize) -> Option<Command<'_>> {
    let (mut keyword, mut dialect) = (token(text, start, Coq), Coq);
    while keyword.text.ends_with('[') && keyword.text.len() > 1 || is_modifier(keyword.text) {
        dialect = if keyword.text.starts_with(|c: char| c == '@' || c.is_lowercase()) { Lean } else { Coq };
        let mut depth = 0;
        let last = tokens(text, keyword.span.start, dialect).take(MAX_ATTRIBUTE_TOKENS).find(|token| {
            depth += i32::from(token.text.ends_with('[')) - i32::from(token.text == "]");
            depth == 0
        })?;
        keyword = token(text, last.span.end, dialect);
        if keyword.span.start > start + MAX_PREFIX_BYTES {
            return None;
        }
    }
    if keyword.text == "#" {
        let word = token(text, keyword.span.end, dialect);
        let span = keyword.span.start..word.span.end;
        keyword = Token { text: &text[span.clone()], span, ..word };
    }
    let (dialect, role) = role(keyword.text)?;
    let second = token(text, keyword.span.end, dialect);
    let third = || token(text, second.span.end, dialect);
    let statement = || statement(text, keyword.span.start);
    let fits = match (keyword.text, second.text) {
        ("example" | "instance", ":") => statement().contains(":=") || statement().contains("where"),
        ("example", "(" | "{" | "[") => statement().contains(':'),
        ("example", _) | ("Goal", ":" | "<" | "<=" | ">" | ">=" | "=" | "+" | "*" | "^" | "²") => false,
        ("Goal", _) => {
            let line = text[second.span.start..line_end(text, second.span.start)].trim_end();
            second.text == "forall"
                || [statement(), line].iter().any(|text| text.ends_with('.') || text.contains(". "))
        }
        (_, "and" | "or" | "on" | "in" | ":") => false,
        _ if role == Role::Theorem => {
            second.kind == Kind::Word
                && (third().kind == Kind::Word || [":", ":=", "(", "{", "[", "⦃"].contains(&third().text))
        }
        (word, next) => word.starts_with('#') || level_of(next, Lean).is_none(),
    };
    let (prefix, rest) = (&text[start..keyword.span.start], keyword.span.end..keyword.span.end);
    fits.then_some(Command { dialect, role, keyword, prefix, rest, is_brief: false })
}

/// Attributes and modifiers that are longer are not taken for such.
const MAX_ATTRIBUTE_TOKENS: usize = 200;
const MAX_PREFIX_BYTES: usize = 2_000;

/// After Coq's next period. One that is missing is put before a theorem or a goal that starts a line.
fn sentence_end(text: &str, start: usize) -> Result<usize, Problem> {
    let mut last = Token { kind: Kind::Symbol, text: "", span: start..start };
    for next in tokens(text, start, Coq) {
        let at = next.span.start;
        let is_labelled =
            || matches!(last.kind, Kind::Word | Kind::Number) && token(text, next.span.end, Coq).text == ":";
        match (next.kind, indentation(text, at)) {
            (Kind::Unclosed, _) => return Err(unclosed(&next)),
            (Kind::End, _) => break,
            (_, Some(_)) if starts_theorem(text, at) => break,
            (Kind::Word, Some(0))
                if is_labelled() && is_goal(text, at) && !statement(text, at).ends_with('.') =>
            {
                break;
            }
            _ if next.text == "." && !text[next.span.end..].starts_with(|c: char| !c.is_whitespace()) => {
                return Ok(next.span.end);
            }
            _ => last = next,
        }
    }
    Ok(last.span.end)
}

/// Whether `Proof` comes next, or the end of a proof before the next theorem or definition.
fn has_proof(text: &str, at: usize) -> bool {
    let mut words = tokens(text, at, Coq).filter(|word| word.kind == Kind::Word);
    let is_telling = |word: &Token| {
        PROOF_ENDS.contains(&word.text)
            || matches!(role(word.text), Some((_, Role::Theorem | Role::Definition)))
    };
    token(text, at, Coq).text == "Proof"
        || words.find(is_telling).is_some_and(|word| PROOF_ENDS.contains(&word.text))
}

/// The end of one of Lean's commands, and whether that is an `in`. It comes before the next keyword of a command,
/// or before a line that is indented no further than the command and does not continue it.
fn lean_end(text: &str, start: usize, command: &Command) -> Result<(usize, bool), Problem> {
    let margin = indentation(text, start).unwrap_or(0);
    let (mut last, mut has_body, mut is_flush) = (command.keyword.clone(), false, false);
    let takes_in = !matches!(command.role, Role::Theorem | Role::Definition | Role::Names);
    for next in tokens(text, last.span.end, Lean) {
        let at = next.span.start;
        if next.text == "in"
            && takes_in
            && !(command.role == Role::Other && starts_no_command(text, next.span.end))
        {
            return Ok((next.span.end, true));
        }
        let is_outside = indentation(text, at).is_some_and(|width| width <= margin);
        let is_tactic = || next.text.starts_with('#') || ends_in_tactic(text, &next);
        let is_command =
            next.text != "scoped" && head(text, at).is_some_and(|head| head.dialect == Lean || is_outside);
        // A block of tactics may start in the margin, and a statement may go on there.
        is_flush |= is_outside && last.text == "by";
        let continues = || match (is_flush, has_body || command.role != Role::Theorem) {
            (true, _) => last.text == "by" || !is_goal(text, at),
            (_, true) => {
                last.text == ":="
                    || level_of(last.text, Lean).or(level_of(next.text, Lean)).is_some() && !is_goal(text, at)
            }
            (_, false) => {
                last.kind == Kind::Symbol && !")|‖¹²".contains(last.text)
                    || !is_goal(text, at)
                    || has_body_ahead(text, at)
            }
        };
        match next.kind {
            Kind::Unclosed => return Err(unclosed(&next)),
            Kind::End => break,
            _ if is_command && (is_outside && !is_flush || !is_tactic()) => break,
            _ if is_outside && (next.text == "#" || !continues()) => break,
            _ => {}
        }
        has_body |= next.text == ":=";
        last = next;
    }
    Ok((last.span.end, false))
}

fn starts_no_command(text: &str, at: usize) -> bool {
    head(text, skip_blanks(text, at, Lean)).is_none()
}

/// Whether this is `open … in` or `set_option … in` before a tactic.
fn ends_in_tactic(text: &str, keyword: &Token) -> bool {
    let line = &text[..line_end(text, keyword.span.end)];
    let end =
        || tokens(line, keyword.span.end, Lean).take(MAX_ATTRIBUTE_TOKENS).find(|word| word.text == "in");
    ["open", "set_option"].contains(&keyword.text)
        && end().is_some_and(|end| starts_no_command(text, end.span.end))
}

/// Whether a `:=` comes before the next command, so that the lines up to it belong to a statement.
fn has_body_ahead(text: &str, at: usize) -> bool {
    let is_telling = |word: &Token| word.text == ":=" || word.text == "let" || role(word.text).is_some();
    tokens(text, at, Lean).take(MAX_ATTRIBUTE_TOKENS).find(is_telling).is_some_and(|word| word.text == ":=")
}
