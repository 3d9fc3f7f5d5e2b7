//! What can be told of a Coq file from its text. Coq's own audit cannot see into a functor, and this can.

use std::collections::HashSet;

use crate::goal::Function;
use crate::provers::contract::Stated;
use crate::provers::data::ANALYSIS;

/// The module that holds a stand-alone file's copy of the library.
const LIBRARY: &str = "Posicert";

/// The words by which a proof takes the real functions.
const BY_ANALYSIS: [&str; 3] = ["by_analysis", "real_functions", "with_zero_powers"];

/// Coq's name for a `Goal`.
pub const UNNAMED: &str = "Unnamed_thm";

const MODIFIERS: [&str; 6] = ["Local", "Global", "Program", "Polymorphic", "Monomorphic", "Time"];

#[derive(Default)]
pub struct Source {
    pub stated: Vec<Stated>,
    /// The line and the name of all that is admitted, aborted or declared an axiom.
    pub unproved: Vec<(usize, String)>,
    /// It names a real function, or the library's part for them.
    pub has_functions: bool,
    /// The lines of the theorems whose statements or proofs do.
    pub analytic: HashSet<usize>,
    /// The lines of the theorems in a functor or behind a signature, which Coq does not list.
    pub hidden: HashSet<usize>,
    /// The modules that it requires of the shared library.
    pub imports: Vec<String>,
}

struct Module<'a> {
    name: &'a str,
    is_signature: bool,
    hides: bool,
}

impl Source {
    pub fn read(text: &str) -> Source {
        let (code, functions) = (code(text), Function::ALL.map(|function| function.row().coq));
        let (mut source, mut modules, mut last) = (Source::default(), Vec::<Module>::new(), UNNAMED);
        for (line, sentence) in sentences(&code) {
            let words = words(sentence);
            let in_library = modules.first().is_some_and(|module| module.name == LIBRARY);
            let has_function = !in_library
                && words
                    .iter()
                    .any(|word| *word == ANALYSIS || BY_ANALYSIS.contains(word) || functions.contains(word));
            source.has_functions |= has_function;
            if words.contains(&"Require") && words.contains(&LIBRARY) {
                let is_name = |word: &&&str| !["From", "Require", "Import", "Export", LIBRARY].contains(word);
                source.imports.extend(words.iter().filter(is_name).map(|&name| name.to_owned()));
            }
            let mut state = |name: &str| {
                source.hidden.extend(modules.iter().any(|module| module.hides).then_some(line));
                source.stated.extend((!in_library).then(|| Stated { name: name.to_owned(), line }))
            };
            match words[..] {
                // Each `with` has a `:=` of its own. One more gives the whole body, and no `End` follows.
                ["Module", ..]
                    if sentence.matches(":=").count()
                        > words.iter().filter(|word| **word == "with").count() => {}
                ["Module", "Type", name, ..] => {
                    modules.push(Module { name, is_signature: true, hides: true })
                }
                ["Module", "Import" | "Export", name, ..] | ["Module", name, ..] => {
                    let hides = sentence.replace("<:", "").contains(['(', ':']);
                    modules.push(Module { name, is_signature: false, hides });
                }
                ["End", name] => drop(modules.pop_if(|module| module.name == name)),
                [
                    "Theorem" | "Lemma" | "Corollary" | "Proposition" | "Property" | "Fact" | "Remark"
                    | "Example",
                    name,
                    ..,
                ] => {
                    last = name;
                    state(name);
                }
                ["Goal", ..] => {
                    last = UNNAMED;
                    state(UNNAMED);
                }
                ["Save" | "Defined", name] => source
                    .stated
                    .iter_mut()
                    .next_back()
                    .into_iter()
                    .for_each(|theorem| theorem.name = name.to_owned()),
                ["Definition" | "Fixpoint" | "CoFixpoint" | "Instance" | "Let", name, ..] => last = name,
                ["Abort", ..] if last == UNNAMED => {
                    drop(source.stated.pop_if(|theorem| theorem.name == UNNAMED))
                }
                ["Admitted"] | ["Abort", ..] | ["Admit", "Obligations", ..] => {
                    source.unproved.push((line, last.to_owned()))
                }
                [
                    "Axiom" | "Axioms" | "Parameter" | "Parameters" | "Conjecture" | "Conjectures",
                    name,
                    ..,
                ] if !modules.iter().any(|module| module.is_signature) => {
                    source.unproved.push((line, name.to_owned()));
                }
                _ => {}
            }
            source.analytic.extend(source.stated.last().filter(|_| has_function).map(|theorem| theorem.line));
        }
        source
    }
}

pub fn stated(text: &str) -> Vec<Stated> {
    Source::read(text).stated
}

/// The identifiers of a sentence, from its command on.
fn words(sentence: &str) -> Vec<&str> {
    let mut sentence = sentence.trim_start();
    while let Some((_, rest)) = sentence.strip_prefix("#[").and_then(|attributes| attributes.split_once(']'))
    {
        sentence = rest.trim_start();
    }
    let words = sentence.split(|c: char| !c.is_alphanumeric() && !"_'".contains(c));
    words.filter(|word| !word.is_empty()).skip_while(|word| MODIFIERS.contains(word)).collect()
}

/// Each sentence, with the line on which it starts. A full stop ends one only before a blank.
fn sentences(code: &str) -> impl Iterator<Item = (usize, &str)> {
    let stops = code.match_indices('.').map(|(at, _)| at + 1);
    let ends = stops.filter(|&end| code[end..].starts_with(char::is_whitespace)).chain([code.len()]);
    ends.scan((0, 1), |(start, line), end| {
        let whole = &code[std::mem::replace(start, end)..end];
        let sentence = whole.trim_start();
        *line += whole.matches('\n').count();
        Some((*line - sentence.matches('\n').count(), sentence))
    })
}

/// The text with blanks for its comments and strings, byte for byte. Comments nest, and may hold strings.
pub fn code(text: &str) -> String {
    let (mut code, mut chars) = (String::new(), text.chars().peekable());
    let (mut depth, mut in_string) = (0, false);
    while let Some(c) = chars.next() {
        let (was_hidden, old_depth) = (depth > 0 || in_string, depth);
        match c {
            '"' => in_string = !in_string,
            '(' if !in_string && chars.next_if_eq(&'*').is_some() => depth += 1,
            '*' if !in_string && depth > 0 && chars.next_if_eq(&')').is_some() => depth -= 1,
            _ => {}
        }
        match c != '\n' && (was_hidden || depth > 0 || in_string) {
            true => code += &" ".repeat(if depth == old_depth { c.len_utf8() } else { 2 }),
            false => code.push(c),
        }
    }
    code
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn theorems_and_gaps_count_only_in_code() {
        let table = [
            ("Proposition p : False. Admitted.", "p@1", "p@1"),
            (
                "(* a (* b *) \"*)\"\nLemma old : False. Admitted. *)\n#[local] Fact\n f : A.b. Qed.",
                "f@3",
                "",
            ),
            ("Theorem Admitted : forall Admitted : R, 0 <= Admitted.\nQed.", "Admitted@1", ""),
            ("Goal False. Abort.\nGoal True. Qed.\nRemark r : False. - { Abort.", "Unnamed_thm@2 r@3", "r@3"),
            ("Module Type S. Parameter p : nat. End S.\nModule F (X : S). Local Axiom a : False.", "", "a@2"),
            ("Module Posicert. Module M := N. Lemma l : p. Qed. End Posicert. Lemma m : p.", "m@1", ""),
            ("Definition s := \"Axiom a. \". Instance i : C.\nAdmitted.", "", "i@2"),
        ];
        for (text, stated, unproved) in table {
            let source = Source::read(text);
            let found: Vec<_> =
                source.stated.iter().map(|one| format!("{}@{}", one.name, one.line)).collect();
            let gaps: Vec<_> = source.unproved.iter().map(|(line, name)| format!("{name}@{line}")).collect();
            assert_eq!([found.join(" "), gaps.join(" ")], [stated, unproved], "{text}");
        }
    }
}
