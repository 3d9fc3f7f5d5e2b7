//! Why a true goal holds. For a false one, the search has already said how it fails.

use super::Comparison;
use super::describe::{shorten, variable, where_it_is};
use crate::algebra::Sign;
use crate::certificate::Univariate;
use crate::check::Verified;
use crate::explain::{divisors, text};
use crate::goal::{Expr, Formula, Quantifier, Relation};
use crate::real::places::{list, number};
use crate::reduce::Prop;
use crate::search::bound::graph::Graph;
use crate::search::bound::{Extremum, Side};
use crate::search::univariate::cover::bcr;
use crate::search::univariate::decide::{Cell, Decision, decide};
use crate::work;

/// The most comparisons that get a line.
const MAX_SHOWN: usize = 6;

/// The work that finding roots may take, and again each margin. Beyond it, the line is left out.
const BUDGET: u64 = 1 << 30;

pub fn why_it_holds(proof: &Verified) -> Vec<String> {
    let certificate = proof.certificate();
    if !certificate.goal().is_univariate_polynomial() {
        let mut lines = text::proof_lines(proof);
        lines[0] = format!("it has a certificate, found by the method {}", certificate.method);
        return lines;
    }
    let decision = work::with_budget(BUDGET, || decide(certificate.goal()).ok()).flatten();
    let mut lines = decision.as_ref().map(from_cells).unwrap_or_default();
    lines.extend(
        decision
            .and_then(|decision| work::with_budget(BUDGET, || divisors::remark(&decision).ok())?)
            .flatten(),
    );
    if certificate.proof == Univariate::Evident.into() {
        lines.push("the rule of signs settles it as it is written".into());
    } else if lines.is_empty() {
        lines.push(format!("{}; it is too large to say more", text::verdict(proof)));
    }
    lines
}

fn from_cells(decision: &Decision) -> Vec<String> {
    let (goal, comparisons) = (decision.goal(), Comparison::all(decision));
    if decision.cells.is_empty() {
        return vec!["the domain is empty".into()];
    }
    if goal.quantifier == Quantifier::Exists {
        let cells = decision.cells_where(true);
        let example =
            decision.simplest_point(&cells).filter(|_| !matches!(cells[..], [cell] if cell.is_root()));
        let example = example.map(|(point, cell)| {
            let place = format!("the simplest such point is {} = {}", variable(decision), number(&point));
            match divisors::dependences(decision, &[cell]) {
                Ok(found) if !found.is_empty() => {
                    place + ", which counts only because a division by zero gives 0"
                }
                _ => place,
            }
        });
        return [format!("it holds {}", extent(decision, &cells))].into_iter().chain(example).collect();
    }
    if let Formula::Compare(..) = goal.formula {
        let pieces = work::with_budget(BUDGET, || pieces(decision)).flatten();
        return margin(decision, comparisons[0]).into_iter().chain(pieces).collect();
    }
    let mut lines = Vec::from_iter(hypothesis(decision));
    for &comparison in comparisons.iter().take(MAX_SHOWN) {
        let cells = cells_with(decision, |cell| {
            comparison.relation.signs().contains(comparison.sign_on(decision, cell))
        });
        let margin = (cells.len() == decision.cells.len()).then(|| margin(decision, comparison)).flatten();
        let margin = margin.map_or(String::new(), |margin| format!(": {margin}"));
        lines.push(format!("`{}` holds {}{margin}", comparison.text(decision), extent(decision, &cells)));
    }
    if comparisons.len() > MAX_SHOWN {
        lines.push(format!("{} more comparisons are not shown", comparisons.len() - MAX_SHOWN));
    }
    lines
}

fn cells_with(decision: &Decision, wanted: impl Fn(Cell) -> bool) -> Vec<Cell> {
    decision.cells.iter().copied().filter(|&cell| wanted(cell)).collect()
}

fn extent(decision: &Decision, cells: &[Cell]) -> String {
    match cells.len() {
        0 => "nowhere".into(),
        all if all == decision.cells.len() => "everywhere".into(),
        _ => format!("exactly{}", where_it_is(decision, cells)),
    }
}

/// For `A -> B`: where A holds, unless that is one comparison and has its own line.
fn hypothesis(decision: &Decision) -> Option<String> {
    let Formula::Implies(assumed, _) = &decision.goal().formula else { return None };
    let cells = cells_with(decision, |cell| {
        let holds = |atom: usize| {
            Some(decision.reduction.atoms[atom].signs.contains(decision.sign(atom, cell.index)))
        };
        matches!(&decision.reduction.cases[cell.case].body, Prop::Implies(a, _) if a.truth(&holds) == Some(true))
    });
    if cells.is_empty() {
        return Some("the hypothesis holds nowhere, so the goal says nothing about its conclusion".into());
    }
    (!matches!(**assumed, Formula::Compare(..)))
        .then(|| format!("the hypothesis holds {}", extent(decision, &cells)))
}

/// How close the sides of a comparison come, if it holds on the whole domain.
fn margin(decision: &Decision, comparison: Comparison) -> Option<String> {
    let distance = match comparison.relation {
        Relation::Eq => return Some("the two sides are equal throughout".into()),
        Relation::Ne => Expr::Abs(comparison.difference().into()),
        _ => comparison.difference(),
    };
    let find = || {
        let graph = Graph::new(&distance, decision.goal().domain()).ok()?;
        Some(Extremum::find(&graph, Side::Lower, 1, variable(decision)))
    };
    let Extremum { finite, attained, places, .. } = work::with_budget(BUDGET, find)??;
    let places = list(places);
    let finite = finite?;
    Some(match (finite.near == 0, attained) {
        _ if decision.goal().variable().is_none() => format!("the two sides differ by {}", finite.describe()),
        (true, true) => format!("the two sides are equal {places}, but never cross"),
        (true, false) => format!("the two sides never meet, though their distance tends to 0 {places}"),
        (false, true) => {
            format!("the two sides come closest {places}, where they differ by {}", finite.describe())
        }
        (false, false) => {
            format!("the two sides differ by more than {}, which is approached {places}", finite.describe())
        }
    })
}

/// For a polynomial with one strict sign on a bounded domain: the subdivision that shows it.
fn pieces(decision: &Decision) -> Option<String> {
    let (lo, hi) = decision.domain.ends().filter(|(lo, hi)| lo < hi)?;
    let [case] = &decision.reduction.cases[..] else { return None };
    let (atom, p) = (case.first_comparison, &decision.reduction.atoms[case.first_comparison].numer);
    let mut cells = 0..=2 * decision.arrangement.roots.len();
    if !case.conditions.is_empty()
        || p.is_constant()
        || cells.any(|cell| decision.sign(atom, cell) == Sign::Zero)
    {
        return None;
    }
    let points = bcr(p, lo, hi);
    let cuts: Vec<String> = points[1..points.len() - 1].iter().map(ToString::to_string).collect();
    let place = match cuts.len() {
        0 => "the whole domain".into(),
        count => format!("each of {} pieces, cut at {}", count + 1, shorten(cuts.join(", "))),
    };
    Some(format!("the Bernstein coefficients of their difference keep one sign on {place}"))
}
