import type {LanguageFn} from 'highlight.js';

type Language = {
  readonly load: () => Promise<{readonly default: LanguageFn}>;
  /** In lower case: extensions, whole file names, and interpreters as a `#!` line names them. */
  readonly names: string;
};

// Each import is spelt out so that the bundler finds it, and each is run only for a file in that language.
const languages: readonly Language[] = [
  {load: () => import('highlight.js/lib/languages/bash'), names: 'sh bash zsh ksh dash fish bashrc zshrc profile'},
  {load: () => import('highlight.js/lib/languages/c'), names: 'c h'},
  {load: () => import('highlight.js/lib/languages/cpp'), names: 'cc cpp cxx hh hpp hxx'},
  {load: () => import('highlight.js/lib/languages/csharp'), names: 'cs'},
  {load: () => import('highlight.js/lib/languages/css'), names: 'css scss less'},
  {load: () => import('highlight.js/lib/languages/diff'), names: 'diff patch'},
  {load: () => import('highlight.js/lib/languages/dockerfile'), names: 'dockerfile containerfile'},
  {load: () => import('highlight.js/lib/languages/elixir'), names: 'ex exs'},
  {load: () => import('highlight.js/lib/languages/go'), names: 'go'},
  {load: () => import('highlight.js/lib/languages/haskell'), names: 'hs'},
  {load: () => import('highlight.js/lib/languages/ini'), names: 'ini toml cfg conf env gitconfig service'},
  {load: () => import('highlight.js/lib/languages/java'), names: 'java'},
  {load: () => import('highlight.js/lib/languages/javascript'), names: 'js jsx mjs cjs node'},
  {load: () => import('highlight.js/lib/languages/json'), names: 'json jsonc jsonl'},
  {load: () => import('highlight.js/lib/languages/kotlin'), names: 'kt kts'},
  {load: () => import('highlight.js/lib/languages/lua'), names: 'lua'},
  {load: () => import('highlight.js/lib/languages/makefile'), names: 'makefile mk'},
  {load: () => import('highlight.js/lib/languages/markdown'), names: 'md markdown'},
  {load: () => import('highlight.js/lib/languages/perl'), names: 'pl pm perl'},
  {load: () => import('highlight.js/lib/languages/php'), names: 'php'},
  {load: () => import('highlight.js/lib/languages/python'), names: 'py pyi python'},
  {load: () => import('highlight.js/lib/languages/ruby'), names: 'rb ruby gemfile rakefile'},
  {load: () => import('highlight.js/lib/languages/rust'), names: 'rs'},
  {load: () => import('highlight.js/lib/languages/sql'), names: 'sql'},
  {load: () => import('highlight.js/lib/languages/swift'), names: 'swift'},
  {load: () => import('highlight.js/lib/languages/typescript'), names: 'ts tsx mts cts'},
  {load: () => import('highlight.js/lib/languages/vim'), names: 'vim vimrc'},
  {load: () => import('highlight.js/lib/languages/xml'), names: 'xml html htm svg vue plist'},
  {load: () => import('highlight.js/lib/languages/yaml'), names: 'yaml yml'},
];

export async function loadLanguage(fileName: string, firstLine: string): Promise<LanguageFn | undefined> {
  const extension = /[^./]*$/.exec(fileName)?.[0].toLowerCase();
  const interpreter = /^#! ?\S*\/(?:env (?:-S )?)?([a-z]+)/.exec(firstLine)?.[1];
  const named = (name = '') => languages.find(({names}) => names.split(' ').includes(name));
  return (await (named(extension) ?? named(interpreter))?.load())?.default;
}
