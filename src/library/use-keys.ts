import type {EventEmitter} from 'node:events';
import {useStdin} from 'ink';
import {useLayoutEffect} from 'react';

const [PASTE_START, PASTE_END] = ['\x1b[200~', '\x1b[201~'];

/** Pasted text is only ever text: a line break in it must not accept. */
const asOneLine = (text: string) => text.replace(/[\r\n]+$/, '').replace(/[\0-\x1f\x7f]+/g, ' ');

/**
 * Passes on what the host's Ink reads. `useInput` has no name for many keys and merges those that arrive together, so
 * this listens to the emitter behind it: the one thing used here that Ink does not document.
 */
export function useKeys(
  feed: (text: string) => void,
  {isActive, takesPastes}: Readonly<Record<'isActive' | 'takesPastes', boolean>>,
): void {
  const context = useStdin();
  const {stdin, setRawMode} = context;
  const emitter = (context as {internal_eventEmitter?: EventEmitter}).internal_eventEmitter;
  if (emitter === undefined) throw new Error('inkling cannot read keys from this version of Ink: it takes 6.8 to 8');

  useLayoutEffect(() => {
    if (!isActive) return undefined;
    const paste = (text: string) => takesPastes && feed(PASTE_START + asOneLine(text) + PASTE_END);
    // Before raw mode, the terminal turned Enter into a line feed. Such early input is read within two turns.
    let isTypedAhead = (stdin as {isRaw?: boolean}).isRaw === false;
    setImmediate(() => setImmediate(() => (isTypedAhead = false)));
    // Ink 6 has no paste event. It passes on the start mark, the text and the end mark separately.
    let pasted: string | undefined;
    function input(text: string) {
      if (pasted === undefined && text !== PASTE_START) {
        feed(isTypedAhead ? text.replaceAll('\n', '\r') : text);
        return;
      }
      if (text === PASTE_END) paste(pasted ?? '');
      pasted = text === PASTE_END ? undefined : text === PASTE_START ? '' : (pasted ?? '') + text;
    }
    setRawMode(true);
    emitter.on('input', input);
    if (takesPastes) emitter.on('paste', paste);
    return () => {
      emitter.off('input', input).off('paste', paste);
      setRawMode(false);
    };
  }, [feed, stdin, emitter, isActive, takesPastes, setRawMode]);
}
