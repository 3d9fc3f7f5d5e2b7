//! Poles and infinite ends.
//!
//! The gap is divided by one of its parts, so that the derivative has a part less (McCallum and Weispfenning,
//! *Deciding polynomial-transcendental problems*, 2012). Where functions are nested, that may not end, and
//! bounds and substitutions take them apart.

use super::atoms::{Atoms, as_call, classes, content, part};
use super::line::Line;
use super::numeric::{Probe, magnitude};
use super::range::Side;
use super::roots::is_algebraic;
use super::{Attempt, Search, Trail};
use crate::algebra::{Monomial, SparsePoly};
use crate::goal::{Function, Term};

#[derive(Clone)]
enum Move {
    Amplitudes,
    Swings,
    Logarithm,
    Smoothing,
    ExponentialChart,
    Inversion,
    /// With this divisor.
    Descent(Option<Term>),
    LeadingTerms,
    Squaring,
    RootChart,
    Tangent,
    LogarithmicChart,
    Expansion,
}

impl Search<'_> {
    /// Refutes a normal fact whose end on this side is a pole or infinite, and whose other end is clear.
    pub(super) fn towards(&mut self, line: Line, side: Side) -> Attempt {
        let intricacy = intricacy(&line.gap().1);
        let is_setback = self.trail.intricacy.is_some_and(|before| intricacy >= before);
        let Some(patience) = self.trail.patience.checked_sub(is_setback.into()) else {
            self.was_impatient = true;
            return Err(line.stuck());
        };
        let mut stuck = line.stuck();
        for way in moves(&line, side) {
            // These only prepare the gap, and end by themselves.
            let prepares = matches!(
                way,
                Move::Logarithm
                    | Move::Smoothing
                    | Move::ExponentialChart
                    | Move::Inversion
                    | Move::RootChart
            );
            let trail = Trail {
                patience,
                intricacy: Some(if prepares { usize::MAX } else { intricacy }),
                ..self.trail
            };
            match self.on_trail(trail, |search| search.sharing(|search| search.make(&way, &line, side))) {
                Some(Ok(closing)) => return Ok(closing),
                Some(Err(reason)) => stuck.near = stuck.near.or(reason.near),
                None => {}
            }
        }
        self.by_laws(line).map_err(|_| stuck)
    }

    /// `None` if the move does not apply.
    fn make(&mut self, way: &Move, line: &Line, side: Side) -> Option<Attempt> {
        match way {
            Move::Amplitudes => self.by_amplitudes(line, side, true),
            Move::Swings => self.by_swings(line, side),
            Move::Logarithm => self.by_logarithm(line, side),
            Move::Smoothing => self.by_smoothing(line, side),
            Move::ExponentialChart => self.by_exponential_chart(line, side),
            Move::Inversion => Some(self.by_inversion(line.clone(), side)),
            Move::Descent(divisor) => {
                Some(self.by_descent(line.clone(), side, side.other(), divisor.as_ref()))
            }
            Move::LeadingTerms => self.by_leading_terms(line, side),
            Move::Squaring => self.by_squaring(line, true),
            Move::RootChart => self.by_root_chart(line, side),
            Move::Tangent => self.by_tangent(line, side),
            Move::LogarithmicChart => self.by_logarithmic_chart(line),
            Move::Expansion => {
                let mut line = line.clone();
                (self.expand_atom(&mut line) == Ok(true)).then(|| self.finish(line))
            }
        }
    }
}

/// The most promising first.
fn moves(line: &Line, side: Side) -> Vec<Move> {
    use Function::*;
    let (gap, is_infinite) = (line.gap().1, line.range.end(side).is_none());
    let calls = varying_calls(&gap);
    let is_wild = |&(function, u): &(Function, &Term)| match function {
        Exp | Sin | Cos => line.is_unbounded(u, side),
        Log => line.is_unbounded(&Log.of(u), side),
        _ => false,
    };
    let oscillates = calls.iter().any(|call| matches!(call.0, Sin | Cos) && is_wild(call));
    let inverts_first = is_infinite && !calls.is_empty() && !calls.iter().any(is_wild);
    let nests = |is_outer: fn(Function) -> bool, inner: Function| {
        calls.iter().any(|(outer, u)| is_outer(*outer) && varying_calls(u).iter().any(|call| call.0 == inner))
    };
    let descents = if oscillates { vec![None] } else { divisors(line, &gap, side) };
    let first = [
        (oscillates, Move::Amplitudes),
        (oscillates, Move::Swings),
        (nests(|outer| outer == Exp, Log), Move::Logarithm),
        (true, Move::Smoothing),
        (is_infinite && nests(|_| true, Exp), Move::ExponentialChart),
        (inverts_first, Move::Inversion),
    ];
    let last = [
        (!oscillates, Move::LeadingTerms),
        (!is_algebraic(&gap), Move::Squaring),
        (true, Move::RootChart),
        (is_infinite && !inverts_first && !oscillates, Move::Inversion),
        (true, Move::Tangent),
        (nests(|_| true, Log), Move::LogarithmicChart),
        (oscillates, Move::Expansion),
    ];
    let all = first
        .into_iter()
        .chain(descents.into_iter().map(|divisor| (true, Move::Descent(divisor))))
        .chain(last);
    all.filter_map(|(applies, way)| applies.then_some(way)).collect()
}

pub fn varying_calls(term: &Term) -> Vec<(Function, &Term)> {
    term.subterms().into_iter().filter(|part| part.variables() > 0).filter_map(as_call).collect()
}

/// The calls in the gap, the products of them that it adds up, and their factors. A good move leaves fewer.
fn intricacy(gap: &Term) -> usize {
    let mut atoms = Atoms::new();
    let products =
        atoms.poly(gap).map(|poly| classes(&poly, |i| !is_algebraic(&atoms.terms()[i]))).unwrap_or_default();
    products.keys().map(|product| 1 + product.degree() as usize).sum::<usize>() + varying_calls(gap).len()
}

/// The function of an atom that varies and is not algebraic.
fn transcendental(atom: &Term) -> Option<Function> {
    as_call(atom).filter(|_| !is_algebraic(atom)).map(|(function, _)| function)
}

/// What to divide the gap by, the least near this end first. For each exponential, that is its product with the
/// coefficient of the highest monomial in the other functions. `None` stands for a constant.
fn divisors(line: &Line, gap: &Term, side: Side) -> Vec<Option<Term>> {
    let mut atoms = Atoms::new();
    let Ok(poly) = atoms.poly(gap) else { return Vec::new() };
    let kinds: Vec<_> = atoms.terms().iter().map(transcendental).collect();
    let growth = |m: &Monomial| part(m, |i| kinds[i] == Some(Function::Exp));
    let others = |m: &Monomial| part(m, |i| kinds[i].is_some_and(|function| function != Function::Exp));
    let classes = classes(&poly, |i| kinds[i] == Some(Function::Exp));
    let mut found = Vec::new();
    for class in classes.keys() {
        let members = || poly.terms().filter(|(m, _)| growth(m) == *class);
        let top =
            members().map(|(m, _)| others(m)).max_by_key(|m| (m.degree(), m.clone())).unwrap_or_default();
        let leading = members().filter(|(m, _)| others(m) == top);
        let divisor: SparsePoly =
            leading.map(|(m, c)| (part(m, |i| top.exponent(i) == 0), c.clone())).collect();
        if divisor != poly {
            found.push(atoms.term(&divisor.scaled(&content(&divisor).recip())));
        }
    }
    let probes: Vec<Probe> = found.iter().map(Probe::new).collect();
    let sizes =
        |x: &rug::Rational| probes.iter().map(|p| p.at(x).value.ok().map(|v| magnitude(&v) as i64)).collect();
    let sizes: Vec<i64> = line.range.samples_from(side).iter().find_map(sizes).unwrap_or_default();
    let mut ranked: Vec<_> = sizes.into_iter().zip(found).collect();
    ranked.sort_by_key(|(size, _)| *size);
    let mut divisors: Vec<_> = ranked.into_iter().map(|(_, d)| (d.variables() > 0).then_some(d)).collect();
    if !divisors.contains(&None) {
        divisors.push(None);
    }
    divisors
}
