//! How Lean is to check a proof by rules, in an exported file and in the tactic alike. Its kernel keeps all that it
//! computes for one theorem, so a large check is split into batches, each a theorem of its own.

use crate::certificate::{Proof, Rule, Script, Target};
use crate::check::Verified;
use crate::price::{BATCH_BYTES, Itemized, Prices};
use crate::provers::data::Data;

const AT_ONCE: &str = "(by decide +kernel)";

#[derive(Default)]
pub struct Plan {
    /// The number of pieces in each batch but the last. It is empty for a check that is not split.
    pub batches: Vec<usize>,
    /// For each rule, its variables if it is an identity that is checked by Kronecker substitution.
    circuits: Vec<Option<Vec<usize>>>,
}

impl Plan {
    pub fn new(verified: &Verified) -> Plan {
        let (certificate, prices, mut plan) =
            (verified.certificate(), Prices::of(Target::Lean), Plan::default());
        let Proof::Script(script @ Script { witness: None, .. }) = &certificate.proof else { return plan };
        // The first piece says that the claim is universal.
        let (mut count, mut bytes, mut has_leaf) = (1, 0.0, false);
        let priced = prices.of_script(certificate.claim(), script).unwrap_or_default();
        for (rule, Itemized { pieces, circuit }) in script.rules.iter().zip(priced) {
            plan.circuits.push(circuit);
            // Any other rule is computed for the leaves that follow it.
            let own = usize::from(rule.is_leaf());
            for piece in pieces {
                if own > 0 && has_leaf && bytes + piece.memory > BATCH_BYTES {
                    plan.batches.push(std::mem::take(&mut count));
                    bytes = 0.0;
                }
                (count, bytes, has_leaf) = (count + own, bytes + piece.memory, has_leaf || own > 0);
            }
        }
        plan
    }

    /// The parts of the library that it needs, beyond those of the rules.
    pub fn parts(&self) -> impl Iterator<Item = &'static str> {
        let circuits = self.circuits.iter().any(Option::is_some).then_some("CircuitIdentity");
        circuits.into_iter().chain((!self.batches.is_empty()).then_some("Batches"))
    }

    /// As [`Data::of_script`], with the rules that only Lean has.
    pub fn data<'a>(&self, script: &'a Script) -> (&'static str, Vec<Data<'a>>) {
        let (head, mut arguments) = Data::of_script(script);
        let [Data::List(rules)] = &mut arguments[..] else { return (head, arguments) };
        for ((data, rule), circuit) in rules.iter_mut().zip(&script.rules).zip(&self.circuits) {
            if let (Data::Node(name, arguments), Some(variables)) = (&mut *data, circuit) {
                *name = "CircuitIdentity";
                arguments.insert(0, Data::List(variables.iter().copied().map(Data::Natural).collect()));
            }
            let has_parts = matches!(rule, Rule::Enclosures(_) | Rule::Boxes(..));
            if !self.batches.is_empty() && rule.is_leaf() && !has_parts {
                *data = Data::Node("Apart", vec![std::mem::replace(data, Data::Natural(0))]);
            }
        }
        (head, arguments)
    }

    /// The proof that the check succeeds.
    pub fn proof(&self, namespace: &str) -> String {
        if self.batches.is_empty() {
            return AT_ONCE.to_owned();
        }
        let batches =
            String::from_iter(self.batches.iter().map(|size| format!("\n      .batch {size} {AT_ONCE} <|")));
        format!("({namespace}.Script.From.checks <|{batches}\n      .last {AT_ONCE})")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_batch_has_a_line_of_its_own() {
        let proof = Plan { batches: vec![7; 40], ..Plan::default() }.proof("N");
        assert_eq!(proof.lines().filter(|line| line.contains(AT_ONCE)).count(), 41);
    }
}
