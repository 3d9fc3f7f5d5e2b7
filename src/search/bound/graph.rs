//! An expression as a quotient of polynomials on each cell of its domain, monotone on each gap.

use rug::Integer;

use crate::algebra::{IntPoly, Sign, gcd};
use crate::goal::{Domain, Expr, Formula, Goal, Op, Quantifier, Relation};
use crate::real::Algebraic;
use crate::real::Arrangement;
use crate::reduce::ReduceError;
use crate::reduce::fraction::{Fraction, expand};
use crate::search::univariate::decide::{Cell, Decision, decide};

/// In lowest terms, with a denominator that is positive on the cells that use it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quotient {
    pub numer: IntPoly,
    pub denom: IntPoly,
}

impl Quotient {
    fn on_cell(expr: &Expr, decision: &Decision, cell: Cell) -> Result<Quotient, ReduceError> {
        let mut signs = decision.reduction.cases[cell.case].signs.iter().copied();
        let Fraction { numer, scale, denom } =
            expand(expr, &Fraction::variable(), &mut |_, _| signs.next().ok_or(ReduceError::CaseLength))?;
        if numer.is_zero() {
            return Ok(Quotient { numer, denom: IntPoly::one() });
        }
        // The divisors keep their signs throughout a case, but what they share with `numer` need not.
        let mut common = gcd(&numer, &denom);
        if decision.sample(cell.index).sign_of(&common) == Sign::Negative {
            common = -&common;
        }
        let cancel = |p: &IntPoly| p.div_exact(&common).expect("a gcd divides");
        Ok(Quotient { numer: cancel(&numer), denom: cancel(&denom).scaled(&scale) })
    }

    /// The numerator of the derivative.
    fn slope(&self) -> IntPoly {
        &(&self.numer.derivative() * &self.denom) - &(&self.numer * &self.denom.derivative())
    }

    pub fn is_constant(&self) -> bool {
        self.numer.is_constant() && self.denom.is_constant()
    }
}

pub struct Graph {
    /// Ascending: the ends of the domain, the points where a case changes, and the critical points.
    pub points: Vec<Algebraic>,
    /// The cells in the domain: 2i is the gap before point i, and 2i + 1 is that point. Each has the
    /// index of its function.
    pub cells: Vec<(usize, usize)>,
    pub functions: Vec<Quotient>,
}

impl Graph {
    pub fn new(expr: &Expr, domain: &Domain) -> Result<Graph, ReduceError> {
        // `0*expr = 0` has the case splits of the expression, and no polynomial of its own.
        let zero = || Expr::Int(Integer::new());
        let product = Expr::Chain(zero().into(), vec![(Op::Mul, expr.clone())]);
        let formula = Formula::Compare(product, Relation::Eq, zero());
        let goal = Goal::univariate("", Some("x"), Quantifier::Forall, domain.clone(), formula);
        let decision = decide(&goal)?;
        let coarse = &decision.arrangement;
        let mut functions: Vec<Quotient> = Vec::new();
        let mut function_on = vec![None; 2 * coarse.roots.len() + 1];
        for &cell in &decision.cells {
            let function = Quotient::on_cell(expr, &decision, cell)?;
            let known = functions.iter().position(|other| *other == function);
            function_on[cell.index] = Some(known.unwrap_or(functions.len()));
            functions.extend(known.is_none().then_some(function));
        }

        let polys: Vec<IntPoly> =
            coarse.factors.iter().cloned().chain(functions.iter().map(Quotient::slope)).collect();
        let fine = Arrangement::new(&polys, &decision.domain);
        let is_coarse_root =
            |cell| (0..coarse.factors.len()).any(|factor| fine.sign(factor, cell) == Sign::Zero);
        let (mut cells, mut gap) = (Vec::new(), 0);
        for cell in 0..=2 * fine.roots.len() {
            let step = usize::from(is_coarse_root(cell));
            cells.extend(function_on[gap + step].map(|function| (cell, function)));
            gap += 2 * step;
        }
        Ok(Graph { points: fine.roots, cells, functions })
    }

    /// The points at the ends of a cell, by index; `None` is infinite.
    pub fn ends(&self, cell: usize) -> [Option<usize>; 2] {
        [
            cell.checked_sub(1).map(|before| before / 2),
            Some(cell / 2).filter(|&after| after < self.points.len()),
        ]
    }
}
