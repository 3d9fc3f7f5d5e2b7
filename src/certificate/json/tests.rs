//! Saved certificates verify, and a changed one is rejected or still proves something true.

use std::fs;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use serde_json::{Value, json};

use super::{read, write};
use crate::api::invariants::certificate_file;
use crate::goal::limits::{MAX_CERTIFICATE_VALUES, MAX_TREE_DEPTH};
use crate::reduce::Law;
use crate::verify;

/// The name and the text of each saved certificate file, of every version.
fn saved() -> Vec<(String, String)> {
    let folder =
        |version| fs::read_dir(format!("{}/tests/saved/v{version}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let load = |entry: fs::DirEntry| {
        (entry.file_name().into_string().unwrap(), fs::read_to_string(entry.path()).unwrap())
    };
    let mut files: Vec<_> = (1..=super::VERSION).flat_map(folder).map(|entry| load(entry.unwrap())).collect();
    files.sort();
    files
}

fn file(goal: &str, proof: Value) -> String {
    let certificate = json!({"goal": goal, "refutes": false, "method": "auto", "proof": proof});
    json!({"format": "posicert", "version": 1, "certificates": [certificate]}).to_string()
}

/// A proof about the goal's only atom.
fn cells(tree: Vec<Value>) -> Value {
    let products = [json!({"scale": "1", "powers": [[0, 1]]})];
    json!({"cells": {"cases": [""], "factors": [{"atom": 0}], "products": products, "tree": tree}})
}

/// Why the file is not read, or else why its first certificate is rejected.
fn fault(text: &str) -> String {
    match read(text.as_bytes()) {
        Ok(mut certificates) => verify(certificates.remove(0)).map(drop).unwrap_err().to_string(),
        Err(error) => error.to_string(),
    }
}

fn assert_faults(table: &[(String, &str)]) {
    for (text, expected) in table {
        let found = fault(text);
        assert!(found.contains(expected) && found.len() < 1000, "expected {expected:?}, found {found:.1000}");
    }
}

#[test]
fn saved_certificates_verify_and_are_written_as_they_were() {
    for (name, text) in saved() {
        let certificates = read(text.as_bytes()).unwrap();
        assert_eq!(
            write(&certificates.iter().collect::<Vec<_>>()),
            text.replace("\"version\": 1", "\"version\": 3").replace("\"version\": 2", "\"version\": 3"),
            "{name}"
        );
        assert_eq!(certificate_file(text.as_bytes()), certificates.len(), "{name}");
    }
}

#[test]
fn the_saved_certificates_hold_every_form() {
    let all: String = saved().into_iter().map(|(_, text)| text).collect();
    let forms = "evident identity cells point root poly fact neg add mul pow atom \
                 done cut signed split ray mirror join frame bernstein outside round \
                 witness both cases keep generalize rewrite law obtain univariate derivative crossing \
                 sparse_identity constant expand use linear sum times raise boxes bisect refute \
                 models share inverse square_root exponential logarithm rotation arctangent circle \
                 lemma enclosures computed radical estimated halves fails";
    let laws = Vec::from_iter(Law::all().map(|law| json!(law).as_str().unwrap().to_owned()));
    for form in forms.split_whitespace().chain(laws.iter().map(String::as_str)) {
        assert!(all.contains(&format!("\"{form}\"")), "{form}");
    }
}

#[test]
fn a_file_saved_by_a_windows_shell_is_read() {
    let text = &saved()[0].1;
    let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let utf16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [marked.as_bytes(), &utf16] {
        assert_eq!(read(bytes).unwrap(), read(text.as_bytes()).unwrap());
    }
}

#[test]
fn a_malformed_file_gets_its_cause() {
    let good = file("a: 1 > 0", json!("evident"));
    let point = |at: Value| file("a: exists x: x > 0", json!({"point": at}));
    assert_faults(&[
        (String::new(), "not a certificate file: EOF while parsing a value at line 1"),
        ("{}".into(), "missing field `format`"),
        (good.replace("posicert", "other"), "expected format \"posicert\", version 3"),
        (r#"{"format": "posicert", "version": 4, "proofs": 0}"#.into(), "has format version 4"),
        (good.replace("refutes", "refuted"), "unknown field `refuted`"),
        (good.replace("\"refutes\"", "\"goal\":\"b: 0 > 1\",\"refutes\""), "duplicate field `goal`"),
        (good.replace("evident", &"e".repeat(100_000)), "unknown variant"),
        (point(json!(1)), "expected a string"),
        (point(json!("1/0")), "a denominator is not positive"),
        (point(json!("1e999999999")), "expected a whole number in decimal, found `1e999999999`"),
        (file("a: x > 0", cells(vec![json!("ray")])), "node 1 of the tree should be one of done, cut"),
        (file("a: x > 0", cells(vec![json!({"cut": "0"})])), "ends before the tree is complete"),
        (file("a: x > 0", cells(vec![json!("done"); 2])), "complete after node 1"),
    ]);
}

#[test]
fn text_in_a_file_is_held_to_the_goal_language() {
    let goal = |text| file(text, json!("evident"));
    assert_faults(&[
        (goal("a *) Axiom b: 1 > 0"), "certificate 1: goal:1:4: expected an expression"),
        (goal("a: forall x\"`: 1 > 0"), "found `\"`"),
        (goal("a: 1 > 0 # *)"), "expected one named goal"),
        (goal("a: 1 > 0\nb: 0 > 1"), "expected one named goal"),
        (goal("let a = 1"), "expected one named goal"),
        (goal("1 > 0"), "expected one named goal"),
        (goal("a: 1 > 0").replace("auto", "*) Admitted. (*"), "`method` is not a name"),
    ]);
}

#[test]
fn each_limit_is_named() {
    let identity = |steps: Vec<Value>| file("a: x > 0", json!({"identity": {"steps": steps}}));
    let poly = |coefficients: &[&str]| json!({"poly": {"coefficients": coefficients, "over": "1"}});
    let wide = || [poly(&["0", "1"]), json!({"pow": [0, 200_000]})].into_iter();
    let signed = json!({"signed": {"factor": 0, "positive": true}});
    let mut far_root = cells(vec![json!("done")]);
    far_root["cells"]["root"] = json!({"factor": 0, "lo": "0", "hi": "9".repeat(10_000)});
    assert_faults(&[
        (file("a: exists x: x^1000 = 2", far_root), "limit of 16777216 bits"),
        (file("a: x^999999999 > 0", json!("evident")), "exponent is past the limit"),
        (format!("{{\"a\": {}", "[".repeat(1_000_000)), "not a certificate file"),
        (format!("[{}", "0,".repeat(MAX_CERTIFICATE_VALUES)), "limit of 4000000 values"),
        (identity(vec![poly(&[&"9".repeat(5_100_000)])]), "limit of 16777216 bits"),
        (identity(vec![poly(&["1"; 200_002])]), "degree is past the limit of 200000"),
        (identity(vec![poly(&["0", "1"]), json!({"pow": [0, u32::MAX]})]), "limit of degree 200000"),
        (identity(vec![poly(&["3"]), json!({"pow": [0, u32::MAX]})]), "limit of 16777216 bits"),
        (identity(wide().chain(vec![json!({"neg": 1}); 200]).collect()), "limit of 384 MiB"),
        (
            file(
                "a: x^200000 + 1 > 0",
                cells([vec![signed], vec![json!("mirror"); 200], vec![json!("ray"), json!("done")]].concat()),
            ),
            "limit of 384 MiB",
        ),
        (file("a: x > 0", cells(vec![json!({"cut": "0"}); MAX_TREE_DEPTH + 1])), "limit of 100000 levels"),
    ]);
}

#[test]
fn deep_trees_need_little_stack() {
    let deep = MAX_TREE_DEPTH / 5;
    let (done, ray) = (json!("done"), json!("ray"));
    let signed = json!({"signed": {"factor": 0, "positive": true}});
    let frame = json!({"frame": {"offset": "0", "width": "0", "denom": "1"}});
    // Each tree is a sound proof of its goal.
    let trees = [
        [vec![signed.clone()], vec![json!("mirror"); deep], vec![ray, done.clone()]].concat(),
        [
            vec![signed.clone(), frame.clone()],
            vec![json!({"round": {"bits": 0}}); deep],
            vec![json!("bernstein"), done.clone()],
        ]
        .concat(),
        [vec![signed, frame, json!("bernstein")], vec![json!({"cut": "0"}); deep], vec![done; deep + 1]]
            .concat(),
    ];
    let use_all = move || {
        for tree in trees {
            let mut proof = cells(tree);
            proof["cells"]["factors"][0]["atom"] = 2.into();
            proof["cells"]["products"].as_array_mut().unwrap().splice(0..0, [Value::Null, Value::Null]);
            let certificates = read(file("a: x + 999999 > 0 on [0, 0]", proof).as_bytes()).unwrap();
            let verified = verify(certificates[0].clone()).unwrap();
            assert!(read(write(&[verified.certificate()]).as_bytes()).unwrap() == certificates);
        }
    };
    std::thread::Builder::new().stack_size(512 << 10).spawn(use_all).unwrap().join().unwrap();
}

fn below(bound: usize, random: &mut TestRng) -> usize {
    random.next_u32() as usize % bound
}

fn pick<'a, T>(items: &'a [T], random: &mut TestRng) -> &'a T {
    &items[below(items.len(), random)]
}

/// The JSON pointer of every value inside `value`.
fn pointers(value: &Value, here: &str) -> Vec<String> {
    let inside = |(key, child): (String, &Value)| pointers(child, &format!("{here}/{key}"));
    let children: Vec<_> = match value {
        Value::Array(items) => items.iter().enumerate().map(|(i, item)| (i.to_string(), item)).collect(),
        Value::Object(fields) => fields.iter().map(|(key, field)| (key.clone(), field)).collect(),
        _ => Vec::new(),
    };
    children.into_iter().flat_map(inside).chain([here.to_owned()]).collect()
}

/// Replaces one symbol of a goal, a number or a case by another of its kind.
fn mutate_text(text: &str, random: &mut TestRng) -> String {
    const KINDS: [&[&str]; 8] = [
        &["0", "1", "2", "3", "4", "9", "-1", "-2", "1/3", "99"],
        &["+", "-", "*", "/", "0"],
        &[" < ", " <= ", " > ", " >= ", " = ", " != "],
        &[" and ", " or ", " -> ", " <-> ", " and not "],
        &["on [", "on (", "on [-", "on (-9 - "],
        &["min", "max"],
        &["exists", "forall"],
        &["done", "ray", "mirror", "bernstein", "outside"],
    ];
    let symbols = KINDS.iter().flat_map(|kind| kind.iter().map(move |symbol| (kind, symbol)));
    let places: Vec<_> = symbols
        .flat_map(|(kind, symbol)| text.match_indices(symbol).map(move |found| (kind, found)))
        .collect();
    if places.is_empty() {
        return format!("{text}+");
    }
    let (kind, (at, symbol)) = *pick(&places, random);
    [&text[..at], *pick(kind, random), &text[at + symbol.len()..]].concat()
}

/// Changes one value, mostly to one of the same type, so that the result reaches the checker.
fn mutate(certificate: &mut Value, random: &mut TestRng) {
    let mut places = pointers(certificate, "");
    places.retain(|place| place.starts_with("/proof") || place == "/refutes");
    let place = if below(3, random) == 0 { "/goal" } else { pick(&places, random) };
    let other = certificate.pointer(pick::<String>(&places, random)).unwrap().clone();
    match certificate.pointer_mut(place).unwrap() {
        Value::Bool(flag) => *flag = !*flag,
        Value::Number(number) => *number = (*pick(&[0, 1, 2, 3, 4, 5, 64, u32::MAX], random)).into(),
        Value::String(text) => *text = mutate_text(text, random),
        Value::Array(items) if !items.is_empty() => {
            let [i, j] = [(); 2].map(|()| below(items.len(), random));
            match below(4, random) {
                0 => items.swap(i, j),
                1 => items[i] = items[j].clone(),
                2 => items.insert(i, items[j].clone()),
                _ => drop(items.remove(i)),
            }
        }
        value => *value = other,
    }
}

#[test]
fn a_changed_certificate_is_rejected_or_proves_something_true() {
    let mut accepted = 0;
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    for (name, text) in saved() {
        let mut file: Value = serde_json::from_str(&text).unwrap();
        for original in file["certificates"].as_array().unwrap().clone() {
            // Proofs by rules are many, and each is slow to check.
            let (mutants, mut rejected) = (if original["proof"]["script"].is_null() { 400 } else { 40 }, 0);
            for round in 0..mutants {
                let mut changed = original.clone();
                (0..=round % 3).for_each(|_| mutate(&mut changed, &mut random));
                let is_new = changed != original;
                file["certificates"] = json!([changed]);
                let bytes = file.to_string().into_bytes();
                match certificate_file(&bytes) {
                    0 => rejected += usize::from(read(&bytes).is_ok()),
                    _ => accepted += usize::from(is_new),
                }
            }
            assert!(rejected > mutants / 10, "{name}: only {rejected} mutants reached the checker");
        }
    }
    assert!(accepted > 100, "only {accepted} mutants were compared with the truth");
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    let text = &saved()[0].1;
    for length in 0..text.trim_end().len() {
        assert!(read(&text.as_bytes()[..length]).is_err(), "{length}");
    }
}
