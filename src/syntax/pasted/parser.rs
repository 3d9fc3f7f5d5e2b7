//! Infix operators, by each prover's precedences. Quantifiers move to the front as the parts are joined.

use std::mem::replace;

use super::Dialect;
use super::binders::Variable;
use super::lexer::{self, Kind, Token};
use crate::goal::limits::{MAX_GOAL_SYMBOLS, MAX_NESTING};
use crate::goal::{Op, Quantifier, Relation};
use crate::syntax::error::{Problem, Span, quote};
use crate::syntax::grammar::{too_deep, too_many_symbols};
use crate::syntax::tree::{Budget, Id, Node, Scope, Term};
use crate::work::recurse;

/// Lean's precedences, which order Coq's operators too, but for `<->`.
pub mod level {
    pub const LEAN_IFF: u8 = 20;
    pub const IMPLIES: u8 = 25;
    pub const COQ_IFF: u8 = 27;
    pub const OR: u8 = 30;
    pub const AND: u8 = 35;
    pub const NOT: u8 = 40;
    pub const COMPARISON: u8 = 50;
    pub const SUM: u8 = 65;
    pub const PRODUCT: u8 = 70;
    pub const POWER: u8 = 75;
}

pub type Parsed = Result<Value, Problem>;

/// A term, and what the prover's type inference knows of it.
#[derive(Clone, Default)]
pub struct Value {
    pub id: Id,
    /// Of a proposition: what binds its variables, once they stand at its front.
    pub quantifier: Option<Quantifier>,
    /// Some part of this number is real, so all of it is computed in the reals.
    pub is_real: bool,
    /// It has `-`, `/` or a decimal, so its value among the naturals would differ.
    pub is_lossy: bool,
    /// Its variables that have no type yet.
    pub untyped: Vec<usize>,
}

pub struct Parser<'a, 's> {
    pub scope: &'s mut Scope<'a>,
    pub budget: &'s mut Budget,
    pub dialect: Dialect,
    pub token: Token<'a>,
    pub variables: Vec<Variable<'a>>,
    text: &'a str,
    /// Where the last token ended.
    end: usize,
    tokens: usize,
    depth: usize,
}

impl<'a, 's> Parser<'a, 's> {
    pub fn new(scope: &'s mut Scope<'a>, budget: &'s mut Budget, dialect: Dialect, within: Span) -> Self {
        let text = &scope.text[..within.end.min(scope.text.len())];
        let token = lexer::token(text, within.start, dialect);
        Parser {
            scope,
            budget,
            dialect,
            token,
            variables: Vec::new(),
            text,
            end: within.start,
            tokens: 0,
            depth: 0,
        }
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

    pub fn expected(&self, what: &str) -> Problem {
        match self.token.kind {
            Kind::End => {
                Problem::new(self.end..self.end, format!("expected {what}, found the end of the statement"))
            }
            _ => Problem::new(
                self.token.span.clone(),
                format!("expected {what}, found `{}`", quote(self.token.text)),
            ),
        }
    }

    pub fn end(&self) -> usize {
        self.end
    }

    /// Whether the next token is in column 1.
    pub fn starts_line(&self) -> bool {
        self.text[..self.token.span.start].ends_with('\n')
    }

    /// A node for the text from `start` to the last token.
    pub fn node(&mut self, term: Term, start: usize) -> Value {
        self.scope.nodes.push(Node { term, span: start..self.end });
        Value { id: self.scope.nodes.len() - 1, ..Value::default() }
    }

    pub fn place(&self, value: &Value) -> Span {
        self.scope.nodes[value.id].span.clone()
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

    pub fn proposition(&mut self, least: u8) -> Parsed {
        let value = self.term(least)?;
        self.require(value, true)
    }

    pub fn number(&mut self, least: u8) -> Parsed {
        let value = self.term(least)?;
        self.require(value, false)
    }

    pub fn require(&self, value: Value, is_formula: bool) -> Parsed {
        if self.scope.nodes[value.id].term.is_formula() == is_formula {
            return Ok(value);
        }
        let (span, kinds) = (self.place(&value), ["number", "proposition"]);
        let (wanted, found) = (kinds[usize::from(is_formula)], kinds[usize::from(!is_formula)]);
        let message = format!("expected a {wanted}, found the {found} `{}`", quote(&self.text[span.clone()]));
        Err(Problem::new(span, message))
    }

    /// A term whose operators have at least this precedence.
    pub fn term(&mut self, least: u8) -> Parsed {
        self.nested(|this| {
            let start = this.token.span.start;
            let mut left = this.prefixed()?;
            while let Some(level) = this.level().filter(|&level| level >= least) {
                left = this.require(left, level < level::COMPARISON)?;
                left = match level {
                    level::POWER => this.power(left, start)?,
                    level::SUM | level::PRODUCT => this.chain(left, level, start)?,
                    level::COMPARISON => this.comparison(left, start)?,
                    _ => this.connective(left, level, start)?,
                };
            }
            Ok(left)
        })
    }

    /// The precedence of the next token, if it is an infix operator.
    pub fn level(&self) -> Option<u8> {
        Some(match self.token.text {
            "<->" | "↔" if self.dialect == Dialect::Lean => level::LEAN_IFF,
            "<->" | "↔" => level::COQ_IFF,
            "->" | "→" => level::IMPLIES,
            "\\/" | "∨" => level::OR,
            "/\\" | "∧" => level::AND,
            text if text == "∈" || relation(text).is_some() => level::COMPARISON,
            "+" | "-" => level::SUM,
            "*" | "/" => level::PRODUCT,
            "^" => level::POWER,
            _ => return None,
        })
    }

    fn connective(&mut self, first: Value, level: u8, start: usize) -> Parsed {
        let sign = self.advance().span;
        let mut parts = vec![first, self.proposition(level + u8::from(level != level::IMPLIES))?];
        match level {
            level::IMPLIES => self.implication(&parts[0], &parts[1], start),
            level::AND | level::OR => {
                while self.level() == Some(level) {
                    self.advance();
                    parts.push(self.proposition(level + 1)?);
                }
                self.junction(if level == level::AND { Term::And } else { Term::Or }, &parts, start)
            }
            _ if parts.iter().any(|part| part.quantifier.is_some()) => {
                Err(Problem::new(sign, "a side of an equivalence cannot have a quantifier"))
            }
            _ => Ok(self.node(Term::Iff(parts[0].id, parts[1].id), start)),
        }
    }

    pub fn implication(&mut self, a: &Value, b: &Value, start: usize) -> Parsed {
        let node = self.node(Term::Implies(a.id, b.id), start);
        self.quantified(node, [a.quantifier.map(dual), b.quantifier])
    }

    pub fn junction(&mut self, join: fn(Vec<Id>) -> Term, parts: &[Value], start: usize) -> Parsed {
        let node = self.node(join(parts.iter().map(|part| part.id).collect()), start);
        self.quantified(node, parts.iter().map(|part| part.quantifier))
    }

    /// The value with the one quantifier that all of these are.
    pub fn quantified(&self, value: Value, all: impl IntoIterator<Item = Option<Quantifier>>) -> Parsed {
        let mut all = all.into_iter().flatten();
        let quantifier = all.next();
        if all.any(|other| Some(other) != quantifier) {
            return Err(Problem::new(self.place(&value), "a goal cannot mix `forall` and `exists`")
                .help("a `forall` in a hypothesis or under a negation counts as an `exists`"));
        }
        Ok(Value { quantifier, ..value })
    }

    /// What follows `first` in a comparison or a membership. Coq has chains of two.
    pub fn comparison(&mut self, first: Value, start: usize) -> Parsed {
        if self.take("∈") {
            return self.membership(first, start);
        }
        let (mut sides, mut links) = (vec![first], Vec::new());
        while let Some(relation) = relation(self.token.text) {
            if !links.is_empty() && self.dialect == Dialect::Lean {
                return Err(Problem::new(
                    self.token.span.clone(),
                    "Lean has no chains of comparisons: use `∧`",
                ));
            }
            self.advance();
            let side = self.number(level::COMPARISON + 1)?;
            links.push((relation, side.id));
            sides.push(side);
        }
        self.compare(Term::Compare(sides[0].id, links), sides, start)
    }

    pub fn compare(&mut self, term: Term, sides: Vec<Value>, start: usize) -> Parsed {
        let typing = self.arithmetic(term, sides, start);
        if self.dialect == Dialect::Lean && !typing.is_real && typing.is_lossy && typing.untyped.is_empty() {
            return Err(Problem::new(self.place(&typing), "Lean does not read these numbers as reals")
                .help("give one of them its type, as in `(1 : ℝ) / 2`"));
        }
        Ok(Value { id: typing.id, ..Value::default() })
    }

    fn chain(&mut self, first: Value, level: u8, start: usize) -> Parsed {
        let (mut operands, mut links) = (vec![first], Vec::new());
        while self.level() == Some(level) {
            let op = match self.advance().text {
                "+" => Op::Add,
                "-" => Op::Sub,
                "*" => Op::Mul,
                _ => Op::Div,
            };
            let mut operand = self.number(level + 1)?;
            operand.is_lossy |= matches!(op, Op::Sub | Op::Div);
            links.push((op, operand.id));
            operands.push(operand);
        }
        Ok(self.arithmetic(Term::Chain(operands[0].id, links), operands, start))
    }

    /// A node whose operands all have one type.
    pub fn arithmetic(&mut self, term: Term, operands: Vec<Value>, start: usize) -> Value {
        let mut value = self.node(term, start);
        for operand in operands {
            value.is_real |= operand.is_real;
            value.is_lossy |= operand.is_lossy;
            value.untyped.extend(operand.untyped);
        }
        value.untyped.sort_unstable();
        value.untyped.dedup();
        if value.is_real { self.as_real(value) } else { value }
    }

    pub fn as_real(&mut self, mut value: Value) -> Value {
        value.untyped.drain(..).for_each(|index| self.variables[index].is_real = true);
        Value { is_real: true, ..value }
    }

    /// The exponent has a type of its own: a natural, unless Lean finds a real in it.
    fn power(&mut self, mut base: Value, start: usize) -> Parsed {
        self.advance();
        let exponent = self.number(level::POWER)?;
        let (span, is_lean) = (self.place(&exponent), self.dialect == Dialect::Lean);
        if exponent.is_real && is_lean {
            base = self.as_real(base);
        } else if exponent.is_real || exponent.is_lossy || !exponent.untyped.is_empty() {
            let written = quote(&self.text[span.clone()]);
            let bare = written.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(&written);
            return Err(match is_lean {
                true => Problem::new(span, format!("Lean does not read the exponent `{written}` as a real"))
                    .help(format!("it tries ℕ, where 1/2 and 1 - 2 are 0; write `({bare} : ℝ)`")),
                false => Problem::new(span, format!("Coq's `^` takes a natural number, not `{written}`"))
                    .help("write a numeral, or use `Rpower`"),
            });
        }
        Ok(self.arithmetic(Term::Pow(base.id, exponent.id), vec![base], start))
    }
}

pub fn dual(quantifier: Quantifier) -> Quantifier {
    if quantifier == Quantifier::Forall { Quantifier::Exists } else { Quantifier::Forall }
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
