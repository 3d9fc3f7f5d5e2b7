//! `posicert bound`.

use std::path::Path;
use std::time::{Duration, Instant};

use serde::Serialize;

use super::destination::Destination;
use super::options::{self, DEFAULT_TIMEOUT};
use super::output::OutputArgs;
use super::{Error, Status, console, input};
use crate::api::{Options, Outcome, prove};
use crate::certificate::Target;
use crate::check::Verified;
use crate::explain::text;
use crate::goal::limits::MAX_GOAL_FILE_BYTES;
use crate::search::bound::{Enclosure, End, Function, Rounding};
use crate::syntax::{parse, parse_expr_beside};
use crate::work;

const EXAMPLES: &str = "\
Examples:
  posicert bound 'x^3 - x on [0, 1]'
  posicert bound 'abs(1/(1 + x) - (1 - x)) on [0, 1/16]' --digits 3 --name error -o Error.v --check
  posicert bound 'x*y - x^3 on x in [0, 1], y in [0, 1]'
  posicert bound 'abs(sin(x) - (x - x^3/6)) on [-1/16, 1/16]' --relative 'sin(x)'
  posicert bound 'x/(1 + x^2)' --json";

/// Find the infimum and supremum of an expression, and prove the enclosure
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct BoundArgs {
    /// `EXPR on DOMAIN`, or EXPR for the whole line, after any `let` lines; `-` is standard input
    #[arg(value_name = "EXPR", allow_hyphen_values = true)]
    function: String,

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

    /// The theorem's name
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

pub fn run(args: BoundArgs) -> Result<Status, Error> {
    let source = Path::new(&args.function);
    let inputs = Vec::from_iter(input::is_dash(source).then(|| source.to_owned()));
    let output = args.output.prepare(&inputs)?;
    let (is_text, on_stdout) =
        (output.target == Target::Text, matches!(output.destination, Destination::Stdout));
    if args.json && on_stdout && !is_text {
        return Err(Error::Usage("--json and the proof cannot share standard output: add -o FILE".into()));
    }
    let text = match input::is_dash(source) {
        true => String::from_utf8_lossy(&input::read(source, MAX_GOAL_FILE_BYTES)?).into_owned(),
        false => args.function.clone(),
    };
    let mut function = Function::parse_on(&text, args.on.as_deref())?;
    if let Some(unit) = &args.relative {
        let mismatch =
            || Error::Usage("--relative needs an F in the same variable as EXPR, and only one".into());
        function = function.relative_to(parse_expr_beside(unit, &text)?).ok_or_else(mismatch)?;
    }
    output.find_prover()?;

    let timeout = args.timeout.unwrap_or(DEFAULT_TIMEOUT);
    let rounding = Rounding { digits: args.digits, exact: args.exact };
    let enclosure =
        match work::with_deadline(Instant::now().checked_add(timeout), || function.enclose(rounding)) {
            Some(Ok(Some(enclosure))) => enclosure,
            Some(Ok(None)) => {
                return Err(Error::Usage("the domain is empty, so there is nothing to bound".into()));
            }
            Some(Err(fault)) => return Ok(unknown(&fault.reason)),
            None => return Ok(unknown(&format!("time ran out after {} s", timeout.as_secs_f64()))),
        };
    let options = Options { target: output.target, timeout: Some(timeout), ..Options::default() };
    let (proof, notes) = match enclosure.goal(&args.name)?.map(|goal| prove(&goal, &options)) {
        None => (None, vec!["both sides are unbounded, so there is no theorem".into()]),
        Some(Outcome::Proved { proof, notes }) => (Some(proof), notes),
        Some(Outcome::Unknown { reason }) => return Ok(unknown(&reason)),
        Some(Outcome::False(_)) => {
            return Ok(unknown("a bug in posicert gave a false one; please report it"));
        }
    };

    let log2 = enclosure.log2(args.digits).map(|exponent| exponent.to_string());
    let description = match args.json {
        true => json(&enclosure, log2, proof.as_ref(), &notes),
        false => describe(&enclosure, log2, proof.as_ref()),
    };
    if is_text {
        output.destination.write(description)?;
    } else {
        output.deliver(proof.as_slice())?;
        if on_stdout { console::say(description.trim_end()) } else { console::print(description)? }
    }
    notes.iter().for_each(console::note);
    Ok(Status::Done)
}

fn unknown(reason: &str) -> Status {
    console::error(format!("the enclosure is unknown: {reason}"));
    Status::Unknown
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
