//! The five forms of proof for a polynomial claim in one variable.

use rug::{Integer, Rational};

use crate::algebra::{IntPoly, RatPoly, Sign};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Univariate {
    /// For all x: the rule of signs settles the formula as it is written, with no expansion.
    Evident,
    /// For all x: the negated claim gives an impossible identity.
    Identity(Identity),
    /// For all x: the formula holds on each cell of the domain.
    Cells(Cells),
    /// For some x: this one.
    Point(Rational),
    /// For some x: a root of the factor, which changes sign from `lo` to `hi`.
    Root { factor: usize, lo: Rational, hi: Rational, cells: Cells },
}

/// A straight-line program whose last value is the zero polynomial, yet cannot be zero by its signs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Identity {
    pub steps: Vec<Step>,
}

/// An operand is the index of an earlier step.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Step {
    /// A constant has its sign; any other polynomial has any sign.
    Poly(RatPoly),
    /// A sign condition of the negated claim, by its index.
    Fact(usize),
    Neg(usize),
    Add(usize, usize),
    Mul(usize, usize),
    Pow(usize, u32),
}

impl Step {
    /// The earlier steps that it reads, from left to right.
    pub fn operands(&self) -> impl Iterator<Item = usize> + use<> {
        let operands = match *self {
            Step::Poly(_) | Step::Fact(_) => [None, None],
            Step::Neg(a) | Step::Pow(a, _) => [Some(a), None],
            Step::Add(a, b) | Step::Mul(a, b) => [Some(a), Some(b)],
        };
        operands.into_iter().flatten()
    }
}

impl Identity {
    /// How often each step is an operand.
    pub fn uses(&self) -> Vec<usize> {
        let mut uses = vec![0; self.steps.len()];
        self.steps.iter().flat_map(Step::operands).for_each(|operand| uses[operand] += 1);
        uses
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cells {
    /// For each case, the signs that settle `abs`, `min`, `max` and division, in the order met.
    /// A polynomial goal has one empty case.
    pub cases: Vec<Vec<Sign>>,
    pub factors: Vec<Factor>,
    /// One for each atom; `None` if the atom is constant or its sign is never needed.
    pub products: Vec<Option<Product>>,
    pub tree: CellTree,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Factor {
    Given(IntPoly),
    /// The numerator of the atom with this index, which the checker has computed anyway.
    Atom(usize),
}

/// An atom's numerator as `scale · Π factorᵉ`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Product {
    pub scale: Rational,
    /// Pairs of a factor's index and its exponent.
    pub powers: Vec<(usize, u32)>,
}

/// A proof by cases about a point of an interval, which gathers signs of the factors.
#[derive(Eq)]
pub enum CellTree {
    /// The signs gathered make the formula true.
    Done,
    /// The point lies left or right of `at`.
    Cut { at: Rational, left: Box<CellTree>, right: Box<CellTree> },
    /// The factor is positive on the interval or, if not `positive`, its negation is.
    Signed { factor: usize, positive: bool, cover: Cover, then: Box<CellTree> },
    /// The factor is negative, zero or positive at the point.
    Split { factor: usize, branches: Box<[CellTree; 3]> },
}

/// A proof that a polynomial p is positive on a closed interval from lo to hi.
#[derive(Eq)]
pub enum Cover {
    /// p(lo + t) has no negative coefficient and a positive constant term.
    Ray,
    /// A cover of p(−x) on the mirrored interval.
    Mirror(Box<Cover>),
    Join {
        at: Rational,
        left: Box<Cover>,
        right: Box<Cover>,
    },
    /// Substitutes x = (offset + width·t)/denom, where t in [0, 1] reaches the whole interval.
    Frame {
        offset: Integer,
        width: Integer,
        denom: Integer,
        pieces: Pieces,
    },
}

/// A proof that a polynomial q(t) is positive on the part of [0, 1] that maps into the interval.
#[derive(Eq)]
pub enum Pieces {
    /// No Bernstein coefficient of q is negative, and the first and last are positive.
    Bernstein,
    /// The piece does not meet the interval.
    Outside,
    /// Cuts at t = `at`, strictly between 0 and 1, and stretches each side over [0, 1].
    Divide { at: Rational, left: Box<Pieces>, right: Box<Pieces> },
    /// Goes on with a smaller polynomial that lies below q / 2^bits.
    Round { bits: u32, then: Box<Pieces> },
}
