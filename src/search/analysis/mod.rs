//! Moves for facts with functions of one variable. `docs/functions.md` describes them.
//!
//! In one variable, `facts` takes a case apart until one fact fails on a whole range, and `single` cuts that
//! range until any hard place is an end. Models refute the fact where there is room (`models`), derivatives do at
//! contacts (`contacts`), and derivatives, bounds and substitutions do towards poles and infinite ends (`tails`).
//! Numerical values choose each step.

pub mod algebra;
pub mod charts;
pub mod contacts;
mod eliminate;
pub mod estimates;
pub mod facts;
mod fits;
pub mod growth;
mod lemmas;
pub mod line;
pub mod models;
pub mod normal;
pub mod periods;
pub mod pieces;
pub mod powers;
pub mod radicals;
pub mod single;
pub mod tails;
#[cfg(test)]
mod tests;
pub mod unfold;
mod values;
