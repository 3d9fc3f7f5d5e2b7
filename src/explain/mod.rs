//! Everything in English or in pictures: why a goal holds or fails, notes and plots. Nothing
//! here is part of a proof.

#[cfg(feature = "cli")]
pub(crate) mod contours;
pub(crate) mod coordinates;
pub(crate) mod curves;
mod describe;
pub(crate) mod divisors;
pub(crate) mod elementary;
pub(crate) mod falsity;
mod figure;
pub(crate) mod identity;
mod polygons;
mod reasons;
mod script;
#[cfg(feature = "cli")]
mod svg;
pub(crate) mod text;

pub use falsity::{Counterexample, Falsity};
pub use figure::{Panel, panels};
pub use reasons::why_it_holds;
#[cfg(feature = "cli")]
pub use svg::{MAX_PANELS, svg};

use crate::algebra::Sign;
use crate::explain::describe::shorten;
use crate::goal::{Expr, Formula, Op, Relation};
use crate::search::univariate::decide::{Cell, Decision};

/// A comparison of a goal, with its place among them.
#[derive(Clone, Copy)]
struct Comparison<'a> {
    index: usize,
    left: &'a Expr,
    relation: Relation,
    right: &'a Expr,
}

impl<'a> Comparison<'a> {
    fn all(decision: &Decision<'a>) -> Vec<Comparison<'a>> {
        let comparisons = decision.goal().formula.comparisons().into_iter().enumerate();
        comparisons
            .map(|(index, (left, relation, right))| Comparison { index, left, relation, right })
            .collect()
    }

    /// Whether it says that the right side is the greater.
    fn is_reversed(self) -> bool {
        matches!(self.relation, Relation::Lt | Relation::Le)
    }

    /// The side that it says is the greater, minus the other.
    fn difference(self) -> Expr {
        let (greater, less) =
            if self.is_reversed() { (self.right, self.left) } else { (self.left, self.right) };
        Expr::Chain(greater.clone().into(), vec![(Op::Sub, less.clone())])
    }

    fn sign_on(self, decision: &Decision, cell: Cell) -> Sign {
        decision.sign(decision.reduction.cases[cell.case].first_comparison + self.index, cell.index)
    }

    fn text(self, decision: &Decision) -> String {
        let formula = Formula::Compare(self.left.clone(), self.relation, self.right.clone());
        shorten(formula.display(&decision.goal().variables).to_string())
    }
}
