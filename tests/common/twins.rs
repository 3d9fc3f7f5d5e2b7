//! False statements that differ from a saved theorem in one numeral, and damaged proofs. No prover may accept a
//! false twin, whatever the proof.

use super::random::Random;

/// A theorem of `tests/saved`, a numeral of its statement, and one that makes the statement false when it stands
/// in all places of the first. Together these theorems use each rule, each leaf and each step of a model.
pub const TWINS: [(&str, &str, &str); 38] = [
    ("fn_exp", "68", "67"),
    ("fn_log", "150", "200"),
    ("fn_sqrt", "3", "1"),
    ("fn_tan", "101", "99"),
    ("fn_atan", "25", "28"),
    ("fn_constant", "22026", "22027"),
    ("fn_root", "1", "0"),
    ("fn_wrong_false", "19", "21"),
    ("by_square", "2", "4"),
    ("by_product", "1", "0"),
    ("by_boxes", "2", "3"),
    ("under_hypothesis", "3", "5"),
    ("high_power", "53", "51"),
    ("model_exp", "3", "2"),
    ("model_log", "2", "3"),
    ("model_sin", "100", "400"),
    ("model_cos", "16", "14"),
    ("model_root", "8", "0"),
    ("model_atan", "4", "3"),
    ("model_pi", "22", "21"),
    ("from_below", "1", "2"),
    ("from_above", "1", "2"),
    ("crossing", "2", "0"),
    ("two_parts", "1", "0"),
    ("two_branches", "4", "5"),
    ("generalized", "2", "3"),
    ("by_cases", "3", "2"),
    ("quotient", "1", "0"),
    ("as_product", "1", "3"),
    ("same_sides", "2", "3"),
    ("obtained", "2", "3"),
    ("closed_wrong_false", "0", "2"),
    ("by_lemma", "2", "4"),
    ("tangent_lines", "8", "9"),
    ("enclosed_root", "42", "38"),
    ("enclosed_waves", "13", "9"),
    ("enclosed_constant", "32", "30"),
    // In this twin the term that is cut is no integer, and all else still holds.
    ("by_cut", "1", "2"),
];

/// The text in words, and the stretches between them.
fn words(text: &str) -> Vec<String> {
    let is_in_word = |c: &char| c.is_alphanumeric() || *c == '_';
    let characters: Vec<char> = text.chars().collect();
    characters.chunk_by(|a, b| is_in_word(a) == is_in_word(b)).map(String::from_iter).collect()
}

/// The statement, in any language, with `to` for each numeral `from`.
#[track_caller]
pub fn falsified(statement: &str, from: &str, to: &str) -> String {
    let words = words(statement);
    assert!(words.iter().any(|word| word == from), "no {from} in {statement}");
    words.iter().map(|word| if word == from { to } else { word }).collect()
}

/// The proof with one decimal numeral changed: by a little, to zero, or to about its half or its double.
pub fn mutated(proof: &str, random: &mut Random) -> String {
    let mut words = words(proof);
    let numerals: Vec<(usize, u64)> =
        words.iter().enumerate().filter_map(|(index, word)| Some((index, word.parse().ok()?))).collect();
    let (index, value) = numerals[random.below(numerals.len())];
    let others = [value.saturating_add(1), value.saturating_sub(1), 0, value / 2, value.saturating_mul(2)];
    let others: Vec<u64> = others.into_iter().filter(|&other| other != value).collect();
    words[index] = others[random.below(others.len())].to_string();
    words.concat()
}
