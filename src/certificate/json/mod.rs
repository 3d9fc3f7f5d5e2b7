//! Certificate files: versioned JSON that holds each goal as text, and big numbers as strings.
//!
//! Reading checks the form and the limits only. Whether a proof is right is for `check` to say.

mod layout;
mod number;
pub(crate) mod prefix;
mod schema;
mod sharing;
pub(super) mod stored;
#[cfg(test)]
mod tests;
pub(super) mod tree;

use serde::Serialize;
use thiserror::Error;

use self::schema::{File, Header, Saved};
use super::Certificate;
use crate::goal::limits::{MAX_CERTIFICATE_FILE_BYTES, MAX_CERTIFICATE_VALUES};
use crate::syntax::{ParseError, SavedGoals, printable};

const FORMAT: &str = "posicert";
const VERSION: u64 = 3;

/// The characters of a message from serde, which may quote the file, that are kept at each end.
const MESSAGE_ENDS: usize = 150;

/// Why a file does not hold certificates.
#[derive(Debug, Error)]
#[non_exhaustive]
pub enum ReadError {
    #[error("not a certificate file: {0}")]
    Malformed(String),
    #[error(
        "the file has format version {0}, and this posicert reads up to version {VERSION}: a newer posicert is needed"
    )]
    Newer(u64),
    #[error("{0}")]
    PastLimit(String),
    #[error("certificate {number}: {fault}")]
    Proof { number: usize, fault: String },
    #[error("certificate {number}: {error}")]
    Goal { number: usize, error: ParseError },
}

impl From<serde_json::Error> for ReadError {
    fn from(error: serde_json::Error) -> ReadError {
        let message = printable(&error.to_string());
        let boundaries = || message.char_indices().map(|(offset, _)| offset);
        ReadError::Malformed(match (boundaries().nth(MESSAGE_ENDS), boundaries().nth_back(MESSAGE_ENDS)) {
            (Some(head), Some(tail)) if head < tail => format!("{}...{}", &message[..head], &message[tail..]),
            _ => message,
        })
    }
}

pub fn write(certificates: &[&Certificate]) -> String {
    let certificates = certificates.iter().map(|&certificate| Saved::from(certificate)).collect();
    let file = File { format: FORMAT.to_owned(), version: VERSION, certificates };
    let mut bytes = Vec::new();
    let mut serializer = serde_json::Serializer::with_formatter(&mut bytes, layout::Layout::default());
    file.serialize(&mut serializer).expect("the schema has no maps, and memory takes every write");
    String::from_utf8(bytes).expect("JSON is UTF-8") + "\n"
}

/// Reads a file that was exported as JSON. The certificates have yet to be verified.
pub fn read(bytes: &[u8]) -> Result<Vec<Certificate>, ReadError> {
    check_size(bytes)?;
    // Windows shells save redirected output as UTF-16, or with a byte-order mark.
    let (text, ..) = encoding_rs::UTF_8.decode(bytes);
    let Header { format, version } = serde_json::from_str(&text)?;
    if format != FORMAT || version == 0 {
        return Err(ReadError::Malformed(format!("expected format \"{FORMAT}\", version {VERSION}")));
    }
    if version > VERSION {
        return Err(ReadError::Newer(version));
    }
    let file: File = serde_json::from_str(&text)?;
    let mut goals = SavedGoals::default();
    let restore = |(saved, number): (Saved, usize)| {
        let goal = goals.read(&saved.goal).map_err(|error| ReadError::Goal { number, error })?;
        saved.restore(goal, version).map_err(|fault| ReadError::Proof { number, fault })
    };
    file.certificates.into_iter().zip(1..).map(restore).collect()
}

pub fn check_size(bytes: &[u8]) -> Result<(), ReadError> {
    let past =
        |limit| Err(ReadError::PastLimit(format!("the size of the file is past the limit of {limit}")));
    if bytes.len() > MAX_CERTIFICATE_FILE_BYTES {
        return past(format!("{} MiB", MAX_CERTIFICATE_FILE_BYTES >> 20));
    }
    // Every value but the outermost follows one of these.
    if bytes.iter().filter(|byte| matches!(byte, b',' | b'[' | b'{')).count() > MAX_CERTIFICATE_VALUES {
        return past(format!("{MAX_CERTIFICATE_VALUES} values"));
    }
    Ok(())
}
