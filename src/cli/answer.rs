//! `posicert answer`, which the provers' tactics run.

use std::env;
use std::path::Path;
use std::time::Duration;

use super::options::{self, DEFAULT_TIMEOUT};
use super::{Error, Status, console, input};
use crate::api::Options;
use crate::api::tactic::{self, Failure, Request};
use crate::certificate::{Proof, Script, Target};
use crate::goal::limits::MAX_GOAL_FILE_BYTES;
use crate::provers::{Prover, coq, hol, lean};

/// The first word of a certificate: the version of its encoding.
const ENCODING: &str = "v1";

const TIMEOUT_VARIABLE: &str = "POSICERT_TIMEOUT";

/// Answer a prover's tactic: read its claim on standard input, and print a certificate
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  posicert answer --to coq < request")]
pub struct AnswerArgs {
    /// The prover that checks the certificate
    #[arg(long, value_name = "PROVER")]
    to: Prover,

    #[command(flatten)]
    limit: TimeLimit,
}

#[derive(clap::Args)]
pub struct TimeLimit {
    /// The time for each goal [default: $POSICERT_TIMEOUT, else 60]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,
}

impl TimeLimit {
    pub fn duration(&self) -> Result<Duration, Error> {
        match (self.timeout, env::var_os(TIMEOUT_VARIABLE).filter(|value| !value.is_empty())) {
            (None, Some(value)) => options::seconds(&value.to_string_lossy())
                .map_err(|expected| Error::Usage(format!("{TIMEOUT_VARIABLE} is {value:?}: {expected}"))),
            (given, _) => Ok(given.unwrap_or(DEFAULT_TIMEOUT)),
        }
    }
}

pub fn run(args: AnswerArgs) -> Result<Status, Error> {
    let timeout = args.limit.duration()?;
    let request = Request::read(&input::read(Path::new("-"), MAX_GOAL_FILE_BYTES)?).map_err(Error::Usage)?;
    match certificate(&request, args.to, timeout) {
        Ok(line) => console::print(line + "\n").map(|()| Status::Done),
        Err(failure) => {
            console::say(&failure);
            Ok(status(&failure))
        }
    }
}

pub fn status(failure: &Failure) -> Status {
    match failure {
        Failure::False(_) => Status::False,
        Failure::Unknown(_) => Status::Unknown,
    }
}

/// A checked proof of the claim, in the words that the prover's library decodes.
pub fn certificate(request: &Request, prover: Prover, timeout: Duration) -> Result<String, Failure> {
    let (target, encode): (_, fn(&Script) -> String) = match prover {
        Prover::Coq => (Target::Coq, coq::answer::encode),
        Prover::Lean => (Target::Lean, lean::answer::encode),
        Prover::Hol => (Target::Hol, hol::answer::encode),
    };
    let verified =
        tactic::answer(request, &Options { target, timeout: Some(timeout), ..Options::default() })?;
    if let Some(part) = prover.missing_part(verified.certificate()) {
        let lack = format!("the library for {prover} has no part `{part}`, which its proof needs");
        return Err(Failure::Unknown(format!("it is true, but {lack}")));
    }
    let Proof::Script(script) = &verified.certificate().proof else { unreachable!("an answer is a script") };
    Ok(format!("{ENCODING} {}", encode(script)))
}
