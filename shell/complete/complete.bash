# shellcheck shell=bash
# Contextual completion for bash 4 and later.

# What only this shell knows, as kinds, names and texts. It is read only if the rule needs it.
__inkling_complete_state() {
  local __name IFS=$'\n'
  set +euf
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

__inkling_complete() {
  local __inkling_answer __inkling_probe=$'\303\251' __inkling_bytes=
  # Readline's point counts bytes before bash 5, and in a locale that is not UTF-8.
  if ((BASH_VERSINFO[0] < 5 || ${#__inkling_probe} > 1)); then __inkling_bytes=1; fi
  # The dot keeps line breaks at the end of the command line from being trimmed.
  __inkling_answer=$(
    command inkling complete --shell bash --line "$READLINE_LINE" --point "$READLINE_POINT" ${1:+--rule "$1"} \
      ${__inkling_bytes:+--byte-offsets} --shell-state -- < <(__inkling_complete_state 2>/dev/null) && echo .
  ) || return 0
  __inkling_answer=${__inkling_answer%$'\n.'}
  READLINE_LINE=${__inkling_answer#*$'\n'}
  READLINE_POINT=${__inkling_answer%%$'\n'*}
}

# RULE KEY
__inkling_complete_bind() {
  [[ $- == *i* ]] || return 0
  local keymap
  for keymap in emacs-standard vi-insert; do
    bind -m "$keymap" -x "\"$2\": __inkling_complete $(printf %q "$1")"
  done
}
