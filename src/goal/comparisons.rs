//! The comparisons of a formula, in the order in which certificates number them.

use super::{Expr, Formula, Relation};

impl Formula {
    /// How many there are once each `<->` is written as two implications.
    pub fn written_out(&self) -> u64 {
        let (mut count, mut pending) = (0u64, vec![(self, 1u64)]);
        while let Some((formula, copies)) = pending.pop() {
            match formula {
                Formula::Compare(..) => count = count.saturating_add(copies),
                Formula::Not(inner) => pending.push((inner, copies)),
                Formula::And(parts) | Formula::Or(parts) => {
                    pending.extend(parts.iter().map(|part| (part, copies)))
                }
                Formula::Implies(a, b) => pending.extend([(&**a, copies), (&**b, copies)]),
                Formula::Iff(a, b) => pending.extend([a, b].map(|side| (&**side, copies.saturating_mul(2)))),
            }
        }
        count
    }

    /// From left to right.
    pub fn comparisons(&self) -> Vec<(&Expr, Relation, &Expr)> {
        let (mut found, mut pending) = (Vec::new(), vec![self]);
        while let Some(formula) = pending.pop() {
            match formula {
                Formula::Compare(left, relation, right) => found.push((left, *relation, right)),
                Formula::Not(inner) => pending.push(inner),
                Formula::And(parts) | Formula::Or(parts) => pending.extend(parts.iter().rev()),
                Formula::Implies(a, b) | Formula::Iff(a, b) => pending.extend([&**b, &**a]),
            }
        }
        found
    }
}
