// The names that fzf 0.74.3 accepts. A script that uses any of them must start.
import {expect, test} from 'vitest';
import {parseOptions} from '../../src/options/parse.js';
import {spellingNames} from '../../src/options/spellings.js';
import {actionTable} from '../../src/state/actions/index.js';

const words = (text: string) => text.trim().split(/\s+/);
const cross = (prefixes: string[], names: string[]) => prefixes.flatMap(prefix => names.map(name => prefix + name));

const plainActions = words(`
  abort accept accept-non-empty accept-or-print-query backward-char backward-delete-char backward-delete-char/eof
  backward-kill-subword backward-kill-word backward-subword backward-word beginning-of-line bell best bg-cancel cancel
  change-multi clear-multi clear-query clear-screen clear-selection close delete-char delete-char/eof deselect
  deselect-all disable-raw disable-search down down-match down-selected enable-raw enable-search end-of-line exclude
  exclude-multi first forward-char forward-subword forward-word half-page-down half-page-up hide-header hide-input
  hide-preview ignore jump jump-accept kill-line kill-subword kill-word last line-discard next-history next-selected
  offset-down offset-middle offset-up page-down page-up prev-history prev-selected preview-bottom preview-down
  preview-half-page-down preview-half-page-up preview-page-down preview-page-up preview-top preview-up previous-history
  print-query put refresh-preview replace-query select select-all show-header show-input show-preview toggle toggle-all
  toggle-down toggle-header toggle-hscroll toggle-in toggle-input toggle-multi-line toggle-out toggle-preview
  toggle-preview-wrap toggle-preview-wrap-word toggle-raw toggle-search toggle-sort toggle-track toggle-track-current
  toggle-up toggle-wrap toggle-wrap-word top track track-current unix-line-discard unix-word-rubout untrack-current up
  up-match up-selected wait word-rubout yank`);

const subjects = words(`
  query prompt pointer ghost nth with-nth header header-lines footer
  border-label list-label input-label header-label footer-label preview-label`);

const actionsWithArgument = [
  ...words(`
    become bg-transform bg-transform-search change-multi change-preview change-preview-window execute execute-multi
    execute-silent pos preview print put rebind reload reload-sync search toggle-bind transform transform-search
    trigger unbind`),
  ...cross(['change-', 'transform-', 'bg-transform-'], subjects),
];

const events = words(`
  start load resize result result-final change focus multi one zero backward-eof jump jump-cancel click-header
  click-footer every(2)`);

const keys = [
  ...cross(['', 'ctrl-', 'alt-', 'ctrl-alt-'], [...'abcdefghijklmnopqrstuvwxyz']),
  ...cross(['f'], words('1 2 3 4 5 6 7 8 9 10 11 12')),
  ...cross(
    [
      '',
      ...words('shift- alt- ctrl- alt-shift- shift-alt- ctrl-alt- alt-ctrl- ctrl-shift- shift-ctrl- ctrl-alt-shift-'),
    ],
    words('up down left right home end delete page-up page-down'),
  ),
  ...cross(['', 'alt-', 'ctrl-', 'ctrl-alt-'], words('backspace bspace bs')),
  ...cross(['', 'alt-'], words('enter return space')),
  ...cross(['', 'shift-'], words('left-click right-click scroll-up scroll-down tab')),
  ...cross(['ctrl-'], words('space \\ ] ^ 6 / _')),
  ...words('btab esc del insert pgup pgdn double-click preview-scroll-up preview-scroll-down'),
];

const boxes = words('list input header footer preview');

const options = [
  ...words('-x +x -e +e -i +i -n -d -s +s -m +m -q -f -1 +1 -0 +0 -h +c +2 --no-256 --no-mouse --no-input --no-winpty'),
  ...cross(
    ['--'],
    words(`
      accept-nth algo async bash bench bind border-label-pos delimiter disabled ellipsis enabled extended-exact filter
      fish freeze-left freeze-right ghost gutter gutter-raw help history-size hscroll-off jump-labels layout man marker
      marker-multi-line min-height nth nushell pointer preview-window preview-wrap-sign profile-block profile-cpu
      profile-mem profile-mutex prompt proxy-script query scheme scroll-off smart-case style tabstop threads tiebreak
      toggle-sort version walker walker-root walker-skip with-nth with-shell wrap-sign zsh`),
  ),
  ...boxes.map(box => `--${box}-label-pos`),
  ...cross(
    ['--', '--no-'],
    [
      ...boxes.flatMap(box => [`${box}-border`, `${box}-label`]),
      ...words(`
        ambidouble ansi black bold border border-label clear color cycle exact exit-0 expect extended filepath-word
        footer force-tty-in gap gap-line header header-first header-lines header-lines-border height highlight-line
        history hscroll id-nth ignore-case info info-command inline-info keep-right listen listen-unsafe literal margin
        multi multi-line padding phony popup preview print-query print0 raw read0 reverse scrollbar select-1 separator
        sort sync tac tail tmux track tty-default unicode wrap wrap-word`),
    ],
  ),
];

const ownOptions = cross(['--', '--no-'], words('typos table preselect preview-file'));

function refused(bindings: string[]): string[] {
  return bindings.flatMap(binding => {
    try {
      parseOptions({args: ['--bind', binding], env: {}, stdinIsTerminal: false, actions: actionTable});
      return [];
    } catch (error) {
      return [String(error)];
    }
  });
}

test('every action is known', () => {
  const calls = [...plainActions, ...actionsWithArgument.map(name => `${name}(1)`)];
  expect(refused(calls.map(call => `a:${call}`))).toEqual([]);
});

test("inkling's own actions are known", () => {
  expect(refused(['a:toggle-typos', 'a:toggle-help', 'a:walk(..)'])).toEqual([]);
});

test('every key and event is known', () => {
  expect(refused([...keys, ...events].map(trigger => `${trigger}:ignore`))).toEqual([]);
});

test("every option is known, fzf's and our own", () => {
  expect([...options, ...ownOptions].filter(name => !spellingNames().includes(name))).toEqual([]);
});

test("fzf's options have no --no- form that fzf would refuse", () => {
  const negatesFzfOption = (name: string) => options.includes(name.replace(/^--no-/, '--'));
  expect(spellingNames().filter(name => negatesFzfOption(name) && !options.includes(name))).toEqual([]);
});
