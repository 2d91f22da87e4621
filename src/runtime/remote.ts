import {sleep} from '../base/sleep.js';
import {UserError} from '../base/user-error.js';
import {parseActions} from '../grammar/bindings.js';
import {actionTable} from '../state/actions/index.js';
import {reportOf} from '../state/report.js';
import type {RouteHandlers} from '../system/server/routes.js';
import type {Controller} from './controller.js';

const MOST_QUEUED_LISTS = 100;
const TIMEOUT_MS = 2000;
const RETRY_MS = 20;

async function hasRoom(controller: Controller): Promise<boolean> {
  const queued = () => controller.waiting().filter(({type}) => type === 'actions').length;
  for (let waited = 0; queued() >= MOST_QUEUED_LISTS; waited += RETRY_MS) {
    if (waited >= TIMEOUT_MS) return false;
    await sleep(RETRY_MS);
  }
  return true;
}

/** What the `--listen` server does with a request. */
export const remoteControl = (controller: Controller): RouteHandlers => ({
  async post(text, mayRunCommands) {
    const parsed = parseActions(text, actionTable, {allowsBarePut: false});
    if (parsed.length === 0) throw new UserError('no action is given');
    const calls = parsed.filter(({name}) => mayRunCommands || actionTable[name]?.runsCommand !== true);
    if (!(await hasRoom(controller))) return 'busy';
    // The answer goes out first: after `accept` or `become` there would be nobody to send it.
    setImmediate(controller.dispatch, {type: 'actions', calls});
    return 'queued';
  },
  async get(slice) {
    const {partial, count} = controller.latest().search.result;
    const last = Math.min(slice.offset + slice.limit, count) - 1;
    if (partial?.hasRank(last) === false) await partial.extend(last);
    return reportOf(controller.latest(), slice);
  },
});
