import {exists, linesIn} from '../files.js';
import {expandGlob} from '../glob.js';

/** In the order in which make looks for them. */
const NAMES = ['GNUmakefile', 'makefile', 'Makefile'];
/** `a b: c` and `a:: c`, but neither `a := c` nor a target's own variable, `a: B = c`. */
const RULE = /^([^\s:=#][^:=#]*?)\s*&?::?(?![:=])(?![^;#=]*=)[^;#]*(?:;\s*(.*))?/;

/** The lines that make reads, with included files in their place and without the bodies of `define`. */
function readMakefile(path: string, including: readonly string[] = []): string[] {
  if (including.includes(path)) return [];
  const text = linesIn(path)
    .join('\n')
    .replace(/\s*\\\n\s*/g, ' ')
    .replace(/^ *(?:(?:override|export) +)*define\s.*?^ *endef\b/gms, '');
  return text.split('\n').flatMap(line => {
    const included = /^ *[-s]?include\s+([^#=]*)(?:#|$)/.exec(line)?.[1];
    if (included === undefined) return [line];
    const paths = included
      .trim()
      .split(/\s+/)
      .flatMap(pattern => expandGlob(pattern, '.'));
    return paths.flatMap(other => readMakefile(other, [...including, path]));
  });
}

/** Special targets, patterns, and names that only make could work out. */
const isCallable = (target: string) => !/^[.-]|[%$()]/.test(target);

/** Each target with its recipe. They are read, since even `make -n` runs the `$(shell …)` of a Makefile. */
export function makeTargets(): Map<string, string> {
  const recipes = new Map<string, string[]>();
  const makefile = NAMES.find(exists);
  let current: string[][] = [];
  for (const line of makefile === undefined ? [] : readMakefile(makefile)) {
    if (line.startsWith('\t')) {
      for (const recipe of current) recipe.push(line.slice(1));
    } else if (!/^\s*(#|$|(ifn?eq|ifn?def|else|endif)\b)/.test(line)) {
      const [, names, inline] = RULE.exec(line.replace(/^[^:]*/, withoutCalls)) ?? [];
      const targets = names?.split(/\s+/).filter(isCallable) ?? [];
      for (const target of targets) recipes.set(target, recipes.get(target) ?? []);
      current = targets.map(target => recipes.get(target) ?? []);
      if (inline) for (const recipe of current) recipe.push(inline);
    }
  }
  return new Map([...recipes].map(([target, recipe]) => [target, recipe.join('\n')]));
}

/**
 * Removes `$(…)`, whose words are not targets. An unclosed one means that the colon is inside it, so this is no rule.
 */
const withoutCalls = (start: string) => start.replace(/\$[({][^)}]*[)}]/g, '$').replace(/\$[({].*/, '=');
