//! Encodings, layout, and the names of a run.

use crate::syntax::Reader;

const CLEAN: &str = "# café\nlet c = 2\n\nfirst: c*x² >= 0\n  on [0, 1]\nx < c on [0, 1]\n";

fn goals(bytes: &[u8]) -> Vec<(usize, String)> {
    let goals = Reader::new().read("f.goals", bytes).unwrap_or_else(|error| panic!("{error}"));
    goals.into_iter().map(|located| (located.line, located.goal.to_string())).collect()
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn every_way_to_save_a_file_gives_the_same_goals() {
    let marked = format!("\u{FEFF}{CLEAN}");
    let indented = |margin: &str| CLEAN.lines().flat_map(|line| [margin, line, "\n"]).collect::<String>();
    let variants: Vec<(&str, Vec<u8>)> = vec![
        ("clean", CLEAN.into()),
        ("byte-order mark", marked.clone().into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16LE, no mark", utf16(CLEAN, u16::to_le_bytes)),
        ("UTF-16BE, no mark", utf16(CLEAN, u16::to_be_bytes)),
        ("Latin-1", CLEAN.chars().map(|c| c as u8).collect()),
        ("Windows-1252 beside UTF-8", [b"# \x93quoted\x94\x85 x ", CLEAN.as_bytes()].concat()),
        ("CRLF", CLEAN.replace('\n', "\r\n").into()),
        ("CR", CLEAN.replace('\n', "\r").into()),
        ("tabs", CLEAN.replace(' ', "\t").into()),
        ("no final newline", CLEAN.trim_end().into()),
        ("Ctrl-Z", format!("{CLEAN}\u{1A}").into()),
        ("trailing blanks", CLEAN.replace('\n', " \t\n").into()),
        ("trailing comments", CLEAN.replace('\n', " # (* \" |\n").into()),
        ("non-breaking spaces", CLEAN.replace(' ', "\u{A0}").into()),
        ("zero-width spaces", CLEAN.chars().flat_map(|c| ['\u{200B}', c]).collect::<String>().into()),
        ("indented", indented("    ").into()),
        ("indented by a tab", indented("\t").into()),
    ];
    let expected = [(4, "first: 2*x^2 >= 0 on [0, 1]".into()), (6, "goal_2: x < 2 on [0, 1]".into())];
    for (label, bytes) in variants {
        assert_eq!(goals(&bytes), expected, "{label}");
    }
}

#[test]
fn a_statement_goes_on_past_comments_and_blank_lines() {
    assert_eq!(goals(b"a: x # one\n\n# two\n  + 1 > 0"), [(1, "a: x + 1 > 0".into())]);
}

#[test]
fn a_comment_ends_only_where_an_editor_ends_the_line() {
    for odd in ['\u{B}', '\u{C}', '\u{85}', '\u{2028}', '\u{2029}'] {
        assert_eq!(goals(format!("a: x > 0 # note{odd} on [1, 2]").as_bytes()), [(1, "a: x > 0".into())]);
    }
}

#[test]
fn a_file_may_hold_no_goal() {
    for bytes in [&b""[..], b"\xEF\xBB\xBF", b"\n \n# nothing\nlet a = 1"] {
        assert_eq!(goals(bytes), []);
    }
}

#[test]
fn a_run_shares_goal_names_but_not_let_names() {
    let mut reader = Reader::new();
    reader.read("a.goals", b"let t = 1\np: t > 0").unwrap();
    assert_eq!(reader.read("b.goals", b"t > 0").unwrap()[0].goal.to_string(), "goal_2: t > 0");
    let error = reader.read("c.goals", b"p: x > 0").unwrap_err();
    assert_eq!(error.message(), "the name `p` is repeated: it is first used at a.goals:2");
}

#[test]
fn an_error_shows_the_file_the_line_and_a_caret() {
    let error = Reader::new().read("dir/f.goals", "a: x > 0\r\nb: θ² ≥ 1 + * 2".as_bytes()).unwrap_err();
    let expected = "\
dir/f.goals:2:13: expected an expression, found `*`
  |
2 | b: θ² ≥ 1 + * 2
  |             ^";
    assert_eq!(error.to_string(), expected);
}

#[test]
fn an_error_is_short_and_cannot_steer_the_terminal() {
    let long = "x + ".repeat(10_000);
    let error = Reader::new().read("\u{1B}[2J", format!("{long}\u{1B}[31m{long}").as_bytes()).unwrap_err();
    assert_eq!(error.column(), 40_001);
    let shown = error.to_string();
    assert!(shown.len() < 500 && !shown.contains('\u{1B}'), "{shown}");
}

#[test]
fn a_long_run_of_goals_is_read_as_a_short_one_is() {
    let run = |from: usize| (from..from + 600).map(|n| format!("c*y >\n  {n}\n")).collect::<String>();
    let read = |between: &str| {
        Reader::new().read("f", format!("let c = 2\n{}{between}\n{}", run(0), run(600)).as_bytes())
    };
    let goals = read("--z = z").unwrap();
    let warned: Vec<_> =
        goals.iter().filter(|located| !located.warnings.is_empty()).map(|located| located.line).collect();
    assert_eq!((goals.len(), warned), (1201, vec![1202]));
    assert_eq!((goals[1200].line, goals[1200].goal.to_string()), (2401, "goal_1201: 2*y > 1199".into()));
    assert!(
        read("let y = 1").unwrap_err().to_string().starts_with("f:2:3: `y` is used before it is defined")
    );
    assert!(read("y > > 1").unwrap_err().to_string().starts_with("f:1202:5: "));
}
