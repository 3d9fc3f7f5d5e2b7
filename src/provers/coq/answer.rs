//! A proof for the tactic. `coq/Tactic/Decode.v` reads the shared words as they are.

pub use crate::provers::words::encode;
