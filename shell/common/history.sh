# CTRL-R for bash and zsh. Each supplies __fzf_history_entries, which prints its history, newest first, as lines of
# number, tab and command. Line tools can handle those because the byte 376 (octal), which UTF-8 never uses, stands
# for a line break within a command.

__fzf_entries_from_records() {
  LC_ALL=C command tr '\n\000' '\376\n'
}

# One record for each distinct command, its later lines indented.
__fzf_history_items() {
  # shellcheck disable=SC2016
  __fzf_history_entries |
    LC_ALL=C command awk '!seen[substr($0, index($0, "\t"))]++ { gsub(/\376/, "&\t"); print }' |
    LC_ALL=C command tr '\376\n' '\n\000'
}

# Prints the command of an item. Other text, such as that of print-query, is a command already.
__fzf_print_command() {
  local number=${1%%$'\t'*} text=$1 newline=$'\n' tab=$'\t'
  if [[ $number != "$text" && -n $number && $number != *[^0-9]* ]]; then
    text=${text#*"$tab"}
    text=${text//$newline$tab/$newline}
  fi
  printf '%s\n' "$text"
}

# __fzf_choose_commands QUERY [OPTIONS]: prints the chosen commands, with the finder's status.
__fzf_choose_commands() (
  set -o pipefail
  local settings="--scheme=history --nth=2..,.. --multi --highlight-line --wrap-sign='"$'\t'"↳ '
    --bind=ctrl-r:toggle-sort,alt-r:toggle-raw ${2-}
    ${FZF_CTRL_R_OPTS-}"
  # A long history is cut off when the finder ends early, which is no failure.
  { __fzf_history_items || :; } |
    __fzf_with '' '' "$settings" __fzf_finder --read0 --print0 --query="$1" |
    __fzf_each_choice __fzf_print_command
)
