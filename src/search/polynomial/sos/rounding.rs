//! Turns numerical Gram matrices into an exact identity with short numbers.
//!
//! The matrices are rounded, and a few entries are corrected so that the identity holds exactly (Peyrl and
//! Parrilo, *Computing sum of squares decompositions with rational coefficients*, 2008). An exact LDLᵀ of a
//! large matrix has very long numbers. So there the Cholesky factor is rounded instead, and the correction
//! goes into a diagonally dominant rest (Magron and Safey El Din, *On exact Pólya and Putinar's
//! representations*, 2018).

use rug::Rational;

use super::program::{Entry, Expansion, Program};
use super::scaling::stretched;
use crate::algebra::{SparsePoly, log2, power_of_two};
use crate::linear::{Echelon, Matrix, Square, ldl};
use crate::search::case::System;
use crate::search::polynomial::combination::{Combination, Summand};
use crate::search::tuning::{EXACT_LDL_SIZE, ROUNDING_BITS};
use crate::work::spend;

/// Each Gram matrix is UᵀU + slack·I for its factor U.
pub struct Interior {
    pub grams: Vec<Matrix<Rational>>,
    pub factors: Vec<Matrix<Rational>>,
    pub slack: Rational,
}

struct Rounder<'a> {
    program: &'a Program,
    expansion: &'a Expansion,
    span: &'a Echelon,
    interior: &'a Interior,
}

/// The best identity among the roundings, from the coarsest up to the first that keeps the full rank.
pub fn round(
    program: &Program,
    expansion: &Expansion,
    span: &Echelon,
    interior: &Interior,
    system: &System,
) -> Option<Combination> {
    let (rounder, needed) = (Rounder { program, expansion, span, interior }, -log2(&interior.slack).min(0));
    let sizes = || program.blocks.iter().map(|block| block.basis.len());
    let (largest, mut found) = (sizes().max()?, Vec::new());
    if largest <= EXACT_LDL_SIZE {
        for bits in (0..6).chain((needed.max(6)..needed + ROUNDING_BITS).step_by(3)) {
            found.extend(rounder.by_grams(bits));
            if found.last().is_some_and(|last: &Combination| last.summands.len() == sizes().sum::<usize>()) {
                break;
            }
        }
    }
    if largest > 2 {
        found.extend(
            (needed + 2..needed + ROUNDING_BITS).step_by(3).find_map(|bits| rounder.by_factors(bits)),
        );
    }
    found.into_iter().filter(|found| !found.summands.is_empty()).min_by_key(|found| found.rank(system))
}

fn rounded(value: &Rational, bits: i32) -> Rational {
    spend(256);
    (value.clone() << bits).round() >> bits
}

impl Rounder<'_> {
    /// The last product tends to hold the goal, which reads best with the weight 1.
    fn by_grams(&self, bits: i32) -> Option<Combination> {
        let last = self.interior.grams.last()?;
        let unit = (0..last.size).map(|i| &last[i][i]).max()?;
        let round = |gram: &Matrix<Rational>| gram.map(|value| rounded(&Rational::from(value / unit), bits));
        let mut grams = Vec::from_iter(self.interior.grams.iter().map(round));
        let total = self.polynomial(|entry| grams[entry.block][entry.row][entry.column].clone());
        self.correct(&mut grams, total)?;
        self.combination(grams.iter().map(ldl).collect::<Option<_>>()?)
    }

    fn by_factors(&self, bits: i32) -> Option<Combination> {
        let round =
            |factor: &Matrix<Rational>| factor.map(|value| (value.clone() << bits).round().numer().clone());
        let (factors, unit) =
            (Vec::from_iter(self.interior.factors.iter().map(round)), power_of_two(-2 * bits));
        let slack = rounded(&self.interior.slack, bits);
        let rest = |i: usize, j: usize| if i == j { slack.clone() } else { Rational::new() };
        let total = self.polynomial(|&Entry { block, row, column, .. }| {
            spend(256 + 16 * row as u64);
            let mut sum = rug::Integer::new();
            (0..=row).for_each(|k| sum += &factors[block][k][row] * &factors[block][k][column]);
            sum * unit.clone() + rest(row, column)
        });
        let mut rests = Vec::from_iter(factors.iter().map(|factor| Matrix::from_fn(factor.size, rest)));
        self.correct(&mut rests, total)?;
        let mut squares = Vec::new();
        for (factor, rest) in factors.iter().zip(&rests) {
            let rows =
                (0..factor.size).map(|k| (unit.clone(), factor[k].iter().map(Rational::from).collect()));
            squares.push(rows.chain(dominant(rest)?).collect());
        }
        self.combination(squares)
    }

    /// What Gram matrices with these entries expand to.
    fn polynomial(&self, value: impl Fn(&Entry) -> Rational) -> SparsePoly {
        let mut weights = vec![Rational::new(); self.expansion.polys.len()];
        for entry in &self.expansion.entries {
            weights[entry.poly] += value(entry) << u32::from(entry.row != entry.column);
        }
        let mut total = SparsePoly::default();
        weights.iter().zip(&self.expansion.polys).for_each(|(c, poly)| total.add_multiple(c, poly));
        total
    }

    /// Takes the polynomial out of the upper triangles.
    fn correct(&self, matrices: &mut [Matrix<Rational>], excess: SparsePoly) -> Option<()> {
        for (label, weight) in self.span.express(excess)? {
            let Entry { block, row, column, .. } = self.expansion.entries[label];
            matrices[block][row][column] -= weight >> u32::from(row != column);
        }
        Some(())
    }

    /// In the facts' own variables, and with the multiples of equations that complete it.
    fn combination(&self, squares: Vec<Vec<Square>>) -> Option<Combination> {
        let setting = &self.program.setting;
        let back = Vec::from_iter(setting.units.iter().map(|unit| unit.clone().recip()));
        let (mut combination, mut total) = (Combination::default(), SparsePoly::default());
        for (block, squares) in self.program.blocks.iter().zip(squares) {
            // Of one polynomial's squares, such as the constant's, one is enough.
            let (mut sum, first) = (SparsePoly::default(), combination.summands.len());
            for (weight, coordinates) in squares.into_iter().filter(|square| !square.0.is_zero()) {
                let mut base = SparsePoly::default();
                coordinates.iter().zip(&block.basis).for_each(|(c, poly)| base.add_multiple(c, poly));
                if setting.ideal.rank() > 0 {
                    sum.add_multiple(&weight, &(&base * &base));
                }
                let summand =
                    Summand::new(weight * &block.scale, block.factors.clone(), &stretched(&base, &back));
                match combination.summands[first..].iter_mut().find(|known| known.base == summand.base) {
                    Some(known) => known.weight += summand.weight,
                    None => combination.summands.extend((!base.is_zero()).then_some(summand)),
                }
            }
            total += &(&sum * &block.weight);
        }
        for (label, weight) in setting.ideal.express(-&total)? {
            let (equation, monomial) = setting.multiples[label].clone();
            *combination.multiples.entry(equation).or_default() +=
                &stretched(&SparsePoly::from_iter([(monomial, weight)]), &back);
        }
        Some(combination)
    }
}

/// Squares of one or two basis elements, if the diagonal outweighs the rest of each row.
fn dominant(rest: &Matrix<Rational>) -> Option<Vec<Square>> {
    let unit = |i: usize| Vec::from_iter((0..rest.size).map(|k| Rational::from(u32::from(k == i))));
    let mut singles = Vec::from_iter((0..rest.size).map(|i| (rest[i][i].clone(), unit(i))));
    let mut pairs = Vec::new();
    for i in 0..rest.size {
        for j in (i + 1..rest.size).filter(|&j| !rest[i][j].is_zero()) {
            let (weight, mut base) = (rest[i][j].clone().abs(), unit(i));
            base[j] = rest[i][j].clone().signum();
            singles[i].0 -= &weight;
            singles[j].0 -= &weight;
            pairs.push((weight, base));
        }
    }
    singles.iter().all(|single| single.0 > 0).then(|| [pairs, singles].concat())
}
