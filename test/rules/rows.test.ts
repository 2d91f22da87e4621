import {expect, test} from 'vitest';
import {readRecord} from '../../src/rules/candidates.js';
import {listOfRows} from '../../src/rules/rows.js';
import {stripAnsi} from '../../src/text/ansi.js';
import {textOfBytes} from '../../src/text/raw-bytes.js';

test.for([
  {name: 'caf\xe9', shows: 'café'},
  {name: 'a\tb\nc\x1b[2J', shows: 'a␉b␊c␛[2J'},
])('a row shows $shows, and stands for the very bytes of its name', async ({name, shows}) => {
  const candidate = textOfBytes(Buffer.from(name, 'latin1'));
  const list = listOfRows([{candidate}], {query: ''});
  const written = [];
  await list.feed(bytes => written.push(bytes));
  const record = Buffer.concat(written).subarray(0, -1);
  expect(stripAnsi(record.toString()).split('\t')[1]).toBe(shows);
  expect(readRecord(record, list).candidate).toBe(candidate);
});
