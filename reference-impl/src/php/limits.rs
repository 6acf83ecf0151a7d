//! Every limit on a program. `docs/reference.md` states them for users.

const MEBIBYTE: usize = 1 << 20;

/// The size of a program. It bounds the memory that its syntax tree takes.
pub(crate) const SOURCE_BYTES: usize = 4 * MEBIBYTE;

/// How deeply `list()` may nest. Each of its targets keeps the whole way to its value.
pub(crate) const LIST_DEPTH: usize = 16;

/// The longest string that the compiler computes with. Each step copies it.
pub(crate) const FOLDED_BYTES: usize = 1024;

/// How deeply the source may nest statements and expressions.
pub(crate) const SYNTAX_DEPTH: u32 = 2_000;

/// How many calls may be under way.
pub(crate) const CALL_DEPTH: usize = if cfg!(fuzzing) { 200 } else { 20_000 };

/// How many statements and expressions may be under way, over all calls. It bounds the native stack.
pub(crate) const EVALUATION_DEPTH: u32 = 100_000;

/// How deeply arrays and objects may nest where they are compared, counted, dumped or encoded.
pub(crate) const DATA_DEPTH: usize = 2_000;

/// Beyond this depth, freeing nested data goes on from a queue instead of the native stack.
pub(crate) const DROP_DEPTH: u32 = 1_000;

/// The memory that a program's values may take: PHP's default `memory_limit`.
pub(crate) const MEMORY_BYTES: usize = if cfg!(fuzzing) { 4 * MEBIBYTE } else { 128 * MEBIBYTE };

/// What counts against [`MEMORY_BYTES`] for a string, besides its bytes.
pub(crate) const STRING_COST: usize = 48;
/// What counts for an array or an object, besides its elements.
pub(crate) const CONTAINER_COST: usize = 160;
/// What counts for an element, a property or a variable.
pub(crate) const ELEMENT_COST: usize = 96;

/// Output and diagnostics together. JSON may spell a byte with six, and a reply ends at 64 MiB.
pub(crate) const OUTPUT_BYTES: usize = 8 * MEBIBYTE;

/// What counts against [`OUTPUT_BYTES`] for a diagnostic, besides its message.
pub(crate) const DIAGNOSTIC_COST: usize = 64;

/// Where the message and the class name of the error that ends a program are cut.
pub(crate) const ERROR_BYTES: usize = MEBIBYTE;

/// How many steps a program may take. Outside fuzzing, the caller's timeout ends an endless loop.
pub(crate) const STEPS: u64 = if cfg!(fuzzing) { 20_000 } else { u64::MAX };
