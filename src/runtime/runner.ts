import type {Effect} from '../state/effects.js';

export type EffectHandlers = {[Type in Effect['type']]?: (effect: Effect & {readonly type: Type}) => void};

/** The owner of one kind of outside resource. Effects go out to it, and events come back. */
export type Runner = {
  readonly handlers?: Readonly<EffectHandlers>;
  /** Called when the finder ends. The chosen items must stay readable until `close`. */
  readonly stop?: () => void;
  readonly close?: () => void;
};
