import {buildOptions, type Options} from '../options/options.js';
import {readOptionLists} from '../options/parse.js';
import type {Source} from '../runtime/list/sources.js';
import type {EnclosingPopup} from '../system/popup/guest.js';
import {programName, stdinIsTerminal} from './program.js';

type RunSettings = {
  /** Takes the place of standard input. */
  readonly source?: Source | undefined;
  readonly enclosing?: EnclosingPopup;
};

/** Only `--bind` needs the actions. Without them a short `--filter` loads no state, and takes 87 ms in place of 96. */
async function optionsOf(args: readonly string[]): Promise<Options> {
  const lists = readOptionLists(args, process.env);
  const binds = lists.some(({uses}) => uses.some(({key}) => key === 'bind'));
  const actions = binds ? (await import('../state/actions/index.js')).actionTable : {};
  return buildOptions(lists, {actions, stdinIsTerminal: stdinIsTerminal()});
}

/** Does what a list of fzf's options asks for. */
export async function runWithOptions(args: readonly string[], {source, enclosing}: RunSettings = {}): Promise<number> {
  const options = await optionsOf(args);
  const {print, popup} = options;
  if (print === 'bash' || print === 'zsh' || print === 'fish' || print === 'nushell') {
    return (await import('./shell-script.js')).printShellScript(print, programName());
  }
  if (print !== undefined) return (await import('./help.js')).printHelp(print, programName());
  if (options.filter !== undefined) {
    const {runFilter} = await import('./filter/index.js');
    const {filterSource} = await import('./filter/source.js');
    return runFilter(options, source ?? (await filterSource(options)));
  }
  if (popup && source === undefined && (process.env.TMUX || process.env.ZELLIJ)) {
    return (await import('./popup.js')).runPopup(popup, options, args);
  }
  return (await import('./finder.js')).runFinder(options, source, enclosing);
}
