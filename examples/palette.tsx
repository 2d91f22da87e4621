// A command palette: npm run example palette
import {Box, render, Text, useApp} from 'ink';
import {useEffect, useState} from 'react';
import {Border, Header, Highlight, List, Preview, Prompt, useFinder} from 'inkling';

type Command = {readonly name: string; readonly shortcut: string; readonly help: string};

const commands: readonly Command[] = [
  {name: 'File: Open', shortcut: 'ctrl-o', help: 'Open a file from the project'},
  {name: 'File: Save', shortcut: 'ctrl-s', help: 'Write the current file'},
  {name: 'File: Save all', shortcut: 'alt-s', help: 'Write every changed file'},
  {name: 'Edit: Find and replace', shortcut: 'ctrl-r', help: 'Replace text in the current file'},
  {name: 'Edit: Format document', shortcut: 'alt-f', help: 'Run the formatter'},
  {name: 'Git: Stage file', shortcut: 'alt-a', help: 'Add the current file to the next commit'},
  {name: 'Git: Switch branch', shortcut: 'alt-b', help: 'Check out another branch'},
  {name: 'View: Split editor', shortcut: 'ctrl-\\', help: 'Show two files side by side'},
  {name: 'View: Toggle sidebar', shortcut: 'ctrl-b', help: 'Show or hide the list of files'},
];

type Props = {readonly onRun: (command: Command | undefined) => void; readonly onClose: () => void};

function Palette({onRun, onClose}: Props) {
  const finder = useFinder({
    items: commands,
    text: command => command.name,
    height: 6,
    bind: {enter: 'accept-non-empty'},
    onAccept: ({selected}) => onRun(selected[0]),
    onAbort: onClose,
  });
  return (
    <Border label=" Commands ">
      <Prompt query={finder.query} cursor={finder.cursor} ghost="Type a command" />
      <Header>
        {finder.matchCount} of {finder.totalCount}
      </Header>
      <List
        rows={finder.rows}
        renderItem={({item, text, positions, isCurrent}) => (
          <Box justifyContent="space-between">
            <Text bold={isCurrent}>
              <Highlight text={text} positions={positions} />
            </Text>
            <Text dimColor>{item.shortcut}</Text>
          </Box>
        )}
      />
      <Border shape="top">
        <Preview height={1}>{finder.current?.help ?? 'No such command'}</Preview>
      </Border>
    </Border>
  );
}

function App() {
  const {exit} = useApp();
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    if (outcome !== undefined) exit();
  }, [outcome, exit]);

  if (outcome !== undefined) return <Text>{outcome}</Text>;
  return (
    <Box width={56}>
      <Palette onRun={command => setOutcome(`Ran ${command?.name}`)} onClose={() => setOutcome('Closed')} />
    </Box>
  );
}

render(<App />);
