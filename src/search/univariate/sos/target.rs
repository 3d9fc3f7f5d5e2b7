//! Polynomials that would refute a fact by their sign.

use crate::algebra::{RatPoly, SignSet};
use crate::reduce::{Fact, Facts};
use crate::search::univariate::program::{Handle, Program};

/// A fact fails wherever `poly` is non-negative or, if `strict`, positive.
#[derive(Clone, Debug)]
pub struct Target {
    pub poly: RatPoly,
    pub strict: bool,
    fact: usize,
    /// `poly` is the fact to this power, negated or not.
    exponent: u32,
    negated: bool,
}

impl Target {
    /// The ways to refute a fact q: by the sign of q, of −q or, for q ≠ 0, of −q².
    pub fn all(facts: &Facts, fact: usize) -> Vec<Target> {
        let signs = facts.list[fact].signs;
        let mut targets = Vec::new();
        if signs.is_subset(SignSet::NON_POSITIVE) {
            targets.push(Target::new(facts, fact, 1, false));
        }
        if signs.is_subset(SignSet::NON_NEGATIVE) {
            targets.push(Target::new(facts, fact, 1, true));
        }
        if signs == SignSet::NON_ZERO {
            targets.push(Target::new(facts, fact, 2, true));
        }
        targets
    }

    pub fn new(facts: &Facts, fact: usize, exponent: u32, negated: bool) -> Target {
        let Fact { poly, signs } = &facts.list[fact];
        let power = if exponent == 1 { poly.clone() } else { poly.pow(exponent) };
        Target { poly: if negated { -&power } else { power }, strict: signs.zero, fact, exponent, negated }
    }

    /// `proof − poly`, with `poly` taken from the fact: the last step, if `proof` expands to `poly`.
    pub fn refute(&self, program: &mut Program, proof: Handle) -> Handle {
        let fact = program.fact(self.fact);
        let power = program.pow(fact, self.exponent);
        if self.negated { program.add(proof, power) } else { program.sub(proof, power) }
    }
}
