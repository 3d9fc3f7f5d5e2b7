//! The leaf of enclosures. It knows no function: the facts of the case say all that it uses of one.

use std::collections::{HashMap, HashSet};

use super::Fault;
use super::rejection::lookup;
use crate::algebra::{Basis, Enclosing, Enclosure};
use crate::certificate::{Enclosures, Entry, Estimate, Part};
use crate::goal::limits::{
    MAX_BOX_DEPTH, MAX_ENCLOSURE_MONOMIALS, MAX_ENCLOSURE_ORDER, MAX_MODEL_EXPONENT, MAX_OPEN_SYMBOLS,
    MAX_PRECISION,
};
use crate::goal::{Condition, Node, Operator, Order, Term};
use crate::reduce::{Context, ReduceError};
use crate::work::{recurse, spend};

/// Evaluates the terms of a program.
#[derive(Clone, Copy)]
pub struct Values<'a> {
    pub arithmetic: Enclosing<'a>,
    /// The same of order 0.
    pub intervals: Enclosing<'a>,
    pub constants: &'a [Enclosure],
    pub others: &'a [Enclosure],
}

impl Values<'_> {
    /// Before any value is known.
    pub fn of_intervals(intervals: Enclosing) -> Values {
        Values { arithmetic: intervals, intervals, constants: &[], others: &[] }
    }

    pub fn gap(self, a: &Term, b: &Term) -> Result<Enclosure, Fault> {
        Ok(self.arithmetic.difference(self.of(a)?, self.of(b)?))
    }

    pub fn of(self, term: &Term) -> Result<Enclosure, Fault> {
        let (with, of) = (self.arithmetic, |term: &Term| recurse(|| self.of(term)));
        let value = match term.node() {
            Node::Var(index) => {
                let known = self
                    .constants
                    .get(*index)
                    .map_or_else(|| lookup(self.others, "value", index - self.constants.len()), Ok)?;
                spend(64 + 32 * known.coeffs.len() as u64);
                if with.basis.order() == 0 { known.flat() } else { known.clone() }
            }
            Node::Int(value) => with.integer(value),
            Node::Neg(a) => of(a)?.negated(),
            Node::Abs(a) => with.absolute(of(a)?),
            Node::Pow(a, exponent) => with.power(&of(a)?, *exponent),
            Node::Apply(operator, a, b) => {
                let (a, b) = (of(a)?, of(b)?);
                match operator {
                    Operator::Add => with.sum(a, b),
                    Operator::Sub => with.difference(a, b),
                    Operator::Mul => with.product(&a, &b),
                    Operator::Div => with
                        .product(&a, &with.inverse(&b).ok_or(Fault::NoEnclosure("a divisor may be zero"))?),
                    Operator::Min => with.minimum(a, b),
                    Operator::Max => with.maximum(a, b),
                }
            }
            Node::Call(..) => return Err(Fault::NoEnclosure("a function has no entry")),
        };
        within_limits(value)
    }

    /// Whether the condition fails on the whole part.
    pub fn refute(self, condition: &Condition) -> bool {
        let is_above = |a: &Term, b: &Term, is_strict| {
            self.gap(a, b).is_ok_and(|gap| self.arithmetic.is_positive(&gap, is_strict))
        };
        recurse(|| match condition {
            Condition::Compare(Order::Lt, a, b) => is_above(a, b, false),
            Condition::Compare(Order::Le, a, b) => is_above(a, b, true),
            Condition::Compare(Order::Eq, a, b) => is_above(a, b, true) || is_above(b, a, true),
            Condition::Compare(Order::Ne, ..) => false,
            Condition::And(pair) => pair.parts().iter().any(|part| self.refute(part)),
            Condition::Or(pair) => pair.parts().iter().all(|part| self.refute(part)),
        })
    }

    pub fn root(self, radicand: &Term) -> Result<Enclosure, Fault> {
        self.arithmetic.root(&self.of(radicand)?).ok_or(Fault::NoEnclosure("a radicand may be negative"))
    }

    pub fn estimated(self, Estimate { unless, value, error }: &Estimate) -> Result<Enclosure, Fault> {
        let intervals = Values { arithmetic: self.intervals, ..self };
        if !intervals.refute(unless) {
            return Err(Fault::NoEnclosure("an estimate may not apply"));
        }
        Ok(self.arithmetic.widened(self.of(value)?, &intervals.of(error)?))
    }

    /// These other values, and then those of the entries.
    pub fn run(self, entries: &[Entry], choices: &[usize]) -> Result<Vec<Enclosure>, Fault> {
        let (mut others, mut choices) = (self.others.to_vec(), choices.iter().copied());
        for entry in entries {
            let values = Values { others: &others, ..self };
            others.push(match entry {
                Entry::Computed(term) => values.of(term)?,
                Entry::Radical(_, radicand) => values.root(radicand)?,
                Entry::Estimated(_, estimates) => {
                    values.estimated(lookup(estimates, "estimate", choices.next().unwrap_or(0))?)?
                }
            });
        }
        Ok(others)
    }
}

fn within_limits(value: Enclosure) -> Result<Enclosure, Fault> {
    let limit = || {
        ReduceError::TooLarge(format!("{MAX_MODEL_EXPONENT} for the binary exponent of an enclosure")).into()
    };
    if value.exponent.abs() <= MAX_MODEL_EXPONENT { Ok(value) } else { Err(limit()) }
}

/// The interval of each variable, by the first facts.
pub fn ranges(context: &Context, variables: usize, intervals: Enclosing) -> Result<Vec<Enclosure>, Fault> {
    let values = Values::of_intervals(intervals);
    let end = |index: usize, is_upper: bool| {
        let (position, shape) = (2 * index + usize::from(is_upper), "a bound of its variable");
        let (left, right) =
            lookup(context, "fact", position)?.inequality().ok_or(Fault::Shape(position, shape))?;
        let (variable, end) = if is_upper { (left, right) } else { (right, left) };
        if variable.is_variable(index) { values.of(end) } else { Err(Fault::Shape(position, shape)) }
    };
    (0..variables)
        .map(|index| {
            Enclosure::spanning(end(index, false)?, end(index, true)?)
                .ok_or(Fault::NoEnclosure("the box is empty"))
        })
        .collect()
}

/// The terms that the values stand for, once the case has each fact that these entries need.
fn meanings(
    mut terms: Vec<Term>,
    entries: &[Entry],
    facts: &HashSet<&Condition>,
) -> Result<Vec<Term>, Fault> {
    for entry in entries {
        entry.needs(&terms).iter().try_for_each(|need| known(need, facts))?;
        terms.push(entry.meaning(&terms));
    }
    Ok(terms)
}

fn known(fact: &Condition, facts: &HashSet<&Condition>) -> Result<(), Fault> {
    let is_known = fact.size() < MAX_OPEN_SYMBOLS && facts.contains(fact);
    is_known.then_some(()).ok_or(Fault::NoEnclosure("its program needs a fact that the case lacks"))
}

pub fn check(context: &Context, leaf: &Enclosures) -> Result<(), Fault> {
    let past = |limit: String| Err(ReduceError::TooLarge(limit).into());
    let Enclosures { precision, variables, .. } = *leaf;
    if precision > MAX_PRECISION {
        return past(format!("{MAX_PRECISION} bits of precision"));
    }
    let no_monomials = Basis::new(0, 0);
    let intervals = Enclosing { basis: &no_monomials, precision };
    let (whole, facts) = (ranges(context, variables, intervals)?, context.iter().collect());
    let terms =
        [meanings(Vec::new(), &leaf.constants, &facts)?, (0..variables).map(Term::var).collect()].concat();
    for test in &leaf.tests {
        known(&test.fact.substitute(&meanings(terms.clone(), &test.entries, &facts)?), &facts)?;
    }
    let start = Values::of_intervals(intervals);
    let constants = start.run(&leaf.constants, &[])?;
    let (mut open, mut bases) = (vec![whole], HashMap::new());
    for part in &leaf.parts {
        let ranges = open.pop().ok_or(Fault::NoOpenCase)?;
        match *part {
            Part::Halves(index) => {
                if lookup(&ranges, "variable", index)?.hi.significant_bits() as usize
                    > precision as usize + MAX_BOX_DEPTH
                    || open.len() > MAX_BOX_DEPTH
                {
                    return past(format!("{MAX_BOX_DEPTH} bisections"));
                }
                spend(256 * variables as u64);
                open.extend([true, false].map(|is_upper| halved(&ranges, index, is_upper)));
            }
            Part::Fails(test, order, ref choices) => {
                if order > MAX_ENCLOSURE_ORDER
                    || Basis::size(variables, order).is_none_or(|size| size > MAX_ENCLOSURE_MONOMIALS)
                {
                    return past(format!(
                        "order {MAX_ENCLOSURE_ORDER} and {MAX_ENCLOSURE_MONOMIALS} monomials in an enclosure"
                    ));
                }
                let arithmetic = Enclosing {
                    basis: bases.entry(order).or_insert_with(|| Basis::new(variables, order)),
                    precision,
                };
                let values = Values {
                    arithmetic,
                    constants: &constants,
                    others: &arithmetic.variables(&ranges),
                    ..start
                };
                let test = lookup(&leaf.tests, "test", test)?;
                if !(Values { others: &values.run(&test.entries, choices)?, ..values }).refute(&test.fact) {
                    return Err(Fault::NoEnclosure("the fact may hold"));
                }
            }
        }
    }
    if open.is_empty() { Ok(()) } else { Err(Fault::OpenCases(open.len())) }
}

pub fn halved(ranges: &[Enclosure], index: usize, is_upper: bool) -> Vec<Enclosure> {
    ranges
        .iter()
        .zip(0..)
        .map(|(range, k)| if k == index { range.half(is_upper) } else { range.clone() })
        .collect()
}
