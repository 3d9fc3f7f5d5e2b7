//! Removes what neither models nor derivatives take: derived functions, `abs`, `min` and `max`.

use rug::Rational;

use super::line::Line;
use super::numeric::{Probe, read};
use super::{Attempt, Search, Stuck};
use crate::algebra::Sign;
use crate::certificate::Rule;
use crate::goal::{Condition, Function, Nature, Node, Operator, Term};
use crate::reduce::Law;
use crate::search::rules::piecewise_law;

fn unfolding(term: &Term) -> Option<(Law, Vec<Term>)> {
    let Node::Call(function, arguments) = term.node() else { return None };
    let law = match function {
        Function::Tan => Law::TanUnfold,
        Function::Asin => Law::AsinUnfold,
        Function::Acos => Law::AcosUnfold,
        Function::Sinh => Law::SinhUnfold,
        Function::Cosh => Law::CoshUnfold,
        Function::Tanh => Law::TanhUnfold,
        Function::RealPow => Law::RealPowUnfold,
        _ => return None,
    };
    Some((law, arguments.clone()))
}

/// The term as [`Search::unfold`] leaves it.
pub fn unfolded(term: &Term) -> Term {
    term.replace(&|part| match part.node() {
        Node::Call(function, arguments) => match function.row().nature {
            Nature::Derived(define) => Some(unfolded(&define(arguments))),
            _ => None,
        },
        _ => None,
    })
}

/// The term with each `abs`, `min` and `max` replaced by the branch that it takes at x.
pub fn branch_at(term: &Term, x: &Rational) -> Term {
    let is_negative = |term: &Term| Probe::new(term).sign(x) == Some(Sign::Negative);
    term.replace(&|part| {
        let branch = match part.node() {
            Node::Abs(u) if is_negative(u) => -u,
            Node::Abs(u) => u.clone(),
            Node::Apply(operator @ (Operator::Min | Operator::Max), a, b) => {
                if is_negative(&(a - b)) == (*operator == Operator::Min) { a.clone() } else { b.clone() }
            }
            _ => return None,
        };
        Some(branch_at(&branch, x))
    })
}

impl Search<'_> {
    /// Writes out the derived functions in the facts after the bounds. Says whether there were any.
    pub(super) fn unfold(&mut self, line: &mut Line) -> Result<bool, Stuck> {
        let next = |line: &Line| {
            line.context[line.bounds..]
                .iter()
                .flat_map(Condition::terms)
                .flat_map(Term::subterms)
                .find_map(unfolding)
        };
        let has_any = next(line).is_some();
        while let Some((law, arguments)) = next(line) {
            let u = &arguments[0];
            let is_edge = || u.variables() == 0 && read(&(u.abs() - 1), u).sign() == Some(Sign::Zero);
            if law == Law::AsinUnfold && is_edge() {
                let edge = if read(u, u).sign() == Some(Sign::Positive) { 1 } else { -1 };
                self.equate(line, u, &edge.into())?;
                line.law(Law::AsinEnds, &[]);
                line.rewrite();
            } else {
                self.law_inside(line, law, &arguments)?;
            }
            line.rewrite();
        }
        Ok(has_any)
    }

    /// Writes `to` for `from` in all facts. The two must be equal on the range.
    pub(super) fn equate(&mut self, line: &mut Line, from: &Term, to: &Term) -> Result<(), Stuck> {
        if from != to {
            line.have(&Condition::equal(from, to), |mut other| {
                other.focus(&[other.last()]);
                self.by_cancelling(other.clone()).or_else(|_| self.finish(other))
            })?;
            line.rewrite();
        }
        Ok(())
    }

    /// Closes a case by way of the branches of `piecewise`, an `abs`, `min` or `max` in it.
    pub(super) fn by_branches(&mut self, mut line: Line, piecewise: &Term) -> Attempt {
        let is_whole_side = line.last() == line.bounds
            && line.fact().inequality().is_some_and(|(_, right)| right == piecewise);
        let is_abs = matches!(piecewise.node(), Node::Abs(_));
        let mut stuck = None;
        if let Node::Abs(u) = piecewise.node()
            && (!is_whole_side || u.variables() == 0)
            && let Some(sign) = line.range.weak_sign(u)
        {
            let mut signed = line.clone();
            match self.drop_abs(&mut signed, u, sign) {
                Ok(()) => return self.finish(signed),
                Err(reason) => stuck = Some(reason),
            }
        }
        line.step(piecewise_law(piecewise).expect("the term is piecewise"));
        let branch = |search: &mut Self, mut branch: Line| {
            branch.rewrite();
            // l < |e| fails just if l < e and l < −e do, whatever the sign of e.
            if is_whole_side && is_abs {
                branch.focus(&[branch.bounds]);
            }
            search.finish(branch)
        };
        line.fork(Rule::Both(line.last()), |first| branch(self, first))?;
        branch(self, line)
            .map_err(|reason| if reason.near.is_some() { reason } else { stuck.unwrap_or(reason) })
    }

    fn drop_abs(&mut self, line: &mut Line, u: &Term, sign: Sign) -> Result<(), Stuck> {
        let (fact, value) = match sign {
            Sign::Negative => (Condition::le(u, 0), -u),
            _ => (Condition::le(0, u), u.clone()),
        };
        line.have(&Condition::equal(u.abs(), value), |mut other| {
            let unequal = other.last();
            let signed = self.lemma(&mut other, &fact)?;
            other.keep(vec![signed, unequal]);
            self.for_any(other, &[0], u)
        })?;
        line.rewrite();
        Ok(())
    }
}
