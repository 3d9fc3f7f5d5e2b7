//! `posicert answer`, which the provers' tactics run.

use std::env;
use std::io::{self, BufRead, Read};
use std::path::Path;
use std::time::Duration;

use super::options::{self, DEFAULT_TIMEOUT};
use super::{Error, Status, console, input};
use crate::api::Options;
use crate::api::tactic::{self, Failure, Finding, Inquiry};
use crate::certificate::{Proof, Target};
use crate::goal::limits::MAX_GOAL_FILE_BYTES;
use crate::provers::{Prover, coq, hol, lean};

const TIMEOUT_VARIABLE: &str = "POSICERT_TIMEOUT";

/// Answer a prover's tactic: read its claim on standard input, and print a certificate
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  posicert answer --to coq < request")]
pub struct AnswerArgs {
    /// The prover that checks the certificate
    #[arg(long, value_name = "PROVER")]
    to: Prover,

    /// Answer one request after another: each ends with an empty line, and each reply is one line
    #[arg(long)]
    stay: bool,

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
    if args.stay {
        return stay(&args);
    }
    let timeout = args.limit.duration()?;
    let inquiry = Inquiry::read(&input::read(Path::new("-"), MAX_GOAL_FILE_BYTES)?).map_err(Error::Usage)?;
    match certificate(&inquiry, args.to, timeout) {
        Ok(line) => console::print(line + "\n").map(|()| Status::Done),
        Err((failure, finding)) => {
            finding.into_iter().try_for_each(|finding| console::print(finding.line() + "\n"))?;
            console::say(&failure);
            Ok(status(&failure))
        }
    }
}

fn stay(args: &AnswerArgs) -> Result<Status, Error> {
    let failed = |finding: Option<Finding>, message: String| {
        let finding = finding.map(|finding| finding.line()).unwrap_or_default();
        serde_json::json!({ "finding": finding, "message": console::clean(message) }).to_string()
    };
    let mut input = io::stdin().lock();
    while let Some(request) =
        next_request(&mut input).map_err(Error::file("read", Path::new("standard input")))?
    {
        let reply = match args.limit.duration().map_err(|error| error.to_string()).and_then(|timeout| {
            Inquiry::read(&request).map(|inquiry| certificate(&inquiry, args.to, timeout))
        }) {
            Ok(Ok(line)) => line,
            Ok(Err((failure, finding))) => failed(finding, failure.to_string()),
            Err(refusal) => failed(None, refusal),
        };
        console::print(reply + "\n")?;
    }
    Ok(Status::Done)
}

/// The lines before the next empty one. It keeps one byte past the limit, for the reader to refuse.
fn next_request(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let (mut request, mut is_line_start) = (Vec::new(), true);
    for byte in input.bytes() {
        let byte = byte?;
        if is_line_start && byte == b'\n' {
            return Ok(Some(request));
        }
        is_line_start = byte == b'\n' || is_line_start && byte == b'\r';
        if request.len() <= MAX_GOAL_FILE_BYTES && !(is_line_start && byte == b'\r') {
            request.push(byte);
        }
    }
    Ok((!request.is_empty()).then_some(request))
}

pub fn status(failure: &Failure) -> Status {
    match failure {
        Failure::False(_) => Status::False,
        Failure::Unknown(_) => Status::Unknown,
    }
}

/// A checked proof, in the words that the prover's library decodes. The first word is the version of the reading. A
/// failure comes with its finding if the tactic has yet to send the user's terms.
pub fn certificate(
    inquiry: &Inquiry,
    prover: Prover,
    timeout: Duration,
) -> Result<String, (Failure, Option<Finding>)> {
    let (target, with_facts) = match prover {
        Prover::Coq => (Target::Coq, "posicert [H1; H2]"),
        Prover::Lean => (Target::Lean, "posicert [h₁, h₂]"),
        Prover::Hol => (Target::Hol, "POSICERT_WITH_TAC [th1; th2]"),
    };
    let options = Options { target, timeout: Some(timeout), ..Options::default() };
    let (head, verified) = match inquiry {
        Inquiry::Claim(request) => {
            ("v1".into(), tactic::answer(request, &options).map_err(|failure| (failure, None))?)
        }
        Inquiry::Finding(question, labels, finding) => {
            return Err((finding.told(question, labels, with_facts), None));
        }
        Inquiry::Question(question, labels) => {
            let told = |finding: Finding| {
                (finding.told(question, labels, with_facts), labels.is_empty().then_some(finding))
            };
            let (facts, verified) = tactic::answer_question(question, &options).map_err(told)?;
            (format!("v2 {}:", String::from_iter(facts.iter().map(|index| format!("{index} ")))), verified)
        }
    };
    if let Some(part) = prover.missing_part(verified.certificate()) {
        let lack = format!("the library for {prover} has no part `{part}`, which its proof needs");
        return Err((Failure::Unknown(format!("it is true, but {lack}")), None));
    }
    let Proof::Script(script) = &verified.certificate().proof else { unreachable!("an answer is a script") };
    let words = match prover {
        Prover::Coq => coq::answer::encode(script),
        Prover::Lean => lean::answer::encode(&verified, script),
        Prover::Hol => hol::answer::encode(script),
    };
    Ok(format!("{head} {words}"))
}
