//! The price of a polynomial leaf in one variable, and of the covers in it.

use rug::Integer;

use super::operations::literal_nodes;
use super::{Price, Prices};
use crate::algebra::{Frame, IntPoly, Interval};
use crate::certificate::{CellTree, Cells, Cover, Factor, Pieces, Univariate};
use crate::check::Fault;
use crate::check::cells::Table;
use crate::check::cover::round;
use crate::goal::Expr;
use crate::reduce::{Claim, closure, facts};
use crate::work::recurse;

impl Prices {
    pub(super) fn univariate(&self, claim: Claim, leaf: &Univariate) -> Result<Price, Fault> {
        let symbols = claim.goal.expressions().flat_map(Expr::parts).count();
        let expansion = || self.steps(self.expansion(claim.goal.expressions()));
        let own = match leaf {
            Univariate::Evident | Univariate::Point(_) => Price::default(),
            Univariate::Identity(identity) => {
                expansion() + self.steps(self.identity(identity, &facts(claim)?.list)?)
            }
            Univariate::Cells(cells) => {
                expansion() + self.cells(claim, cells, &closure(claim.goal.domain())?)?
            }
            Univariate::Root { lo, hi, cells, .. } => {
                expansion() + self.cells(claim, cells, &Interval::between(lo.clone(), hi.clone()))?
            }
        };
        Ok(own + self.steps(symbols as f64 * self.add(0.0)))
    }

    fn cells(&self, claim: Claim, cells: &Cells, interval: &Interval) -> Result<Price, Fault> {
        let factors = Table::new(claim, cells)?.factors;
        let given = cells.factors.iter().map(|factor| match factor {
            Factor::Given(poly) => self.data(literal_nodes(poly)),
            Factor::Atom(_) => self.data(1.0),
        });
        let products = cells.products.iter().flatten().map(|product| {
            let powers = product.powers.iter().flat_map(|&(factor, n)| (0..n).map(move |_| factor));
            let mut so_far = IntPoly::one();
            let multiply = |factor: usize| {
                let time = self.product(&so_far, &factors[factor]);
                so_far = &so_far * &factors[factor];
                time
            };
            self.steps(powers.map(multiply).sum())
        });
        Ok(given.chain(products).sum::<Price>() + self.cell_tree(&cells.tree, &factors, interval))
    }

    fn cell_tree(&self, tree: &CellTree, factors: &[IntPoly], interval: &Interval) -> Price {
        let of = |tree, interval: &Interval| recurse(|| self.cell_tree(tree, factors, interval));
        let own = match tree {
            CellTree::Done => Price::default(),
            CellTree::Cut { at, left, right } => {
                let (below, above) = interval.cut(at);
                of(left, &below) + of(right, &above)
            }
            CellTree::Signed { factor, positive, cover, then } => {
                let poly = if *positive { factors[*factor].clone() } else { -&factors[*factor] };
                self.cover(cover, &poly, interval) + of(then, interval)
            }
            CellTree::Split { branches, .. } => branches.iter().map(|branch| of(branch, interval)).sum(),
        };
        own + self.data(2.0)
    }

    pub(super) fn cover(&self, cover: &Cover, p: &IntPoly, interval: &Interval) -> Price {
        recurse(|| match cover {
            Cover::Ray => {
                let start = interval.lo.clone().unwrap_or_default();
                self.data(1.0) + self.steps(self.affine(p, start.numer(), Integer::ONE, start.denom()))
            }
            Cover::Mirror(inner) => self.cover(inner, &p.mirror(), &interval.mirror()),
            Cover::Join { at, left, right } => {
                let (below, above) = interval.cut(at);
                self.data(2.0) + self.cover(left, p, &below) + self.cover(right, p, &above)
            }
            Cover::Frame { offset, width, denom, pieces } => {
                let frame = Frame { offset: offset.clone(), width: width.clone(), denom: denom.clone() };
                self.steps(self.frame(p, &frame)) + self.pieces(pieces, &frame.apply(p))
            }
        })
    }

    fn pieces(&self, pieces: &Pieces, q: &IntPoly) -> Price {
        recurse(|| match pieces {
            Pieces::Bernstein => self.steps(self.bernstein(q)),
            Pieces::Outside => Price::default(),
            Pieces::Round { bits, then } => self.steps(self.round(q)) + self.pieces(then, &round(q, *bits)),
            Pieces::Divide { at, left, right } => {
                let (u, v) = (at.numer(), at.denom());
                let (below, above) = (q.affine(&Integer::ZERO, u, v), q.affine(u, &Integer::from(v - u), v));
                self.steps(self.cut(q, at)) + self.pieces(left, &below) + self.pieces(right, &above)
            }
        })
    }
}
