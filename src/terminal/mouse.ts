import type {MouseInput} from '../grammar/input.js';

const BUTTON_BITS = 0b11;
const MODIFIER_BITS = 0b11100;
const MOTION = 32;
const WHEEL = 64;
const EXTRA_BUTTON = 128;
const X10_OFFSET = 32;
const DOUBLE_CLICK_MS = 500;

function gestureOf(code: number, isRelease: boolean): MouseInput['gesture'] | undefined {
  if (code & EXTRA_BUTTON) return undefined;
  // The wheel's third and fourth buttons scroll sideways.
  if (code & WHEEL) return isRelease ? undefined : (['scroll-up', 'scroll-down'] as const)[code & BUTTON_BITS];
  if (code & MOTION) return 'drag';
  return isRelease ? 'release' : 'press';
}

/** An SGR report, whose columns and rows count from 1. */
export function mouseReport(code: number, column: number, row: number, isRelease: boolean): MouseInput | undefined {
  const gesture = gestureOf(code, isRelease);
  const button = (['left', 'other', 'right'] as const)[code & BUTTON_BITS] ?? 'other';
  return gesture && {type: 'mouse', gesture, button, modified: (code & MODIFIER_BITS) !== 0, x: column - 1, y: row - 1};
}

/** The three bytes of an X10 report, which does not say which button was released. */
export function x10Report(bytes: string): MouseInput | undefined {
  const [code = 0, column = 0, row = 0] = [...bytes].map(byte => byte.charCodeAt(0) - X10_OFFSET);
  // A cell beyond the 223rd does not fit in a byte.
  if (code < 0 || column < 1 || row < 1) return undefined;
  const isRelease = (code & (WHEEL | MOTION | BUTTON_BITS)) === BUTTON_BITS;
  return mouseReport(isRelease ? code & ~BUTTON_BITS : code, column, row, isRelease);
}

/** Makes a function that turns the release after two quick presses on one cell into a double click. */
export function createDoubleClickDetector(): (input: MouseInput, now: number) => MouseInput {
  let press: {readonly input: MouseInput; readonly time: number; readonly isSecond: boolean} | undefined;
  return (input, now) => {
    const isRecent = press !== undefined && now - press.time < DOUBLE_CLICK_MS;
    if (input.gesture === 'press') {
      const isSecond = isRecent && press?.input.x === input.x && press.input.y === input.y;
      press = input.button === 'left' ? {input, time: now, isSecond} : undefined;
    } else if (input.gesture === 'release' && isRecent && press?.isSecond === true) {
      press = undefined;
      return {...input, gesture: 'double-click'};
    }
    return input;
  };
}
