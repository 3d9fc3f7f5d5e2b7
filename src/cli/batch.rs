//! Decides many goals side by side. The verdicts come in input order, whatever the threads did.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use super::input::{Place, PlacedGoal};
use super::options::Jobs;
use super::{Error, Status, console};
use crate::api::{Account, Options, Outcome, prove_with_account};
use crate::check::Verified;
use crate::goal::Goal;
use crate::search::Cause;

pub struct Verdict {
    /// Kept only if no certificate holds it, which halves the memory of a large batch.
    goal: Option<Box<Goal>>,
    pub place: Place,
    pub outcome: Outcome,
    pub cause: Option<Cause>,
    pub time: Duration,
    pub work: u64,
    /// The moves that ran, if they were asked for.
    pub trace: Box<str>,
}

impl Verdict {
    pub fn goal(&self) -> &Goal {
        let certified = self.proof().map(|proof| proof.certificate().goal());
        certified.or(self.goal.as_deref()).expect("a goal with no certificate is kept")
    }

    /// The proof of the goal, or of its negation.
    pub fn proof(&self) -> Option<&Verified> {
        match &self.outcome {
            Outcome::Proved { proof, .. } => Some(proof),
            Outcome::False(falsity) => falsity.refutation.as_ref(),
            Outcome::Unknown { .. } => None,
        }
    }

    pub fn into_proof(self) -> Option<Verified> {
        match self.outcome {
            Outcome::Proved { proof, .. } => Some(proof),
            Outcome::False(falsity) => falsity.refutation,
            Outcome::Unknown { .. } => None,
        }
    }

    pub fn status(&self) -> Status {
        match self.outcome {
            _ if self.proof().is_some() => Status::Done,
            Outcome::False(_) => Status::False,
            _ => Status::Unknown,
        }
    }

    /// The verdict in a word.
    pub fn word(&self) -> &'static str {
        match self.outcome {
            Outcome::Proved { .. } => "proved",
            Outcome::False(_) => "false",
            Outcome::Unknown { .. } => "unknown",
        }
    }
}

pub fn decide(
    goals: Vec<PlacedGoal>,
    options: &Options,
    traces: bool,
    jobs: &Jobs,
) -> Result<Vec<Verdict>, Error> {
    let (count, bar) = (goals.len(), progress_bar(goals.len()));
    // One goal to a task: a slow goal then holds up no other.
    let tasks = goals.into_par_iter().with_max_len(1).map(|goal| decide_one(goal, options, traces));
    let verdicts = jobs.run(count, || tasks.inspect(|_| bar.inc(1)).collect())?;
    bar.finish_and_clear();
    Ok(verdicts)
}

fn decide_one(PlacedGoal { goal, place }: PlacedGoal, options: &Options, traces: bool) -> Verdict {
    let start = Instant::now();
    // A fault in one search must not lose the rest of the batch.
    let Account { outcome, cause, work, trace } =
        catch_unwind(AssertUnwindSafe(|| prove_with_account(&goal, options, traces))).unwrap_or_else(|_| {
            let reason = "a bug in posicert stopped the search; please report it".into();
            Account {
                outcome: Outcome::Unknown { reason },
                cause: Some(Cause::Open),
                work: 0,
                trace: String::new(),
            }
        });
    let mut verdict =
        Verdict { goal: None, place, outcome, cause, time: start.elapsed(), work, trace: trace.into() };
    if verdict.proof().is_none() {
        verdict.goal = Some(Box::new(goal));
    }
    verdict
}

/// It draws on standard error, and only if that is a terminal.
fn progress_bar(goals: usize) -> ProgressBar {
    if goals < 2 {
        return ProgressBar::hidden();
    }
    let style =
        ProgressStyle::with_template("{bar:40} {pos}/{len} goals").expect("the template is well formed");
    ProgressBar::new(goals as u64).with_style(style)
}

/// Such as `20 goals: 17 proved, 2 false, 1 unknown`.
pub fn summary(verdicts: &[Verdict]) -> String {
    let word = |verdict: &Verdict| match verdict.word() {
        "false" if verdict.proof().is_some() => "refuted",
        word => word,
    };
    let part = |kind| {
        let number = verdicts.iter().filter(|verdict| word(verdict) == kind).count();
        (number > 0 || kind == "proved").then(|| format!("{number} {kind}"))
    };
    let parts: Vec<_> = ["proved", "refuted", "false", "unknown"].into_iter().filter_map(part).collect();
    format!("{}: {}", console::count(verdicts.len(), "goal"), parts.join(", "))
}
