# The script is read under zsh's default options and without aliases, which would be pasted into its functions for
# good. `eval` parses all its text before it runs any, so the parts stand in a here-document.
() {
  [[ -o interactive ]] || \return 0
  \builtin \emulate -L zsh -o no_aliases
  \builtin \source /dev/fd/3
} 3<<'END_OF_PARTS'
# PARTS
END_OF_PARTS
