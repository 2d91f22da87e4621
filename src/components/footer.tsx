import {memo} from 'react';
import {fixedLines} from '../state/view/headers.js';
import {FixedText, type SectionProps} from './fixed-text.js';

export const Footer = memo(function Footer({panel, look}: SectionProps) {
  const lines = fixedLines('footer', panel.inner.height, look.options);
  return <FixedText lines={lines} style={look.theme.footer} panel={panel} look={look} />;
});
