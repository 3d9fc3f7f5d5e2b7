//! A proof for the tactic, which `lean/Posicert/Tactic/Decode.lean` reads. It has the shared words, the rules of its
//! [`Plan`], and after a check that is split the list of its batches.

use super::plan::Plan;
use crate::certificate::Script;
use crate::check::Verified;
use crate::provers::data::Data;
use crate::provers::words::spell;

pub fn encode(verified: &Verified, script: &Script) -> String {
    let plan = Plan::new(verified);
    let (head, mut arguments) = plan.data(script);
    if !plan.batches.is_empty() {
        arguments.push(Data::List(plan.batches.into_iter().map(Data::Natural).collect()));
    }
    spell(script, (head, arguments))
}
