# Contextual completion for zsh.

# What only this shell knows, as kinds, names and texts. It is read only if the rule needs it.
__inkling_complete_state() {
  local __name
  zmodload zsh/parameter
  for __name in ${(k)parameters[(R)(scalar|integer|array)*~*hideval*]}; do
    [[ $__name == (__name|__inkling_*) ]] || printf 'variable\0%s\0%s\0' $__name "${${(P)__name}//$'\0'}"
  done
  printf 'command\0%s\0\0' ${(k)builtins}
  for __name in ${(k)functions}; do printf 'command\0%s\0%s() {\n%s\n}\0' $__name $__name "$functions[$__name]"; done
  for __name in ${(k)aliases}; do printf 'command\0%s\0alias %s=%s\0' $__name $__name "$aliases[$__name]"; done
  printf 'history\0\0%s\0' "${(@)history//$'\0'}"
}

__inkling_complete() {
  emulate -L zsh -o extended_glob
  local __inkling_answer __inkling_rule=${WIDGET#inkling-complete}
  __inkling_rule=${__inkling_rule#-}
  # The dot keeps line breaks at the end of the command line from being trimmed.
  __inkling_answer=$(
    __inkling_complete_state 2>/dev/null |
      command inkling complete --shell zsh --line "$BUFFER" --point $CURSOR \
        ${__inkling_rule:+--rule=$__inkling_rule} --shell-state -- && echo .
  )
  if (($? == 0)); then
    __inkling_answer=${__inkling_answer%$'\n.'}
    BUFFER=${__inkling_answer#*$'\n'}
    CURSOR=${__inkling_answer%%$'\n'*}
  fi
  zle reset-prompt
}

# RULE KEY
__inkling_complete_bind() {
  emulate -L zsh
  [[ -o interactive ]] || return 0
  local keymap widget=inkling-complete${1:+-$1}
  zle -N $widget __inkling_complete
  for keymap in emacs viins; do bindkey -M $keymap $2 $widget; done
}
