//! The order in which semidefinite programs are tried.

use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

use rug::{Float, Rational};

use super::face;
use super::face::Outcome;
use super::program::{Block, Products, Program};
use super::scaling::units;
use crate::linear::{Double, Real};
use crate::search::case::System;
use crate::search::polynomial::combination::Combination;
use crate::search::tuning::{ENTRY_WORK, EXTRA_DEGREES, PROGRAM_MONOMIALS, THINNING_WORK};
use crate::work::{remaining, spent, with_extra_budget};

type Solver = fn(&Program, &System) -> Outcome;

/// The solver in each precision, and its relative price: more bits also take more steps.
const PRECISIONS: [(Solver, u64); 3] = [
    (face::solve::<f64>, f64::PRICE),
    (face::solve::<Double>, 2 * Double::PRICE),
    (face::solve::<Float>, 4 * Float::PRICE),
];

#[derive(Clone, Copy)]
struct Rung {
    is_scaled: bool,
    products: Products,
    degree: u32,
}

#[derive(Clone, Copy)]
enum Stage {
    Prune,
    /// With this precision; so much work is expected in the lowest.
    Solve(usize, u64),
}

#[derive(Clone)]
struct Task {
    program: Program,
    stage: Stage,
    /// `None` once the program is known to have a solution, or nearly.
    rung: Option<Rung>,
}

/// Programs of growing degree and with more and more products, their faces, and higher precisions: whatever
/// is expected to be cheapest comes next.
pub struct Ladder {
    system: Rc<System>,
    units: Option<Vec<Rational>>,
    /// By expected work, and then by age.
    tasks: BTreeMap<(u64, usize), Task>,
    count: usize,
    seen: HashSet<(Vec<Block>, usize)>,
}

impl Ladder {
    pub fn new(system: Rc<System>) -> Ladder {
        let units = units(&system);
        let mut ladder = Ladder { system, units, tasks: BTreeMap::new(), count: 0, seen: HashSet::new() };
        for is_scaled in [true, false].into_iter().skip(usize::from(ladder.units.is_none())) {
            for products in [Products::Few, Products::Pairs, Products::Many] {
                ladder.climb(Rung { is_scaled, products, degree: 1 });
            }
        }
        ladder
    }

    pub fn is_done(&self) -> bool {
        self.tasks.is_empty()
    }

    /// The next identity, from tasks that should each take less than this work.
    /// None is begun once the spent work has reached `end`.
    pub fn next_up_to(&mut self, work: u64, end: u64) -> Option<Combination> {
        while let Some(first) =
            self.tasks.first_entry().filter(|first| first.key().0 <= work && spent() < end)
        {
            // If the work runs out on the way, the task waits for a larger budget.
            let ((expected, age), task) = first.remove_entry();
            let postponed = (expected.max(remaining() / 2).saturating_mul(2), age);
            self.tasks.insert(postponed, task.clone());
            let Task { program, stage, rung } = task;
            let Stage::Solve(precision, work) = stage else {
                self.prune(&program, rung);
                self.tasks.remove(&postponed);
                continue;
            };
            let outcome = PRECISIONS[precision].0(&program, &self.system);
            rung.into_iter().for_each(|rung| self.climb(rung));
            self.tasks.remove(&postponed);
            match outcome {
                Outcome::Found(combination) => return Some(self.thinned(program, combination)),
                Outcome::Infeasible => continue,
                Outcome::Face(face) => self.prune(&face, None),
                Outcome::Unclear => {}
            }
            if precision + 1 < PRECISIONS.len() {
                self.add(Task { program, stage: Stage::Solve(precision + 1, work), rung: None });
            }
        }
        None
    }

    /// Adds the rung after this one. Below the highest fact, only degrees just above some fact's are tried.
    fn climb(&mut self, rung: Rung) {
        let (system, highest) = (self.system.clone(), self.system.degree());
        let is_useful = |degree: &u32| {
            let is_near = |own: u32| (own..=own + 2).contains(degree);
            *degree >= highest || system.facts.iter().any(|fact| is_near(fact.poly.degree()))
        };
        let Some(degree) = (rung.degree + 1..=highest + EXTRA_DEGREES).find(is_useful) else { return };
        let units = self.units.as_deref().filter(|_| rung.is_scaled).unwrap_or_default();
        if let Some(program) = Program::new(&system, units, rung.products, degree) {
            self.add(Task { program, stage: Stage::Prune, rung: Some(Rung { degree, ..rung }) });
        }
    }

    fn prune(&mut self, program: &Program, rung: Option<Rung>) {
        let (program, monomials) = program.pruned();
        let key = (program.blocks.clone(), program.setting.ideal.rank());
        if monomials > PROGRAM_MONOMIALS {
            return;
        }
        if !program.blocks.is_empty() && self.seen.insert(key) {
            self.add(Task { stage: Stage::Solve(0, solver_work(&program, monomials)), program, rung });
        } else if let Some(rung) = rung {
            self.climb(rung);
        }
    }

    fn add(&mut self, task: Task) {
        let exact = ENTRY_WORK * task.program.entries() as u64;
        let work = match task.stage {
            Stage::Prune => exact,
            Stage::Solve(precision, work) => exact + work * PRECISIONS[precision].1,
        };
        let work = match task.rung {
            None => work / 4,
            Some(rung) if !rung.is_scaled && self.units.is_some() => 4 * work,
            Some(_) => work,
        };
        self.count += 1;
        self.tasks.insert((work, self.count), task);
    }

    /// The solver uses every block that it can. This drops facts, and then single blocks, for as long as the
    /// identity gets smaller and the search stays short beside the check.
    fn thinned(&self, mut program: Program, mut best: Combination) -> Combination {
        let budget = (1_000 * best.rank(&self.system).1).clamp(THINNING_WORK.0, THINNING_WORK.1);
        let facts = self.system.facts.iter().rev().map(|fact| (vec![fact.id], false));
        let products = program.blocks.iter().rev().map(|block| (block.factors.clone(), true));
        let mut choices = Vec::from_iter(facts.chain(products.filter(|product| !product.0.is_empty())));
        choices.dedup();
        with_extra_budget(budget, || {
            for (factors, is_exact) in choices {
                let mut fewer = program.clone();
                fewer.blocks.retain(|block| match is_exact {
                    true => block.factors != factors,
                    false => !block.factors.contains(&factors[0]),
                });
                let found =
                    (fewer.blocks.len() < program.blocks.len()).then(|| self.descend(fewer)).flatten();
                if let Some(found) =
                    found.filter(|found| found.1.rank(&self.system) <= best.rank(&self.system))
                {
                    (program, best) = found;
                }
            }
        });
        best
    }

    /// Follows faces in the lowest precision.
    fn descend(&self, mut program: Program) -> Option<(Program, Combination)> {
        loop {
            program = program.pruned().0;
            match face::solve::<f64>(&program, &self.system) {
                Outcome::Found(combination) => return Some((program, combination)),
                Outcome::Face(face) => program = face,
                Outcome::Infeasible | Outcome::Unclear => return None,
            }
        }
    }
}

/// Of some fifteen steps, each of which builds and factors a matrix with a row for each monomial.
fn solver_work(program: &Program, monomials: usize) -> u64 {
    let monomials = monomials as u64;
    let block = |block: &Block| {
        let size = block.basis.len() as u64;
        let terms: u64 = block.basis.iter().map(|poly| poly.terms().len() as u64).sum();
        let filled = (terms * terms * block.weight.terms().len() as u64).min(size * size * monomials);
        let touched = monomials.min(filled);
        2_000
            + 16 * size.pow(3)
            + filled.min(touched * size) * size * size
            + touched * (2 * filled + 32 * touched)
    };
    4 * (monomials.pow(3) / 6 + program.blocks.iter().map(block).sum::<u64>())
}
