//! A proof script as bytes: where it uses the tactic, and its text with other words in those places.

use std::ops::Range;

use crate::provers::{Prover, coq, lean};

const TACTIC: &str = "posicert";

/// Coq also takes the name of the tactic after that of its module.
const SPELLINGS: [&str; 3] = [TACTIC, "Tactic.posicert", "Posicert.Tactic.posicert"];

/// Coq overflows its stack on a literal of twice this length.
const LONGEST_COQ_LITERAL: usize = 16_000;

pub struct Script {
    prover: Prover,
    bytes: Vec<u8>,
    pub uses: Vec<Use>,
}

pub struct Use {
    pub line: usize,
    word: Range<usize>,
    /// In Coq, the words that end the proofs in which it may run. They would refuse a goal that was given up.
    proof_ends: Vec<Range<usize>>,
}

/// What stands in place of a use. Each form has its certificates.
pub enum Form<'a> {
    Filled(&'a [String]),
    /// It prints a goal that no certificate proves, and fails.
    Ask(&'a [String]),
    /// It prints such a goal and gives it up, so that the prover goes on to the next.
    AskAndGoOn(&'a [String]),
}

impl Script {
    pub fn new(prover: Prover, bytes: Vec<u8>) -> Script {
        // A byte that is not UTF-8 keeps its place.
        let chunks =
            bytes.utf8_chunks().map(|chunk| chunk.valid().to_owned() + &" ".repeat(chunk.invalid().len()));
        let code = if prover == Prover::Coq { coq::code } else { lean::code }(&chunks.collect::<String>());
        let (mut line, mut counted) = (1, 0);
        let mut found = Vec::from_iter(
            SPELLINGS
                .iter()
                .take(if prover == Prover::Coq { SPELLINGS.len() } else { 1 })
                .flat_map(|spelling| words(&code, spelling)),
        );
        found.sort_by_key(|word| word.start);
        let uses = found.into_iter().map(|mut word| {
            word.end += usize::from(prover == Prover::Lean && code[word.end..].starts_with('?'));
            line += code[counted..word.start].matches('\n').count();
            counted = word.start;
            let proof_ends = if prover == Prover::Coq { proof_ends(&code, word.start) } else { Vec::new() };
            Use { line, word, proof_ends }
        });
        Script { prover, uses: uses.collect(), bytes }
    }

    /// The file with a form for each use. Every line keeps its number.
    pub fn with<'a>(&self, forms: impl Iterator<Item = Form<'a>>) -> Vec<u8> {
        let mut edits = Vec::new();
        for (index, (place, form)) in self.uses.iter().zip(forms).enumerate() {
            let (tactic, mark, certificates) = match form {
                Form::Filled(certificates) => (format!("{TACTIC}_with"), "", certificates),
                Form::Ask(certificates) => (format!("{TACTIC}_ask {index}"), "!", certificates),
                Form::AskAndGoOn(certificates) => {
                    edits.extend(place.proof_ends.iter().map(|end| (end.clone(), "Admitted".to_owned())));
                    (format!("{TACTIC}_ask {index}"), "", certificates)
                }
            };
            let literal = self.literal(&format!("{mark}{}", certificates.join(";")));
            edits.push((place.word.clone(), format!("{tactic} {literal}")));
        }
        edits.sort_by_key(|(place, _)| place.start);
        edits.dedup();
        let (mut result, mut copied) = (Vec::new(), 0);
        for (place, text) in edits {
            result.extend([&self.bytes[copied..place.start], text.as_bytes()].concat());
            copied = place.end;
        }
        [&result, &self.bytes[copied..]].concat()
    }

    /// The text is ASCII, and needs no escapes.
    fn literal(&self, text: &str) -> String {
        if self.prover != Prover::Coq || text.len() <= LONGEST_COQ_LITERAL {
            return format!("\"{text}\"");
        }
        let pieces = text.as_bytes().chunks(LONGEST_COQ_LITERAL).map(String::from_utf8_lossy);
        format!("(\"{}\")", pieces.collect::<Vec<_>>().join("\", \""))
    }
}

/// Where the word stands alone: not in a longer name, nor as a part of a qualified one.
fn words<'a>(code: &'a str, word: &'a str) -> impl Iterator<Item = Range<usize>> + 'a {
    let is_in_name = |c: char| c.is_alphanumeric() || "_'!«»`".contains(c);
    code.match_indices(word).map(|(start, word)| start..start + word.len()).filter(move |place| {
        let (before, after) = (&code[..place.start], &code[place.end..]);
        !before.strip_suffix('.').unwrap_or(before).ends_with(is_in_name)
            && !after.strip_prefix('.').unwrap_or(after).starts_with(is_in_name)
    })
}

/// The end of the proof that holds this place or, for the definition of a tactic, each later `Qed`.
fn proof_ends(code: &str, at: usize) -> Vec<Range<usize>> {
    let mut stops = code[..at].rmatch_indices('.').map(|(stop, _)| stop + 1);
    let sentence = &code[stops.find(|&end| code[end..].starts_with(char::is_whitespace)).unwrap_or(0)..at];
    let later = |word| words(&code[at..], word).map(move |place| at + place.start..at + place.end);
    if ["Ltac", "Ltac2", "Tactic", "Hint"].iter().any(|command| words(sentence, command).next().is_some()) {
        return later("Qed").collect();
    }
    let qed = later("Qed").next();
    let until = qed.as_ref().map_or(code.len(), |place| place.start);
    let first = |word| words(&code[at..until], word).next().map(|place| at + place.start..at + place.end);
    let others = ["Defined", "Admitted"].into_iter().filter_map(first);
    Vec::from_iter(others.chain(qed).min_by_key(|place| place.start))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rewritten(prover: Prover, text: &[u8], form: fn(&[String]) -> Form) -> Vec<u8> {
        let certificates = ["a".to_owned(), "b".to_owned()];
        Script::new(prover, text.to_vec()).with(std::iter::repeat_with(|| form(&certificates)))
    }

    /// `@` marks a use.
    fn assert_uses(prover: Prover, marked: &[u8]) {
        let with = |word: &str| marked.split(|&byte| byte == b'@').collect::<Vec<_>>().join(word.as_bytes());
        let filled = rewritten(prover, &with("posicert"), |certificates| Form::Filled(certificates));
        assert_eq!(
            filled.escape_ascii().to_string(),
            with("posicert_with \"a;b\"").escape_ascii().to_string()
        );
        assert!(Script::new(prover, filled).uses.is_empty());
    }

    #[test]
    fn only_the_tactic_is_replaced() {
        for text in [
            &b"\xef\xbb\xbfProof.\r\n  split; @.\r\n  first [@|try @]; (@)...\r\n-@."[..],
            b"(* \xe9 posicert (* posicert *) \"*)\" posicert *) @. idtac \"a \"\" posicert\"; @.",
            "(* é *)@(* ∀ *). my_posicert. posicert'. A.posicert. posicert.b. éposicert. posicert2"
                .as_bytes(),
        ] {
            assert_uses(Prover::Coq, text);
        }
        for text in [
            "-- posicert\n/- é /- posicert -/ posicert -/ ⟨by @,by @⟩ <;> @ -- posicert",
            r##"·@; trace "\" posicert"; '"' @ '\"' @ r#"a" posicert"# @ r"\" @ «posicert» h.posicert"##,
        ] {
            assert_uses(Prover::Lean, text.as_bytes());
        }
        assert_eq!(
            rewritten(Prover::Lean, b"by posicert?\n", |c| Form::Ask(c)),
            b"by posicert_ask 0 \"!a;b\"\n"
        );
    }

    #[test]
    fn only_the_proofs_that_may_give_up_a_goal_are_admitted() {
        for (text, expected) in [
            ("Qed. posicert. posicert. (* Qed *) Qed. Qed.", "Qed. ? 0. ? 1. (* Qed *) Admitted. Qed."),
            ("posicert. Defined. Qed. posicert. Admitted. Qed.", "? 0. Admitted. Qed. ? 1. Admitted. Qed."),
            (
                "Qed. Ltac t := A.b; posicert. Qed. Defined. Qed.",
                "Qed. Ltac t := A.b; ? 0. Admitted. Defined. Admitted.",
            ),
        ] {
            let copy =
                String::from_utf8(rewritten(Prover::Coq, text.as_bytes(), |c| Form::AskAndGoOn(c))).unwrap();
            assert_eq!(copy.replace("posicert_ask", "?").replace(" \"a;b\"", ""), expected);
        }
    }

    #[test]
    fn a_long_certificate_is_cut_for_coq() {
        let script = Script::new(Prover::Coq, b"posicert".to_vec());
        let filled = script.with([Form::Filled(&["a".repeat(LONGEST_COQ_LITERAL + 2)])].into_iter());
        assert!(filled.starts_with(b"posicert_with (\"aaa") && filled.ends_with(b"a\", \"aa\")"));
    }
}
