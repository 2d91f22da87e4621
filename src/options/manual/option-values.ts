import {borderStyles} from '../../grammar/borders.js';
import {colorAliases, colorAttributes, colorNames, colorSchemes, paletteNames} from '../../grammar/colors.js';
import {codeList, example, glossary, paragraph, section, type ManualSection} from './document.js';

export const optionSources = (): ManualSection =>
  section(
    'Where options come from',
    paragraph(
      'The file named by $FZF_DEFAULT_OPTS_FILE is read first, then $FZF_DEFAULT_OPTS, then the arguments. A later ' +
        'option replaces an earlier one, except that --bind, --color, --describe, --expect, --hints, --preselect and ' +
        '--preview-window add up.',
    ),
    paragraph(
      'The file and the variable are cut into words as by a shell, with quotes, backslashes and `#` comments, but ' +
        'nothing is expanded. The file may be UTF-8, UTF-16 with a byte order mark, or Windows-1252, with any line ends.',
    ),
    paragraph(
      'A value follows `=` or is the next word. An optional value that is the next word cannot start with `-` or `+`; ' +
        'those of --typos, --remember, --table, --preview-file, --grep and --summary need the `=`.',
    ),
  );

const fields = () =>
  section(
    'Fields',
    paragraph(
      'A line is cut into fields after each delimiter, so a field includes the delimiter that follows it. FIELDS is a ' +
        'list of ranges, joined by commas. A TEMPLATE is any text with such lists in braces. Each list is replaced by ' +
        "its fields without their last delimiter, and `{n}` by the line's number, counted from 0.",
    ),
    glossary('Range', {
      2: 'The second field.',
      '-1': 'The last field.',
      '2..4': 'The second to the fourth.',
      '2..': 'All from the second on.',
      '..-2': 'All but the last.',
      '..': 'All fields.',
    }),
    example("inkling -d : --with-nth '{1} ({7})' --accept-nth 1 < /etc/passwd"),
  );

const borders = () =>
  section(
    'Border styles',
    paragraph(
      `${codeList(borderStyles)}. \`line\` is one line, on the side that faces the list. \`inline\` puts a header or footer ` +
        "inside the list's frame, behind a divider.",
    ),
  );

const colors = () =>
  section(
    'Colours',
    paragraph(
      'An entry of --color is either a SCHEME, which drops the entries before it, or NAME:COLOUR:ATTRIBUTE, in which ' +
        'the colour is optional and there may be any number of attributes. An element that you do not name takes the ' +
        'colour of a more general one: `list-fg` takes that of `fg`. A name with `+` is for the current item.',
    ),
    glossary('Part', {
      SCHEME: `${codeList(colorSchemes)}. The default is \`bw\` under $NO_COLOR, else \`dark\` with 256 colours, else \`base16\`.`,
      NAME: `${codeList(colorNames)}. \`nth\` takes attributes only.`,
      COLOUR: `\`-1\` for the terminal's own, \`0\` to \`255\`, \`#rrggbb\`, ${codeList(paletteNames)}.`,
      ATTRIBUTE: `${codeList(colorAttributes)}. \`regular\` clears those before it, and \`strip\` drops an item's own colours.`,
    }),
    paragraph(
      `Other spellings: ${Object.entries(colorAliases)
        .map(([alias, name]) => `\`${alias}\` for \`${name}\``)
        .join(', ')}.`,
    ),
    example("inkling --color 'light,hl:red:underline,bg+:#e8e8e8'"),
  );

const previewWindow = () =>
  section(
    'The preview window',
    glossary('Word of --preview-window', {
      'right  left  up  down  next': 'Its side. `next` puts it between the prompt and the list.',
      'N  N%': 'Its size. With 0 there is no window, but the command still runs.',
      'border-STYLE': 'Its border, in any style but `inline`.',
      'wrap  wrap-word  nowrap': 'Whether long lines continue on further rows.',
      'follow  nofollow': 'Whether it scrolls along as output arrives.',
      'cycle  nocycle': 'Whether scrolling passes from the end to the start.',
      'info  noinfo': 'Whether it shows the scroll position.',
      'hidden  nohidden': 'Whether it starts closed.',
      '~N': 'The first N lines stay at the top.',
      '+LINE[+N][-N][/D]':
        'Scroll to this line, which is a number or a placeholder such as `{2}`, plus or minus N. `/2` puts that line in the middle of the window, and `/3` a third of the way down.',
      '<N(WORDS)':
        'Use these words instead while the window would have fewer than N columns (beside the list) or rows (above or below it).',
      default: 'Reset what the earlier words have set.',
    }),
    example("grep -rn TODO . | inkling -d : --preview 'cat -n {1}' --preview-window '+{2}/2,<50(up)'"),
  );

/** The small languages in which the values of options are written. */
export const valueSections = (): ManualSection[] => [fields(), borders(), colors(), previewWindow()];
