//! The provers. Each has a folder with its names, statement, proof, library and runner.

pub(crate) mod contract;
pub(crate) mod coq;
mod data;
mod definitions;
pub(crate) mod hol;
mod layout;
pub(crate) mod lean;
mod leaves;
mod locate;
mod parts;
pub(crate) mod process;
mod sorted;
pub(crate) mod template;
pub(crate) mod version;
mod words;

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fmt, fs, io};

use thiserror::Error;

use crate::certificate::{Certificate, Target};

/// A proof assistant. [`Prover::command`] finds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Prover {
    /// Coq or Rocq
    Coq,
    /// Lean 4
    Lean,
    /// HOL Light
    Hol,
}

impl Prover {
    /// The library that outputs with [`ExportOptions::shared_lib`] import.
    pub fn library(self) -> Vec<LibraryFile> {
        match self {
            Prover::Coq => coq::library(),
            Prover::Lean => lean::library(),
            Prover::Hol => hol::library(),
        }
    }

    /// A part of the library that the certificate needs, and that this prover's lacks.
    pub(crate) fn missing_part(self, certificate: &Certificate) -> Option<&'static str> {
        data::parts(certificate).into_iter().find(|part| !self.has_part(part))
    }

    /// The ending of its files, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Prover::Coq => "v",
            Prover::Lean => "lean",
            Prover::Hol => "ml",
        }
    }

    /// Ample time for it to start and to check the library, on a slow machine.
    pub fn start_up_allowance(self) -> Duration {
        Duration::from_secs(match self {
            Prover::Coq => 60,
            Prover::Lean => 300,
            Prover::Hol => 900,
        })
    }
}

impl Target {
    /// The form that a file's ending stands for.
    pub(crate) fn of_file(path: &Path) -> Option<Target> {
        let ending = path.extension()?;
        let fits = |target: &Target| ending == target.prover().map_or("json", Prover::extension);
        [Target::Coq, Target::Lean, Target::Hol, Target::Json].into_iter().find(fits)
    }

    pub(crate) fn prover(self) -> Option<Prover> {
        match self {
            Target::Coq => Some(Prover::Coq),
            Target::Lean => Some(Prover::Lean),
            Target::Hol => Some(Prover::Hol),
            Target::Json | Target::Text => None,
        }
    }
}

impl fmt::Display for Prover {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Prover::Coq => "Coq",
            Prover::Lean => "Lean",
            Prover::Hol => "HOL Light",
        })
    }
}

/// How to write proofs. Start from `ExportOptions::default()` and set fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ExportOptions {
    /// Import the prover's library instead of including it.
    pub shared_lib: bool,
    /// For Lean: state the theorems over Mathlib's `ℝ`.
    pub mathlib: bool,
    /// For Lean: write a `module`, which other modules can import.
    pub module: bool,
}

/// A file of a prover's library.
pub(crate) struct LibraryFile {
    /// Relative to the library's folder.
    pub path: String,
    pub text: String,
}

impl LibraryFile {
    fn write_in(&self, folder: &Path) -> io::Result<()> {
        let path = folder.join(&self.path);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, &self.text)
    }
}

/// How to check files.
#[derive(Clone, Debug, Default)]
pub struct CheckOptions {
    /// The folder of the built library. Without one, a file that imports it gets a temporary build.
    pub library: Option<PathBuf>,
    /// The time that one run of the prover may take.
    pub limit: Option<Duration>,
}

/// Why files are not known to be correct.
#[derive(Debug, Error)]
pub enum ProverError {
    #[error("{prover} is missing: {advice}")]
    Missing { prover: Prover, advice: String },
    #[error("cannot run {program}: {source}")]
    Start { program: String, source: io::Error },
    /// It fails even on a file with no proof.
    #[error("{prover} could not start, so nothing was checked:\n{output}")]
    Unusable { prover: Prover, output: String },
    /// Whatever the prover makes of them, the files do not count as proofs.
    #[error("the check failed:\n{0}")]
    Refused(String),
    /// `prover` is the prover's name or its program; `output` is what it said.
    #[error("{prover} rejected the proof:\n{output}")]
    Rejected { prover: String, output: String },
    #[error("{program} crashed or was killed ({status})")]
    Killed { program: String, status: std::process::ExitStatus },
    #[error("{program} was stopped at the time limit of {} s", limit.as_secs_f64())]
    TimedOut { program: String, limit: Duration },
    /// A file cannot be read or written.
    #[error("{0}")]
    Io(#[from] io::Error),
}
