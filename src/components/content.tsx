import {Box, Text} from 'ink';
import {Children, type ReactNode} from 'react';

const isText = (child: ReactNode) => typeof child === 'string' || typeof child === 'number';

/** Wraps a host program's content. Ink throws for a string outside a `<Text>`, and shrinks lines that lack room. */
export function Content({children}: {readonly children: ReactNode}) {
  return (
    <Box flexDirection="column" flexShrink={0}>
      {Children.toArray(children).some(isText) ? <Text>{children}</Text> : children}
    </Box>
  );
}
