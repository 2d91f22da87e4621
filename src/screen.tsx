import {App} from './app.js';
import type {DrawingContext} from './runtime/terminal.js';
import {layoutOf, screenSize} from './state/layout.js';
import {cursorOf} from './state/view/cursor.js';
import {imagesOf} from './state/view/preview.js';
import {mountInk, type MountedInk} from './terminal/ink.js';

/** Has Ink draw each state of the finder to the terminal. Returns a function that stops drawing. */
export function showFinder({store, terminal, fail}: DrawingContext): () => void {
  let ink: MountedInk | undefined;
  let size = store.getState().screen.terminal;

  // Ink passes on the rows for every new state, even if only the cursor or the images differ.
  function draw(rows: readonly string[]) {
    const state = store.getState();
    const height = layoutOf(state).height === 'fullscreen' ? 'fullscreen' : screenSize(state).height;
    terminal.draw({rows, height, cursor: cursorOf(state), images: imagesOf(state)});
  }

  function update() {
    const state = store.getState();
    if (state.phase !== 'shown') return;
    if (state.screen.terminal !== size) ink?.resize(state.screen.terminal);
    size = state.screen.terminal;
    ink ??= mountInk(<App store={store} />, size, draw, fail);
  }

  const unsubscribe = store.subscribe(update);
  update();
  return () => {
    unsubscribe();
    ink?.unmount();
  };
}
