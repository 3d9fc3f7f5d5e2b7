//! Results go to standard output and everything else to standard error.
//!
//! Every message passes through here, so no control character of a file name or of a prover's output
//! reaches the terminal. Colour is for terminals only and obeys `NO_COLOR`.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use anstyle::{AnsiColor, Style};

use super::Error;
use crate::syntax::printable;

const ERROR: Style = AnsiColor::Red.on_default().bold();
const WARNING: Style = AnsiColor::Yellow.on_default().bold();
const NOTE: Style = AnsiColor::Cyan.on_default().bold();

/// Writes a result. A reader that has closed the pipe wants no more, which is no error.
pub fn print(result: impl AsRef<[u8]>) -> Result<(), Error> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(result.as_ref()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.map_err(Error::file("write", Path::new("standard output"))),
    }
}

pub fn say(message: impl Display) {
    emit(clean(message));
}

pub fn error(message: impl Display) {
    emit(labelled(ERROR, "error", message));
}

pub fn warning(message: impl Display) {
    emit(labelled(WARNING, "warning", message));
}

pub fn note(message: impl Display) {
    emit(labelled(NOTE, "note", message));
}

/// `file:line: error: message`, which editors follow.
pub fn error_at(place: impl Display, message: impl Display) {
    emit(format!("{}: {}", clean(place), labelled(ERROR, "error", message)));
}

pub fn warning_at(place: impl Display, message: impl Display) {
    emit(format!("{}: {}", clean(place), labelled(WARNING, "warning", message)));
}

pub fn note_at(place: impl Display, message: impl Display) {
    emit(format!("{}: {}", clean(place), labelled(NOTE, "note", message)));
}

/// A path for a message, on one line.
pub fn file_name(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

/// `1 goal`, `2 goals`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

fn labelled(style: Style, label: &str, message: impl Display) -> String {
    format!("{style}{label}:{style:#} {}", clean(message))
}

pub fn clean(message: impl Display) -> String {
    message.to_string().lines().map(printable).collect::<Vec<_>>().join("\n")
}

fn emit(line: String) {
    let coloured = anstream::AutoStream::choice(&io::stderr()) != anstream::ColorChoice::Never;
    let line = if coloured { line } else { anstream::adapter::strip_str(&line).to_string() };
    // One write keeps the line whole under `make -j`. Its failure has nowhere to be reported.
    let _ = io::stderr().write_all((line + "\n").as_bytes());
}
