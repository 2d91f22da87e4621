import {EventEmitter} from 'node:events';
import {render} from 'ink';
import type {ReactNode} from 'react';
import type {Size} from '../base/geometry.js';

export type MountedInk = {
  /** Sets the size for the next frame. */
  readonly resize: (size: Size) => void;
  readonly unmount: () => void;
};

/**
 * Has Ink draw `element` to a stand-in for a terminal, and passes on the rows of each frame. On a real one, Ink would
 * clear the screen for every frame that fills it, and draw at most 30 a second.
 */
export function mountInk(
  element: ReactNode,
  size: Size,
  onRows: (rows: readonly string[]) => void,
  onError: (error: unknown) => void,
): MountedInk {
  function write(frame: string): void {
    try {
      onRows(frame.split('\n'));
    } catch (error) {
      // React would swallow it.
      onError(error);
    }
  }
  const standIn = Object.assign(new EventEmitter(), {columns: size.width, rows: size.height, writable: true, write});
  const stream = standIn as unknown as NodeJS.ReadStream & NodeJS.WriteStream;
  const ink = render(element, {
    stdin: stream,
    stdout: stream,
    stderr: stream,
    // Every commit is then written, at once and whole.
    debug: true,
    patchConsole: false,
    exitOnCtrlC: false,
    isScreenReaderEnabled: false,
  });
  ink.waitUntilExit().catch(onError);
  return {
    // No `resize` event is emitted: on one, Ink would erase its lines and draw the old content again.
    resize: ({width, height}) => void Object.assign(standIn, {columns: width, rows: height}),
    unmount() {
      // Or Ink would draw the last frame once more.
      standIn.writable = false;
      ink.unmount();
    },
  };
}
