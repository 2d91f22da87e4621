import {FZF_VERSION} from '../../base/version.js';
import {example, glossary, paragraph, section, type ManualBlock, type ManualSection} from './document.js';

export const SUMMARY = 'pick lines from a list by typing a few of their letters';

export const usage = (program: string): ManualBlock =>
  example(
    `COMMAND | ${program} [OPTIONS]`,
    `${program} [OPTIONS]`,
    `${program} files|grep|menu|pick|complete|link|tmux [ARGUMENTS]`,
  );

export const description = (): ManualBlock =>
  paragraph(
    'Reads a list from standard input, narrows it as you type, and prints what you choose. With nothing piped in, ' +
      'the list is the output of $FZF_DEFAULT_COMMAND, or else the files below the current folder. The options, ' +
      `keys and variables are those of fzf ${FZF_VERSION}, and a few more.`,
  );

export const commands = (): ManualSection =>
  section(
    'Commands',
    glossary('Command', {
      'files [FOLDER...]': 'Browse files and folders, with a preview.',
      'grep [QUERY] [PATH...]': 'Search the text of files as you type.',
      'menu [ITEM...]': 'Ask for some items of a short list, for one, or for yes or no.',
      'pick [NAME [QUERY]]': "Open a picker: git's branches, changes and log, processes, or one of your own.",
      complete: "Complete the word under the shell's cursor.",
      'link [FOLDER]': 'Write launchers named inkling, fzf and fzf-tmux.',
      'tmux [LAYOUT] [OPTIONS]': 'Run the finder in a new pane or popup of tmux.',
    }),
    paragraph('Each has its own --help.'),
  );

export const searchSyntax = (): ManualSection =>
  section(
    'Search syntax',
    paragraph(
      'Blanks separate terms, and a line must match all of them. A backslash before a blank keeps it in the term.',
    ),
    glossary('Term', {
      abc: 'These letters in this order, with anything between them.',
      "'abc": 'Exactly this text.',
      "'abc'": 'Exactly this text, as a whole word.',
      '^abc': 'Lines that start with this text.',
      abc$: 'Lines that end with this text.',
      '!abc': 'Lines without this text.',
      'abc | xyz': 'Either of the two.',
    }),
  );

export const variables = (): ManualBlock =>
  glossary('Variable', {
    FZF_DEFAULT_COMMAND: 'A command that prints the list when nothing is piped in.',
    FZF_DEFAULT_OPTS: 'Options that are read before the arguments.',
    FZF_DEFAULT_OPTS_FILE: 'A file of options that is read before those.',
    FZF_API_KEY: 'What a request to --listen must carry in its x-api-key header.',
    NO_COLOR: 'If it is not empty, the default colour scheme is `bw`.',
    RUNEWIDTH_EASTASIAN: 'If it is 1, --ambidouble is on by default.',
    ESCDELAY: 'How many milliseconds to wait before a lone ESC byte counts as the esc key. The default is 100.',
  });

export const exitStatuses = (): ManualBlock =>
  glossary('Status', {
    0: 'Something was chosen.',
    1: 'Nothing matched.',
    2: 'An error, which is named on standard error.',
    126: 'The command of `become` could not be run.',
    127: 'The command of `become` was not found.',
    130: 'Aborted, by a key or a signal.',
    141: 'The program that reads the output closed the pipe.',
  });
