import {tryRanges, type FieldRange} from './fields.js';

/** Which items a placeholder stands for: `{}`, `{+}` or `{*}`. */
export type ItemScope = 'current' | 'selection' | 'all';

export type TemplatePart =
  | {readonly type: 'text'; readonly text: string}
  | {
      readonly type: 'item';
      readonly scope: ItemScope;
      /** Empty for the whole line. */
      readonly ranges: readonly FieldRange[];
      /** The flags `s`, `f` and `r`. */
      readonly keepsSpace: boolean;
      readonly inFile: boolean;
      readonly unquoted: boolean;
    }
  | {readonly type: 'ordinal'; readonly scope: ItemScope; readonly inFile: boolean}
  | {readonly type: 'query'; readonly ranges: readonly FieldRange[]; readonly keepsSpace: boolean}
  | {readonly type: 'prompt'}
  | {readonly type: 'action'};

type TemplateNeeds = {
  /** Whether it has any placeholder for items, of whatever scope. */
  readonly item: boolean;
  readonly selection: boolean;
  readonly all: boolean;
  /** Whether it has `{q}` or an `{fzf:…}` form. */
  readonly query: boolean;
};

/** Cuts a command into its own text and its placeholders. */
export function parseTemplate(text: string): TemplatePart[] {
  // Splitting by a group leaves the placeholders at the odd places.
  return text
    .split(/(\\?{(?:[+*sfr]*[\d,.-]*|[+*]?f?nf?|q(?::s?[\d,.-]+)?|fzf:(?:query|prompt|action))})/)
    .map((piece, place): TemplatePart => {
      if (place % 2 === 0) return {type: 'text', text: piece};
      if (piece.startsWith('\\')) return {type: 'text', text: piece.slice(1)};
      return placeholderOf(piece.slice(1, -1)) ?? {type: 'text', text: piece};
    })
    .filter(part => part.type !== 'text' || part.text !== '');
}

/** Gives nothing for an invalid range, such as `{0}`. */
function placeholderOf(form: string): TemplatePart | undefined {
  if (form === 'fzf:prompt') return {type: 'prompt'};
  if (form === 'fzf:action') return {type: 'action'};

  const list = form.replace(/^[^\d,.-]*/, '');
  const ranges = list === '' ? [] : tryRanges(list);
  if (ranges === undefined) return undefined;
  const keepsSpace = form.includes('s');
  if (form.includes('q')) return {type: 'query', ranges, keepsSpace};

  const scope = scopeOf(form);
  const inFile = form.includes('f');
  if (form.includes('n')) return {type: 'ordinal', scope, inFile};
  return {type: 'item', scope, ranges, keepsSpace, inFile, unquoted: form.includes('r')};
}

function scopeOf(form: string): ItemScope {
  if (form.includes('*')) return 'all';
  return form.includes('+') ? 'selection' : 'current';
}

export function templateNeeds(text: string): TemplateNeeds {
  const parts = parseTemplate(text);
  const scopes = parts.flatMap(part => ('scope' in part ? [part.scope] : []));
  return {
    item: scopes.length > 0,
    selection: scopes.includes('selection'),
    all: scopes.includes('all'),
    query: parts.some(part => part.type === 'query' || part.type === 'prompt' || part.type === 'action'),
  };
}
