import {clamp, type Size} from '../../base/geometry.js';
import type {Extent} from '../../grammar/numbers.js';
import {ask, FAR_EDGE, formatExtent, type Pane, type Placement} from './pane.js';

/** The window that we were started in. */
type TmuxWindow = {
  /** 3.7 is 307. */
  readonly version: number;
  readonly pane: string;
  readonly size: Size;
  readonly layout: string;
  readonly isZoomed: boolean;
};

/** Sizes and positions as `display-popup` takes them. */
export type PopupBox = {readonly width: string; readonly height: string; readonly x: string; readonly y: string};

export type Split = {readonly side: 'up' | 'down' | 'left' | 'right'; readonly size: string};

const tmux = (...args: readonly string[]) => ask('tmux', args);
/** For what is worth doing but may fail, such as closing a pane that has closed itself. */
const tryTmux = (...args: readonly string[]) => tmux(...args).catch(() => '');

export async function inspectWindow(callerPane: string | undefined): Promise<TmuxWindow> {
  const format = '#{version} #{pane_id} #{window_width} #{window_height} #{window_layout} #{window_zoomed_flag}';
  const answer = await tmux('display-message', '-p', ...(callerPane ? ['-t', callerPane] : []), format);
  const [version = '', pane = '', width, height, layout = '', zoomed] = answer.split(' ');
  // OpenBSD's tmux has the system's version, which says nothing of its features.
  const [, major = 3, minor = 3] = /^(?:next-)?(\d+)\.(\d+)/.exec(version) ?? [];
  return {
    version: Number(major) * 100 + Number(minor),
    pane,
    size: {width: Number(width), height: Number(height)},
    layout,
    isZoomed: zoomed === '1',
  };
}

export const boxOf = ({position, width, height}: Placement): PopupBox => ({
  width: formatExtent(width),
  height: formatExtent(height),
  x: position === 'left' ? '0' : position === 'right' ? FAR_EDGE : 'C',
  y: position === 'up' ? '0' : position === 'down' ? FAR_EDGE : 'C',
});

export const popupPane = ({width, height, x, y}: PopupBox, hasBorder: boolean): Pane => ({
  blocks: true,
  async open(command) {
    const box = ['-w', width, '-h', height, '-x', x, '-y', y];
    await tmux('display-popup', '-E', ...(hasBorder ? [] : ['-B']), ...box, ...command);
  },
});

/** A pane that is closed by its name afterwards, since with `remain-on-exit` it would stay. */
function namedPane(opening: readonly string[], afterClosing?: () => Promise<void>): Pane {
  let name: string | undefined;
  return {
    blocks: false,
    async open(command) {
      name = await tmux(...opening, '-P', '-F', '#{pane_id}', ...command);
      // Or the query would be typed into every pane of the window.
      await tryTmux('set-option', '-p', '-t', name, 'synchronize-panes', 'off');
    },
    async restore() {
      if (name === undefined) return;
      await tryTmux('kill-pane', '-t', name);
      await afterClosing?.();
    },
  };
}

export function splitPane({side, size}: Split, {pane, layout, isZoomed}: TmuxWindow): Pane {
  const direction = {up: '-vb', down: '-v', left: '-hb', right: '-h'}[side];
  return namedPane(['split-window', direction, '-l', size, '-t', pane], async () => {
    await tryTmux('select-layout', '-t', pane, layout);
    await tryTmux('select-pane', '-t', pane);
    if (isZoomed) await tryTmux('resize-pane', '-Z', '-t', pane);
  });
}

/** Where the inside of a bordered pane starts on one axis, and its length. `share` is 0 at one edge, 1 at the other. */
function inside({amount, isPercent}: Extent, room: number, share: number) {
  const length = clamp(isPercent ? Math.floor((room * amount) / 100) : amount, 3, room);
  return {start: String(Math.floor((room - length) * share) + 1), length: String(length - 2)};
}

/** A floating pane over a zoomed window crashes the server of tmux 3.7b, and with it go all the user's windows. */
function whileUnzoomed({blocks, open, restore}: Pane, zoomedPane: string): Pane {
  const toggleZoom = ['resize-pane', '-Z', '-t', zoomedPane];
  let hasUnzoomed = false;
  return {
    blocks,
    async open(command) {
      await tmux(...toggleZoom);
      hasUnzoomed = true;
      await open(command);
    },
    async restore() {
      await restore?.();
      if (hasUnzoomed) await tryTmux(...toggleZoom);
    },
  };
}

/** Needs tmux 3.7. */
export function floatingPane({position, width, height}: Placement, {pane, size, isZoomed}: TmuxWindow): Pane {
  const across = inside(width, size.width, position === 'left' ? 0 : position === 'right' ? 1 : 0.5);
  const down = inside(height, size.height, position === 'up' ? 0 : position === 'down' ? 1 : 0.5);
  const box = ['-x', across.length, '-y', down.length, '-X', across.start, '-Y', down.start];
  const floating = namedPane(['new-pane', '-t', pane, ...box]);
  return isZoomed ? whileUnzoomed(floating, pane) : floating;
}
