//! Writes each term that a proof repeats once, in a table. `t3` in a term is the entry 3 of that table.
//!
//! While a file is read or written, such a reference is a variable beyond those that a proof may have.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use crate::certificate::{Script, repeated_terms};
use crate::goal::Term;
use crate::goal::limits::{MAX_OPEN_SYMBOLS, MAX_RULE_VARIABLES};

/// A term that is written twice goes in the table if it has this many symbols.
const SHARED_SYMBOLS: u64 = 12;

/// The table, and the proof with references to it.
pub fn shared(script: &Script) -> (Vec<Term>, Script) {
    let terms = script.terms();
    let repeated = repeated_terms(&terms, SHARED_SYMBOLS);
    let references: HashMap<&Term, Term> =
        repeated.iter().copied().zip((MAX_RULE_VARIABLES..).map(Term::var)).collect();
    let shorten = |term: &Term| term.replace(&|part| references.get(part).cloned());
    (repeated.iter().map(|term| term.map_operands(shorten)).collect(), script.map_terms(&shorten))
}

pub fn expanded(table: &[Term], script: &Script) -> Result<Script, String> {
    let (entries, fault) = (RefCell::new(Vec::<Term>::new()), Cell::new(None));
    let expand = |term: &Term| {
        let whole = term.replace(&|part| {
            entries.borrow().get(part.as_variable()?.checked_sub(MAX_RULE_VARIABLES)?).cloned()
        });
        if whole.variables() > MAX_RULE_VARIABLES {
            fault.set(Some("a term refers to one that is not before it in `terms`".to_owned()));
        } else if whole.size() >= MAX_OPEN_SYMBOLS {
            fault.set(Some(format!("a term is past the limit of {MAX_OPEN_SYMBOLS} symbols")));
        }
        whole
    };
    for term in table {
        let entry = expand(term);
        entries.borrow_mut().push(entry);
    }
    let script = script.map_terms(&expand);
    fault.take().map_or(Ok(script), Err)
}
