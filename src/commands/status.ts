/** fzf's exit statuses. */
export const Status = {ok: 0, noMatch: 1, error: 2, aborted: 130} as const;
