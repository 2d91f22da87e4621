import type {Effect} from '../state/effects.js';

export type EffectHandlers = {[Type in Effect['type']]?: (effect: Effect & {readonly type: Type}) => void};

/** The owner of one kind of outside resource. Effects go out to it, and events come back. */
export type Runner = {
  readonly handlers: Readonly<EffectHandlers>;
  /** The finder has ended. What it chose must stay readable. */
  readonly stop: () => void;
  readonly close?: () => void;
};
