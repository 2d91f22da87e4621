/** The kinds of system that differ in what matters here. `unix` is macOS and the BSDs. */
type Platform = 'linux' | 'unix' | 'windows';

export function platformOf(name: NodeJS.Platform): Platform {
  if (name === 'win32') return 'windows';
  // Termux calls itself Android, and is Linux.
  return name === 'linux' || name === 'android' ? 'linux' : 'unix';
}

/**
 * Only this folder reads it. Its functions take the platform as their last argument, so that a test can give another.
 */
export const thisPlatform = platformOf(process.platform);
