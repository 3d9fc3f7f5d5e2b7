//! Shows that a term is positive: from the signs of its parts, or else by a short search.

use super::Solve;
use super::builder::{Case, FactId};
use super::course::Effort;
use super::failure::Failure;
use super::terms::written_variables;
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::reduce::{Law, sparse};
use crate::search::tuning::{GLANCE_WORK, SIGN_WORK};
use crate::work::recurse;

impl Case {
    /// Adds the fact `0 < term`, or `0 <= term` unless it must be strict. Facts that it adds on the way stay in any case.
    pub fn positive(
        &mut self,
        term: &Term,
        is_strict: bool,
        solver: &mut dyn Solve,
    ) -> Result<FactId, Failure> {
        let lemma = Condition::Compare(if is_strict { Order::Lt } else { Order::Le }, 0.into(), term.clone());
        if let Some(known) = self.find(&Condition::lt(0, term)).or_else(|| self.find(&lemma)) {
            return Ok(known);
        }
        let is_plain =
            term.variables() == 0 && sparse::constant(term).is_ok() || matches!(term.node(), Node::Var(_));
        if !is_plain
            && let Ok((premises, parts)) = recurse(|| self.signs_of_parts(term, is_strict, solver))
            && let Ok(fact) = self.derive(&lemma, &premises, &parts, solver)
        {
            return Ok(fact);
        }
        let own = written_variables([term]);
        let about = |fact: &Condition| written_variables(fact.terms());
        let is_simple =
            |fact: &Condition| fact.comparison().is_some() && fact.terms().all(|side| !side.has_function());
        let others = Vec::from_iter(
            self.facts()
                .filter(|(id, fact)| Some(*id) != self.denial() && is_simple(fact) && !own.is_empty()),
        );
        let near =
            others.iter().filter(|(_, fact)| about(fact).iter().all(|variable| own.contains(variable)));
        let mut choices =
            vec![Vec::from_iter(near.map(|(id, _)| *id)), others.iter().map(|(id, _)| *id).collect()];
        // The last fact may be a hypothesis after all.
        choices[0].extend(self.denial().filter(|&id| is_simple(&self[id]) && about(&self[id]) == own));
        choices.dedup();
        let (effort, work) =
            if term.has_function() { (Effort::MODERATE, SIGN_WORK) } else { (Effort::QUICK, GLANCE_WORK) };
        let mut attempt = |premises: Vec<FactId>| {
            self.have_from(&lemma, &premises, |other, _| {
                solver.step("sign", work, &mut |solver| match solver.is_satisfiable(&other, 2) {
                    true => Err(Failure::stuck()),
                    false => solver.close_aside(other.clone(), effort),
                })
            })
        };
        choices.into_iter().find_map(|premises| attempt(premises).ok()).ok_or_else(Failure::stuck)
    }

    /// Facts that give the sign of the term, whatever the values of some parts.
    fn signs_of_parts(
        &mut self,
        term: &Term,
        is_strict: bool,
        solver: &mut dyn Solve,
    ) -> Result<(Vec<FactId>, Vec<Term>), Failure> {
        let operands = Vec::from_iter(term.node().operands().cloned());
        let mut all = |strict: &[bool]| {
            operands
                .iter()
                .zip(strict)
                .map(|(part, is_strict)| self.positive(part, *is_strict, solver))
                .collect::<Result<Vec<_>, _>>()
        };
        let premises = match term.node() {
            Node::Abs(_) if !is_strict => Vec::new(),
            Node::Pow(_, exponent) if exponent % 2 == 0 && !is_strict => Vec::new(),
            Node::Pow(..) | Node::Apply(Operator::Mul | Operator::Div | Operator::Min, ..) => {
                all(&[is_strict; 2])?
            }
            Node::Apply(Operator::Add, ..) => {
                all(&[is_strict, false]).or_else(|_| all(&[false, is_strict]))?
            }
            Node::Call(Function::Exp, _) => {
                return Ok((vec![self.law(Law::ExpPositive, &operands)], vec![term.clone()]));
            }
            Node::Call(Function::Sqrt, _) => {
                let mut facts = all(&[is_strict])?;
                facts.extend(self.law_given(Law::SqrtSquare, &operands, &facts, solver)?);
                return Ok((facts, vec![term.clone(), operands[0].clone()]));
            }
            Node::Call(Function::RealPow, _) => {
                let (base, exponent) = (all(&[true])?, &operands[1] * Function::Log.of(&operands[0]));
                let mut facts = self.law_given(Law::Unfold(Function::RealPow), &operands, &base, solver)?;
                facts.push(self.law(Law::ExpPositive, std::slice::from_ref(&exponent)));
                return Ok((facts, vec![term.clone(), Function::Exp.of(exponent)]));
            }
            _ => return Err(Failure::NotApplicable),
        };
        Ok((premises, operands))
    }
}
