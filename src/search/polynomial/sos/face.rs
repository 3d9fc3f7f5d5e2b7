//! Finds positive definite Gram matrices for a program, or smaller bases that may have some.
//!
//! The solver maximises the margin t for which Y + t·I are Gram matrices, where Y ⪰ 0 has a fixed trace. If
//! the best t is negative there are none. If it is 0 all are singular, as when the goal's two sides touch,
//! and rounding would spoil them. They then lie in a face of the cone, where the dual solution vanishes.
//! Rational Gram matrices are spanned by the integer vectors of that face, even if the face itself is
//! irrational, and lattice reduction finds those.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rug::{Integer, Rational};

use super::program::{Expansion, Program};
use super::rounding::{Interior, round};
use crate::algebra::SparsePoly;
use crate::linear::sdp::{Problem, Solver, Sparse, half_to_the};
use crate::linear::{Echelon, Matrix, Real, reduced_basis, sdp};
use crate::search::case::System;
use crate::search::polynomial::combination::Combination;

pub enum Outcome {
    Found(Combination),
    /// A guess, which more precision may correct.
    Face(Program),
    Infeasible,
    Unclear,
}

/// The dual matrices of an iterate, over the mean of the eigenvalues of X·Z.
struct Snapshot<R> {
    mean: f64,
    forms: Vec<Matrix<R>>,
}

pub fn solve<R: Real>(program: &Program, system: &System) -> Outcome {
    if program.blocks.is_empty() {
        return Outcome::Infeasible;
    }
    let expansion = program.expansion();
    let span = span(&expansion);
    let problem = margin_problem::<R>(program, &expansion, &span);
    let order = problem.blocks.iter().map(|block| block.size).sum::<usize>() as f64;
    let (mut solver, mut history) = (Solver::new(&problem), Vec::new());
    let (two, floor) = (R::of(2.0), half_to_the(R::BITS * 3 / 4));
    for _ in 0..30 + R::BITS / 3 {
        if solver.step().is_none() {
            break;
        }
        let (margin, gap) = ((solver.primal_value() - &two).to_double(), solver.gap());
        let (bound, degeneracy) =
            ((solver.dual_value() - &two).to_double(), 4.0 * order * solver.dual_residual);
        // Rounding errors have overtaken the gap.
        if (bound - margin - gap).abs() > gap / 2.0 + degeneracy && solver.dual_residual < 1e-6 {
            break;
        }
        if bound + degeneracy < -floor {
            return Outcome::Infeasible;
        }
        if margin > (gap + degeneracy).min(1.0) {
            let found = interior(&solver.point.x[..program.blocks.len()], margin)
                .and_then(|interior| round(program, &expansion, &span, &interior, system));
            return found.map_or(Outcome::Unclear, Outcome::Found);
        }
        let scale = R::of(order / gap);
        let forms = solver.point.z.iter().map(|z| z.map(|value| value.clone() * &scale)).collect();
        history.push(Snapshot { mean: gap / order, forms });
        if gap < floor {
            break;
        }
    }
    face(program, &history).map_or(Outcome::Unclear, Outcome::Face)
}

/// Entries whose polynomials are a basis of what all give. Short ones on the diagonal are preferred.
fn span(Expansion { polys, entries }: &Expansion) -> Echelon {
    let mut order = Vec::from_iter(entries.iter().enumerate());
    order.sort_by_key(|(_, entry)| (polys[entry.poly].terms().len(), entry.block, entry.column - entry.row));
    let (mut span, mut is_new) = (Echelon::default(), vec![true; polys.len()]);
    for (label, entry) in order {
        if std::mem::take(&mut is_new[entry.poly]) {
            span.insert(label, &polys[entry.poly], |_| 0);
        }
    }
    span
}

/// The last block is t + 2. So the solver's start, where Y = I and t = −1, is feasible.
fn margin_problem<R: Real>(program: &Program, expansion: &Expansion, span: &Echelon) -> Problem<R> {
    let pivots = |poly: &SparsePoly| {
        Vec::from_iter(poly.terms().filter_map(|(m, c)| Some((span.pivot_number(m)?, R::near(c)))))
    };
    let coefficients = Vec::from_iter(expansion.polys.iter().map(pivots));
    let mut matrices: Vec<BTreeMap<usize, Sparse<R>>> = vec![BTreeMap::new(); program.blocks.len()];
    let (mut at_identity, trace) = (vec![R::of(0.0); span.rank()], span.rank());
    for entry in &expansion.entries {
        let (matrices, row, column) = (&mut matrices[entry.block], entry.row, entry.column);
        crate::work::spend((64 + R::PRICE) * coefficients[entry.poly].len() as u64);
        for (i, c) in &coefficients[entry.poly] {
            let matrix = matrices.entry(*i).or_default();
            matrix.push((row, column, c.clone()));
            if row == column {
                at_identity[*i] = c.clone() + &at_identity[*i];
            } else {
                matrix.push((column, row, c.clone()));
            }
        }
        if row == column {
            matrices.entry(trace).or_default().push((row, row, R::of(1.0)));
        }
    }
    let mut blocks = Vec::new();
    for (block, mut matrices) in program.blocks.iter().zip(matrices) {
        matrices.values_mut().for_each(|matrix| matrix.sort_by_key(|entry| entry.0));
        let constraints = Vec::from_iter(matrices);
        blocks.push(sdp::Block { size: block.basis.len(), objective: Vec::new(), constraints });
    }
    let order = R::of(blocks.iter().map(|block| block.size).sum::<usize>() as f64);
    let right = at_identity.iter().map(|value| value.clone() + value).chain([order]).collect();
    let constraints = at_identity.into_iter().map(|value| vec![(0, 0, value)]).enumerate().collect();
    blocks.push(sdp::Block { size: 1, objective: vec![(0, 0, R::of(1.0))], constraints });
    Problem { blocks, right }
}

fn interior<R: Real>(matrices: &[Matrix<R>], margin: f64) -> Option<Interior> {
    let raised = |y: &Matrix<R>, share: f64| Matrix::scalar(y.size, &R::of(share * margin)).plus(1.0, y);
    let factor = |y: &Matrix<R>| Some(raised(y, 0.125).cholesky()?.map(R::exact));
    Some(Interior {
        grams: matrices.iter().map(|y| raised(y, 1.0).map(R::exact)).collect(),
        factors: matrices.iter().map(factor).collect::<Option<_>>()?,
        slack: (0.875 * margin).exact(),
    })
}

/// As the gap closes, a snapshot's form stays bounded on the face and grows elsewhere. So the basis is
/// reduced for an early form, and the vectors on which the last form is not much larger are kept.
fn face<R: Real>(program: &Program, history: &[Snapshot<R>]) -> Option<Program> {
    let last = history.last().filter(|last| last.mean < 1e-6)?;
    let eighth_root = |value: f64| value.sqrt().sqrt().sqrt();
    let early_mean = last.mean.sqrt() * eighth_root(last.mean);
    let early = history.iter().rev().find(|snapshot| snapshot.mean >= early_mean)?;
    let growth = eighth_root(early.mean / last.mean);
    let growth = R::of((growth * growth * growth).min(1e4));
    let mut bases = Vec::new();
    for (block, (before, after)) in program.blocks.iter().zip(early.forms.iter().zip(&last.forms)) {
        let vectors = reduced_basis(Matrix::scalar(before.size, &R::of(1.0)).plus(1.0, before))?;
        let stays = |vector: &&Vec<Integer>| {
            let vector = Vec::from_iter(vector.iter().map(|c| R::near(&c.into())));
            after.form(&vector) < before.form(&vector) * &growth
        };
        let kept = Vec::from_iter(vectors.iter().filter(stays).map(|v| combined(v, &block.basis)));
        bases.push(if kept.len() == vectors.len() { block.basis.clone() } else { shortened::<R>(&kept)? });
    }
    Some(program.with_bases(bases)).filter(|face| face.entries() < program.entries())
}

fn combined(weights: &[Integer], polys: &[SparsePoly]) -> SparsePoly {
    let mut sum = SparsePoly::default();
    weights.iter().zip(polys).for_each(|(weight, poly)| sum.add_multiple(&weight.into(), poly));
    sum
}

/// A basis of the same lattice with small coefficients. The simplest polynomials come last.
fn shortened<R: Real>(basis: &[SparsePoly]) -> Option<Vec<SparsePoly>> {
    let inner = |i: usize, j: usize| {
        crate::work::spend(64 * basis[i].terms().len() as u64);
        R::near(&basis[i].terms().map(|(m, c)| Rational::from(c * basis[j].coeff(m))).sum())
    };
    let vectors = reduced_basis(Matrix::from_fn(basis.len(), inner))?;
    let upright = |poly: SparsePoly| if *poly.leading() < 0 { -&poly } else { poly };
    let mut short = Vec::from_iter(vectors.iter().map(|vector| upright(combined(vector, basis))));
    short.sort_by_cached_key(|poly| {
        Reverse((poly.degree(), poly.terms().len(), Vec::from_iter(poly.terms().map(|term| term.0.clone()))))
    });
    Some(short)
}
