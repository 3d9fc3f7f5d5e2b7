//! A proof for the tactic. `hol/decode.ml` reads the shared words as they are.

pub use crate::provers::words::encode;
