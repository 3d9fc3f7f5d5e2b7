//! `--method bernstein`: one compressed cover for each comparison whose sides never meet.

use rug::Rational;

use super::cover;
use super::decide::Decision;
use crate::algebra::{Sign, SignSet};
use crate::certificate::{CellTree, Cells, Factor, Product};
use crate::reduce::settles;
use crate::search::NotApplicable;

/// The certificate of a true universal goal, if strict signs on the whole closed domain settle it.
pub fn bernstein(decision: &Decision) -> Result<Cells, NotApplicable> {
    let (reduction, atoms) = (&decision.reduction, &decision.reduction.atoms);
    let roots = decision.arrangement.roots.len();
    let vanishes_at = |atom: usize| {
        (0..roots)
            .find(|root| !atoms[atom].numer.is_zero() && decision.sign(atom, 2 * root + 1) == Sign::Zero)
    };
    let sign = |atom: usize| vanishes_at(atom).is_none().then(|| decision.sign(atom, usize::from(roots > 0)));
    let signs: Vec<Option<Sign>> = (0..atoms.len()).map(sign).collect();
    let truth = |atom: usize| settles(signs[atom].map_or(SignSet::ANY, SignSet::from), atoms[atom].signs);
    if reduction.prop().truth(&truth) != Some(true) {
        let why = match (reduction.bounds..atoms.len()).find_map(vanishes_at) {
            Some(root) => format!("here one of them is zero at {}", decision.root(root).describe()),
            None => "this domain is empty".into(),
        };
        return Err(NotApplicable(format!(
            "bernstein needs each side's difference, and each divisor, to keep one strict sign on the \
             domain and at its ends; {why}"
        )));
    }

    let cases = reduction.cases.iter().map(|case| case.signs.clone()).collect();
    let mut cells =
        Cells { cases, factors: Vec::new(), products: vec![None; atoms.len()], tree: CellTree::Done };
    for (index, atom) in atoms.iter().enumerate().filter(|(_, atom)| !atom.numer.is_constant()) {
        let Some(sign) = signs[index] else { continue };
        let (factor, positive) = (cells.factors.len(), sign == Sign::Positive);
        let poly = if positive { atom.numer.clone() } else { -&atom.numer };
        let cover = cover::compressed(&poly, &decision.domain);
        cells.factors.push(Factor::Atom(index));
        cells.products[index] = Some(Product { scale: Rational::from(1), powers: vec![(factor, 1)] });
        let then = std::mem::replace(&mut cells.tree, CellTree::Done).into();
        cells.tree = CellTree::Signed { factor, positive, cover, then };
    }
    Ok(cells)
}
