//! How a command ends: its exit status, and the errors that stop it.

use std::io;
use std::path::Path;

use super::console;
use crate::api::ExportError;
use crate::provers::ProverError;
use crate::syntax::{ParseError, printable};

/// In rising order of precedence: the status of a run is the greatest that applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Done,
    Unknown,
    False,
    Rejected,
    BadInput,
}

impl Status {
    pub fn code(self) -> u8 {
        match self {
            Status::Done => 0,
            Status::False => 1,
            Status::BadInput => 2,
            Status::Unknown => 3,
            Status::Rejected => 4,
        }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// Bad usage or input.
    #[error("{0}")]
    Usage(String),
    #[error("cannot {action} {name}: {source}")]
    File { action: &'static str, name: String, source: io::Error },
    #[error(transparent)]
    Parse(#[from] ParseError),
    #[error(transparent)]
    Export(#[from] ExportError),
    #[error(transparent)]
    Prover(#[from] ProverError),
}

impl Error {
    /// For `map_err`: `action` continues "cannot".
    pub fn file(action: &'static str, path: &Path) -> impl FnOnce(io::Error) -> Error {
        move |source| Error::File { action, name: console::file_name(path), source }
    }

    /// Prints the error and gives its status.
    pub fn report(&self) -> Status {
        match self {
            // It starts with its place, where editors look for one.
            Error::Parse(error) => console::say(error),
            error => console::error(error),
        }
        match self {
            Error::Prover(error) if !matches!(error, ProverError::Io(_)) => Status::Rejected,
            _ => Status::BadInput,
        }
    }
}

/// Prints what clap has to say, which may be the help or the version.
pub fn report_usage(usage: &clap::Error) -> Status {
    if !usage.use_stderr() {
        return match usage.print() {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Error::file("write", Path::new("standard output"))(error).report()
            }
            _ => Status::Done,
        };
    }
    // clap quotes arguments as they are, and a file name may be one.
    let mut arguments = std::env::args_os().map(|argument| argument.display().to_string());
    if arguments.any(|argument| printable(&argument) != argument) {
        console::say(usage.to_string().trim_end());
    } else {
        let _ = usage.print();
    }
    Status::BadInput
}
