//! The reader of facts that bound one variable by a constant.

use rug::Rational;

use crate::algebra::{Monomial, SparsePoly};
use crate::goal::{Condition, Order, Term};
use crate::numeric::value_at;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Lower,
    Upper,
}

impl Side {
    pub const BOTH: [Side; 2] = [Side::Lower, Side::Upper];

    pub fn other(self) -> Side {
        if self == Side::Lower { Side::Upper } else { Side::Lower }
    }

    /// The direction from this end into the range.
    pub fn inward(self) -> i32 {
        if self == Side::Lower { 1 } else { -1 }
    }

    /// The fact that `inner` is on the inner side of `end`.
    pub fn bound(self, order: Order, end: &Term, inner: &Term) -> Condition {
        let (left, right) = if self == Side::Lower { (end, inner) } else { (inner, end) };
        Condition::Compare(order, left.clone(), right.clone())
    }
}

/// A bound of one variable, whose end is a constant term or a number.
#[derive(Clone, Debug)]
pub struct Bound<T> {
    pub variable: usize,
    pub side: Side,
    pub end: T,
    pub is_open: bool,
}

impl<'a> Bound<&'a Term> {
    /// Reads a fact that is written as a bound, which is the form that the leaves take.
    pub fn written(fact: &'a Condition) -> Option<Self> {
        let (left, right) = fact.inequality()?;
        let (side, end, x) =
            if left.variables() == 0 { (Side::Lower, left, right) } else { (Side::Upper, right, left) };
        let is_open = matches!(fact, Condition::Compare(Order::Lt, ..));
        Some(Bound { variable: x.as_variable().filter(|_| end.variables() == 0)?, side, end, is_open })
    }

    /// The bound with the value of its end, if that has no function.
    pub fn rational(&self) -> Option<Bound<Rational>> {
        Some(Bound {
            variable: self.variable,
            side: self.side,
            end: value_at(self.end, &[])?,
            is_open: self.is_open,
        })
    }
}

impl Bound<Rational> {
    /// Reads `0 order poly` for a polynomial of degree 1 in one variable.
    pub fn linear(order: Order, poly: &SparsePoly) -> Option<Self> {
        let variables =
            (matches!(order, Order::Lt | Order::Le) && poly.degree() == 1).then(|| poly.support())?;
        Some(Bound {
            variable: *variables.first().filter(|_| variables.len() == 1)?,
            side: if *poly.leading() > 0 { Side::Lower } else { Side::Upper },
            end: -Rational::from(poly.coeff(&Monomial::default()) / poly.leading()),
            is_open: order == Order::Lt,
        })
    }

    /// Whether it bounds the same variable on the same side as the other, and allows fewer values.
    pub fn is_tighter(&self, other: &Self) -> bool {
        let rank = |bound: &Self| (bound.end.clone() * bound.side.inward(), bound.is_open);
        (self.variable, self.side) == (other.variable, other.side) && rank(self) > rank(other)
    }
}
