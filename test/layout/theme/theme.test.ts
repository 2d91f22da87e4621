import {expect, test} from 'vitest';
import {createTheme} from '../../../src/layout/theme/theme.js';
import {optionsOf} from '../../state/driver.js';
import {describeStyle} from '../../support/styles.js';

for (const {args, styles, as} of [
  {args: '', styles: 'rows.current.text', as: 'fg=254 bg=236 bold'},
  {args: '--color light', styles: 'rows.current.match', as: 'fg=23 bg=251 bold'},
  {args: '--color 16', styles: 'scrollbar', as: 'dim'},
  {args: '--color 16,border:red', styles: 'scrollbar', as: 'fg=1'},
  {args: '--color bw', styles: 'rows.current.match', as: 'bold underline reverse'},
  {args: '--color bw,fg+:red', styles: 'rows.current.text', as: 'fg=1 bold'},
  {args: '--no-bold', styles: 'input.prompt', as: 'fg=110'},
  {args: '--black', styles: 'boxes.preview.background', as: 'bg=0'},
  {args: '--color prompt:regular:italic', styles: 'input.prompt', as: 'fg=110 italic'},
  {args: '--color bg:1,query:-1:reverse', styles: 'input.query', as: 'bold reverse'},
  {args: '--color query:#102030:italic', styles: 'input.disabled', as: 'fg=#102030 bold italic'},
  {args: '--color query:red:italic', styles: 'input.ghost', as: 'fg=1 dim'},
  {args: '--color ghost:blue', styles: 'input.ghost', as: 'fg=4'},
  {args: '--color list-bg:1,input-bg:2', styles: 'input.info', as: 'fg=144 bg=1'},
  {args: '--color list-bg:1,input-bg:2 --input-border', styles: 'input.info', as: 'fg=144 bg=2'},
  {args: '--color fg:dim,selected-fg:red:italic', styles: 'rows.selected.text', as: 'fg=1 dim italic'},
  {args: '--color selected-fg:red:italic', styles: 'rows.currentSelected.text', as: 'fg=254 bg=236 bold italic'},
  {args: '--color fg:dim,nth:regular --nth 2', styles: 'rows.plain.text', as: 'dim'},
  {args: '--color fg:dim,nth:regular --nth 2', styles: 'rows.current.field', as: 'fg=254 bg=236 bold'},
  {args: '--color fg:dim,nth:regular', styles: 'rows.plain.text', as: ''},
  {args: '--color bg+:5', styles: 'alternate.gutter', as: 'fg=5'},
  {args: '--no-unicode', styles: 'gutter', as: 'bg=236'},
  {args: '--color scrollbar:1', styles: 'preview.scrollbar', as: 'fg=1'},
  {args: '--color scrollbar:1,preview-border:2', styles: 'preview.scrollbar', as: 'fg=2'},
  {args: '--color list-border:1', styles: 'boxes.footer.border', as: 'fg=59'},
  {args: '--color list-border:1 --list-border --footer-border inline', styles: 'boxes.footer.border', as: 'fg=1'},
]) {
  test(`"${args}" styles ${styles} as "${as}"`, () => {
    const style = styles.split('.').reduce((part, key) => part[key], createTheme(optionsOf(args)));
    expect(describeStyle(style)).toBe(as);
  });
}
