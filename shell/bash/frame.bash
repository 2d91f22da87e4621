# Aliases are off while the script is read, since bash would paste them into its functions for good.
if [[ $- == *i* ]]; then
  __fzf_aliases=-u
  ! \shopt -q expand_aliases || __fzf_aliases=-s
  \shopt -u expand_aliases
fi
if [[ $- == *i* ]]; then
  # PARTS
  shopt "$__fzf_aliases" expand_aliases
  unset __fzf_aliases
fi
