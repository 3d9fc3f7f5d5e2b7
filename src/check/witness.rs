//! Witnesses for existential claims: a rational point, or a root that the intermediate value theorem gives.

use rug::Rational;

use super::Fault;
use super::cells::Table;
use super::rejection::lookup;
use crate::algebra::{Interval, Sign, SignSet};
use crate::certificate::Cells;
use crate::goal::Formula;
use crate::reduce::Claim;
use crate::reduce::Prop;
use crate::reduce::fraction::{Fraction, value};
use crate::reduce::guard::{self, Held};

pub fn check_point(claim: Claim, point: &Rational) -> Result<(), Fault> {
    let mut holds = holds_at(&claim.goal.formula, point)? != claim.negated;
    for bound in claim.goal.domain().comparisons() {
        holds &= holds_at(&bound, point)?;
    }
    if holds { Ok(()) } else { Err(Fault::NotAWitness(point.clone())) }
}

pub fn holds_at(formula: &Formula, point: &Rational) -> Result<bool, Fault> {
    let x = Fraction::constant(point);
    let mut truths = Vec::new();
    let prop = Prop::from_formula(formula, &mut |left, relation, right| {
        truths.push(relation.signs().contains(value(left, &x)?.cmp(&value(right, &x)?).into()));
        Ok(truths.len() - 1)
    })?;
    Ok(prop.truth(&|atom| Some(truths[atom])) == Some(true))
}

pub fn check_root(
    claim: Claim,
    factor: usize,
    lo: &Rational,
    hi: &Rational,
    cells: &Cells,
) -> Result<(), Fault> {
    let table = Table::new(claim, cells)?;
    let poly = lookup(&table.factors, "factor", factor)?;
    let interval = Interval::between(lo.clone(), hi.clone());
    if lo >= hi || guard::sign_at(poly, lo)? * guard::sign_at(poly, hi)? != Sign::Negative {
        return Err(Fault::NoSignChange { factor, place: interval.to_string() });
    }
    let mut known = vec![SignSet::ANY; table.factors.len()];
    known[factor] = SignSet::ZERO;
    table.check_tree(&cells.tree, &interval, &mut known, Held::default())
}
