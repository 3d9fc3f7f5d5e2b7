//! What a HOL Light file says that it proves.

use super::library::LIBRARY_FILE;
use crate::provers::contract::Stated;

/// What may stand between a theorem's name and its statement.
const OPENINGS: [&[&str]; 3] =
    [&["=", "prove", "(", "`"], &["=", "time", "prove", "(", "`"], &["=", "POSICERT_RULE", "`"]];

/// ``let name = prove (`statement`, …`` at the start of a line.
#[derive(Debug, PartialEq, Eq)]
pub struct Theorem {
    pub name: String,
    pub statement: String,
    pub line: usize,
}

pub fn theorems(text: &str) -> Vec<Theorem> {
    let starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1));
    let theorem = |(line, start)| {
        let (name, statement) = binding(&text[start..])?;
        Some(Theorem { name: name.to_owned(), statement: statement.to_owned(), line })
    };
    (1..).zip(starts).filter_map(theorem).collect()
}

pub fn stated(text: &str) -> Vec<Stated> {
    theorems(text).into_iter().map(|Theorem { name, line, .. }| Stated { name, line }).collect()
}

fn binding(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix("let ")?.trim_start();
    let (name, text) = text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric() && !"_'".contains(c))?);
    let after =
        |tokens: &[&str]| tokens.iter().try_fold(text, |text, token| text.trim_start().strip_prefix(token));
    let text = OPENINGS.into_iter().find_map(after)?;
    Some((name, text.split_once('`')?.0)).filter(|_| !["", "_"].contains(&name))
}

pub fn needs_library(text: &str) -> bool {
    text.contains(&format!("needs \"{LIBRARY_FILE}\""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_theorem_has_a_name_and_a_statement() {
        let text = "let a = prove\n (`p`, T);;\n  let b = prove (`q`, T)\nlet _ = prove (`r`\nlet c' = POSICERT_RULE `s`;;";
        let found: Vec<_> =
            theorems(text).iter().map(|one| format!("{} {} {}", one.line, one.name, one.statement)).collect();
        assert_eq!(found, ["1 a p", "5 c' s"]);
    }
}
