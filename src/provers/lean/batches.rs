//! Splits a large check into theorems of their own, since Lean's kernel keeps all that it computes for one.

use crate::certificate::{Proof, Script, Target};
use crate::check::Verified;
use crate::price::Prices;

pub const AT_ONCE: &str = "(by decide +kernel)";

/// The bytes that one batch is expected to take.
const BATCH_BYTES: f64 = 3e8;

/// The number of pieces in each batch but the last. It is empty for a check that is not split.
pub fn sizes(verified: &Verified) -> Vec<usize> {
    if !matches!(verified.certificate().proof, Proof::Script(Script { witness: None, .. })) {
        return Vec::new();
    }
    // The first piece says that the claim is universal.
    let (mut sizes, mut count, mut bytes) = (Vec::new(), 1, 0.0);
    for piece in Prices::of(Target::Lean).of_pieces(verified).unwrap_or_default() {
        if bytes > 0.0 && bytes + piece.memory > BATCH_BYTES {
            sizes.push(std::mem::take(&mut count));
            bytes = 0.0;
        }
        (count, bytes) = (count + 1, bytes + piece.memory);
    }
    sizes
}

/// The proof that the check succeeds.
pub fn proof(sizes: &[usize], namespace: &str) -> String {
    if sizes.is_empty() {
        return AT_ONCE.to_owned();
    }
    let batches: String = sizes.iter().map(|size| format!(".batch {size} {AT_ONCE} <| ")).collect();
    format!("({namespace}.Script.From.checks <| {batches}.last {AT_ONCE})")
}
