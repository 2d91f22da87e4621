import {borderStyles, parseBorderStyle, type BorderStyle} from '../../grammar/borders.js';
import {
  defaultPreviewWindow,
  parsePreviewWindow,
  previewWindowWords,
  type PreviewWindow,
} from '../../grammar/preview-window.js';
import {optional, parsed, text, type Repeatable} from '../readers.js';
import {negatable, row, spelling, valued, type ValueReader} from '../row.js';
import {labelPositionRow, labelRow} from './boxes.js';

const previewBorder = optional(
  'optional-text',
  parsed<PreviewWindow, BorderStyle>(
    'STYLE',
    (style, window) => ({...window, border: parseBorderStyle(style)}),
    borderStyles,
  ),
  (window, {plainBorder}) => ({...window, border: plainBorder}),
);

const noBorder: ValueReader<PreviewWindow, boolean> = {
  syntax: 'none',
  read: (_, window) => ({...window, border: 'none'}),
};

export const previewRows = {
  preview: negatable(
    '--preview',
    text('COMMAND'),
    '',
    'Show what this command prints for the current item, which it gets through placeholders such as {}',
  ),
  previewFile: negatable(
    '--preview-file',
    optional('optional-attached', text('TEMPLATE'), () => '{}'),
    undefined,
    'Preview the file or folder at PATH or PATH:LINE, in colour and without a command. The default template is {}',
  ),
  previewWindow: row(defaultPreviewWindow, {
    '--preview-window': spelling(
      parsed<PreviewWindow, Repeatable>(
        'OPTIONS',
        (value, window) => parsePreviewWindow(value, window),
        previewWindowWords,
      ),
      'Place, size and behaviour of the preview, joined by commas. They add up across options. The default is right,50%',
    ),
    '--preview-border': spelling(previewBorder, 'The same as --preview-window=border-STYLE'),
    '--no-preview-border': noBorder,
  }),
  previewWrapSign: valued('--preview-wrap-sign', text('TEXT'), undefined, 'As --wrap-sign, for the preview alone'),
  previewLabel: labelRow('--preview-label', 'the preview'),
  previewLabelPos: labelPositionRow('--preview-label-pos'),
};
