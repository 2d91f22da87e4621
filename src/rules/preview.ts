import type {Environment} from '../base/environment.js';
import {createFilePreviewer} from '../file-preview/index.js';
import {findProgram} from '../platform/programs.js';
import {NOT_FOUND} from '../system/shell/child.js';
import {showControls} from '../text/paint.js';
import {bytesOfText} from '../text/raw-bytes.js';
import {builtInCalls, runOnTerminal} from './actions.js';
import {readRecord} from './candidates.js';
import {applies} from './conditions.js';
import type {CompletionContext} from './context.js';
import {statOf} from './files.js';
import {describedOptions, manualOf} from './man-page.js';
import type {Picker} from './picker-state.js';
import {extractFrom, type BuiltInName} from './rule.js';
import {environmentFor, lacksProgram, programOutput, runScript} from './run.js';
import {configurationOf} from './ssh.js';

/** The candidate under the pointer. */
type ViewedCandidate = {readonly candidate: string; readonly extracted: string; readonly detail: string};

type Shown = string | Uint8Array | undefined;
/** Gives what is to be printed, or undefined to leave the candidate to the next rule. */
type Previewer = (subject: ViewedCandidate, context: CompletionContext) => Shown | Promise<Shown>;

const MOST_FILE_LINES = 2000;
const TABSTOP = 4;

/** Text that cannot act on the terminal. */
const plainText = (text: string): string => text.replace(/[^\n\t]+/g, showControls);

async function previewFile(path: string, env: Environment): Promise<Shown> {
  if (statOf(path) === undefined) return undefined;
  const size = {width: Number(env.FZF_PREVIEW_COLUMNS ?? 80), height: Number(env.FZF_PREVIEW_LINES ?? 24)};
  const {signal} = new AbortController();
  const preview = await createFilePreviewer()({name: bytesOfText(path), size, tabstop: TABSTOP, env, signal});
  if ('drawing' in preview) return preview.drawing;
  const {lines} = preview;
  return Array.from({length: Math.min(lines.length, MOST_FILE_LINES)}, (_, at) => lines.at(at)).join('\n');
}

const describeCommand: Previewer = ({extracted: name, detail}, {env, dialect}) =>
  plainText(detail) ||
  (dialect === 'fish' ? fishFunction(name, env) : undefined) ||
  (manualOf([name], env)?.text ?? findProgram(name, env));

const fishFunction = (name: string, env: Environment) =>
  programOutput('fish', ['-c', 'functions -- $INKLING_EXTRACTED'], {...env, INKLING_EXTRACTED: name});

function describeOption({extracted}: ViewedCandidate, {command, env}: CompletionContext): Shown {
  const options = describedOptions(manualOf(command, env)?.text ?? '').filter(({names}) => names.includes(extracted));
  return options.length === 0 ? undefined : options.map(({paragraph}) => paragraph).join('\n\n');
}

function describeHost({extracted}: ViewedCandidate, {env}: CompletionContext): Shown {
  return plainText(configurationOf(extracted.replace(/.*@/, ''), env)) || undefined;
}

function openManual({extracted}: ViewedCandidate, {command, env}: CompletionContext): Shown {
  const page = manualOf(extracted.startsWith('-') ? command : [extracted], env);
  if (page) runScript('man "$INKLING_PAGE"', {...env, INKLING_PAGE: page.name}, 'inherit');
  return page && '';
}

const builtInPreviews: Readonly<Record<BuiltInName<'preview' | 'open'>, Previewer>> = {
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

/** Runs the first `preview` or `open` that applies to a record, and gives what is left to print. */
export async function previewOrOpen(
  key: 'preview' | 'open',
  record: Uint8Array,
  {state, context, rules, sourceRule}: Picker,
): Promise<string | Uint8Array> {
  const {candidate, detail} = readRecord(record, state);
  const extracted = extractFrom(candidate, sourceRule);
  const query = context.env.FZF_QUERY ?? '';
  const environment = environmentFor(context, {query, group: state.group, candidate, extracted, detail});

  for (const rule of rules) {
    const script = rule[key];
    if (script === undefined || !applies(rule, context, () => environment)) continue;
    if (typeof script === 'object') {
      const shown = await builtInPreviews[script.builtIn]({candidate, extracted, detail}, context);
      if (shown !== undefined) return shown;
    } else if (!lacksProgram(script, environment) && runScript(script, environment, 'inherit') !== NOT_FOUND) {
      return '';
    }
  }
  return key === 'preview' ? plainText(detail || candidate) : '';
}
