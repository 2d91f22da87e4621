import * as programs from '../platform/programs.js';

/** The file that a shell would run for a name, given only the value of `PATH`. */
export const findProgram = (name: string, PATH?: string): string | undefined => programs.findProgram(name, {PATH});
