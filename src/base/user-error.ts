/** Something wrong in what the user gave us. It is reported as one line with status 2, never as a stack trace. */
export class UserError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(spellOutControls(message), options);
  }
}

/** A message quotes the user's text, which must neither break the line nor act on the terminal. */
export function spellOutControls(message: string): string {
  const names: Readonly<Record<string, string>> = {'\n': '\\n', '\r': '\\r', '\t': '\\t'};
  const spell = (control: string) => names[control] ?? `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return message.replace(/[\0-\x1f\x7f-\x9f]/g, spell);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const asError = (thrown: unknown): Error => (thrown instanceof Error ? thrown : new Error(String(thrown)));

/** The cause alone, where Node says `ENOENT: no such file or directory, open 'x'`. */
export const reasonOf = (error: unknown): string => /^E\w+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error);

/** Says where a mistake was made, by putting `place` in front of its message. */
export function withContext<Value>(place: string | undefined, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof UserError && place !== undefined ? new UserError(`${place}: ${error.message}`) : error;
  }
}
