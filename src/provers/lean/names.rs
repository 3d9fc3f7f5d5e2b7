//! The one rule by which the names of goals and variables become Lean names.

use std::collections::HashSet;
use std::sync::LazyLock;

/// Keywords, the names that our statements use, and what Lean's prelude declares outside any namespace.
static RESERVED: LazyLock<HashSet<&str>> = LazyLock::new(|| {
    let lines = include_str!("reserved.txt").lines().filter(|line| !line.starts_with('#'));
    lines.flat_map(str::split_whitespace).collect()
});

/// Adds `_` to a name that is reserved once its final `_`s are gone, so no two names meet.
/// Quotes, which are no part of a name, go round one with a letter that Lean may not take.
pub fn escape(name: &str) -> String {
    let stem = name.trim_end_matches('_');
    let suffix = if is_reserved(stem) { "_" } else { "" };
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
            ("and_comm", "and_comm_"),
            ("instAddNat", "instAddNat_"),
            ("λ", "«λ»"),
            ("été", "«été»"),
        ];
        for (name, escaped) in table {
            assert_eq!(escape(name), escaped);
        }
    }
}
