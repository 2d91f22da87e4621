# CTRL-T, CTRL-R and ALT-C.

__fzf_select__() {
  __fzf_choose_paths "$@"
}

__fzf_print_cd() (
  # With ./ in front, CDPATH plays no part, and a folder named - is not the previous one.
  local folder=$1
  [[ $folder == /* ]] || folder=./$folder
  builtin cd -- "$folder" && printf 'builtin cd -- %q\n' "$PWD"
)

__fzf_cd__() {
  __fzf_choose_folder
}

__fzf_insert() {
  # Before bash 5, READLINE_POINT counts bytes.
  ((BASH_VERSINFO[0] >= 5)) || local LC_ALL=C
  local point=${READLINE_POINT:-0} typed=${READLINE_LINE-}
  READLINE_LINE=${typed:0:point}$1${typed:point}
  READLINE_POINT=$((point + ${#1}))
}

__fzf_replace_line() {
  READLINE_LINE='' READLINE_POINT=0
  __fzf_insert "$1"
}

fzf-file-widget() {
  __fzf_insert "$(__fzf_select__ "$@")"
}

__fzf_history__() {
  local chosen
  __fzf_browse_history "${READLINE_LINE-}"
  [[ -z $chosen ]] || __fzf_replace_line "$chosen"
}

__fzf_bind() {
  local keymap
  for keymap in emacs-standard vi-insert vi-command; do bind -m "$keymap" "$@"; done
}

# A function behind `bind -x` cannot press Enter, or any other key. So a key that needs to is a macro of two hidden
# keys: the first runs a function, which decides with __fzf_then what the second one does.
__fzf_bind_in_steps() {
  local key=$1 hidden_key=$2 function=$3
  __fzf_bind -x "\"$hidden_key\": $function"
  __fzf_bind "\"$key\": \"$hidden_key\\C-x^n\""
}

__fzf_then() {
  __fzf_bind "\"\\C-x^n\": \"$1\""
}

__fzf_start_cd() {
  local command
  command=$(__fzf_cd__)
  __fzf_then ''
  [[ -n $command ]] || return 0
  __fzf_typed_line=$READLINE_LINE __fzf_typed_point=$READLINE_POINT
  __fzf_replace_line "$command"
  __fzf_then '\C-x^a\C-x}'
}

__fzf_finish_cd() {
  READLINE_LINE=$__fzf_typed_line READLINE_POINT=$__fzf_typed_point
}

__fzf_bind_keys() {
  __fzf_bind '"\C-x^a": accept-line'
  __fzf_bind -x '"\C-x}": __fzf_finish_cd'
  [[ -z ${FZF_CTRL_T_COMMAND-unset} ]] || __fzf_bind -x '"\C-t": fzf-file-widget'
  [[ -z ${FZF_ALT_C_COMMAND-unset} ]] || __fzf_bind_in_steps '\ec' '\C-x{' __fzf_start_cd
  if __fzf_wants_history_key; then __fzf_bind -x '"\C-r": __fzf_history__'; fi
}
