//! Infix operators, by each prover's precedences.

use std::mem::replace;

use super::Dialect;
use super::lexer::{self, Kind, Token};
use super::surface::{Form, Link, Phrase, Ref};
use crate::goal::limits::{MAX_GOAL_SYMBOLS, MAX_NESTING};
use crate::goal::{Op, Relation};
use crate::syntax::error::{Problem, Span, quote};
use crate::syntax::grammar::{too_deep, too_many_symbols};
use crate::work::recurse;

/// Lean's precedences, which order Coq's operators too, but for `<->`.
pub mod level {
    pub const LEAN_IFF: u8 = 20;
    pub const IMPLIES: u8 = 25;
    pub const COQ_IFF: u8 = 27;
    pub const OR: u8 = 30;
    pub const PAIRS: u8 = 34;
    pub const AND: u8 = 35;
    pub const NOT: u8 = 40;
    pub const COMPARISON: u8 = 50;
    pub const FRACTION: u8 = 55;
    pub const SUM: u8 = 65;
    pub const PRODUCT: u8 = 70;
    pub const POWER: u8 = 75;
}

/// Notation that goals lack: the tokens that start it, and what it is.
const UNREAD: &[(&[&str], &str)] = &[
    (&["∑"], "a sum over a set"),
    (&["∏"], "a product over a set"),
    (&["∫"], "an integral"),
    (&["⌊", "⌈"], "rounding to an integer"),
    (&["%", "mod"], "a remainder"),
    (&["!"], "a factorial"),
    (&["{"], "a set"),
    (&["["], "an instance or a list"),
    (&["fun", "λ"], "a function as a value"),
    (&["if", "match"], "a choice by `if` or `match`"),
];

pub type Parsed = Result<Ref, Problem>;

pub struct Parser<'a, 's> {
    pub phrases: &'s mut Vec<Phrase<'a>>,
    pub dialect: Dialect,
    pub token: Token<'a>,
    pub text: &'a str,
    /// In Lean, a line that is indented no further than this gives no more arguments.
    pub margin: usize,
    /// Where the last token ended.
    pub end: usize,
    tokens: usize,
    depth: usize,
}

impl<'a, 's> Parser<'a, 's> {
    pub fn new(text: &'a str, phrases: &'s mut Vec<Phrase<'a>>, dialect: Dialect, within: Span) -> Self {
        let text = &text[..within.end];
        let token = lexer::token(text, within.start, dialect);
        Parser { phrases, dialect, token, text, margin: 0, end: within.start, tokens: 0, depth: 0 }
    }

    pub fn peek(&self) -> Token<'a> {
        lexer::token(self.text, self.token.span.end, self.dialect)
    }

    pub fn advance(&mut self) -> Token<'a> {
        let next = self.peek();
        (self.end, self.tokens) = (self.token.span.end, self.tokens + 1);
        replace(&mut self.token, next)
    }

    pub fn take(&mut self, text: &str) -> bool {
        self.token.text == text && self.advance().text == text
    }

    pub fn expect(&mut self, text: &str) -> Result<(), Problem> {
        if self.take(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    /// Steps over a last period, after which nothing may follow.
    pub fn finish(&mut self) -> Result<(), Problem> {
        let is_projection = self.token.text == "." && self.peek().span.start == self.token.span.end;
        self.take(".");
        match self.token.kind {
            Kind::End => Ok(()),
            Kind::Number if is_projection => {
                Err(Problem::new(self.token.span.clone(), "this is not read: it is a projection from a pair"))
            }
            _ => Err(self.expected("an operator or the end of the statement")),
        }
    }

    pub fn expected(&self, what: &str) -> Problem {
        let Token { kind, text, span } = self.token.clone();
        match (kind, UNREAD.iter().find(|(starts, _)| starts.contains(&text))) {
            (Kind::End, _) => {
                Problem::new(self.end..self.end, format!("expected {what}, found the end of the statement"))
            }
            (Kind::Unclosed, _) => unclosed(&self.token),
            (_, Some((_, notation))) => Problem::new(span, format!("`{text}` is not read: it is {notation}")),
            (_, None) => Problem::new(span, format!("expected {what}, found `{}`", quote(text))),
        }
    }

    /// A phrase for the text from `start` to the last token.
    pub fn phrase(&mut self, form: Form<'a>, start: usize) -> Ref {
        self.phrases.push(Phrase { form, span: start..self.end, is_bracketed: false });
        Ref(self.phrases.len() - 1)
    }

    /// Reads one level further in.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T, Problem>) -> Result<T, Problem> {
        if self.depth == 2 * MAX_NESTING {
            return Err(too_deep(self.token.span.clone()));
        }
        if self.tokens > MAX_GOAL_SYMBOLS {
            return Err(too_many_symbols(self.token.span.clone()));
        }
        self.depth += 1;
        let result = recurse(|| read(self));
        self.depth -= 1;
        result
    }

    /// A term whose operators have at least this precedence.
    pub fn term(&mut self, least: u8) -> Parsed {
        self.nested(|this| {
            let start = this.token.span.start;
            let mut left = this.prefixed()?;
            while let Some(level) = this.level().filter(|&level| level >= least) {
                let form = this.infix(left, level)?;
                left = this.phrase(form, start);
            }
            Ok(left)
        })
    }

    /// The precedence of the next token, if it is an infix operator.
    pub fn level(&self) -> Option<u8> {
        level_of(self.token.text, self.dialect)
    }

    /// The operators of one level that follow `first`, with their operands.
    pub fn infix(&mut self, first: Ref, level: u8) -> Result<Form<'a>, Problem> {
        let is_member = self.token.text == "∈";
        if matches!(level, level::SUM | level::PRODUCT) {
            return Ok(Form::Chain(first, self.links(level, operation)?));
        } else if level == level::COMPARISON && !is_member {
            return self.comparison(first);
        } else if matches!(level, level::AND | level::OR) {
            let rest = self.links(level, |_| Some(()))?.into_iter().map(|((), part)| part);
            let parts = [first].into_iter().chain(rest).collect();
            return Ok(if level == level::AND { Form::And(parts) } else { Form::Or(parts) });
        }
        self.advance();
        let second = self.term(level + u8::from(!matches!(level, level::IMPLIES | level::POWER)))?;
        Ok(match level {
            level::POWER => Form::Pow(first, second),
            level::FRACTION => Form::Fraction(first, second),
            level::COMPARISON => Form::Member(first, second),
            level::PAIRS => Form::Pairs,
            level::IMPLIES => Form::Implies(first, second),
            _ => Form::Iff(first, second),
        })
    }

    fn links<T>(&mut self, level: u8, read: fn(&str) -> Option<T>) -> Result<Vec<(T, Ref)>, Problem> {
        let mut links = Vec::new();
        while let Some(link) = read(self.token.text).filter(|_| self.level() == Some(level)) {
            self.advance();
            links.push((link, self.term(level + 1)?));
        }
        Ok(links)
    }

    fn comparison(&mut self, first: Ref) -> Result<Form<'a>, Problem> {
        let links = self.links(level::COMPARISON, relation)?;
        match links.get(1).filter(|_| self.dialect == Dialect::Lean) {
            Some((_, third)) => Err(Problem::new(
                self.phrases[first.0].span.start..self.phrases[third.0].span.end,
                "Lean has no chains of comparisons: use `∧`",
            )),
            None => Ok(Form::Compare(first, links)),
        }
    }
}

pub fn level_of(symbol: &str, dialect: Dialect) -> Option<u8> {
    Some(match (symbol, dialect) {
        ("<->" | "↔", Dialect::Lean) => level::LEAN_IFF,
        ("<->" | "↔", Dialect::Coq) => level::COQ_IFF,
        ("->" | "→", _) => level::IMPLIES,
        ("\\/" | "∨", _) => level::OR,
        ("×", Dialect::Lean) => level::PAIRS,
        ("/\\" | "∧", _) => level::AND,
        _ if symbol == "∈" || relation(symbol).is_some() => level::COMPARISON,
        ("#", Dialect::Coq) => level::FRACTION,
        ("+" | "-", _) => level::SUM,
        ("*" | "/", _) | ("mod", Dialect::Coq) | ("%", Dialect::Lean) => level::PRODUCT,
        ("^", _) => level::POWER,
        _ => return None,
    })
}

pub fn unclosed(token: &Token) -> Problem {
    let what = if token.text == "\"" { "string" } else { "comment" };
    let problem = Problem::new(token.span.clone(), format!("this {what} is not closed"));
    match token.text {
        "/-" => problem.help("in Lean `/-` opens a comment; to divide by a negative number, write `/ -`"),
        "(*" => problem.help("in Coq a string inside a comment hides its `*)`"),
        _ => problem,
    }
}

fn operation(symbol: &str) -> Option<Link> {
    [("+", Op::Add), ("-", Op::Sub), ("*", Op::Mul), ("/", Op::Div)]
        .into_iter()
        .find_map(|(text, op)| (text == symbol).then_some(Link::Op(op)))
        .or(["mod", "%"].contains(&symbol).then_some(Link::Remainder))
}

fn relation(symbol: &str) -> Option<Relation> {
    Some(match symbol {
        "<" => Relation::Lt,
        "<=" | "≤" => Relation::Le,
        ">" => Relation::Gt,
        ">=" | "≥" => Relation::Ge,
        "=" => Relation::Eq,
        "<>" | "!=" | "≠" => Relation::Ne,
        _ => return None,
    })
}
