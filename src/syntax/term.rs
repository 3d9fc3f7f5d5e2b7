//! Gives a row of operands and operators its shape, one function for each level of precedence, and
//! refuses a row that has two readings.

use std::collections::BTreeMap;
use std::iter::Peekable;

use pest::iterators::{Pair, Pairs};

use super::error::{Problem, Span, quote};
use super::grammar::{Rule, too_deep};
use super::names::FreeNames;
use super::number;
use super::tree::{Budget, Id, Node, Scope, Term};
use super::warnings::DOUBLE_MINUS;
use crate::goal::limits::MAX_NESTING;
use crate::goal::{Op, Relation};
use crate::work::recurse;

pub type Row<'a> = Peekable<Pairs<'a, Rule>>;
pub type Built = Result<Id, Problem>;

/// Builds the nodes of one statement.
pub struct Builder<'a, 's> {
    pub scope: &'s mut Scope<'a>,
    pub budget: &'s mut Budget,
    pub parameters: BTreeMap<&'a str, usize>,
    pub free: FreeNames<'a>,
    /// Where the statement starts in the source.
    offset: usize,
    /// The open brackets, and the prefix operators and arrows, around the current place. They are
    /// counted apart because a printed goal has both at one level of its tree: `-(-x)`.
    depths: [usize; 2],
}

pub fn take<'a>(row: &mut Row<'a>, rule: Rule) -> Option<Pair<'a, Rule>> {
    row.next_if(|pair| pair.as_rule() == rule)
}

pub fn next_rule(row: &mut Row) -> Option<Rule> {
    row.peek().map(Pair::as_rule)
}

pub fn starts_operand(rule: Rule) -> bool {
    matches!(
        rule,
        Rule::number | Rule::name | Rule::group | Rule::bars | Rule::floored | Rule::ceiled | Rule::root
    )
}

pub fn relation(rule: Rule) -> Option<Relation> {
    Some(match rule {
        Rule::lt => Relation::Lt,
        Rule::le => Relation::Le,
        Rule::gt => Relation::Gt,
        Rule::ge => Relation::Ge,
        Rule::eq => Relation::Eq,
        Rule::ne => Relation::Ne,
        _ => return None,
    })
}

impl<'a, 's> Builder<'a, 's> {
    pub fn new(scope: &'s mut Scope<'a>, budget: &'s mut Budget, offset: usize) -> Self {
        Builder {
            scope,
            budget,
            parameters: BTreeMap::new(),
            free: FreeNames::default(),
            offset,
            depths: [0; 2],
        }
    }

    pub fn expression(&mut self, pair: Pair<'a, Rule>) -> Built {
        let id = self.term(pair)?;
        self.as_expression(id)
    }

    pub fn formula(&mut self, pair: Pair<'a, Rule>) -> Built {
        let id = self.term(pair)?;
        self.as_formula(id)
    }

    pub fn term(&mut self, pair: Pair<'a, Rule>) -> Built {
        self.equivalence(&mut pair.into_inner().peekable())
    }

    fn equivalence(&mut self, row: &mut Row<'a>) -> Built {
        let left = self.implication(row)?;
        if take(row, Rule::iff).is_none() {
            return Ok(left);
        }
        let right = self.implication(row)?;
        if take(row, Rule::iff).is_some() {
            let third = self.implication(row)?;
            let [a, b, c] = [left, right, third].map(|id| self.quote(id));
            let readings = [format!("({a} <-> {b}) <-> {c}"), format!("({a} <-> {b}) and ({b} <-> {c})")];
            return Err(self.ambiguous(left, third, readings));
        }
        self.add(Term::Iff(self.as_formula(left)?, self.as_formula(right)?), self.between(left, right))
    }

    fn implication(&mut self, row: &mut Row<'a>) -> Built {
        let left = self.junction(row, Rule::or)?;
        let Some(arrow) = take(row, Rule::implies) else { return Ok(left) };
        let right = self.nested(&arrow, |this| this.implication(row))?;
        self.add(Term::Implies(self.as_formula(left)?, self.as_formula(right)?), self.between(left, right))
    }

    /// The parts joined by `joint`, which is `or` or `and`.
    fn junction(&mut self, row: &mut Row<'a>, joint: Rule) -> Built {
        let part = |this: &mut Self, row: &mut Row<'a>| match joint {
            Rule::or => this.junction(row, Rule::and),
            _ => this.negation(row),
        };
        let first = part(self, row)?;
        if next_rule(row) != Some(joint) {
            return Ok(first);
        }
        let mut parts = vec![self.as_formula(first)?];
        while take(row, joint).is_some() {
            let next = part(self, row)?;
            parts.push(self.as_formula(next)?);
        }
        let span = self.between(first, parts[parts.len() - 1]);
        self.add(if joint == Rule::or { Term::Or(parts) } else { Term::And(parts) }, span)
    }

    fn negation(&mut self, row: &mut Row<'a>) -> Built {
        let Some(not) = take(row, Rule::not) else { return self.comparison(row) };
        let inner = self.nested(&not, |this| this.negation(row))?;
        self.add(Term::Not(self.as_formula(inner)?), self.span(&not).start..self.place(inner).end)
    }

    fn comparison(&mut self, row: &mut Row<'a>) -> Built {
        let first = self.sum(row)?;
        let mut rest: Vec<(Relation, Id)> = Vec::new();
        while let Some(relation) = next_rule(row).and_then(relation) {
            row.next();
            let next = self.sum(row)?;
            if let ([.., (Relation::Ne, middle)], Relation::Ne) = (&rest[..], relation) {
                let before = rest.iter().nth_back(1).map_or(first, |link| link.1);
                let [a, b, c] = [before, *middle, next].map(|id| self.quote(id));
                let neighbours = format!("{a} != {b} and {b} != {c}");
                let all = format!("{neighbours} and {a} != {c}");
                return Err(self.ambiguous(before, next, [neighbours, all]));
            }
            rest.push((relation, self.as_expression(next)?));
        }
        if let Some(member) = take(row, Rule::member) {
            if !rest.is_empty() {
                return Err(Problem::new(self.span(&member), "expected `on` before the domain of a goal"));
            }
            return self.membership(self.as_expression(first)?, row.next().expect("a domain follows `in`"));
        }
        let Some(&(_, last)) = rest.last() else { return Ok(first) };
        self.add(Term::Compare(self.as_expression(first)?, rest), self.between(first, last))
    }

    fn sum(&mut self, row: &mut Row<'a>) -> Built {
        let first = self.product(row)?;
        let mut rest = Vec::new();
        while let Some(sign) = row.next_if(|pair| matches!(pair.as_rule(), Rule::plus | Rule::minus)) {
            let start = self.span(&sign).start;
            if self.scope.text[start..].starts_with("-- ") {
                let message =
                    "`--` is ambiguous: write `#` to start a comment or `- -` to subtract a negation";
                return Err(Problem::new(start..start + 2, message));
            }
            self.note_double_minus(start);
            rest.push((if sign.as_rule() == Rule::plus { Op::Add } else { Op::Sub }, self.product(row)?));
        }
        self.chain(first, rest)
    }

    fn product(&mut self, row: &mut Row<'a>) -> Built {
        let first = self.signed(row, Self::power)?;
        let mut rest: Vec<(Op, Id)> = Vec::new();
        loop {
            let link = match next_rule(row) {
                Some(rule @ (Rule::times | Rule::over)) => {
                    row.next();
                    (if rule == Rule::times { Op::Mul } else { Op::Div }, self.signed(row, Self::power)?)
                }
                Some(rule) if starts_operand(rule) => (Op::Mul, self.juxtaposed(row, first, &rest)?),
                _ => return self.chain(first, rest),
            };
            rest.push(link);
        }
    }

    /// A factor with no `*` before it.
    fn juxtaposed(&mut self, row: &mut Row<'a>, first: Id, rest: &[(Op, Id)]) -> Built {
        let previous = rest.last().map_or(first, |link| link.1);
        let is_number = next_rule(row) == Some(Rule::number);
        let factor = self.power(row)?;
        let missing = |help| {
            let message = format!("expected an operator before `{}`", self.quote(factor));
            Err(Problem::new(self.place(factor), message).help(help))
        };
        if self.scope.text[self.place(previous).end..self.place(factor).start].contains('\n') {
            return missing("an indented line continues the statement above; start a new goal in column 1");
        }
        if is_number {
            return missing("write `*` for a product, `^` for a power, and `1_000` to group digits");
        }
        if let [earlier @ .., (Op::Div, _)] = rest {
            let dividend = self.between(first, earlier.last().map_or(first, |link| link.1));
            let (a, b, c) = (quote(&self.scope.text[dividend]), self.quote(previous), self.quote(factor));
            return Err(self.ambiguous(first, factor, [format!("({a}/{b})*{c}"), format!("{a}/({b}*{c})")]));
        }
        Ok(factor)
    }

    fn chain(&mut self, first: Id, rest: Vec<(Op, Id)>) -> Built {
        let Some(&(_, last)) = rest.last() else { return Ok(first) };
        self.as_expression(first)?;
        rest.iter().try_for_each(|link| self.as_expression(link.1).map(drop))?;
        self.add(Term::Chain(first, rest), self.between(first, last))
    }

    /// Any number of signs, then an `operand`.
    fn signed(&mut self, row: &mut Row<'a>, operand: fn(&mut Self, &mut Row<'a>) -> Built) -> Built {
        let Some(sign) = row.next_if(|pair| matches!(pair.as_rule(), Rule::plus | Rule::minus)) else {
            return operand(self, row);
        };
        self.note_double_minus(self.span(&sign).start);
        let inner = self.nested(&sign, |this| this.signed(row, operand))?;
        self.as_expression(inner)?;
        if sign.as_rule() == Rule::plus {
            return Ok(inner);
        }
        self.add(Term::Neg(inner), self.span(&sign).start..self.place(inner).end)
    }

    fn note_double_minus(&mut self, sign: usize) {
        if self.scope.text[sign..].starts_with("--") && self.scope.warnings.is_empty() {
            self.scope.warnings.push(DOUBLE_MINUS.into());
        }
    }

    pub fn power(&mut self, row: &mut Row<'a>) -> Built {
        let base = self.atom(row)?;
        let Some(exponent) = self.exponent(row)? else { return Ok(base) };
        if let Some(second) = self.exponent(row)? {
            let [a, b, c] = [base, exponent, second].map(|id| number::lowered(&self.quote(id)));
            return Err(self.ambiguous(base, second, [format!("({a}^{b})^{c}"), format!("{a}^({b}^{c})")]));
        }
        let power = Term::Pow(self.as_expression(base)?, self.as_expression(exponent)?);
        self.add(power, self.between(base, exponent))
    }

    pub fn exponent(&mut self, row: &mut Row<'a>) -> Result<Option<Id>, Problem> {
        match take(row, Rule::superscript) {
            Some(raised) => self.superscript(&raised).map(Some),
            None => take(row, Rule::caret).map(|_| self.signed(row, Self::atom)).transpose(),
        }
    }

    /// Reads one level further in, which `opening` starts.
    pub fn nested<T>(
        &mut self,
        opening: &Pair<Rule>,
        read: impl FnOnce(&mut Self) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let kind = usize::from(matches!(
            opening.as_rule(),
            Rule::group | Rule::bars | Rule::floored | Rule::ceiled | Rule::braced
        ));
        if self.depths[kind] == MAX_NESTING {
            return Err(too_deep(self.span(opening)));
        }
        self.depths[kind] += 1;
        let result = recurse(|| read(self));
        self.depths[kind] -= 1;
        result
    }

    pub fn as_expression(&self, id: Id) -> Built {
        if self.scope.nodes[id].term.is_formula() {
            let message = format!("expected an expression, found the formula `{}`", self.quote(id));
            return Err(Problem::new(self.place(id), message));
        }
        Ok(id)
    }

    fn as_formula(&self, id: Id) -> Built {
        if !self.scope.nodes[id].term.is_formula() {
            let message = format!("expected a comparison, found the expression `{}`", self.quote(id));
            return Err(Problem::new(self.place(id), message).help("compare with <, <=, >, >=, = or !="));
        }
        Ok(id)
    }

    pub fn add(&mut self, term: Term, span: Span) -> Built {
        self.scope.nodes.push(Node { term, span });
        Ok(self.scope.nodes.len() - 1)
    }

    pub fn span(&self, pair: &Pair<Rule>) -> Span {
        self.offset + pair.as_span().start()..self.offset + pair.as_span().end()
    }

    pub fn place(&self, id: Id) -> Span {
        self.scope.nodes[id].span.clone()
    }

    fn between(&self, first: Id, last: Id) -> Span {
        self.place(first).start..self.place(last).end
    }

    pub fn quote(&self, id: Id) -> String {
        quote(&self.scope.text[self.place(id)])
    }

    fn ambiguous(&self, first: Id, last: Id, readings: [String; 2]) -> Problem {
        Problem::ambiguous(self.between(first, last), self.scope.text, readings)
    }
}
