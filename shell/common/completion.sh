# The part of ** completion that bash and zsh share.

# A word that could run a command or assign a variable is left alone.
__fzf_is_inert() {
  # shellcheck disable=SC2016
  [[ $1 != *'$('* && $1 != *'`'* && $1 != *:=* ]]
}

# These two move one piece from the front of $rest to the end of $expanded.
__fzf_expand_tilde() {
  local home=${rest%%/*}
  [[ $home == '~'* && ${home:1} != *[^[:alnum:]._-]* ]] || return 0
  rest=${rest:${#home}}
  # zsh takes an unknown user for a fatal error, which the subshell contains.
  expanded=$(eval "printf %s $home" 2>/dev/null) || expanded=$home
}

__fzf_expand_variable() {
  local opening='' closing='' name
  [[ $rest != '{'* ]] || opening='{' closing='}'
  name=${rest#"$opening"}
  name=${name%%[^A-Za-z0-9_]*}
  if [[ $name != [A-Za-z_]* || $rest != "$opening$name$closing"* ]]; then
    expanded+='$'
    return
  fi
  rest=${rest#"$opening$name$closing"}
  eval "expanded+=\${$name-}"
}

# Sets $expanded to what a typed word means: without its quotes, and with ~ and plain variables replaced.
# Evaluating the word would be shorter, and would run whatever it holds.
__fzf_expand() {
  local rest=$1 quote='' character
  expanded=
  __fzf_expand_tilde
  while [[ -n $rest ]]; do
    character=${rest:0:1} rest=${rest:1}
    if [[ $character == "$quote" ]]; then
      quote=
    elif [[ $quote == "'" ]]; then
      expanded+=$character
    elif [[ -z $quote && $character == [\"\'] ]]; then
      quote=$character
    elif [[ $character == '$' ]]; then
      __fzf_expand_variable
    elif [[ $character == \\ && (-z $quote || $rest == [\\\"\$]*) ]]; then
      expanded+=${rest:0:1} rest=${rest:1}
    else
      expanded+=$character
    fi
  done
}

# Sets $root to the longest leading part of a path that is a folder, and $query to the rest.
__fzf_split_path() {
  root=. query=$1
  [[ $1 == */* ]] || return 0
  local folder=$1
  while [[ $folder == */* && ! -d $folder ]]; do folder=${folder%/*}; done
  [[ -d ${folder:-/} ]] || return 0
  query=${1:${#folder}}
  while [[ $query == /* ]]; do query=${query#/}; done
  while [[ $folder == */ ]]; do folder=${folder%/}; done
  root=${folder:-/}
}

__fzf_is_function() {
  typeset -f "$1" >/dev/null
}

# __fzf_completion_finder COMMAND ARGUMENTS…
__fzf_completion_finder() {
  if __fzf_is_function _fzf_comprun; then _fzf_comprun "$@"; else __fzf_finder "${@:2}"; fi
}

# __fzf_choose_below path|dir COMMAND WORD: prints the chosen paths, for __fzf_each_choice.
__fzf_choose_below() {
  local kind=$1 expanded root query settings finder
  __fzf_expand "$3"
  __fzf_split_path "$expanded"
  if [[ $kind == dir ]]; then
    settings=$'--walker=dir,follow\n'${FZF_COMPLETION_DIR_OPTS-}$'\n--no-multi'
  else
    settings=$'--walker=file,dir,follow,hidden --multi\n'${FZF_COMPLETION_PATH_OPTS-}
  fi
  finder=(__fzf_with '' '--reverse --scheme=path' "${FZF_COMPLETION_OPTS-}"$'\n'"$settings")
  finder+=(__fzf_completion_finder "$2" --query="$query")
  # The user's _fzf_comprun may pass the output through line tools.
  __fzf_is_function _fzf_comprun || finder+=(--print0)
  if __fzf_is_function "_fzf_compgen_$kind"; then
    "_fzf_compgen_$kind" "$root" | "${finder[@]}"
  else
    "${finder[@]}" --walker-root="$root" </dev/tty
  fi
}

# Splits the arguments of _fzf_complete into the finder's ($finder_arguments, $finder_options) and the $context.
__fzf_split_arguments() {
  local argument
  finder_arguments=() finder_options=''
  for argument; do
    if [[ $argument == -- ]]; then
      context=("${@:$((${#finder_arguments[@]} + 2))}")
      return
    fi
    finder_arguments+=("$argument")
  done
  finder_arguments=() finder_options=${1-} context=("${@:2}")
}

# __fzf_choose_words COMMAND QUERY CALLER: offers standard input, and prints the choices, each followed by a space.
__fzf_choose_words() {
  local chosen
  chosen=$(__fzf_with '' --reverse "${FZF_COMPLETION_OPTS-}"$'\n'"$finder_options" \
    __fzf_completion_finder "$1" ${finder_arguments[@]+"${finder_arguments[@]}"} --query="$2")
  [[ -n $chosen ]] || return 0
  if __fzf_is_function "$3_post"; then chosen=$(printf '%s\n' "$chosen" | "$3_post"); fi
  printf '%s' "$chosen" | __fzf_each_choice printf '%s '
}

__fzf_process_ids() {
  # shellcheck disable=SC2016
  command awk '{ print $2 }'
}

# Whether the word after this option of ssh is a file.
__fzf_is_ssh_file_option() {
  [[ $1 == -[iFE] ]]
}
