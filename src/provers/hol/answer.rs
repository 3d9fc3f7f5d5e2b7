//! A proof for the tactic. `hol/Tactic/Decode.ml` reads the shared words as they are.

pub use crate::provers::words::encode;
