//! High powers in a polynomial goal. A model of one keeps a few short coefficients, where the expansion has many
//! long ones. Such a proof uses no function and no derivative, so it holds in every ordered field.

use super::cases::fails_throughout;
use super::line::Line;
use super::range::{Range, Side, as_bound};
use super::single::{Place, place_of_end};
use super::{Search, Stuck};
use crate::certificate::{Proof, Rule, Script};
use crate::check::evident;
use crate::goal::{Condition, Expr, Goal, Op, Quantifier, Term};
use crate::price::{Cost, Prices};
use crate::reduce::{Claim, Context};
use crate::search::Found;
use crate::work::{recurse, with_budget};

/// An expansion is dear from this multiple of a negligible cost.
const DEAR: f64 = 16.0;

/// Models must be cheaper by this factor, since both costs are rough.
const GAIN: f64 = 3.0;

const BUDGET: u64 = 1 << 27;

/// Upper estimates for an expression that is expanded.
#[derive(Clone, Copy, Default)]
struct Expansion {
    degree: f64,
    terms: f64,
    bits: f64,
    /// Of its powers alone.
    cost: Cost,
}

impl Expansion {
    fn of(expr: &Expr, prices: &Prices) -> Expansion {
        let of = |part: &Expr| recurse(|| Expansion::of(part, prices));
        let single = Expansion { terms: 1.0, ..Expansion::default() };
        match expr {
            Expr::Var(_) => Expansion { degree: 1.0, ..single },
            Expr::Int(value) => Expansion { bits: value.significant_bits().into(), ..single },
            Expr::Call(_, arguments) => {
                Expansion { degree: 1.0, cost: arguments.iter().map(|a| of(a).cost).sum(), ..single }
            }
            Expr::Neg(a) | Expr::Abs(a) => of(a),
            Expr::Min(a, b) | Expr::Max(a, b) => of(a).with(Op::Add, of(b)),
            Expr::Chain(first, rest) => {
                rest.iter().fold(of(first), |left, (op, right)| left.with(*op, of(right)))
            }
            Expr::Pow(base, exponent) => {
                let (base, n) = (of(base), f64::from(*exponent));
                let (degree, bits) = (base.degree * n, (base.bits + base.terms.log2()) * n);
                if base.terms == 1.0 {
                    return Expansion { degree, bits, ..base };
                }
                // The prover multiplies by the base n times.
                let cost = n / 2.0 * degree * base.terms * prices.multiply(bits / 2.0, base.bits);
                Expansion { degree, terms: degree + 1.0, bits, cost: base.cost + cost }
            }
        }
    }

    fn with(self, op: Op, other: Expansion) -> Expansion {
        let (degree, terms, bits) = match op.is_additive() {
            true => (self.degree.max(other.degree), self.terms + other.terms, self.bits.max(other.bits)),
            false => (self.degree + other.degree, self.terms * other.terms, self.bits + other.bits),
        };
        Expansion { degree, terms: terms.min(degree + 1.0), bits, cost: self.cost + other.cost }
    }
}

/// Whether the term has a power that is dear to expand.
pub fn is_dear(term: &Term, prices: &Prices) -> bool {
    Expansion::of(&term.to_expr(), prices).cost > DEAR * prices.negligible()
}

/// A proof by models of a polynomial goal, if that is much cheaper to check than the expansion of its powers.
pub fn prove(goal: &Goal, prices: &Prices) -> Option<Found> {
    let expanding: Cost = goal.expressions().map(|expr| Expansion::of(expr, prices).cost).sum();
    let is_worth = goal.quantifier == Quantifier::Forall && expanding > DEAR * prices.negligible();
    if !is_worth || evident::check(Claim { goal, negated: false }).is_ok() {
        return None;
    }
    let failure = Context::default().assume(&Claim { goal, negated: true }.condition());
    let mut cost = 0.0;
    let rules = with_budget(BUDGET, || Search::new(prices, 0).unexpanded(&failure, &mut cost))?.ok()?;
    (cost * GAIN < expanding)
        .then_some(Found { method: "models", proof: Proof::Script(Script { witness: None, rules }) })
}

impl Search<'_> {
    /// Adds what its models cost to `total`.
    fn unexpanded(&mut self, context: &Context, total: &mut Cost) -> Result<Vec<Rule>, Stuck> {
        self.burn(1)?;
        let range = Range::of(context);
        let others: Vec<usize> = (0..context.len()).filter(|&i| as_bound(&context[i]).is_none()).collect();
        let mut line = Line::new(context, &range, &others);
        let facts = line.bounds..line.context.len();
        if !line.context.terms().any(|term| is_dear(term, self.prices)) {
            return self.by_polynomials(line);
        }
        if let Some(index) = facts.clone().find(|&i| matches!(line.context[i], Condition::Or(_))) {
            line.fork(Rule::Both(index), |first| recurse(|| self.unexpanded(&first.context, total)))?;
            let closing = recurse(|| self.unexpanded(&line.context, total))?;
            return Ok(line.then(closing));
        }
        let is_wide = range.interval().ends().is_some_and(|(lo, hi)| lo < hi);
        let index = facts.into_iter().find(|&i| is_wide && fails_throughout(&line.context[i], &range));
        line.focus(&[index.ok_or_else(Stuck::default)?]);
        if Side::BOTH.iter().any(|&side| place_of_end(&line, &line.gap().1, side) != Place::Clear) {
            return Err(Stuck::default());
        }
        let (closing, cost) = self.priced_models(&line)?;
        *total += cost;
        Ok(line.then(closing))
    }
}
