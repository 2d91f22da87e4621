import {fullVersion} from '../base/version.js';
import {SHELLS, shellScript} from './shell-script.js';

/** The files that the build writes for launcher/launch.ts, each named by the program and the option. */
export const fixedTexts = (): {readonly name: string; readonly text: string}[] =>
  ['inkling', 'fzf'].flatMap(program => [
    {name: `${program}--version.txt`, text: `${fullVersion}\n`},
    ...SHELLS.map(shell => ({name: `${program}--${shell}.txt`, text: shellScript(shell, program)})),
  ]);
