import {UserError} from '../../base/user-error.js';
import type {Options} from '../../options/options.js';
import type {Source} from '../../runtime/list/sources.js';
import {outputOf} from '../../search/output.js';
import {preselectValueOf} from '../../state/list/fields.js';
import {writeOutput} from '../../terminal/output.js';
import {readAll} from '../filter/index.js';
import {filterSource} from '../filter/source.js';
import {Status} from '../program.js';
import type {Menu} from './menu-arguments.js';

function checkAnswer({kind, min, max, selected}: Menu, count: number): void {
  const refuse = (cause: string) => new UserError(`there is no terminal to ask on, and ${cause}`);
  if (kind === 'one' && count === 0) {
    throw refuse(selected[0] === undefined ? '--one needs --selected' : `no item is ${selected[0]}`);
  }
  if (count < min) throw refuse(`--min is ${min} with ${count} selected`);
  if (count > max) throw refuse(`--max is ${max} with ${count} selected`);
}

/** Gives the answer that Enter would give at once. */
export async function answerUnattended(menu: Menu, options: Options, source: Source | undefined): Promise<number> {
  if (menu.kind === 'confirm') return menu.selected.includes('Yes') ? Status.ok : Status.noMatch;
  const wanted = new Set(options.preselect);
  const records = await readAll(options, source ?? (await filterSource(options)), items => {
    const all = Array.from({length: items.end - items.first}, (_, place) => items.first + place);
    const chosen = all.filter(item => menu.all || wanted.has(preselectValueOf(items, item, options)));
    checkAnswer(menu, chosen.length);
    return chosen.slice(0, menu.kind === 'one' ? 1 : Infinity).map(item => Buffer.from(outputOf(items, item, options)));
  });
  const separator = Buffer.from(options.print0 ? '\0' : '\n');
  await writeOutput(records.flatMap(record => [record, separator]));
  return Status.ok;
}
