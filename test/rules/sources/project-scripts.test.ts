import {expect, test} from 'vitest';
import {runWithoutTerminal} from '../../support/run.js';

const Makefile = String.raw`.PHONY: all
CC := cc
URL = http://a:b
all check: $(OBJECTS)
	one
debug: FLAGS = -g
%.o: %.c
$(addprefix x, a b) $(OUT:.c=.o): c
long \
  line:: ; inline
define BODY
hidden: x
endef
ifeq (a:b,c)
endif
# note: none
-include parts/*.mk Makefile
`;

for (const {files, lists} of [
  {
    files: {Makefile, 'parts/a.mk': 'part:\r\n'},
    lists: ['all', 'check', 'long', 'line', 'part'].map(name => `make ${name}`),
  },
  {files: {Makefile, GNUmakefile: 'first:'}, lists: ['make first']},
  {files: {'package.json': '\ufeff{"scripts": {"a b": "x", "n": 1}}'}, lists: ['npm run a b']},
  {files: {'package.json': '{"scripts": {"a": "x"}}', 'yarn.lock': ''}, lists: ['yarn run a']},
  {files: {'package.json': '{"scripts": {"a": "x"}, "packageManager": "pnpm@9"}'}, lists: ['pnpm run a']},
  {files: {'package.json': '{"scripts": ', Makefile: 'all:'}, lists: ['make all']},
]) {
  test(`the scripts of ${Object.keys(files).join(' and ')} are [${lists}]`, () =>
    expect(runWithoutTerminal("inkling pick scripts -- --filter ''", {files}).stdout).toBe(`${lists.join('\n')}\n`));
}
