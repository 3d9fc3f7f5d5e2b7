//! Contacts, poles and infinite ends.

use super::line::Line;
use super::single::Place;
use super::{Attempt, Search, Stuck};

impl Search<'_> {
    pub(super) fn at_ends(&mut self, line: Line, _: [Place; 2]) -> Attempt {
        Err(line.stuck())
    }
    pub(super) fn by_algebra(&mut self, line: Line) -> Attempt {
        Err(line.stuck())
    }
    pub(super) fn by_laws(&mut self, line: Line) -> Attempt {
        Err(line.stuck())
    }
    pub(super) fn by_cancelling(&mut self, line: Line) -> Attempt {
        Err(line.stuck())
    }
    pub(super) fn by_normal_form(
        &mut self,
        _: &Line,
    ) -> Result<Option<Vec<crate::certificate::Rule>>, Stuck> {
        Ok(None)
    }
}
