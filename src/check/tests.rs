//! For each form, certificates written by hand: those to accept, and those to reject with the reason.

use rug::Rational;

use super::*;
use crate::algebra::{IntPoly, Sign};
use crate::certificate::{CellTree, Cells, Cover, Factor, Identity, Pieces, Product, Step};
use crate::parse;

fn verdict(text: &str, proof: &Univariate) -> Result<(), Fault> {
    check_univariate(Claim { goal: &parse(text).unwrap()[0], negated: false }, proof)
}

fn assert_verdicts(proof: &Univariate, accepted: &[&str], rejected: &[(&str, &str)]) {
    for text in accepted {
        assert_eq!(verdict(text, proof), Ok(()), "{text}");
    }
    for (text, reason) in rejected {
        let fault = verdict(text, proof).expect_err(text).to_string();
        assert!(fault.contains(reason), "{text}: {fault}");
    }
}

fn poly(coeffs: &[i64]) -> IntPoly {
    IntPoly::from_small(coeffs)
}

fn product(scale: i32, powers: &[(usize, u32)]) -> Option<Product> {
    Some(Product { scale: scale.into(), powers: powers.to_vec() })
}

fn cut(at: (i32, i32), left: Pieces, right: Pieces) -> Pieces {
    Pieces::Divide { at: at.into(), left: left.into(), right: right.into() }
}

fn frame(offset: i32, width: i32, denom: i32, pieces: Pieces) -> Cover {
    Cover::Frame { offset: offset.into(), width: width.into(), denom: denom.into(), pieces }
}

/// The proof of one strict inequality, on a domain with this many finite bounds.
fn covered(bounds: usize, cover: Cover) -> Univariate {
    let mut products = vec![None; bounds];
    products.push(product(1, &[(0, 1)]));
    let tree = CellTree::Signed { factor: 0, positive: true, cover, then: CellTree::Done.into() };
    Univariate::Cells(Cells { cases: vec![vec![]], factors: vec![Factor::Atom(bounds)], products, tree })
}

#[test]
fn evident() {
    assert_verdicts(
        &Univariate::Evident,
        &["1 + (x - 1)^2*abs(x) > 0", "x^3/(1 + x) >= 0 on [0, 1]", "x^3 < 1 on (-inf, 0]", "0^0 > 0"],
        &[
            ("x^2 > 0", "does not settle"),
            ("1/x^2 > 0", "does not settle"),
            ("x^3 >= 0 on [-1, 1]", "does not settle"),
            ("min(1, x) > 0", "does not settle"),
            ("x > 0 <-> x^2 > 0", "does not settle"),
            ("exists x on (0, 0): 1 > 0", "quantifier"),
        ],
    );
}

#[test]
fn identity() {
    // (x - 1)^2 - p
    let square =
        [Step::Poly(poly(&[-1, 1]).into()), Step::Pow(0, 2), Step::Fact(0), Step::Neg(2), Step::Add(1, 3)];
    assert_verdicts(
        &Univariate::Identity(Identity { steps: square.to_vec() }),
        &["x^2 + 1 >= 2*x", "not x^2 + 1 < 2*x", "x^2 + 1 >= 2*x or x > 5"],
        &[
            ("x^2 + 1 > 2*x", "allow it to be zero"),
            ("x^2 >= 2*x", "degree 0 remains"),
            ("x^2 + 1 >= 2*x and x > 5", "no fact 0"),
            ("abs(x)^2 + 1 >= 2*x", "one sign for each"),
        ],
    );
    let circular = Univariate::Identity(Identity { steps: vec![Step::Neg(0)] });
    assert_verdicts(&circular, &[], &[("x > 0", "no earlier step 0")]);
    let huge = Univariate::Identity(Identity { steps: vec![Step::Fact(0), Step::Pow(0, u32::MAX)] });
    assert_verdicts(&huge, &[], &[("x > 0", "limit")]);
}

#[test]
fn cover() {
    let pieces = cut((1, 2), Pieces::Bernstein, cut((1, 2), Pieces::Bernstein, Pieces::Bernstein));
    assert_verdicts(
        &covered(2, frame(-1, 2, 1, pieces)),
        &["5*x^2 - 4*x + 1 > 0 on [-1, 1]", "5*x^2 + 1 >= 4*x on (-1/2, 1)"],
        &[
            ("3*x^2 - 4*x + 1 > 0 on [-1, 1]", "wrong sign on [0, 1/2]"),
            ("x + 1 > 0 on [-1, 1]", "wrong sign on [-1, 0]"),
            ("1 - x > 0 on [-1, 1]", "wrong sign on [1/2, 1]"),
            ("x + 2 > 0 on [-3, 1]", "does not reach"),
            ("2 - x > 0 on [-1, 3]", "does not reach"),
            ("x + 2 < 0 on [-1, 1]", "do not make the formula true"),
        ],
    );
    assert_verdicts(
        &covered(2, frame(0, 1, 1, cut((1, 2), Pieces::Bernstein, Pieces::Outside))),
        &["2 - 3*x > 0 on [0, 1/3]"],
        &[("2 - 3*x > 0 on [0, 1]", "does not reach"), ("2 - 3*x > 0 on [0, 1/2]", "does not reach")],
    );
    let backwards = covered(2, frame(0, 1, 1, cut((2, 1), Pieces::Bernstein, Pieces::Bernstein)));
    assert_verdicts(&backwards, &[], &[("x + 1 > 0 on [0, 1]", "not between 0 and 1")]);
    assert_verdicts(
        &covered(2, frame(0, 1, 0, Pieces::Bernstein)),
        &[],
        &[("x > 0 on [0, 1]", "does not reach")],
    );
}

#[test]
fn rays() {
    assert_verdicts(
        &covered(1, Cover::Ray),
        &["x^2 > x on [2, inf)"],
        &[("x^2 > x on [1, inf)", "wrong sign"), ("x^2 > x on (-inf, 2]", "does not reach")],
    );
    let mirrored = covered(1, Cover::Mirror(Cover::Ray.into()));
    assert_verdicts(&mirrored, &["1 > x on (-inf, 0]"], &[("1 > x on (-inf, 1]", "wrong sign")]);
}

#[test]
fn rounding_never_hides_a_negative_term() {
    assert_verdicts(
        &covered(2, frame(0, 1, 1, Pieces::Round { bits: 4, then: Pieces::Bernstein.into() })),
        &["80 - 15*x - 15*x^2 > 0 on [0, 1]"],
        &[("16 - 15*x - 15*x^2 > 0 on [0, 1]", "wrong sign")],
    );
    assert_eq!(cover::round(&poly(&[100, -33, 15, -15]), 4), poly(&[2, -2]));
}

fn split(factor: usize) -> CellTree {
    CellTree::Split { factor, branches: [CellTree::Done, CellTree::Done, CellTree::Done].into() }
}

#[test]
fn cells() {
    let (factors, products) =
        (vec![Factor::Given(poly(&[0, 1]))], vec![product(1, &[(0, 3)]), product(1, &[(0, 1)])]);
    assert_verdicts(
        &Univariate::Cells(Cells { cases: vec![vec![]], factors, products, tree: split(0) }),
        &["x^3 > 0 <-> x > 0", "x^3 = 0 -> x >= 0"],
        &[
            ("x^3 >= 0 -> x > 0", "do not make the formula true"),
            ("x^3 > 0 -> x > 1", "atom 1 is not the product"),
            ("x^3 > 0", "1 atoms, but 2"),
        ],
    );
}

#[test]
fn a_case_that_occurs_cannot_be_left_out() {
    let proof = |cases: Vec<Vec<Sign>>, products| {
        Univariate::Cells(Cells { cases, factors: vec![Factor::Atom(0)], products, tree: split(0) })
    };
    let x = |scale| product(scale, &[(0, 1)]);
    let both = proof(vec![vec![Sign::Positive], vec![Sign::Negative]], vec![x(1), None, x(1), x(-2)]);
    assert_verdicts(
        &both,
        &["abs(x) >= x"],
        &[("abs(x) = x", "do not make"), ("x >= x", "one sign for each")],
    );
    assert_verdicts(
        &proof(vec![vec![Sign::Positive]], vec![x(1), None]),
        &[],
        &[("abs(x) = x", "do not make")],
    );
    let non_zero = proof(vec![vec![Sign::Positive], vec![Sign::Negative]], vec![x(1), None, x(1), None]);
    assert_verdicts(&non_zero, &[], &[("x/x = 1", "do not make")]);
}

#[test]
fn point() {
    assert_verdicts(
        &Univariate::Point(Rational::from((1, 2))),
        &["exists x on [1/2, 1]: 1/(2*x - 1) = 0", "exists x: max(x, 1 - x) = abs(-x)"],
        &[
            ("exists x on (1/2, 1]: x > 0", "does not hold"),
            ("exists x: x > 1", "does not hold"),
            ("x > 0", "quantifier"),
        ],
    );
}

#[test]
fn root() {
    let cells = Cells {
        cases: vec![vec![]],
        factors: vec![Factor::Atom(0)],
        products: vec![product(1, &[(0, 1)])],
        tree: CellTree::Done,
    };
    assert_verdicts(
        &Univariate::Root { factor: 0, lo: 1.into(), hi: 2.into(), cells },
        &["exists x: x^2 = 2"],
        &[("exists x: x^2 = -2", "does not change sign"), ("exists x: x^2 > 2", "do not make")],
    );
}
