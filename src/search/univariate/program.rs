//! Builds the straight-line programs of identities.
//!
//! Equal steps are shared, and steps that change nothing (`0 + a`, `1·a`, `a¹`, `−(−a)`) are not made.
//! Signs are tracked for every step; a polynomial is expanded only when it is asked for.

use std::collections::HashMap;

use rug::Rational;

use crate::algebra::{RatPoly, Sign, SignSet};
use crate::certificate::{Identity, Step};
use crate::reduce::Facts;
use crate::work;

/// A step of the [`Program`] that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Handle(usize);

/// An identity under construction, over the facts of one claim.
#[derive(Clone, Debug)]
pub struct Program<'a> {
    facts: &'a Facts,
    steps: Vec<Step>,
    signs: Vec<SignSet>,
    expanded: Vec<Option<RatPoly>>,
    known: HashMap<Step, Handle>,
    bits: u64,
}

impl<'a> Program<'a> {
    pub fn new(facts: &'a Facts) -> Program<'a> {
        Program {
            facts,
            steps: Vec::new(),
            signs: Vec::new(),
            expanded: Vec::new(),
            known: HashMap::new(),
            bits: 0,
        }
    }

    pub fn constant(&mut self, value: impl Into<Rational>) -> Handle {
        self.poly(RatPoly::constant(value.into()))
    }

    /// A constant has its sign; any other polynomial has any sign.
    pub fn poly(&mut self, poly: impl Into<RatPoly>) -> Handle {
        let poly = poly.into();
        work::spend(poly.numer().words());
        let constant_sign = Sign::from(poly.numer().leading().cmp0());
        let signs = if poly.degree() == 0 { constant_sign.into() } else { SignSet::ANY };
        self.push(Step::Poly(poly), signs)
    }

    /// The fact with this index in [`Facts::list`].
    pub fn fact(&mut self, index: usize) -> Handle {
        self.push(Step::Fact(index), self.facts.list[index].signs)
    }

    pub fn neg(&mut self, a: Handle) -> Handle {
        match self.steps[a.0] {
            Step::Neg(inner) => Handle(inner),
            _ => self.push(Step::Neg(a.0), -self.signs(a)),
        }
    }

    pub fn add(&mut self, a: Handle, b: Handle) -> Handle {
        if self.is_number(a, 0) {
            b
        } else if self.is_number(b, 0) {
            a
        } else {
            self.push(Step::Add(a.0, b.0), self.signs(a) + self.signs(b))
        }
    }

    pub fn sub(&mut self, a: Handle, b: Handle) -> Handle {
        let negated = self.neg(b);
        self.add(a, negated)
    }

    /// A product of a step with itself becomes a square, which has a sign.
    pub fn mul(&mut self, a: Handle, b: Handle) -> Handle {
        if self.is_number(a, 1) || self.is_number(b, 0) {
            b
        } else if self.is_number(b, 1) || self.is_number(a, 0) {
            a
        } else if a == b {
            self.pow(a, 2)
        } else {
            self.push(Step::Mul(a.0, b.0), self.signs(a) * self.signs(b))
        }
    }

    /// `factor · a`.
    pub fn scale(&mut self, factor: impl Into<Rational>, a: Handle) -> Handle {
        let factor = self.constant(factor);
        self.mul(factor, a)
    }

    pub fn pow(&mut self, a: Handle, exponent: u32) -> Handle {
        if exponent == 0 {
            self.constant(1)
        } else if exponent == 1 || self.is_number(a, 0) || self.is_number(a, 1) {
            a
        } else {
            self.push(Step::Pow(a.0, exponent), self.signs(a).pow(exponent))
        }
    }

    /// Adds from the left; 0 if there is no term.
    pub fn sum(&mut self, terms: impl IntoIterator<Item = Handle>) -> Handle {
        let sum = terms.into_iter().reduce(|sum, term| self.add(sum, term));
        sum.unwrap_or_else(|| self.constant(0))
    }

    /// Multiplies from the left; 1 if there is no factor.
    pub fn product(&mut self, factors: impl IntoIterator<Item = Handle>) -> Handle {
        let product = factors.into_iter().reduce(|product, factor| self.mul(product, factor));
        product.unwrap_or_else(|| self.constant(1))
    }

    /// The signs that the checker will give to the step.
    pub fn signs(&self, a: Handle) -> SignSet {
        self.signs[a.0]
    }

    /// The size of all the steps so far, used or not.
    pub fn bits(&self) -> u64 {
        self.bits
    }

    /// The step's polynomial. Expands, once, the steps that it needs.
    pub fn value(&mut self, a: Handle) -> &RatPoly {
        for index in self.needed(a, |index| self.expanded[index].is_none()) {
            let earlier = |index: &usize| self.expanded[*index].as_ref().expect("operands come first");
            self.expanded[index] = Some(match &self.steps[index] {
                Step::Poly(poly) => poly.clone(),
                Step::Fact(fact) => self.facts.list[*fact].poly.clone(),
                Step::Neg(a) => -earlier(a),
                Step::Add(a, b) => earlier(a) + earlier(b),
                Step::Mul(a, b) => earlier(a) * earlier(b),
                Step::Pow(a, exponent) => earlier(a).pow(*exponent),
            });
        }
        self.expanded[a.0].as_ref().expect("it has just been expanded")
    }

    /// The identity that ends in `last`, without the steps that it does not use.
    pub fn finish(&self, last: Handle) -> Identity {
        let kept = self.needed(last, |_| true);
        let place = |index: &usize| kept.partition_point(|other| other < index);
        let steps = kept.iter().map(|&index| match &self.steps[index] {
            Step::Neg(a) => Step::Neg(place(a)),
            Step::Add(a, b) => Step::Add(place(a), place(b)),
            Step::Mul(a, b) => Step::Mul(place(a), place(b)),
            Step::Pow(a, exponent) => Step::Pow(place(a), *exponent),
            leaf => leaf.clone(),
        });
        Identity { steps: steps.collect() }
    }

    /// In ascending order, the steps reached from `last` through steps that are `wanted`.
    fn needed(&self, last: Handle, wanted: impl Fn(usize) -> bool) -> Vec<usize> {
        let mut found = std::collections::BTreeSet::new();
        let mut pending = vec![last.0];
        while let Some(index) = pending.pop() {
            if wanted(index) && found.insert(index) {
                pending.extend(self.steps[index].operands());
            }
        }
        found.into_iter().collect()
    }

    fn is_number(&self, a: Handle, number: i32) -> bool {
        matches!(&self.steps[a.0], Step::Poly(poly)
            if poly.degree() == 0 && *poly.denom() == 1 && *poly.numer().leading() == number)
    }

    fn push(&mut self, step: Step, signs: SignSet) -> Handle {
        work::spend(16);
        *self.known.entry(step).or_insert_with_key(|step| {
            self.bits += step.bits();
            self.steps.push(step.clone());
            self.signs.push(signs);
            self.expanded.push(None);
            Handle(self.steps.len() - 1)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::IntPoly;
    use crate::reduce::Fact;

    /// x² + 1 ≤ 0.
    fn facts() -> Facts {
        let fact = Fact { poly: IntPoly::from_small(&[1, 0, 1]).into(), signs: SignSet::NON_POSITIVE };
        Facts { list: vec![fact], complete: true }
    }

    #[test]
    fn tracks_signs_and_values() {
        let facts = facts();
        let mut program = Program::new(&facts);
        let (x, one, fact) = (program.poly(IntPoly::x()), program.constant(1), program.fact(0));
        let square = program.mul(x, x);
        let sum = program.add(square, one);
        let last = program.sub(sum, fact);
        assert_eq!(program.signs(last), SignSet::POSITIVE);
        assert_eq!(program.value(sum), &facts.list[0].poly);
        assert!(program.value(last).is_zero());
    }

    #[test]
    fn shares_equal_steps_and_drops_unused_ones() {
        let facts = facts();
        let mut program = Program::new(&facts);
        program.constant(7);
        let (x, again) = (program.poly(IntPoly::x()), program.poly(IntPoly::x()));
        let scaled = program.scale(1, again);
        let last = program.add(x, scaled);
        assert_eq!(program.finish(last).steps, [Step::Poly(IntPoly::x().into()), Step::Add(0, 0)]);
    }
}
