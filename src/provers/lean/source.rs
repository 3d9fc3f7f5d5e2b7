//! What can be told of a Lean file from its text.

/// Words by which a file gets round the kernel.
const FORBIDDEN: [&str; 12] = [
    "sorry",
    "sorryAx",
    "admit",
    "axiom",
    "native_decide",
    "+native",
    "bv_decide",
    "ofReduceBool",
    "ofReduceNat",
    "implemented_by",
    "extern",
    "skipKernelTC",
];

pub struct Source {
    pub text: String,
    /// The text with blanks for its comments and strings, line for line.
    code: String,
}

impl Source {
    pub fn new(text: String) -> Source {
        Source { code: code(&text), text }
    }

    /// The words of each line, with its number.
    fn lines(&self) -> impl Iterator<Item = (usize, impl Iterator<Item = &str>)> {
        let is_gap = |c: char| c.is_whitespace() || "()[]{}⟨⟩,:;@<>|".contains(c);
        (1..).zip(self.code.lines().map(move |line| line.split(is_gap).filter(|word| !word.is_empty())))
    }

    pub fn imports(&self, module: &str) -> bool {
        self.lines()
            .any(|(_, words)| words.skip_while(|&word| word != "import").skip(1).any(|word| word == module))
    }

    /// The first forbidden word, and its line.
    pub fn forbidden(&self) -> Option<(usize, &str)> {
        self.lines().find_map(|(line, words)| {
            Some((line, words.flat_map(|word| word.split('.')).find(|word| FORBIDDEN.contains(word))?))
        })
    }

    /// The first line and the full name of each theorem.
    pub fn theorems(&self) -> Vec<(usize, String)> {
        let (mut found, mut namespaces) = (Vec::new(), Vec::new());
        for (line, words) in self.lines() {
            let mut words = words.skip_while(|word| ["private", "public", "protected"].contains(word));
            match (words.next(), words.next()) {
                (Some("namespace"), Some(name)) => namespaces.push(name),
                (Some("end"), name) if name == namespaces.last().copied() => drop(namespaces.pop()),
                (Some("theorem" | "lemma"), Some(name)) => {
                    found.push((line, [namespaces.as_slice(), &[name]].concat().join(".")));
                }
                _ => {}
            }
        }
        found
    }
}

fn code(text: &str) -> String {
    let (mut code, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let hidden = hidden_length(rest);
        let (taken, after) = rest.split_at(hidden.unwrap_or(first.len_utf8()));
        match hidden {
            Some(_) => code.extend(taken.chars().map(|c| if c == '\n' { c } else { ' ' })),
            None => code += taken,
        }
        rest = after;
    }
    code
}

/// The length of the comment, string or quotation mark character that starts the text.
fn hidden_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let (mut at, mut depth) = (1, 1);
    match bytes {
        [b'-', b'-', ..] => return Some(text.find('\n').unwrap_or(text.len())),
        [b'\'', b'"', b'\'', ..] => return Some(3),
        [b'/', b'-', ..] => at = 2,
        [b'"', ..] => {}
        _ => return None,
    }
    while depth > 0 && at < bytes.len() {
        (at, depth) = match (bytes[0], &bytes[at..]) {
            (b'"', [b'\\', b'"' | b'\\', ..]) => (at + 2, depth),
            (b'"', [b'"', ..]) => (at + 1, 0),
            (b'/', [b'/', b'-', ..]) => (at + 2, depth + 1),
            (b'/', [b'-', b'/', ..]) => (at + 2, depth - 1),
            _ => (at + 1, depth),
        };
    }
    Some(at)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn forbidden_words_count_only_in_code() {
        let table = [
            ("theorem t : False := sorry", Some((1, "sorry"))),
            ("/- a /- nested -/ sorry é\n-/\nprivate axiom a : False", Some((3, "axiom"))),
            ("def q := '\"'\nexample : p := by decide +native", Some((2, "+native"))),
            ("set_option debug.skipKernelTC true", Some((1, "skipKernelTC"))),
            ("-- sorry\ndef s := \"\\\" axiom\"\ntheorem axiom_ : True := sorry_", None),
            ("/- unfinished sorry", None),
        ];
        for (text, expected) in table {
            assert_eq!(Source::new(text.to_owned()).forbidden(), expected, "{text}");
        }
    }

    #[test]
    fn theorems_have_their_full_names() {
        let text =
            "import Posicert\nnamespace A\ntheorem b : p\nend A\n-- theorem c\nprivate theorem «é» (h : p)";
        let source = Source::new(text.to_owned());
        assert_eq!(source.theorems(), [(3, "A.b".to_owned()), (6, "«é»".to_owned())]);
        assert!(source.imports("Posicert") && !source.imports("A"));
    }
}
