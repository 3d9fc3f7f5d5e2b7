//! Breaks statements and proofs into lines.

use crate::work::recurse;

#[derive(Clone, Copy)]
pub struct Margins {
    /// The column in which the text starts.
    pub start: usize,
    /// Later lines are indented further than this.
    pub indent: usize,
    pub width: usize,
}

/// Deeper terms are indented no further, so that the size of a file is linear in that of its proofs.
const DEEPEST_INDENT: usize = 40;

/// A term with its width on one line.
pub struct Term {
    shape: Shape,
    width: usize,
}

enum Shape {
    Word(String),
    /// `open`, the parts with `separator` and a space or a line break between them, and `close`.
    Group {
        open: &'static str,
        parts: Vec<Term>,
        separator: &'static str,
        close: &'static str,
    },
}

impl Term {
    pub fn word(text: impl ToString) -> Term {
        let text = text.to_string();
        Term { width: text.chars().count(), shape: Shape::Word(text) }
    }

    pub fn group(open: &'static str, parts: Vec<Term>, separator: &'static str, close: &'static str) -> Term {
        let inner: usize = parts.iter().map(|part| part.width + separator.len() + 1).sum();
        Term {
            width: open.len() + inner + close.len(),
            shape: Shape::Group { open, parts, separator, close },
        }
    }

    /// The sentence, cut at spaces that neither follow nor precede one of the `tight` words.
    pub fn phrases(sentence: &str, tight: &[&str]) -> Vec<Term> {
        let words: Vec<&str> = sentence.split(' ').collect();
        let phrases = words.chunk_by(|a, b| tight.contains(a) || tight.contains(b));
        phrases.map(|phrase| Term::word(phrase.join(" "))).collect()
    }

    /// `(head arguments)`.
    pub fn call(head: &str, arguments: impl IntoIterator<Item = Term>) -> Term {
        Term::group("(", [Term::word(head)].into_iter().chain(arguments).collect(), "", ")")
    }

    /// The term as an element of a list, where a call needs no brackets.
    pub fn bare(self) -> Term {
        match self.shape {
            Shape::Group { open: "(", parts, separator, close: ")" } => Term::group("", parts, separator, ""),
            _ => self,
        }
    }

    pub fn lay_out(self, margins: Margins) -> String {
        let mut page = Page { text: String::new(), column: margins.start, width: margins.width };
        page.write(self, margins.indent);
        page.text
    }
}

struct Page {
    text: String,
    column: usize,
    width: usize,
}

impl Page {
    fn push(&mut self, text: &str) {
        self.text += text;
        self.column += text.chars().count();
    }

    /// Fills lines. A part that does not fit starts a new one, and so does the part after it if it took several.
    fn write(&mut self, term: Term, indent: usize) {
        let (open, parts, separator, close) = match term.shape {
            Shape::Word(text) => return self.push(&text),
            Shape::Group { open, parts, separator, close } => (open, parts, separator, close),
        };
        let indent = (indent + if separator.is_empty() { 2 } else { 1 }).min(DEEPEST_INDENT);
        self.push(open);
        let mut was_broken = false;
        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 {
                self.push(separator);
                if was_broken || self.column + part.width >= self.width {
                    self.text.push('\n');
                    self.column = 0;
                    self.push(&" ".repeat(indent));
                } else {
                    self.push(" ");
                }
            }
            was_broken = self.column + part.width > self.width;
            recurse(|| self.write(part, indent));
        }
        self.push(close);
    }
}

/// Breaks a long sentence between its [`Term::phrases`].
pub fn fill(sentence: &str, tight: &[&str], margins: Margins) -> String {
    Term::group("", Term::phrases(sentence, tight), "", "").lay_out(margins)
}
