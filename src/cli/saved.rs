//! `posicert verify` and `posicert export`: the commands that read saved certificates.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::options::{self, DEFAULT_TIMEOUT, Jobs};
use super::output::OutputArgs;
use super::{Error, Status, console, input};
use crate::certificate::{Certificate, json};
use crate::check::{self, Verified};
use crate::goal::limits::MAX_CERTIFICATE_FILE_BYTES;
use crate::reduce::ReduceError;
use crate::work;

/// Recheck saved certificates against their goals, with no search, and print the goals
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  posicert prove bounds.goals -o bounds.json\n  posicert verify bounds.json"
)]
pub struct VerifyArgs {
    #[command(flatten)]
    saved: SavedArgs,
}

/// Verify saved certificates and write them for a prover
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  posicert export bounds.json --to coq\n  posicert export shard1.json shard2.json -o Bounds.lean --check"
)]
pub struct ExportArgs {
    #[command(flatten)]
    saved: SavedArgs,

    #[command(flatten)]
    output: OutputArgs,
}

#[derive(clap::Args)]
struct SavedArgs {
    /// Files that `prove --to json` wrote; `-` is standard input
    #[arg(value_name = "CERT.json", required = true)]
    files: Vec<PathBuf>,

    /// The time for each certificate [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,

    #[command(flatten)]
    jobs: Jobs,
}

pub fn verify(args: VerifyArgs) -> Result<Status, Error> {
    let (proofs, status) = args.saved.verify()?;
    let line = |proof: &Verified| {
        let certificate = proof.certificate();
        format!("verified {}{}\n", if certificate.refutes() { "as false " } else { "" }, certificate.goal())
    };
    console::print(proofs.iter().map(line).collect::<String>())?;
    Ok(status)
}

pub fn export(args: ExportArgs) -> Result<Status, Error> {
    let output = args.output.prepare(&args.saved.files)?;
    let (proofs, status) = args.saved.verify()?;
    if status == Status::Done {
        args.saved.jobs.run(proofs.len(), || output.deliver(&proofs))??;
    }
    Ok(status)
}

impl SavedArgs {
    /// The certificates that pass. The others are reported, and decide the status.
    fn verify(&self) -> Result<(Vec<Verified>, Status), Error> {
        let mut certificates = Vec::new();
        for path in &self.files {
            let name = input::source_name(path);
            let found = json::read(&input::read(path, MAX_CERTIFICATE_FILE_BYTES)?)
                .map_err(|error| Error::Usage(format!("{name}: {error}")))?;
            if found.is_empty() {
                console::warning(format!("{name} has no certificate"));
            }
            certificates.extend(found.into_iter().map(|certificate| (path, certificate)));
        }
        let timeout = self.timeout.unwrap_or(DEFAULT_TIMEOUT);
        let pool = self.jobs.pool(certificates.len())?;
        let tasks =
            certificates.into_par_iter().map(|(path, certificate)| (path, verify_one(certificate, timeout)));
        let (mut proofs, mut worst) = (Vec::new(), Status::Done);
        for (path, result) in pool.install(|| tasks.collect::<Vec<_>>()) {
            match result {
                Ok(proof) => proofs.push(proof),
                Err((status, message)) => {
                    console::error_at(input::source_name(path), message);
                    worst = worst.max(status);
                }
            }
        }
        Ok((proofs, worst))
    }
}

fn verify_one(certificate: Certificate, timeout: Duration) -> Result<Verified, (Status, String)> {
    let name = certificate.theorem_name();
    match work::with_deadline(Instant::now().checked_add(timeout), || check::verify(certificate)) {
        Some(result) => result.map_err(|rejection| {
            let past_limit = matches!(rejection.fault, check::Fault::Reduce(ReduceError::TooLarge(_)));
            (if past_limit { Status::BadInput } else { Status::Rejected }, rejection.to_string())
        }),
        None => {
            let seconds = timeout.as_secs_f64();
            Err((Status::Unknown, format!("`{name}` is not verified: time ran out after {seconds} s")))
        }
    }
}
