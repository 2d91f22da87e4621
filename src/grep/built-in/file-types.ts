import {lookUp, unknownName} from '../../grammar/names.js';
import type {ByteString} from '../../text/byte-string.js';
import {compileGlob} from './glob.js';

/** The common types by ripgrep's names, each as a glob for the names of its files. */
const TYPES: Readonly<Record<string, string>> = {
  c: '*.{[chH],[chH].in,cats}',
  clojure: '*.{clj,cljc,cljs,cljx}',
  cmake: '{*.cmake,CMakeLists.txt}',
  config: '*.{cfg,conf,config,ini}',
  cpp: '*.{{[ChH],[ch]pp,[ch]xx,cc,hh}{,.in},inl}',
  csharp: '*.cs',
  css: '*.{css,scss}',
  csv: '*.csv',
  dart: '*.dart',
  docker: '*Dockerfile*',
  elixir: '*.{ex,exs,eex,heex,leex,livemd}',
  erlang: '*.[eh]rl',
  fish: '*.fish',
  go: '*.go',
  graphql: '*.graphql{,s}',
  h: '*.{h,hh,hpp}',
  haskell: '*.{hs,lhs,hsc,c2hs,cpphs}',
  html: '*.{htm,html,ejs}',
  java: '*.{java,jsp,jspx,properties}',
  js: '*.{js,jsx,cjs,mjs,vue}',
  json: '{*.json,*.sarif,composer.lock}',
  kotlin: '*.{kt,kts}',
  log: '*.log',
  lua: '*.lua',
  make: '{*.mk,*.mak,{[Mm],[Gg][Nn][Uu]m}akefile{,.am,.in}}',
  markdown: '*.{md,markdown,mdown,mdwn,mdx,mkd,mkdn}',
  nix: '*.nix',
  ocaml: '*.ml{,i,l,y}',
  perl: '*.{pl,PL,pm,perl,plh,plx,t}',
  php: '*.{php,php[34578],pht,phtml}',
  protobuf: '*.proto',
  python: '*.{py,pyi}',
  r: '*.{[Rr],Rmd,Rnw}',
  rst: '*.rst',
  ruby: '{*.rb,*.rbw,*.rake,*.gemspec,.irbrc,Gemfile,Rakefile,config.ru}',
  rust: '*.rs',
  scala: '*.{scala,sbt}',
  sh: '{*.{sh,bash,zsh,ksh,csh,tcsh,env,bashrc,cshrc,kshrc},.{login,logout,tcshrc},{,.}{bash_{login,logout,profile},bashrc,profile,z{login,logout,profile,shenv,shrc}}}',
  sql: '*.{sql,psql}',
  svelte: '*.svelte{,.ts}',
  swift: '*.swift',
  tex: '*.{tex,ltx,bib,cls,dtx,ins,sty}',
  toml: '{*.toml,Cargo.lock}',
  txt: '*.txt',
  typescript: '*.{ts,tsx,cts,mts}',
  vim: '{*.vim,{,.,_}{,g}vimrc}',
  vue: '*.vue',
  xml: '*.{xml,xml.dist,xhtml,xsd,xsl,xslt,xjb,dtd,rng,sch}',
  yaml: '*.{yaml,yml}',
  zig: '*.zig',
};

const ALIASES: Readonly<Record<string, string>> = {cs: 'csharp', md: 'markdown', py: 'python', ts: 'typescript'};

function patternOf(type: string): RegExp {
  const glob = lookUp(TYPES, lookUp(ALIASES, type) ?? type);
  if (glob === undefined) throw unknownName('file type', type, Object.keys({...TYPES, ...ALIASES}));
  return compileGlob(glob);
}

/** Tells whether a file's name is of one of these types. */
export function typeMatcher(types: readonly string[]): (name: ByteString) => boolean {
  const patterns = types.map(patternOf);
  return name => patterns.some(pattern => pattern.test(name));
}
