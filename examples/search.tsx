// A list that a server makes for each query: npm run example search
import {once} from 'node:events';
import {createServer} from 'node:http';
import type {AddressInfo} from 'node:net';
import {Box, render, Text, useApp} from 'ink';
import {Finder} from 'inkling';

type Package = {readonly name: string; readonly about: string; readonly downloads: number};

const catalog: readonly Package[] = ['color', 'date', 'json', 'log', 'markdown', 'table'].flatMap((subject, row) =>
  ['parser', 'printer', 'checker'].map((job, column) => ({
    name: `${subject}-${job}`,
    about: `A small ${job} for ${subject} data`,
    downloads: 1000 * (18 - 3 * row - column),
  })),
);

// The stand-in for a real service. It takes a moment to answer, and fails for a query with an exclamation mark.
const server = createServer((request, response) => {
  const query = new URL(request.url ?? '', 'http://localhost').searchParams.get('q') ?? '';
  const found = catalog.filter(({name}) => name.includes(query));
  setTimeout(() => response.writeHead(query.includes('!') ? 500 : 200).end(JSON.stringify(found)), 200);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const {port} = server.address() as AddressInfo;

async function search(query: string, {signal}: {signal: AbortSignal}): Promise<Package[]> {
  const response = await fetch(`http://127.0.0.1:${port}/?q=${encodeURIComponent(query)}`, {signal});
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return (await response.json()) as Package[];
}

function Search({onChoice}: {readonly onChoice: (packages: Package[]) => void}) {
  const {exit} = useApp();
  return (
    <Finder
      items={search}
      text={({name}) => name}
      debounce={150}
      multi
      reverse
      height={12}
      prompt="Packages> "
      itemHeight={2}
      renderItem={({item, isCurrent}) => (
        <Box flexDirection="column">
          <Text bold={isCurrent}>{item.name}</Text>
          <Text dimColor>{item.about}</Text>
        </Box>
      )}
      renderPreview={({name, downloads}) => (
        <>
          <Text color="cyan">npm install {name}</Text>
          <Text>{downloads.toLocaleString('en')} downloads a week</Text>
        </>
      )}
      onAccept={({selected}) => {
        onChoice(selected);
        exit();
      }}
      onAbort={() => exit()}
    />
  );
}

let chosen: Package[] = [];
await render(<Search onChoice={packages => (chosen = packages)} />).waitUntilExit();
server.close();
server.closeAllConnections();
console.log(`Chosen: ${chosen.map(({name}) => name).join(', ') || 'nothing'}`);
