//! `posicert lib`.

use std::fs;
use std::path::PathBuf;

use super::{Error, Status, destination};
use crate::provers::LibraryFile;
use crate::provers::Prover;

/// Write the library that --shared-lib outputs import; `make -C DIR` builds it
#[derive(clap::Args)]
#[command(after_help = "Example:\n  posicert lib --to coq -o lib && make -C lib")]
pub struct LibArgs {
    /// The prover
    #[arg(long, value_name = "PROVER")]
    to: Prover,

    /// The folder for the library; it is made if need be
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
}

/// The first line of a library's Makefile, which tells it from one that the user wrote.
const MARK: &str = "# Written by `posicert lib`.\n";

pub fn run(args: LibArgs) -> Result<Status, Error> {
    let makefile = args.output.join("Makefile");
    if fs::read(&makefile).is_ok_and(|text| !text.starts_with(MARK.as_bytes())) {
        let name = super::console::file_name(&makefile);
        return Err(Error::Usage(format!(
            "{name} is not the library's: give the library a folder of its own"
        )));
    }
    for LibraryFile { path, mut text } in args.to.library() {
        if path == "Makefile" {
            text.insert_str(0, MARK);
        }
        // A file that is left alone keeps its date, so make rebuilds only what has changed.
        if !fs::read(args.output.join(&path)).is_ok_and(|old| old == text.as_bytes()) {
            destination::write_in(&args.output, path, text)?;
        }
    }
    Ok(Status::Done)
}
