//! From the bytes of a file to its statements: encodings, line ends, odd spaces and indentation.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::error::Span;

const TAB_STOP: usize = 8;

/// Decodes UTF-16 or UTF-8, and takes any byte that is not UTF-8 as Windows-1252, which holds Latin-1.
/// A broken UTF-16 unit becomes U+FFFD, which the grammar refuses outside comments.
pub fn decode(bytes: &[u8]) -> String {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let bytes = &bytes[mark..];
    if encoding != UTF_8 {
        return normalize(&encoding.decode_without_bom_handling(bytes).0);
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    normalize(&text)
}

/// In UTF-16, one byte of every ASCII character is zero, and most characters of a goal are ASCII.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let zeros = |parity| bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    if zeros(1) > bytes.len() / 8 {
        UTF_16LE
    } else if zeros(0) > bytes.len() / 8 {
        UTF_16BE
    } else {
        UTF_8
    }
}

/// The text as an editor shows it: one kind of line end, one kind of space, nothing of zero width.
pub fn normalize(text: &str) -> String {
    // Old Windows editors end a file with Ctrl-Z.
    let text = text.trim_end_matches('\u{1A}').replace("\r\n", "\n");
    let plain = |c: char| match c {
        '\r' => Some('\n'),
        '\u{C}' | '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' => None,
        '\n' | '\t' => Some(c),
        // Editors do not break a line at U+0085 or U+2028, so neither may end a comment.
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c),
    };
    text.chars().filter_map(plain).collect()
}

/// A line without its comment.
pub fn code(line: &str) -> &str {
    line.split_once('#').map_or(line, |(code, _)| code).trim_end()
}

/// A line continues a statement if it is indented further than the statement's first line. Each span
/// reaches from the first symbol to the last.
pub fn statements(text: &str) -> impl Iterator<Item = Span> {
    let mut lines = code_lines(text).peekable();
    std::iter::from_fn(move || {
        let (margin, mut statement) = lines.next()?;
        while let Some((_, next)) = lines.next_if(|(indent, _)| *indent > margin) {
            statement.end = next.end;
        }
        Some(statement)
    })
}

/// Each line that holds more than a comment, with the width of its indentation.
fn code_lines(text: &str) -> impl Iterator<Item = (usize, Span)> {
    let mut next_start = 0;
    text.split_inclusive('\n').filter_map(move |whole| {
        let start = next_start;
        next_start += whole.len();
        let code = code(whole);
        let blank = code.find(|c| c != ' ' && c != '\t')?;
        let advance = |width, c| if c == '\t' { (width / TAB_STOP + 1) * TAB_STOP } else { width + 1 };
        let span = start + blank..start + code.len();
        Some((code[..blank].chars().fold(0, advance), span))
    })
}
