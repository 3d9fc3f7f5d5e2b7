//! Semidefinite programs, by a primal-dual interior-point method: the direction of Helmberg, Rendl,
//! Vanderbei and Wolkowicz (*An interior-point method for semidefinite programming*, 1996), with
//! Mehrotra's corrector.
//!
//! The primal maximises ⟨C, X⟩ where ⟨Aᵢ, X⟩ = bᵢ and X ⪰ 0. The dual minimises b·y where
//! Z = Σ yᵢAᵢ − C ⪰ 0. All matrices are block diagonal.

#[cfg(test)]
mod tests;

use super::matrix::charge;
use super::{Matrix, Real, add_multiple, dot};

/// A step aims at no less than this share of the gap. Then the iterates stay near the central path, where
/// their eigenvalues tell the optimal face.
const LEAST_CENTRING: f64 = 0.15;

/// The share of the way to the boundary that a step may go.
const REACH: f64 = 0.9;

/// A symmetric matrix as its rows, columns and values: both triangles, row by row.
pub type Sparse<R> = Vec<(usize, usize, R)>;

pub struct Block<R> {
    pub size: usize,
    pub objective: Sparse<R>,
    /// Each i for which Aᵢ has entries here, in order, with those.
    pub constraints: Vec<(usize, Sparse<R>)>,
}

/// The Aᵢ must be linearly independent.
pub struct Problem<R> {
    pub blocks: Vec<Block<R>>,
    pub right: Vec<R>,
}

/// An iterate, or a direction.
pub struct Point<R> {
    pub x: Vec<Matrix<R>>,
    pub y: Vec<R>,
    pub z: Vec<Matrix<R>>,
}

pub struct Solver<'a, R> {
    problem: &'a Problem<R>,
    pub point: Point<R>,
    /// The share of the first iterate's dual residual that remains.
    pub dual_residual: f64,
}

fn pairing<R: Real>(sparse: &Sparse<R>, dense: &Matrix<R>) -> R {
    charge::<R>(3 * sparse.len());
    let mut sum = R::of(0.0);
    for (row, column, value) in sparse {
        sum.add_product(value, &dense[*row][*column]);
    }
    sum
}

impl<R: Real> Block<R> {
    /// start + Σ yᵢAᵢ
    fn combined(&self, mut start: Matrix<R>, y: &[R]) -> Matrix<R> {
        for (i, sparse) in &self.constraints {
            charge::<R>(3 * sparse.len());
            sparse.iter().for_each(|(row, column, value)| start[*row][*column].add_product(value, &y[*i]));
        }
        start
    }

    /// Adds ⟨Aₖ, X·Aᵢ·Z⁻¹⟩ to the upper triangle.
    fn add_to_schur(&self, schur: &mut Matrix<R>, x: &Matrix<R>, z_inverse: &Matrix<R>) {
        for (place, (i, sparse)) in self.constraints.iter().enumerate() {
            let mut product = Matrix::zero(self.size);
            for run in sparse.chunk_by(|a, b| a.0 == b.0) {
                charge::<R>(self.size * (self.size + run.len()));
                let mut row = vec![R::of(0.0); self.size];
                run.iter().for_each(|(_, column, value)| add_multiple(&mut row, value, &z_inverse[*column]));
                (0..self.size).for_each(|k| add_multiple(&mut product[k], &x[run[0].0][k], &row));
            }
            for (k, other) in &self.constraints[place..] {
                schur[*i][*k] = pairing(other, &product) + &schur[*i][*k];
            }
        }
    }
}

impl<'a, R: Real> Solver<'a, R> {
    /// Starts at X = Z = I, which need not be feasible.
    pub fn new(problem: &'a Problem<R>) -> Solver<'a, R> {
        let identity = Vec::from_iter(problem.blocks.iter().map(|b| Matrix::scalar(b.size, &R::of(1.0))));
        let point = Point { x: identity.clone(), y: vec![R::of(0.0); problem.right.len()], z: identity };
        Solver { problem, point, dual_residual: 1.0 }
    }

    pub fn primal_value(&self) -> R {
        let values = self.problem.blocks.iter().zip(&self.point.x).map(|(b, x)| pairing(&b.objective, x));
        values.fold(R::of(0.0), |sum, value| sum + &value)
    }

    pub fn dual_value(&self) -> R {
        dot(&self.problem.right, &self.point.y)
    }

    /// ⟨X, Z⟩: the dual value less the primal one, if both are feasible.
    pub fn gap(&self) -> f64 {
        inner(&self.point.x, &self.point.z)
    }

    /// `None` if the precision allows no more progress.
    pub fn step(&mut self) -> Option<()> {
        let (Point { x, z, .. }, blocks) = (&self.point, &self.problem.blocks);
        let inverses: Vec<Matrix<R>> = z.iter().map(Matrix::inverse).collect::<Option<_>>()?;
        let schur = self.schur_factor(&inverses)?;
        let guess = self.direction(&schur, &inverses, blocks.iter().map(|b| Matrix::zero(b.size)).collect());
        let (primal, dual) = (step_length(x, &guess.x)?, step_length(z, &guess.z)?);
        let shrinking = inner(&moved(x, primal, &guess.x), &moved(z, dual, &guess.z)) / self.gap();
        let order: usize = blocks.iter().map(|block| block.size).sum();
        let aim = R::of((shrinking * shrinking).clamp(LEAST_CENTRING, 1.0) * self.gap() / order as f64);
        let target = |(dx, dz): (&Matrix<R>, &Matrix<R>)| {
            Matrix::scalar(dx.size, &aim).plus(-primal.min(dual), &dx.times(dz))
        };
        let change = self.direction(&schur, &inverses, guess.x.iter().zip(&guess.z).map(target).collect());
        let (primal, dual) = (step_length(x, &change.x)?, step_length(z, &change.z)?);
        (self.point.x, self.point.z) = (moved(x, primal, &change.x), moved(z, dual, &change.z));
        add_multiple(&mut self.point.y, &R::of(dual), &change.y);
        self.dual_residual *= 1.0 - dual;
        Some(())
    }

    /// Near the optimum rounding can make the matrix indefinite. Then its diagonal is raised a little.
    fn schur_factor(&self, inverses: &[Matrix<R>]) -> Option<Matrix<R>> {
        let mut schur = Matrix::zero(self.point.y.len());
        for ((block, x), inverse) in self.problem.blocks.iter().zip(&self.point.x).zip(inverses) {
            block.add_to_schur(&mut schur, x, inverse);
        }
        [2, 7, 12].into_iter().find_map(|lost| {
            let (mut raised, share) = (schur.clone(), R::of(half_to_the(R::BITS - lost)));
            (0..schur.size).for_each(|i| raised[i][i].add_product(&share, &schur[i][i]));
            raised.cholesky()
        })
    }

    /// Newton's step towards feasibility and X·Z = target.
    fn direction(&self, schur: &Matrix<R>, inverses: &[Matrix<R>], targets: Vec<Matrix<R>>) -> Point<R> {
        let (Point { x, y, z }, blocks) = (&self.point, &self.problem.blocks);
        // X + ΔX, for a ΔZ.
        let next_x =
            |j: usize, dz: &Matrix<R>| targets[j].clone().plus(-1.0, &x[j].times(dz)).times(&inverses[j]);
        let mut right: Vec<R> = self.problem.right.iter().map(|b| -b.clone()).collect();
        let mut residuals = Vec::new();
        for (j, block) in blocks.iter().enumerate() {
            let mut residual = block.combined(z[j].map(|value| -value.clone()), y);
            for (row, column, value) in &block.objective {
                residual[*row][*column].add_product(value, &R::of(-1.0));
            }
            let reached = next_x(j, &residual);
            block.constraints.iter().for_each(|(i, a)| right[*i] = pairing(a, &reached) + &right[*i]);
            residuals.push(residual);
        }
        let dy = schur.solve(right);
        let dz: Vec<_> =
            blocks.iter().zip(residuals).map(|(block, start)| block.combined(start, &dy)).collect();
        let dx = (0..blocks.len()).map(|j| next_x(j, &dz[j]).symmetric_part().plus(-1.0, &x[j])).collect();
        Point { x: dx, y: dy, z: dz }
    }
}

/// 2⁻ⁿ, for n below 1023.
pub fn half_to_the(n: u32) -> f64 {
    f64::from_bits(u64::from(1023 - n) << 52)
}

fn inner<R: Real>(a: &[Matrix<R>], b: &[Matrix<R>]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a.dot(b).to_double()).sum()
}

fn moved<R: Real>(from: &[Matrix<R>], length: f64, direction: &[Matrix<R>]) -> Vec<Matrix<R>> {
    from.iter().zip(direction).map(|(from, direction)| from.clone().plus(length, direction)).collect()
}

/// A step of at most 1 that stays well inside the cone. `None` if only a tiny one does.
fn step_length<R: Real>(from: &[Matrix<R>], direction: &[Matrix<R>]) -> Option<f64> {
    let mut length = 1.0;
    for (from, direction) in from.iter().zip(direction) {
        while from.clone().plus(length / REACH, direction).cholesky().is_none() {
            length = Some(0.8 * length).filter(|shorter| *shorter > 1e-3)?;
        }
    }
    Some(length)
}
