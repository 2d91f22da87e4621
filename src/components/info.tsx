import {memo} from 'react';
import {useSpinner} from '../hooks/use-spinner.js';
import {useTheme} from '../hooks/use-theme.js';
import {drawInfo, drawSeparator, type InfoContent} from '../layout/lines/info.js';
import {Lines} from './spans.js';

type Props = Partial<Omit<InfoContent, 'text' | 'spinner'>> & {
  readonly text: string;
  readonly width: number;
  readonly isLoading?: boolean;
};

/** The counts, with the spinner and the separator beside them. */
export const Info = memo(function Info(props: Props) {
  const {text, width, isLoading = false, style = 'default', prefix = '', isStyled = false, hasSeparator = true} = props;
  const theme = useTheme();
  const spinner = useSpinner(isLoading);
  const line = drawInfo({text, spinner, style, prefix, isStyled, hasSeparator}, width, theme);
  return <Lines lines={[line]} width={width} background={theme.boxes.input.background} />;
});

/** The separator, where it has a row to itself. */
export const Separator = memo(function Separator({width}: {readonly width: number}) {
  const theme = useTheme();
  return <Lines lines={[drawSeparator(width - 1, theme)]} width={width} background={theme.boxes.input.background} />;
});
