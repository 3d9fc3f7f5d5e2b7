//! Learns the goals of each use of the tactic, by having the prover read copies of the file.
//!
//! At first a use gives up its goals, so that one run shows them all. Where the script expects the tactic to
//! fail, as under `try`, that leads it astray. So a use that has shown a goal fails from then on as the tactic
//! would, and the runs go on while they show new goals.

use std::collections::HashSet;
use std::path::Path;
use std::time::Duration;

use rayon::ThreadPool;
use rayon::prelude::*;

use super::script::{Form, Script};
use crate::api::tactic::{Failure, Inquiry};
use crate::cli::{Error, answer};
use crate::provers::{CheckOptions, Prover, ProverError};

const QUESTION_START: &str = "posicert-ask";
const LABEL: &str = "posicert-label";
const QUESTION_END: &str = "posicert-end";

pub struct Rounds<'a> {
    pub prover: Prover,
    pub path: &'a Path,
    pub script: &'a Script,
    pub options: &'a CheckOptions,
    pub timeout: Duration,
    pub pool: &'a ThreadPool,
}

/// What is known of one use.
#[derive(Clone, Default)]
pub struct Goals {
    claims: HashSet<String>,
    pub certificates: Vec<String>,
    /// The statement of each goal that is not proved, and why.
    pub failures: Vec<(String, Failure)>,
}

pub struct Ending {
    /// For each use.
    pub goals: Vec<Goals>,
    /// The filled file, if the prover accepts it.
    pub filled: Result<Vec<u8>, ProverError>,
}

impl Rounds<'_> {
    pub fn run(&self) -> Result<Ending, Error> {
        let mut goals = vec![Goals::default(); self.script.uses.len()];
        loop {
            let (has_learnt, reached_end) = self.ask(&mut goals, true)?;
            if has_learnt && !reached_end {
                continue;
            }
            let filled = self.script.with(goals.iter().map(|goals| Form::Filled(&goals.certificates)));
            let failure =
                self.prover.messages(self.path, &String::from_utf8_lossy(&filled), self.options)?.failure;
            if failure.is_none() || !self.ask(&mut goals, false)?.0 {
                return Ok(Ending { goals, filled: failure.map_or(Ok(filled), Err) });
            }
        }
    }

    /// One run of the prover, and the search for each new goal. Tells whether there was one, and whether the
    /// run had no error.
    fn ask(&self, goals: &mut [Goals], may_give_up: bool) -> Result<(bool, bool), Error> {
        let copy = self.script.with(goals.iter().map(|goals| match may_give_up && goals.claims.is_empty() {
            true => Form::AskAndGoOn(&goals.certificates),
            false => Form::Ask(&goals.certificates),
        }));
        let messages = self.prover.messages(self.path, &String::from_utf8_lossy(&copy), self.options)?;
        let mut new = questions(&messages.text);
        new.retain(|(index, claim)| {
            goals.get_mut(*index).is_some_and(|goals| goals.claims.insert(claim.clone()))
        });
        // Lean checks theorems side by side, so its messages come in any order.
        new.sort();
        let search = |(_, claim): &(usize, String)| {
            let request = Inquiry::of_lines(claim.split(LABEL).map(|label| without_brackets(label.trim())))
                .map_err(Error::Usage)?;
            let certificate = answer::certificate(&request, self.prover, self.timeout);
            Ok(certificate.map_err(|(failure, _)| (request.statement(), failure)))
        };
        let answers: Vec<_> =
            self.pool.install(|| new.par_iter().with_max_len(1).map(search).collect::<Result<_, Error>>())?;
        for (&(index, _), answer) in new.iter().zip(answers) {
            match answer {
                Ok(certificate) if goals[index].certificates.contains(&certificate) => {}
                Ok(certificate) => goals[index].certificates.push(certificate),
                Err(failure) => goals[index].failures.push(failure),
            }
        }
        Ok((!new.is_empty(), messages.failure.is_none()))
    }
}

/// Coq prints brackets round each term that is not a name.
fn without_brackets(label: &str) -> &str {
    let deeper =
        |depth: u32, c: char| if c == ')' { depth.checked_sub(1) } else { Some(depth + u32::from(c == '(')) };
    let inner = label.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    inner.filter(|inner| inner.chars().try_fold(0, deeper).is_some()).unwrap_or(label)
}

/// The index of a use and a claim, for each question among a prover's messages.
fn questions(messages: &str) -> Vec<(usize, String)> {
    let question = |text: &str| {
        let mut words = text.split_once(QUESTION_END)?.0.split_whitespace();
        // Coq prints the question as a literal, and the labels after it.
        Some((words.next()?.parse().ok()?, words.collect::<Vec<_>>().join(" ").replacen('"', "", 1)))
    };
    messages.split(QUESTION_START).skip(1).filter_map(question).collect()
}
