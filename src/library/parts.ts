// The command's own components, with just the props that are promised to programs.
import type {ReactNode} from 'react';
import {Border as OwnBorder} from '../components/border.js';
import {Footer as OwnFooter, Header as OwnHeader} from '../components/header.js';
import {Highlight as OwnHighlight} from '../components/highlight.js';
import {List as OwnList} from '../components/list.js';
import {Preview as OwnPreview} from '../components/preview.js';
import {Prompt as OwnPrompt} from '../components/prompt.js';
import type {BorderStyle} from '../grammar/borders.js';
import type {Row} from './types.js';

type Component<Props> = (props: Readonly<Props>) => ReactNode;

/** A box with lines around it, and a label on the top one. Its children follow one another from the top down. */
export const Border: Component<{
  label?: string;
  shape?: Exclude<BorderStyle, 'line' | 'inline'>;
  children?: ReactNode;
}> = OwnBorder;

/** Text in the header's colour. It may hold whatever a `<Text>` may. */
export const Header: Component<{children?: ReactNode}> = OwnHeader;

/** The same in the footer's colour. */
export const Footer: Component<{children?: ReactNode}> = OwnFooter;

/** The label and the query, with a cursor at an index into it. `ghost` stands in for an empty query. */
export const Prompt: Component<{label?: string; query: string; cursor?: number; ghost?: string}> = OwnPrompt;

/** Rows behind their pointer and marker. `renderItem` draws in the place of the highlighted text. */
export const List: <Item>(props: {
  readonly rows: readonly Row<Item>[];
  readonly renderItem?: (row: Row<Item>) => ReactNode;
}) => ReactNode = OwnList;

/** A text with its matched characters in colour. It may stand inside a `<Text>`. */
export const Highlight: Component<{text: string; positions?: readonly number[]}> = OwnHighlight;

/** Room for details of the current item. With a height, it cuts off what does not fit. */
export const Preview: Component<{height?: number; children?: ReactNode}> = OwnPreview;
