import type {Replacement} from './line/insert.js';

/** What may follow `@` in each of the keys that hold a command. */
export const builtInNames = {
  condition: ['command-word', 'option-word', 'variable-word'],
  source: [
    'paths',
    'folders',
    'commands',
    'options',
    'variables',
    'processes',
    'hosts',
    'git-branches',
    'git-changes',
    'scripts',
    'package-scripts',
    'shell',
    'fish',
    'history',
    'snippets',
  ],
  preview: ['file', 'command', 'option', 'host', 'detail', 'text'],
  open: ['manual', 'edit'],
  run: ['edit', 'git-unstage', 'git-stash'],
} as const;

export type ScriptKey = keyof typeof builtInNames;
export type BuiltInName<Key extends ScriptKey> = (typeof builtInNames)[Key][number];

/** A command for `sh -c`, or something built in. */
export type Script<Key extends ScriptKey> = string | {readonly builtIn: BuiltInName<Key>};

export const afterActions = ['stay', 'reload', 'exit'] as const;

/** What a key does with the marked candidates, or with the current one. */
export type RuleAction = {
  readonly key: string;
  readonly description: string;
  readonly run: Script<'run'>;
  readonly confirm?: boolean;
  readonly then?: (typeof afterActions)[number];
};

export type Rule = {
  /** How a message refers to the rule: its file, its number there and its name. */
  readonly label: string;
  readonly isBuiltIn: boolean;
  readonly name?: string;
  /** With one, `inkling pick` lists the rule. */
  readonly description?: string;
  readonly manual?: boolean;
  readonly order?: number;
  /** Alternatives, each a list of leading words. */
  readonly command?: readonly (readonly string[])[];
  readonly regex?: RegExp;
  readonly condition?: Script<'condition'>;
  readonly source?: Script<'source'>;
  readonly preview?: Script<'preview'>;
  readonly open?: Script<'open'>;
  readonly extract?: RegExp;
  readonly options?: readonly string[];
  readonly quote?: boolean;
  readonly replace?: Replacement;
  readonly action?: readonly RuleAction[];
};

/** The part of a candidate that is inserted: the first group of `extract`, else its match, else all. */
export function extractFrom(candidate: string, {extract}: Pick<Rule, 'extract'>): string {
  const found = extract?.exec(candidate);
  return found?.[1] ?? found?.[0] ?? candidate;
}
