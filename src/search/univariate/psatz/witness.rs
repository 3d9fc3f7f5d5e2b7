//! Witnesses: non-negative consequences of the facts that are impossible wherever some v is positive.
//!
//! Mostly a witness is one fact g ≥ 0, with v = −g. That leaves the roots of strict facts, where
//! every v may vanish. There Warou's Proposition 7 splits on the sign of the factor q that vanishes.
//! By (i) and (ii), the fact that fails for q < 0 times the one that fails for q > 0 is −q²ᵏ v, with
//! v > 0 at the root. By (iii), a square completes q²ᵏ to an even power of the strict fact, which
//! settles q = 0.

use rug::Rational;

use crate::algebra::{IntPoly, Interval, RatPoly, Sign, SignSet};
use crate::real::Arrangement;
use crate::reduce::{Fact, Facts};
use crate::search::NotApplicable;
use crate::search::univariate::range::Range;
use crate::work;

/// A fact or its negation, whichever is not negative. An equation gives both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Oriented {
    pub fact: usize,
    pub negated: bool,
}

impl Oriented {
    pub fn all(facts: &Facts) -> Vec<Oriented> {
        let both =
            (0..facts.list.len()).flat_map(|fact| [false, true].map(|negated| Oriented { fact, negated }));
        both.filter(|one| !one.signs(facts).negative).collect()
    }

    fn signs(self, facts: &Facts) -> SignSet {
        let signs = facts.list[self.fact].signs;
        if self.negated { -signs } else { signs }
    }

    pub fn poly(self, facts: &Facts) -> RatPoly {
        let poly = &facts.list[self.fact].poly;
        if self.negated { -poly } else { poly.clone() }
    }
}

/// The product of `parts` and `multiplier`, which is not negative and equals −unit · root² · v.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    pub parts: Vec<Oriented>,
    /// 1, unless the only part is an equation.
    pub multiplier: IntPoly,
    /// The product is positive, so v ≥ 0 contradicts it already.
    pub strict: bool,
    pub unit: Rational,
    pub root: IntPoly,
    pub v: IntPoly,
    /// Shows that `root` is not zero, where that is needed.
    pub guard: Option<Guard>,
}

/// A fact that is not zero, with factᵖᵒʷᵉʳ = root · cofactor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Guard {
    pub fact: usize,
    pub power: u32,
    pub cofactor: RatPoly,
}

impl Witness {
    /// The degree that the squares add to a local certificate of v.
    pub fn extra_degree(&self) -> usize {
        2 * (self.root.degree() + self.guard.as_ref().map_or(0, |guard| guard.cofactor.degree()))
    }

    fn degree(&self) -> usize {
        self.v.degree() + self.extra_degree()
    }
}

/// Facts that hold together nowhere, and witnesses of that for each point.
pub struct System<'a> {
    pub facts: &'a Facts,
    /// For messages.
    pub method: &'static str,
    pub range: Range,
    /// The closure of the range.
    pub interval: Interval,
    /// By rising degree. At each point within the bounds some v is positive.
    pub witnesses: Vec<Witness>,
}

impl<'a> System<'a> {
    pub fn new(
        facts: &'a Facts,
        method: &'static str,
        max_degree: usize,
    ) -> Result<System<'a>, NotApplicable> {
        if let Some(fact) = facts.list.iter().find(|fact| fact.poly.degree() > max_degree) {
            let degree = fact.poly.degree();
            let reason = format!("{method} stops at degree {max_degree}, and the goal has degree {degree}");
            return Err(NotApplicable(reason));
        }
        let range = Range::proper(facts, None);
        let interval = range.closure();
        let polys: Vec<IntPoly> = facts.list.iter().map(|fact| fact.poly.numer().clone()).collect();
        let table = Table { facts, arrangement: Arrangement::new(&polys, &interval) };
        if (0..=2 * table.arrangement.roots.len()).any(|cell| table.all_hold(cell)) {
            return Err(NotApplicable(format!(
                "{method} needs a goal whose negation is a conjunction of polynomial comparisons; \
                 state each part of an `and` or `<->` as a goal of its own"
            )));
        }
        Ok(System { facts, method, range, interval, witnesses: table.witnesses() })
    }
}

/// The sign tableau of the facts.
struct Table<'a> {
    facts: &'a Facts,
    arrangement: Arrangement,
}

impl Table<'_> {
    fn all_hold(&self, cell: usize) -> bool {
        work::spend(self.facts.list.len() as u64);
        let holds = |(index, fact): (usize, &Fact)| fact.signs.contains(self.arrangement.sign(index, cell));
        self.facts.list.iter().enumerate().all(holds)
    }

    fn fails(&self, one: Oriented, cell: usize) -> bool {
        self.arrangement.sign(one.fact, cell) == if one.negated { Sign::Positive } else { Sign::Negative }
    }

    fn multiplicity(&self, fact: usize, factor: usize) -> u32 {
        let powers = &self.arrangement.factored[fact].powers;
        powers.iter().find(|(other, _)| *other == factor).map_or(0, |&(_, power)| power)
    }

    fn witnesses(&self) -> Vec<Witness> {
        let mut oriented = Oriented::all(self.facts);
        oriented.retain(|one| !self.facts.list[one.fact].poly.is_zero());
        let mut witnesses: Vec<Witness> =
            oriented.iter().filter_map(|&one| self.witness(&[one], IntPoly::one(), None)).collect();
        for root in 0..self.arrangement.roots.len() {
            if !oriented.iter().any(|&one| self.fails(one, 2 * root + 1)) {
                let new = self.witness_at(root, &oriented).filter(|new| !witnesses.contains(new));
                witnesses.extend(new);
            }
        }
        witnesses.sort_by_key(|witness| (witness.degree(), witness.v.max_bits()));
        witnesses
    }

    /// The witness of least degree for a root at which no fact has a wrong sign other than zero.
    fn witness_at(&self, root: usize, oriented: &[Oriented]) -> Option<Witness> {
        let factor = self.arrangement.owners[root];
        let failing = |cell| oriented.iter().copied().filter(move |&one| self.fails(one, cell));
        let (before, after) = (2 * root, 2 * root + 2);
        let mut found = Vec::new();
        for left in failing(before) {
            if self.fails(left, after) {
                found.extend(self.witness(&[left], IntPoly::one(), Some(factor)));
            } else if left.signs(self.facts) == SignSet::ZERO {
                let q = &self.arrangement.factors[factor];
                let positive = self.arrangement.factor_sign(factor, before) == Sign::Positive;
                found.extend(self.witness(&[left], if positive { q.clone() } else { -q }, Some(factor)));
            } else {
                for right in failing(after).filter(|&right| !self.fails(right, before)) {
                    found.extend(self.witness(&[left, right], IntPoly::one(), Some(factor)));
                }
            }
        }
        found.into_iter().min_by_key(Witness::degree)
    }

    /// A strict product sheds all its square factors; a weak one only the `vanishing` factor.
    fn witness(&self, parts: &[Oriented], multiplier: IntPoly, vanishing: Option<usize>) -> Option<Witness> {
        let strict = parts.iter().all(|part| !part.signs(self.facts).zero);
        let product =
            parts.iter().fold(RatPoly::from(multiplier.clone()), |all, one| &all * &one.poly(self.facts));
        let half_power = |factor: usize| {
            let in_parts: u32 = parts.iter().map(|part| self.multiplicity(part.fact, factor)).sum();
            (in_parts + u32::from(!multiplier.is_constant())) / 2
        };
        let shed = (0..self.arrangement.factors.len()).filter(|&factor| strict || vanishing == Some(factor));
        let root = shed.fold(IntPoly::one(), |root, factor| {
            &root * &self.arrangement.factors[factor].pow(half_power(factor))
        });
        let guard = match vanishing.filter(|_| !strict) {
            Some(factor) => Some(self.guard(factor, half_power(factor), &root)?),
            None => None,
        };
        let rest = -&product.numer().div_exact(&root.pow(2))?;
        let unit = Rational::from((rest.content(), product.denom()));
        Some(Witness { parts: parts.to_vec(), multiplier, strict, unit, root, v: rest.primitive(), guard })
    }

    /// The guard of least degree for `root`, which is the factor to the power `exponent`.
    fn guard(&self, factor: usize, exponent: u32, root: &IntPoly) -> Option<Guard> {
        let list = &self.facts.list;
        let (fact, power) = (0..list.len())
            .filter(|&fact| !list[fact].signs.zero && self.multiplicity(fact, factor) > 0)
            .map(|fact| (fact, exponent.div_ceil(self.multiplicity(fact, factor))))
            .min_by_key(|&(fact, power)| list[fact].poly.degree() * power as usize)?;
        let whole = list[fact].poly.pow(power);
        Some(Guard {
            fact,
            power,
            cofactor: RatPoly::new(whole.numer().div_exact(root)?, whole.denom().clone()),
        })
    }
}
