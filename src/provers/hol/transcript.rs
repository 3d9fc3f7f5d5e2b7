//! Reads what HOL Light prints while it runs `templates/hol/check.ml.tera`.

use super::source::Theorem;

/// The lines of a message from OCaml that are kept, and the characters of each.
const MESSAGE_LINES: usize = 8;
const MESSAGE_WIDTH: usize = 300;

/// The lines that start a message from OCaml.
const MESSAGE_STARTS: [&str; 4] = ["File \"", "Error", "Exception", "Stack overflow"];

/// The reports and the output of the process that loads one file.
#[derive(Default)]
pub struct Transcript {
    /// `loaded` or `stopped`, a word for each theorem that exists, then `done` or `axiom`.
    reports: Vec<String>,
    /// The last message while the file loaded.
    message: Vec<String>,
}

impl Transcript {
    pub fn report(&mut self, word: &str) {
        self.reports.push(word.to_owned());
    }

    pub fn output(&mut self, line: &str) {
        if !self.reports.is_empty() || line.trim().is_empty() {
            return;
        }
        if line.starts_with("val ") {
            self.message.clear();
        } else if !self.message.is_empty() || MESSAGE_STARTS.iter().any(|start| line.starts_with(start)) {
            self.message.push(line.chars().take(MESSAGE_WIDTH).collect());
            self.message.truncate(MESSAGE_LINES);
        }
    }

    /// The line of the theorem at fault, if there is one, and what is wrong. `None` only if every
    /// step reported success. `path` is the name under which the file was loaded.
    pub fn failure(&self, path: &str, theorems: &[Theorem]) -> Option<(Option<usize>, String)> {
        let reports: Vec<&str> = self.reports.iter().map(String::as_str).collect();
        let [load, found @ .., end @ ("done" | "axiom")] = &reports[..] else {
            return Some((None, self.explain("HOL Light ended before it had checked the file")));
        };
        let blame =
            |theorem: &Theorem, fault: &str| (Some(theorem.line), format!("{} {fault}", theorem.name));
        if *load != "loaded" {
            // A syntax error stops the file before its first theorem, wherever it stands.
            let culprit = match self.error_line(path) {
                Some(line) => theorems.iter().rfind(|theorem| theorem.line <= line),
                None => theorems.get(found.len()),
            };
            return Some(match culprit {
                Some(theorem) => blame(theorem, &self.explain("is not proved")),
                None => (None, self.explain("the file does not load")),
            });
        }
        let fault = theorems.iter().enumerate().find_map(|(index, theorem)| match found.get(index) {
            Some(&"theorem") => None,
            Some(&"hypotheses") => Some(blame(theorem, "has hypotheses")),
            Some(_) => Some(blame(theorem, "is not the theorem that the file states")),
            None => Some(blame(theorem, "is not bound to a theorem")),
        });
        fault.or((*end == "axiom").then(|| (None, "the file adds an axiom".to_owned())))
    }

    fn error_line(&self, path: &str) -> Option<usize> {
        let place = self.message.first()?.strip_prefix(&format!("File \"{path}\", line"))?;
        place.split(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty())?.parse().ok()
    }

    /// The fault, with the message below it.
    pub fn explain(&self, fault: &str) -> String {
        self.message.iter().fold(fault.to_owned(), |text, line| text + "\n  " + line)
    }
}
