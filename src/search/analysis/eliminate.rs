//! Reduces a polynomial in atoms by the equations between them, and writes the identity that says so.

use super::lemmas::{law_inside, quotient, signed};
use crate::algebra::{Monomial, SparsePoly, square_free};
use crate::certificate::Cone;
use crate::goal::{Function, Node, Operator, Term};
use crate::reduce::{Law, ReduceError};
use crate::search::case::{Atoms, Case, Failure, Solve, common_factor, in_first_variable, pseudo_divide};

/// One step from P to divisorᵖᵒʷᵉʳ·P + cofactor·(the gap of the law's equation).
struct Reduction {
    law: Law,
    arguments: Vec<Term>,
    power: u32,
    cofactor: SparsePoly,
}

/// A term times some powers of its divisors, with no quotient, no square of a square root, and no cos² where
/// there is a sine too.
pub struct Reduced {
    pub atoms: Atoms,
    pub poly: SparsePoly,
    reductions: Vec<Reduction>,
}

impl Reduced {
    /// If it `merges`, no product of exponentials is left either.
    pub fn new(term: &Term, merges: bool) -> Result<Reduced, ReduceError> {
        let mut atoms = Atoms::new();
        let mut reduced = Reduced { poly: atoms.poly(term)?, atoms, reductions: Vec::new() };
        while let Some((law, arguments, lead)) = reduced.next(merges) {
            reduced.reduce(law, arguments, &lead)?;
        }
        Ok(reduced)
    }

    /// A law, and the monomial that its equation removes.
    fn next(&self, merges: bool) -> Option<(Law, Vec<Term>, Monomial)> {
        let present = self.atoms.of(&self.poly);
        let by_quotient = present.iter().find_map(|(index, atom)| match atom.node() {
            Node::Apply(Operator::Div, a, b) => {
                Some((Law::DivCases, vec![a.clone(), b.clone()], Monomial::power(*index, 1)))
            }
            _ => None,
        });
        let by_square = || {
            present.iter().filter(|(index, _)| self.poly.degree_in(*index) > 1).find_map(|(index, atom)| {
                let law = match atom.as_call()? {
                    (Function::Sqrt, _) => Law::SqrtSquare,
                    (Function::Cos, u) if present.iter().any(|(_, other)| *other == Function::Sin.of(u)) => {
                        Law::Pythagoras
                    }
                    _ => return None,
                };
                Some((law, vec![atom.as_call()?.1.clone()], Monomial::power(*index, 2)))
            })
        };
        let by_product = || {
            let exps = present.iter().filter_map(|(index, atom)| match atom.as_call()? {
                (Function::Exp, u) if merges => Some((*index, u)),
                _ => None,
            });
            let exps: Vec<_> = exps.collect();
            exps.iter().flat_map(|a| exps.iter().map(move |b| (a, b))).find_map(|((i, u), (j, v))| {
                let lead = &Monomial::power(*i, 1) * &Monomial::power(*j, 1);
                let occurs = self.poly.terms().any(|(monomial, _)| monomial.quotient(&lead).is_some());
                occurs.then(|| (Law::ExpAdd, vec![(*u).clone(), (*v).clone()], lead))
            })
        };
        by_quotient.or_else(by_square).or_else(by_product)
    }

    fn reduce(&mut self, law: Law, arguments: Vec<Term>, lead: &Monomial) -> Result<(), ReduceError> {
        let statement = law.statement().substitute(&arguments);
        let (_, left, right) = statement.comparisons().last().expect("the law ends with its equation");
        let relation = self.atoms.poly(&(right - left))?;
        // This is ±1, or the divisor.
        let unit = -&relation.over(lead);
        if unit.is_zero() {
            return Err(ReduceError::NotPolynomial);
        }
        let (power, quotient, rest) = pseudo_divide(&self.poly, &relation, lead, &unit)?;
        self.poly = rest;
        self.reductions.push(Reduction { law, arguments, power, cofactor: -&quotient });
        Ok(())
    }

    /// Assumes the laws and the signs that reduce the fact of the case. The last of the steps has the sign of that fact's
    /// gap, and is the reduced polynomial times the ±1 that comes with them.
    pub fn derive(&self, case: &mut Case, solver: &mut dyn Solve) -> Result<(Vec<Cone>, i32), Failure> {
        let (mut steps, mut sign) = (vec![Cone::from(case.subject())], 1);
        for Reduction { law, arguments, power, cofactor } in &self.reductions {
            let mut so_far = last_step(&steps);
            let equation = if let (Law::DivCases, [a, b]) = (law, &arguments[..]) {
                let (of_divisor, own) = signed(case, b, solver)?;
                if *power > 0 {
                    (so_far, sign) = (of_divisor.pow(*power) * so_far, sign * own.pow(*power));
                }
                quotient(case, a, b, of_divisor)?
            } else {
                *law_inside(case, *law, arguments, solver)?.last().expect("the law ends with its equation")
            };
            steps.push(so_far + Cone::Expand(self.atoms.term(&cofactor.scaled(&sign.into()))) * equation);
        }
        Ok((steps, sign))
    }

    /// Takes out the factors that are atoms, divisors or polynomials in variable 0, if they are `wanted`.
    pub fn factor(&mut self, mut wanted: impl FnMut(&Term) -> bool) -> Vec<(Term, u32)> {
        if self.poly.is_zero() {
            return Vec::new();
        }
        let divisors = self
            .reductions
            .iter()
            .filter(|step| step.law == Law::DivCases)
            .map(|step| step.arguments[1].clone());
        let atoms = self.atoms.of(&self.poly).into_iter().map(|(_, atom)| atom);
        let mut found = Vec::new();
        for candidate in atoms.chain(divisors).collect::<Vec<_>>() {
            found.extend(self.divide(candidate, &mut wanted));
        }
        let common = common_factor(&self.poly);
        for (factor, _) in if common.is_constant() { Vec::new() } else { square_free(&common) } {
            found.extend(self.divide(self.atoms.term(&in_first_variable(&factor)), &mut wanted));
        }
        found
    }

    fn divide(&mut self, factor: Term, wanted: &mut impl FnMut(&Term) -> bool) -> Option<(Term, u32)> {
        let divisor = self.atoms.poly(&factor).ok().filter(|poly| poly.as_constant().is_none())?;
        let (rest, exponent) = self.poly.quotients(&divisor).zip(1..).last().filter(|_| wanted(&factor))?;
        self.poly = rest;
        Some((factor, exponent))
    }
}

pub fn last_step(steps: &[Cone]) -> Cone {
    Cone::Linear(steps.len() - 1, vec![1.into()])
}
