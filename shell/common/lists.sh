# shellcheck shell=sh
# Candidates that come from the system. Nushell runs this file under sh.

__fzf_configured_hosts() {
  # shellcheck disable=SC2016
  command find -L ~/.ssh/config ~/.ssh/config.d /etc/ssh/ssh_config -maxdepth 1 -type f -exec env LC_ALL=C awk '
    { sub(/^\357\273\277/, ""); sub(/#.*/, ""); gsub(/[="\r]/, " ") }
    tolower($1) ~ /^host(name)?$/ { for (i = 2; i <= NF; i++) print $i }
  ' {} +
}

__fzf_known_hosts() {
  # shellcheck disable=SC2016
  LC_ALL=C command awk '
    { sub(/^\357\273\277/, ""); sub(/^@[^ \t]*/, "") }
    NF > 1 && $1 !~ /^[#|]/ {
      count = split($1, names, ",")
      for (i = 1; i <= count; i++) { gsub(/^\[|\](:[0-9]+)?$/, "", names[i]); print names[i] }
    }
  ' ~/.ssh/known_hosts
}

__fzf_static_hosts() {
  # shellcheck disable=SC2016
  command awk '{ sub(/[#\r].*/, ""); for (i = 2; i <= NF; i++) print $i }' /etc/hosts
}

# A definition of the user's own is kept.
command -v __fzf_list_hosts >/dev/null || __fzf_list_hosts() {
  { __fzf_configured_hosts; __fzf_known_hosts; __fzf_static_hosts; } 2>/dev/null |
    command grep -v '[*?%!]' | command sort -u
}

# For procps, BSD and BusyBox in turn. procps has `start` too, but writes it as two words, which shifts the columns.
__fzf_list_processes() {
  if command ps -p $$ -o start_time >/dev/null 2>&1; then
    command ps -ww -A -o user,pid,ppid -o start_time=STARTED -o time,command
  else
    command ps -ww -A -o user,pid,ppid,start,time,command 2>/dev/null || command ps -o user,pid,ppid,etime,time,args
  fi
}

# The finder's options for that list. A click beside the titles goes back to searching every column.
__fzf_process_options() {
  # shellcheck disable=SC2016
  printf '%s\n' '--multi --header-lines=1 --no-preview --wrap' \
    "--bind='"'click-header:transform-nth(echo $FZF_CLICK_HEADER_NTH)'"'" \
    "--bind='"'click-header:+transform-prompt(echo "$FZF_CLICK_HEADER_WORD> ")'"'"
}
