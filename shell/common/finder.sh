# Running the finder, in the language that bash and zsh share.

# Prints a file as UTF-8, without a byte order mark.
__fzf_read_text() {
  local LC_ALL=C text
  IFS= read -r -d '' text <"$1" || :
  if [[ $text == $'\377\376'* || $text == $'\376\377'* ]]; then
    command iconv -f UTF-16 -t UTF-8 <"$1"
  else
    printf %s "${text#$'\357\273\277'}"
  fi
}

# __fzf_defaults BEFORE AFTER: prints a widget's options around the user's. Later ones win.
__fzf_defaults() {
  local from_file=
  if [[ -f ${FZF_DEFAULT_OPTS_FILE-} && -r $FZF_DEFAULT_OPTS_FILE ]]; then
    from_file=$(__fzf_read_text "$FZF_DEFAULT_OPTS_FILE")
  fi
  # One part to a line, so that a comment at the end of one does not swallow the next.
  printf '%s\n' "--height ${FZF_TMUX_HEIGHT:-40%} --min-height 20+ --bind=ctrl-z:ignore ${1-}" \
    "$from_file" "${FZF_DEFAULT_OPTS-}" "${2-}"
}

# Prints the command that the widgets run.
__fzfcmd() {
  if [[ -z ${TMUX_PANE-} || (${FZF_TMUX:-0} == 0 && -z ${FZF_TMUX_OPTS-}) ]]; then
    printf '%s\n' "$__fzf_program"
    return
  fi
  local launcher=$__fzf_program-tmux
  command -v "$launcher" >/dev/null || launcher="$__fzf_program tmux"
  printf '%s\n' "$launcher ${FZF_TMUX_OPTS:--d${FZF_TMUX_HEIGHT:-40%}} --"
}

__fzf_finder() {
  local IFS=$' \t\n'
  $(__fzfcmd) "$@"
}

# __fzf_with SOURCE BEFORE AFTER COMMAND…: runs a command in a widget's environment.
# SOURCE is the command that lists the items; an empty one leaves that to the walker or standard input.
__fzf_with() (
  FZF_DEFAULT_COMMAND=$1
  FZF_DEFAULT_OPTS=$(__fzf_defaults "$2" "$3")
  export FZF_DEFAULT_COMMAND FZF_DEFAULT_OPTS FZF_DEFAULT_OPTS_FILE=
  shift 3
  "$@"
)

# __fzf_each_choice COMMAND…: runs the command with each choice on standard input as its last argument.
# Choices end in NUL, since they may hold line breaks. What `become` prints ends in line breaks all the same.
__fzf_each_choice() {
  local choice
  while IFS= read -r -d '' choice; do
    [[ -z $choice ]] || "$@" "$choice"
  done
  printf '%s\n' "$choice" | while IFS= read -r choice; do
    [[ -z $choice ]] || "$@" "$choice"
  done
}

# Prints what CTRL-T inserts, with the finder's status. Arguments go to the finder.
__fzf_choose_paths() (
  set -o pipefail
  __fzf_with "${FZF_CTRL_T_COMMAND-}" '--reverse --scheme=path --walker=file,dir,follow,hidden' \
    "${FZF_CTRL_T_OPTS-}"$'\n--multi' __fzf_finder --print0 "$@" | __fzf_each_choice printf '%q '
)

# Prints the command that ALT-C runs, through each shell's own __fzf_print_cd.
__fzf_choose_folder() (
  set -o pipefail
  __fzf_with "${FZF_ALT_C_COMMAND-}" '--reverse --scheme=path --walker=dir,follow,hidden' \
    "${FZF_ALT_C_OPTS-}"$'\n--no-multi' __fzf_finder --print0 | __fzf_each_choice __fzf_print_cd
)

# An empty FZF_CTRL_R_COMMAND turns the key off, as the other two commands do theirs.
__fzf_wants_history_key() {
  if [[ -n ${FZF_CTRL_R_COMMAND-} ]]; then
    printf '%s: FZF_CTRL_R_COMMAND is ignored: CTRL-R always lists the history\n' "$__fzf_program" >&2
  fi
  [[ -n ${FZF_CTRL_R_COMMAND-unset} ]]
}
