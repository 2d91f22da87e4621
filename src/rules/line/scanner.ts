import type {ShellDialect} from './dialect.js';

/** A place in a command line that moves forward as the line is read. */
export class Scanner {
  constructor(
    readonly text: string,
    readonly dialect: ShellDialect,
    public at = 0,
  ) {}

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** The match of a sticky pattern at this place. */
  peek(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text) ?? undefined;
  }

  /** As `peek`, and moves past the match. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.peek(pattern);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  skip(literal: string): boolean {
    const isHere = this.text.startsWith(literal, this.at);
    if (isHere) this.at += literal.length;
    return isHere;
  }

  /** Takes one character; empty at the end. */
  next(): string {
    return this.take(/./suy)?.[0] ?? '';
  }
}
