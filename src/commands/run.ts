import type {Source} from '../runtime/list/sources.js';
import type {EnclosingPopup} from '../system/popup/guest.js';
import {parseFinderOptions, programName} from './program.js';

type Circumstances = {
  /** Takes the place of standard input. */
  readonly source?: Source | undefined;
  readonly enclosing?: EnclosingPopup;
};

/** Does what a list of fzf's options asks for. */
export async function runWithOptions(
  args: readonly string[],
  {source, enclosing}: Circumstances = {},
): Promise<number> {
  const options = parseFinderOptions(args);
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
