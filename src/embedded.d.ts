/** A file's text, embedded at build time. */
declare module '*?raw' {
  const text: string;
  export default text;
}

interface ImportMeta {
  /** Set by the build. Tests run the source as it is. */
  readonly isBundled?: true;
  /** Set for the command, whose Ink has our compositor. The library draws with the host program's. */
  readonly hasLeanInk?: true;
  /** The launcher's own, which uses the code cache. */
  readonly require?: (name: string) => unknown;
}
