//! Reduces a claim to a Boolean combination of polynomial sign conditions that implies it.

use std::cell::Cell;

use rug::Integer;

use super::fraction::{Answer, Fraction, Question, expand, value};
use super::guard::{Held, bytes};
use super::{Claim, Prop, ReduceError};
use crate::algebra::{IntPoly, Interval, Sign, SignSet};
use crate::goal::{Bound, Domain, Formula};

/// What an atom or a connective takes besides its numbers, with its copy in [`Reduction::prop`].
const BYTES_PER_NODE: u64 = 128;

/// The condition that `numer(x) / scale` has one of the signs. `scale` is positive.
#[derive(Clone, Debug)]
pub struct Atom {
    pub numer: IntPoly,
    pub scale: Integer,
    pub signs: SignSet,
}

/// The sign of a constant; any sign for other polynomials.
pub fn constant_signs(poly: &IntPoly) -> SignSet {
    if poly.is_constant() { Sign::from(poly.leading().cmp0()).into() } else { SignSet::ANY }
}

/// One choice of signs for the case splits. Where its conditions hold, `body` is the claim's formula.
#[derive(Clone, Debug)]
pub struct Case {
    pub signs: Vec<Sign>,
    /// What each split asked, and the atom that its answer assumes.
    pub conditions: Vec<(Question, usize)>,
    /// The atom of the formula's first comparison; the others follow it.
    pub first_comparison: usize,
    pub body: Prop,
}

/// The atoms of a claim in their order: the domain's bounds, then for each case its conditions
/// and its comparisons.
#[derive(Clone, Debug)]
pub struct Reduction<'a> {
    pub claim: Claim<'a>,
    pub atoms: Vec<Atom>,
    /// The first `bounds` atoms say that the point is in the domain.
    pub bounds: usize,
    pub cases: Vec<Case>,
    pub held: Held,
}

impl<'a> Reduction<'a> {
    /// The reduction to the cases that a certificate lists.
    pub fn new(claim: Claim<'a>, cases: &[Vec<Sign>]) -> Result<Reduction<'a>, ReduceError> {
        let mut reduction =
            Reduction { claim, atoms: Vec::new(), bounds: 0, cases: Vec::new(), held: Held::default() };
        let held = Cell::default();
        for bound in claim.goal.domain().comparisons() {
            comparisons(&bound, &mut reduction.atoms, &held, &mut |_, _| Err(ReduceError::VariableBound))?;
        }
        reduction.bounds = reduction.atoms.len();
        for signs in cases {
            let mut signs = signs.iter().copied();
            reduction.add_case(&mut |_, _| signs.next().ok_or(ReduceError::CaseLength))?;
            if signs.next().is_some() {
                return Err(ReduceError::CaseLength);
            }
        }
        Ok(reduction)
    }

    pub fn add_case(&mut self, answer: &mut Answer) -> Result<(), ReduceError> {
        let (mut signs, mut conditions, mut compared) = (Vec::new(), Vec::new(), Vec::new());
        let (atoms, held) = (&mut self.atoms, Cell::new(self.held));
        comparisons(&self.claim.goal.formula, &mut compared, &held, &mut |on, question| {
            let sign = answer(on, question)?;
            signs.push(sign);
            conditions.push((question, atoms.len()));
            let (numer, scale) = (on.numer.clone(), on.scale.clone());
            keep(Atom { numer, scale, signs: question.assumes(sign) }, atoms, &held)?;
            Ok(sign)
        })?;
        // The comparisons come after all the conditions, so they are numbered only now.
        let first_comparison = atoms.len();
        let mut next = first_comparison..;
        let formula = &self.claim.goal.formula;
        let body = Prop::from_formula(formula, &mut |_, _, _| Ok(next.next().unwrap_or(0)))?;
        atoms.append(&mut compared);
        self.held = held.get().and_bytes(body.nodes() * BYTES_PER_NODE)?;
        self.cases.push(Case {
            signs,
            conditions,
            first_comparison,
            body: body.negated_if(self.claim.negated),
        });
        Ok(())
    }

    /// `domain -> C` for a universal claim and `domain and C` otherwise, where C says that for some
    /// case the conditions and the body hold. It implies the claim at the same point.
    pub fn prop(&self) -> Prop {
        let domain = Prop::And((0..self.bounds).map(Prop::Atom).collect());
        let cases = self.cases.iter().map(|case| {
            let conditions = case.conditions.iter().map(|&(_, atom)| Prop::Atom(atom));
            Prop::And(conditions.chain([case.body.clone()]).collect())
        });
        let cases = Prop::Or(cases.collect());
        if self.claim.is_universal() {
            Prop::Implies(domain.into(), cases.into())
        } else {
            Prop::And(vec![domain, cases])
        }
    }
}

/// Appends the atom `left − right` of each comparison in `formula`.
fn comparisons(
    formula: &Formula,
    atoms: &mut Vec<Atom>,
    held: &Cell<Held>,
    answer: &mut Answer,
) -> Result<(), ReduceError> {
    let x = Fraction::variable();
    Prop::from_formula(formula, &mut |left, relation, right| {
        let Fraction { numer, scale, .. } = expand(left, &x, answer)?.sub(expand(right, &x, answer)?)?;
        keep(Atom { numer, scale, signs: relation.signs() }, atoms, held)?;
        Ok(atoms.len() - 1)
    })
    .map(drop)
}

fn keep(atom: Atom, atoms: &mut Vec<Atom>, held: &Cell<Held>) -> Result<(), ReduceError> {
    held.set(held.get().and_poly(&atom.numer)?.and_bytes(bytes(&atom.scale) + BYTES_PER_NODE)?);
    atoms.push(atom);
    Ok(())
}

/// The domain with its finite ends included.
pub fn closure(domain: &Domain) -> Result<Interval, ReduceError> {
    let end = |bound: &Option<Bound>| bound.as_ref().map(|end| value(&end.value, &Fraction::variable()));
    Ok(Interval { lo: end(&domain.lower).transpose()?, hi: end(&domain.upper).transpose()? })
}
