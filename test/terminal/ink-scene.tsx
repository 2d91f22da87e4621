// ink.test.tsx loads this file twice: as it is, and bundled with the command's changes to Ink.
import {Box, Text, type BoxProps, type TextProps} from 'ink';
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

export function rowsOf(scene: Scene, width: number): string[] {
  let drawn: string[] = [];
  const fail = (error: unknown) => {
    throw error;
  };
  mountInk(<Part scene={scene} />, {width, height: 24}, rows => (drawn = rows), fail).unmount();
  return drawn;
}
