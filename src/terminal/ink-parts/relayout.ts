// Stands in for the part of Ink's `dom.js` that has Yoga lay out a text again whenever it changes.
import type {DOMElement} from 'ink';

/** The stretched and only child of a box of fixed size: no text that it holds can move it, or anything else. */
function isPinned({parentNode}: DOMElement): boolean {
  if (parentNode?.childNodes.length !== 1) return false;
  const {position, width, height, flexDirection, alignItems, justifyContent} = parentNode.style;
  const isFixed = position === 'absolute' && typeof width === 'number' && typeof height === 'number';
  return isFixed && flexDirection === 'column' && alignItems === undefined && justifyContent === undefined;
}

export function markNodeAsDirty(node: DOMElement): void {
  if (node.parentNode === undefined) return;
  if (node.yogaNode === undefined) markNodeAsDirty(node.parentNode);
  else if (!isPinned(node)) node.yogaNode.markDirty();
}
