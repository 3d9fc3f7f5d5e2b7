//! Decides a goal: the roots of its polynomials cut the domain into cells, and on each cell every
//! polynomial has one sign, so the formula has one truth value.

use std::collections::HashMap;

use rug::Rational;

use crate::algebra::{IntPoly, Interval, Sign, simplicity};
use crate::goal::{Goal, Quantifier};
use crate::real::{Algebraic, Arrangement, Factored, simplest_in_gap};
use crate::reduce::Claim;
use crate::reduce::ReduceError;
use crate::reduce::fraction::{Fraction, Question};
use crate::reduce::{Atom, Case, Reduction, closure};

/// A root, or the open gap between two roots, inside the domain.
#[derive(Clone, Copy, Debug)]
pub struct Cell {
    /// 2i for the gap before root i of the arrangement, 2i + 1 for that root.
    pub index: usize,
    /// A case of the reduction whose conditions hold here.
    pub case: usize,
    /// Whether the goal's formula holds here.
    pub holds: bool,
}

impl Cell {
    pub fn is_root(&self) -> bool {
        self.index % 2 == 1
    }
}

pub struct Decision<'a> {
    /// The goal itself, with the cases that occur on its domain.
    pub reduction: Reduction<'a>,
    /// The closure of the domain.
    pub domain: Interval,
    pub arrangement: Arrangement,
    /// From left to right.
    pub cells: Vec<Cell>,
    /// For each atom, its numerator's index in the arrangement.
    atom_polys: Vec<usize>,
    poly_indices: HashMap<IntPoly, usize>,
}

pub fn decide(goal: &Goal) -> Result<Decision<'_>, ReduceError> {
    decide_from(Reduction::new(Claim { goal, negated: false }, &[])?)
}

/// Each round adds the cases of the cells that have none; their polynomials may cut the domain further.
pub fn decide_from(mut reduction: Reduction<'_>) -> Result<Decision<'_>, ReduceError> {
    let domain = closure(reduction.claim.goal.domain())?;
    loop {
        let mut decision = Decision::arrange(reduction, domain.clone());
        let mut uncovered = decision.evaluate_cells();
        if uncovered.is_empty() {
            return Ok(decision);
        }
        // The conditions of `abs` are weak, so a gap's case often serves its ends too.
        let gaps = uncovered.iter().any(|index| index % 2 == 0);
        if gaps {
            uncovered.retain(|index| index % 2 == 0);
        }
        let points: Vec<Algebraic> = uncovered.iter().map(|&index| decision.sample(index)).collect();
        reduction = decision.reduction;
        let known = reduction.cases.len();
        for mut point in points {
            // A gap's sample may be a root of a new polynomial; a point beside it gives a case of more use.
            let mut sign_of = |p: &IntPoly| if gaps { point.sign_just_after(p) } else { point.sign_of(p) };
            let mut sign = |atom: usize| sign_of(&reduction.atoms[atom].numer);
            if !reduction.cases[known..].iter().any(|case| applies(case, &reduction.atoms, &mut sign)) {
                reduction.add_case(&mut |on, question| Ok(answer(sign_of(&on.numer), question)))?;
            }
        }
    }
}

/// The true answers to case splits at a point.
pub fn answers_at(point: &mut Algebraic) -> impl FnMut(&Fraction, Question) -> Result<Sign, ReduceError> {
    |on, question| Ok(answer(point.sign_of(&on.numer), question))
}

fn answer(sign: Sign, question: Question) -> Sign {
    if (sign, question) == (Sign::Zero, Question::Side) { Sign::Positive } else { sign }
}

fn applies(case: &Case, atoms: &[Atom], sign: &mut impl FnMut(usize) -> Sign) -> bool {
    case.conditions.iter().all(|&(_, atom)| atoms[atom].signs.contains(sign(atom)))
}

impl<'a> Decision<'a> {
    fn arrange(reduction: Reduction<'a>, domain: Interval) -> Decision<'a> {
        let (mut polys, mut poly_indices) = (Vec::new(), HashMap::new());
        let index_of = |atom: &Atom| {
            *poly_indices.entry(atom.numer.clone()).or_insert_with(|| {
                polys.push(atom.numer.clone());
                polys.len() - 1
            })
        };
        let atom_polys = reduction.atoms.iter().map(index_of).collect();
        let arrangement = Arrangement::new(&polys, &domain);
        Decision { reduction, domain, arrangement, cells: Vec::new(), atom_polys, poly_indices }
    }

    /// Fills in the cells of the domain, and returns those for which there is no case yet.
    fn evaluate_cells(&mut self) -> Vec<usize> {
        let mut uncovered = Vec::new();
        for index in 0..=2 * self.arrangement.roots.len() {
            let Reduction { atoms, bounds, cases, .. } = &self.reduction;
            let holds = |atom: usize| atoms[atom].signs.contains(self.sign(atom, index));
            if !(0..*bounds).all(holds) {
                continue;
            }
            match cases.iter().position(|case| applies(case, atoms, &mut |atom| self.sign(atom, index))) {
                Some(case) => {
                    let holds = cases[case].body.truth(&|atom| Some(holds(atom))) == Some(true);
                    self.cells.push(Cell { index, case, holds });
                }
                None => uncovered.push(index),
            }
        }
        uncovered
    }

    pub fn goal(&self) -> &'a Goal {
        self.reduction.claim.goal
    }

    pub fn is_true(&self) -> bool {
        match self.goal().quantifier {
            Quantifier::Forall => self.cells.iter().all(|cell| cell.holds),
            Quantifier::Exists => self.cells.iter().any(|cell| cell.holds),
        }
    }

    /// The cells on which the formula has this truth value.
    pub fn cells_where(&self, holds: bool) -> Vec<Cell> {
        self.cells.iter().copied().filter(|cell| cell.holds == holds).collect()
    }

    /// The sign of an atom's numerator on the cell with this index.
    pub fn sign(&self, atom: usize, cell: usize) -> Sign {
        self.arrangement.sign(self.atom_polys[atom], cell)
    }

    /// The factors of an atom of this goal.
    pub fn factored(&self, atom: &Atom) -> &Factored {
        &self.arrangement.factored[self.poly_indices[&atom.numer]]
    }

    pub fn root(&self, index: usize) -> Algebraic {
        self.arrangement.roots[index].clone()
    }

    /// The ends of the cell with this index; `None` is infinite.
    pub fn ends(&self, cell: usize) -> (Option<Algebraic>, Option<Algebraic>) {
        let below = cell.checked_sub(1).map(|before| self.root(before / 2));
        (below, (cell / 2 < self.arrangement.roots.len()).then(|| self.root(cell / 2)))
    }

    /// The root, or the simplest rational in the gap, that the cell with this index stands for.
    pub fn sample(&self, cell: usize) -> Algebraic {
        if cell % 2 == 1 {
            return self.root(cell / 2);
        }
        let (below, above) = self.ends(cell);
        Algebraic::rational(simplest_in_gap(below, above))
    }

    /// The simplest rational in any of these cells, and its cell.
    pub fn simplest_point(&self, cells: &[Cell]) -> Option<(Rational, Cell)> {
        let points = cells.iter().filter_map(|&cell| Some((self.sample(cell.index).find_rational()?, cell)));
        points.min_by_key(|(point, _)| simplicity(point))
    }

    /// Of some roots, at least one, the last of the lowest degree.
    pub fn simplest_root(&self, roots: &[Cell]) -> Cell {
        let degree = |cell: &Cell| self.root(cell.index / 2).poly.degree();
        roots.iter().copied().rev().min_by_key(degree).expect("there is a root")
    }

    /// Simple rationals on each side of an inner root, with no other root between them.
    pub fn bracket(&self, root: Cell) -> [Rational; 2] {
        [root.index - 1, root.index + 1].map(|gap| self.sample(gap).middle())
    }
}
