import {version} from '../base/version.js';
import {formatDocs, formatManPage} from '../options/manual/pages.js';
import {actionGroups, actionTable} from '../state/actions/index.js';
import {defaultKeys} from '../state/default-keymap.js';

const tables = {actionTable, actionGroups, defaultKeys};

/** The source of `inkling.1`. */
export const manPage = (): string => formatManPage(tables, version);

/** The pages of docs/ that are made from the tables, by file name. */
export const referencePages = (): Record<string, string> => formatDocs(tables);
