//! The one rule that turns a goal's or a variable's name into a Coq identifier. It is injective.

use std::fmt::Write;

/// Coq's keywords, from 8.16 to Rocq 9, and the names that statements use.
const RESERVED: &str = "Axiom CoFixpoint Definition Fixpoint Hypothesis Parameter Prop SProp Set Theorem Type \
    Variable as at by cofix else end exists exists2 fix for forall fun if in is let match mod of return then using \
    where with R Rabs Rmax Rmin tt";

/// Spells a character that Coq may not know as `_U` and six hexadecimal digits, and so too an underscore
/// that looks like the start of such a spelling. Then adds `_` to a name that is reserved or empty
/// but for its final underscores.
pub fn escape(name: &str) -> String {
    let mut escaped = String::new();
    for (index, c) in name.char_indices() {
        if is_known(c, index == 0) && !name[index..].starts_with("_U0") {
            escaped.push(c);
        } else {
            write!(escaped, "_U{:06X}", u32::from(c)).expect("a string takes any text");
        }
    }
    let stem = escaped.trim_end_matches('_');
    if stem.is_empty() || is_reserved(stem) {
        escaped.push('_');
    }
    escaped
}

pub fn is_reserved(name: &str) -> bool {
    RESERVED.split(' ').any(|word| word == name)
}

/// Latin, Greek and Cyrillic letters, which every version of Coq takes; its Unicode tables are old.
fn is_known(c: char, first: bool) -> bool {
    match c {
        'a'..='z' | 'A'..='Z' | '_' => true,
        'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ſ' | 'Α'..='Ρ' | 'Σ'..='Ω' | 'α'..='ω' | 'А'..='я' => {
            true
        }
        '0'..='9' | '\'' | '₀'..='₉' => !first,
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_names_that_coq_cannot_take_change() {
        for name in ["positive", "Qed", "θ", "x₁'", "x_Upper", "_x", "forall_x"] {
            assert_eq!(escape(name), name);
        }
        let changed = [
            ("forall", "forall_"),
            ("forall_", "forall__"),
            ("R", "R_"),
            ("is", "is_"),
            ("of", "of_"),
            ("_", "__"),
            ("__", "___"),
            ("数", "_U006570"),
            ("_U006570", "_U00005FU006570"),
        ];
        for (name, escaped) in changed {
            assert_eq!(escape(name), escaped);
        }
    }
}
