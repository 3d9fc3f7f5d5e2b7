//! Prefix and postfix operators, calls and brackets.

use super::Dialect::{Coq, Lean};
use super::lexer::{Kind, indentation};
use super::parser::{Parsed, Parser, level};
use super::surface::{Form, Unary};
use crate::goal::Quantifier;

/// The words that end a term, and those that start one which is not read.
const KEYWORDS: &[&str] = &[
    "in", "if", "then", "else", "by", "fun", "λ", "match", "with", "mod", "where", "let", "forall", "exists",
];

impl Parser<'_, '_> {
    /// An operand with its prefix operators, or a name with its arguments.
    pub fn prefixed(&mut self) -> Parsed {
        let start = self.token.span.start;
        let form = match (self.token.text, self.dialect) {
            ("forall" | "∀", _) => self.quantifier(Quantifier::Forall)?,
            ("exists" | "∃", _) => self.quantifier(Quantifier::Exists)?,
            ("let", _) => self.local_definition()?,
            ("~" | "¬", _) => Form::Not(self.after_sign(level::NOT)?),
            ("-", _) => Form::Unary(Unary::Neg, self.after_sign(level::POWER)?),
            ("/", Coq) => Form::Unary(Unary::Inverse, self.after_sign(level::POWER)?),
            _ if self.is_at_name() && self.postfix(self.peek().text).is_none() => {
                let (name, mut arguments) = (self.advance(), Vec::new());
                while self.is_at_argument() {
                    arguments.push(self.nested(Self::postfixed)?);
                }
                Form::Apply(name, arguments)
            }
            _ => return self.postfixed(),
        };
        Ok(self.phrase(form, start))
    }

    fn after_sign(&mut self, least: u8) -> Parsed {
        self.advance();
        self.term(least)
    }

    pub fn is_at_name(&self) -> bool {
        self.token.kind == Kind::Word && !KEYWORDS.contains(&self.token.text)
    }

    fn is_at_argument(&self) -> bool {
        let span = &self.token.span;
        if self.dialect == Lean
            && indentation(self.text, span.start).is_some_and(|width| width <= self.margin)
        {
            return false;
        }
        match self.token.text {
            "(" | "√" | "↑" | "⌊" | "⌈" => true,
            // A bar that opens has a space before it and none after it.
            "|" | "‖" => span.start > self.end && self.peek().span.start == span.end,
            _ => self.is_at_name() || self.token.kind == Kind::Number,
        }
    }

    /// Whether the symbol follows an operand, and the operator if it is one.
    fn postfix(&self, symbol: &str) -> Option<Option<Unary>> {
        match (symbol, self.dialect) {
            ("⁻¹", Lean) => Some(Some(Unary::Inverse)),
            ("²", _) => Some(Some(Unary::Square)),
            ("%", Coq) => Some(None),
            _ => None,
        }
    }

    fn postfixed(&mut self) -> Parsed {
        let start = self.token.span.start;
        let mut operand = self.atom()?;
        while let Some(operator) = self.postfix(self.token.text) {
            self.advance();
            let form = match operator {
                Some(operator) => Form::Unary(operator, operand),
                None => Form::Delimited(operand, self.advance()),
            };
            operand = self.phrase(form, start);
        }
        Ok(operand)
    }

    fn atom(&mut self) -> Parsed {
        let start = self.token.span.start;
        let form = match (self.token.text, self.dialect) {
            ("(", _) => return self.bracketed(),
            (bar @ ("|" | "‖"), Lean) => {
                let inner = self.after_sign(0)?;
                self.expect(bar)?;
                Form::Unary(if bar == "|" { Unary::Abs } else { Unary::Norm }, inner)
            }
            (opening @ ("⌊" | "⌈"), Lean) => {
                let (inner, is_floor) = (self.after_sign(0)?, opening == "⌊");
                self.expect(if is_floor { "⌋" } else { "⌉" })?;
                Form::Unary(if is_floor { Unary::Floor } else { Unary::Ceil }, inner)
            }
            (sign @ "√", _) | (sign @ "↑", Lean) => {
                self.advance();
                Form::Unary(
                    if sign == "√" { Unary::Sqrt } else { Unary::Cast },
                    self.nested(Self::postfixed)?,
                )
            }
            _ if self.token.kind == Kind::Number => Form::Numeral(self.advance().span),
            _ if self.is_at_name() => Form::Apply(self.advance(), Vec::new()),
            _ => return Err(self.expected("an expression")),
        };
        Ok(self.phrase(form, start))
    }

    fn bracketed(&mut self) -> Parsed {
        let start = self.token.span.start;
        let mut inner = self.after_sign(0)?;
        if self.take(":") {
            let form = Form::Typed(inner, self.term(0)?);
            inner = self.phrase(form, start);
        }
        self.expect(")")?;
        (self.phrases[inner.0].span, self.phrases[inner.0].is_bracketed) = (start..self.end, true);
        Ok(inner)
    }
}
