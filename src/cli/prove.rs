//! `posicert prove`.

use std::collections::HashMap;
use std::path::PathBuf;
use std::time::Duration;

use super::batch::{self, Verdict};
use super::destination::Destination;
use super::input::{GoalArgs, Place, PlacedGoal};
use super::options::{self, DEFAULT_TIMEOUT, Jobs};
use super::output::OutputArgs;
use super::shard::Shard;
use super::{Error, Status, console, report};
use crate::api::{Options, Outcome};
use crate::certificate::Target;
use crate::explain::text;
use crate::price::Prices;
use crate::search::Method;
use crate::syntax::Reader;

const EXAMPLES: &str = "\
Examples:
  posicert prove -e 'x^2 - 2 > 0 on [0, 2]'
  posicert prove -e 'p: 5*x^2 - 4*x + 1 > 0 on [-1, 1]' -o p.v --check
  posicert prove bounds.goals --refute --report report.jsonl -o Bounds.lean";

/// Decide each goal and write the proofs
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct ProveArgs {
    #[command(flatten)]
    goals: GoalArgs,

    #[command(flatten)]
    output: OutputArgs,

    /// How to look for proofs; where a named method does not apply, the goal is unknown
    #[arg(long, value_enum, default_value_t)]
    method: Method,

    /// For a false goal, prove its negation as the theorem NAME_false
    #[arg(long)]
    refute: bool,

    /// Write each `let` as a definition, and state the theorems with it
    #[arg(long)]
    definitions: bool,

    /// Write what was proved even if other goals were not, or could not be read
    #[arg(short, long)]
    keep_going: bool,

    /// The time for each goal [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,

    #[command(flatten)]
    jobs: Jobs,

    /// Take share K of N of the goals, for K from 1 to N
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,

    /// Write a line of JSON for each goal, whatever the verdicts
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,

    /// Print each move of the search, with its result and its work, on standard error
    #[arg(long)]
    trace: bool,
}

pub fn run(args: ProveArgs) -> Result<Status, Error> {
    let inputs = args.goals.files();
    let mut output = args.output.prepare(&inputs)?;
    let report = args.report.map(|path| Destination::new(Some(&path), &inputs)).transpose()?;
    if report.as_ref().is_some_and(|report| report.is_same_file(&output.destination)) {
        return Err(Error::Usage("-o and --report name the same file".into()));
    }
    let mut reader = Reader::new();
    reader.folds = args.definitions;
    let (mut goals, reading) = args.goals.read_with(reader, &args.jobs)?;
    if reading != Status::Done && (!args.keep_going || goals.is_empty()) {
        if !goals.is_empty() {
            console::note("nothing was tried; --keep-going takes the goals that were read");
        }
        return Ok(reading);
    }
    output.find_prover()?;

    // Before sharding: the shards' theorems end up side by side.
    let taken = names_like_refutations(&goals);
    goals.retain(|placed| args.shard.is_none_or(|shard| shard.holds(placed.goal.name())));
    let timeout = Some(args.timeout.unwrap_or(DEFAULT_TIMEOUT));
    let options = Options { method: args.method, target: output.target, refute: args.refute, timeout };
    let verdicts = batch::decide(goals, &options, args.trace, &args.jobs)?;
    for verdict in verdicts.iter().filter(|_| args.trace) {
        let moves: String = verdict.trace.lines().map(|line| format!("\n  {line}")).collect();
        console::say(format!("{}: {}, work {}{moves}", verdict.goal().name(), verdict.word(), verdict.work));
    }
    if let Some(report) = report {
        let prices = Prices::of(output.target);
        report.write(args.jobs.run(verdicts.len(), || report::render(&verdicts, &prices))?)?;
    }
    refuse_collisions(&verdicts, &taken)?;

    let status = verdicts.iter().map(Verdict::status).fold(reading, Status::max);
    let is_text = output.target == Target::Text;
    // Verdicts for people are shown whatever they are. A file is a build's sign of success.
    let writes = status == Status::Done || args.keep_going || is_text && output.destination.file().is_none();
    let shows_verdicts = is_text && matches!(output.destination, Destination::Stdout);
    if is_text && writes {
        output.destination.write(verdicts.iter().map(describe).collect::<String>())?;
    }
    verdicts.iter().for_each(|verdict| diagnose(verdict, shows_verdicts));
    if verdicts.len() > 1 {
        if !writes && verdicts.iter().any(|verdict| verdict.proof().is_some()) {
            console::note("nothing was written; --keep-going writes what was proved");
        }
        console::say(batch::summary(&verdicts));
    }
    if !is_text && writes {
        let proofs: Vec<_> = verdicts.into_iter().filter_map(Verdict::into_proof).collect();
        if let Some(timeout) = args.timeout {
            output.limit_check(timeout.saturating_mul(proofs.len().try_into().unwrap_or(u32::MAX)));
        }
        args.jobs.run(proofs.len(), || output.deliver(&proofs))??;
        // The process ends here, and freeing a large batch number by number would only delay that.
        std::mem::forget(proofs);
    }
    Ok(status)
}

fn names_like_refutations(goals: &[PlacedGoal]) -> HashMap<String, Place> {
    let alike = goals.iter().filter(|placed| placed.goal.name().ends_with("_false"));
    alike.map(|placed| (placed.goal.name().to_owned(), placed.place.clone())).collect()
}

fn refuse_collisions(verdicts: &[Verdict], taken: &HashMap<String, Place>) -> Result<(), Error> {
    for verdict in verdicts {
        let refutation = verdict.proof().map(|proof| proof.certificate()).filter(|proof| proof.refutes());
        if let Some((theorem, other)) =
            refutation.and_then(|proof| taken.get_key_value(&proof.theorem_name()))
        {
            let (name, place) = (verdict.goal().name(), &verdict.place);
            return Err(Error::Usage(format!(
                "the refutation of `{name}` ({place}) would be named `{theorem}`, like the goal at {other}: rename one"
            )));
        }
    }
    Ok(())
}

/// The verdict for `--to text`.
fn describe(verdict: &Verdict) -> String {
    let mut lines = match &verdict.outcome {
        Outcome::Proved { .. } => Vec::new(),
        Outcome::False(falsity) => vec![format!("false: {}", falsity.explanation.join("\n  "))],
        Outcome::Unknown { reason } => vec![format!("unknown: {reason}")],
    };
    lines.extend(verdict.proof().map(text::proof_lines).unwrap_or_default());
    text::entry(verdict.goal().as_written(), &lines)
}

/// Says on standard error what the author has to know, in one line if standard output has the rest.
fn diagnose(verdict: &Verdict, is_brief: bool) {
    let (name, place) = (verdict.goal().name(), &verdict.place);
    match &verdict.outcome {
        Outcome::Proved { notes, .. } => {
            notes.iter().for_each(|note| console::note_at(place, format!("{name}: {note}")));
        }
        Outcome::False(falsity) => {
            let lines = &falsity.explanation;
            let shown = if is_brief { &lines[..lines.len().min(1)] } else { lines };
            let message = format!("{name} is false: {}", shown.join("\n  "));
            if falsity.refutation.is_none() {
                console::error_at(place, message);
            } else if !is_brief {
                console::note_at(place, message);
            }
        }
        Outcome::Unknown { reason } => console::error_at(place, format!("{name} is unknown: {reason}")),
    }
}
