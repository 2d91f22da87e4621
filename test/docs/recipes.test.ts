import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {codeUnder, headingsIn, textOf} from './pages.js';
import {programsIn, runInSample} from './sample.js';

const PAGE = 'docs/recipes.md';

// Once the screen has `opens`, the text is typed. Once it has `shows`, enter is pressed.
const uses = {
  'Switch to a branch': {opens: '2/2', type: 'top', shows: '1/2', then: 'git branch --show-current', prints: 'topic\n'},
  'Find the commit behind a text': {opens: '>', type: 'TODO', shows: /TODO: begin[^]*1\/1/, prints: /^[\da-f]{7,}\n$/},
  'Run a script of package.json': {opens: '2/2', type: 'ch', shows: '1/2', prints: 'npm run check\n'},
  'Look someone up in a spreadsheet': {
    opens: '2/2',
    type: 'lisbno',
    shows: /1\/2[^]*lisbno/,
    prints: 'First Customer <first@example.com>\n',
  },
  'Build a jq filter': {opens: '"scripts"', type: 'name', shows: /^ *"sample"/m, prints: '.name\n'},
  'Search a growing log': {opens: '3/3', type: 'disk', shows: '1/3', prints: 'error: disk full\n'},
  'Change folder, step by step': {opens: 'src/', type: 'parts', shows: 'main.js', then: 'ls', prints: 'main.js\n'},
  'Ask only if several items match': {prints: 'Deploying to staging\n'},
  'Pass on any file name': {opens: '1/1', type: '\t', shows: '(1)', prints: /app\.log\.gz/},
};

test.for(headingsIn(textOf(PAGE)).slice(1))('%s', async (heading, context) => {
  const {opens, type, shows, then = '', prints} = uses[heading];
  const [code] = codeUnder(PAGE, heading);
  requirePrograms(context, ...programsIn(code));
  const run = runInSample(code + then);
  if (opens) {
    await run.waitFor(opens);
    run.type(type);
    await run.waitFor(shows);
    await run.press('enter');
  }
  const stdout = typeof prints === 'string' ? prints : expect.stringMatching(prints);
  expect(await run.ending()).toMatchObject({status: 0, stdout, stderr: ''});
});
