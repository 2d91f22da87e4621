# Without the trigger, TAB does what it did before. bash keeps one completion for a command, so the earlier one is
# remembered in a variable and carried out from here.

# Takes the arguments of a `complete` command.
__fzf_remember_completion() {
  local command=${!#}
  [[ " $* " != *' -F _fzf_'* ]] || return 0
  printf -v "__fzf_earlier_${command//[^A-Za-z0-9]/_}" '%q ' "${@:1:$#-1}"
}

# Takes commands, or -D for the completion of all others.
__fzf_remember_completions() {
  local listing newline=$'\n'
  listing=$newline$(complete -p "$@" 2>/dev/null) || :
  eval "${listing//${newline}complete /${newline}__fzf_remember_completion }"
}

# Sets $earlier to the remembered arguments for a command, if there are any.
__fzf_recall_completion() {
  local name variable
  for name in "$1" "${1##*/}"; do
    variable=__fzf_earlier_${name//[^A-Za-z0-9]/_}
    earlier=${!variable-}
    [[ -z $earlier ]] || return 0
  done
  return 1
}

# bash 3.2 has no compopt, and keeps the options that a completion was registered with.
__fzf_compopt() {
  ((BASH_VERSINFO[0] < 4)) || compopt "$@" 2>/dev/null || :
}

__fzf_add_replies() {
  local reply
  while IFS= read -r reply; do COMPREPLY+=("$reply"); done
}

# Sorts the arguments of `complete` into $generator_function, $generator_command and $generator_arguments.
__fzf_read_completion() {
  while (($# > 0)); do
    case $1 in
      -o) __fzf_compopt -o "$2" && shift ;;
      -F) generator_function=$2 && shift ;;
      -C) generator_command=$2 && shift ;;
      -[AGWXPS]) generator_arguments+=("$1" "$2") && shift ;;
      -[fd]) generator_arguments+=("$1") && __fzf_compopt -o filenames ;;
      -?) generator_arguments+=("$1") ;;
    esac
    shift
  done
}

# Carries out $earlier, with the arguments of a completion function.
__fzf_run_completion() {
  local generator_function='' generator_command='' generator_arguments=()
  __fzf_compopt +o default +o bashdefault +o dirnames
  eval "__fzf_read_completion $earlier"
  COMPREPLY=()
  if [[ -n $generator_function ]]; then "$generator_function" "$@" || (($? != 124)) || return 124; fi
  if [[ -n $generator_command ]]; then
    __fzf_add_replies < <(export COMP_LINE COMP_POINT COMP_KEY COMP_TYPE && eval "$generator_command \"\$@\"")
  fi
  if ((${#generator_arguments[@]} > 0)); then
    __fzf_add_replies < <(compgen "${generator_arguments[@]}" -- "${2-}")
  fi
}

# Takes over again the commands in a listing of our completions.
__fzf_reclaim() {
  local listed commands=()
  while IFS= read -r listed; do
    [[ $listed == *' -D' ]] || commands+=("${listed##* }")
  done <<<"$1"
  __fzf_remember_completions -- "${commands[@]}"
  eval "$1"
}

# An earlier completion may register others as it runs, over ours too.
__fzf_run_and_reclaim() {
  local ours outcome=0
  ours=$(complete -p | command grep -e ' -F _fzf_')
  __fzf_run_completion "$@" || outcome=$?
  __fzf_reclaim "$ours"
  return "$outcome"
}

__fzf_complete_as_before() {
  # The earlier completion may be a wrapper that calls ours.
  [[ -z ${__fzf_is_falling_back-} ]] || return 0
  local __fzf_is_falling_back=1 earlier
  (($# > 0)) || set -- "${COMP_WORDS[0]}" "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"
  # bash-completion may have been loaded after this script.
  __fzf_remember_completions -D
  if ! __fzf_recall_completion "$1" && ! __fzf_recall_completion -D; then
    # With no earlier completion, a command that takes variables or aliases is offered those.
    [[ -z ${__fzf_plain_kind-} ]] || __fzf_add_replies < <(compgen -A "$__fzf_plain_kind" -- "${2-}")
    return 0
  fi
  __fzf_run_and_reclaim "$@" && return

  # It was a loader, such as bash-completion's, which only registers the real completion and returns 124.
  [[ $(complete -p -- "$1" 2>/dev/null) == *' -F _fzf_'* ]] || __fzf_take_over path "$1"
  if __fzf_recall_completion "$1"; then __fzf_run_and_reclaim "$@" || :; fi
}
