//! Finds the terms that a proof repeats, so that each is written once.

use std::collections::HashMap;

use crate::goal::{Node, Term};
use crate::work::recurse;

const MOST_NAMES: usize = 40;

/// The terms that would be written twice with at least so many symbols.
pub fn repeated_terms(terms: &[Term], least_symbols: u64) -> Vec<&Term> {
    terms_to_name(terms, |uses, symbols| uses > 1 && symbols >= least_symbols)
}

/// The terms that pass a test of their uses and their symbols, each after those that it holds. One of them counts as
/// one symbol in a later one, and a number counts once more for each byte.
pub fn terms_to_name(terms: &[Term], test: impl Fn(u64, u64) -> bool) -> Vec<&Term> {
    let (mut uses, mut distinct) = (HashMap::new(), Vec::new());
    terms.iter().for_each(|term| count(term, &mut uses, &mut distinct));
    let mut symbols: HashMap<&Term, u64> = HashMap::new();
    distinct.retain(|&term| {
        let own = if let Node::Int(value) = term.node() { 1 + value.significant_bits() / 8 } else { 1 };
        let written = term.node().operands().map(|part| symbols[part]).sum::<u64>() + u64::from(own);
        let is_named = test(uses[term], written);
        symbols.insert(term, if is_named { 1 } else { written });
        is_named
    });
    distinct
}

/// Counts a use of the term. The first also counts one of each operand, and then lists the term.
fn count<'a>(term: &'a Term, uses: &mut HashMap<&'a Term, u64>, distinct: &mut Vec<&'a Term>) {
    if *uses.entry(term).and_modify(|uses| *uses += 1).or_insert(1) == 1 {
        recurse(|| term.node().operands().for_each(|operand| count(operand, uses, distinct)));
        distinct.push(term);
    }
}

/// The largest of those terms, for a prover's `let`s. Its time to read them grows faster than their number.
pub fn named_terms(terms: &[Term], least_symbols: u64) -> Vec<&Term> {
    let mut choices = (0..).map(|doublings| repeated_terms(terms, least_symbols << doublings));
    choices.find(|named| named.len() <= MOST_NAMES).expect("no term has the most symbols")
}
