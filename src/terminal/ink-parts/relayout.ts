// Stands in for the part of Ink's `dom.js` that has Yoga lay out a text again whenever it changes.
import type {DOMElement} from 'ink';

/** Whether a node is the only child of a box of fixed size, and fills it. A change of its text cannot affect layout. */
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
