import type {ValuesOf} from '../row.js';
import {headerRows} from './header.js';
import {listRows} from './list.js';
import {previewRows} from './preview.js';
import {printRows} from './print.js';
import {promptRows} from './prompt.js';
import {screenRows} from './screen.js';
import {scriptingRows} from './scripting.js';
import {searchRows} from './search.js';
import {sourceRows} from './source.js';

/** Every option, under its heading in the manual. Type, parser, help and completions all follow from this. */
export const optionGroups = {
  Search: searchRows,
  Source: sourceRows,
  Screen: screenRows,
  List: listRows,
  Prompt: promptRows,
  'Header and footer': headerRows,
  Preview: previewRows,
  Scripting: scriptingRows,
  'Help and shells': printRows,
};

type GroupTitle = keyof typeof optionGroups;

export type IntersectionOf<Union> = (Union extends unknown ? (member: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

export type OptionTable = IntersectionOf<(typeof optionGroups)[GroupTitle]>;

/** The options as they were given, before the defaults that depend on other options are filled in. */
export type GivenOptions = ValuesOf<OptionTable>;
