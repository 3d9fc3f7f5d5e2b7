//! Reduces a polynomial in atoms by the equations between them, and writes the identity that says so.

use super::atoms::{Atoms, as_call, coefficient, common_factor, in_first_variable, power, single};
use super::line::Line;
use super::{Search, Stuck};
use crate::algebra::{Monomial, SparsePoly, square_free};
use crate::certificate::{Cone, Rule};
use crate::goal::{Function, Node, Operator, Term};
use crate::reduce::{Law, ReduceError, sparse};
use crate::search::cones::{raised, times};
use crate::search::multivariate::poly::{exact_quotient, monomial_quotient};

/// One step from P to divisorᵖᵒʷᵉʳ·P + cofactor·(the gap of the law's equation).
struct Move {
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
    moves: Vec<Move>,
}

/// A polynomial that has the sign of a fact's gap: the last of `steps`, which is `sign` times the reduced one.
pub struct Derived {
    /// The line's facts that the steps use, by their numbers there.
    pub facts: Vec<usize>,
    pub steps: Vec<Cone>,
    pub sign: i32,
}

impl Derived {
    pub fn using(&mut self, fact: usize) -> Cone {
        Cone::Use(self.facts.iter().position(|&known| known == fact).unwrap_or_else(|| {
            self.facts.push(fact);
            self.facts.len() - 1
        }))
    }

    pub fn last(&self) -> Cone {
        Cone::Linear(self.steps.len() - 1, vec![1.into()])
    }
}

impl Reduced {
    /// If it `merges`, no product of exponentials is left either.
    pub fn new(term: &Term, merges: bool) -> Result<Reduced, ReduceError> {
        let mut atoms = Atoms::new();
        let mut reduced = Reduced { poly: atoms.poly(term)?, atoms, moves: Vec::new() };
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
                Some((Law::DivCases, vec![a.clone(), b.clone()], power(*index, 1)))
            }
            _ => None,
        });
        let by_square = || {
            present.iter().filter(|(index, _)| self.poly.degree_in(*index) > 1).find_map(|(index, atom)| {
                let law = match as_call(atom)? {
                    (Function::Sqrt, _) => Law::SqrtSquare,
                    (Function::Cos, u) if present.iter().any(|(_, other)| *other == Function::Sin.of(u)) => {
                        Law::Pythagoras
                    }
                    _ => return None,
                };
                Some((law, vec![as_call(atom)?.1.clone()], power(*index, 2)))
            })
        };
        let by_product = || {
            let exps = present.iter().filter_map(|(index, atom)| match as_call(atom)? {
                (Function::Exp, u) if merges => Some((*index, u)),
                _ => None,
            });
            let exps: Vec<_> = exps.collect();
            exps.iter().flat_map(|a| exps.iter().map(move |b| (a, b))).find_map(|((i, u), (j, v))| {
                let lead = &power(*i, 1) * &power(*j, 1);
                let occurs =
                    self.poly.terms().any(|(monomial, _)| monomial_quotient(monomial, &lead).is_some());
                occurs.then(|| (Law::ExpAdd, vec![(*u).clone(), (*v).clone()], lead))
            })
        };
        by_quotient.or_else(by_square).or_else(by_product)
    }

    fn reduce(&mut self, law: Law, arguments: Vec<Term>, lead: &Monomial) -> Result<(), ReduceError> {
        let statement = law.statement().substitute(&arguments);
        let (_, left, right) = statement.comparisons().last().expect("the law ends with its equation");
        let relation = self.atoms.poly(&(right - left))?;
        let over_lead = |poly: &SparsePoly| -> SparsePoly {
            poly.terms().filter_map(|(m, c)| Some((monomial_quotient(m, lead)?, c.clone()))).collect()
        };
        // It is ±1, or minus the divisor.
        let leading = over_lead(&relation);
        if leading.is_zero() {
            return Err(ReduceError::NotPolynomial);
        }
        let (index, mut step) =
            (lead.exponents().len() - 1, Move { law, arguments, power: 0, cofactor: SparsePoly::default() });
        loop {
            let rest = over_lead(&self.poly);
            if rest.is_zero() {
                self.moves.push(step);
                return Ok(());
            }
            let degree = rest.degree_in(index);
            let top = &coefficient(&rest, index, degree) * &single(power(index, degree));
            match exact_quotient(&top, &-&leading) {
                Some(factor) => {
                    self.poly += &sparse::mul(&factor, &relation)?;
                    step.cofactor += &factor;
                }
                None => {
                    self.poly = sparse::mul(&self.poly, &-&leading)?;
                    (step.cofactor, step.power) = (sparse::mul(&step.cofactor, &-&leading)?, step.power + 1);
                }
            }
        }
    }

    /// Takes out the factors that are atoms, divisors or polynomials in variable 0, if they are `wanted`.
    pub fn factor(&mut self, mut wanted: impl FnMut(&Term) -> bool) -> Vec<(Term, u32)> {
        if self.poly.is_zero() {
            return Vec::new();
        }
        let divisors =
            self.moves.iter().filter(|step| step.law == Law::DivCases).map(|step| step.arguments[1].clone());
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
        let quotients = std::iter::successors(exact_quotient(&self.poly, &divisor), |poly| {
            exact_quotient(poly, &divisor)
        });
        let (rest, exponent) = quotients.zip(1..).last().filter(|_| wanted(&factor))?;
        self.poly = rest;
        Some((factor, exponent))
    }
}

impl Search<'_> {
    /// Assumes the laws and the signs that reduce the line's fact.
    pub(super) fn derive(&mut self, line: &mut Line, reduced: &Reduced) -> Result<Derived, Stuck> {
        let mut derived = Derived { facts: vec![line.bounds], steps: vec![Cone::Use(0)], sign: 1 };
        for Move { law, arguments, power, cofactor } in &reduced.moves {
            let mut so_far = derived.last();
            let equation = if *law == Law::DivCases {
                let (signed, sign) = self.signed(line, &arguments[1])?;
                if *power > 0 {
                    so_far = times(raised(derived.using(signed), *power), so_far);
                    derived.sign *= sign.pow(*power);
                }
                line.quotient(&arguments[0], &arguments[1], signed)?
            } else {
                self.law_inside(line, *law, arguments)?
            };
            let cofactor = Cone::Expand(reduced.atoms.generalized(&cofactor.scaled(&derived.sign.into())));
            let step = Cone::Sum(vec![so_far, times(cofactor, derived.using(equation))]);
            derived.steps.push(step);
        }
        Ok(derived)
    }
}

impl Line {
    /// Adds `a/b*b = a`, given the fact that is the sign of b, and gives its index.
    pub fn quotient(&mut self, a: &Term, b: &Term, signed: usize) -> Result<usize, Stuck> {
        let law = self.law(Law::DivCases, &[a.clone(), b.clone()]);
        self.fork(Rule::Both(law), |mut zero| {
            zero.keep(vec![signed, law]);
            zero.rewrite();
            Ok(zero.then(vec![Rule::SparseIdentity(vec![Cone::Use(0)])]))
        })?;
        Ok(self.last())
    }
}
