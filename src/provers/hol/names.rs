//! The escape rule for the names of theorems and variables.
//!
//! A name that HOL Light cannot take, or that would hide one of its own, gets `h'` in front, and each
//! character other than an ASCII letter, a digit or `_` becomes its code in hexadecimal between two
//! primes. So does a name that starts with `h'`, and so two names never meet.

use std::collections::HashSet;
use std::sync::LazyLock;

use super::library::{Layer, takes_theorem};

type Words = LazyLock<HashSet<&'static str>>;

static RESERVED_THEOREMS: Words = LazyLock::new(|| words(include_str!("reserved_theorems.txt")));
static RESERVED_VARIABLES: Words = LazyLock::new(|| words(include_str!("reserved_variables.txt")));
static RESERVED_ANALYSIS: Words = LazyLock::new(|| words(include_str!("reserved_analysis.txt")));

fn words(list: &'static str) -> HashSet<&'static str> {
    list.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace).collect()
}

/// The OCaml name of a theorem, in a file that needs this layer of the library.
pub fn theorem(name: &str, layer: Layer) -> String {
    // HOL Light reads a capital followed by lower case alone as a constructor or a module.
    let has_capitals = |text: &str| text.contains(|c: char| c.is_ascii_uppercase());
    let is_constructor = name.split_at_checked(1).is_some_and(|(first, rest)| {
        has_capitals(first) && !has_capitals(rest) && rest.contains(|c: char| c.is_ascii_lowercase())
    });
    let is_taken = layer == Layer::Functions && takes_theorem(name);
    escape(name, is_constructor || is_taken || RESERVED_THEOREMS.contains(name))
}

/// The name of a variable in a term, in such a file.
pub fn variable(name: &str, layer: Layer) -> String {
    escape(
        name,
        RESERVED_VARIABLES.contains(name) || layer == Layer::Functions && RESERVED_ANALYSIS.contains(name),
    )
}

fn escape(name: &str, reserved: bool) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let is_identifier =
        name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(|c| is_plain(c) || c == '\'');
    if is_identifier && !reserved && !name.starts_with("h'") {
        return name.to_owned();
    }
    let spell = |c: char| if is_plain(c) { c.to_string() } else { format!("'{:x}'", u32::from(c)) };
    format!("h'{}", name.chars().map(spell).collect::<String>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_name_has_its_documented_spelling() {
        for (name, as_theorem, as_variable) in [
            ("positive", "positive", "positive"),
            ("SIN_BOUND", "SIN_BOUND", "SIN_BOUND"),
            ("f'", "f'", "f'"),
            ("X1", "X1", "X1"),
            ("Upper", "h'Upper", "Upper"),
            ("prove", "h'prove", "prove"),
            ("REAL_LE_REFL", "h'REAL_LE_REFL", "REAL_LE_REFL"),
            ("let", "h'let", "h'let"),
            ("abs", "h'abs", "h'abs"),
            ("pow", "pow", "h'pow"),
            ("T", "T", "h'T"),
            ("_", "h'_", "h'_"),
            ("θ", "h''3b8'", "h''3b8'"),
            ("h'prove", "h'h'27'prove", "h'h'27'prove"),
            ("a`;;", "h'a'60''3b''3b'", "h'a'60''3b''3b'"),
        ] {
            for layer in [Layer::Univariate, Layer::Functions] {
                assert_eq!([theorem(name, layer), variable(name, layer)], [as_theorem, as_variable]);
            }
        }
    }

    #[test]
    fn the_names_of_analysis_are_reserved_only_beside_functions() {
        let spelt = |layer| [theorem("SIN_0", layer), theorem("root", layer), variable("root", layer)];
        assert_eq!(spelt(Layer::Rules), ["SIN_0", "root", "root"]);
        assert_eq!(spelt(Layer::Functions), ["h'SIN_0", "root", "h'root"]);
    }
}
