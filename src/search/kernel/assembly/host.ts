// What the kernel asks of JavaScript. Searching needs none of it, so workers provide none.

/** Fills in a character's row of the character table. */
export declare function describe(codePoint: u32): void;
/** Memory that lives as long as the index that is being built. */
export declare function allocate(size: u32): usize;
/** Rewrites a line that is not composed UTF-8, and returns its new size, which is at most three times the old. */
export declare function repair(start: usize, size: u32, target: usize): u32;
