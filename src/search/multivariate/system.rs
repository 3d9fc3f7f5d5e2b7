//! The polynomial facts of a case, and what can be read from them without a search.

use std::collections::{BTreeMap, BTreeSet};

use rug::Rational;

use super::poly::{self, powers};
use crate::algebra::{Interval, Monomial, Sign, SignSet, SparsePoly};
use crate::certificate::{Cone, Rule};
use crate::goal::{Condition, Order};
use crate::search::cones::raised;

/// `0 order poly`.
#[derive(Clone, Debug)]
pub struct Fact {
    /// Its place in the case.
    pub index: usize,
    pub order: Order,
    pub poly: SparsePoly,
}

#[derive(Clone, Debug, Default)]
pub struct System {
    pub facts: Vec<Fact>,
}

pub fn condition(order: Order, poly: &SparsePoly) -> Condition {
    Condition::Compare(order, 0.into(), poly::to_term(poly))
}

pub fn times(a: Cone, b: Cone) -> Cone {
    match (a, b) {
        (Cone::Constant(one), other) | (other, Cone::Constant(one)) if one == 1 => other,
        (a, b) => Cone::Times(a.into(), b.into()),
    }
}

/// The sum of the cones with these weights, scaled to coprime integers.
pub fn weighted_sum(parts: Vec<(Rational, Cone)>) -> Cone {
    let unit = poly::content(parts.iter().map(|(weight, _)| weight));
    let scaled =
        |(weight, cone): (Rational, Cone)| times(Cone::Constant((weight / &unit).into_numer_denom().0), cone);
    sum(parts.into_iter().map(scaled).collect())
}

pub fn sum(mut parts: Vec<Cone>) -> Cone {
    if parts.len() == 1 { parts.remove(0) } else { Cone::Sum(parts) }
}

impl Fact {
    pub fn is_inequality(&self) -> bool {
        matches!(self.order, Order::Lt | Order::Le)
    }

    pub fn is_strict(&self) -> bool {
        self.order == Order::Lt
    }

    /// For an inequality of degree 1 in one variable: the variable, whether it is bounded below, and by what.
    pub fn bound(&self) -> Option<(usize, bool, Rational)> {
        let variables =
            (self.is_inequality() && self.poly.degree() == 1).then(|| poly::variables(&self.poly))?;
        let variable = *variables.first().filter(|_| variables.len() == 1)?;
        let slope = poly::leading(&self.poly);
        Some((variable, *slope > 0, -Rational::from(self.poly.coeff(&Monomial::default()) / slope)))
    }

    /// The signs that it allows for its polynomial made monic.
    pub fn monic_signs(&self) -> SignSet {
        self.order.gap_signs() * Sign::from(poly::leading(&self.poly).cmp0()).into()
    }

    fn monic_cone(&self) -> (Rational, Cone) {
        (poly::leading(&self.poly).clone().recip(), Cone::Use(self.index))
    }
}

impl System {
    pub fn variables(&self) -> Vec<usize> {
        Vec::from_iter(
            self.facts.iter().flat_map(|fact| poly::variables(&fact.poly)).collect::<BTreeSet<_>>(),
        )
    }

    pub fn degree(&self) -> u32 {
        self.facts.iter().map(|fact| fact.poly.degree()).max().unwrap_or(0)
    }

    pub fn with_order(&self, order: Order) -> impl DoubleEndedIterator<Item = &Fact> {
        self.facts.iter().filter(move |fact| fact.order == order)
    }

    pub fn fact(&self, index: usize) -> &Fact {
        self.facts.iter().find(|fact| fact.index == index).expect("the fact is a polynomial one")
    }

    pub fn is_homogeneous(&self) -> bool {
        let is_form = |poly: &SparsePoly, degree| poly.terms().all(|(m, _)| m.degree() == degree);
        self.facts.iter().all(|fact| is_form(&fact.poly, fact.poly.degree()))
    }

    /// The tightest bounds that single facts give.
    pub fn range(&self, variable: usize) -> Interval {
        let bounds = |side| {
            self.facts
                .iter()
                .filter_map(Fact::bound)
                .filter(move |b| (b.0, b.1) == (variable, side))
                .map(|b| b.2)
        };
        Interval { lo: bounds(true).max(), hi: bounds(false).min() }
    }

    /// For each variable that a fact compares with 0, that fact; a strict one if there is one.
    pub fn signed_variables(&self) -> BTreeMap<usize, &Fact> {
        let facts = self.with_order(Order::Le).chain(self.with_order(Order::Lt));
        facts.filter_map(|fact| Some((fact.bound().filter(|bound| bound.2.is_zero())?.0, fact))).collect()
    }

    /// The facts whose polynomials are multiples of each other, where there are several.
    pub fn proportional(&self) -> Vec<Vec<&Fact>> {
        let mut groups: Vec<(SparsePoly, Vec<&Fact>)> = Vec::new();
        for fact in self.facts.iter().filter(|fact| !fact.poly.is_zero()) {
            let monic = fact.poly.scaled(&poly::leading(&fact.poly).clone().recip());
            match groups.iter_mut().find(|(known, _)| *known == monic) {
                Some((_, group)) => group.push(fact),
                None => groups.push((monic, vec![fact])),
            }
        }
        groups.into_iter().map(|(_, group)| group).filter(|group| group.len() > 1).collect()
    }

    /// Refutes a false constant fact, or facts that leave one polynomial no sign.
    pub fn clash(&self) -> Option<Vec<Rule>> {
        let one = || Cone::Constant(1.into());
        let constant = self.facts.iter().find_map(|fact| {
            let value =
                fact.poly.as_constant().filter(|c| !fact.order.gap_signs().contains(c.cmp0().into()))?;
            let offset = (!value.is_zero()).then(|| (-value.clone(), one()));
            Some([(Rational::from(1), Cone::Use(fact.index))].into_iter().chain(offset).collect())
        });
        let parts = constant.or_else(|| self.proportional().iter().find_map(|group| clash_within(group)))?;
        Some(vec![Rule::SparseIdentity(vec![weighted_sum(parts)])])
    }

    /// The facts that follow from the others at a glance.
    pub fn redundant(&self) -> BTreeSet<usize> {
        let signed = self.signed_variables();
        let sign_of = |variable| signed.get(&variable).map_or(SignSet::ANY, |fact| fact.monic_signs());
        let term_signs = |(monomial, c): (&Monomial, &Rational)| {
            powers(monomial)
                .fold(SignSet::from(Sign::from(c.cmp0())), |signs, (i, e)| signs * sign_of(i).pow(e))
        };
        let bounds: Vec<_> = self.facts.iter().filter_map(|fact| Some((fact, fact.bound()?))).collect();
        let mut found = BTreeSet::new();
        for fact in self.facts.iter().filter(|fact| fact.bound().is_none()) {
            let signs = fact.poly.terms().map(term_signs).fold(SignSet::ZERO, |sum, signs| sum + signs);
            if signs.is_subset(fact.order.gap_signs()) {
                found.insert(fact.index);
            }
        }
        for (fact, (variable, is_lower, end)) in &bounds {
            let is_tighter = |other: &Rational| if *is_lower { other > end } else { other < end };
            // A variable's sign stays, since the other redundant facts rest on it.
            if !end.is_zero()
                && bounds.iter().any(|(_, b)| (b.0, b.1) == (*variable, *is_lower) && is_tighter(&b.2))
            {
                found.insert(fact.index);
            }
        }
        for group in self.proportional() {
            let common = common_signs(&group);
            if let Some(best) = group.iter().find(|fact| fact.monic_signs() == common) {
                found.extend(group.iter().map(|fact| fact.index).filter(|&index| index != best.index));
            }
        }
        found
    }

    /// The facts in groups that share no variable, the group of the last fact first.
    pub fn components(&self) -> Vec<Vec<usize>> {
        let mut groups: Vec<(BTreeSet<usize>, BTreeSet<usize>)> = Vec::new();
        for fact in &self.facts {
            let mut joined = (poly::variables(&fact.poly), BTreeSet::from([fact.index]));
            let (linked, apart): (Vec<_>, _) =
                groups.into_iter().partition(|group| !group.0.is_disjoint(&joined.0));
            for (variables, indices) in linked {
                joined.0.extend(variables);
                joined.1.extend(indices);
            }
            groups = apart;
            groups.push(joined);
        }
        groups.into_iter().rev().map(|(_, indices)| Vec::from_iter(indices)).collect()
    }

    /// The facts that some variable can satisfy whatever the others are: it is in no other fact, or each
    /// inequality that has it gains as it grows.
    pub fn idle(&self) -> BTreeSet<usize> {
        let idle_by = |variable: usize| {
            let facts: Vec<_> = self.facts.iter().filter(|fact| fact.poly.degree_in(variable) > 0).collect();
            let slope = |fact: &Fact| poly::top_over(&fact.poly, variable).as_constant().map(Rational::cmp0);
            let first = slope(facts[0])?;
            let agree = facts.iter().all(|fact| fact.is_inequality() && slope(fact) == Some(first));
            (agree || facts.len() == 1).then(|| facts.iter().map(|fact| fact.index).collect::<Vec<_>>())
        };
        self.variables().into_iter().filter_map(idle_by).flatten().collect()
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
    Some(vec![(apart.0.square(), raised(apart.1, 2)), (-above.0 * below.0, times(above.1, below.1))])
}
