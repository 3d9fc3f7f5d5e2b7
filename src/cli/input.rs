//! Reads what a command is given: goal files, `-e` goals and standard input.

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::{ArgMatches, Args, Command, FromArgMatches};

use super::options::Jobs;
use super::{Error, Status, console};
use crate::goal::Goal;
use crate::goal::limits::MAX_GOAL_FILE_BYTES;
use crate::syntax::{Located, Reader};

/// A shorter source has too few goals to be read side by side.
const BYTES_PER_THREAD: usize = 1 << 10;

/// The bytes of a file, or of standard input for `-`. It stops one byte past `limit`, for the parser to refuse.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let mut fill = |source: &mut dyn Read| source.take(limit as u64 + 1).read_to_end(&mut bytes);
    let result = if is_dash(path) {
        fill(&mut io::stdin())
    } else {
        File::open(path).and_then(|mut file| fill(&mut file))
    };
    result.map_err(|source| Error::File { action: "read", name: source_name(path), source })?;
    Ok(bytes)
}

/// `-` stands for standard input or standard output.
pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call an input.
pub fn source_name(path: &Path) -> String {
    if is_dash(path) { "<stdin>".into() } else { console::file_name(path) }
}

/// Where a goal starts. It is displayed as `file:line`.
#[derive(Clone, Debug)]
pub struct Place {
    source: Arc<str>,
    line: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}", self.source, self.line)
    }
}

pub struct PlacedGoal {
    pub goal: Goal,
    pub place: Place,
}

/// `[FILE|-]... [-e GOAL]...`, in the order of the command line.
pub struct GoalArgs(Vec<Source>);

enum Source {
    File(PathBuf),
    /// `-e` options that follow each other: one text, so that they share `let` names.
    Text(String),
}

impl GoalArgs {
    /// The input files, which no output may overwrite.
    pub fn files(&self) -> Vec<PathBuf> {
        let file = |source: &Source| match source {
            Source::File(path) => Some(path.clone()),
            Source::Text(_) => None,
        };
        self.0.iter().filter_map(file).collect()
    }

    /// The goals that can be read, and the status. Each error is reported here.
    pub fn read(&self, jobs: &Jobs) -> Result<(Vec<PlacedGoal>, Status), Error> {
        self.read_with(Reader::new(), jobs)
    }

    pub fn read_with(&self, mut reader: Reader, jobs: &Jobs) -> Result<(Vec<PlacedGoal>, Status), Error> {
        if self.0.is_empty() {
            return Err(Error::Usage("no goals: give a file, `-` for standard input, or -e 'GOAL'".into()));
        }
        let (mut goals, mut status) = (Vec::new(), Status::Done);
        for source in &self.0 {
            let (name, bytes) = match source {
                Source::File(path) => (source_name(path), read_goal_file(path)?),
                Source::Text(text) => ("-e".into(), text.clone().into_bytes()),
            };
            let (found, errors) = match bytes.len() / BYTES_PER_THREAD {
                0 => reader.read_each(&name, &bytes),
                threads => jobs.run(threads, || reader.read_each(&name, &bytes))?,
            };
            let is_empty = found.is_empty() && errors.is_empty();
            status = errors.into_iter().map(|error| Error::from(error).report()).fold(status, Status::max);
            if is_empty {
                console::warning(format!("{name} has no goal"));
            }
            let source = Arc::<str>::from(name);
            let place = |line| Place { source: source.clone(), line };
            for Located { goal, line, warnings } in found {
                warnings.iter().for_each(|warning| console::warning_at(place(line), warning));
                goals.push(PlacedGoal { goal, place: place(line) });
            }
        }
        Ok((goals, status))
    }
}

fn read_goal_file(path: &Path) -> Result<Vec<u8>, Error> {
    let looks_like_a_goal = || !path.exists() && path.to_string_lossy().contains(['<', '>', '=', '≤', '≥']);
    read(path, MAX_GOAL_FILE_BYTES).map_err(|error| {
        if looks_like_a_goal() {
            Error::Usage(format!("{error}; to give a goal, put -e before it"))
        } else {
            error
        }
    })
}

/// Removes the first line's indentation from every line, lest the text continue the one before it.
fn dedent(text: &str) -> String {
    let first = text.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
    let indent = &first[..first.len() - first.trim_start().len()];
    text.lines().map(|line| line.strip_prefix(indent).unwrap_or(line).to_owned() + "\n").collect()
}

// The derived parser forgets how files and goals were interleaved, which `GoalArgs` recovers.
#[derive(Args)]
struct Unordered {
    /// Goal files, or SMT-LIB scripts that end in .smt2; `-` is standard input
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,

    /// A goal or a `let`, as in a goal file; may be repeated
    #[arg(short = 'e', long = "goal", value_name = "GOAL", allow_hyphen_values = true)]
    goals: Vec<String>,
}

impl FromArgMatches for GoalArgs {
    fn from_arg_matches(matches: &ArgMatches) -> Result<GoalArgs, clap::Error> {
        let Unordered { files, goals } = Unordered::from_arg_matches(matches)?;
        let positions = |id| matches.indices_of(id).into_iter().flatten();
        let files = positions("files").zip(files.into_iter().map(Source::File));
        let goals = positions("goals").zip(goals.iter().map(|goal| Source::Text(dedent(goal))));
        let mut given: Vec<_> = files.chain(goals).collect();
        given.sort_by_key(|(position, _)| *position);
        let mut sources = Vec::new();
        for (_, source) in given {
            match (sources.last_mut(), source) {
                (Some(Source::Text(text)), Source::Text(more)) => text.push_str(&more),
                (_, source) => sources.push(source),
            }
        }
        Ok(GoalArgs(sources))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = GoalArgs::from_arg_matches(matches)?;
        Ok(())
    }
}

impl Args for GoalArgs {
    fn augment_args(command: Command) -> Command {
        Unordered::augment_args(command)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Unordered::augment_args_for_update(command)
    }
}
