//! `posicert fill`.

mod rounds;
mod script;

use std::collections::btree_map::{BTreeMap, Entry};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use self::rounds::{Ending, Rounds};
use self::script::Script;
use super::answer::{self, TimeLimit};
use super::destination::{Destination, write_in};
use super::options::{self, Jobs};
use super::{Error, Status, check, console, input};
use crate::certificate::Target;
use crate::goal::limits::MAX_CERTIFICATE_FILE_BYTES;
use crate::provers::process::{self, Scratch};
use crate::provers::{CheckOptions, Prover};

const SHOWN_CHARACTERS: usize = 300;

/// Put its certificate into each use of the tactic, so that the proofs need no posicert
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  posicert fill --lib lib Bounds.v\n  posicert fill Bounds.lean")]
pub struct FillArgs {
    /// The .v and .lean files to change
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// The built library [default: the project's or the installed one, else a temporary build]
    #[arg(long, value_name = "DIR")]
    lib: Option<PathBuf>,

    #[command(flatten)]
    limit: TimeLimit,

    /// Stop a run of the prover after this time
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    check_timeout: Option<Duration>,

    #[command(flatten)]
    jobs: Jobs,
}

pub fn run(args: FillArgs) -> Result<Status, Error> {
    let (timeout, pool) = (args.limit.duration()?, args.jobs.pool(usize::MAX)?);
    let given = check::options(args.lib, args.check_timeout)?;
    let provers = args.files.iter().map(|path| prover_of(path)).collect::<Result<Vec<_>, _>>()?;
    let mut libraries = Libraries::default();
    let fill = |(path, prover): (&PathBuf, Prover)| {
        let script = read(path, prover)?;
        if script.uses.is_empty() {
            console::say(format!("{}: nothing to fill", console::file_name(path)));
            return Ok(Status::Done);
        }
        let destination = Destination::new(Some(path), &[])?;
        let options = CheckOptions { library: libraries.find(prover, path, &given)?, ..given.clone() };
        let ending =
            Rounds { prover, path, script: &script, options: &options, timeout, pool: &pool }.run()?;
        conclude(path, &script, ending, &destination)
    };
    let statuses = args.files.iter().zip(provers).map(fill);
    Ok(statuses.map(|status| status.unwrap_or_else(|error| error.report())).max().unwrap_or(Status::Done))
}

fn prover_of(path: &Path) -> Result<Prover, Error> {
    let prover = Target::of_file(path).and_then(Target::prover).filter(|prover| *prover != Prover::Hol);
    prover.ok_or_else(|| {
        let name = console::file_name(path);
        Error::Usage(format!("cannot fill {name}: expected a name that ends in .v or .lean"))
    })
}

fn read(path: &Path, prover: Prover) -> Result<Script, Error> {
    let bytes = input::read(path, MAX_CERTIFICATE_FILE_BYTES)?;
    let refuse = |cause| Err(Error::Usage(format!("cannot fill {}: {cause}", console::file_name(path))));
    if bytes.len() > MAX_CERTIFICATE_FILE_BYTES {
        return refuse(format!("it is past the limit of {} MiB", MAX_CERTIFICATE_FILE_BYTES >> 20));
    }
    if bytes.contains(&0) {
        return refuse(format!("it is UTF-16 or no text at all, and {prover} reads UTF-8"));
    }
    Ok(Script::new(prover, bytes))
}

/// A goal that is not proved is no error if the script goes on without the tactic.
fn conclude(
    path: &Path,
    script: &Script,
    ending: Ending,
    destination: &Destination,
) -> Result<Status, Error> {
    let (name, mut status) = (console::file_name(path), None);
    for (place, goals) in script.uses.iter().zip(&ending.goals) {
        for (statement, failure) in &goals.failures {
            let verb = if failure.to_string().starts_with("does") { "" } else { "is " };
            let message = format!("the goal {verb}{failure}\n  {}", shorten(statement));
            let say = if ending.filled.is_ok() { console::note_at } else { console::error_at };
            say(format!("{name}:{}", place.line), message);
            status = status.max(Some(answer::status(failure)));
        }
    }
    match (ending.filled, status) {
        (Ok(filled), _) => {
            destination.write(filled)?;
            console::say(format!(
                "{name}: filled {} of the tactic",
                console::count(script.uses.len(), "use")
            ));
            Ok(Status::Done)
        }
        (Err(rejection), None) => Err(rejection.into()),
        (Err(rejection), Some(status)) => {
            console::note(format!("{name} was not changed. Without those goals, {rejection}"));
            Ok(status)
        }
    }
}

/// A whole context may be long, and its conclusion comes last.
fn shorten(statement: &str) -> String {
    match statement.char_indices().nth_back(SHOWN_CHARACTERS) {
        Some((start, _)) => format!("...{}", &statement[start..]),
        None => statement.into(),
    }
}

/// The temporary builds, each made once for all rounds and files.
#[derive(Default)]
struct Libraries(BTreeMap<Prover, Scratch>);

impl Libraries {
    /// `None` if the prover finds the library by itself.
    fn find(&mut self, prover: Prover, file: &Path, given: &CheckOptions) -> Result<Option<PathBuf>, Error> {
        if given.library.is_some() || prover.finds_library(file) {
            return Ok(given.library.clone());
        }
        if let Entry::Vacant(place) = self.0.entry(prover) {
            place.insert(build(prover, given.limit)?);
        }
        Ok(Some(self.0[&prover].path().to_owned()))
    }
}

fn build(prover: Prover, limit: Option<Duration>) -> Result<Scratch, Error> {
    prover.command()?;
    console::note(format!("building the library for {prover}; --lib DIR names one that is built"));
    let folder = Scratch::new().map_err(Error::file("write in", &std::env::temp_dir()))?;
    prover.library().into_iter().try_for_each(|file| write_in(folder.path(), file.path, file.text))?;
    let mut make = Command::new("make");
    make.env_remove("MAKEFLAGS").arg("-C").arg(folder.path()).arg("PLUGIN=no");
    process::run(make, "", limit, |_| {})?;
    Ok(folder)
}
