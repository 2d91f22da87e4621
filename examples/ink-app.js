// A finder as one part of an Ink program: node examples/ink-app.js
// It calls createElement, so that it runs without a build step. In JSX: <Finder items={colours} height={6} … />
import {Box, render, Text, useApp} from 'ink';
import {createElement as h, useEffect, useState} from 'react';
import {Finder} from 'inkling';

const colours = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'];

function ColourPicker() {
  const {exit} = useApp();
  const [colour, setColour] = useState();
  useEffect(() => {
    if (colour) exit();
  }, [colour, exit]);

  if (colour) return h(Text, {color: colour}, `You picked ${colour}.`);
  return h(
    Box,
    {flexDirection: 'column', borderStyle: 'round', width: 32},
    h(Text, {bold: true}, 'Pick a colour'),
    h(Finder, {
      items: colours,
      width: 30,
      height: 6,
      reverse: true,
      bind: {enter: 'accept-non-empty'},
      onAccept: ({selected}) => setColour(selected[0]),
      onAbort: () => exit(),
    }),
  );
}

render(h(ColourPicker));
