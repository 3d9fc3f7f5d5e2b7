//! Goals in several variables.

use super::cost::Prices;
use super::{Answer, Cause, Method, Unsettled};
use crate::goal::Goal;

pub fn settle(_goal: &Goal, _method: Method, _prices: &Prices) -> Result<Answer, Unsettled> {
    Err(Unsettled { cause: Cause::Open, reason: "no search takes such a goal".into() })
}
