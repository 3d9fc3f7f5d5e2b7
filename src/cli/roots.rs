//! `posicert roots`, and what it shares with `posicert signs`.

use std::ffi::OsString;
use std::path::Path;
use std::time::{Duration, Instant};

use serde::Serialize;

use super::options::{self, Jobs};
use super::{Error, Status, console, input};
use crate::api::{RootOptions, RootsError, roots};
use crate::goal::limits::MAX_GOAL_FILE_BYTES;
use crate::real::Algorithm;
use crate::real::Root;
use crate::syntax::{decode, polynomial_of_list};
use crate::work;

const DEFAULT_DIGITS: u32 = 6;
const MAX_DIGITS: i64 = 1_000_000;

/// Isolate the real roots of a polynomial
#[derive(clap::Args)]
#[command(after_help = "Examples:
  posicert roots '(3*x - 1)^2 * (x^2 - 2)'
  posicert roots '-x^5 + x + 1' --on '[0, inf)' --digits 30 --json")]
pub struct RootsArgs {
    /// A polynomial, a quotient of polynomials or an equation, in the goal language; `-` is standard input
    #[arg(value_name = "EXPR")]
    expression: String,

    #[command(flatten)]
    query: Query,
}

#[derive(clap::Args)]
pub struct Query {
    /// Look only here, as in '[0, 1)' [default: R]
    #[arg(long, value_name = "DOMAIN")]
    pub on: Option<String>,

    /// Read EXPR as a list of coefficients, such as '[1, 0, -2]', in this order of powers
    #[arg(long, value_enum, value_name = "ORDER")]
    coefficients: Option<Order>,

    /// Give each root correctly rounded to this many places [default: 6, or more to tell roots apart; none with --json]
    #[arg(long, value_name = "D", value_parser = clap::value_parser!(u32).range(..=MAX_DIGITS))]
    digits: Option<u32>,

    /// Print JSON
    #[arg(long)]
    pub json: bool,

    /// How to isolate the roots
    #[arg(long, value_enum, default_value_t)]
    pub algorithm: Algorithm,

    /// Give up after this time [default: no limit]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,

    #[command(flatten)]
    jobs: Jobs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Order {
    /// The highest power first, as in MATLAB and numpy.roots
    Descending,
    /// The constant first, as in numpy.polynomial and Coq
    Ascending,
}

/// A root in JSON.
#[derive(Serialize)]
pub struct RootRecord {
    between: [String; 2],
    multiplicity: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    decimal: Option<String>,
}

impl Query {
    /// The polynomial that an argument stands for.
    pub fn expression(&self, argument: &str) -> Result<String, Error> {
        let text = match argument {
            "-" => decode(&input::read(Path::new(argument), MAX_GOAL_FILE_BYTES)?),
            _ => argument.strip_prefix(' ').unwrap_or(argument).into(),
        };
        let Some(order) = self.coefficients else { return Ok(text) };
        Ok(polynomial_of_list(&text, matches!(order, Order::Descending))?)
    }

    /// Prints what `task` returns, unless the time runs out first.
    pub fn answer(&self, task: impl FnOnce() -> Result<String, RootsError> + Send) -> Result<Status, Error> {
        let deadline = self.timeout.and_then(|limit| Instant::now().checked_add(limit));
        match self
            .jobs
            .pool(usize::MAX)?
            .install(|| work::with_deadline(deadline, || work::in_parallel(task)))
        {
            Some(Ok(text)) => console::print(text).map(|()| Status::Done),
            Some(Err(RootsError::Parse(error))) => Err(error.into()),
            Some(Err(error)) => Err(Error::Usage(error.to_string())),
            None => {
                console::error("the time ran out; raise --timeout");
                Ok(Status::Unknown)
            }
        }
    }

    pub fn record(&self, root: &Root) -> RootRecord {
        let mut root = root.clone();
        let decimal = self.digits.map(|digits| root.narrow(digits));
        let between = root.between().map(ToString::to_string);
        RootRecord { between, multiplicity: root.multiplicity(), decimal }
    }

    /// Each root in a table: its decimal, and its exact value or interval.
    pub fn cells(&self, roots: &[Root]) -> Vec<[String; 2]> {
        let decimals = match self.digits {
            Some(digits) => roots.iter().map(|root| root.decimal(digits)).collect(),
            None => Root::decimals_apart(roots, DEFAULT_DIGITS),
        };
        let cell = |(root, decimal): (&Root, String)| {
            let [lo, hi] = root.between();
            [decimal, if root.is_rational() { format!("= {lo}") } else { format!("in ({lo}, {hi})") }]
        };
        roots.iter().zip(decimals).map(cell).collect()
    }
}

pub fn run(args: RootsArgs) -> Result<Status, Error> {
    let (text, query) = (args.query.expression(&args.expression)?, args.query);
    query.answer(|| {
        let found = roots(&text, &RootOptions { domain: query.on.clone(), algorithm: query.algorithm })?;
        Ok(if query.json {
            json_line(&found.iter().map(|root| query.record(root)).collect::<Vec<_>>())
        } else if found.is_empty() {
            format!("no real root{}\n", query.on.as_ref().map_or("", |_| " in the domain"))
        } else {
            let rows = found
                .iter()
                .zip(query.cells(&found))
                .map(|(root, [decimal, place])| vec![decimal, root.multiplicity().to_string(), place]);
            let header = ["root", "multiplicity", "exactly"].map(String::from).to_vec();
            aligned(&[header].into_iter().chain(rows).collect::<Vec<_>>(), |column| column < 2)
        })
    })
}

/// Puts a space before each argument of `roots` and `signs` that is an expression with a leading
/// minus sign. clap's own `allow_hyphen_values` would take later options for expressions too.
pub fn shield_minus_signs(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> Vec<OsString> {
    let mut arguments: Vec<OsString> = arguments.into_iter().map(Into::into).collect();
    if arguments.get(1).is_some_and(|command| command == "roots" || command == "signs") {
        for argument in &mut arguments[2..] {
            let Some(rest) = argument.to_str().and_then(|text| text.strip_prefix('-')) else { continue };
            let is_jobs = rest
                .strip_prefix('j')
                .is_some_and(|n| n.trim_start_matches('=').bytes().all(|b| b.is_ascii_digit()));
            if !(rest.is_empty() || rest.starts_with('-') || rest == "h" || is_jobs) {
                *argument = format!(" -{rest}").into();
            }
        }
    }
    arguments
}

pub fn json_line(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("records hold only strings, numbers and lists") + "\n"
}

/// Rows of equal length as lines, with two spaces between columns.
pub fn aligned(rows: &[Vec<String>], to_the_right: impl Fn(usize) -> bool) -> String {
    let width = |cell: &String| cell.chars().count();
    let columns = 0..rows.first().map_or(0, Vec::len);
    let widths: Vec<_> = columns.map(|i| rows.iter().map(|row| width(&row[i])).max().unwrap_or(0)).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, full))| {
            let padding = " ".repeat(full - width(cell));
            if to_the_right(column) { padding + cell } else { cell.clone() + &padding }
        });
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
