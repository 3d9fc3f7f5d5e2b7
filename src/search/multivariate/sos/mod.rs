//! Sums of squares.
use super::combination::Combination;
use super::system::System;
pub const SMALL: usize = 0;
pub const LARGE: usize = 0;
pub struct Ladder;
impl Ladder {
    pub fn new(_: &System) -> Ladder {
        Ladder
    }
    pub fn next_up_to(&mut self, _: usize) -> Option<Combination> {
        None
    }
}
