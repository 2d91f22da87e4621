export {find, type FindOptions} from './library/find.js';
export {Finder, type FinderProps} from './library/finder.js';
export {createMatcher, match, type Match, type Matcher, type MatchOptions} from './library/match.js';
export type {Binding, Choice, Items, Situation} from './library/types.js';
