import {memo} from 'react';
import {fixedLines, type HeaderItems} from '../state/view/headers.js';
import {FixedText, type SectionProps} from './fixed-text.js';

export const Header = memo(function Header({panel, look}: SectionProps) {
  const lines = fixedLines('header', panel.inner.height, look.options);
  return <FixedText lines={lines} style={look.theme.header} panel={panel} look={look} />;
});

/** The first lines of the input, under `--header-lines`. */
export const HeaderLines = memo(function HeaderLines({
  items,
  panel,
  look,
}: SectionProps & {readonly items: HeaderItems}) {
  const lines = fixedLines('headerLines', panel.inner.height, look.options, items);
  return <FixedText lines={lines} style={look.theme.header} panel={panel} look={look} />;
});
