/**
 * The tree is records of 32-bit words in one array, each addressed by the index of its first word.
 *
 *   /users         node "/users" ── leaf
 *   /users/:id       └─ node "/"
 *   /users/me             ├─ node "me" ── leaf
 *                         └─ fork :param ── node "" ── leaf
 *
 * Both walkers import this file, so it keeps to what AssemblyScript reads as well.
 */
export const NONE = 0

// The header, one for each tree.
export const ROOT = 0
export const FOLDS_CASE = 1
export const PARAM_LIMIT = 2
export const HEADER_SIZE = 3

// A node is up to 16 bytes of literal text, which one SIMD instruction compares.
// The child whose label starts with `byte` can only be in slot `(byte >> shift) & mask`.
// Each node has the narrowest such window of bits that keeps its children apart.
export const SHAPE = 0 // three bytes, named below
export const FORKS = 1 // the first of a list, best first
export const LEAF = 2
export const LABEL = 3 // four words of key bytes; see key.ts
export const SLOTS = 7 // mask + 1 words
export const LABEL_CAPACITY = 16

export const SHIFT_BYTE = 0
export const MASK_BYTE = 1
export const LENGTH_BYTE = 2

// A fork runs from a parameter to the end of its segment, or from a wildcard to the end of the
// pattern. Where it ends in a path is thus known beforehand, and no node is visited twice.
export const KIND = 0
export const NEXT_FORK = 1
export const CHILD = 2
export const RANK = 3 // higher is tried first
export const PIECE_COUNT = 4
export const PIECES = 5

export const PLAIN = 0 // :id
export const CHECKED = 1 // :id(\d+)
export const MIXED = 2 // :name.:ext
export const REST = 3 // *path
export const MIXED_REST = 4 // *path/edit

// A piece of a fork.
export const PIECE_KIND = 0
export const PIECE_DATA = 1 // the key byte of TEXT; otherwise an automaton, or NONE
export const PIECE_SIZE = 2

export const TEXT = 0
export const PARAM = 1
export const WILDCARD = 2

// An automaton. A state is the offset of its row from the start of the record.
export const START_STATE = 0 // NONE for an unsafe regex, which has no states
export const ASCII_COLUMNS = 1 // 128 bytes: the column of each character
export const RANGES = 33 // pairs of a first code point and a column, up to the first row

export const ACCEPTS = 0
export const FIRST_COLUMN = 1 // the next state for each column, or NONE

// A leaf is where routes end. It holds an answer for each method column; see table/methods.ts.
export const ANSWERS = 0
export const FIRST_ENDPOINT = 8
export const LEAF_SIZE = 9

// What a walk returns: MISS, UNUSUAL, or an answer, which is a number above two flags.
export const MISS = 0
export const UNUSUAL = -1 // the walker cannot tell, and hands the target on
export const ESCAPED = 1 // a value has a "%" in it
export const UNDECIDED = 2 // the number is a leaf to choose from, not an endpoint
export const FLAG_BITS = 2

// The start of WebAssembly memory, in bytes. Trees come after it.
export const SPANS_AT = 0 // the start and end of each value
export const TARGET_AT = 512
export const FOLDED_AT = 2688 // the target again, in lower case
export const STACK_AT = 4864 // three words for each character of the target
export const TREES_AT = 32768
export const TARGET_CAPACITY = 2048
