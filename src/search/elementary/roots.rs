//! Removes a square root by squaring: the sign of A + B·√u follows from those of A, B and A² − B²·u.

use super::atoms::{Atoms, as_call, coefficient};
use super::line::Line;
use super::{Attempt, Search};
use crate::certificate::{Cone, Rule};
use crate::goal::{Condition, Function, Node, Term};
use crate::reduce::{Law, sparse};
use crate::search::cones::{scaled, times};

/// Each root that goes doubles the degree and multiplies the cases.
const MAX_ROOTS: usize = 4;

/// Whether variable 0 is in no function but `sqrt`.
pub fn is_algebraic(term: &Term) -> bool {
    let calls = term.subterms().into_iter().filter(|part| part.variables() > 0).filter_map(as_call);
    calls.into_iter().all(|(function, _)| function == Function::Sqrt)
}

impl Search<'_> {
    /// For a normal fact. `None` unless it has a root that varies, or has no function but roots, or `insists`.
    pub(super) fn by_squaring(&mut self, line: &Line, insists: bool) -> Option<Attempt> {
        let gap = line.gap().1;
        let calls: Vec<&Term> =
            gap.subterms().into_iter().filter(|part| matches!(part.node(), Node::Call(..))).collect();
        let is_root = |call: &Term| matches!(as_call(call), Some((Function::Sqrt, _)));
        let roots = calls.iter().filter(|call| is_root(call)).count();
        let mut atoms = Atoms::new();
        let poly = atoms.poly(&gap).ok().filter(|_| roots <= MAX_ROOTS)?;
        let helps = |atom: &Term| {
            is_root(atom) && (atom.variables() > 0 || roots == calls.len() || insists && gap.variables() == 0)
        };
        let (index, root) = atoms.of(&poly).into_iter().find(|(_, atom)| helps(atom))?;
        let u = as_call(&root)?.1.clone();
        let (a, b) = (coefficient(&poly, index, 0), coefficient(&poly, index, 1));
        let b_squared = sparse::pow(&b, 2).ok()?;
        let norm = &sparse::pow(&a, 2).ok()? - &sparse::mul(&b_squared, &atoms.poly(&u).ok()?).ok()?;

        let (mut line, order) = (line.clone(), line.gap().0);
        let square = match self.law_inside(&mut line, Law::SqrtSquare, &[u]) {
            Ok(index) => index,
            Err(stuck) => return Some(Err(stuck)),
        };
        // The fact, 0 ≤ √u, its square, the sign of A, the sign of B, and the denial of what follows.
        let facts = [line.bounds, square - 1, square, square + 1, square + 2, square + 3];
        let [fact, root, square, of_a, of_b, denial] = [0, 1, 2, 3, 4, 5].map(Cone::Use);
        let with_signs = |search: &mut Self, mut case: Line, has_a: bool, has_b: bool| {
            let (sign, excess) = match (has_a, has_b) {
                (true, true) => {
                    case.focus(&facts[3..5]);
                    return search.finish(case);
                }
                (false, false) => {
                    let sum = Cone::Sum(vec![fact.clone(), of_a.clone(), times(of_b.clone(), root.clone())]);
                    return case.by_identity(&facts[..5], atoms.clone(), vec![sum]);
                }
                (true, false) => (1, times(of_b.clone(), root.clone())),
                (false, true) => (-1, of_a.clone()),
            };
            case.have(
                &Condition::Compare(order, 0.into(), atoms.term(&norm.scaled(&sign.into()))),
                |other| {
                    let conjugate = Cone::Sum(vec![fact.clone(), scaled(2, excess)]);
                    let zero = times(scaled(-sign, Cone::Raise(of_b.clone().into(), 2)), square.clone());
                    let sum = Cone::Sum(vec![times(fact.clone(), conjugate), zero, denial.clone()]);
                    other.by_identity(&facts, atoms.clone(), vec![sum])
                },
            )?;
            case.focus(&facts[3..]);
            search.finish(case)
        };
        let with_a = |search: &mut Self, mut case: Line, has_a: bool| {
            case.fork(Rule::Cases(Condition::le(0, atoms.term(&b))), |first| {
                with_signs(search, first, has_a, true)
            })?;
            with_signs(search, case, has_a, false)
        };
        let rule = Rule::Cases(Condition::Compare(order, 0.into(), atoms.term(&a)));
        let first = line.fork(rule, |first| with_a(self, first, true));
        Some(first.and_then(|()| with_a(self, line, false)))
    }
}
