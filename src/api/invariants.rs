//! What must hold for any input at all. The fuzz targets and the mutation tests call these.

use std::time::Duration;

use super::tactic::{Inquiry, answer, answer_question};
use super::{ExportError, Options, export};
use crate::certificate::json;
use crate::certificate::{Certificate, Proof, Target};
use crate::check::verify;
use crate::goal::Goal;
use crate::price::Prices;
use crate::provers::{ExportOptions, coq};
use crate::search::univariate::decide::decide;
use crate::search::{Method, Search};
use crate::syntax::{Reader, SavedGoals};
use crate::work;

/// The work given to checking one certificate, and to deciding its goal.
const BUDGET: u64 = 1 << 22;

/// The time given to one request.
const TIMEOUT: Duration = Duration::from_millis(200);

/// The bytes are refused, or the search for an answer meets no fault.
pub fn tactic_request(bytes: &[u8]) {
    let options = Options { timeout: Some(TIMEOUT), ..Options::default() };
    let failure = match Inquiry::read(bytes) {
        Ok(Inquiry::Claim(request)) => answer(&request, &options).err(),
        Ok(Inquiry::Question(question, labels)) => {
            answer_question(&question, &options).err().map(|finding| finding.told(&question, &labels, ""))
        }
        Ok(Inquiry::Finding(question, labels, finding)) => return drop(finding.told(&question, &labels, "")),
        Err(_) => None,
    };
    assert!(
        !failure.as_ref().is_some_and(|failure| failure.to_string().contains("a bug in posicert")),
        "{failure:?}"
    );
}

/// The bytes are refused with a message, or each of their goals is read back from its printed form.
pub fn goal_file(bytes: &[u8]) {
    read_back("fuzz.goals", bytes);
}

/// The same for a script of SMT-LIB.
pub fn script_file(bytes: &[u8]) {
    read_back("fuzz.smt2", bytes);
}

fn read_back(name: &str, bytes: &[u8]) {
    let (goals, errors) = Reader::new().read_each(name, bytes);
    errors.iter().for_each(|error| assert!(error.to_string().starts_with(&format!("{name}:")), "{error}"));
    for located in goals {
        let printed = located.goal.to_string();
        let again = SavedGoals::default().read(&printed).unwrap_or_else(|error| panic!("{error}"));
        assert_eq!(again, located.goal);
    }
}

/// The bytes are refused, or they are saved again as the same certificates, and the claim of each
/// that the checker accepts is true by a second opinion and can be exported. Returns how many were accepted.
pub fn certificate_file(bytes: &[u8]) -> usize {
    let Ok(certificates) = json::read(bytes) else { return 0 };
    let saved = json::write(&certificates.iter().collect::<Vec<_>>());
    assert_eq!(json::read(saved.as_bytes()).unwrap_or_else(|error| panic!("{error}")), certificates);
    let options = ExportOptions { shared_lib: true, ..ExportOptions::default() };
    let mut accepted = 0;
    for certificate in certificates {
        let Some(Ok(verified)) = work::with_budget(BUDGET, || verify(certificate)) else { continue };
        let certificate = verified.certificate();
        let truth = work::with_budget(BUDGET, || truth(certificate.goal())).flatten();
        assert_ne!(truth, Some(certificate.refutes()), "a false claim was accepted:\n{saved}");
        for target in [Target::Coq, Target::Hol, Target::Lean, Target::Text] {
            let render = || export(std::slice::from_ref(&verified), target, &options);
            let file = work::with_budget(BUDGET, render);
            assert!(matches!(file, None | Some(Ok(_) | Err(ExportError::Unsupported { .. }))), "{file:?}");
        }
        accepted += 1;
    }
    accepted
}

/// By root isolation where that applies, and else by a search from the start.
fn truth(goal: &Goal) -> Option<bool> {
    if goal.is_univariate_polynomial() {
        return decide(goal).ok().map(|decision| decision.is_true());
    }
    Search::new(&Prices::of(Target::Json)).settle(goal, Method::Auto).ok().map(|(answer, _)| answer.is_true)
}

/// What `posicert answer` would print for a proof by rules. Tests give each saved one to a prover's decoder.
pub fn coq_answer(certificate: &Certificate) -> Option<String> {
    let Proof::Script(script) = &certificate.proof else { return None };
    Some(format!("v1 {}", coq::answer::encode(script)))
}
