//! `answer` and `fill`, as far as they need no prover.

use crate::common::Sandbox;

#[test]
fn an_answer_is_one_line_of_plain_words_or_a_message() {
    let ask = |settings: &str, prover: &str, request: &str| {
        Sandbox::new().shell(&format!("printf '{request}' | {settings} posicert answer --to {prover}"))
    };
    for prover in ["coq", "lean", "hol"] {
        let line = ask("", prover, r"posicert-tactic 1\nforall 1 < x0 + 1 ^2 x0\n").exits(0).stdout;
        let words = line.strip_prefix("v1 ").unwrap().strip_suffix('\n').unwrap().split(' ');
        let is_plain = |word: &str| {
            !word.is_empty() && word.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c))
        };
        assert!(words.into_iter().all(is_plain), "{line}");
    }
    let slow = r"posicert-tactic 1\nforall 1 < ^7999 + * 2 x0 1 ^4000 + - ^2 x0 * 3 x0 1";
    for (settings, request, code, message) in [
        ("", r"posicert-tactic 1\nforall 1 < 0 ^2 x0\nf \033n", 1, "false at f \u{FFFD}n = 0\n"),
        ("POSICERT_TIMEOUT=0.01", slow, 3, "unknown: time ran out after 0.01 s"),
        ("POSICERT_TIMEOUT=soon", slow, 2, "POSICERT_TIMEOUT is \"soon\""),
        ("", r"posicert-tactic 0\nforall 0 true", 2, "posicert lib"),
    ] {
        assert_eq!(ask(settings, "coq", request).exits(code).says(message).stdout, "");
    }
}

#[test]
fn fill_says_what_it_cannot_take() {
    let sandbox = Sandbox::new();
    sandbox.write("wide.v", "posicert".encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    sandbox.write("done.lean", "-- posicert\n");
    sandbox.write("open.v", "posicert.");
    for (file, code, message) in [
        ("a.ml", 2, "expected a name that ends in .v or .lean"),
        ("missing.v", 2, "cannot read missing.v"),
        ("wide.v", 2, "UTF-16"),
        ("done.lean", 0, "nothing to fill"),
        ("open.v", 4, "Coq is missing"),
    ] {
        sandbox.shell(&format!("POSICERT_COQ=/no/coq posicert fill {file}")).exits(code).says(message);
    }
}
