//! The time that a prover takes to expand the powers of an expression, without expanding them here.

use super::{Cost, Prices};
use crate::goal::{Expr, Op};
use crate::work::recurse;

/// An expansion is dear from this multiple of a negligible cost, which in Coq is about 20 ms.
const DEAR: f64 = 16.0;

impl Prices {
    /// The time for expanding the powers in these expressions.
    pub fn expansion<'a>(&self, expressions: impl IntoIterator<Item = &'a Expr>) -> Cost {
        expressions.into_iter().map(|expr| Expansion::of(expr, self).cost).sum()
    }

    /// Whether these expressions have powers that are worth a search for a proof that does not expand them.
    pub fn is_dear_to_expand<'a>(&self, expressions: impl IntoIterator<Item = &'a Expr>) -> bool {
        self.expansion(expressions) > DEAR * self.negligible()
    }
}

/// Upper estimates for an expression that is expanded.
#[derive(Clone, Copy, Default)]
struct Expansion {
    degree: f64,
    terms: f64,
    bits: f64,
    /// The time for its powers alone.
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
