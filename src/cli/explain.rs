//! `posicert explain`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use serde::Serialize;

use super::batch::{self, Verdict};
use super::destination::Destination;
use super::input::GoalArgs;
use super::options::{self, DEFAULT_TIMEOUT, Jobs};
use super::{Error, Status, console, report};
use crate::api::{Options, Outcome};
use crate::explain::text;
use crate::explain::{Counterexample, Falsity, MAX_PANELS, Panel, curves, panels, svg, why_it_holds};
use crate::work;

const EXAMPLES: &str = "\
Examples:
  posicert explain -e 'x^3 - x + 1/3 > 0 on [0, 1]'
  posicert explain -e '5*x^2 - 4*x + 1 > 0 on [-1, 1]' --plot positive.svg
  posicert explain bounds.goals --json";

/// Tell why each goal holds or fails, and draw it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct ExplainArgs {
    #[command(flatten)]
    goals: GoalArgs,

    /// Draw each comparison or error curve, with any counterexample
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,

    /// Write a line of JSON for each goal
    #[arg(long)]
    json: bool,

    /// The time to decide each goal, and again to explain it and to draw it [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,

    #[command(flatten)]
    jobs: Jobs,
}

#[derive(Serialize)]
struct Line<'a> {
    name: &'a str,
    status: &'static str,
    explanation: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<report::Point>,
}

pub fn run(args: ExplainArgs) -> Result<Status, Error> {
    if args
        .plot
        .as_ref()
        .and_then(|path| path.extension())
        .is_some_and(|end| !end.eq_ignore_ascii_case("svg"))
    {
        return Err(Error::Usage("--plot writes SVG only: give a name that ends in .svg".into()));
    }
    let plot = args.plot.map(|path| Destination::new(Some(&path), &args.goals.files())).transpose()?;
    if matches!(plot, Some(Destination::Stdout)) {
        return Err(Error::Usage("--plot needs a file: standard output has the explanations".into()));
    }
    let timeout = args.timeout.unwrap_or(DEFAULT_TIMEOUT);
    let options = Options { timeout: Some(timeout), ..Options::default() };
    let (goals, reading) = args.goals.read(&args.jobs)?;
    if reading != Status::Done {
        return Ok(reading);
    }
    let verdicts = batch::decide(goals, &options, false, &args.jobs)?;
    for verdict in &verdicts {
        let line = explain(verdict, timeout);
        console::print(match args.json {
            true => serde_json::to_string(&line).expect("its keys are strings") + "\n",
            false => text::entry(
                verdict.goal().as_written(),
                &[format!("{}: {}", line.status, line.explanation.join("\n  "))],
            ),
        })?;
    }
    if let Some(plot) = plot {
        let picture = svg(&draw(&verdicts, timeout));
        plot.write(picture.map_err(|error| Error::Usage(format!("cannot draw the plot: {error}")))?)?;
    }
    if verdicts.len() > 1 {
        console::say(batch::summary(&verdicts));
    }
    Ok(verdicts.iter().map(Verdict::status).max().unwrap_or(Status::Done))
}

fn within<T>(time: Duration, task: impl FnOnce() -> T) -> Option<T> {
    work::with_deadline(Instant::now().checked_add(time), task)
}

fn explain(verdict: &Verdict, timeout: Duration) -> Line<'_> {
    let (explanation, counterexample) = match &verdict.outcome {
        Outcome::Proved { proof, notes } => {
            let reasons = within(timeout, || why_it_holds(proof));
            (
                [reasons.unwrap_or(vec!["time ran out before it was explained".into()]), notes.clone()]
                    .concat(),
                None,
            )
        }
        Outcome::False(falsity) => (falsity.explanation.clone(), report::Point::of(falsity)),
        Outcome::Unknown { reason } => (vec![reason.clone()], None),
    };
    Line { name: verdict.goal().name(), status: verdict.word(), explanation, counterexample }
}

fn draw(verdicts: &[Verdict], timeout: Duration) -> Vec<Panel> {
    let mut drawn = Vec::new();
    for verdict in verdicts {
        let (goal, room) = (verdict.goal(), MAX_PANELS - drawn.len());
        let skip = |why: &str| console::warning(format!("{} is not drawn: {why}", goal.name()));
        if goal.has_integers() || goal.variables.len() != 1 && !goal.is_univariate_polynomial() {
            skip("only goals in one real variable can be");
            continue;
        }
        let picture = || match &verdict.outcome {
            _ if room == 0 => Ok(Vec::new()),
            _ if goal.is_univariate_polynomial() => panels(goal, room),
            Outcome::False(Falsity { counterexample: Some(Counterexample::Rational(point)), .. }) => {
                Ok(curves::panels(goal, Some(point), room))
            }
            _ => Ok(curves::panels(goal, None, room)),
        };
        match within(timeout, picture) {
            Some(Ok(panels)) if panels.is_empty() && room > 0 => skip("its domain is empty"),
            Some(Ok(panels)) => drawn.extend(panels),
            Some(Err(fault)) => skip(&fault.to_string()),
            None => skip("time ran out"),
        }
        if goal.formula.comparisons().len() > room {
            console::warning(format!("the plot shows only the first {MAX_PANELS} comparisons"));
            break;
        }
    }
    drawn
}
