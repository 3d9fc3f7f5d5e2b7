//! The real roots of polynomials that a user wrote, and their complete sign tableau
//! (Warou: Real effective Nullstellensatz in one variable): what `roots` and `signs` print.

use std::ops::RangeInclusive;

use rug::Rational;

use super::{Algebraic, Algorithm, Arrangement, Root, root};
use crate::algebra::{IntPoly, Interval, RatPoly, Sign};

/// Polynomials in one variable on one domain.
pub struct Family {
    pub variable: String,
    pub polys: Vec<RatPoly>,
    pub closure: Interval,
    /// Whether the domain leaves out its lower end, and its upper one.
    pub open: [bool; 2],
}

/// The signs of a family on its domain: a row for each polynomial, and a column for each root and
/// for each open interval that the roots leave.
pub struct Tableau {
    /// The roots in the domain. A multiplicity is that in the first row that has the root.
    pub roots: Vec<Root>,
    /// For each root, the first row that has it. A row that is zero everywhere does not count.
    pub owners: Vec<usize>,
    arrangement: Arrangement,
    /// The arrangement's cells that meet the domain.
    cells: RangeInclusive<usize>,
}

impl Tableau {
    pub fn new(family: &Family, algorithm: Algorithm) -> Tableau {
        let polys: Vec<IntPoly> = family.polys.iter().map(|p| p.numer().clone()).collect();
        let arrangement = Arrangement::by(algorithm, &polys, &family.closure);
        // A root at an end has a gap outside the domain, and is outside itself if the end is open.
        let outside = |root: Option<&Algebraic>, end: &Option<Rational>, open: bool| {
            let at_end =
                root.is_some_and(|root| root.place.is_exact() && end.as_ref() == Some(&root.place.lo));
            if at_end { 1 + usize::from(open) } else { 0 }
        };
        let first = outside(arrangement.roots.first(), &family.closure.lo, family.open[0]);
        let last = 2 * arrangement.roots.len()
            - outside(arrangement.roots.last(), &family.closure.hi, family.open[1]);
        let is_empty = family.closure.ends().is_some_and(|(lo, hi)| lo == hi) && family.open.contains(&true);
        let cells = if is_empty { RangeInclusive::new(1, 0) } else { first..=last };

        let mut first_use = vec![(0, 0); arrangement.factors.len()];
        for (row, factored) in arrangement.factored.iter().enumerate().rev() {
            factored.powers.iter().for_each(|&(factor, power)| first_use[factor] = (row, power));
        }
        let all = root::for_reading(&arrangement, &family.closure, |factor| first_use[factor].1);
        let owners = arrangement.owners.iter().map(|&factor| first_use[factor].0);
        let inside = all.into_iter().zip(owners).enumerate().filter(|(i, _)| cells.contains(&(2 * i + 1)));
        let (roots, owners) = inside.map(|(_, pair)| pair).unzip();
        Tableau { roots, owners, arrangement, cells }
    }

    /// From left to right: the index of a root, or `None` for an open interval.
    pub fn columns(&self) -> impl Iterator<Item = Option<usize>> {
        self.cells.clone().map(|cell| (cell % 2 == 1).then(|| cell / 2 - self.cells.start() / 2))
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = Sign> {
        self.cells.clone().map(move |cell| self.arrangement.sign(row, cell))
    }

    pub fn sign_at_root(&self, row: usize, root: usize) -> Sign {
        self.arrangement.sign(row, 2 * (root + self.cells.start() / 2) + 1)
    }
}
