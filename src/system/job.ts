export type JobResult = {
  /** As a shell gives it: 128 + N after signal N, and 126 or 127 for what could not start. */
  readonly status: number;
  /** The signal that ended it. */
  readonly signal?: NodeJS.Signals;
  /** Why it could not start, in one line. */
  readonly error?: string;
};

/** Work that goes on in the background. */
export type Job = {
  /** Settles after the last of the output, and never rejects. */
  readonly done: Promise<JobResult>;
  /** Ends it. No output is reported afterwards. */
  readonly kill: () => void;
};

export type OnData = (bytes: Uint8Array) => void;
