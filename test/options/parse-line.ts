import {splitWords} from '../../src/grammar/words.js';
import {parseOptions, type Invocation} from '../../src/options/parse.js';
import {catalog} from '../grammar/catalog.js';

/** The options of a command line, as it would be typed. */
export const parseLine = (line: string, invocation?: Partial<Invocation>) =>
  parseOptions({args: splitWords(line), env: {}, stdinIsTerminal: false, actions: catalog, ...invocation});

export const defaultOptions = parseLine('');
