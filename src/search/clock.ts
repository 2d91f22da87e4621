/** The longest that the engine works on the main thread before it lets keys and frames have their turn. */
export const SLICE_MS = 8;

/** In milliseconds. Unlike `performance.now`, it loads no module. */
export const now = (): number => process.uptime() * 1000;
