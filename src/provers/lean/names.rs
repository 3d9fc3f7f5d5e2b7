//! The one rule by which the names of goals and variables become Lean names.

use std::collections::HashSet;
use std::sync::LazyLock;

use crate::goal::Function;

/// Keywords, the names that our statements use, and what Lean's prelude declares outside any namespace.
static RESERVED: LazyLock<HashSet<&str>> = LazyLock::new(|| {
    let lines = include_str!("reserved.txt").lines().filter(|line| !line.starts_with('#'));
    lines.flat_map(str::split_whitespace).collect()
});

/// The name of a variable, which must not capture a function of the statement either.
pub fn escape(name: &str) -> String {
    let is_function =
        |stem: &str| Function::ALL.map(Function::row).iter().any(|row| [row.name, row.lean].contains(&stem));
    spell(name, |stem| is_reserved(stem) || stem == "Real" || is_function(stem))
}

/// The name of a theorem. It hides no function, since statements bind those or qualify them.
pub fn theorem(name: &str) -> String {
    spell(name, is_reserved)
}

/// Adds `_` to a name that is reserved once its final `_`s are gone, so no two names meet.
/// Quotes, which are no part of a name, go round one with a letter that Lean may not take.
fn spell(name: &str, is_reserved: impl Fn(&str) -> bool) -> String {
    let suffix = if is_reserved(name.trim_end_matches('_')) { "_" } else { "" };
    let is_plain = |c: char| c.is_ascii() || matches!(c, 'α'..='κ' | 'μ'..='ω' | '₀'..='₉');
    if name.chars().all(is_plain) { format!("{name}{suffix}") } else { format!("«{name}{suffix}»") }
}

fn is_reserved(stem: &str) -> bool {
    // Lean makes up such names for instances and notations, and posicert for the library.
    let is_made_up =
        |start: &&str| stem.strip_prefix(start).is_some_and(|rest| rest.starts_with(char::is_uppercase));
    stem.is_empty()
        || RESERVED.contains(stem)
        || stem.starts_with("Posicert")
        || ["inst", "tactic"].iter().any(is_made_up)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_reserved_names_change() {
        let table = [
            ("positive", "positive"),
            ("x_", "x_"),
            ("θ₁'", "θ₁'"),
            ("instance_1", "instance_1"),
            ("fun", "fun_"),
            ("fun_", "fun__"),
            ("_", "__"),
            ("K", "K_"),
            ("monotonicity_by", "monotonicity_by_"),
            ("and_comm", "and_comm_"),
            ("instAddNat", "instAddNat_"),
            ("λ", "«λ»"),
            ("été", "«été»"),
        ];
        for (name, escaped) in table {
            assert_eq!([escape(name), theorem(name)], [escaped; 2]);
        }
        for name in ["exp", "arctan", "pi", "Real"] {
            assert_eq!((theorem(name), escape(name)), (name.to_owned(), format!("{name}_")));
        }
    }
}
