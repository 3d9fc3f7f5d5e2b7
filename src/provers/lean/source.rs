//! What can be told of a Lean file from its text.

use crate::provers::contract::Stated;

/// Words by which a file gets round the kernel.
const FORBIDDEN: [&str; 13] = [
    "sorry",
    "sorryAx",
    "admit",
    "axiom",
    "axiomDecl",
    "native_decide",
    "+native",
    "bv_decide",
    "ofReduceBool",
    "ofReduceNat",
    "implemented_by",
    "extern",
    "skipKernelTC",
];

/// How the namespace of a copy of the library starts, in a file whose first comment says that posicert made it.
const LIBRARY: &str = "Posicert";

/// What messages call an `example`.
pub const EXAMPLE: &str = "_example";

pub struct Source {
    /// The text with blanks for its comments and strings, line for line.
    code: String,
    may_hold_library: bool,
}

/// A theorem, an example or a definition, outside a copy of the library.
pub struct Declaration {
    pub line: usize,
    /// With its namespaces. An example has none.
    pub name: Option<String>,
    pub is_theorem: bool,
}

pub fn stated(text: &str) -> Vec<Stated> {
    let theorems = Source::new(text).declarations().into_iter().filter(|one| one.is_theorem);
    theorems.map(|one| Stated { name: one.name.unwrap_or(EXAMPLE.to_owned()), line: one.line }).collect()
}

impl Source {
    pub fn new(text: &str) -> Source {
        Source { code: code(text), may_hold_library: text.contains(" by posicert ") }
    }

    /// The words of each line, with its number.
    fn lines(&self) -> impl Iterator<Item = (usize, impl Iterator<Item = &str>)> {
        let is_gap = |c: char| c.is_whitespace() || "()[]{}⟨⟩,:;@<>|".contains(c);
        (1..).zip(self.code.lines().map(move |line| line.split(is_gap).filter(|word| !word.is_empty())))
    }

    pub fn imported(&self) -> impl Iterator<Item = &str> {
        self.lines().flat_map(|(_, words)| words.skip_while(|&word| word != "import").skip(1))
    }

    pub fn imports(&self, module: &str) -> bool {
        self.imported().any(|name| name == module)
    }

    /// The first forbidden word, and its line.
    pub fn forbidden(&self) -> Option<(usize, &str)> {
        self.lines().find_map(|(line, words)| {
            Some((line, words.flat_map(|word| word.split('.')).find(|word| FORBIDDEN.contains(word))?))
        })
    }

    /// The text with a definition for each `example`, so that Lean keeps it. Its name ends in its line.
    pub fn with_named_examples(&self, text: &str) -> String {
        let (mut named, mut copied, mut before, mut last_line) = (String::new(), 0, "", 0);
        for (line, word) in self.lines().flat_map(|(line, words)| words.map(move |word| (line, word))) {
            if word == "example" {
                // The word is a slice of the code, which has each byte of the text in its place.
                let at = word.as_ptr().addr() - self.code.as_ptr().addr();
                let has_modifier = ["private", "public", "noncomputable", "meta", "unsafe"].contains(&before);
                let suffix = if std::mem::replace(&mut last_line, line) == line {
                    format!("_{at}")
                } else {
                    String::new()
                };
                named += &format!(
                    "{}{}def {EXAMPLE}_{line}{suffix} ",
                    &text[copied..at],
                    if has_modifier { "" } else { "private " }
                );
                copied = at + word.len();
            }
            before = word;
        }
        named + &text[copied..]
    }

    pub fn declarations(&self) -> Vec<Declaration> {
        let mut words = self.lines().flat_map(|(line, words)| words.map(move |word| (line, word))).peekable();
        let (mut found, mut scopes) = (Vec::new(), Vec::<(&str, bool)>::new());
        while let Some((line, word)) = words.next() {
            let next = words.peek().map(|&(line, name)| (line, name.trim_end_matches('.')));
            let name = match (word, next) {
                ("namespace" | "section", Some((same, name))) if same == line => {
                    scopes.extend(name.split('.').map(|part| (part, word == "namespace")));
                    continue;
                }
                ("end", Some((same, name))) if same == line => {
                    name.rsplit('.').for_each(|part| _ = scopes.pop_if(|scope| scope.0 == part));
                    continue;
                }
                ("example", _) => None,
                ("theorem" | "lemma" | "def" | "abbrev" | "opaque", Some((_, name))) if is_name(name) => {
                    Some(name)
                }
                _ => continue,
            };
            let namespaces = scopes.iter().filter_map(|&(name, is_namespace)| is_namespace.then_some(name));
            let name = name.map(|name| match name.strip_prefix("_root_.") {
                Some(whole) => whole.to_owned(),
                None => namespaces.chain([name]).collect::<Vec<_>>().join("."),
            });
            let is_library = |name: &String| name.rsplit('.').skip(1).any(|part| part.starts_with(LIBRARY));
            if !(self.may_hold_library && name.as_ref().is_some_and(is_library)) {
                found.push(Declaration {
                    line,
                    name,
                    is_theorem: ["theorem", "lemma", "example"].contains(&word),
                });
            }
        }
        found
    }
}

/// Not the `$name` of a macro, nor a part of a quoted name with spaces.
fn is_name(word: &str) -> bool {
    word.starts_with(|c: char| c.is_alphabetic() || "_«".contains(c))
        && word.matches('«').count() == word.matches('»').count()
}

/// The text with blanks for its comments and strings, byte for byte.
pub fn code(text: &str) -> String {
    let (mut code, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let raw = raw_string_length(rest).filter(|_| !code.ends_with(char::is_alphanumeric));
        let hidden = raw.or_else(|| hidden_length(rest));
        let (taken, after) = rest.split_at(hidden.unwrap_or(first.len_utf8()));
        match hidden {
            Some(_) => code.extend(taken.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' })),
            None => code += taken,
        }
        rest = after;
    }
    code
}

/// The length of the `r"…"` or `r#"…"#` that starts the text. It has no escapes.
fn raw_string_length(text: &str) -> Option<usize> {
    let marked = text.strip_prefix('r')?;
    let body = marked.trim_start_matches('#').strip_prefix('"')?;
    let close = format!("\"{}", &marked[..marked.len() - body.len() - 1]);
    Some(text.len() - body.split_once(&close).map_or(0, |(_, after)| after.len()))
}

/// The length of the comment, string or quotation mark character that starts the text.
fn hidden_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let (mut at, mut depth) = (1, 1);
    match bytes {
        [b'-', b'-', ..] => return Some(text.find('\n').unwrap_or(text.len())),
        [b'\'', b'"', b'\'', ..] => return Some(3),
        [b'\'', b'\\', b'"', b'\'', ..] => return Some(4),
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
            assert_eq!(Source::new(text).forbidden(), expected, "{text}");
        }
    }

    #[test]
    fn theorems_have_their_full_names() {
        let table = [
            ("namespace A\ntheorem b : p\nend A\n-- theorem c\nprivate theorem «é» (h : p)", "A.b@2 «é»@5"),
            ("namespace A.B section C @[simp] lemma\n  c.{u} : p\nend C\nend B theorem d", "A.B.c@1 A.d@4"),
            ("namespace A\nsection\nexample : p\ndef f := 0\nend\ntheorem _root_.t", "_example@3 t@6"),
            ("/- Made by posicert 1 -/ theorem Posicert_1.a : p\ntheorem Posicert_ : p", "Posicert_@2"),
            ("theorem Posicert.a : p\nmacro \"m\" n:ident : command => `(theorem $n : p)", "Posicert.a@1"),
        ];
        for (text, expected) in table {
            let found: Vec<_> = stated(text).iter().map(|one| format!("{}@{}", one.name, one.line)).collect();
            assert_eq!(found.join(" "), expected);
        }
    }

    #[test]
    fn an_import_names_its_module_in_full() {
        let source = Source::new("module\npublic import Posicert.Tactic\nnamespace A");
        assert!(source.imports("Posicert.Tactic") && !source.imports("Posicert") && !source.imports("A"));
        assert_eq!(source.imported().collect::<Vec<_>>(), ["Posicert.Tactic"]);
    }
}
