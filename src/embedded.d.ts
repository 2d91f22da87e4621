/** A file's text, embedded at build time. */
declare module '*?raw' {
  const text: string;
  export default text;
}

interface ImportMeta {
  /** Set by the build. Tests run the source as it is. */
  readonly isBundled?: true;
}
