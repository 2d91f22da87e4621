// What the kernel and its host must agree on. Both TypeScript and AssemblyScript compile this file.

// Classes of characters. The word classes come last.
export const SPACE = 0;
export const SEPARATOR = 1;
export const OTHER = 2;
export const LOWER = 3;
export const UPPER = 4;
export const LETTER = 5;
export const DIGIT = 6;

// Traits of a character, and of a line that holds one.
/** Every line has this trait, and so has every character that the host has described. */
export const ANY = 1;
export const NON_ASCII = 2;
/** Matches or scores differently from its shadow, the byte that stands for it in an index. */
export const IRREGULAR = 4;
/** May change under Unicode's composition (NFC). */
export const COMPOSING = 8;

// Kinds of terms.
export const FUZZY = 0;
export const EXACT = 1;
export const BOUNDARY = 2;
export const PREFIX = 3;
export const SUFFIX = 4;
export const EQUAL = 5;

// Tiebreaks, three of which are packed into a word, a byte each.
export const BY_LENGTH = 1;
export const BY_BEGIN = 2;
export const BY_END = 3;
export const BY_CHUNK = 4;
export const BY_PATHNAME = 5;

/** Set on the step of the sieve that begins a term. */
export const RESTART = 0x10000;

/** How many of a term's first pairs of letters adjacency.ts looks for: one for each bit of a byte. */
export const ADJACENCY_PAIRS = 8;

/**
 * How much input is taken at a time. It also bounds the lines of a chunk, and keeps a chunk in the processor's cache.
 */
export const CHUNK_BYTES = 0x40000;
/** Compressed lines are expanded in groups of this many. */
export const GROUP_LINES = 32;
/** How much of a line is held in registers while it is expanded. Most paths are shorter. */
export const HEAD_BYTES = 96;
/** The longest term that may have typos. */
export const LONGEST_WITH_TYPOS = 256;
/** How many remainders of a mistyped term are scored. Only a large `--typos=N` can allow more. */
export const MOST_REMAINDERS = 1024;

// The fixed start of the memory.
export const BONUS_TABLE = 0x400;
/** HEAD_BYTES of ones, and as many of zeros. Read from the right place, it is a mask for any number of first bytes. */
export const PREFIX_MASK = 0x800;
export const CHARACTER_TABLE = 0x1000;
export const CHARACTER_BYTES = 8;
/** The staging area, into which compressed records are expanded. */
export const STAGE = CHARACTER_TABLE + 0x110000 * CHARACTER_BYTES + 64;
export const HEAP_START = STAGE + CHUNK_BYTES + 128;

/** Vector loads and stores may run this far past the end of their data. */
export const SLACK = 64;
/** The size of a match with its sort key. */
export const ENTRY_BYTES = 16;
/** The size of a line's summary, from which its score is bounded. */
export const SUMMARY_BYTES = 16;
