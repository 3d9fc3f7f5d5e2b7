//! Positivstellensatz identities as the searches find them, and the leaf that each becomes.

use std::collections::{BTreeMap, BTreeSet};

use rug::{Integer, Rational};

use crate::algebra::{Monomial, SparsePoly, content};
use crate::certificate::Cone;
use crate::goal::Condition;
use crate::search::case::{Attempt, Case, FactId, Failure, Solve, System, sum, to_term};
use crate::search::tuning::{LONG_BASE, NESTED_IDENTITIES, NODE_BITS};

/// weight · Π factors · base², where the weight is positive, the factors are inequalities, and the base has
/// integer coefficients.
#[derive(Clone, Debug)]
pub struct Summand {
    pub weight: Rational,
    /// Equal ones stand together.
    pub factors: Vec<FactId>,
    pub base: SparsePoly,
}

/// Summands and multiples of equations that add up to the zero polynomial.
#[derive(Clone, Debug, Default)]
pub struct Combination {
    pub summands: Vec<Summand>,
    /// Each equation has its multiplier.
    pub multiples: BTreeMap<FactId, SparsePoly>,
}

impl Summand {
    /// The base gets coprime integer coefficients.
    pub fn new(weight: Rational, factors: Vec<FactId>, base: &SparsePoly) -> Summand {
        let (content, base) = (base.content(), base.primitive());
        let base = if *base.leading() < 0 { -&base } else { base };
        Summand { weight: weight * content.square(), factors, base }
    }

    fn weak_factors(&self, system: &System) -> BTreeSet<FactId> {
        self.factors.iter().copied().filter(|&id| !system.fact(id).is_strict()).collect()
    }

    /// How hard the cases are in which it vanishes; 0 if there are none.
    fn degeneracy(&self, system: &System) -> usize {
        let weak = self.weak_factors(system).into_iter().map(|id| &system.fact(id).poly);
        let degeneracy = |poly: &SparsePoly| (poly.degree() as usize).pow(3) * (16 + poly.terms().len());
        weak.chain([&self.base]).map(degeneracy).sum()
    }
}

impl Combination {
    /// Whether some summand is positive by the rule of signs.
    pub fn is_strict(&self, system: &System) -> bool {
        self.summands.iter().any(|summand| summand.degeneracy(system) == 0)
    }

    /// How hard the cases are that it leaves, and then about how many bits it takes to write.
    pub fn rank(&self, system: &System) -> (Option<usize>, u64) {
        let unit = self.unit();
        let length = |poly: &SparsePoly| poly.terms().len() as u64 * (NODE_BITS + poly.max_bits());
        let summand = |summand: &Summand| {
            let weight = Rational::from(&summand.weight * &unit).numer().significant_bits();
            u64::from(weight) + NODE_BITS * summand.factors.len() as u64 + length(&summand.base)
        };
        let multiples = self.multiples.values().map(|multiplier| length(&multiplier.scaled(&unit)));
        let degeneracy = self.summands.iter().map(|summand| summand.degeneracy(system)).min();
        (degeneracy, self.summands.iter().map(summand).chain(multiples).sum())
    }

    /// The least factor that makes all weights and multipliers integers.
    fn unit(&self) -> Rational {
        let coefficients = self.multiples.values().flat_map(|poly| poly.terms().map(|(_, c)| c));
        content(self.summands.iter().map(|summand| &summand.weight).chain(coefficients)).recip()
    }

    /// The identity refutes the case where one summand is positive. The solver takes the cases in which a factor of
    /// that summand vanishes: each has one more equation.
    pub fn refute(mut self, case: &Case, solver: &mut dyn Solve) -> Attempt {
        let (system, mut case) = (case.system()?, case.clone());
        if case.course.nesting >= NESTED_IDENTITIES && !self.is_strict(&system) {
            return Err(Failure::stuck());
        }
        case.course.nesting += 1;
        let best = self
            .summands
            .iter_mut()
            .min_by_key(|summand| summand.degeneracy(&system))
            .expect("it has a summand");
        for weak in best.weak_factors(&system) {
            let (left, right) = case[weak].inequality().expect("a factor is an inequality");
            let strict = case.have(&Condition::lt(left, right), |other, _| solver.close(other))?;
            best.factors.iter_mut().filter(|id| **id == weak).for_each(|id| *id = strict);
        }
        if best.base.degree() > 0 {
            let apart =
                case.have(&Condition::unequal(to_term(&best.base), 0), |other, _| solver.close(other))?;
            best.factors.extend([apart, apart]);
            best.base = SparsePoly::constant(1);
        }
        case.by_identity(self.steps())
    }

    /// The steps of the leaf, with integer coefficients throughout.
    pub fn steps(self) -> Vec<Cone> {
        let unit = self.unit();
        let mut groups: BTreeMap<&[FactId], Vec<&Summand>> = BTreeMap::new();
        self.summands.iter().for_each(|summand| groups.entry(&summand.factors).or_default().push(summand));
        let (mut steps, mut parts) = (Vec::new(), Vec::new());
        for (factors, summands) in groups {
            let powers = factors.chunk_by(|a, b| a == b).map(|run| run[0].pow(run.len() as u32));
            let squares = squares(&summands, &unit, &mut steps);
            parts.push(powers.fold(squares, |product, power| product * power));
        }
        for (id, multiplier) in self.multiples.iter().filter(|(_, multiplier)| !multiplier.is_zero()) {
            parts.push(Cone::Expand(to_term(&multiplier.scaled(&unit))) * *id);
        }
        steps.push(sum(parts));
        steps
    }
}

/// The weighted sum of the squares. Monomials that long bases share are added to the steps.
fn squares(summands: &[&Summand], unit: &Rational, steps: &mut Vec<Cone>) -> Cone {
    let long: Vec<_> = summands.iter().filter(|summand| summand.base.terms().len() >= LONG_BASE).collect();
    let shared = long.iter().filter(|_| long.len() > 2).flat_map(|summand| summand.base.terms());
    let mut shared = Vec::from_iter(shared.map(|(monomial, _)| monomial).collect::<BTreeSet<&Monomial>>());
    // The rows of a triangular factor then have no zeros inside.
    shared.sort_by_cached_key(|monomial| {
        long.iter().filter(|summand| !summand.base.coeff(monomial).is_zero()).count()
    });
    let first = steps.len();
    steps.extend(shared.iter().map(|monomial| Cone::Expand(to_term(&SparsePoly::from(*monomial)))));
    let square = |base: &SparsePoly| {
        let place = |monomial: &Monomial| shared.iter().position(|known| *known == monomial);
        if base.degree() == 0 {
            return Cone::Constant(1.into());
        } else if shared.is_empty() || base.terms().any(|(monomial, _)| place(monomial).is_none()) {
            return Cone::Expand(to_term(base)).pow(2);
        } else if base.terms().len() < LONG_BASE {
            let term = |(m, c): (&Monomial, &Rational)| {
                Some(Cone::Linear(first + place(m)?, vec![c.numer().clone()]))
            };
            return sum(base.terms().filter_map(term).collect()).pow(2);
        }
        let row: Vec<Integer> = shared.iter().map(|monomial| base.coeff(monomial).numer().clone()).collect();
        let start = row.iter().position(|c| !c.is_zero()).unwrap_or(0);
        let end = row.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1);
        Cone::Linear(first + start, row[start..end].to_vec()).pow(2)
    };
    let with_one_weight = |run: &[&Summand]| {
        let weight = Rational::from(&run[0].weight * unit).into_numer_denom().0;
        Cone::Constant(weight) * sum(run.iter().map(|summand| square(&summand.base)).collect())
    };
    sum(summands.chunk_by(|a, b| a.weight == b.weight).map(with_one_weight).collect())
}
