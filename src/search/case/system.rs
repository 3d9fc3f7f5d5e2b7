//! The polynomial facts of a case, and what can be read from them without a search.

use std::collections::{BTreeMap, BTreeSet};

use rug::Rational;

use super::bounds::{Bound, Side};
use super::builder::FactId;
use super::cones::weighted_sum;
use crate::algebra::{Interval, Monomial, Sign, SignSet, SparsePoly};
use crate::certificate::Cone;
use crate::goal::{Condition, Order};
use crate::linear::Tableau;
use crate::reduce::{ReduceError, sparse};
use crate::search::tuning::EXPANSION_WORK;
use crate::work::with_budget;

/// `0 order poly`.
#[derive(Clone, Debug)]
pub struct Fact {
    pub id: FactId,
    pub order: Order,
    pub poly: SparsePoly,
}

#[derive(Clone, Debug, Default)]
pub struct System {
    pub facts: Vec<Fact>,
}

impl Fact {
    pub fn is_inequality(&self) -> bool {
        matches!(self.order, Order::Lt | Order::Le)
    }

    pub fn is_strict(&self) -> bool {
        self.order == Order::Lt
    }

    pub fn bound(&self) -> Option<Bound<Rational>> {
        Bound::linear(self.order, &self.poly)
    }

    /// The signs that it allows for its polynomial made monic.
    pub fn monic_signs(&self) -> SignSet {
        self.order.gap_signs() * Sign::from(self.poly.leading().cmp0()).into()
    }

    fn monic_cone(&self) -> (Rational, Cone) {
        (self.poly.leading().clone().recip(), self.id.into())
    }
}

impl System {
    pub fn variables(&self) -> Vec<usize> {
        Vec::from_iter(self.facts.iter().flat_map(|fact| fact.poly.support()).collect::<BTreeSet<_>>())
    }

    pub fn degree(&self) -> u32 {
        self.facts.iter().map(|fact| fact.poly.degree()).max().unwrap_or(0)
    }

    pub fn with_order(&self, order: Order) -> impl DoubleEndedIterator<Item = &Fact> {
        self.facts.iter().filter(move |fact| fact.order == order)
    }

    pub fn fact(&self, id: FactId) -> &Fact {
        self.facts.iter().find(|fact| fact.id == id).expect("the fact is a polynomial one")
    }

    /// The facts as linear constraints on their monomials, unless these contradict each other.
    pub fn tableau(&self) -> Option<Tableau> {
        let mut tableau = Tableau::default();
        self.facts.iter().all(|fact| tableau.assume(&fact.poly, fact.order.gap_signs())).then_some(tableau)
    }

    pub fn is_homogeneous(&self) -> bool {
        let is_form = |poly: &SparsePoly, degree| poly.terms().all(|(m, _)| m.degree() == degree);
        self.facts.iter().all(|fact| is_form(&fact.poly, fact.poly.degree()))
    }

    /// The tightest bounds that single facts give.
    pub fn range(&self, variable: usize) -> Interval {
        let ends = |side| {
            self.facts
                .iter()
                .filter_map(Fact::bound)
                .filter(move |bound| (bound.variable, bound.side) == (variable, side))
                .map(|bound| bound.end)
        };
        Interval { lo: ends(Side::Lower).max(), hi: ends(Side::Upper).min() }
    }

    /// For each variable that a fact compares with 0, that fact; a strict one if there is one.
    pub fn signed_variables(&self) -> BTreeMap<usize, &Fact> {
        let facts = self.with_order(Order::Le).chain(self.with_order(Order::Lt));
        facts
            .filter_map(|fact| Some((fact.bound().filter(|bound| bound.end.is_zero())?.variable, fact)))
            .collect()
    }

    /// The facts whose polynomials are multiples of each other, where there are several.
    pub fn proportional(&self) -> Vec<Vec<&Fact>> {
        let mut groups: Vec<(SparsePoly, Vec<&Fact>)> = Vec::new();
        for fact in self.facts.iter().filter(|fact| !fact.poly.is_zero()) {
            let monic = fact.poly.scaled(&fact.poly.leading().clone().recip());
            match groups.iter_mut().find(|(known, _)| *known == monic) {
                Some((_, group)) => group.push(fact),
                None => groups.push((monic, vec![fact])),
            }
        }
        groups.into_iter().map(|(_, group)| group).filter(|group| group.len() > 1).collect()
    }

    /// The identity that refutes a false constant fact, or facts that leave one polynomial no sign.
    pub fn clash(&self) -> Option<Cone> {
        let constant = self.facts.iter().find_map(|fact| {
            let value =
                fact.poly.as_constant().filter(|c| !fact.order.gap_signs().contains(c.cmp0().into()))?;
            let offset = (!value.is_zero()).then(|| (-value.clone(), Cone::from(1)));
            Some([(Rational::from(1), fact.id.into())].into_iter().chain(offset).collect())
        });
        constant
            .or_else(|| self.proportional().iter().find_map(|group| clash_within(group)))
            .map(weighted_sum)
    }

    /// The facts that follow from the others at a glance.
    pub fn redundant(&self) -> BTreeSet<FactId> {
        let signed = self.signed_variables();
        let sign_of = |variable| signed.get(&variable).map_or(SignSet::ANY, |fact| fact.monic_signs());
        let term_signs = |(monomial, c): (&Monomial, &Rational)| {
            monomial
                .powers()
                .fold(SignSet::from(Sign::from(c.cmp0())), |signs, (i, e)| signs * sign_of(i).pow(e))
        };
        let bounds: Vec<_> = self.facts.iter().filter_map(|fact| Some((fact, fact.bound()?))).collect();
        let mut found = BTreeSet::new();
        for fact in self.facts.iter().filter(|fact| fact.bound().is_none()) {
            let signs = fact.poly.terms().map(term_signs).fold(SignSet::ZERO, |sum, signs| sum + signs);
            if signs.is_subset(fact.order.gap_signs()) {
                found.insert(fact.id);
            }
        }
        for (fact, bound) in &bounds {
            // A variable's sign stays, since the other redundant facts rest on it.
            if !bound.end.is_zero()
                && bounds.iter().any(|(_, other)| other.end != bound.end && other.is_tighter(bound))
            {
                found.insert(fact.id);
            }
        }
        for group in self.proportional() {
            let common = common_signs(&group);
            if let Some(best) = group.iter().find(|fact| fact.monic_signs() == common) {
                found.extend(group.iter().map(|fact| fact.id).filter(|&id| id != best.id));
            }
        }
        found
    }
}

/// The signs that proportional facts together allow for their monic polynomial.
pub fn common_signs(group: &[&Fact]) -> SignSet {
    let excluded = group.iter().map(|fact| fact.monic_signs().complement());
    excluded.fold(SignSet::ANY.complement(), SignSet::union).complement()
}

fn clash_within(group: &[&Fact]) -> Option<Vec<(Rational, Cone)>> {
    let mut pairs = group.iter().flat_map(|a| group.iter().map(move |b| (a, b)));
    if let Some((a, b)) = pairs.find(|(a, b)| !(a.monic_signs() + -b.monic_signs()).zero) {
        let (weight, cone) = b.monic_cone();
        let parts = [a.monic_cone(), (-weight, cone)];
        let flip = if parts[0].0 < 0 { -1 } else { 1 };
        return Some(parts.map(|(weight, cone)| (weight * flip, cone)).into());
    }
    let with = |signs| group.iter().find(|fact| fact.monic_signs() == signs).map(|fact| fact.monic_cone());
    let (above, below, apart) =
        (with(SignSet::NON_NEGATIVE)?, with(SignSet::NON_POSITIVE)?, with(SignSet::NON_ZERO)?);
    Some(vec![(apart.0.square(), apart.1.pow(2)), (-above.0 * below.0, above.1 * below.1)])
}

/// `right − left` as a polynomial. One that takes long to expand is too large for any search.
pub fn gap(fact: &Condition) -> Result<SparsePoly, ReduceError> {
    let too_large = || ReduceError::TooLarge("some 500000 products in expanding one comparison".into());
    Ok(with_budget(EXPANSION_WORK, || sparse::gap(fact)).ok_or_else(too_large)??.0)
}

/// Gives k, q and r with `unit`ᵏ·`poly` = q·`divisor` + r, where the monomial `lead` divides no term of r. The
/// divisor's terms that `lead` divides add up to `lead` times ±`unit`, and k is no higher than needed.
pub fn pseudo_divide(
    poly: &SparsePoly,
    divisor: &SparsePoly,
    lead: &Monomial,
    unit: &SparsePoly,
) -> Result<(u32, SparsePoly, SparsePoly), ReduceError> {
    let (mut power, mut quotient, mut rest) = (0, SparsePoly::default(), poly.clone());
    let (leading, (variable, _)) = (divisor.over(lead), lead.powers().last().expect("the lead is not 1"));
    loop {
        let high = rest.over(lead);
        if high.is_zero() {
            return Ok((power, quotient, rest));
        }
        let degree = high.degree_in(variable);
        let top = &high.coefficient(variable, degree) * &SparsePoly::from(&Monomial::power(variable, degree));
        if let Some(step) = top.exact_quotient(&leading) {
            rest = &rest - &sparse::mul(&step, divisor)?;
            quotient += &step;
        } else {
            (power, quotient, rest) = (power + 1, sparse::mul(&quotient, unit)?, sparse::mul(&rest, unit)?);
        }
    }
}
