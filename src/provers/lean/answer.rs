//! A proof for the tactic. `lean/Posicert/Tactic/Decode.lean` reads the shared words as they are.

pub use crate::provers::words::encode;
