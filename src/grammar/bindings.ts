import {UserError} from '../base/user-error.js';
import {isPrintableKey, parseKey} from './keys.js';
import {lookUp, unknownName} from './names.js';

export type ActionCall = {readonly name: string; readonly argument?: string};

export type ActionSyntax = {
  readonly help: string;
  readonly argument: 'none' | 'required' | 'optional';
  /** Throws a UserError for an argument that is to be refused at once. */
  readonly check?: (argument: string) => void;
};

/** The actions that exist, by name. The reducer's table is passed in as this, so an action is declared in one place. */
export type ActionCatalog = Readonly<Record<string, ActionSyntax>>;

export type Binding = {
  /** A key or event, by its canonical name. */
  readonly trigger: string;
  readonly actions: readonly ActionCall[];
  /** Whether the actions follow those that earlier bindings gave the trigger, instead of replacing them. */
  readonly append: boolean;
};

/** What was read from the start of a text, and what is left of that text. */
type Parsed<Value> = {readonly value: Value; readonly rest: string};

const OPENERS = '([{<~!@#$%^&*;/|';
const CLOSERS = ')]}>~!@#$%^&*;/|';

/** One list of actions joined by `+`, as `transform` prints it or the server receives it. */
export function parseActions(
  text: string,
  catalog: ActionCatalog,
  {allowsBarePut}: {readonly allowsBarePut: boolean},
): ActionCall[] {
  const {value: actions, rest} = readChain(text, catalog);
  if (rest !== '') throw new UserError(`actions are joined by +, not by a comma: ${text}`);
  if (!allowsBarePut && actions.some(isBarePut)) throw new UserError('put needs an argument here');
  return actions;
}

/** The value of `--bind`. */
export function parseBindings(text: string, catalog: ActionCatalog): Binding[] {
  const bindings: Binding[] = [];
  for (let rest = text; ; rest = rest.slice(1)) {
    const triggers = readTriggers(rest);
    const chain = readChain(triggers.rest, catalog);
    const append = chain.value.length === 0 || triggers.rest.startsWith('+');
    for (const trigger of triggers.value) {
      if (chain.value.some(isBarePut) && !isPrintableKey(trigger)) {
        throw new UserError(`put needs an argument on ${trigger}, which types no character`);
      }
      bindings.push({trigger, actions: chain.value, append});
    }
    rest = chain.rest;
    if (rest === '') return bindings;
  }
}

/** Whether an action replaces the list with a command's output. Bound to `start`, such an action is the first input. */
export const isReload = ({name}: ActionCall): boolean => ['reload', 'reload-sync', 'reload-wait'].includes(name);

const isBarePut = ({name, argument}: ActionCall): boolean => name === 'put' && argument === undefined;

/** Reads the keys, up to and including the colon. A comma or colon is itself a key if a comma or colon follows it. */
function readTriggers(text: string): Parsed<string[]> {
  const triggers: string[] = [];
  for (let rest = text; ;) {
    const [whole = '', spelling = '', separator] = /^((?:alt-)?[,:](?=[,:])|[^,:]*)([,:]?)/i.exec(rest) ?? [];
    if (spelling === '') throw new UserError(`expected KEY:ACTION, not '${text}'`);
    triggers.push(parseKey(spelling));
    if (separator === '') throw new UserError(`no action is given for ${spelling}`);
    rest = rest.slice(whole.length);
    if (separator === ':') return {value: triggers, rest};
  }
}

/** Reads up to the comma or the end that follows the last action. */
function readChain(text: string, catalog: ActionCatalog): Parsed<ActionCall[]> {
  if (text === '' || text.startsWith(',')) return {value: [], rest: text};
  const actions: ActionCall[] = [];
  let rest = text.startsWith('+') ? text : `+${text}`;
  while (rest.startsWith('+')) {
    const action = readAction(rest.slice(1), catalog);
    actions.push(action.value);
    rest = action.rest;
  }
  return {value: actions, rest};
}

function readAction(text: string, catalog: ActionCatalog): Parsed<ActionCall> {
  // A slash opens an argument, but also belongs to the name of delete-char/eof.
  const spelling = /^[a-z-]*char\/(?:eof|walk-into|walk-up)|^[\w-]*/i.exec(text)?.[0] ?? '';
  const name = spelling.toLowerCase();
  const after = text.slice(spelling.length);
  const isBare = /^(?:[+,]|$)/.test(after);
  if (name === '' && isBare) throw new UserError('expected an action after +');

  const syntax = lookUp(catalog, name);
  if (syntax === undefined) throw unknownName('action', spelling || text, Object.keys(catalog));
  if (isBare) {
    if (syntax.argument === 'required') throw new UserError(`${name} needs an argument, as in ${name}(...)`);
    return {value: {name}, rest: after};
  }
  if (syntax.argument === 'none') throw new UserError(`${name} takes no argument, but is followed by '${after}'`);
  const {value: argument, rest} = readArgument(after, name);
  syntax.check?.(argument);
  return {value: {name, argument}, rest};
}

function readArgument(text: string, action: string): Parsed<string> {
  const opener = text.charAt(0);
  if (opener === ':') return {value: text.slice(1), rest: ''};
  const closer = CLOSERS[OPENERS.indexOf(opener)];
  if (closer === undefined) throw new UserError(`the argument of ${action} must be in brackets or follow a colon`);
  for (let end = text.indexOf(closer, 1); end >= 0; end = text.indexOf(closer, end + 1)) {
    const rest = text.slice(end + 1);
    if (/^(?:[+,]|$)/.test(rest)) return {value: text.slice(1, end), rest};
  }
  throw new UserError(`the argument of ${action} has no closing ${closer} before a +, a comma or the end`);
}

/** What each trigger does once all the bindings have been applied in order. */
export function mergeBindings(bindings: readonly Binding[]): Map<string, readonly ActionCall[]> {
  const chains = new Map<string, readonly ActionCall[]>();
  for (const {trigger, actions, append} of bindings) {
    chains.set(trigger, append ? [...(chains.get(trigger) ?? []), ...actions] : actions);
  }
  return chains;
}
