# ** completion. A command's function gets the line before the word as $1, and the word as $prefix.

# Sets $cmd_word to the command that a line ends in: nothing if the next word would be that command.
__fzf_find_command() {
  emulate -L zsh -o extended_glob
  local word is_redirected=
  cmd_word=
  for word in ${(z)1}; do
    if [[ -n $is_redirected ]]; then
      is_redirected=
    elif [[ $word == (\;|\;[\;\&\|]|\||\|[\|\&]|\&|\&[\&\|\!]|\() ]]; then
      cmd_word=
    elif [[ $word == (<->|\&|)[\<\>][\<\>\&\|\!]# ]]; then
      is_redirected=1
    elif [[ -z $cmd_word && $word != ([[:IDENT:]]##(+|)=*|if|then|elif|else|while|until|do|time|\!|\{) ]]; then
      cmd_word=${(Q)word}
    fi
  done
}

# Whether an argument that ends in the trigger is before the cursor. Sets $prefix, $lbuf and $cmd_word.
__fzf_is_triggered() {
  emulate -L zsh -o extended_glob
  local trigger=${FZF_COMPLETION_TRIGGER-'**'}
  [[ $LBUFFER == *"$trigger" ]] || return 1
  local typed=${LBUFFER%"$trigger"}
  # A trigger such as ; or ` may be typed with a backslash, which belongs to it and not to the word.
  [[ -z $trigger || $typed != (|*[^\\])(\\\\)#\\ ]] || typed=${typed%?}
  # With one more letter, the last word is the one at the cursor even if nothing of it is typed yet.
  local padded=${typed}x
  local -a tokens=(${(z)padded})
  prefix=${tokens[-1]%x}
  lbuf=${padded%"$prefix"x}
  __fzf_find_command "$lbuf"
  [[ -n $cmd_word ]]
}

__fzf_print_folder() {
  printf %q "${1%/}/"
}

# __fzf_complete_paths KIND WORD LINE_BEFORE PRINTER…
__fzf_complete_paths() {
  emulate -L zsh
  local cmd_word chosen
  __fzf_is_inert "$2" || return 0
  __fzf_find_command "$3"
  chosen=$(__fzf_choose_below "$1" "$cmd_word" "$2" | __fzf_each_choice "${@:4}")
  [[ -z $chosen ]] || LBUFFER=$3$chosen
}

_fzf_path_completion() {
  __fzf_complete_paths path "$1" "$2" printf '%q '
}

_fzf_dir_completion() {
  __fzf_complete_paths dir "$1" "$2" __fzf_print_folder
}

# _fzf_complete OPTIONS… -- "$@", with the candidates on standard input.
_fzf_complete() {
  emulate -L zsh
  local finder_arguments finder_options context cmd_word chosen
  __fzf_split_arguments "$@"
  __fzf_find_command "$context[1]"
  chosen=$(__fzf_choose_words "$cmd_word" "${(Q)prefix-}" "$funcstack[2]")
  [[ -z $chosen ]] || LBUFFER=$context[1]$chosen
}

# The functions of the commands that have a kind of their own. Those that the user has defined already are kept.
__fzf_provide() {
  local name
  for name in ${@:2}; do
    (($+functions[_fzf_complete_$name])) || functions[_fzf_complete_$name]="$1 \"\$@\""
  done
}

__fzf_complete_variables() {
  _fzf_complete --multi -- "$@" < <(emulate zsh && print -rl -- ${(ko)parameters[(R)*export*]})
}

__fzf_complete_aliases() {
  _fzf_complete --no-multi -- "$@" < <(emulate zsh && print -rl -- ${(ko)aliases} ${(ko)galiases})
}

__fzf_complete_hosts() {
  local user=${prefix%"${prefix##*@}"}
  local prefix=${prefix##*@}
  _fzf_complete --no-multi -- "$1$user" < <(__fzf_list_hosts)
}

__fzf_complete_ssh() {
  emulate -L zsh
  local -a tokens=(${(z)1})
  if __fzf_is_ssh_file_option "$tokens[-1]"; then
    _fzf_path_completion "$prefix" "$1"
  else
    __fzf_complete_hosts "$1"
  fi
}

# Its name, and so that of its filter, is one that dotfiles redefine.
(($+functions[_fzf_complete_kill])) || _fzf_complete_kill() {
  _fzf_complete "$(__fzf_process_options)" "$@" < <(__fzf_list_processes)
}

__fzf_provide __fzf_process_ids kill_post
__fzf_provide __fzf_complete_variables export unset
__fzf_provide __fzf_complete_aliases unalias
__fzf_provide __fzf_complete_hosts telnet
__fzf_provide __fzf_complete_ssh ssh

# This runs under the user's options, which the ordinary completion and the user's own functions expect.
fzf-completion() {
  local prefix lbuf cmd_word
  if ! __fzf_is_triggered; then
    zle "${fzf_default_completion:-expand-or-complete}"
    return
  fi
  __fzf_is_inert "$prefix" || return 0
  local folder_commands=" ${FZF_COMPLETION_DIR_COMMANDS-cd pushd rmdir} "
  if __fzf_is_function "_fzf_complete_$cmd_word"; then
    "_fzf_complete_$cmd_word" "$lbuf"
  elif [[ $folder_commands == *[[:space:]]"$cmd_word"[[:space:]]* ]]; then
    _fzf_dir_completion "$prefix" "$lbuf"
  else
    _fzf_path_completion "$prefix" "$lbuf"
  fi
  zle reset-prompt
}

() {
  local earlier=${$(bindkey '^I')[2]}
  if [[ -z ${fzf_default_completion-} && $earlier != (fzf-completion|undefined-key) ]]; then
    typeset -g fzf_default_completion=$earlier
  fi
}
zle -N fzf-completion
bindkey '^I' fzf-completion
