# The same keys for bash 3.2, which macOS ships. It has no READLINE_LINE, so the result is typed by a macro.

# Prints the macro that types a text, whatever its characters are bound to.
__fzf_keystrokes() {
  local LC_ALL=C index code
  for ((index = 0; index < ${#1}; index++)); do
    printf -v code %d "'${1:index:1}"
    # The bytes of a multibyte character have to follow each other directly.
    ((code < 0 || code > 127)) || printf %s '\C-x^q'
    printf '\\%03o' $((code & 255))
  done
}

__fzf_type_paths() {
  __fzf_then "$(__fzf_keystrokes "$(__fzf_select__)")"
}

__fzf_type_history() {
  local chosen
  __fzf_browse_history ''
  __fzf_then "${chosen:+\\C-x^k}$(__fzf_keystrokes "$chosen")"
}

__fzf_type_cd() {
  local command
  command=$(__fzf_cd__)
  __fzf_then ''
  [[ -n $command ]] || return 0
  # The line is cut and pasted back with an extra dot, since cutting nothing would paste an older cut.
  __fzf_then '\C-x^e.\C-x^k'"$(__fzf_keystrokes "$command")"'\C-x^a\C-x^y\C-x^b'
}

__fzf_bind_typing_key() {
  __fzf_bind_in_steps "$@"
  bind -m vi-command "\"$1\": \"i$2\\C-x^n\""
}

__fzf_bind_bash3_keys() {
  local binding
  for binding in a:accept-line b:backward-delete-char e:end-of-line k:kill-whole-line q:quoted-insert y:yank; do
    __fzf_bind "\"\\C-x^${binding%:*}\": ${binding#*:}"
  done
  [[ -z ${FZF_CTRL_T_COMMAND-unset} ]] || __fzf_bind_typing_key '\C-t' '\C-x<' __fzf_type_paths
  [[ -z ${FZF_ALT_C_COMMAND-unset} ]] || __fzf_bind_typing_key '\ec' '\C-x{' __fzf_type_cd
  if __fzf_wants_history_key; then __fzf_bind_typing_key '\C-r' '\C-x>' __fzf_type_history; fi
}
