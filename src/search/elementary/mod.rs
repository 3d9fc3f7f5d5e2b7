//! Goals with functions, in one variable or none.
//!
//! `cases` takes the facts apart until one fails on a whole range, and `single` refutes it: by models where
//! there is room (`pieces`), and by derivatives, bounds and substitutions at contacts, poles and infinite ends
//! (`ends`). Numerical values choose each move.

mod atoms;
mod cases;
mod charts;
mod eliminate;
mod ends;
mod estimates;
mod fits;
mod line;
mod normal;
pub(crate) mod numeric;
mod pieces;
pub(crate) mod range;
mod roots;
mod single;
mod unfold;
mod values;
pub(crate) mod witness;

use std::collections::HashMap;

use rug::Rational;

use self::witness::Wanted;
use super::cost::Prices;
use super::rules::Closing;
use super::{Answer, Cause, Found, Method, Unsettled};
use crate::algebra::{Interval, about};
use crate::certificate::{Proof, Rule, Script};
use crate::goal::{Function, Goal, Quantifier};
use crate::reduce::{Claim, Context, ReduceError};
use crate::work::{recurse, with_budget};

/// The cases and the pieces that one search may try.
const FUEL: u32 = 6_000;

/// The work that it may spend on them.
const BUDGET: u64 = 1 << 32;

/// How many cases may wait for each other.
const MAX_DEPTH: u32 = 160;

/// Where a search stopped.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Stuck {
    /// A place at which the facts hold, or very nearly do.
    near: Option<Rational>,
    on: Option<Interval>,
}

impl Stuck {
    fn near(place: Rational) -> Stuck {
        Stuck { near: Some(place), on: None }
    }

    fn unsettled(&self, variable: &str) -> Unsettled {
        let place = match (&self.near, &self.on) {
            (Some(near), _) => {
                format!(" near {variable} = {}, where the two sides are very close", about(near))
            }
            (None, Some(on)) if *on != Interval::LINE => format!(" for {variable} in {on}"),
            _ => String::new(),
        };
        Unsettled { cause: Cause::Open, reason: format!("found no counterexample, and no proof{place}") }
    }
}

impl From<ReduceError> for Stuck {
    fn from(_: ReduceError) -> Stuck {
        Stuck::default()
    }
}

/// Rules that close a case.
type Attempt = Result<Vec<Rule>, Stuck>;

struct Search<'a> {
    prices: &'a Prices,
    fuel: u32,
    depth: u32,
    /// A case that is being worked on has failed, so that no proof waits for itself.
    known: HashMap<Context, Attempt>,
}

impl<'a> Search<'a> {
    fn new(prices: &'a Prices) -> Search<'a> {
        Search { prices, fuel: FUEL, depth: 0, known: HashMap::new() }
    }

    fn burn(&mut self, fuel: u32) -> Result<(), Stuck> {
        self.fuel = self.fuel.checked_sub(fuel).ok_or_else(Stuck::default)?;
        Ok(())
    }

    /// Gives one of several ways three quarters of the fuel that is left.
    fn sharing<T>(&mut self, way: impl FnOnce(&mut Self) -> T) -> T {
        let reserve = self.fuel / 4;
        self.fuel -= reserve;
        let result = way(self);
        self.fuel += reserve;
        result
    }

    fn close(&mut self, context: &Context) -> Attempt {
        if let Some(known) = self.known.get(context) {
            return known.clone();
        }
        self.burn(1)?;
        if self.depth == MAX_DEPTH {
            return Err(Stuck::default());
        }
        self.known.insert(context.clone(), Err(Stuck::default()));
        self.depth += 1;
        let attempt = recurse(|| self.take_apart(context));
        self.depth -= 1;
        if attempt.is_err() && self.fuel == 0 {
            self.known.remove(context);
        } else {
            self.known.insert(context.clone(), attempt.clone());
        }
        attempt
    }
}

fn attempt(context: &Context, prices: &Prices) -> Attempt {
    with_budget(BUDGET, || Search::new(prices).close(context)).unwrap_or_else(|| Err(Stuck::default()))
}

/// Closes a case whose facts have no variable but the first.
#[allow(dead_code)]
pub fn close(context: &Context, prices: &Prices) -> Closing {
    attempt(context, prices).map_err(|stuck| stuck.unsettled("x"))
}

pub fn settle(goal: &Goal, method: Method, prices: &Prices) -> Result<Answer, Unsettled> {
    if method != Method::Auto {
        let reason = format!("{} takes polynomials only, but the goal has a function", method.name());
        return Err(Unsettled { cause: Cause::Method, reason });
    }
    // Either some point satisfies this condition, or none does.
    let is_existential = goal.quantifier == Quantifier::Exists;
    let condition = Claim { goal, negated: !is_existential }.condition();
    let wanted = Wanted::new(condition.clone(), goal.variables.len());
    let answer = |script: Script| {
        let has_witness = script.witness.is_some();
        let found =
            Found { method: if has_witness { "witness" } else { "models" }, proof: Proof::Script(script) };
        Ok(Answer { found, is_true: has_witness == is_existential })
    };
    let look = |hint: Option<&Rational>, is_thorough| {
        with_budget(BUDGET / 4, || Search::new(prices).witness(&wanted, hint, is_thorough)).flatten()
    };
    if let Some(script) = look(None, false) {
        return answer(script);
    }
    let stuck = match attempt(&Context::default().assume(&condition), prices) {
        Ok(rules) => return answer(Script { witness: None, rules }),
        Err(stuck) => stuck,
    };
    if let Some(script) = look(stuck.near.as_ref(), true) {
        return answer(script);
    }
    let Some((function, point)) = with_budget(BUDGET / 4, || wanted.missing(stuck.near.as_ref())).flatten()
    else {
        return Err(stuck.unsettled(goal.variable().unwrap_or("x")));
    };
    let place = goal
        .variable()
        .map_or_else(String::new, |x| format!(" at {x} = {}", point.to_expr().display(&goal.variables)));
    Err(match function {
        Some(function) => {
            let name = if function == Function::RealPow { "a real power" } else { function.row().name };
            Unsettled {
                cause: Cause::Undefined,
                reason: format!("it needs {name} outside its domain{place}"),
            }
        }
        None => {
            Unsettled { cause: Cause::Limit, reason: format!("an argument or a value is too large{place}") }
        }
    })
}
