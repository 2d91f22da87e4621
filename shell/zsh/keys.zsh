# CTRL-T, CTRL-R and ALT-C. A widget's standard input is not the terminal, which the walker needs it to be.

zmodload zsh/parameter

__fzf_select() {
  emulate -L zsh
  __fzf_choose_paths "$@" </dev/tty
}

__fzf_print_cd() {
  local folder=$1
  # By itself, :a would start from the physical folder, and so lose the links in $PWD.
  [[ $folder == /* ]] || folder=$PWD/$folder
  print -r -- "builtin cd -- ${(q)folder:a}"
}

__fzf_history_entries() {
  (($#history == 0)) || printf '%s\t%s\0' "${(@kv)history}" | __fzf_entries_from_records
}

fzf-file-widget() {
  local chosen outcome=0
  chosen=$(__fzf_select) || outcome=$?
  LBUFFER+=$chosen
  zle reset-prompt
  return $outcome
}

fzf-history-widget() {
  local chosen outcome=0
  chosen=$(emulate zsh && __fzf_choose_commands "$LBUFFER") || outcome=$?
  if [[ -n $chosen ]]; then
    BUFFER=$chosen
    CURSOR=${#BUFFER}
  fi
  zle reset-prompt
  return $outcome
}

fzf-cd-widget() {
  local change
  change=$(emulate zsh && __fzf_choose_folder </dev/tty) || :
  if [[ -n $change ]]; then
    zle push-line
    BUFFER=$change
    zle accept-line
  fi
  zle reset-prompt
}

__fzf_bind() {
  local keymap
  for keymap in emacs viins vicmd; do bindkey -M $keymap $1 $2; done
}

zle -N fzf-file-widget
zle -N fzf-history-widget
zle -N fzf-cd-widget
[[ -z ${FZF_CTRL_T_COMMAND-unset} ]] || __fzf_bind '^T' fzf-file-widget
[[ -z ${FZF_ALT_C_COMMAND-unset} ]] || __fzf_bind '\ec' fzf-cd-widget
if __fzf_wants_history_key; then __fzf_bind '^R' fzf-history-widget; fi
