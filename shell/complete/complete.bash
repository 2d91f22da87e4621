# shellcheck shell=bash
# Contextual completion for bash 4 and later. What only this shell knows goes to inkling as kinds, names and texts.

__inkling_complete_state() {
  local __name IFS=$'\n'
  set +f
  for __name in $(compgen -v); do
    [[ $__name == __name || $__name == __inkling_* ]] || printf 'variable\0%s\0%s\0' "$__name" "${!__name}"
  done
  set -f
  for __name in $(compgen -b); do printf 'command\0%s\0\0' "$__name"; done
  for __name in $(compgen -A function); do
    printf 'command\0%s\0' "$__name" && declare -f -- "$__name"
    printf '\0'
  done
  for __name in $(compgen -a); do
    printf 'command\0%s\0alias %s=%s\0' "$__name" "$__name" "${BASH_ALIASES[$__name]}"
  done
  printf 'bash-history\0\0' && HISTTIMEFORMAT='' builtin history
  printf '\0'
}

# Sorts the arguments of a `complete` command into its function, its program, its options and the rest.
__inkling_complete_read_spec() {
  __inkling_function='' __inkling_program='' __inkling_options=' ' __inkling_lists=()
  while shift && (($# > 1)); do
    case $1 in
      -F) __inkling_function=$2 && shift ;;
      -C) __inkling_program=$2 && shift ;;
      -o) __inkling_options+="$2 " && shift ;;
      -[AWXPS]) __inkling_lists+=("$1" "$2") && shift ;;
      -G) __inkling_lists+=("$1" "$2") && __inkling_options+='filenames ' && shift ;;
      -[fd]) __inkling_lists+=("$1") && __inkling_options+='filenames ' ;;
      -[a-z]) __inkling_lists+=("$1") ;;
    esac
  done
}

# compgen calls this, and then applies the filter, prefix and suffix of the completion to $COMPREPLY.
__inkling_complete_generate() {
  set -- "${__inkling_request[@]}"
  COMP_LINE=$3$4 COMP_POINT=${#3} COMP_CWORD=$5 COMP_WORDS=("${@:6}") COMP_KEY=9 COMP_TYPE=9 COMPREPLY=()
  set -- "$1" "$2" "${COMP_WORDS[COMP_CWORD - 1]}"
  if [[ -n $__inkling_function ]]; then
    "$__inkling_function" "$@" >/dev/null
    __inkling_status=$?
  fi
  if [[ -n $__inkling_program ]]; then
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(
      export COMP_LINE COMP_POINT COMP_KEY COMP_TYPE && eval "$__inkling_program \"\$@\""
    )
  fi
}

# What TAB would choose among. The arguments: command, word, line before and after the cursor, COMP_CWORD, COMP_WORDS.
# shellcheck disable=SC2317 # Completion functions call the two that stand in for builtins.
__inkling_complete_ask() (
  # The builtin works only during TAB's own completion.
  compopt() {
    while [[ $1 == [-+]o ]]; do
      __inkling_options=${__inkling_options// $2 / }
      [[ $1 == +o ]] || __inkling_options+="$2 "
      shift 2 || break
    done
  }
  # Programs made with Cobra call compopt only if it is the builtin.
  type() { if [[ $* == '-t compopt' ]]; then echo builtin; else builtin type "$@"; fi; }

  __inkling_request=("$@")
  printf 'completions\0\0'
  # A function that has only loaded the real completion returns 124.
  for _ in 1 2 3; do
    __inkling_spec=$(complete -p -- "$1" || complete -p -- "${1##*/}" || complete -p -D) || break
    eval "__inkling_complete_read_spec $__inkling_spec"
    __inkling_status=0
    compgen "${__inkling_lists[@]}" -F __inkling_complete_generate -- "$2"
    ((__inkling_status == 124)) || break
  done
  if [[ $__inkling_options == *' plusdirs '* ]] && compgen -d -- "$2"; then __inkling_options+='filenames '; fi
  printf '\0options\0\0%s\0' "$__inkling_options"
)

# Answers inkling's requests, each a count and that many words. Nothing slow is done unless a rule needs it.
__inkling_complete_serve() {
  local __inkling_word __inkling_count __inkling_words
  set +eu
  # A job in the background ignores ctrl-c, which must end a completion that hangs.
  trap exit INT
  printf 'listening\0\0\0word-breaks\0\0%s\0' "$COMP_WORDBREAKS"
  for __inkling_word in "${!BASH_ALIASES[@]}"; do
    printf 'alias\0%s\0%s\0' "$__inkling_word" "${BASH_ALIASES[$__inkling_word]}"
  done
  while printf 'end of message\0\0\0' && IFS='' read -r -d '' __inkling_count; do
    __inkling_words=()
    while ((__inkling_count-- > 0)) && IFS='' read -r -d '' __inkling_word; do __inkling_words+=("$__inkling_word"); done
    case ${__inkling_words[0]} in
      state) (__inkling_complete_state) ;;
      complete) __inkling_complete_ask "${__inkling_words[@]:1}" </dev/null ;;
    esac
  done
}

# A function of its own, since bash 5.2 garbles a `coproc` that is written within `$(…)`.
__inkling_complete_run() {
  { coproc __inkling_complete_serve; } 2>/dev/null
  # Requests go to descriptor 3. bash would close a direct copy of the coprocess's descriptor as inkling starts.
  # shellcheck disable=SC2261
  command inkling complete --shell bash --line "$READLINE_LINE" --point "$READLINE_POINT" "$@" --shell-state -- \
    <&"${COPROC[0]}" 4>&1 1>&"${COPROC[1]}" 3>&1 1>&4 4>&-
}

__inkling_complete() {
  local __inkling_answer __inkling_probe=$'\303\251' __inkling_bytes=
  # Readline's point counts bytes before bash 5, and in a locale that is not UTF-8.
  if ((BASH_VERSINFO[0] < 5 || ${#__inkling_probe} > 1)); then __inkling_bytes=1; fi
  # The dot keeps line breaks at the end of the command line from being trimmed.
  __inkling_answer=$(__inkling_complete_run ${1:+--rule "$1"} ${__inkling_bytes:+--byte-offsets} && echo .) || return 0
  __inkling_answer=${__inkling_answer%$'\n.'}
  READLINE_LINE=${__inkling_answer#*$'\n'}
  READLINE_POINT=${__inkling_answer%%$'\n'*}
}

# RULE KEY
__inkling_complete_bind() {
  [[ $- == *i* ]] && ((BASH_VERSINFO[0] >= 4)) || return 0
  local keymap
  for keymap in emacs-standard vi-insert; do
    bind -m "$keymap" -x "\"$2\": __inkling_complete $(printf %q "$1")"
  done
}

# Before bash 4, a key's command can neither see nor change the line.
if [[ $- == *i* ]] && ((BASH_VERSINFO[0] < 4)); then
  echo "inkling complete: no key is bound, since that needs bash 4 or later, and this is $BASH_VERSION" >&2
fi
