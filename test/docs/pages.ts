import {readdirSync, readFileSync} from 'node:fs';
import {projectPath} from '../support/scratch.js';

const FENCED = /^```(\w*)\n([^]*?)^```$/gm;

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(projectPath('docs')).flatMap(name => (name.endsWith('.md') ? `docs/${name}` : [])),
];

export const textOf = (path: string) => readFileSync(projectPath(path), 'utf8');

/** A page without its code blocks. */
export const proseOf = (page: string) => textOf(page).replace(FENCED, '');

export const headingsIn = (text: string) => text.replace(FENCED, '').match(/(?<=^#+ ).*/gm) ?? [];

export function blocksOf(page: string) {
  const text = textOf(page);
  return [...text.matchAll(FENCED)].map(({1: language = '', 2: code = '', index}) => {
    const before = text.slice(0, index);
    return {language, code, heading: headingsIn(before).at(-1), place: `${page}:${before.split('\n').length}`};
  });
}

/** The code of the blocks under a heading. */
export const codeUnder = (page: string, heading: string) =>
  blocksOf(page).flatMap(block => (block.heading === heading ? block.code : []));
