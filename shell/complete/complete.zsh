# Contextual completion for zsh.

# What only this shell knows, as kinds, names and texts. It is read only if the rule needs it.
__inkling_complete_state() {
  local __name
  for __name in ${(k)parameters[(R)(scalar|integer|array)*~*hideval*]}; do
    [[ $__name == (__name|__inkling_*) ]] || printf 'variable\0%s\0%s\0' $__name "${${(P)__name}//$'\0'}"
  done
  printf 'command\0%s\0\0' ${(k)builtins}
  for __name in ${(k)functions}; do printf 'command\0%s\0%s() {\n%s\n}\0' $__name $__name "$functions[$__name]"; done
  for __name in ${(k)aliases}; do printf 'command\0%s\0alias %s=%s\0' $__name $__name "$aliases[$__name]"; done
  printf 'history\0\0%s\0' "${(@)history//$'\0'}"
}

# Stands in for compadd while zsh completes. It notes each match, and what it would take to add that one again.
__inkling_complete_compadd() {
  local -a __kept __other __arrays __display __hits __texts
  zparseopts -a __kept P+: S+: p+: s+: i+: I+: W+: r+: R+: M+: q Q f e U d:=__display O:=__arrays A:=__arrays \
    D+:=__arrays {F,J,V,X,x,E}+:=__other o+::=__other {a,k,l,n,1,2,C}+=__other
  # Within a quoted command, as after `sh -c`, a match could not be put back in its place.
  if ((!$#__arrays && $#compstate[all_quotes] < 2)); then
    if [[ $__display[2] == \(* ]]; then eval "__texts=$__display[2]"; elif (($#__display)); then
      __texts=("${(@P)__display[2]}")
    fi
    builtin compadd -O __hits -D __texts "$@"
  fi
  if (($#__hits)); then
    local __at __word __kind=words __folder __again __is_quoted=$__kept[(Ie)-Q]
    (($__kept[(Ie)-f])) && __kind=files
    __at=$__kept[(ie)-p] && __folder=${(Q)__kept[__at + 1]}
    __inkling_facts+=(completion-$__kind "$IPREFIX" "$__folder")
    __again="IPREFIX=${(q)IPREFIX} PREFIX=${(q)PREFIX} SUFFIX=${(q)SUFFIX} ISUFFIX=${(q)ISUFFIX}"
    __inkling_batches+=("$__again; builtin compadd ${(j: :)${(@q)__kept}} --")
    __at=0
    for __word in "${__hits[@]}"; do
      __inkling_matches+=("$#__inkling_batches $__word")
      ((__is_quoted)) && __word=${(Q)__word}
      __inkling_facts+=(completion "$__word" "$__texts[++__at]")
    done
  fi
  builtin compadd "$@"
}

# A completion widget that runs what TAB would, and neither inserts nor lists anything.
__inkling_complete_collect() {
  local __earlier=${functions[compadd]-} __pattern=':completion:*:*:*:*:(*|inkling)'
  # Grouped, the names of an option and its description are matches of their own.
  zstyle "$__pattern" list-grouped false
  functions[compadd]='__inkling_complete_compadd "$@"'
  {
    _main_complete _complete _ignored
    # After ctrl-c the status is that of a signal.
    (($? > 128)) || __inkling_is_collected=1
  } always {
    if [[ -n $__earlier ]]; then functions[compadd]=$__earlier; else unfunction compadd; fi
    zstyle -d "$__pattern"
    compstate[insert]= compstate[list]=
  }
}

# A completion widget that adds the chosen matches again, so that zsh quotes and ends them as it does after TAB.
__inkling_complete_insert() {
  emulate -L zsh
  local __number __match
  for __number in ${=__inkling_answer}; do
    __match=$__inkling_matches[__number]
    eval "$__inkling_batches[${__match%% *}] ${(q)__match#* }"
  done
  compstate[list]=
  if ((compstate[nmatches] > 1)); then compstate[insert]=all; else compstate[insert]=unambiguous; fi
}

# Sets $__inkling_answer. The arguments are what inkling is told first.
__inkling_complete_run() {
  emulate -L zsh -o extended_glob
  # The dot keeps line breaks at the end of the command line from being trimmed.
  __inkling_answer=$(
    {
      printf '%s\0' "$@"
      ((!$#aliases)) || printf 'alias\0%s\0%s\0' "${(@kv)aliases}"
      printf 'end of message\0\0\0'
      __inkling_complete_state
    } 2>/dev/null |
      command inkling complete --shell zsh --line "$BUFFER" --point $CURSOR \
        ${__inkling_rule:+--rule=$__inkling_rule} --shell-state -- && echo .
  )
}

# inkling ends with 3 to ask for zsh's matches, and with 4 after printing the numbers of those that were chosen.
__inkling_complete() {
  local __inkling_answer __inkling_status=0 __inkling_rule=${${WIDGET#inkling-complete}#-} __inkling_first=none
  local -i __inkling_is_collected
  local -a __inkling_facts __inkling_batches __inkling_matches
  ((${+functions[_main_complete]})) && __inkling_first=can-complete
  __inkling_complete_run $__inkling_first '' '' || __inkling_status=$?
  if ((__inkling_status == 3)); then
    # Not made earlier, since without compinit such a widget would take the old completion away from TAB.
    zle -C __inkling_complete_collect complete-word __inkling_complete_collect
    zle -C __inkling_complete_insert complete-word __inkling_complete_insert
    zle __inkling_complete_collect
  fi
  if ((__inkling_is_collected)); then
    __inkling_status=0
    __inkling_complete_run none '' '' "${__inkling_facts[@]}" || __inkling_status=$?
  fi
  zle reset-prompt
  if ((__inkling_status == 4)); then
    zle __inkling_complete_insert
  elif ((__inkling_status == 0)); then
    __inkling_answer=${__inkling_answer%$'\n.'}
    BUFFER=${__inkling_answer#*$'\n'}
    CURSOR=${__inkling_answer%%$'\n'*}
  fi
}

# RULE KEY
__inkling_complete_bind() {
  emulate -L zsh
  [[ -o interactive ]] || return 0
  local keymap widget=inkling-complete${1:+-$1}
  zmodload zsh/parameter
  zle -N $widget __inkling_complete
  for keymap in emacs viins; do bindkey -M $keymap $2 $widget; done
}
