//! Isolation in the monomial basis (Mourrain, Rouillier, Roy, Algorithms 4.1 and 4.2).

use super::{Coefficients, Side, Tree};
use crate::algebra::{IntPoly, Sign, variations};
use crate::real::descartes::Verdict;

pub fn monomial(tree: &mut Tree) {
    tree.walk(Vec::new(), OnUnitInterval(tree.p.on_unit_interval(&tree.lo, &tree.hi)));
}

/// The polynomial after the change of variable that sends the node to [0, 1].
struct OnUnitInterval(IntPoly);

impl OnUnitInterval {
    /// t becomes (a + b t)/d.
    fn substitute(&mut self, a: i32, b: i32, d: i32) {
        let mut coeffs = self.0.affine(&a.into(), &b.into(), &d.into()).into_coeffs();
        let twos = coeffs.iter().filter_map(|c| c.find_one(0)).min().unwrap_or(0);
        coeffs.iter_mut().for_each(|c| *c >>= twos);
        self.0 = IntPoly::new(coeffs);
    }
}

impl Coefficients for OnUnitInterval {
    fn descend(&mut self, to: Side) {
        self.substitute(i32::from(to == Side::Right), 1, 2);
    }

    fn ascend(&mut self, from: Side) {
        self.substitute(-i32::from(from == Side::Right), 2, 1);
    }

    fn verdict(&mut self, _: &[Side], _: [Sign; 2]) -> Verdict {
        Verdict::of_variations(variations(self.0.scaled_bernstein().iter().map(|c| c.cmp0().into())))
    }
}
