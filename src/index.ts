export {find, type FindOptions} from './library/find.js';
export {Finder, type FinderProps} from './library/finder.js';
export {createMatcher, match, type Match, type Matcher, type MatchOptions} from './library/match.js';
export {Border, Footer, Header, Highlight, List, Preview, Prompt} from './library/parts.js';
export type {Binding, Choice, Items, ItemSource, Row, Situation} from './library/types.js';
export {useFinder, type FinderState, type UseFinderOptions} from './library/use-finder.js';
