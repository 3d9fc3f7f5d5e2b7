//! The numbers that steer the search, each with its reason. The budgets of whole moves are in the table of moves.
//!
//! None bears on soundness. Work is in counted units, of which a second has about 2³⁰. A cost is a prover's time, as a
//! multiple of `Prices::negligible`.

// Rounds.

/// Each round multiplies the budgets by this, so all earlier rounds together cost a third of the last.
pub const GROWTH: u64 = 4;
/// The budgets of this round would take days, so it ends only a search whose rounds have become cheap.
pub const LAST_ROUND: u32 = 10;
/// The work of the quick round on the goal's own facts. Models of a hard approximation need about this much.
pub const ROUND_WORK: u64 = 1 << 30;
/// The work of a glance at some facts. It is a few milliseconds, which no goal misses.
pub const GLANCE_WORK: u64 = 1 << 23;
/// For a first try with each call taken for a variable.
pub const ABSTRACT_WORK: u64 = 1 << 22;
/// One of several ways leaves this fraction of the work, inverted, to those after it.
pub const RESERVE: u64 = 4;
/// Nested functions need a few steps that do not simplify. More at once would follow wrong ways far.
pub const SETBACKS_PER_ROUND: u32 = 3;
/// Proofs that were found are less than half as deep, and an endless chain of moves must end.
pub const DEEPEST_CASE: usize = 160;
/// The work for the reason of a failure, which should not delay the answer.
pub const REASON_WORK: u64 = 1 << 28;
/// An expansion that takes more work is too large for any program or box.
pub const EXPANSION_WORK: u64 = 1 << 25;

// The choice of facts.

/// The sets of variables that are tried just because a hypothesis has them. Each costs a few climbs.
pub const GUESSED_SETS: usize = 24;
/// The guesses of one round that get a search. Most after these only add spare facts to an earlier one.
pub const OPEN_GUESSES: usize = 6;
/// The work for such a guess, which is enough for products and small programs.
pub const GUESS_WORK: u64 = 1 << 25;
/// The work of the quick round on a likely selection: a sixteenth of what all facts get.
pub const SELECTION_WORK: u64 = 1 << 26;

// Points.

/// The work that one climb may take on average, so that a large term does not make a test dear.
pub const CLIMB_WORK: u64 = 1 << 21;
/// Too few facts leave a wide region, which one climb of each starting size finds.
pub const SELECTION_CLIMBS: usize = 8;
/// A lemma is cheap to try, so few climbs test it.
pub const LEMMA_CLIMBS: usize = 4;
/// The climbs before the dear searches for an identity, beside which they cost little.
pub const DEAR_SEARCH_CLIMBS: usize = 48;
/// The climbs of a look that changes the variables first: each starting size twice on each landscape.
pub const SECOND_CLIMBS: usize = 32;
/// The sizes of starting points, in turn. Most counterexamples are small, and some need a limit at 0 or infinity.
pub const START_SIZES: [f64; 8] = [2.0, 1.0, 4.0, 16.0, 0.125, 1e3, 1e-3, 1e7];
/// A climb starts at the best of so many random points, which cost about as much as two of its rounds.
pub const START_SAMPLES: usize = 16;
/// Short climbs come first, since a long one may run off to huge numbers.
pub const CLIMB_ROUNDS: [usize; 4] = [0, 4, 16, 100];
/// The degree of a point with several irrational coordinates. Its proof grows with about the third power.
pub const TOWER_DEGREE: u32 = 36;
/// Only a few sums of multiples of its coordinates fail to generate such a point.
pub const PRIMITIVE_TRIALS: u32 = 4;
/// A climb finds a point of contact to about six digits, so a point this far below zero is still rounded.
pub const NEAR_MARGIN: f64 = 1e-6;
/// A margin above this is no error of doubles.
pub const SURE_MARGIN: f64 = 1e-12;
/// Within this margin the two sides are taken to touch.
pub const TOUCHING_MARGIN: f64 = 1e-9;
/// A climb that only tells how close a goal comes weighs the hypotheses so much more that it keeps to them.
pub const HYPOTHESIS_WEIGHT: i32 = 1 << 30;
/// The work for the complete engine on one curve. A climb tries dozens of them.
pub const CURVE_WORK: u64 = 1 << 22;
/// Six digits cannot tell a relation of higher degree between two coordinates from chance.
pub const RELATION_DEGREE: usize = 3;
/// A climb finds a point of contact to about the square root of the precision of doubles.
pub const CONTACT_ACCURACY: f64 = 1e-6;
/// A point that seems to do rarely fails to be proved, so few are tried.
pub const TRIED_POINTS: usize = 4;
/// The other facts rule out some zeros of an equation, so more of those are tried.
pub const TRIED_CROSSINGS: usize = 16;
/// A wide bracket round a zero is short to write, and a narrow one leaves the other facts less room to fail.
pub const BRACKET_HALVINGS: [u32; 2] = [2, 30];
/// A thorough look cuts each step between samples into so many parts, to meet narrow peaks.
pub const THOROUGH_PARTS: u32 = 8;
/// It also goes this near to an end and this far out, as powers of 2, since a logarithm wins late.
pub const EXTREME_BITS: [u32; 8] = [96, 192, 512, 1024, 2048, 4096, 16_384, 65_536];

// Samples of the hypotheses.

/// So many points show that most wrong guesses of a lemma are wrong.
pub const SAMPLES: usize = 32;
/// Their sizes, in turn.
pub const SAMPLE_SIZES: [f64; 5] = [2.0, 1.0, 4.0, 0.5, 12.0];
/// A point outside the hypotheses climbs for so many rounds, and no further than it must.
pub const SAMPLE_ROUNDS: [usize; 4] = [1, 2, 4, 8];
/// Two values that differ by a smaller share of their size may be equal.
pub const SAMPLE_ERROR: f64 = 1e-9;
/// A least value is looked for from so many of the best samples, for so many rounds.
pub const LEAST_CLIMBS: usize = 3;
pub const LEAST_ROUNDS: usize = 120;
/// Such a value is then about this accurate.
pub const VALUE_ACCURACY: f64 = 1e-9;
/// A closed form is believed if one so short is this unlikely to be so close.
pub const CHANCE: f64 = 1e-3;
/// A bound that is not exact leaves this share of its value as room for its proof.
pub const BOUND_SLACK: f64 = 1e-3;
/// A least value of a greater size is taken for a sign that there is none.
pub const VAST_VALUE: f64 = 1e9;

// Functions of several variables.

/// Closed terms are enclosed to so many bits, in turn: enough for most goals, and for those about doubles.
pub const CONSTANT_BITS: [u32; 3] = [24, 72, 160];
/// An elimination may leave so many facts more than it takes away.
pub const ELIMINATION_GROWTH: usize = 4;
/// The laws relate each two of at most so many exponentials, or calls of another function.
pub const EXPONENTIALS: usize = 40;
pub const ORDERED_EXPONENTIALS: usize = 12;
pub const TANGENT_POINTS: usize = 8;
pub const PAIRED_CALLS: usize = 4;
/// The order of two exponents is evident if it takes no more work than this.
pub const ORDER_WORK: u64 = 1 << 21;
/// A law of products has exponents up to this one, since no later move copes with a higher degree.
pub const LARGEST_EXPONENT: u32 = 64;
/// So many ways to take the two sides apart get a proof in one round.
pub const COMPARED_SPLITS: usize = 3;
/// The slope of a constraint is looked for by so many steps, on so many values of each variable.
pub const SLOPE_STEPS: usize = 80;
pub const SLOPE_SAMPLES: usize = 256;
/// Weights for a sum of roots are tried from among about so many linear forms, and the best so many get a proof.
pub const WEIGHT_FORMS: f64 = 1500.0;
pub const PROVED_WEIGHTS: usize = 2;
/// The degree of the inequality that they leave grows with the index of the roots, which may be at most this.
pub const LARGEST_INDEX: u32 = 4;

// Samples of one variable.

/// Samples crowd towards an end, as powers of 1/2 of the width, since contacts and poles are there.
pub const NEAR_SAMPLES: [u32; 10] = [44, 30, 22, 17, 14, 12, 10, 9, 8, 7];
/// Towards infinity they go out by these powers of 2, far enough for one kind of growth to overtake another.
pub const FAR_SAMPLES: [u32; 18] = [3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20, 24, 32, 44, 64, 128, 256];
/// So many are spread evenly. Every move reads them, and a miss costs only a later cut.
pub const EVEN_SAMPLES: u32 = 32;
/// The zeros of an argument are landmarks up to this size, degree and work, which covers what people write.
pub const LANDMARK_SIZE: u64 = 40;
pub const LANDMARK_DEGREE: u32 = 6;
pub const LANDMARK_WORK: u64 = 1 << 16;
/// A halt is this accurate, in bits, depending on the order of the contact that caused it.
pub const GUESS_BITS: [u32; 3] = [8, 16, 32];
/// So many halvings locate the place where a fact stops failing well enough to recognise it.
pub const HANDOVER_BISECTIONS: u32 = 128;
/// An irrational end is widened by at least 16 to minus this power of the width, about where readings end.
pub const WIDENING_STEPS: i32 = 40;

// Models.

/// Most margins need fewer bits, and a first trial with these tells how many.
pub const FIRST_PRECISION: u32 = 24;
/// No prover checks a model with more bits in useful time.
pub const LAST_PRECISION: u32 = 4096;
/// With fewer bits the rounding errors of a model outweigh any margin.
pub const LEAST_PRECISION: u32 = 6;
/// From this exponent a power starts at the least precision, since its model is then short wherever it is small.
pub const HIGH_POWER: u32 = 32;
/// A margin should exceed its error by so many bits, so that its cover is short.
pub const SPARE_BITS: f64 = 2.0;
/// An argument of `exp`, `sin` or `cos` strays from its centre by less than 2 to this power, or its series is long.
pub const SWING_BITS: i64 = 2;
/// A piece that was halved so often is next to a contact or a pole, which other moves take.
pub const MODEL_CUTS: u32 = 48;
/// Below this cost a leaf is not halved, since the rules for two would cost as much.
pub const WORTH_HALVING: f64 = 4.0;
/// Halves that are dearer than the whole by at most this factor often have cheaper halves themselves.
pub const HALVING_LOSS: f64 = 1.25;
/// From this cost, models with a divisor are worth a second search.
pub const HEAVY_MODELS: f64 = 16.0;
/// The series of an inverse needs a piece for each bit or two that its divisor changes. Beyond these, a product wins.
pub const STEEP_BITS: f64 = 12.0;
/// A model takes an `abs` whose argument changes by at most so many bits, since its sign is then evident.
pub const HARMLESS_SPREAD: f64 = 2.0;
/// Models of high powers must beat the expansion by this factor, since both prices are rough.
pub const POWERS_GAIN: f64 = 3.0;
/// A bound that only a message gives has this precision and so many halvings, to be quick.
pub const FLOOR_PRECISION: u32 = 96;
pub const FLOOR_CUTS: u32 = 5;

// Contacts, poles and infinite ends.

/// An end with a longer binary exponent would take dozens of pieces, so the range is taken in log x.
pub const VAST_BITS: i32 = 48;
/// A model spans a change of about 4 in an exponent or an angle, so a wider swing would take dozens.
pub const WIDE_SWING: u32 = 100;
/// An angle that grows by less than this has few contacts, which are taken one by one.
pub const MANY_TURNS: u32 = 16;
/// Up to this order, a contact is cheaper by plain derivatives than by isolating a function.
pub const PLAIN_ORDER: u32 = 3;
/// The derivatives of an identity may never cancel, so it is given up at this depth.
pub const IDENTITY_DEPTH: usize = 48;
/// A bound exceeds its value by about 2 to minus these powers of it. A loose one is short, and so comes first.
pub const ESTIMATE_SLACKS: [i32; 3] = [2, 7, 20];
/// A substitution brings in at most this power, since the degree of every later step grows with it.
pub const CHART_POWER: u32 = 30;
/// Each root that is squared away doubles the degree and multiplies the cases.
pub const SQUARED_ROOTS: usize = 4;
/// A multiple of an angle or a logarithm is taken apart one step at a time, so only small ones are.
pub const LARGEST_MULTIPLE: u32 = 32;
/// The logarithm of an integer is split by trial division, which stays quick up to this factor.
pub const LARGEST_FACTOR: u32 = 1 << 10;
/// Laws might rewrite in a circle, so the rewrites of one fact and the expansions of its angles are counted.
pub const ATOM_REWRITES: usize = 400;
pub const ANGLE_EXPANSIONS: usize = 64;

// Boxes and bounds.

/// A tree for a fact with more coefficients would be too dear to check after a single bisection.
pub const BOX_COEFFICIENTS: u64 = 1 << 16;
/// After so many bisections of each variable, on average, a box is taken for a point of contact.
pub const DEPTH_PER_VARIABLE: usize = 48;
/// The words of coefficients that may wait for their turn, which take 128 MB.
pub const HELD_WORDS: usize = 1 << 24;
/// Each cut through a contact doubles the boxes, and a corner in four variables needs four.
pub const CONTACT_CUTS: usize = 4;
/// From this cost a box with shorter ends is tried, wider by 2 to minus these powers, and kept below this share.
pub const WIDENING_FROM: f64 = 20.0;
pub const WIDENING_BITS: [i32; 2] = [6, 12];
pub const WIDENING_GAIN: f64 = 0.8;
/// From this cost of a tree, an identity may save enough to be worth a search.
pub const RIVAL_FROM: f64 = 10.0;
/// That search gets half the time that the tree takes to check, and at most two seconds.
pub const RIVAL_SHARE: f64 = 0.5;
pub const RIVAL_WORK: u64 = 1 << 31;
/// Beyond twenty seconds, in nanoseconds, a large identity is likely to be cheaper than boxes round confined variables.
pub const CONFINED_COST: f64 = 2e10;
/// A guessed bound of a variable is at most 2 to this power, since a wider box needs too many bisections.
pub const CONFINING_BITS: i32 = 10;
/// A part with at most so many coefficients is bounded in one cheap leaf.
pub const SMALL_PART: u64 = 256;
/// A fact with more coefficients is first tried in parts, of which it then has several.
pub const LARGE_FACT: u64 = 8 * SMALL_PART;
/// The climbs that guess the bound of a term. A wrong guess loses the lemma, so there are more than for a test.
pub const BOUND_CLIMBS: usize = 16;
/// A bound that is not exact has so many bits, which a climb in doubles gets right.
pub const BOUND_BITS: i32 = 24;

// Enclosures.

/// In one variable, intervals are tried first on a longer range. On a shorter one, a model is as cheap.
pub const WIDE_RANGE: u32 = 16;
/// A variable whose range is so many times shorter than the longest is only an interval, so the order can be higher.
pub const NARROW_SHARE: u32 = 1 << 16;
/// If so many bisections of each variable in a row gain nothing, rounding is in the way.
pub const IDLE_CUTS: usize = 4;
/// So many parts in a row may have no test that fails at their centres.
pub const UNCLEAR_CUTS: usize = 2;
/// A bisection that takes fewer bits off the error was along the wrong variable.
pub const LEAST_GAIN: f64 = 0.1;
/// A product costs Coq the square of its bits, so each precision is only half as much again as the last.
pub const ENCLOSURE_PRECISIONS: [u32; 9] = [18, 24, 32, 48, 64, 96, 128, 192, 320];
/// The orders that a part tries in turn, as long as their polynomials have at most so many monomials.
pub const ENCLOSURE_ORDERS: [u32; 9] = [0, 1, 2, 3, 4, 6, 8, 12, 16];
pub const ENCLOSURE_MONOMIALS: usize = 100;
/// The pairs of monomials in one product, which Coq and HOL Light multiply one by one.
pub const ENCLOSURE_PAIRS: usize = 500;
/// Coarse ends let the parts of a box share the pieces of a table. One evaluation has none to share, and takes fine ones.
pub const SHARED_STEPS: u32 = 4;
pub const SINGLE_STEPS: u32 = 64;
/// Beyond order 2, a higher one is tried only while each takes so many bits off the error. Otherwise to bisect is cheaper.
pub const ORDER_GAIN: f64 = 2.0;
/// A piece of a table has at most so many degrees more than the order. Each costs a product on every part.
pub const PIECE_DEGREE: usize = 6;
/// So many values give Chebyshev's coefficients up to the highest degree, and a few more for the error.
pub const PIECE_NODES: usize = 28;
/// A new piece is so many times as accurate as its first part needs, so that it serves the smaller parts too.
pub const PIECE_RESERVE: u32 = 8;
/// The work for the lemma of one piece. A smaller part asks for an easier one.
pub const PIECE_WORK: u64 = 1 << 27;

// Identities.

/// The sign of a divisor or a slope is plain if it can be shown at all, and is asked for often.
pub const SIGN_WORK: u64 = 1 << 25;
/// The exact simplex takes seconds beyond so many columns.
pub const PRODUCT_COLUMNS: usize = 1500;
/// A linear program that succeeds mostly does so within this work, and one with longer products within four times it.
pub const SHORT_PRODUCTS_WORK: u64 = 1 << 23;
pub const LONG_PRODUCTS_WORK: u64 = 1 << 25;
/// Each identity may leave a case with one more equation. Deeper chains were never seen to end.
pub const NESTED_IDENTITIES: usize = 6;
/// From this degree a program is dear, so a bound that loses much is tried first.
pub const HIGH_DEGREE: u32 = 12;
/// n variables have n! orders.
pub const ORDERED_VARIABLES: usize = 5;
/// A semidefinite program with less work comes before case distinctions and long linear programs.
pub const SMALL_PROGRAM_WORK: u64 = 1 << 25;
/// A program is begun only if the budget has so many times its estimate, since one that is cut short is wasted.
pub const PROGRAM_HEADROOM: u64 = 8;
/// No more programs are begun once so many times the largest estimate is spent, so that other moves get their turn.
pub const PROGRAMS_PER_CLIMB: u64 = 3;
/// The degrees that are tried beyond that of the facts. They give denominators of degree up to 8.
pub const EXTRA_DEGREES: u32 = 8;
/// The solver holds a square matrix with a row for each monomial, and factors it in each step.
pub const PROGRAM_MONOMIALS: usize = 2_000;
/// The least and the most work for making an identity smaller, between which it follows the identity's size.
pub const THINNING_WORK: (u64, u64) = (1 << 23, 1 << 28);
/// Each product of facts has a Gram matrix of its own, so a program with more is too slow.
pub const PROGRAM_PRODUCTS: usize = 400;
/// A basis has at most so many monomials of one degree, since a step of the solver is cubic in them.
pub const PROGRAM_BASIS: usize = 1_500;
/// The entries on and above the diagonals of the Gram matrices, each of which is expanded exactly.
pub const PROGRAM_ENTRIES: usize = 200_000;
/// One such entry takes about this much work in exact arithmetic.
pub const ENTRY_WORK: u64 = 1_000;
/// An exact LDLᵀ of a larger matrix has longer numbers than a rounded Cholesky factor.
pub const EXACT_LDL_SIZE: usize = 12;
/// Rounding gives up at so many bits beyond the margin, since the numerical solution is then at fault.
pub const ROUNDING_BITS: i32 = 48;
/// A unit within so many bits of 1 is left at 1, which keeps the numbers of the identity short.
pub const UNIT_BITS: f64 = 2.5;
/// So many sweeps over the variables settle their units to well within a bit.
pub const UNIT_SWEEPS: usize = 60;
/// From this many terms on, the base of a square is shorter as a row of numbers over shared monomials.
pub const LONG_BASE: usize = 9;
/// A prover reads one node of a certificate in the time of so many bits.
pub const NODE_BITS: u64 = 16;

// Integers, and Boolean structure.

/// The facts that one division adds. The first few are nearly always those that the proof uses.
pub const DIVIDED_FACTS: usize = 12;
/// The divisions in a row. Each undoes one level of quotients, and a bound could creep for ever.
pub const DIVISIONS: u32 = 5;
/// The sums that an elimination keeps. Four quotients by one divisor give about a third of this.
pub const DIVIDED_SUMS: usize = 96;
/// Each residue is a case, so larger moduli are left to cuts.
pub const LARGEST_MODULUS: u32 = 64;
/// The cuts on the way to a case: so many at first, and so many more times the square of the round.
pub const FIRST_CUTS: u32 = 2;
pub const CUT_GROWTH: u32 = 6;
/// A function at so many numbers costs about as much as one proof in a variable.
pub const LISTED_VALUES: u32 = 32;
/// An exponent with fewer values takes each in turn, which covers the widths of machine words.
pub const LISTED_EXPONENTS: u32 = 130;
/// The largest constant that is taken out of an exponent. Beyond it the numbers grow more than the bounds gain.
pub const LARGEST_SHIFT: u32 = 4096;
/// A look along the constraints tries so many values for a factor at first, and each later pass twice as many.
pub const FIRST_BREADTH: usize = 3;
/// The decisions and cuts on the way to a point, beyond those that fix a variable.
pub const DEEPEST_CHOICE: usize = 400;
/// The work for refuting the comparisons alone while disjunctions are left.
pub const PARTIAL_WORK: u64 = 1 << 22;
