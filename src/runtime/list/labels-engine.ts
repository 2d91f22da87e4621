import type {EngineListener, EngineSettings, InputOptions, Intake, Items, Result} from '../../search/types.js';
import {gatheringIntake} from '../../table/input.js';
import {stripAnsi} from '../../text/ansi.js';
import {fromByteString, toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import {DIM, paint} from '../../text/paint.js';
import {textWidth} from '../../text/width.js';
import {perInput, type CreateEngine} from './wrap-engine.js';

type LabelledItem = {readonly value: ByteString; readonly label: string; readonly description: string};

/** One long label must not push every description off the screen. */
const WIDEST_COLUMN = 40;

/** `input` ends in an extra line feed, which gathering it added. */
function linesOf(input: Uint8Array, read0: boolean) {
  const lines = toByteString(input.subarray(0, -1)).split(read0 ? '\0' : /\r?\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

function entryOf(line: ByteString, delimiter: ByteString): LabelledItem {
  const [value = '', label = '', ...rest] = line.split(delimiter);
  // The engine is given lines that end in NUL.
  const shown = (text: ByteString) => fromByteString(text).replaceAll('\0', '');
  return {value, label: shown(label || value), description: shown(rest.join(delimiter))};
}

function align(entries: readonly LabelledItem[]): string[] {
  const widths = entries.map(({label}) => textWidth(stripAnsi(label)));
  const column = widths.reduce((widest, width) => (width > WIDEST_COLUMN ? widest : Math.max(widest, width)), 0);
  const gapAfter = (width = 0) => ' '.repeat(Math.max(0, column - width) + 2);
  return entries.map(({label, description}, at) => label + (description && gapAfter(widths[at]) + description));
}

function labelledItems(items: Items, entries: readonly LabelledItem[], ansi: boolean): Items {
  const plain = (text = '') => (ansi ? stripAnsi(text) : text);
  const label = (item: number) => plain(entries[item]?.label);
  return {
    ...items,
    label,
    record: item => toBytes(plain(entries[item]?.value)),
    records: undefined,
    styledText(item) {
      const text = items.text(item);
      const {length} = label(item);
      const own = items.styledText(item);
      return own === text ? paint('', text.slice(0, length)) + paint(DIM, text.slice(length)) : own;
    },
  };
}

/**
 * Wraps an engine for `--labels`. It searches the aligned labels and descriptions, and its results get the values back.
 */
export function withLabels(create: CreateEngine, delimiter: string): CreateEngine {
  return (settings: EngineSettings, listener: EngineListener) => {
    const inputs = perInput<readonly LabelledItem[]>();
    let generation = 0;

    function onResult(result: Result): void {
      listener.onResult({...result, items: labelledItems(result.items, inputs.forResult(result) ?? [], settings.ansi)});
    }

    const engine = create({...settings, mayRenumber: false}, {...listener, onResult});

    function open({read0 = false, generation: own = generation + 1}: InputOptions): Intake {
      generation = own;
      const intake = engine.open({sync: true, read0: true, generation});
      const onWhole = (input: Buffer) => {
        const lines = linesOf(input, read0 || settings.read0);
        const entries = lines.map(line => entryOf(line, toByteString(delimiter)));
        inputs.set(own, entries);
        const records = align(entries).map(line => `${line}\0`);
        intake.write(Buffer.from(records.join('')));
        intake.end();
      };
      return gatheringIntake(onWhole, listener.onError, {option: '--labels', looksForMark: !read0});
    }

    return {...engine, open};
  };
}
