//! What a HOL Light file says that it proves.

use super::library::LIBRARY_FILE;

/// How the first line and the last line of an exported file start.
const HEADER: &str = "(* Theorems made by posicert";
const FOOTER: &str = "(* End of the theorems made by posicert: ";

/// ``let name = prove (`statement`, …`` at the start of a line.
#[derive(Debug, PartialEq, Eq)]
pub struct Theorem {
    pub name: String,
    pub statement: String,
    pub line: usize,
}

/// The theorems of a file, or why it cannot be whole.
pub fn theorems(text: &str) -> Result<Vec<Theorem>, String> {
    let (mut theorems, mut rest) = (Vec::new(), text);
    let (mut open, mut exported) = (None, false);
    for (index, line) in text.split_inclusive('\n').enumerate() {
        if line.starts_with(HEADER) {
            if open.replace(theorems.len()).is_some() {
                break;
            }
            exported = true;
        } else if let Some((count, _)) =
            line.strip_prefix(FOOTER).and_then(|end| end.split_once(" in all. *)"))
        {
            let found = theorems.len() - open.take().unwrap_or(0);
            if count.parse() != Ok(found) {
                return Err(format!("the file should state {count} theorems, but states {found}"));
            }
        } else if let Some((name, statement)) = binding(rest) {
            theorems.push(Theorem {
                name: name.to_owned(),
                statement: statement.to_owned(),
                line: index + 1,
            });
        }
        rest = &rest[line.len()..];
    }
    match theorems.last() {
        Some(last) if open.is_some() => Err(format!("the file is cut short, in or after {}", last.name)),
        None if open.is_some() => Err("the file is cut short".to_owned()),
        None if !exported => Err("the file states no theorem".to_owned()),
        _ => Ok(theorems),
    }
}

fn binding(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix("let ")?.trim_start();
    let (name, text) = text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric() && !"_'".contains(c))?);
    let text = ["=", "prove", "(", "`"]
        .iter()
        .try_fold(text, |text, token| text.trim_start().strip_prefix(token))?;
    Some((name, text.split_once('`')?.0)).filter(|_| !["", "_"].contains(&name))
}

pub fn needs_library(text: &str) -> bool {
    text.contains(&format!("needs \"{LIBRARY_FILE}\""))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{ExportOptions, Options, Outcome};

    fn exported() -> String {
        let goals = crate::parse("first: x^2 >= 0\nsecond: x > 0 on [1, 2]").unwrap();
        let proofs = goals.iter().map(|goal| match crate::prove(goal, &Options::default()) {
            Outcome::Proved { proof, .. } => proof,
            other => panic!("{other:?}"),
        });
        let options = ExportOptions { shared_lib: true, ..ExportOptions::default() };
        crate::provers::hol::render(&proofs.collect::<Vec<_>>(), &options)
    }

    #[test]
    fn an_exported_file_states_its_theorems() {
        let text = exported();
        let found = theorems(&text).unwrap();
        assert_eq!(
            found[0],
            Theorem { name: "first".into(), statement: "!x:real. x pow 2 >= &0".into(), line: 5 }
        );
        assert_eq!((found.len(), needs_library(&text)), (2, true));
        assert_eq!(theorems(&text.repeat(2)).unwrap().len(), 4);
    }

    #[test]
    fn every_cut_is_noticed() {
        let text = exported();
        for length in 0..text.trim_end().len() {
            assert!(theorems(&text[..length]).is_err(), "{}", &text[..length]);
        }
        assert!(theorems(&text.replace("let second = prove", "let second = snd")).is_err());
    }
}
