//! Positivstellensatz identities as the searches find them, and the leaf that each becomes.

use std::collections::{BTreeMap, BTreeSet};

use rug::{Integer, Rational};

use super::poly::{self, to_term};
use super::system::{System, sum, times};
use crate::algebra::{Monomial, SparsePoly};
use crate::certificate::{Cone, Rule};
use crate::goal::Condition;
use crate::reduce::Context;
use crate::search::cones::raised;
use crate::search::rules::{Closing, Derivation};

/// From this many terms on, the bases of squares are rows of numbers over shared monomials.
const LONG_BASE: usize = 9;

/// A prover reads one node of a certificate in the time of so many bits.
const NODE_BITS: u64 = 16;

/// weight · Π factors · base², where the weight is positive, the factors are inequalities, and the base has
/// integer coefficients.
#[derive(Clone, Debug)]
pub struct Summand {
    pub weight: Rational,
    /// Indices of facts, in order.
    pub factors: Vec<usize>,
    pub base: SparsePoly,
}

/// Summands and multiples of equations that add up to the zero polynomial.
#[derive(Clone, Debug, Default)]
pub struct Combination {
    pub summands: Vec<Summand>,
    /// For the index of an equation, its multiplier.
    pub multiples: BTreeMap<usize, SparsePoly>,
}

impl Summand {
    /// The base gets coprime integer coefficients.
    pub fn new(weight: Rational, factors: Vec<usize>, base: &SparsePoly) -> Summand {
        let (content, base) = poly::primitive(base);
        let base = if *poly::leading(&base) < 0 { -&base } else { base };
        Summand { weight: weight * content.square(), factors, base }
    }

    fn weak_factors(&self, system: &System) -> BTreeSet<usize> {
        self.factors.iter().copied().filter(|&index| !system.fact(index).is_strict()).collect()
    }

    /// How hard the cases are in which it vanishes; 0 if there are none.
    fn doubt(&self, system: &System) -> usize {
        let weak = self.weak_factors(system).into_iter().map(|index| &system.fact(index).poly);
        let doubt = |poly: &SparsePoly| (poly.degree() as usize).pow(3) * (16 + poly.terms().len());
        weak.chain([&self.base]).map(doubt).sum()
    }
}

impl Combination {
    /// Whether some summand is positive by the rule of signs.
    pub fn is_strict(&self, system: &System) -> bool {
        self.summands.iter().any(|summand| summand.doubt(system) == 0)
    }

    /// How hard the cases are that it leaves, and then about how many bits it takes to write.
    pub fn burden(&self, system: &System) -> (Option<usize>, u64) {
        let unit = self.unit();
        let length = |poly: &SparsePoly| poly.terms().len() as u64 * (NODE_BITS + poly.max_bits());
        let summand = |summand: &Summand| {
            let weight = Rational::from(&summand.weight * &unit).numer().significant_bits();
            u64::from(weight) + NODE_BITS * summand.factors.len() as u64 + length(&summand.base)
        };
        let multiples = self.multiples.values().map(|multiplier| length(&multiplier.scaled(&unit)));
        let doubt = self.summands.iter().map(|summand| summand.doubt(system)).min();
        (doubt, self.summands.iter().map(summand).chain(multiples).sum())
    }

    /// The least factor that makes all weights and multipliers integers.
    fn unit(&self) -> Rational {
        let coefficients = self.multiples.values().flat_map(|poly| poly.terms().map(|(_, c)| c));
        poly::content(self.summands.iter().map(|summand| &summand.weight).chain(coefficients)).recip()
    }

    /// The identity refutes the case where one summand is positive. `close` takes the cases in which a
    /// factor of that summand vanishes: each has one more equation.
    pub fn refute(
        mut self,
        context: &Context,
        system: &System,
        close: &mut dyn FnMut(&Context) -> Closing,
    ) -> Closing {
        let best =
            self.summands.iter_mut().min_by_key(|summand| summand.doubt(system)).expect("it has a summand");
        let mut derivation = Derivation::new(context);
        for weak in best.weak_factors(system) {
            let (left, right) = context[weak].inequality().expect("a factor is an inequality");
            let strict = derivation.have(&Condition::lt(left, right), &mut *close)?;
            best.factors.iter_mut().filter(|index| **index == weak).for_each(|index| *index = strict);
        }
        if best.base.degree() > 0 {
            let apart = derivation.have(&Condition::unequal(to_term(&best.base), 0), &mut *close)?;
            best.factors.extend([apart, apart]);
            best.base = SparsePoly::constant(1);
        }
        derivation.finish(|_| Ok(vec![Rule::SparseIdentity(self.steps())]))
    }

    /// With integer coefficients throughout.
    fn steps(self) -> Vec<Cone> {
        let unit = self.unit();
        let mut groups: BTreeMap<&[usize], Vec<&Summand>> = BTreeMap::new();
        self.summands.iter().for_each(|summand| groups.entry(&summand.factors).or_default().push(summand));
        let (mut steps, mut parts) = (Vec::new(), Vec::new());
        for (factors, summands) in groups {
            let powers =
                factors.chunk_by(|a, b| a == b).map(|run| raised(Cone::Use(run[0]), run.len() as u32));
            let squares = squares(&summands, &unit, &mut steps);
            parts.push(powers.fold(squares, times));
        }
        for (index, multiplier) in self.multiples.iter().filter(|(_, multiplier)| !multiplier.is_zero()) {
            parts.push(times(Cone::Expand(to_term(&multiplier.scaled(&unit))), Cone::Use(*index)));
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
    steps.extend(shared.iter().map(|monomial| Cone::Expand(to_term(&poly::monomial(monomial)))));
    let square = |base: &SparsePoly| {
        let place = |monomial: &Monomial| shared.iter().position(|known| *known == monomial);
        if base.degree() == 0 {
            return Cone::Constant(1.into());
        } else if shared.is_empty() || base.terms().any(|(monomial, _)| place(monomial).is_none()) {
            return raised(Cone::Expand(to_term(base)), 2);
        } else if base.terms().len() < LONG_BASE {
            let term = |(m, c): (&Monomial, &Rational)| {
                Some(Cone::Linear(first + place(m)?, vec![c.numer().clone()]))
            };
            return raised(sum(base.terms().filter_map(term).collect()), 2);
        }
        let row: Vec<Integer> = shared.iter().map(|monomial| base.coeff(monomial).numer().clone()).collect();
        let start = row.iter().position(|c| !c.is_zero()).unwrap_or(0);
        let end = row.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1);
        raised(Cone::Linear(first + start, row[start..end].to_vec()), 2)
    };
    let with_one_weight = |run: &[&Summand]| {
        let weight = Rational::from(&run[0].weight * unit).into_numer_denom().0;
        times(Cone::Constant(weight), sum(run.iter().map(|summand| square(&summand.base)).collect()))
    };
    sum(summands.chunk_by(|a, b| a.weight == b.weight).map(with_one_weight).collect())
}
