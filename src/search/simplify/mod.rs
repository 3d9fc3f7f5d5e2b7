//! Moves that take a case apart until its facts are few, polynomial, and free of equations that can be solved.

pub mod connectives;
pub mod decisions;
pub mod equations;
pub mod links;
pub mod parts;
pub mod relevance;
pub mod spare;
pub mod substitution;
pub mod tidy;
