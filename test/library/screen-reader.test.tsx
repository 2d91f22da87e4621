import {afterEach, beforeEach, expect, test, vi} from 'vitest';
import {Border, Finder, List, useFinder} from '../../src/index.js';
import {mount} from './mount.js';

const items = ['apple', 'pear'];
const linesOf = text => text.split('\n').flatMap(line => line.trim().replace(/ +/g, ' ') || []);

beforeEach(() => void vi.stubEnv('INK_SCREEN_READER', 'true'));
afterEach(() => void vi.unstubAllEnvs());

test("under Ink's mode for screen readers a finder is plain lines, in the order of the screen", async () => {
  const {stdin, shows, text} = mount(
    <Finder
      items={items}
      multi
      reverse
      border
      borderLabel="Fruit"
      height={14}
      renderPreview={item => `about ${item}`}
    />,
  );
  await shows('about apple');
  stdin.write('\t');
  await shows('about pear');
  expect(linesOf(text())).toEqual(['Fruit', '>', '2/2, 1 selected', 'selected apple', 'current pear', 'about pear']);
});

test('the parts say what is current and selected, and draw no border', async () => {
  function Own() {
    const {rows} = useFinder({items, multi: true});
    return (
      <Border label="Fruit">
        <List rows={rows} />
      </Border>
    );
  }
  const {stdin, shows, text} = mount(<Own />);
  await shows('pear');
  stdin.write('\t');
  await shows('selected');
  expect(linesOf(text())).toEqual(['Fruit', 'selected apple', 'current pear']);
});

test('the prop turns it on without that mode', async () => {
  vi.unstubAllEnvs();
  const {shows, text} = mount(<Finder items={items} accessible reverse />);
  await shows('2/2');
  expect(linesOf(text())).toEqual(['>', '2/2', 'current apple', 'pear']);
});
