//! The sign conditions that hold wherever a claim fails: what an identity starts from.

use super::{Atom, Claim, Prop, ReduceError, Reduction, guard};
use crate::algebra::{RatPoly, SignSet};
use crate::work::recurse;

/// A polynomial, and the signs that it may have at a point where the claim fails.
#[derive(Clone, Debug)]
pub struct Fact {
    pub poly: RatPoly,
    pub signs: SignSet,
}

impl Fact {
    pub fn bytes(&self) -> u64 {
        self.poly.numer().coeffs().iter().chain([self.poly.denom()]).map(guard::bytes).sum()
    }
}

/// The sign conditions that hold wherever a claim fails.
#[derive(Clone, Debug)]
pub struct Facts {
    /// The domain's bounds, then the conjuncts of the negated formula, from left to right.
    pub list: Vec<Fact>,
    /// No part was left out: the claim fails exactly where all the facts hold.
    pub complete: bool,
}

/// The facts of a universal claim. It must need no case split, or the error is `CaseLength`.
pub fn facts(claim: Claim) -> Result<Facts, ReduceError> {
    Ok(Facts::of(&Reduction::new(claim, &[Vec::new()])?))
}

impl Facts {
    /// From a reduction whose one case has no condition.
    pub fn of(reduction: &Reduction) -> Facts {
        let mut facts = Facts { list: Vec::new(), complete: true };
        for bound in 0..reduction.bounds {
            facts.gather(&Prop::Atom(bound), true, &reduction.atoms);
        }
        facts.gather(&reduction.cases[0].body, false, &reduction.atoms);
        facts
    }

    /// Adds the conjuncts of "`prop` has this truth value".
    fn gather(&mut self, prop: &Prop, truth: bool, atoms: &[Atom]) {
        recurse(|| match (prop, truth) {
            (Prop::Atom(index), _) => {
                let Atom { numer, scale, signs } = atoms[*index].clone();
                let signs = if truth { signs } else { signs.complement() };
                self.list.push(Fact { poly: RatPoly::new(numer, scale), signs });
            }
            (Prop::Not(inner), _) => self.gather(inner, !truth, atoms),
            (Prop::And(parts), true) | (Prop::Or(parts), false) => {
                parts.iter().for_each(|part| self.gather(part, truth, atoms));
            }
            (Prop::Implies(a, b), false) => {
                self.gather(a, true, atoms);
                self.gather(b, false, atoms);
            }
            _ => self.complete = false,
        });
    }
}
