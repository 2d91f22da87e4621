// A text box in which @ offers the files below the working folder: npm run example mentions
import {readdir} from 'node:fs/promises';
import {join} from 'node:path';
import {Box, render, Static, Text, useApp, useInput} from 'ink';
import {useState} from 'react';
import {Border, Finder, Prompt} from 'inkling';

async function* filesBelow(folder: string): AsyncGenerator<string> {
  for (const entry of await readdir(folder, {withFileTypes: true})) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.isDirectory()) yield* filesBelow(join(folder, entry.name));
    else yield join(folder, entry.name);
  }
}

const files: string[] = [];
for await (const file of filesBelow('.')) files.push(file);

const MENTION = /(?<=^|\s)@(\S*)$/;

function Chat() {
  const {exit} = useApp();
  const [{draft, sent}, setChat] = useState({draft: '', sent: [] as string[]});
  const setDraft = (edit: (text: string) => string) => setChat(chat => ({...chat, draft: edit(chat.draft)}));
  const mention = MENTION.exec(draft)?.[1];

  // During a mention, Enter belongs to the finder.
  const send = () =>
    setChat(chat =>
      MENTION.test(chat.draft) || chat.draft === '' ? chat : {draft: '', sent: [...chat.sent, chat.draft]},
    );

  useInput((input, key) => {
    if (key.escape && mention === undefined) exit();
    if (key.ctrl || key.meta) return;
    // Keys that are typed fast arrive as one input.
    for (const character of key.backspace || key.delete ? '\x7f' : input) {
      if (character === '\r') send();
      else if (character === '\x7f') setDraft(text => text.replace(/.$/u, ''));
      else if (character >= ' ') setDraft(text => text + character);
    }
  });

  return (
    <>
      <Static items={sent}>{(message, index) => <Text key={index}>Sent: {message}</Text>}</Static>
      <Box flexDirection="column">
        <Border>
          <Prompt query={draft} cursor={draft.length} ghost="Write a message. @ mentions a file, and esc leaves." />
        </Border>
        {mention !== undefined && (
          <Finder
            items={files}
            query={mention}
            input={false}
            scheme="path"
            width="100%"
            height={6}
            reverse
            bind={{'enter,tab': 'accept-non-empty'}}
            onAccept={({selected: [file = '']}) => setDraft(text => text.replace(MENTION, () => `@${file} `))}
            onAbort={() => setDraft(text => `${text} `)}
          />
        )}
      </Box>
    </>
  );
}

render(<Chat />);
