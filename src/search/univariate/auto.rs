//! `--method auto`: of the certificates that are quick to find, the one that is cheapest to check.

use super::decide::{Decision, decide, decide_from};
use super::{cells, sos};
use crate::certificate::{CellTree, Identity, Univariate};
use crate::check::evident;
use crate::price::{Cost, Prices};
use crate::reduce::Claim;
use crate::reduce::{Facts, ReduceError, Reduction};
use crate::search::{Found, NotApplicable};
use crate::work;

/// The units of work spent on beating an identity, for each nanosecond that it takes to check.
const SEARCH_SHARE: f64 = 0.05;

/// A first look at a claim. It expands the claim at most once, whatever is asked of it.
pub struct Look<'a> {
    pub claim: Claim<'a>,
    /// The reduction with no case split, which a polynomial claim has, and its facts.
    expanded: Option<Result<(Reduction<'a>, Facts), ReduceError>>,
}

/// Why a claim needs no decision.
enum Plain {
    Evident,
    Short(Identity),
}

impl<'a> Look<'a> {
    pub fn new(claim: Claim<'a>) -> Look<'a> {
        Look { claim, expanded: None }
    }

    pub fn facts(&mut self) -> Result<&Facts, ReduceError> {
        let expanded = self.expanded.get_or_insert_with(|| {
            let reduction = Reduction::new(self.claim, &[Vec::new()])?;
            let facts = Facts::of(&reduction);
            Ok((reduction, facts))
        });
        expanded.as_ref().map(|(_, facts)| facts).map_err(Clone::clone)
    }

    /// Decides the claim's goal.
    pub fn decide(&self) -> Result<Decision<'a>, ReduceError> {
        match &self.expanded {
            Some(Ok((reduction, _))) if !self.claim.negated => decide_from(reduction.clone()),
            _ => decide(self.claim.goal),
        }
    }

    fn plain(&mut self) -> Option<Plain> {
        if !self.claim.is_universal() {
            return None;
        }
        if evident::check(self.claim).is_ok() {
            return Some(Plain::Evident);
        }
        sos::short(self.facts().ok()?).map(Plain::Short)
    }

    /// Whether a universal claim is true by its form or by a short identity.
    pub fn is_plain(&mut self) -> bool {
        self.plain().is_some()
    }

    /// The cheapest proof of a plain claim.
    pub fn quick(&mut self, prices: &Prices) -> Option<Found> {
        let Plain::Short(identity) = self.plain()? else {
            return Some(Found { method: "evident", proof: Univariate::Evident.into() });
        };
        let cost = prices.identity(&identity, &self.facts().ok()?.list).ok()?;
        let by_cells = || by_cells(self.claim, &self.decide().ok()?, prices).ok();
        let rival =
            (cost > prices.negligible()).then(|| work::with_budget((cost * SEARCH_SHARE) as u64, by_cells)?);
        Some(match rival.flatten() {
            Some((found, rival_cost)) if rival_cost < cost => found,
            _ => Found { method: "sos", proof: Univariate::Identity(identity).into() },
        })
    }
}

/// A proof of a claim that `decision` shows to be true.
pub fn complete(claim: Claim, decision: &Decision, prices: &Prices) -> Result<Found, NotApplicable> {
    if claim.is_universal() {
        Ok(by_cells(claim, decision, prices)?.0)
    } else {
        witness(claim, decision, prices)
    }
}

fn by_cells(claim: Claim, decision: &Decision, prices: &Prices) -> Result<(Found, Cost), NotApplicable> {
    let (cells, cost) = if claim.negated {
        let cases: Vec<_> = decision.reduction.cases.iter().map(|case| case.signs.clone()).collect();
        cells::everywhere(decision, &Reduction::new(claim, &cases)?, prices)
    } else {
        cells::everywhere(decision, &decision.reduction, prices)
    };
    let one_cover = matches!(&cells.tree, CellTree::Signed { then, .. } if **then == CellTree::Done);
    Ok((
        Found {
            method: if one_cover { "bernstein" } else { "cells" },
            proof: Univariate::Cells(cells).into(),
        },
        cost,
    ))
}

fn witness(claim: Claim, decision: &Decision, prices: &Prices) -> Result<Found, NotApplicable> {
    let candidates = decision.cells_where(!claim.negated);
    let proof = match decision.simplest_point(&candidates) {
        Some((point, _)) => Univariate::Point(point),
        None => {
            let cell = decision.simplest_root(&candidates);
            let case = decision.reduction.cases[cell.case].signs.clone();
            cells::at_root(decision, &Reduction::new(claim, &[case])?, cell, prices)
        }
    };
    Ok(Found { method: "witness", proof: proof.into() })
}
