import type {Environment} from '../base/environment.js';
import {createFilePreviewer} from '../file-preview/index.js';
import {inert} from '../file-preview/palette.js';
import {findProgram} from '../platform/programs.js';
import {bytesOfText} from '../text/raw-bytes.js';
import {builtInCalls, runOnTerminal} from './actions.js';
import {statOf} from './files.js';
import {describedOptions, manualOf} from './manual.js';
import type {BuiltInName} from './rule.js';
import {outputOf, runScript} from './scripts.js';
import type {CompletionContext} from './situation.js';
import {configurationOf} from './ssh.js';

/** The candidate under the pointer. */
type Subject = {readonly candidate: string; readonly extracted: string; readonly detail: string};

type Shown = string | Uint8Array | undefined;
/** Gives what is to be printed, or undefined to leave the candidate to the next rule. */
type Viewer = (subject: Subject, situation: CompletionContext) => Shown | Promise<Shown>;

const MOST_FILE_LINES = 2000;
const TABSTOP = 4;

/** Text that cannot act on the terminal. */
export const plainText = (text: string): string => text.replace(/[^\n\t]+/g, inert);

async function previewFile(path: string, env: Environment): Promise<Shown> {
  if (statOf(path) === undefined) return undefined;
  const size = {width: Number(env.FZF_PREVIEW_COLUMNS ?? 80), height: Number(env.FZF_PREVIEW_LINES ?? 24)};
  const {signal} = new AbortController();
  const preview = await createFilePreviewer()({name: bytesOfText(path), size, tabstop: TABSTOP, env, signal});
  if ('drawing' in preview) return preview.drawing;
  const {lines} = preview;
  return Array.from({length: Math.min(lines.length, MOST_FILE_LINES)}, (_, at) => lines.at(at)).join('\n');
}

const describeCommand: Viewer = ({extracted: name, detail}, {env, dialect}) =>
  plainText(detail) ||
  (dialect === 'fish' ? fishFunction(name, env) : undefined) ||
  (manualOf([name], env)?.text ?? findProgram(name, env));

const fishFunction = (name: string, env: Environment) =>
  outputOf('fish', ['-c', 'functions -- $INKLING_EXTRACTED'], {...env, INKLING_EXTRACTED: name});

function describeOption({extracted}: Subject, {command, env}: CompletionContext): Shown {
  const options = describedOptions(manualOf(command, env)?.text ?? '').filter(({names}) => names.includes(extracted));
  return options.length === 0 ? undefined : options.map(({paragraph}) => paragraph).join('\n\n');
}

function describeHost({extracted}: Subject, {env}: CompletionContext): Shown {
  return plainText(configurationOf(extracted.replace(/.*@/, ''), env)) || undefined;
}

function openManual({extracted}: Subject, {command, env}: CompletionContext): Shown {
  const page = manualOf(extracted.startsWith('-') ? command : [extracted], env);
  if (page) runScript('man "$INKLING_PAGE"', {...env, INKLING_PAGE: page.name}, 'inherit');
  return page && '';
}

export const builtInViewers: Readonly<Record<BuiltInName<'preview' | 'open'>, Viewer>> = {
  file: ({extracted}, {env}) => previewFile(extracted, env),
  command: describeCommand,
  option: describeOption,
  host: describeHost,
  detail: ({detail}) => plainText(detail),
  text: ({candidate}) => plainText(candidate),
  manual: openManual,
  edit: async ({extracted}, {env}) => {
    if (statOf(extracted) === undefined) return undefined;
    await runOnTerminal(builtInCalls.edit([extracted], env), env);
    return '';
  },
};
