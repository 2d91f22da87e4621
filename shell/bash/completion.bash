# ** completion. A completion function gets the command, the text that its reply replaces, and the word before.

# Whether the word at the cursor ends in the trigger. Sets $word to the rest of it, and $quote to a quote left open.
__fzf_is_triggered() {
  local trigger=${FZF_COMPLETION_TRIGGER-'**'} before=${COMP_LINE:0:COMP_POINT}
  word=${2-${COMP_WORDS[COMP_CWORD]}}
  [[ $word == *"$trigger" ]] || return 1
  before=${before%"$word"} word=${word%"$trigger"} quote=
  [[ $before != *[\"\'] ]] || quote=${before:${#before}-1}
}

# bash cuts words at = and :, so the word is looked at both as bash cut it and as it stands between spaces.
__fzf_may_complete() {
  local before=${COMP_LINE:0:COMP_POINT}
  __fzf_is_inert "${COMP_WORDS[COMP_CWORD]-} ${before##* }"
}

# Replaces the word, or with no text leaves it as it is.
__fzf_reply() {
  __fzf_compopt +o default +o bashdefault +o dirnames +o plusdirs +o filenames
  COMPREPLY=(${1:+"$1"})
  # Readline does not know that the finder moved the cursor. The terminal's answer to this question redraws the line.
  printf '\033[5n' >/dev/tty
}

# Prints a path and a space, inside the quote that is open if there is one.
__fzf_print_path() {
  local text=$1 special
  [[ $kind != dir ]] || text=${text%/}/
  case $quote in
    \') special="'\\''" && printf "'%s' " "${text//\'/$special}" ;;
    \") printf '"%s" ' "$(printf %s "$text" | command sed 's/[\\"$`]/\\&/g; s/!/"\\!"/g')" ;;
    *) printf '%q ' "$text" ;;
  esac
}

__fzf_complete_paths() {
  local kind=$1 word quote chosen=
  shift
  if ! __fzf_is_triggered "$@"; then
    __fzf_complete_as_before "$@"
    return
  fi
  if __fzf_may_complete; then
    chosen=$(__fzf_choose_below "$kind" "${1-${COMP_WORDS[0]}}" "$quote$word" | __fzf_each_choice __fzf_print_path)
  fi
  if [[ $kind == dir ]]; then __fzf_compopt -o nospace; else __fzf_compopt +o nospace; fi
  __fzf_reply "${chosen% }"
}

# _fzf_complete OPTIONS… -- "$@", with the candidates on standard input.
_fzf_complete() {
  local finder_arguments finder_options context word quote chosen=
  __fzf_split_arguments "$@"
  set -- ${context[@]+"${context[@]}"}
  if ! __fzf_is_triggered "$@"; then
    __fzf_complete_as_before "$@"
    return
  fi
  # Hosts keep the user@ in front of them.
  local kept=${__fzf_keeps_user:+${word%"${word##*@}"}}
  if __fzf_may_complete; then
    chosen=$(__fzf_choose_words "${1-${COMP_WORDS[0]}}" "${word#"$kept"}" "${FUNCNAME[1]-}")
  fi
  __fzf_reply "${chosen:+$kept${chosen% }}"
}

_fzf_path_completion() {
  __fzf_complete_paths path "$@"
}

_fzf_file_completion() {
  __fzf_complete_paths path "$@"
}

_fzf_dir_completion() {
  __fzf_complete_paths dir "$@"
}

_fzf_var_completion() {
  local __fzf_plain_kind=variable
  _fzf_complete --multi -- "$@" < <(compgen -e)
}

_fzf_alias_completion() {
  local __fzf_plain_kind=alias
  _fzf_complete --multi -- "$@" < <(compgen -a)
}

_fzf_host_completion() {
  local __fzf_keeps_user=1
  _fzf_complete --no-multi -- "$@" < <(__fzf_list_hosts)
}

_fzf_proc_completion() {
  _fzf_complete "$(__fzf_process_options)" "$@" < <(__fzf_list_processes)
}

_fzf_proc_completion_post() {
  __fzf_process_ids
}

_fzf_ssh_completion() {
  _fzf_complete_ssh "$@"
}

# Its name is one that dotfiles redefine.
_fzf_complete_ssh() {
  if __fzf_is_ssh_file_option "${3-}"; then _fzf_path_completion "$@"; else _fzf_host_completion "$@"; fi
}

# The finder's own options and their fixed values. __fzf_option_words is made from the table of options.
_fzf_opts_completion() {
  local word quote words option=${3-} typed=${2-}
  if __fzf_is_triggered "$@"; then
    _fzf_path_completion "$@"
    return
  fi
  [[ $option != = ]] || option=${COMP_WORDS[COMP_CWORD - 2]}
  if [[ $typed == [-+]* ]]; then
    words=$(__fzf_option_words)
    [[ $1 != *-tmux ]] || words+=' -u -d -l -r -p -w -h -x -y'
  else
    words=$(__fzf_option_words "${option:-none}") || return 0
  fi
  local IFS=$' \t\n'
  COMPREPLY=()
  __fzf_add_replies < <(compgen -W "$words" -- "$typed")
}

# __fzf_take_over KIND COMMAND…
__fzf_take_over() {
  local kind=$1 settings=(-o default -o bashdefault)
  shift
  (($# > 0)) || return 0
  [[ $kind != dir ]] || settings=(-o dirnames -o bashdefault)
  [[ $kind != alias ]] || settings=(-o bashdefault)
  [[ $kind != dir ]] || ((BASH_VERSINFO[0] >= 4)) || settings+=(-o nospace)
  __fzf_remember_completions -- "$@"
  complete "${settings[@]}" -F "_fzf_${kind}_completion" -- "$@"
}

_fzf_setup_completion() {
  if (($# < 2)) || [[ ' path file dir var alias host proc ' != *" $1 "* ]]; then
    echo 'usage: _fzf_setup_completion path|dir|var|alias|host|proc COMMAND…' >&2
    return 1
  fi
  __fzf_take_over "$@"
}
