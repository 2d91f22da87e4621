/** Unquoted, since the variables often hold flags too. */
const EDITOR = '${VISUAL:-${EDITOR:-vi}}';

/** An editor would take a name that starts with - or + for an option. */
const SAFE_PATH = 'case $path in [-+]*) path=./$path;; esac';

/** A command for sh that opens the selected files, or the current one. */
export const editFiles = `for path in {+}; do ${SAFE_PATH}; set -- "$@" "$path"; done; ${EDITOR} "$@"`;

/** The same for the file in the first field, at the line in the second. */
export const editAtLine = [
  `path={s1} line={2} editor=${EDITOR}`,
  SAFE_PATH,
  'case $(basename "${editor%% *}") in code|codium|cursor) set -- -g "$path:$line";; hx|subl|zed) set -- "$path:$line";; *) set -- "+$line" "$path";; esac',
  'exec $editor "$@"',
].join('; ');
