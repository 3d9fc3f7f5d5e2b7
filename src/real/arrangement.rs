//! The roots of several polynomials in order, and the sign of each polynomial on each cell.

use std::sync::Arc;

use rug::{Integer, Rational};

use super::value::sign;
use super::{Algebraic, Algorithm, Isolated, isolate_by};
use crate::algebra::{IntPoly, Interval, Sign, gcd, square_free};
use crate::work;

/// Cell 2i is the gap before root i, and cell 2i + 1 is root i. Beside a root at an end of the
/// interval, the outer gap lies just outside the interval.
#[derive(Clone, Debug)]
pub struct Arrangement {
    /// Pairwise coprime, square-free and primitive, with positive leading coefficients.
    pub factors: Vec<IntPoly>,
    /// One for each given polynomial.
    pub factored: Vec<Factored>,
    /// Ascending, in disjoint closed intervals. Roots of linear factors are exact, and the
    /// intervals of inexact roots touch no end of the interval.
    pub roots: Vec<Algebraic>,
    /// For each root, the index of its factor.
    pub owners: Vec<usize>,
    /// For each factor, its sign on cell 0 and the cells of its roots.
    changes: Vec<(Sign, Vec<usize>)>,
}

/// `unit` times the product of `factors[i]` to the power k over the pairs (i, k), by rising i.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factored {
    pub unit: Integer,
    pub powers: Vec<(usize, u32)>,
}

impl Arrangement {
    pub fn new(polys: &[IntPoly], interval: &Interval) -> Arrangement {
        Arrangement::by(Algorithm::Auto, polys, interval)
    }

    pub fn by(algorithm: Algorithm, polys: &[IntPoly], interval: &Interval) -> Arrangement {
        let (factors, factored) = coprime_basis(polys);
        let mut roots = Vec::new();
        for (factor, p) in factors.iter().enumerate() {
            let (poly, places) = (Arc::new(p.clone()), places(algorithm, p, interval));
            roots.extend(places.into_iter().map(|place| (Algebraic { poly: poly.clone(), place }, factor)));
        }
        separate(&mut roots);
        let (roots, owners): (Vec<_>, Vec<_>) = roots.into_iter().unzip();
        let mut changes: Vec<_> = factors.iter().map(|p| (sign_before(p, interval), Vec::new())).collect();
        for (i, &factor) in owners.iter().enumerate() {
            changes[factor].1.push(2 * i + 1);
        }
        Arrangement { factors, factored, roots, owners, changes }
    }

    pub fn factor_sign(&self, factor: usize, cell: usize) -> Sign {
        let (first, zeros) = &self.changes[factor];
        match zeros.binary_search(&cell) {
            Ok(_) => Sign::Zero,
            Err(passed) if passed % 2 == 1 => -*first,
            Err(_) => *first,
        }
    }

    pub fn sign(&self, poly: usize, cell: usize) -> Sign {
        let Factored { unit, powers } = &self.factored[poly];
        powers.iter().fold(unit.cmp0().into(), |product, &(factor, power)| {
            let sign = self.factor_sign(factor, cell);
            product * if power % 2 == 0 { sign * sign } else { sign }
        })
    }
}

fn places(algorithm: Algorithm, p: &IntPoly, interval: &Interval) -> Vec<Isolated> {
    if p.degree() == 1 {
        let root = -Rational::from((p.coeff(0), p.coeff(1)));
        return interval.contains(&root).then(|| Isolated::exact(root)).into_iter().collect();
    }
    let mut places = isolate_by(algorithm, p, interval);
    for place in &mut places {
        interval.lo.iter().chain(&interval.hi).for_each(|end| place.avoid(p, end));
    }
    places
}

/// The sign of a square-free polynomial just left of the interval.
fn sign_before(p: &IntPoly, interval: &Interval) -> Sign {
    match &interval.lo {
        None if p.degree() % 2 == 1 => Sign::Negative,
        None => Sign::Positive,
        Some(lo) => match sign(p, lo) {
            Sign::Zero => -sign(&p.derivative(), lo),
            sign => sign,
        },
    }
}

/// Sorts distinct roots, and refines them until their closed intervals are disjoint.
fn separate(roots: &mut [(Algebraic, usize)]) {
    loop {
        work::spend(64 * roots.len() as u64);
        roots.sort_by(|a, b| a.0.place.lo.cmp(&b.0.place.lo));
        let mut disjoint = true;
        for i in 1..roots.len() {
            if roots[i - 1].0.place.hi >= roots[i].0.place.lo {
                disjoint = false;
                let wider = if roots[i - 1].0.width() >= roots[i].0.width() { i - 1 } else { i };
                let Algebraic { poly, place } = &mut roots[wider].0;
                place.narrow(poly);
            }
        }
        if disjoint {
            return;
        }
    }
}

fn coprime_basis(polys: &[IntPoly]) -> (Vec<IntPoly>, Vec<Factored>) {
    // Each factor with the (polynomial, power) pairs that use it.
    let mut basis: Vec<(IntPoly, Vec<(usize, u32)>)> = Vec::new();
    for (index, p) in polys.iter().enumerate() {
        for (mut part, power) in square_free(p) {
            for i in 0..basis.len() {
                if part.is_constant() {
                    break;
                }
                let common = gcd(&basis[i].0, &part);
                if common.is_constant() {
                    continue;
                }
                part = part.div_exact(&common).expect("a gcd divides");
                let rest = basis[i].0.div_exact(&common).expect("a gcd divides");
                if !rest.is_constant() {
                    basis.push((rest, basis[i].1.clone()));
                }
                basis[i].0 = common;
                basis[i].1.push((index, power));
            }
            if !part.is_constant() {
                basis.push((part, vec![(index, power)]));
            }
        }
    }
    let unit = |p: &IntPoly| if *p.leading() < 0 { -p.content() } else { p.content() };
    let mut factored: Vec<_> = polys.iter().map(|p| Factored { unit: unit(p), powers: Vec::new() }).collect();
    for (factor, (_, uses)) in basis.iter().enumerate() {
        uses.iter().for_each(|&(index, power)| factored[index].powers.push((factor, power)));
    }
    (basis.into_iter().map(|(factor, _)| factor).collect(), factored)
}
