import {messageOf} from '../../base/user-error.js';
import {ask, FAR_EDGE, formatExtent, type Pane, type Placement} from './pane.js';

type Flag = readonly [name: string, value: string];

const edges: Readonly<Record<Placement['position'], readonly Flag[]>> = {
  center: [],
  up: [['-y', '0']],
  down: [['-y', FAR_EDGE]],
  left: [['-x', '0']],
  right: [['-x', FAR_EDGE]],
};

/** An older Zellij names the flag that it does not know, and the pane opens without that one. */
async function openFloating(flags: readonly Flag[], command: readonly string[]): Promise<void> {
  try {
    await ask('zellij', ['run', '--floating', '--close-on-exit', ...flags.flat(), '--', ...command]);
  } catch (error) {
    const named: readonly string[] = messageOf(error).match(/(?<![\w-])--?[a-z]+/g) ?? [];
    const known = flags.filter(([name]) => !named.includes(name));
    if (known.length === flags.length) throw error;
    await openFloating(known, command);
  }
}

export function zellijPane({position, width, height}: Placement, hasFrame: boolean): Pane {
  const flags: Flag[] = [['--width', formatExtent(width)], ['--height', formatExtent(height)], ...edges[position]];
  if (!hasFrame) flags.push(['--borderless', 'true']);
  return {blocks: false, open: command => openFloating(flags, command)};
}
