import {paragraph, section} from './document.js';
import {optionSections} from './option-list.js';
import {commands, description, searchSyntax, SUMMARY, usage, variables} from './overview.js';
import {toPlainText} from './plain-text.js';

/** The text of `--help`, for the name that the program was called by. */
export const formatHelp = (program: string): string =>
  toPlainText([
    section(`${program}: ${SUMMARY}`, usage(program), description()),
    commands(),
    searchSyntax(),
    ...optionSections({isFull: false}),
    section('Environment', variables()),
    section(
      'More',
      paragraph(
        `Most options have a --no- form. ${program} --man has those, and the keys, events, actions, placeholders, ` +
          'colours and border styles. In the finder, F1 shows the keys.',
      ),
    ),
  ]);
