//! `posicert doctor`.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::Path;
use std::time::Duration;

use super::{Error, Status, console, options};
use crate::api::export;
use crate::certificate::{Target, json};
use crate::check::{Verified, verify};
use crate::provers::process::Scratch;
use crate::provers::version::{SOUND_LEAN, lean_number};
use crate::provers::{CheckOptions, ExportOptions, Prover, ProverError};

macro_rules! saved {
    ($($name:literal),*) => { [$(include_bytes!(concat!("../../tests/saved/", $name, ".json"))),*] };
}

/// Between them they hold each form, rule, law and leaf.
const SAMPLES: [&[u8]; 17] = saved![
    "v1/cells-cases",
    "v1/cells-cover",
    "v1/cells-factors",
    "v1/cells-line",
    "v1/cells-refutation",
    "v1/cells-rounded",
    "v1/evident",
    "v1/identity",
    "v1/point",
    "v1/point-refutation",
    "v1/root",
    "v2/rules",
    "v2/laws",
    "v2/leaves",
    "v2/functions",
    "v3/enclosures",
    "v3/statements"
];

/// Find each prover, print its version, and have it check a sample of every kind of proof
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  posicert doctor\n  posicert doctor --to coq,lean\n  posicert doctor --versions"
)]
pub struct DoctorArgs {
    /// The provers that must work, separated by commas [default: all that are found]
    #[arg(long, value_name = "PROVERS", value_delimiter = ',')]
    to: Vec<Prover>,

    /// Only find the provers and print their versions
    #[arg(long)]
    versions: bool,

    /// Stop a run of a prover after this time
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,
}

pub fn run(args: DoctorArgs) -> Result<Status, Error> {
    line(format!("posicert {} on {OS} {ARCH}", env!("CARGO_PKG_VERSION")))?;
    let all = [Prover::Coq, Prover::Lean, Prover::Hol];
    let (mut works, mut fails) = (false, false);
    for prover in all.into_iter().filter(|prover| args.to.is_empty() || args.to.contains(prover)) {
        line(format!("{prover}:"))?;
        match examine(prover, &args) {
            Ok(()) => works = true,
            Err(Error::Prover(error)) => {
                fails |= !(args.to.is_empty() && matches!(error, ProverError::Missing { .. }));
                error.to_string().lines().try_for_each(finding)?;
            }
            Err(other) => return Err(other),
        }
    }
    Ok(if works && !fails { Status::Done } else { Status::Rejected })
}

/// Prints what works, up to the first thing that does not.
fn examine(prover: Prover, args: &DoctorArgs) -> Result<(), Error> {
    let command = prover.command()?;
    let words =
        [command.get_program()].into_iter().chain(command.get_args()).map(|word| word.to_string_lossy());
    finding(format!("command: {}", words.collect::<Vec<_>>().join(" ")))?;
    let version = prover.version()?;
    finding(format!("version: {}", version.as_deref().unwrap_or("unknown")))?;
    if prover == Prover::Lean
        && version.as_deref().and_then(lean_number).is_some_and(|(found, _)| found < SOUND_LEAN)
    {
        let [major, minor, patch] = SOUND_LEAN;
        finding(format!("note: kernels before {major}.{minor}.{patch} have known soundness bugs"))?;
    }
    if args.versions {
        return Ok(());
    }

    let (samples, lacking): (Vec<_>, Vec<_>) =
        samples().partition(|sample| prover.missing_part(sample.certificate()).is_none());
    if !lacking.is_empty() {
        finding(format!("note: this posicert cannot export {} of the samples to {prover}", lacking.len()))?;
    }
    let options = CheckOptions { library: None, limit: args.timeout };
    check(prover, "samples", &samples, &ExportOptions::default(), &options)?;
    if prover == Prover::Lean {
        match prover.messages(Path::new("Probe.lean"), "import Mathlib.Data.Real.Basic\n", &options)?.failure
        {
            None => check(
                prover,
                "Mathlib",
                &samples,
                &ExportOptions { mathlib: true, ..Default::default() },
                &options,
            )?,
            Some(_) => {
                finding("Mathlib: not found; in a project that has it, set POSICERT_LEAN='lake env lean'")?
            }
        }
    }
    Ok(())
}

fn samples() -> impl Iterator<Item = Verified> {
    let certificates =
        SAMPLES.into_iter().flat_map(|file| json::read(file).expect("a sample is well formed"));
    certificates.map(|certificate| verify(certificate).expect("a sample is right"))
}

fn check(
    prover: Prover,
    label: &str,
    samples: &[Verified],
    style: &ExportOptions,
    options: &CheckOptions,
) -> Result<(), Error> {
    let target = match prover {
        Prover::Coq => Target::Coq,
        Prover::Lean => Target::Lean,
        Prover::Hol => Target::Hol,
    };
    let scratch = Scratch::new().map_err(Error::file("write in", &std::env::temp_dir()))?;
    let file = scratch.path().join("Samples").with_extension(prover.extension());
    fs::write(&file, export(samples, target, style)?).map_err(Error::file("write", &file))?;
    for accepted in prover.check(&[file], options)? {
        let audit = accepted
            .unaudited
            .map_or("no extra axiom".to_owned(), |why| format!("axioms not audited: {why}"));
        finding(format!("{label}: accepted {}, {audit}", console::count(accepted.theorems, "theorem")))?;
    }
    Ok(())
}

fn finding(text: impl AsRef<str>) -> Result<(), Error> {
    line(format!("  {}", text.as_ref()))
}

fn line(text: String) -> Result<(), Error> {
    console::print(crate::syntax::printable(&text) + "\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_saved_file_is_a_sample() {
        let folder =
            |version| fs::read_dir(format!("{}/tests/saved/{version}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        for path in ["v1", "v2", "v3"].into_iter().flat_map(folder).map(|entry| entry.unwrap().path()) {
            assert!(SAMPLES.contains(&&fs::read(&path).unwrap()[..]), "{}", path.display());
        }
        assert!(export(&samples().collect::<Vec<_>>(), Target::Coq, &ExportOptions::default()).is_ok());
    }
}
