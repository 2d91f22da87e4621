# Running the finder.

def __fzf_defaults [before: string, after: string]: nothing -> string {
  let height = $env.FZF_TMUX_HEIGHT? | default --empty '40%'
  let from_file = try { open --raw $env.FZF_DEFAULT_OPTS_FILE | into binary | decode utf-8 } catch { '' }
  # One part to a line, so that a comment at the end of one does not swallow the next.
  [
    $'--height ($height) --min-height 20+ --bind=ctrl-z:ignore ($before)'
    $from_file
    ($env.FZF_DEFAULT_OPTS? | default '')
    $after
  ] | str join "\n"
}

def __fzfcmd []: nothing -> list<string> {
  let layout = $env.FZF_TMUX_OPTS? | default ''
  let is_asked_for = ($env.FZF_TMUX? | default --empty 0 | into string) != '0' or $layout != ''
  if ($env.TMUX_PANE? | is-empty) or not $is_asked_for { return [$__fzf_program] }
  let link = $'($__fzf_program)-tmux'
  let launcher = if (which $link | is-empty) { [$__fzf_program tmux] } else { [$link] }
  let layout = $layout | default --empty $"-d($env.FZF_TMUX_HEIGHT? | default --empty '40%')"
  [...$launcher ...($layout | str trim | split row -r '\s+') '--']
}

# Gives the choices among the input; without any, among what --source prints under sh, or else the walker finds.
def __fzf_choose [before: string, after: string, arguments: list<string>, --source: string = '']: any -> list<string> {
  let items = $in
  let finder = __fzfcmd | append ['--print0' ...$arguments]
  let shell = if $source == '' { '' } else { "--with-shell='sh -c'" }
  let settings = {
    FZF_DEFAULT_OPTS: (__fzf_defaults $'($shell) ($before)' $after)
    FZF_DEFAULT_OPTS_FILE: ''
    FZF_DEFAULT_COMMAND: $source
  }
  let output = with-env $settings {
    if $items == null { run-external ...$finder | complete } else { $items | run-external ...$finder | complete }
  }
  print --stderr --no-newline $output.stderr
  let records = $output.stdout | into binary | decode utf-8 | split row (char nul)
  # What follows the last NUL was printed by `become`, as lines.
  $records | drop | append ($records | last | lines) | where $it != ''
}

# A plain path stays as it is. Any other is quoted, since its name could be taken for code.
def __fzf_quote []: string -> string {
  if $in =~ '^[\w./+@%-]+$' { $in } else { $in | to json }
}
