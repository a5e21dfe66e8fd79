/**
 * The tree is records of 32-bit words in one array, each addressed by the index of its first word.
 *
 *   /api/users         root ── text "/api/users" ── leaf
 *   /api/users/me                ├─ text "/me" ── leaf
 *   /api/users/:id               └─ fork "/:" ── leaf
 *
 * These are const enums because V8 loads an imported constant from memory at every use.
 * The WebAssembly imports this file too, so it keeps to what AssemblyScript reads.
 */
export const enum Address {
  NONE = 0,
  ROOT = 1,
}

/** Every node starts with these words, and goes on as a root, a text node or a fork. */
export const enum Node {
  SLOTS, // a hash table of the text children, or NONE
  SHIFT, // a child's home slot is `hash >>> shift`
  FORKS, // the first of a list, best first
  LEAF,
  PARENT, // of a text node
  CHILD_COUNT, // of text children
  KIND,
}

export const enum Kind {
  PLAIN, // /:id
  SINGLE, // /v:n(\d+).json: one parameter, with text or a constraint
  MIXED, // /:name.:ext
  REST, // /*path
  MIXED_REST, // /*path/edit
  TEXT,
  ROOT,
}

export const enum Root {
  FOLDS_CASE = 7,
  PARAM_LIMIT,
  SHORTEST_PARAM,
  SIZE,
}

/**
 * A text node holds as many whole segments as fit in 16 bytes, which one SIMD instruction compares.
 * A longer segment takes several nodes. Siblings differ in their chunk: the label up to its next
 * slash. Branching on chunks instead of bytes halves the steps of a lookup on GitHub's API.
 */
export const enum Text {
  LENGTH = 7,
  LABEL, // four words of key bytes, padded with zeros; see key.ts
  HASH = 12, // of the label's first chunk
  SIZE,
  CAPACITY = 16,
}

export const enum Slots {
  /** At the least. So few are taken that a second probe is rare. */
  A_CHILD = 4,
}

/** A chunk's hash is the sum of its four words, each times one of these odd numbers. */
export const enum Weight {
  A = 0x2c1b3c6d,
  B = 0x297a2d39,
  C = 0x61c88647,
  D = 0x7feb352d,
}

/**
 * A fork is a whole segment that has parameters, or all from a wildcard's segment on.
 * Where it ends in a path is thus known beforehand, and no node is visited twice.
 */
export const enum Fork {
  NEXT = 7,
  LEAD, // how many pieces of text come first; more is tried first
  RANK, // among equal leads, higher is tried first
  PIECE_COUNT,
  PIECES,
}

/** A fork's rank packs the measures after its leading text into one word. */
export const enum Rank {
  REGEX = 1,
  CHARACTER = 192,
  PARAM = 1 << 24,
}

export const enum Piece {
  KIND,
  DATA, // the key byte of TEXT; otherwise an automaton, or NONE
  SIZE,
}

export const enum PieceKind {
  TEXT,
  PARAM,
  WILDCARD,
}

/** A state is the offset of its row from the start of the automaton. */
export const enum Automaton {
  START, // NONE for an unsafe regex, which has no states
  ASCII_COLUMNS, // 128 bytes: the column of each character
  RANGES = 33, // pairs of a first code point and a column, up to the first row
}

export const enum Row {
  ACCEPTS,
  COLUMNS, // the next state for each column, or NONE
}

/** A leaf is where routes end. It has an answer for each method column; see lookup/methods.ts. */
export const enum Leaf {
  ANSWERS,
  FIRST_ENDPOINT = 8,
  UNUSED, // stored snapshots have this word
  SIZE,
}

/** What a walk returns: MISS, UNUSUAL, or a number above two flags. */
export const enum Answer {
  MISS = 0,
  UNUSUAL = -1, // the walker cannot tell, and hands the target on
  ESCAPED = 1, // a value has a "%", or a character beyond ASCII
  UNDECIDED = 2, // the number is a node to choose at, not an endpoint
  FLAGS = 3,
  // biome-ignore lint/suspicious/noDuplicateEnumValues: a count of bits, not a flag
  FLAG_BITS = 2,
}

/** What adding a plain pattern returns: FULL, NO, or the slot of its names above one of the other two. */
export const enum Added {
  FULL = -1, // try again in a larger arena
  NO = 0, // the pattern is for the general way
  YES = 1,
  NEW_NAMES = 2, // they are not those that their slot of `Recent` had
  // biome-ignore lint/suspicious/noDuplicateEnumValues: a count of bits, not a flag
  FLAG_BITS = 2,
}

/** The text of the lists of names of recent routes. */
export const enum Recent {
  SLOTS = 64,
  BYTES = 128,
}

/** A walk's spans are the start and the end of each value in turn, and then these words. */
export const enum Span {
  COUNT = 64, // of the values, once the walk has reached a leaf
  BASE, // for assembly/add.ts: where the arena starts, in bytes
  CAPACITY, // how many words it has
  DROPS_SLASH,
  LENGTH, // of the pattern
  COLUMN,
  TOP, // of the arena, there and back
  ENDPOINT, // the id of the new one, and on the way back that of the next at its leaf
  UNCOMMON, // on the way back: the character of its text beyond `COMMON_TEXT`, or 0
  SPARE, // from here on, trial fits write and nobody reads
  SIZE = 128,
}

/** The start of WebAssembly memory, in bytes. */
export const enum Memory {
  SPANS = 0, // see tree/spans.ts
  TARGET = 512,
  FOLDED = 2688, // the target again, in lower case
  STACK = 4864, // three words for each character of the target
  RECENT = 29696,
  TREES = 37888, // arenas, one after another
  TARGET_CAPACITY = 2048,
  TARGET_ROOM = 2064, // so that a character which is cut off never looks like ASCII
  PAGE = 65536,
}
