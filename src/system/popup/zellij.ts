import {ask} from './client.js';
import type {Pane} from './host.js';
import {FAR_EDGE, formatExtent, type Placement} from './placement.js';

const edges: Readonly<Record<Placement['position'], readonly string[]>> = {
  center: [],
  up: ['-y', '0'],
  down: ['-y', FAR_EDGE],
  left: ['-x', '0'],
  right: ['-x', FAR_EDGE],
};

export function zellijPane({position, width, height}: Placement, hasFrame: boolean): Pane {
  const size = ['--width', formatExtent(width), '--height', formatExtent(height)];
  const frame = hasFrame ? [] : ['--borderless', 'true'];
  const looks = [...size, ...edges[position], ...frame];
  return {
    blocks: false,
    async open(command) {
      await ask('zellij', ['run', '--floating', '--close-on-exit', ...looks, '--', ...command]);
    },
  };
}
