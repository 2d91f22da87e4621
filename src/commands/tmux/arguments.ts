import {UserError} from '../../base/user-error.js';
import type {PopupBox, Split} from '../../system/popup/tmux.js';

export type TmuxRequest = {
  readonly split: Split;
  /** Takes the place of the split. */
  readonly popup?: PopupBox;
  readonly ignoresInput: boolean;
  readonly finderArgs: readonly string[];
  readonly print?: 'help' | 'version';
};

const SIZE = /^\d+%?$/;
const ONE_OR_TWO_SIZES = /^\d+%?(,\d+%?)?$/;
/** tmux also knows letters, such as C for the centre. */
const POSITION = /^(\d+%?|[A-Z])$/;

const centredHalf: PopupBox = {width: '50%', height: '50%', x: 'C', y: 'C'};

type Flag = {
  readonly accepts: RegExp;
  /** The value if none is given. */
  readonly fallback?: string;
  readonly apply: (value: string, request: TmuxRequest) => Partial<TmuxRequest>;
};

const splitFlag = (side: Split['side']): Flag => ({
  accepts: SIZE,
  fallback: '50%',
  apply: size => ({split: {side, size}}),
});

const boxFlag = (part: keyof PopupBox, accepts: RegExp): Flag => ({
  accepts,
  apply: (value, {popup = centredHalf}) => ({popup: {...popup, [part]: value}}),
});

const popupFlag: Flag = {
  accepts: ONE_OR_TWO_SIZES,
  fallback: '',
  apply(value, {popup = centredHalf}) {
    const [width = '', height = width] = value.split(',');
    return {popup: value === '' ? popup : {...popup, width, height}};
  },
};

const flags = new Map([
  ['-u', splitFlag('up')],
  ['-d', splitFlag('down')],
  ['-l', splitFlag('left')],
  ['-r', splitFlag('right')],
  ['-p', popupFlag],
  ['-w', boxFlag('width', SIZE)],
  ['-h', boxFlag('height', SIZE)],
  ['-x', boxFlag('x', POSITION)],
  ['-y', boxFlag('y', POSITION)],
]);

/** The value of a flag: attached to it, or else taken off the front of `following`. */
function takeValue(word: string, {accepts, fallback}: Flag, following: string[]): string {
  const attached = word.slice(2);
  if (accepts.test(attached)) return attached;
  const value = attached !== '' ? undefined : accepts.test(following[0] ?? '') ? following.shift() : fallback;
  if (value !== undefined) return value;
  throw new UserError(`${word}: expected a size or position, such as 20 or 40% (the finder's own options go after --)`);
}

/** Separates the layout from the finder's options. meow cannot, since a size is optional and may be attached. */
export function parseTmuxArgs(args: readonly string[]): TmuxRequest {
  const words = [...args];
  const finderArgs: string[] = [];
  let request: TmuxRequest = {split: {side: 'down', size: '50%'}, ignoresInput: false, finderArgs};
  for (let word = words.shift(); word !== undefined && word !== '--'; word = words.shift()) {
    const flag = flags.get(word.slice(0, 2));
    if (flag) request = {...request, ...flag.apply(takeValue(word, flag, words), request)};
    else if (word === '-') request = {...request, ignoresInput: true};
    else if (word === '--help') return {...request, print: 'help'};
    else if (word === '--version') return {...request, print: 'version'};
    else finderArgs.push(word);
  }
  finderArgs.push(...words);
  return request;
}
