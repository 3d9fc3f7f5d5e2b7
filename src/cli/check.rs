//! `posicert check`.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::{Error, Status, console, options};
use crate::certificate::Target;
use crate::provers::contract::Accepted;
use crate::provers::{CheckOptions, Prover};

/// Run the right prover on .v, .lean and .ml files
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  posicert check Bounds.v Bounds.lean\n  posicert check --lib lib first.ml second.ml"
)]
pub struct CheckArgs {
    /// The files to check; all HOL Light files share one run of the prover
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// The built library, for files written with --shared-lib [default: a temporary build]
    #[arg(long, value_name = "DIR")]
    lib: Option<PathBuf>,

    /// Stop a run of the prover after this time
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,
}

pub fn run(args: CheckArgs) -> Result<Status, Error> {
    let options = options(args.lib, args.timeout)?;
    let mut groups = BTreeMap::<Prover, Vec<PathBuf>>::new();
    for file in args.files {
        groups.entry(prover_of(&file)?).or_default().push(file);
    }
    let check = |(prover, files): (Prover, Vec<PathBuf>)| match prover.check(&files, &options) {
        Ok(accepted) => {
            for (file, accepted) in files.iter().zip(accepted) {
                let (name, theorems) =
                    (console::file_name(file), console::count(accepted.theorems, "theorem"));
                console::say(format!("{prover} accepted {name}: {theorems}"));
                warn_if_unaudited(&accepted);
            }
            Status::Done
        }
        Err(error) => Error::from(error).report(),
    };
    Ok(groups.into_iter().map(check).max().unwrap_or(Status::Done))
}

pub fn warn_if_unaudited(accepted: &Accepted) {
    if let Some(reason) = accepted.unaudited {
        console::warning(format!("not all axioms were audited: {reason}"));
    }
}

/// The library gets an absolute path, because provers run in other folders.
pub fn options(library: Option<PathBuf>, limit: Option<Duration>) -> Result<CheckOptions, Error> {
    let absolute = |folder: PathBuf| {
        fs::read_dir(&folder).and_then(|_| folder.canonicalize()).map_err(Error::file("read", &folder))
    };
    Ok(CheckOptions { library: library.map(absolute).transpose()?, limit })
}

fn prover_of(file: &Path) -> Result<Prover, Error> {
    let prover = Target::of_file(file).and_then(Target::prover).ok_or_else(|| {
        let name = console::file_name(file);
        Error::Usage(format!("no prover reads {name}: expected a name that ends in .v, .lean or .ml"))
    })?;
    let opened = if file.is_dir() { Err(ErrorKind::IsADirectory.into()) } else { File::open(file) };
    opened.map(|_| prover).map_err(Error::file("read", file))
}
