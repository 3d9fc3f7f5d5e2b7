//! Goals with functions, in one variable or none.
//!
//! `cases` takes the facts apart until one fails on a whole range, and `single` refutes it: by models where
//! there is room (`pieces`), by derivatives at contacts (`ends`), and by derivatives, bounds and substitutions
//! towards poles and infinite ends (`tails`). Numerical values choose each move.

mod atoms;
mod cases;
mod charts;
mod cost;
mod eliminate;
mod ends;
mod estimates;
mod fits;
mod growth;
mod line;
mod normal;
pub(crate) mod numeric;
pub(crate) mod peaks;
mod periods;
mod pieces;
pub(crate) mod powers;
pub(crate) mod range;
mod roots;
mod single;
pub(crate) mod stuck;
mod tails;
#[cfg(test)]
mod tests;
mod unfold;
mod values;
mod witness;

use std::collections::HashMap;

use rug::Rational;

use self::range::Range;
use self::stuck::Stuck;
use self::witness::Wanted;
use super::{Answer, Cause, Found, Method, Unsettled};
use crate::algebra::Interval;
use crate::certificate::{Proof, Rule, Script};
use crate::goal::{Goal, Quantifier};
use crate::price::Prices;
use crate::reduce::{Claim, Context};
use crate::work::{note_progress, recurse, with_budget};

/// The cases and the pieces that one round of the search may try.
const FUEL: u32 = 6_000;

/// The patience of each round, and the work that it may spend.
const ROUNDS: [(u32, u64); 3] = [(0, 1 << 31), (2, 1 << 29), (5, 1 << 29)];

/// The work of a look for a witness, and of one for the reason of a failure.
const LOOK_BUDGET: u64 = 1 << 29;

/// The cases that one round may hand to the search for several variables.
const HANDOVERS: u32 = 2;

/// How many cases may wait for each other.
const MAX_DEPTH: u32 = 160;

/// Rules that close a case.
type Attempt = Result<Vec<Rule>, Stuck>;

/// What led to the case in hand.
#[derive(Clone, Copy, Default)]
struct Trail {
    depth: u32,
    /// How many more moves towards an end may fail to make the gap simpler.
    patience: u32,
    /// That of the gap before the last such move.
    intricacy: Option<usize>,
    /// Variable 0 is no longer the goal's.
    is_substituted: bool,
}

struct Search<'a> {
    prices: &'a Prices,
    fuel: u32,
    trail: Trail,
    /// Whether more patience would have led to other moves.
    was_impatient: bool,
    /// How many more cases may go to the search for several variables.
    handovers: u32,
    /// With the patience that each had. A case that is being worked on has failed, so that no proof waits for
    /// itself.
    known: HashMap<Context, (Attempt, u32)>,
}

impl<'a> Search<'a> {
    fn new(prices: &'a Prices, patience: u32) -> Search<'a> {
        let trail = Trail { patience, ..Trail::default() };
        Search {
            prices,
            fuel: FUEL,
            trail,
            was_impatient: false,
            handovers: HANDOVERS,
            known: HashMap::new(),
        }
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

    fn on_trail<T>(&mut self, trail: Trail, way: impl FnOnce(&mut Self) -> T) -> T {
        let earlier = std::mem::replace(&mut self.trail, trail);
        let result = way(self);
        self.trail = earlier;
        result
    }

    fn close(&mut self, context: &Context) -> Attempt {
        let Trail { depth, patience, is_substituted, .. } = self.trail;
        if let Some((known, _)) =
            self.known.get(context).filter(|(known, had)| known.is_ok() || *had >= patience)
        {
            return known.clone();
        }
        self.burn(1)?;
        if depth == MAX_DEPTH {
            return Err(Stuck::default());
        }
        let range = Range::of(context);
        let place = Some(range.interval()).filter(|on| *on != Interval::LINE);
        if let Some(on) = place.as_ref().filter(|_| !is_substituted) {
            note_progress(format!("the search was {}", stuck::stretch(on)));
        }
        self.known.insert(context.clone(), (Err(Stuck::default()), u32::MAX));
        let deeper = Trail { depth: depth + 1, ..self.trail };
        let attempt = self.on_trail(deeper, |search| recurse(|| search.take_apart(context, &range)));
        let attempt = attempt.map_err(|stuck| Stuck { on: stuck.on.or(place), ..stuck });
        if attempt.is_err() && self.fuel == 0 {
            self.known.remove(context);
        } else {
            self.known.insert(context.clone(), (attempt.clone(), patience));
        }
        attempt
    }
}

/// Searches in rounds, so that a short proof is found before a wrong way is followed far.
fn attempt(context: &Context, prices: &Prices) -> Attempt {
    let (mut proved, mut reason) = (HashMap::new(), Stuck::default());
    for (patience, budget) in ROUNDS {
        let mut search = Search { known: proved, ..Search::new(prices, patience) };
        match with_budget(budget, || search.close(context)) {
            Some(Ok(rules)) => return Ok(rules),
            Some(Err(stuck)) => reason = stuck,
            None if reason == Stuck::default() => return Err(Stuck::limit("the work of one search")),
            None => break,
        }
        if !search.was_impatient {
            break;
        }
        proved = search.known;
        proved.retain(|_, (known, _)| known.is_ok());
    }
    Err(reason)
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
        with_budget(LOOK_BUDGET, || Search::new(prices, 0).witness(&wanted, hint, is_thorough)).flatten()
    };
    if let Some(script) = look(None, false) {
        return answer(script);
    }
    let stuck = match attempt(&Context::default().assume(&condition), prices) {
        Ok(rules) => return answer(Script { witness: None, rules }),
        Err(stuck) => stuck,
    };
    look(stuck.near.as_ref(), true).map_or_else(|| Err(stuck.unsettled(goal, &wanted)), answer)
}
