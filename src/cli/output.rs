//! The options that say how proofs leave a command, and the delivery of the proofs.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rayon::prelude::*;

use super::destination::Destination;
use super::{Error, console, options};
use crate::api::export;
use crate::certificate::Target;
use crate::check::Verified;
use crate::price::{Price, Prices};
use crate::provers::ExportOptions;
use crate::provers::contract::Accepted;
use crate::provers::process::Scratch;
use crate::provers::{CheckOptions, Prover, ProverError};

/// A proof gets a warning from a minute or from 2 GB.
const DEAR: Price = Price { time: 60e9, memory: 2e9 };

#[derive(Clone, clap::Args)]
pub struct OutputArgs {
    /// The form of the output [default: by the ending of -o, else text]
    #[arg(long, value_name = "TARGET")]
    to: Option<Target>,

    /// Write to FILE, whole or not at all [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Run the prover on the result, and write it only if the prover accepts it
    #[arg(long)]
    check: bool,

    /// Stop the prover after this time
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds, requires = "check")]
    check_timeout: Option<Duration>,

    /// Import the library that `posicert lib` writes, instead of including it
    #[arg(long)]
    shared_lib: bool,

    /// The built library for --check [default: a temporary build]
    #[arg(long, value_name = "DIR", requires_all = ["check", "shared_lib"])]
    lib: Option<PathBuf>,

    /// For Lean: state the theorems over Mathlib's real numbers
    #[arg(long)]
    mathlib: bool,

    /// For Lean: write a `module`, which other modules can import
    #[arg(long)]
    module: bool,
}

impl OutputArgs {
    /// Refuses, before any search, an output that cannot be written or checked.
    pub fn prepare(self, inputs: &[PathBuf]) -> Result<Output, Error> {
        let target = self.to.or_else(|| self.output.as_deref().and_then(Target::of_file)).unwrap_or_default();
        let destination = Destination::new(self.output.as_deref(), inputs)?;
        let prover = target.prover();
        if self.check && prover.is_none() {
            let advice = "add --to coq, --to lean or --to hol, or an -o that ends in .v, .lean or .ml";
            return Err(Error::Usage(format!("--check needs a prover: {advice}")));
        }
        if self.shared_lib && prover.is_none() {
            console::warning("--shared-lib has no effect: the output is not for a prover");
        }
        for (flag, given) in [("--mathlib", self.mathlib), ("--module", self.module)] {
            if given && target != Target::Lean {
                console::warning(format!("{flag} has no effect: the output is not for Lean"));
            }
        }
        let unfit = |file: &&Path| Target::of_file(file) == Some(Target::Coq) && module_name(file).is_none();
        if let Some(file) = destination.file().filter(unfit) {
            let name = console::file_name(file);
            console::warning(format!("Coq compiles only files named like identifiers, and {name} is not"));
        }
        Ok(Output {
            target,
            destination,
            options: ExportOptions {
                shared_lib: self.shared_lib,
                mathlib: self.mathlib,
                module: self.module,
            },
            prover: prover.filter(|_| self.check),
            check: super::check::options(self.lib, self.check_timeout)?,
        })
    }
}

pub struct Output {
    pub target: Target,
    pub destination: Destination,
    options: ExportOptions,
    /// The prover to run, if `--check` asks for it.
    prover: Option<Prover>,
    check: CheckOptions,
}

impl Output {
    /// Fails if `--check` has no prover to run.
    pub fn find_prover(&self) -> Result<(), Error> {
        self.prover.map(Prover::command).transpose()?;
        Ok(())
    }

    /// Unless `--check-timeout` was given, gives the prover this long beyond its start-up.
    pub fn limit_check(&mut self, time: Duration) {
        let limit = self.prover.map(|prover| time.saturating_add(prover.start_up_allowance()));
        self.check.limit = self.check.limit.or(limit);
    }

    /// Renders the proofs, has the prover check them if that was asked for, and writes them.
    pub fn deliver(&self, proofs: &[Verified]) -> Result<(), Error> {
        let text = export(proofs, self.target, &self.options)?;
        self.warn_of_prices(proofs);
        if self.options.mathlib && !self.options.shared_lib && self.target.prover() == Some(Prover::Lean) {
            console::note(
                "Lean proves the checker anew for each stand-alone file; with --shared-lib it does so once",
            );
        }
        if let Some(prover) = self.prover {
            let accepted = self.run(prover, &text)?;
            console::say(format!("{prover} accepted {}", console::count(proofs.len(), "theorem")));
            accepted.iter().for_each(super::check::warn_if_unaudited);
        }
        self.destination.write(text)
    }

    /// Says what will take the prover long, before the user waits for it.
    fn warn_of_prices(&self, proofs: &[Verified]) {
        let Some(prover) = self.target.prover() else { return };
        let prices = Prices::of(self.target);
        let dear = |proof: &Verified| {
            let Price { time, memory } = prices.of_proof(proof).ok()?;
            (time > DEAR.time || memory > DEAR.memory).then(|| {
                let (name, seconds, gigabytes) =
                    (proof.certificate().theorem_name(), time / 1e9, memory / 1e9);
                format!("{prover} will take about {seconds:.0} s and {gigabytes:.1} GB to check {name}")
            })
        };
        Vec::from_par_iter(proofs.par_iter().filter_map(dear)).into_iter().for_each(console::warning);
    }

    /// Checks a copy: a build must not find a fresh output that the prover has yet to accept.
    fn run(&self, prover: Prover, text: &str) -> Result<Vec<Accepted>, Error> {
        let scratch = Scratch::new().map_err(Error::file("write in", &std::env::temp_dir()))?;
        let name = self.destination.file().and_then(module_name).unwrap_or("Proofs");
        let copy = scratch.path().join(name).with_extension(prover.extension());
        fs::write(&copy, text).map_err(Error::file("write", &copy))?;
        prover.check(&[copy], &self.check).map_err(|mut error| {
            if let ProverError::Rejected { output, .. } | ProverError::Refused(output) = &mut error {
                output.push_str("\nNothing was written. To see the file, leave out --check.");
            }
            error.into()
        })
    }
}

/// The file's name without its ending, if provers take that as the name of a module.
fn module_name(file: &Path) -> Option<&str> {
    let stem = file.file_stem()?.to_str()?;
    let starts_well = stem.starts_with(|c: char| c.is_alphabetic() || c == '_');
    (starts_well && stem.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '\''))).then_some(stem)
}
