//! Proofs by rules: the saved ones are accepted, and no proof is accepted for a false twin.

use std::fmt::Write;
use std::{fs, slice};

use crate::common::random::Random;
use crate::common::twins::{TWINS, falsified, mutated};
use crate::common::{REPOSITORY, Sandbox, saved};
use crate::{CLASSIC, REAL_AXIOMS, axioms, check, compile, export};

/// The commands before the theorems, and each theorem's name, statement and proof.
fn theorems(source: &str) -> (&str, Vec<[&str; 3]>) {
    let mut parts = source.split("\nTheorem ");
    let header = parts.next().unwrap();
    let theorems = parts.map(|theorem| {
        let (name, rest) = theorem.split_once(" : ").unwrap();
        let (statement, rest) = rest.split_once("\nProof.").unwrap();
        [name, statement, rest.split_once("\nQed.").unwrap().0]
    });
    (header, theorems.collect())
}

fn saved_by_rules() -> Vec<posicert::Certificate> {
    let files = [2, 3].map(|version| fs::read_dir(format!("{REPOSITORY}/tests/saved/v{version}")).unwrap());
    files
        .into_iter()
        .flatten()
        .flat_map(|file| posicert::read_certificates(&fs::read(file.unwrap().path()).unwrap()).unwrap())
        .collect()
}

/// The theorem's statement, as Coq reads it.
fn statement_of(certificate: &posicert::Certificate) -> String {
    let mut options = posicert::ExportOptions::default();
    options.shared_lib = true;
    let verified = posicert::verify(certificate.clone()).unwrap();
    let source = posicert::export(slice::from_ref(&verified), posicert::Target::Coq, &options).unwrap();
    theorems(&source).1[0][1].to_owned()
}

#[test]
fn saved_theorems_stand_alone_and_only_those_with_functions_are_classical() {
    let command = format!("posicert export '{REPOSITORY}'/tests/saved/v*/*.json --to coq");
    let source = Sandbox::new().shell(&command).exits(0).stdout;
    let (_, all) = theorems(&source);
    let (polynomial, classical): (Vec<&[&str; 3]>, Vec<_>) = all
        .iter()
        .partition(|[.., proof]| !proof.contains("by_analysis") && !proof.contains("real_functions"));
    assert!(
        ["by_square", "by_boxes", "high_power"]
            .iter()
            .all(|name| polynomial.iter().any(|found| found[0] == *name))
    );
    let query = |theorems: &[&[&str; 3]]| {
        let names: Vec<&str> = theorems.iter().map(|[name, ..]| *name).collect();
        format!("Definition all_{} := ({}).\nPrint Assumptions all_{0}.\n", names[0], names.join(", "))
    };
    let report = compile(&(source.clone() + &query(&polynomial) + &query(&classical))).exits(0).stdout;
    let reports: Vec<_> = report.split("Axioms:").skip(1).map(axioms).collect();
    assert_eq!(reports, [REAL_AXIOMS.to_vec(), [&REAL_AXIOMS[..2], &[CLASSIC], &REAL_AXIOMS[2..]].concat()]);
}

#[test]
fn a_file_holds_only_the_parts_that_it_needs() {
    let parts = |goal: &str| -> Vec<String> {
        export(goal, &["--method", "bernstein"])
            .lines()
            .filter_map(|line| line.strip_prefix("Module "))
            .map(String::from)
            .collect()
    };
    assert_eq!(
        parts("5*x^2 - 4*x + 1 > 0 on [-1, 1]").join(" "),
        "Posicert. Certificate. Sign. Goal. Poly. Fraction. Reduce. Cover. Cells."
    );
    let several = export("x^2 + y^2 >= 2*x*y", &[]);
    assert!(!several.contains("Module Analysis.") && !several.contains("Rtrigo"));
    check(&several).exits(0);
}

#[test]
fn the_twins_are_false_and_verify_rejects_them() {
    let (certificates, sandbox) = (saved_by_rules(), Sandbox::new());
    for (name, from, to) in TWINS {
        let certificate = certificates.iter().find(|found| found.theorem_name() == name).unwrap();
        let twin = falsified(&certificate.goal().to_string(), from, to);
        let saved = posicert::export(
            &[posicert::verify(certificate.clone()).unwrap()],
            posicert::Target::Json,
            &Default::default(),
        );
        sandbox.write("twin.json", saved.unwrap().replace(&certificate.goal().to_string(), &twin));
        sandbox.posicert(&["verify", "twin.json"]).exits(4);
        sandbox.posicert(&["prove", "-e", &twin]).exits(if certificate.refutes() { 0 } else { 1 });
    }
}

#[test]
fn a_false_twin_is_rejected_with_the_true_proof_and_with_damaged_ones() {
    let (source, mut random) = (saved("coq"), Random(3));
    let (header, theorems) = theorems(&source);
    let mut spliced = header.to_owned();
    for (name, from, to) in TWINS {
        let [_, statement, proof] = theorems.iter().find(|theorem| theorem[0] == name).unwrap();
        let twin = falsified(statement, from, to);
        // A proof about integers starts with a copy of the claim.
        let (claim, rules) =
            proof.split_at(if proof.contains("by_sorts") { proof.find("(Everywhere").unwrap() } else { 0 });
        let claim = if claim.is_empty() { String::new() } else { falsified(claim, from, to) };
        for rules in (0..6).map(|_| mutated(rules, &mut random)).chain([rules.to_string()]) {
            let proof = claim.clone() + &rules;
            writeln!(spliced, "Goal {twin}\nProof. {proof}\nFail Qed. Abort.").unwrap();
        }
    }
    compile(&spliced).exits(0);
}

#[test]
fn the_tactic_decodes_each_saved_proof_and_no_damaged_one_proves_a_twin() {
    let mut source = "From Coq Require Import Reals List.
        From Posicert Require Import Text Script Analysis Decode DecodeAnalysis Filled.
        Local Open Scope R_scope.
        Definition read t := match decode analysis (hd nil (certificates t)) with Some s => s | None => Everywhere _ nil end.
        "
    .to_owned();
    let mut random = Random(4);
    for certificate in saved_by_rules() {
        let (statement, answer) =
            (statement_of(&certificate), posicert::invariants::coq_answer(&certificate).unwrap());
        // These have a statement that the first reading does not take.
        if ["IZR", ": nat", "%Z", "Req_EM_T"].iter().any(|word| statement.contains(word)) {
            continue;
        }
        writeln!(source, "Goal {statement} by_analysis (read \"{answer}\"). Qed.").unwrap();
        for (_, from, to) in TWINS.iter().filter(|twin| twin.0 == certificate.theorem_name()) {
            let answers: Vec<String> =
                (0..6).map(|_| mutated(&answer, &mut random)).chain([answer.clone()]).collect();
            let twin = falsified(&statement, from, to);
            writeln!(source, "Goal {twin} Fail posicert_with \"{}\". Abort.", answers.join("; ")).unwrap();
        }
    }
    compile(&source).exits(0);
}
