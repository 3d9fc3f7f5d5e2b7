//! `posicert smt`: a solver that answers each command of a script as it arrives.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::PathBuf;
use std::time::Duration;

use rug::Rational;

use super::destination::Destination;
use super::options::{self, DEFAULT_TIMEOUT, Jobs};
use super::output::OutputArgs;
use super::{Error, Status, console, input};
use crate::api::{Options, Outcome, prove};
use crate::certificate::{Proof, Target};
use crate::check::Verified;
use crate::explain::{Counterexample, Falsity, falsity};
use crate::numeric::value_at;
use crate::reduce::Context;
use crate::search::case::used_facts;
use crate::syntax::ParseError;
use crate::syntax::smt::{Check, Command, Script};

const EXAMPLES: &str = "\
Examples:
  posicert smt problem.smt2
  posicert smt problem.smt2 -o Problem.v --check
  posicert smt --timeout 10 < problem.smt2";

/// Options that need no more than to be accepted: models and cores are always there.
const QUIET_OPTIONS: [&str; 4] = [":produce-models", ":produce-unsat-cores", ":random-seed", ":verbosity"];

/// Answer an SMT-LIB script, as a solver does
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct SmtArgs {
    /// The script; `-` is standard input
    #[arg(default_value = "-")]
    file: PathBuf,

    #[command(flatten)]
    output: OutputArgs,

    /// The time for each check-sat [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,

    #[command(flatten)]
    jobs: Jobs,
}

struct Solver<'a> {
    script: Script<'a>,
    options: Options,
    prints_success: bool,
    last: Option<(Box<Check>, Outcome)>,
    /// The theorem of each `unsat`, if they are wanted.
    proofs: Option<Vec<Verified>>,
    status: Status,
}

pub fn run(args: SmtArgs) -> Result<Status, Error> {
    let (output, name) =
        (args.output.prepare(std::slice::from_ref(&args.file))?, input::source_name(&args.file));
    let writes = !matches!(output.destination, Destination::Stdout);
    if !writes && output.target != Target::Text {
        return Err(Error::Usage(
            "the answers and the theorems cannot share standard output: add -o FILE".into(),
        ));
    }
    output.find_prover()?;
    let mut source: Box<dyn BufRead + Send> = match input::is_dash(&args.file) {
        true => Box::new(BufReader::new(io::stdin())),
        false => Box::new(BufReader::new(File::open(&args.file).map_err(Error::file("read", &args.file))?)),
    };
    let options = Options {
        target: output.target,
        refute: true,
        timeout: Some(args.timeout.unwrap_or(DEFAULT_TIMEOUT)),
        ..Options::default()
    };
    let mut solver = Solver {
        script: Script::new(&name),
        options,
        prints_success: false,
        last: None,
        proofs: writes.then(Vec::new),
        status: Status::Done,
    };
    args.jobs.run(usize::MAX, || solver.answer_all(&mut source))??;
    solver.proofs.iter().try_for_each(|proofs| output.deliver(proofs))?;
    Ok(solver.status)
}

fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

fn placed(error: &ParseError) -> String {
    format!("line {} column {}: {}", error.line(), error.column(), error.message())
}

impl Solver<'_> {
    /// A command that cannot be read ends the script, since a later `sat` could be wrong without it.
    fn answer_all(&mut self, source: &mut dyn BufRead) -> Result<(), Error> {
        loop {
            let command = self
                .script
                .next(source)
                .inspect_err(|error| _ = console::print(format!("(error {})\n", string(&placed(error)))))?;
            if matches!(command, Command::Exit) {
                return Ok(());
            }
            let answer =
                self.answer(command).unwrap_or_else(|reason| Some(format!("(error {})", string(&reason))));
            answer
                .or(self.prints_success.then(|| "success".into()))
                .map_or(Ok(()), |line| console::print(line + "\n"))?;
        }
    }

    fn answer(&mut self, command: Command) -> Result<Option<String>, String> {
        Ok(Some(match command {
            Command::Done | Command::Exit => return Ok(None),
            Command::SetOption(key, value) => match (&*key, value.parse()) {
                (":print-success", Ok(is_on)) => {
                    self.prints_success = is_on;
                    return Ok(None);
                }
                _ if QUIET_OPTIONS.contains(&&*key) => return Ok(None),
                _ => "unsupported".into(),
            },
            Command::CheckSat(check) => self.check(check).into(),
            Command::GetModel => {
                let lines = self.script.definitions(&self.model()?);
                format!("({}\n)", String::from_iter(lines.iter().map(|line| format!("\n  {line}"))))
            }
            Command::GetValue(terms) => {
                let model = self.model()?;
                let pair = |term| {
                    self.script
                        .value(term, &model)
                        .map(|value| format!("({} {value})", self.script.written(term)))
                };
                format!(
                    "({})",
                    terms
                        .into_iter()
                        .map(pair)
                        .collect::<Result<Vec<_>, _>>()
                        .map_err(|error| placed(&error))?
                        .join(" ")
                )
            }
            Command::GetUnsatCore => {
                format!("({})", self.core().ok_or("the last check-sat did not answer unsat")?.join(" "))
            }
            Command::GetInfo(key) => match (&*key, self.current()) {
                (":name", _) => "(:name \"posicert\")".into(),
                (":version", _) => format!("(:version {})", string(env!("CARGO_PKG_VERSION"))),
                (":error-behavior", _) => "(:error-behavior immediate-exit)".into(),
                (":reason-unknown", Some((_, Outcome::Unknown { reason }))) => {
                    format!("(:reason-unknown {})", string(reason))
                }
                (":reason-unknown", _) => return Err("the last check-sat did not answer unknown".into()),
                _ => "unsupported".into(),
            },
            Command::Echo(text) => text,
        }))
    }

    fn check(&mut self, check: Box<Check>) -> &'static str {
        let outcome = prove(&check.goal, &self.options);
        match &self.last.insert((check, outcome)).1 {
            Outcome::Proved { proof, .. } => {
                self.proofs.iter_mut().for_each(|proofs| proofs.push(proof.clone()));
                "unsat"
            }
            Outcome::False(_) => "sat",
            Outcome::Unknown { .. } => {
                self.status = Status::Unknown;
                "unknown"
            }
        }
    }

    /// The last check, while its assertions stand.
    fn current(&self) -> Option<&(Box<Check>, Outcome)> {
        self.last.as_ref().filter(|_| self.script.is_checked)
    }

    fn model(&self) -> Result<Vec<Rational>, String> {
        let Some((check, Outcome::False(Falsity { counterexample, refutation, explanation, .. }))) =
            self.current()
        else {
            return Err("the last check-sat did not answer sat".into());
        };
        let values = match counterexample {
            _ if check.variables.is_empty() => Some(Vec::new()),
            Some(Counterexample::Rational(value)) => Some(vec![value.clone()]),
            _ => refutation
                .as_ref()
                .and_then(falsity::witness)
                .and_then(|values| values.iter().map(|value| value_at(value, &[])).collect()),
        };
        let irrational = || {
            format!(
                "the model is irrational, which SMT-LIB cannot write: {}",
                explanation.first().map_or("", String::as_str)
            )
        };
        Ok(self.script.model(check, values.ok_or_else(irrational)?))
    }

    /// The names of the assertions that the proof uses.
    fn core(&self) -> Option<Vec<&str>> {
        let (check, Outcome::Proved { proof, .. }) = self.current()? else { return None };
        let facts = Context::default().assume(&proof.certificate().claim().condition().negate());
        let used = match &proof.certificate().proof {
            Proof::Script(script) => used_facts(&script.rules, &facts),
            Proof::Univariate(_) => (0..facts.len()).collect(),
        };
        let labels = check
            .labels
            .iter()
            .zip(facts.len() - check.labels.len()..)
            .filter(|(_, place)| used.contains(place));
        Some(
            BTreeSet::from_iter(labels.filter_map(|(label, _)| *label))
                .into_iter()
                .map(|label| self.script.written(label))
                .collect(),
        )
    }
}
