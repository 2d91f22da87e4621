import type {ShellDialect} from './dialect.js';
import type {ShellWord} from './word.js';

const POSIX_KEYWORDS = ['if', 'then', 'elif', 'else', 'while', 'until', 'do', '!', '{'];
const KEYWORDS: Readonly<Record<ShellDialect, readonly string[]>> = {
  bash: POSIX_KEYWORDS,
  zsh: [...POSIX_KEYWORDS, 'noglob', 'nocorrect'],
  fish: ['if', 'else', 'while', 'begin', 'and', 'or', 'not', '!'],
};

/** Commands that run the rest of their line, each with those of its options that take the next word as a value. */
const WRAPPERS: Readonly<Record<string, RegExp | undefined>> = {
  sudo: /^(-[a-zA-Z]*[CDghpRrTtUu]|--(user|group|host|prompt|chdir|chroot|role|type|other-user))$/,
  doas: /^-[uC]$/,
  env: /^(-[uC]|--unset|--chdir)$/,
  nice: /^-n$/,
  exec: /^-a$/,
  builtin: undefined,
  command: undefined,
  nohup: undefined,
  time: undefined,
};

export const assignmentPrefixOf = (word: ShellWord): string | undefined => /^[A-Za-z_]\w*\+?=/.exec(word.typed)?.[0];

/**
 * Drops the keywords, assignments and wrappers such as `sudo` that lead up to the command itself.
 * `current` is the word after `words`: as long as that belongs to a wrapper's options, the wrapper is the command.
 */
export function withoutPrefixes(
  words: readonly ShellWord[],
  current: ShellWord,
  dialect: ShellDialect,
): readonly ShellWord[] {
  const [first, ...rest] = words;
  if (first === undefined) return words;
  if (KEYWORDS[dialect].includes(first.typed) || assignmentPrefixOf(first) !== undefined) {
    return withoutPrefixes(rest, current, dialect);
  }
  if (!Object.hasOwn(WRAPPERS, first.text)) return words;

  const all = [...rest, current].map(word => word.text);
  let at = 0;
  while (all[at]?.startsWith('-')) at += WRAPPERS[first.text]?.test(all[at] ?? '') ? 2 : 1;
  return at > rest.length ? words : withoutPrefixes(rest.slice(at), current, dialect);
}
