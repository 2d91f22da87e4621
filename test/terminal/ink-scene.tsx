// ink.test.tsx loads this file twice: as it is, and bundled with the command's changes to Ink.
import {Box, Text, type BoxProps, type TextProps} from 'ink';
import {useLayoutEffect, useState} from 'react';
import {mountInk} from '../../src/terminal/ink.js';

type Scene = {readonly box: BoxProps; readonly children: readonly Scene[]} | {readonly text: TextProps};

function Part({scene}: {readonly scene: Scene}) {
  if ('text' in scene) return <Text {...scene.text} />;
  return (
    <Box {...scene.box}>
      {scene.children.map((child, index) => (
        <Part key={index} scene={child} />
      ))}
    </Box>
  );
}

/** One scene after another, each a frame of its own. */
function Film({scenes}: {readonly scenes: readonly Scene[]}) {
  const [shown, setShown] = useState(0);
  useLayoutEffect(() => {
    if (shown < scenes.length - 1) setShown(shown + 1);
  }, [shown, scenes]);
  return <Part scene={scenes[shown]} />;
}

export function rowsOf(scene: Scene, width: number, earlier: readonly Scene[] = []): readonly string[] {
  let drawn: readonly string[] = [];
  const fail = (error: unknown) => {
    throw error;
  };
  mountInk(<Film scenes={[...earlier, scene]} />, {width, height: 24}, rows => (drawn = rows), fail).unmount();
  return drawn;
}
