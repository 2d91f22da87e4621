// Stands in for Ink's text helpers, which remember every text for ever, and build an emoji pattern on import.
import {blockOf} from './lines.js';
import {remember} from './remember.js';

/** Every CSI sequence but SGR, and the strings of DCS, SOS, PM and APC. */
const MOVES_OR_DRAWS = /\x1b\[(?![\d:;]*m)[0-?]*[ -/]*[@-~]|\x1b[PX^_][^]*?(?:\x1b\\|$)|\x1b(?![[\]\\])[ -/]*[0-~]?/g;

export const measureText = blockOf;
export const widestLine = (text: string): number => blockOf(text).width;
export const sanitizeAnsi = remember(text => text.replace(MOVES_OR_DRAWS, ''));
