//! Limits on input. Each is far above real use, and keeps time and memory bounded.

/// The degree of any polynomial that a goal or a certificate expands to.
pub const MAX_DEGREE: u64 = 200_000;

/// The bits of any one number.
pub const MAX_NUMBER_BITS: u64 = 1 << 24;

/// The bits of all the coefficients of one polynomial together.
pub const MAX_POLY_BITS: u64 = 1 << 30;

/// The bytes of one goal file.
pub const MAX_GOAL_FILE_BYTES: usize = 16 << 20;

/// The goals and definitions of one file.
pub const MAX_STATEMENTS: usize = 250_000;

/// The pasted theorems of one file that are refused before the reader gives up on the file.
pub const MAX_REFUSED_THEOREMS: usize = 5_000;

/// The symbols of one goal file as it is written.
pub const MAX_WRITTEN_SYMBOLS: usize = 4_000_000;

/// The symbols of one statement, both as written and with its `let` names unfolded.
pub const MAX_GOAL_SYMBOLS: usize = 2_000_000;

/// The symbols of all the goals of a file, unfolded. A number counts once more for every 64 bits.
pub const MAX_FILE_SYMBOLS: usize = 8_000_000;

/// The levels of brackets, operators and `let` names inside each other. A Horner form takes two a degree.
pub const MAX_NESTING: usize = 10_000;

/// The bits of a number in a goal or in its expansion. Proofs need room above it.
pub const MAX_GOAL_NUMBER_BITS: u64 = 1 << 22;

/// The bits before the point in a constant argument of `sin`, `cos` or `tan`.
pub const MAX_ANGLE_BITS: i32 = 2_048;

/// The variables of a goal.
pub const MAX_VARIABLES: usize = 1_000;

/// The characters of a name.
pub const MAX_NAME_LENGTH: usize = 200;

/// The operations on machine words that evaluating the constants of one file may take.
pub const MAX_CONSTANT_WORK: u64 = 100_000_000;

/// The bytes of one certificate file.
pub const MAX_CERTIFICATE_FILE_BYTES: usize = 128 << 20;

/// The JSON values in one certificate file.
pub const MAX_CERTIFICATE_VALUES: usize = 4_000_000;

/// The levels of a certificate's tree of cells, covers and pieces.
pub const MAX_TREE_DEPTH: usize = 100_000;

/// The memory for the values that one check keeps at a time: an identity's live steps, a goal's
/// atoms and factors, or the polynomials along one branch of a cover.
pub const MAX_CHECK_BYTES: u64 = 384 << 20;

/// The operations on machine words that one check may take.
pub const MAX_CHECK_WORK: u64 = 1 << 38;

/// The symbols of the facts of all the cases that a proof by rules has open at one time.
pub const MAX_OPEN_SYMBOLS: u64 = 16_000_000;

/// The comparisons of a goal for the rules, which write `a <-> b` as two implications.
pub const MAX_COMPARISONS: u64 = 500_000;

/// The variables of a goal, with those that a proof by rules adds.
pub const MAX_RULE_VARIABLES: usize = 10_000;

/// The monomials of a polynomial in several variables.
pub const MAX_MONOMIALS: usize = 200_000;

/// The Bernstein coefficients of one polynomial on a box.
pub const MAX_BOX_COEFFICIENTS: u64 = 1 << 20;

/// The bisections that lead to one box.
pub const MAX_BOX_DEPTH: usize = 1_000;

/// The bits that a model's coefficients keep.
pub const MAX_PRECISION: u32 = 1 << 14;

/// The degree of a model.
pub const MAX_MODEL_DEGREE: usize = 2_000;

/// The size of a model's binary exponent.
pub const MAX_MODEL_EXPONENT: i64 = 1 << 24;

/// How often the argument of `exp`, `sin` or `cos` is halved.
pub const MAX_HALVINGS: u32 = 4_096;

/// The variables of a case that the moves beyond linear arithmetic take.
pub const MAX_SEARCH_VARIABLES: usize = 64;

/// The degree of an enclosure's polynomial, and its monomials.
pub const MAX_ENCLOSURE_ORDER: u32 = 32;
pub const MAX_ENCLOSURE_MONOMIALS: usize = 4_096;
