//! A program written against the API of version 0.1.0. It names each item, and matches each exhaustive
//! type in full, so it stops compiling if a later version takes anything away.

use std::error::Error;
use std::time::Duration;

use posicert::{
    Algorithm, Certificate, Counterexample, ExportError, ExportOptions, Falsity, Goal, Method, Options,
    Outcome, ParseError, ReadError, Rejection, Root, RootOptions, RootsError, Target, Verified, export,
    parse, prove, read_certificates, roots, verify,
};
use rug::Rational;

fn summary(outcome: &Outcome) -> String {
    match outcome {
        Outcome::Proved { proof, notes } => {
            format!("{} with {} notes", proof.certificate().theorem_name(), notes.len())
        }
        Outcome::False(Falsity { counterexample, explanation, refutation, .. }) => {
            assert!(!explanation.is_empty() && refutation.is_some());
            match counterexample {
                Some(Counterexample::Rational(x)) => Rational::to_string(x),
                Some(Counterexample::Algebraic { root_of, between: [lo, hi] }) => {
                    format!("{root_of}: {}", lo < hi)
                }
                None => "nowhere".into(),
            }
        }
        Outcome::Unknown { reason } => String::clone(reason),
    }
}

#[test]
fn goals_are_read_and_decided() {
    let mut options = Options::default();
    (options.method, options.target) = (Method::Auto, Target::Coq);
    (options.refute, options.timeout) = (true, Some(Duration::from_secs(600)));
    let goals: Vec<Goal> = parse("a: 1/x >= 0 on [0, 1]\n3*x != 1\nx^2 != 2\nexists x: x^2 < 0").unwrap();
    assert_eq!((goals[0].name(), goals[1].to_string().as_str()), ("a", "goal_2: 3*x != 1"));
    let found: Vec<String> = goals.iter().map(|goal| summary(&prove(goal, &options))).collect();
    assert_eq!(found, ["a with 1 notes", "1/3", "x^2 - 2: true", "nowhere"]);

    let error: ParseError = parse("x >").unwrap_err();
    assert_eq!((error.line(), error.column(), error.message().is_empty()), (1, 4, false));

    use Method::*;
    let names = [Auto, Bernstein, Polya, Psatz, Taylor, Sos, Sos1, Sos2, SosMod].map(Method::name);
    assert_eq!(names.join(" "), "auto bernstein polya psatz taylor sos sos1 sos2 sos-mod");
}

#[test]
fn proofs_are_saved_verified_and_exported() -> Result<(), Box<dyn Error + Send + Sync>> {
    let goal = parse("p: x^2 + 1 > x")?.remove(0);
    let Outcome::Proved { proof, .. } = prove(&goal, &Options::default()) else { panic!("it is true") };
    let mut options = ExportOptions::default();
    (options.shared_lib, options.mathlib) = (true, false);
    let saved: String = export(std::slice::from_ref(&proof), Target::Json, &options)?;
    let read: Result<Vec<Certificate>, ReadError> = read_certificates(saved.as_bytes());
    let certificate = read?.remove(0);
    assert!(*certificate.goal() == goal && !certificate.refutes());
    let verified: Result<Verified, Rejection> = verify(certificate);
    let proofs = [verified?, proof];
    for target in [Target::Coq, Target::Lean, Target::Hol, Target::Text] {
        assert!(export(&proofs[..1], target, &options)?.contains('p'));
    }
    assert!(
        matches!(export(&proofs, Target::Coq, &options), Err(ExportError::RepeatedName(name)) if name == "p")
    );
    Ok(())
}

#[test]
fn roots_are_isolated() {
    use Algorithm::*;
    let mut options = RootOptions::default();
    for algorithm in [Auto, Bernstein, LowMemory, Interval, Monomial] {
        (options.domain, options.algorithm) = (Some("[0, 2]".into()), algorithm);
        let found: Vec<Root> = roots("(x^2 - 2)^3", &options).unwrap();
        let [lo, hi]: [&posicert::Rational; 2] = found[0].between();
        assert!(lo < hi && !found[0].is_rational());
        assert_eq!((found[0].multiplicity(), found[0].decimal(3).as_str()), (3, "1.414"));
    }
    assert!(matches!(roots("x +", &options), Err(RootsError::Parse(_))));
    assert!(matches!(roots("abs(x)", &options), Err(RootsError::NotAPolynomial(_))));
    assert!(matches!(roots("0", &options), Err(RootsError::ZeroPolynomial)));
}
