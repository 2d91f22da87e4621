/** Perl, because neither a shell nor Node can ask whether a pipe has room. */
const UNTIL_OUTPUT_IS_FULL = String.raw`perl -e 'vec($pipe, 1, 1) = 1; select undef, undef, undef, 0.01 while select undef, $ready = $pipe, undef, 0'`;

/** A bash command whose output is not read until it has filled its pipe. It needs Perl. */
export const withSlowReader = (command: string): string =>
  `{ (${UNTIL_OUTPUT_IS_FULL} && touch full) & ${command}; } | { until [ -e full ]; do sleep 0.02; done; cat; }`;
