import {measureElement, useStdout, type DOMElement} from 'ink';
import {useLayoutEffect, useRef, useState, type RefObject} from 'react';

/** A ref for a box that asks flexbox for `wanted` columns, and the width that it gets. */
export function useWidth(wanted: number): [ref: RefObject<DOMElement | null>, width: number] {
  const ref = useRef<DOMElement>(null);
  const [given, setGiven] = useState(0);
  const [isSqueezed, setSqueezed] = useState(false);
  const {stdout} = useStdout();
  // Any render may have changed the layout, so this effect has no list of dependencies.
  useLayoutEffect(() => {
    function measure() {
      const width = ref.current === null ? wanted : measureElement(ref.current).width;
      setGiven(width);
      setSqueezed(width < wanted);
    }
    measure();
    stdout.on('resize', measure);
    return () => void stdout.off('resize', measure);
  });
  // A measurement is a frame late. A box that got what it wanted last time will probably get it again.
  return [ref, isSqueezed ? given : Math.max(given, wanted)];
}
