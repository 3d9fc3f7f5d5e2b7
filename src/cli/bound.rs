//! `posicert bound`.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use rayon::prelude::*;
use serde::Serialize;

use super::destination::Destination;
use super::options::{self, DEFAULT_TIMEOUT, Jobs};
use super::output::OutputArgs;
use super::{Error, Status, console, input};
use crate::api::{Options, Outcome, prove};
use crate::certificate::Target;
use crate::check::Verified;
use crate::explain::{contours, text};
use crate::goal::limits::MAX_GOAL_FILE_BYTES;
use crate::search::bound::{Enclosure, End, Function, Rounding};
use crate::syntax::{decode, expressions, parse, parse_expr_beside};
use crate::work;

const EXAMPLES: &str = "\
Examples:
  posicert bound 'x^3 - x on [0, 1]'
  posicert bound 'abs(1/(1 + x) - (1 - x)) on [0, 1/16]' --digits 3 --name error -o Error.v --check
  posicert bound 'x*y - x^3 on x in [0, 1], y in [0, 1]'
  posicert bound 'abs(sin(x) - (x - x^3/6)) on [-1/16, 1/16]' --relative 'sin(x)'
  posicert bound 'x*exp(-y) on x, y in [0, 1]' --plot contours.svg
  posicert bound 'n^2 - 7*n on n in Z'
  posicert bound errors.txt -j 4 -o Errors.v
  posicert bound 'x/(1 + x^2)' --json";

/// Find the infimum and supremum of an expression, and prove the enclosure
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct BoundArgs {
    /// `EXPR on DOMAIN`, or EXPR for the whole line, after any `let` lines; or a file of such; `-` is standard input
    #[arg(value_name = "EXPR|FILE", allow_hyphen_values = true, required_unless_present = "more")]
    function: Option<String>,

    /// More files
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,

    /// An expression or a `let`, as in a file; may be repeated
    #[arg(short = 'e', long = "expression", value_name = "EXPR", allow_hyphen_values = true)]
    more: Vec<String>,

    /// Draw the expression as SVG: a curve, or for two variables a contour plot
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,

    #[command(flatten)]
    jobs: Jobs,

    /// The domain, as in '[0, 1)', if EXPR has none
    #[arg(long, value_name = "DOMAIN")]
    on: Option<String>,

    /// Bound EXPR by multiples of abs(F), so that both may be zero at a point
    #[arg(long, value_name = "F", allow_hyphen_values = true)]
    relative: Option<String>,

    /// Round outward to D significant digits
    #[arg(long, value_name = "D", default_value_t = 6, value_parser = clap::value_parser!(u32).range(1..=10_000))]
    digits: u32,

    /// State a rational extremum as it is, such as 1/3, without rounding it
    #[arg(long)]
    exact: bool,

    /// The name of a theorem that has no `name:` before it; with several it gets a number
    #[arg(long, default_value = "enclosure", value_parser = goal_name)]
    name: String,

    /// Describe the enclosure as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    output: OutputArgs,

    /// The time to find the enclosure, and again to prove it [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,
}

fn goal_name(name: &str) -> Result<String, String> {
    match parse(&format!("{name}: 0 < 1")).as_deref() {
        Ok([goal]) if goal.name() == name => Ok(name.into()),
        _ => Err("expected a name that a goal could have".into()),
    }
}

/// An expression, with its theorem's name.
struct Task {
    name: String,
    /// What starts each message about it: nothing, if it is alone.
    label: String,
    title: String,
    function: Function,
}

/// The description of an enclosure, its proof and remarks.
type Enclosed = (String, Option<Verified>, Vec<String>);

impl BoundArgs {
    /// The first argument is a file if there is one of that name.
    fn files(&self) -> Vec<PathBuf> {
        let first =
            self.function.as_ref().map(Path::new).filter(|path| input::is_dash(path) || path.is_file());
        first.map(Path::to_owned).into_iter().chain(self.files.clone()).collect()
    }

    fn tasks(&self) -> Result<Vec<Task>, Error> {
        let (files, mut entries) = (self.files(), Vec::new());
        entries.extend(
            self.function.clone().filter(|_| files.len() == self.files.len()).map(|text| (None, text)),
        );
        for file in &files {
            let text = decode(&input::read(file, MAX_GOAL_FILE_BYTES)?);
            // One expression may go on over lines that are not indented.
            let is_one = Function::parse_on(&text, self.on.as_deref()).is_ok()
                && expressions(&text).len() < 2
                || expressions(&text).is_empty();
            entries.extend(if is_one { vec![(None, text)] } else { expressions(&text) });
        }
        entries.extend(expressions(&self.more.join("\n")));
        let count = entries.len();
        let task = |(number, (name, text)): (usize, (Option<String>, String))| {
            let mut function = Function::parse_on(&text, self.on.as_deref())?;
            if let Some(unit) = &self.relative {
                let mismatch = || {
                    Error::Usage("--relative needs an F in the same variable as EXPR, and only one".into())
                };
                function = function.relative_to(parse_expr_beside(unit, &text)?).ok_or_else(mismatch)?;
            }
            let name = name.unwrap_or_else(|| {
                if count == 1 { self.name.clone() } else { format!("{}_{}", self.name, number + 1) }
            });
            let title = text.trim_end().lines().last().unwrap_or_default().to_owned();
            Ok(Task {
                label: if count > 1 { format!("{name}: ") } else { String::new() },
                name,
                title,
                function,
            })
        };
        entries.into_iter().enumerate().map(task).collect()
    }

    /// The error is the reason why the enclosure is unknown.
    fn enclose(&self, task: Task, target: Target) -> Result<Result<Enclosed, String>, Error> {
        let (timeout, rounding) =
            (self.timeout.unwrap_or(DEFAULT_TIMEOUT), Rounding { digits: self.digits, exact: self.exact });
        let label = task.label;
        let unknown = |reason: &str| Ok(Err(format!("{label}the enclosure is unknown: {reason}")));
        let enclosure = match work::with_deadline(Instant::now().checked_add(timeout), || {
            task.function.enclose(rounding)
        }) {
            Some(Ok(Some(enclosure))) => enclosure,
            Some(Ok(None)) => {
                return Err(Error::Usage(format!(
                    "{label}the domain is empty, so there is nothing to bound"
                )));
            }
            Some(Err(fault)) => return unknown(&fault.reason),
            None => return unknown(&format!("time ran out after {} s", timeout.as_secs_f64())),
        };
        let options = Options { target, timeout: Some(timeout), ..Options::default() };
        let (proof, notes) = match enclosure.goal(&task.name)?.map(|goal| prove(&goal, &options)) {
            None => (None, vec!["both sides are unbounded, so there is no theorem".into()]),
            Some(Outcome::Proved { proof, notes }) => (Some(proof), notes),
            Some(Outcome::Unknown { reason }) => return unknown(&reason),
            Some(Outcome::False(_)) => {
                return unknown("a bug in posicert gave a false one; please report it");
            }
        };
        let log2 = enclosure.log2(self.digits).map(|exponent| exponent.to_string());
        let description = match self.json {
            true => json(&enclosure, log2, proof.as_ref(), &notes),
            false => label.clone() + &describe(&enclosure, log2, proof.as_ref()),
        };
        Ok(Ok((description, proof, notes.into_iter().map(|note| label.clone() + &note).collect())))
    }
}

pub fn run(args: BoundArgs) -> Result<Status, Error> {
    let inputs = args.files();
    let output = args.output.clone().prepare(&inputs)?;
    let (is_text, on_stdout) =
        (output.target == Target::Text, matches!(output.destination, Destination::Stdout));
    if args.json && on_stdout && !is_text {
        return Err(Error::Usage("--json and the proof cannot share standard output: add -o FILE".into()));
    }
    let tasks = args.tasks()?;
    output.find_prover()?;
    if let Some(path) = &args.plot {
        draw(&tasks, path, &inputs)?;
    }
    let target = output.target;
    let results = args.jobs.run(tasks.len(), || {
        Vec::from_par_iter(tasks.into_par_iter().map(|task| args.enclose(task, target)))
    })?;
    let results = results.into_iter().collect::<Result<Vec<_>, _>>()?;
    let failures = results
        .iter()
        .filter_map(|result| result.as_ref().err())
        .inspect(|reason| console::error(reason))
        .count();
    let (description, proofs, notes): (String, Vec<_>, Vec<_>) = results.into_iter().flatten().collect();
    if is_text && (failures == 0 || on_stdout) {
        output.destination.write(description)?;
    } else if failures == 0 {
        output.deliver(&Vec::from_iter(proofs.into_iter().flatten()))?;
        if on_stdout { console::say(description.trim_end()) } else { console::print(description)? }
    }
    notes.iter().flatten().for_each(console::note);
    Ok(if failures == 0 { Status::Done } else { Status::Unknown })
}

fn draw(tasks: &[Task], path: &Path, inputs: &[PathBuf]) -> Result<(), Error> {
    let ([task], true) = (tasks, path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("svg")))
    else {
        return Err(Error::Usage("--plot draws one expression, into a file whose name ends in .svg".into()));
    };
    let (term, ranges) = task.function.graph();
    let picture = contours::plot(&task.title, &term, &ranges)
        .map_err(|error| Error::Usage(format!("cannot draw the plot: {error}")))?;
    Destination::new(Some(path), inputs)?.write(picture)
}

fn describe(enclosure: &Enclosure, log2: Option<String>, proof: Option<&Verified>) -> String {
    let extrema = enclosure.ends.iter().map(|end| end.extremum.describe());
    let extrema = extrema.chain(log2.map(|exponent| format!("as a power of two, at most 2^{exponent}")));
    text::entry(enclosure.statement(), &extrema.chain(proof.map(text::verdict)).collect::<Vec<_>>())
}

#[derive(Serialize)]
struct Json<'a> {
    goal: Option<String>,
    lower: JsonEnd<'a>,
    upper: JsonEnd<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    log2: Option<String>,
    notes: &'a [String],
}

#[derive(Serialize)]
struct JsonEnd<'a> {
    bound: Option<&'a str>,
    strict: bool,
    exact: Option<String>,
    attained: bool,
    places: &'a [String],
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    more_places: bool,
}

impl<'a> From<&'a End> for JsonEnd<'a> {
    fn from(End { extremum, bound, strict }: &'a End) -> JsonEnd<'a> {
        JsonEnd {
            bound: bound.as_deref(),
            strict: *strict,
            exact: extremum.finite.as_ref().and_then(|finite| Some(finite.exact.as_ref()?.to_string())),
            attained: extremum.attained,
            places: &extremum.places,
            more_places: extremum.has_more_places,
        }
    }
}

fn json(enclosure: &Enclosure, log2: Option<String>, proof: Option<&Verified>, notes: &[String]) -> String {
    let [lower, upper] = enclosure.ends.each_ref().map(JsonEnd::from);
    let goal = proof.map(|proof| proof.certificate().goal().to_string());
    serde_json::to_string(&Json { goal, lower, upper, log2, notes }).expect("it has no map") + "\n"
}
