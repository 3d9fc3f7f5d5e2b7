//! From the positive roots of q to those of q(x²).

use rug::Rational;

use crate::algebra::{IntPoly, Sign};
use crate::real::Isolated;
use crate::real::scale::{ceil_log2, power_of_two};
use crate::real::value::sign;

/// `squares` are all the roots of `q` from `lo` to `hi`, which are squares of positive rationals.
pub fn of(squares: &[Isolated], q: &IntPoly, lo: &Rational, hi: &Rational) -> Vec<Isolated> {
    let roots = squares.iter().enumerate().map(|(i, square)| {
        let (numer, denom) = (square.lo.numer(), square.lo.denom());
        if !square.is_exact() {
            inside(square, q)
        } else if numer.is_perfect_square() && denom.is_perfect_square() {
            Isolated::exact(Rational::from((numer.clone().sqrt(), denom.clone().sqrt())))
        } else {
            let before = squares[..i].last().map_or(lo, |before| &before.hi);
            let after = squares.get(i + 1).map_or(hi, |after| &after.lo);
            let [lo, hi] = [before, after].map(|end| Rational::from(end + &square.lo) >> 1u32);
            inside(&Isolated { lo, hi }, q)
        }
    });
    roots.collect()
}

/// Rounds the square roots of the ends inwards, ever more finely, until q changes sign between them.
fn inside(square: &Isolated, q: &IntPoly) -> Isolated {
    let coarsest = ceil_log2(&square.width()) - ceil_log2(&square.hi) / 2;
    let mut places = 5;
    loop {
        let unit = coarsest - places;
        let round_down = |end: &Rational| {
            let (whole, _) = Rational::from(end >> (2 * unit)).floor().into_numer_denom();
            Rational::from(whole.sqrt()) << unit
        };
        let (lo, hi) = (round_down(&square.lo) + power_of_two(unit), round_down(&square.hi));
        if lo < hi {
            match [&lo, &hi].map(|end| sign(q, &end.clone().square())) {
                [Sign::Zero, _] => return Isolated::exact(lo),
                [_, Sign::Zero] => return Isolated::exact(hi),
                [left, right] if left != right => return Isolated { lo, hi },
                _ => places *= 2,
            }
        } else {
            places *= 2;
        }
    }
}
