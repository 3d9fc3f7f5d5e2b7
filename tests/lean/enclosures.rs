//! Lean packs the polynomials of enclosures, and must still round just as the Rust checker does.

use posicert::{ExportOptions, Target, Verified, export, read_certificates, verify};

use crate::common::random::Random;
use crate::{check, without_head};

/// A term in x, y and z, as a goal writes it and as a certificate does.
fn term(depth: u32, random: &mut Random) -> (String, String) {
    if depth == 0 {
        let (index, number) = (random.below(4), (1 + random.below(5)).to_string());
        return ["x", "y", "z"]
            .get(index)
            .map_or((number.clone(), number), |name| (name.to_string(), format!("x{index}")));
    }
    let ((a, p), (b, q)) = (term(depth - 1, random), term(depth - 1, random));
    match random.below(12) {
        0 => (format!("abs({a})"), format!("abs {p}")),
        1 => (format!("max({a}, {b})"), format!("max {p} {q}")),
        2 => (format!("({a})^3"), format!("^3 {p}")),
        3 => (format!("({a})/(({b})^2 + 1)"), format!("/ {p} + ^2 {q} 1")),
        4 => (format!("({a})/(-2 - abs({b}))"), format!("/ {p} - neg 2 abs {q}")),
        // The exponents are so far apart that the first width does not hold the sum.
        5 => (format!("({a}) + ({b})/2^200"), format!("+ {p} / {q} ^200 2")),
        choice => {
            let operator = ["+", "-", "*"][choice % 3];
            (format!("({a}) {operator} ({b})"), format!("{operator} {p} {q}"))
        }
    }
}

/// The proof by one enclosure that the term, less a root, is above −slack/2³⁰.
fn proof(name: &str, (written, prefix): &(String, String), order: usize, slack: u64) -> Option<Verified> {
    let goal = format!(
        "{name}: x*y*z*({written}) - sqrt(x + y^2) + {slack}/2^30 > 0 on x in [1/3, 1], y in [-1/2, 1/4], z in [1, 5/4]"
    );
    let entries = r#"[{"radical": ["sqrt + x0 ^2 x1", "+ x0 ^2 x1"]}]"#;
    let test =
        format!(r#"{{"entries": {entries}, "fact": "<= + - * * * x0 x1 x2 {prefix} x3 / {slack} ^30 2 0"}}"#);
    let leaf = format!(
        r#""precision": 24, "variables": 3, "constants": [], "tests": [{test}], "parts": [{{"fails": [0, {order}, []]}}]"#
    );
    let rules = format!(r#"[{{"law": ["sqrt_square", ["+ x0 ^2 x1"]]}}, {{"enclosures": {{{leaf}}}}}]"#);
    let certificate = format!(
        r#"{{"goal": "{goal}", "refutes": false, "method": "enclosures", "proof": {{"script": {{"rules": {rules}}}}}}}"#
    );
    let file = format!(r#"{{"format": "posicert", "version": 3, "certificates": [{certificate}]}}"#);
    verify(read_certificates(file.as_bytes()).unwrap().remove(0)).ok()
}

#[test]
fn the_least_slack_that_rust_accepts_is_the_least_that_lean_does() {
    let (mut random, mut proofs, mut slacks) = (Random(28), Vec::new(), Vec::new());
    for (index, order) in [0, 1, 2, 3, 4, 6, 1, 2, 2, 3].into_iter().cycle().take(20).enumerate() {
        let (name, term) = (format!("tight{index}"), term(3, &mut random));
        let (mut rejected, mut accepted) = (0, 1 << 60);
        while accepted - rejected > 1 {
            let slack = (accepted + rejected) / 2;
            *(if proof(&name, &term, order, slack).is_some() { &mut accepted } else { &mut rejected }) =
                slack;
        }
        proofs.push(proof(&name, &term, order, accepted).expect(&term.0));
        slacks.push(accepted);
    }
    let mut options = ExportOptions::default();
    options.shared_lib = true;
    let in_lean = |proofs: &[Verified]| export(proofs, Target::Lean, &options).unwrap();
    check(&in_lean(&proofs)).exits(0);
    // `check` shows ten errors.
    for (proofs, slacks) in proofs.chunks(10).zip(slacks.chunks(10)) {
        let twin = |(proof, slack): (&Verified, &u64)| {
            without_head(&in_lean(std::slice::from_ref(proof)))
                .replace(&slack.to_string(), &(slack - 1).to_string())
        };
        let run = check(&format!(
            "import Posicert\nset_option maxRecDepth 100000{}",
            String::from_iter(proofs.iter().zip(slacks).map(twin))
        ));
        let run = run.exits(4);
        assert_eq!(
            run.stderr.matches("the certificate does not prove the goal").count(),
            10,
            "{}",
            run.stderr
        );
    }
}
