//! Unfolds `let` names and evaluates exponents, which turns written terms into the tree of a goal.
//!
//! Arguments are unfolded before the body that takes them, so a parameter never captures a variable.

use rug::{Integer, Rational};

use super::error::{Problem, Span, quote};
use super::grammar::{too_deep, too_many_symbols};
use super::names::Variables;
use super::tree::{Budget, Definition, End, Id, Range, Scope, Term, extra_symbols};
use super::{estimate, measure};
use crate::goal::limits::{MAX_GOAL_SYMBOLS, MAX_NESTING};
use crate::goal::written::Call;
use crate::goal::{Bound, Domain, Expr, Formula, Function, Op, Relation, Sort, Sorts};
use crate::work::recurse;

/// The symbols that a node counts for: at least as many as it is printed with, so that a goal
/// within the limits can be read back from a certificate.
const LEAF: usize = 1;
const OPERATOR: usize = 1;
const BRACKETS: usize = 2;
const CONNECTIVE: usize = 4;

/// An expression, with what a copy of it costs.
#[derive(Clone)]
struct Unfolded {
    expr: Expr,
    depth: usize,
    symbols: usize,
    number_symbols: usize,
}

/// Unfolds the parts of one statement.
pub struct Unfolder<'a, 's> {
    scope: &'s Scope<'a>,
    budget: &'s mut Budget,
    variables: &'s Variables<'a>,
    pub sorts: Sorts,
    /// If it is there, a call of a definition with no free variable goes into this list, and stands as a variable.
    pub calls: Option<Vec<Call>>,
    statement: Span,
    symbols: usize,
    number_symbols: usize,
    /// The levels of formula above the current node.
    formula_depth: usize,
    /// The levels of written terms and `let` names above the current node.
    level: usize,
}

impl<'a, 's> Unfolder<'a, 's> {
    pub fn new(
        scope: &'s Scope<'a>,
        budget: &'s mut Budget,
        variables: &'s Variables<'a>,
        statement: Span,
    ) -> Self {
        Unfolder {
            scope,
            budget,
            variables,
            sorts: Sorts::default(),
            calls: None,
            statement,
            symbols: 0,
            number_symbols: 0,
            formula_depth: 0,
            level: 0,
        }
    }

    pub fn formula(&mut self, id: Id) -> Result<Formula, Problem> {
        self.formula_depth += 1;
        let scope = self.scope;
        let formula = self.nested(|this| {
            let mut part = |id: &Id| {
                this.spend(CONNECTIVE, 0)?;
                this.formula(*id)
            };
            Ok(match &scope.nodes[id].term {
                Term::Not(inner) => Formula::Not(part(inner)?.into()),
                Term::And(parts) => Formula::And(parts.iter().map(part).collect::<Result<_, _>>()?),
                Term::Or(parts) => Formula::Or(parts.iter().map(part).collect::<Result<_, _>>()?),
                Term::Implies(a, b) => Formula::Implies(part(a)?.into(), part(b)?.into()),
                Term::Iff(a, b) => Formula::Iff(part(a)?.into(), part(b)?.into()),
                Term::Compare(first, rest) => this.comparisons(*first, rest, &scope.nodes[id].span)?,
                _ => unreachable!("the builder checks that a formula stands here"),
            })
        });
        self.formula_depth -= 1;
        formula
    }

    fn comparisons(&mut self, first: Id, rest: &[(Relation, Id)], span: &Span) -> Result<Formula, Problem> {
        let mut links = Vec::new();
        let mut left = first;
        // A chain becomes a conjunction, and counts as one.
        let conjunction = usize::from(rest.len() > 1);
        self.formula_depth += conjunction;
        for &(relation, right) in rest {
            self.spend((1 + conjunction) * CONNECTIVE, 0)?;
            let sides = (self.unfold(left, &[])?.expr, self.unfold(right, &[])?.expr);
            measure::comparison(&sides.0, &sides.1, self.budget, span)?;
            links.push(Formula::Compare(sides.0, relation, sides.1));
            left = right;
        }
        self.formula_depth -= conjunction;
        Ok(if links.len() == 1 { links.remove(0) } else { Formula::And(links) })
    }

    pub fn expression(&mut self, id: Id) -> Result<Expr, Problem> {
        let expr = self.unfold(id, &[])?.expr;
        measure::comparison(&expr, &Expr::Int(Integer::new()), self.budget, &self.scope.nodes[id].span)?;
        Ok(expr)
    }

    /// The body of a definition whose parameters are the variables.
    pub fn body(&mut self, id: Id) -> Result<Expr, Problem> {
        let parameter =
            |index| Unfolded { expr: Expr::Var(index), depth: 1, symbols: LEAF, number_symbols: 0 };
        Ok(self.unfold(id, &Vec::from_iter((0..self.variables.names.len()).map(parameter)))?.expr)
    }

    pub fn domain(&mut self, range: &Range) -> Result<Domain, Problem> {
        let lower = range.lower.map(|end| self.bound(end)).transpose()?;
        let upper = range.upper.map(|end| self.bound(end)).transpose()?;
        let is_reversed = match (&lower, &upper) {
            (Some((_, Some(lo))), Some((_, Some(hi)))) => lo > hi,
            (Some((lo, _)), Some((hi, _))) => estimate::is_greater(&lo.value, &hi.value),
            _ => false,
        };
        if is_reversed {
            return Err(Problem::new(range.span.clone(), "the ends of the interval are in the wrong order"));
        }
        Ok(Domain { lower: lower.map(|(bound, _)| bound), upper: upper.map(|(bound, _)| bound) })
    }

    fn bound(&mut self, end: End) -> Result<(Bound, Option<Rational>), Problem> {
        self.spend(2 * CONNECTIVE, 0)?;
        let (expr, span) = (self.unfold(end.value, &[])?.expr, &self.scope.nodes[end.value].span);
        let value = measure::constant(&expr, self.budget, span)?;
        estimate::admit(&expr, self.budget, span)?;
        if expr.has_variable() {
            let message = format!("the end `{}` of the interval is not constant", self.quote(span));
            return Err(Problem::new(span.clone(), message)
                .help("a bound that varies is a hypothesis: `x <= y -> ...`"));
        }
        Ok((Bound { value: expr, strict: end.strict }, value))
    }

    fn unfold(&mut self, id: Id, arguments: &[Unfolded]) -> Result<Unfolded, Problem> {
        let before = (self.symbols, self.number_symbols);
        let (expr, depth) = self.nested(|this| this.node(id, arguments))?;
        if self.formula_depth + depth > MAX_NESTING {
            return Err(too_deep(self.statement.clone()));
        }
        Ok(Unfolded {
            expr,
            depth,
            symbols: self.symbols - before.0,
            number_symbols: self.number_symbols - before.1,
        })
    }

    /// The expression of a node, and its depth.
    fn node(&mut self, id: Id, arguments: &[Unfolded]) -> Result<(Expr, usize), Problem> {
        let term = &self.scope.nodes[id].term;
        match term {
            Term::Number(value) => self.number(value, false),
            Term::Variable(name) => {
                let index = self.variable(&self.scope.text[name.clone()]);
                self.spend(LEAF, 0).map(|()| (Expr::Var(index.expect("it was recorded")), 1))
            }
            Term::Function(function, given) => {
                let given: Vec<_> =
                    given.iter().map(|&id| self.unfold(id, arguments)).collect::<Result<_, _>>()?;
                let span = &self.scope.nodes[id].span;
                if *function == Function::RealPow && self.whole(&given[1].expr, span)?.is_some() {
                    return Err(Problem::new(
                        span.clone(),
                        "`Rpower` with a whole exponent is not supported",
                    )
                    .help("for a positive base, write `a ^ n`; `Rpower a n` is `exp (n * ln a)`"));
                }
                if *function == Function::RealPow && self.is_natural(&given[1].expr) {
                    return Err(Problem::new(
                        span.clone(),
                        "`Rpower` with a natural exponent is not supported",
                    )
                    .help("for a positive base, write `a ^ n`"));
                }
                self.call(*function, given)
            }
            Term::Parameter(position) => {
                let argument = &arguments[*position];
                self.spend(argument.symbols, argument.number_symbols)?;
                Ok((argument.expr.clone(), argument.depth))
            }
            Term::Call(body, given) => {
                self.spend(LEAF, 0)?;
                let given: Vec<_> =
                    given.iter().map(|&id| self.unfold(id, arguments)).collect::<Result<_, _>>()?;
                let is_kept = |(_, definition): &(_, &Definition)| {
                    definition.body == *body && definition.variables.is_empty()
                };
                if let Some(calls) = &mut self.calls
                    && let Some((name, _)) = self.scope.definitions.iter().find(is_kept)
                {
                    calls.push((name.to_string(), given.into_iter().map(|argument| argument.expr).collect()));
                    return Ok((Expr::Var(self.variables.names.len() + calls.len() - 1), 1));
                }
                self.unfold(*body, &given).map(|body| (body.expr, body.depth))
            }
            Term::Neg(inner) | Term::Abs(inner) => {
                self.spend(OPERATOR + BRACKETS, 0)?;
                if let (Term::Neg(_), Term::Number(value)) = (term, &self.scope.nodes[*inner].term) {
                    return self.number(value, true);
                }
                let inner = self.unfold(*inner, arguments)?;
                let wrap = if matches!(term, Term::Neg(_)) { Expr::Neg } else { Expr::Abs };
                Ok((wrap(inner.expr.into()), inner.depth + 1))
            }
            Term::Min(a, b) | Term::Max(a, b) => {
                self.spend(2 * OPERATOR + BRACKETS, 0)?;
                let (a, b) = (self.unfold(*a, arguments)?, self.unfold(*b, arguments)?);
                let join = if matches!(term, Term::Min(..)) { Expr::Min } else { Expr::Max };
                Ok((join(a.expr.into(), b.expr.into()), a.depth.max(b.depth) + 1))
            }
            Term::Chain(first, rest) => self.chain(*first, rest, arguments),
            Term::Pow(base, exponent) => self.power(*base, *exponent, arguments),
            Term::Compare(..)
            | Term::Not(_)
            | Term::And(_)
            | Term::Or(_)
            | Term::Implies(..)
            | Term::Iff(..) => {
                unreachable!("the builder checks that an expression stands here")
            }
        }
    }

    fn variable(&self, name: &str) -> Option<usize> {
        self.variables.names.iter().position(|known| *known == name)
    }

    fn call(&mut self, function: Function, arguments: Vec<Unfolded>) -> Result<(Expr, usize), Problem> {
        // The rules see both arguments of a remainder twice.
        let copied = arguments.iter().filter(|_| function == Function::Mod).map(|argument| argument.symbols);
        self.spend(LEAF + arguments.len() * BRACKETS + copied.sum::<usize>(), 0)?;
        // The printed goal could not tell the two apart.
        let name = function.row().name;
        if let Some(index) = self.variable(name).filter(|_| function != Function::RealPow) {
            let message = format!("`{name}` is both a variable and a function here: rename the variable");
            return Err(Problem::new(self.variables.places[index].clone(), message));
        }
        let depth = arguments.iter().map(|argument| argument.depth).max().unwrap_or(0);
        Ok((Expr::Call(function, arguments.into_iter().map(|argument| argument.expr).collect()), depth + 1))
    }

    /// A number that is not whole becomes a quotient, so `-0.5` is the same tree as `-1/2`.
    fn number(&mut self, value: &Rational, negated: bool) -> Result<(Expr, usize), Problem> {
        self.spend(LEAF, extra_symbols(value))?;
        let size = Expr::Int(value.numer().clone());
        let (numer, depth) = if negated { (Expr::Neg(size.into()), 2) } else { (size, 1) };
        if value.is_integer() {
            return Ok((numer, depth));
        }
        self.spend(OPERATOR + LEAF + BRACKETS, 0)?;
        Ok((Expr::Chain(numer.into(), vec![(Op::Div, Expr::Int(value.denom().clone()))]), depth + 1))
    }

    fn chain(
        &mut self,
        first: Id,
        rest: &[(Op, Id)],
        arguments: &[Unfolded],
    ) -> Result<(Expr, usize), Problem> {
        self.spend(BRACKETS + rest.len() * OPERATOR, 0)?;
        let Unfolded { mut expr, mut depth, .. } = self.unfold(first, arguments)?;
        if !matches!(&expr, Expr::Chain(_, links) if links[0].0.is_additive() == rest[0].0.is_additive()) {
            expr = Expr::Chain(expr.into(), Vec::with_capacity(rest.len()));
            depth += 1;
        }
        if let Expr::Chain(_, links) = &mut expr {
            for &(op, operand) in rest {
                let operand = self.unfold(operand, arguments)?;
                depth = depth.max(operand.depth + 1);
                links.push((op, operand.expr));
            }
        }
        Ok((expr, depth))
    }

    fn power(&mut self, base: Id, exponent: Id, arguments: &[Unfolded]) -> Result<(Expr, usize), Problem> {
        self.spend(OPERATOR + BRACKETS, 0)?;
        let (written_base, span) = (&self.scope.nodes[base], &self.scope.nodes[exponent].span);
        let (base, calls) = (self.unfold(base, arguments)?, self.calls.take());
        let exponent = self.unfold(exponent, arguments)?;
        self.calls = calls;
        let Some(value) = self.whole(&exponent.expr, span)? else {
            let is_e =
                matches!(&written_base.term, Term::Variable(name) if &self.scope.text[name.clone()] == "e");
            if is_e && !self.variables.are_bound {
                let written = self.quote(span);
                let bare =
                    written.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(&written);
                let message = format!("`e` is an ordinary name: write `exp({bare})` for the exponential");
                return Err(Problem::new(written_base.span.clone(), message)
                    .help("or define it with `let e = exp(1)`, or bind a variable `e` with `forall`"));
            }
            let function = if self.is_natural(&exponent.expr) { Function::NatPow } else { Function::RealPow };
            return self.call(function, vec![base, exponent]);
        };
        let power = Expr::Pow(base.expr.into(), measure::exponent(&value, span)?);
        if value >= 0 {
            return Ok((power, base.depth + 1));
        }
        self.spend(LEAF + OPERATOR + BRACKETS, 0)?;
        Ok((Expr::Chain(Expr::Int(1.into()).into(), vec![(Op::Div, power)]), base.depth + 2))
    }

    fn is_natural(&self, exponent: &Expr) -> bool {
        !self.sorts.are_real() && self.sorts.of(exponent) == Sort::Natural
    }

    /// The value of an exponent, if it is a constant integer.
    fn whole(&mut self, exponent: &Expr, span: &Span) -> Result<Option<Integer>, Problem> {
        let varies = exponent.parts().any(|part| matches!(part, Expr::Var(_) | Expr::Call(..)));
        let value = if varies { None } else { measure::constant(exponent, self.budget, span)? };
        Ok(value.filter(Rational::is_integer).map(|value| value.into_numer_denom().0))
    }

    fn nested<T>(&mut self, level: impl FnOnce(&mut Self) -> Result<T, Problem>) -> Result<T, Problem> {
        if self.level == MAX_NESTING {
            return Err(too_deep(self.statement.clone()));
        }
        self.level += 1;
        let result = recurse(|| level(self));
        self.level -= 1;
        result
    }

    fn spend(&mut self, symbols: usize, number_symbols: usize) -> Result<(), Problem> {
        self.symbols += symbols;
        self.number_symbols += number_symbols;
        if self.symbols > MAX_GOAL_SYMBOLS {
            return Err(too_many_symbols(self.statement.clone()));
        }
        self.budget.spend(symbols + number_symbols, &self.statement)
    }

    fn quote(&self, span: &Span) -> String {
        quote(&self.scope.text[span.clone()])
    }
}
