# Reading bash's history, and forgetting entries of it.

# `history` does not mark where a command of several lines ends. A line starts an entry if it has the next number.
__fzf_history_entries() {
  # shellcheck disable=SC2016
  HISTTIMEFORMAT='' builtin history | LC_ALL=C command awk '
    NR == 1 { first = $1 + 0; last = first - 1 }
    { label = sprintf("%5d", last + 1) }
    index($0, label "  ") == 1 || index($0, label "* ") == 1 { entry[++last] = substr($0, length(label) + 3); next }
    { entry[last] = entry[last] "\376" $0 }
    END { if (NR > 0) for (number = last; number >= first; number--) print number "\t" entry[number] }
  '
}

# Prints the numbers of all entries that repeat an item in the file, highest first: deleting renumbers later ones.
__fzf_numbers_of_items() {
  # shellcheck disable=SC2016
  { __fzf_entries_from_records <"$1" && echo && __fzf_history_entries; } | LC_ALL=C command awk '
    $0 == "" { in_history = 1; next }
    { text = substr($0, index($0, "\t")) }
    !in_history { gsub(/\376\t/, "\376", text); listed[text] = 1 }
    in_history && text in listed { print $1 }
  '
}

__fzf_forget() {
  local number IFS=$'\n'
  for number in $(__fzf_numbers_of_items "$1"); do builtin history -d "$number"; done
  shopt -q histappend || return 0
  # Appending first marks the new entries as saved, or bash would add them to the rewritten file once more.
  builtin history -a
  builtin history -w
}

# __fzf_browse_history QUERY: sets $chosen. The finder cannot reach this shell's memory, so it notes in a file the
# items to forget.
__fzf_browse_history() {
  local forgotten binding
  chosen=
  forgotten=$(command mktemp "${TMPDIR:-/tmp}/inkling-history.XXXXXX" 2>/dev/null) || forgotten=
  printf -v binding 'shift-delete:execute-silent(cat {+f} >>%q)+exclude-multi' "$forgotten"
  chosen=$(__fzf_choose_commands "$1" "${forgotten:+--bind=$(printf %q "$binding")}") || :
  [[ ! -s $forgotten ]] || __fzf_forget "$forgotten"
  [[ -z $forgotten ]] || command rm -f -- "$forgotten"
}
