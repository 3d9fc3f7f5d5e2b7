use std::fmt::Write;
use std::process::Command;

use rug::{Float, Rational};

use super::*;
use crate::linear::Double;
use crate::numeric::Random;

const SIZES: [usize; 3] = [4, 1, 3];
const CONSTRAINTS: usize = 7;

/// X = I is feasible and the first constraint fixes the trace, so both optima exist and agree.
fn random_problem<R: Real>(seed: usize) -> Problem<R> {
    let mut random = Random::default();
    (0..1000 * seed).for_each(|_| _ = random.unit());
    let mut symmetric = |size: usize, is_identity: bool| -> Sparse<R> {
        let values = Matrix::from_fn(size, |_, _| (9.0 * random.unit()).floor() - 4.0);
        let value =
            |i: usize, j: usize| if is_identity { f64::from(i == j) } else { values[i.min(j)][i.max(j)] };
        (0..size * size).map(|at| (at / size, at % size, R::of(value(at / size, at % size)))).collect()
    };
    let block = |size| Block {
        size,
        objective: symmetric(size, false),
        constraints: (0..CONSTRAINTS).map(|i| (i, symmetric(size, i == 0))).collect(),
    };
    let blocks = Vec::from(SIZES.map(block));
    let trace = |i: usize| {
        let entries = blocks.iter().flat_map(|block| &block.constraints[i].1);
        R::of(entries.filter(|entry| entry.0 == entry.1).map(|entry| entry.2.to_double()).sum())
    };
    Problem { right: (0..CONSTRAINTS).map(trace).collect(), blocks }
}

fn optimum<R: Real>(seed: usize, gap: f64) -> Rational {
    let problem = random_problem::<R>(seed);
    let mut solver = Solver::new(&problem);
    while solver.gap() > gap {
        solver.step().expect("the precision suffices");
    }
    assert!((solver.dual_value() - &solver.primal_value()).to_double().abs() < 10.0 * gap);
    solver.primal_value().exact()
}

fn csdp_optimum(problem: &Problem<f64>) -> f64 {
    let right = Vec::from_iter(problem.right.iter().map(f64::to_string)).join(" ");
    let mut text =
        format!("{CONSTRAINTS}\n{}\n{}\n{right}\n", SIZES.len(), SIZES.map(|n| n.to_string()).join(" "));
    for (block, number) in problem.blocks.iter().zip(1..) {
        let matrices = [&block.objective].into_iter().chain(block.constraints.iter().map(|(_, a)| a));
        for (matrix, sparse) in matrices.enumerate() {
            for (i, j, value) in sparse.iter().filter(|(i, j, value)| i <= j && *value != 0.0) {
                writeln!(text, "{matrix} {number} {} {} {value}", i + 1, j + 1).unwrap();
            }
        }
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("problem.dat-s"), text).unwrap();
    let run = Command::new("csdp").arg("problem.dat-s").current_dir(&folder).output();
    let output = String::from_utf8(run.expect("csdp is installed").stdout).unwrap();
    let value = output.lines().find_map(|line| line.strip_prefix("Primal objective value:"));
    value.expect(&output).trim().parse().unwrap()
}

#[test]
fn optima_agree_with_csdp() {
    for seed in 0..12 {
        let (ours, theirs) = (optimum::<f64>(seed, 1e-6).to_f64(), csdp_optimum(&random_problem(seed)));
        assert!((ours - theirs).abs() < 1e-5 * theirs.abs().max(1.0), "seed {seed}: {ours} and {theirs}");
    }
}

#[test]
fn more_precision_gives_more_digits() {
    for seed in 0..3 {
        let error = optimum::<Double>(seed, 1e-17) - optimum::<Float>(seed, 1e-50);
        assert!(error.to_f64().abs() < 1e-16, "seed {seed}");
    }
}

#[test]
fn doubles_keep_a_hundred_bits() {
    let (a, b) = (Rational::from((22, 7)), Rational::from((-1_000_003, 999)));
    let (x, y) = (Double::near(&a), Double::near(&b));
    let results = [
        (x.root() * &x.root(), a.clone()),
        (x + &y, a.clone() + &b),
        (x - &y, a.clone() - &b),
        (x * &y, a.clone() * &b),
        (x / &y, a / b),
    ];
    for (rounded, exact) in results {
        assert!((rounded.exact() / exact - 1u32).to_f64().abs() < half_to_the(100));
    }
}
