//! Looks for a point where a condition holds: a counterexample, or the witness of an `exists`.
//!
//! Floating point only suggests points. The solver then proves that the condition holds at one.

pub mod choices;
pub mod climbs;
mod relations;
pub mod samples;
mod solved;
mod tower;

use std::cell::RefCell;
use std::ops;

use rug::Rational;

use crate::certificate::{Rule, Script, Witness};
use crate::goal::{Condition, Powers, Term};
use crate::numeric::{holds_at, truth, value_at};
use crate::price::Prices;
use crate::reduce::Context;
use crate::search::case::{Attempt, Case, Effort, Failure, Range, Solve, share};

/// A condition for which a point is wanted.
pub struct Query {
    condition: Condition,
    /// Its conjuncts.
    case: Case,
    /// What they say of variable 0.
    range: Range,
    variables: usize,
    /// Without it, a point counts if the condition seems to hold there, and its script has no rules.
    needs_proof: bool,
    /// A value of variable 0 at which the search for a proof came to a halt.
    pub near: Option<Rational>,
    /// The values of `near` with which the peaks were climbed.
    climbed: RefCell<Vec<Option<Rational>>>,
}

impl Query {
    pub fn new(condition: Condition, variables: usize, prices: &Prices) -> Query {
        let case = Case::new(Context::default().assume(&condition), prices);
        Query {
            condition,
            range: Range::of(case.facts()),
            case,
            variables,
            needs_proof: true,
            near: None,
            climbed: RefCell::default(),
        }
    }

    pub fn with_powers(mut self, powers: Powers) -> Query {
        self.case.course.has_zero_powers = matches!(powers, Powers::OfZeroToo);
        self
    }

    pub fn case(&self) -> &Case {
        &self.case
    }

    pub fn range(&self) -> &Range {
        &self.range
    }

    /// Looks briefly for a point where all facts of a case seem to hold.
    pub fn glimpse(
        case: &Case,
        numbers: ops::Range<usize>,
        solver: &mut dyn Solve,
    ) -> Result<Script, Failure> {
        let all = Condition::join(case.context().iter().cloned(), Condition::and)
            .unwrap_or_else(|| Condition::le(0, 0));
        let query =
            Query { needs_proof: false, ..Query::new(all, case.context().variables(), case.prices()) };
        if query.variables <= 1 {
            samples::among_samples(&query, solver)
        } else {
            climbs::climb(&query, numbers, solver)
        }
    }

    /// Proves that the condition holds at these values, in the case that the `setup` leaves, whose facts are `given`.
    fn confirm(
        &self,
        (setup, given): (Vec<Rule>, Context),
        mut values: Vec<Term>,
        solver: &mut dyn Solve,
    ) -> Option<Script> {
        // A theorem takes an integer's value in its own type, so that must be a numeral.
        for variable in self.case.context().iter().filter_map(Condition::whole_variable) {
            values[variable] = Term::from(&value_at(&values[variable], &[]).filter(Rational::is_integer)?);
        }
        let there = self.condition.substitute(&values);
        let rules = if self.needs_proof {
            self.refute(given.assume(&there.negate()), solver).ok()?
        } else if setup.is_empty() {
            holds_at(&there, &[]).or_else(|| truth(&there, &0.into()).ok())?.then(Vec::new)?
        } else {
            (!there.terms().any(Term::has_function)).then(Vec::new)?
        };
        Some(Script { witness: Some(Witness { setup, values }), rules })
    }

    fn refute(&self, facts: Context, solver: &mut dyn Solve) -> Attempt {
        let case = self.case.with_facts(facts);
        solver.step("at the point", share(), &mut |solver| solver.close_aside(case.clone(), Effort::MODERATE))
    }
}
