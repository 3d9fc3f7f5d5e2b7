//! Poles and infinite ends.
//!
//! The gap is divided by one of its parts, so that the derivative has a part less (McCallum and Weispfenning,
//! *Deciding polynomial-transcendental problems*, 2012). Where functions are nested, that may not end, and
//! bounds and substitutions take them apart.

use rug::Rational;

use super::contacts::by_descent;
use super::radicals::is_algebraic;
use crate::algebra::{Monomial, SparsePoly};
use crate::goal::{Function, Growth, Term};
use crate::numeric::{Probe, magnitude};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Atoms, Attempt, Case, Course, Failure, Progress, Range, Side, Solve, share, varying_calls,
};

/// Enters a move towards the hard end that should leave a simpler gap. If the last such move did not, that is a
/// setback, and a round allows only a few.
pub fn measure(case: &Case, solver: &mut dyn Solve) -> Result<Course, Failure> {
    let (now, course) = (complexity(&case.gap()), case.course.clone());
    let is_setback = matches!(course.progress, Progress::Measured(before) if now >= before);
    let Some(setbacks) = course.setbacks.checked_sub(is_setback.into()) else {
        solver.withhold();
        return Err(Failure::stuck());
    };
    Ok(Course { setbacks, progress: Progress::Measured(now), ..course })
}

/// Enters a move that only prepares the gap, and cannot be repeated for ever.
pub fn prepare(case: &Case, _: &mut dyn Solve) -> Result<Course, Failure> {
    Ok(Course { progress: Progress::Prepared, ..case.course.clone() })
}

/// The functions whose calls grow, or turn, without end towards the hard end.
fn wild_functions(case: &Case) -> Vec<Function> {
    let (gap, side) = (case.gap(), case.hard_end().expect("one end is hard"));
    let is_wild = |&(function, u): &(Function, &Term)| match function.growth() {
        Growth::Exponential | Growth::Hyperbolic | Growth::Periodic => case.range().is_unbounded(u, side),
        Growth::Logarithmic => case.range().is_unbounded(&function.of(u), side),
        Growth::Bounded | Growth::Power => false,
    };
    varying_calls(&gap).into_iter().filter(is_wild).map(|(function, _)| function).collect()
}

pub fn oscillates(case: &Case) -> bool {
    wild_functions(case).into_iter().any(|function| function.growth() == Growth::Periodic)
}

/// Whether the gap has calls, and each has a limit or grows like a power.
pub fn is_tame(case: &Case) -> bool {
    !varying_calls(&case.gap()).is_empty() && wild_functions(case).is_empty()
}

/// Whether a call of the inner function is inside one of the outer function or, without that, of any.
pub fn nests(case: &Case, outer: Option<Function>, inner: Function) -> bool {
    let has_inner = |u: &Term| varying_calls(u).iter().any(|(function, _)| *function == inner);
    varying_calls(&case.gap())
        .iter()
        .any(|(function, u)| outer.is_none_or(|outer| outer == *function) && has_inner(u))
}

/// Shows that the gap, over one of its parts, falls on the way to the hard end.
pub fn descend_to_end(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (side, mut failure) = (case.hard_end().ok_or(NotApplicable)?, NotApplicable);
    for divisor in if oscillates(case) { vec![None] } else { divisors(case.range(), &case.gap(), side) } {
        match solver.step("derivative", share(), &mut |solver| {
            by_descent(case, side, side.other(), divisor.as_ref(), solver)
        }) {
            Ok(rules) => return Ok(rules),
            Err(reason) => failure = failure.or(reason),
        }
    }
    Err(failure)
}

/// The calls in the gap, the products of them that it adds up, and their factors. A good move leaves fewer.
fn complexity(gap: &Term) -> usize {
    let mut atoms = Atoms::new();
    let products =
        atoms.poly(gap).map(|poly| poly.collected(|i| !is_algebraic(&atoms.terms()[i]))).unwrap_or_default();
    products.keys().map(|product| 1 + product.degree() as usize).sum::<usize>() + varying_calls(gap).len()
}

/// The function of an atom that varies and is not algebraic.
fn transcendental(atom: &Term) -> Option<Function> {
    atom.as_call().filter(|_| !is_algebraic(atom)).map(|(function, _)| function)
}

/// What to divide the gap by, the least near this end first. For each exponential, that is its product with the
/// coefficient of the highest monomial in the other functions. `None` stands for a constant.
fn divisors(range: &Range, gap: &Term, side: Side) -> Vec<Option<Term>> {
    let mut atoms = Atoms::new();
    let Ok(poly) = atoms.poly(gap) else { return Vec::new() };
    let kinds: Vec<_> = atoms.terms().iter().map(transcendental).collect();
    let growth = |m: &Monomial| m.part(|i| kinds[i] == Some(Function::Exp));
    let others = |m: &Monomial| m.part(|i| kinds[i].is_some_and(|function| function != Function::Exp));
    let classes = poly.collected(|i| kinds[i] == Some(Function::Exp));
    let mut found = Vec::new();
    for class in classes.keys() {
        let members = || poly.terms().filter(|(m, _)| growth(m) == *class);
        let top =
            members().map(|(m, _)| others(m)).max_by_key(|m| (m.degree(), m.clone())).unwrap_or_default();
        let leading = members().filter(|(m, _)| others(m) == top);
        let divisor: SparsePoly =
            leading.map(|(m, c)| (m.part(|i| top.exponent(i) == 0), c.clone())).collect();
        if divisor != poly {
            found.push(atoms.term(&divisor.primitive()));
        }
    }
    let probes: Vec<Probe> = found.iter().map(Probe::new).collect();
    let sizes =
        |x: &Rational| probes.iter().map(|p| p.at(x).value.ok().map(|v| magnitude(&v) as i64)).collect();
    let sizes: Vec<i64> = range.samples_from(side).iter().find_map(sizes).unwrap_or_default();
    let mut ranked: Vec<_> = sizes.into_iter().zip(found).collect();
    ranked.sort_by_key(|(size, _)| *size);
    let mut divisors: Vec<_> = ranked.into_iter().map(|(_, d)| (d.variables() > 0).then_some(d)).collect();
    if !divisors.contains(&None) {
        divisors.push(None);
    }
    divisors
}
