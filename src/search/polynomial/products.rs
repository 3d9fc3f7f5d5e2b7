//! Identities by linear programming: a sum of products of facts, squares of monomials and multiples of
//! equations (Handelman, *Representing polynomials by positive linear functions on compact convex
//! polyhedra*, 1988).

use std::collections::BTreeSet;

use super::combination::{Combination, Summand};
use crate::algebra::{Monomial, SparsePoly};
use crate::certificate::Cone;
use crate::goal::Order;
use crate::linear::{Echelon, Weight, vanishing_sum};
use crate::search::case::{Attempt, Case, Fact, FactId, Failure, Solve, System, weighted_sum};
use crate::search::tuning::{LONG_PRODUCTS_WORK, PRODUCT_COLUMNS, SHORT_PRODUCTS_WORK};
use crate::work::with_budget;

/// Linear arithmetic in the monomials of the polynomial facts.
pub fn linear(case: &Case) -> Attempt {
    let system = case.system()?;
    if let Some(clash) = system.clash() {
        return case.clone().by_zero(clash);
    }
    if let Some(cone) = unequal_yet_equal(&system) {
        return case.clone().by_zero(cone);
    }
    case.clone().by_identity(search(&system, 1, system.degree(), true).ok_or_else(Failure::stuck)?.steps())
}

/// A sum of multiples of equations that is a polynomial which a fact says is not zero.
fn unequal_yet_equal(system: &System) -> Option<Cone> {
    let (equations, mut span) = (Vec::from_iter(system.with_order(Order::Eq)), Echelon::default());
    system.with_order(Order::Ne).next()?;
    equations.iter().enumerate().for_each(|(label, equation)| span.insert(label, &equation.poly, |_| 0));
    system.with_order(Order::Ne).find_map(|unequal| {
        let multiples = span
            .express(unequal.poly.clone())?
            .into_iter()
            .map(|(label, weight)| (-weight, equations[label].id.into()));
        Some(weighted_sum([(1.into(), unequal.id.into())].into_iter().chain(multiples).collect()))
    })
}

/// Products of two facts, and then of three, of which one product is positive.
pub fn short_products(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let degree = case.system()?.degree();
    by_products(case, solver, &[(2, degree.max(2)), (3, degree + 1)], true)
}

/// Products of three and of four facts, which may leave cases in which one vanishes.
pub fn long_products(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let degree = case.system()?.degree();
    by_products(case, solver, &[(3, degree), (3, degree + 1), (4, degree + 2)], false)
}

/// Tries a program for each number of factors and degree.
fn by_products(case: &Case, solver: &mut dyn Solve, shapes: &[(usize, u32)], is_strict: bool) -> Attempt {
    let (system, work) = (case.system()?, if is_strict { SHORT_PRODUCTS_WORK } else { LONG_PRODUCTS_WORK });
    let mut found = shapes
        .iter()
        .filter_map(|&(count, degree)| with_budget(work, || search(&system, count, degree, is_strict))?);
    found.find_map(|combination| combination.refute(case, solver).ok()).ok_or_else(Failure::stuck)
}

/// A product of inequalities.
#[derive(Clone)]
pub struct Product {
    pub factors: Vec<FactId>,
    pub poly: SparsePoly,
}

/// The products of at most `count` inequalities up to the degree, the empty one first. With `repeats` a fact
/// may occur several times. `None` if there are more than `limit`.
pub fn products(
    system: &System,
    count: usize,
    degree: u32,
    repeats: bool,
    limit: usize,
) -> Option<Vec<Product>> {
    let mut found = vec![Product { factors: Vec::new(), poly: SparsePoly::constant(1) }];
    let facts: Vec<(&Fact, u32)> = system
        .facts
        .iter()
        .filter(|fact| fact.is_inequality())
        .map(|fact| (fact, fact.poly.degree()))
        .collect();
    let mut next = 0;
    while let Some(shorter) = found.get(next).filter(|product| product.factors.len() < count).cloned() {
        let room = degree.saturating_sub(shorter.poly.degree());
        let follows = |id| shorter.factors.last().is_none_or(|&last| last < id || repeats && last == id);
        for (fact, _) in facts.iter().filter(|(fact, degree)| follows(fact.id) && *degree <= room) {
            let factors = [&shorter.factors[..], &[fact.id]].concat();
            found.push(Product { factors, poly: &shorter.poly * &fact.poly });
        }
        if found.len() > limit {
            return None;
        }
        next += 1;
    }
    Some(found)
}

/// Each equation times each monomial, up to the degree: the equation, the monomial and the product.
pub fn multiples(system: &System, degree: u32) -> Option<Vec<(FactId, Monomial, SparsePoly)>> {
    let (variables, mut found) = (system.variables(), Vec::new());
    for fact in system.with_order(Order::Eq).filter(|fact| fact.poly.degree() <= degree) {
        for extra in 0..=degree - fact.poly.degree() {
            for monomial in Monomial::all(&variables, extra, PRODUCT_COLUMNS.checked_sub(found.len())?)? {
                found.push((fact.id, monomial.clone(), &SparsePoly::from(&monomial) * &fact.poly));
            }
        }
    }
    Some(found)
}

/// An identity with products of at most `count` facts, up to the degree. Unless it must be `strict`, it may
/// only show that a product with a strict factor vanishes.
fn search(system: &System, count: usize, degree: u32, strict: bool) -> Option<Combination> {
    let products = products(system, count, degree, true, PRODUCT_COLUMNS)?;
    let equations =
        system.with_order(Order::Eq).map(|fact| (fact.id, Monomial::default(), fact.poly.clone()));
    let multiples = if count == 1 { equations.collect() } else { multiples(system, degree)? };
    let polys =
        products.iter().map(|product| &product.poly).chain(multiples.iter().map(|multiple| &multiple.2));
    let support: BTreeSet<&Monomial> =
        polys.flat_map(|poly| poly.terms().map(|(monomial, _)| monomial)).collect();
    let mut summands = signed_monomials(system, support);
    summands.extend(products.iter().skip(1).map(|Product { factors, poly }| {
        (Summand { weight: 1.into(), factors: factors.clone(), base: SparsePoly::constant(1) }, poly.clone())
    }));
    let solve = |is_wanted: &dyn Fn(&Summand) -> bool| {
        let weight = |summand| if is_wanted(summand) { Weight::Wanted } else { Weight::NonNegative };
        let signed = summands.iter().map(|(summand, poly)| (poly, weight(summand)));
        vanishing_sum(
            &signed.chain(multiples.iter().map(|multiple| (&multiple.2, Weight::Free))).collect::<Vec<_>>(),
        )
    };
    let is_strict = |id: &FactId| system.fact(*id).is_strict();
    let weights = match strict {
        true => solve(&|summand| summand.base.degree() == 0 && summand.factors.iter().all(is_strict))?,
        false => solve(&|summand| summand.factors.iter().any(is_strict))?,
    };
    let mut combination = Combination::default();
    for (column, weight) in weights {
        match summands.get(column) {
            Some((summand, _)) => combination.summands.push(Summand { weight, ..summand.clone() }),
            None => {
                let (id, monomial, _) = &multiples[column - summands.len()];
                combination.multiples.entry(*id).or_default().add_term(monomial.clone(), weight);
            }
        }
    }
    Some(combination)
}

/// The monomials that have one sign, as summands, each with its polynomial.
fn signed_monomials(system: &System, support: BTreeSet<&Monomial>) -> Vec<(Summand, SparsePoly)> {
    let signed = system.signed_variables();
    let as_summand = |monomial: &Monomial| {
        let (mut factors, mut scale) = (Vec::new(), rug::Rational::from(1));
        let mut root = vec![0; monomial.exponents().len()];
        for (variable, exponent) in monomial.powers() {
            match signed.get(&variable) {
                Some(fact) => (0..exponent).for_each(|_| {
                    factors.push(fact.id);
                    scale *= fact.poly.leading();
                }),
                None if exponent % 2 == 0 => root[variable] = exponent / 2,
                None => return None,
            }
        }
        factors.sort_unstable();
        let summand = Summand { weight: 1.into(), factors, base: SparsePoly::from(&Monomial::new(root)) };
        Some((summand, SparsePoly::from(monomial).scaled(&scale)))
    };
    support.into_iter().filter_map(as_summand).collect()
}
