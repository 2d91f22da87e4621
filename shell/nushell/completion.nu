# ** completion, as an external completer.

def __fzf_list [function: string]: nothing -> string {
  ^sh -c $"($__fzf_lists)\n($function)" | into string
}

# The longest leading part of a path that is a folder, and the rest.
def __fzf_split_path [word: string]: nothing -> record {
  let parts = $word | str replace --regex '^~(?=/|$)' ($env.HOME | str replace --all '$' '$$') | split row '/'
  let folders = 1..($parts | length)
    | each {|count|
      let root = $parts | first $count | str join '/'
      {root: ($root | default --empty '/'), query: ($parts | skip $count | str join '/')}
    }
    | where {|split| ($parts | length) > 1 and ($split.root | path expand | path type) == dir }
  [{root: '.', query: $word}] | append $folders | last
}

def __fzf_choose_below [word: string, settings: string]: nothing -> list<string> {
  let split = __fzf_split_path ($word | str trim --left --char '"' | str trim --left --char "'")
  let arguments = [$'--query=($split.query)' $'--walker-root=($split.root)']
  __fzf_choose '--reverse --scheme=path' $"($env.FZF_COMPLETION_OPTS?)\n($settings)" $arguments
}

def __fzf_choose_words [word: string, settings: string, arguments: list<string> = []]: string -> list<string> {
  $in | __fzf_choose '--reverse' $"($env.FZF_COMPLETION_OPTS?)\n($settings)" [...$arguments $'--query=($word)']
}

def __fzf_run_completer [completer: closure, word: string, words: list<string>]: nothing -> list<string> {
  let answer = do $completer $word $words
  let offer = if ($answer | describe) starts-with record { $answer } else { {candidates: $answer} }
  let options = $offer.opts? | default ['-m']
  let candidates = $offer.candidates | default [] | str join "\n"
  let chosen = if ($options | describe) == string {
    $candidates | __fzf_choose_words $word $options
  } else {
    $candidates | __fzf_choose_words $word '' $options
  }
  if $offer.post? == null { $chosen } else { $chosen | each {|choice| $choice | do $offer.post $choice } | flatten }
}

def __fzf_choose_for [word: string, words: list<string>]: nothing -> list<string> {
  let command = $words | first | str trim --left --char '^'
  let completer = $env.FZF_COMPLETERS? | default {} | get --optional $command
  if $completer != null {
    __fzf_run_completer $completer $word $words
  } else if $command in ($env.FZF_COMPLETION_DIR_COMMANDS? | default [cd pushd rmdir]) {
    __fzf_choose_below $word $"--walker=dir,follow\n($env.FZF_COMPLETION_DIR_OPTS?)\n--no-multi" | each { __fzf_quote }
  } else if $command in [ssh scp sftp telnet] and ($words | drop | last) not-in ['-i' '-F' '-E'] {
    let typed = $word | parse --regex '^(?<user>.*@)?(?<host>.*)$' | first
    __fzf_list __fzf_list_hosts | __fzf_choose_words $typed.host '--no-multi' | each { $'($typed.user)($in)' }
  } else if $command == kill {
    __fzf_list __fzf_list_processes
    | __fzf_choose_words $word (__fzf_list __fzf_process_options)
    | each { split row --regex '\s+' | get 1 }
  } else {
    __fzf_choose_below $word $"--walker=file,dir,follow,hidden --multi\n($env.FZF_COMPLETION_PATH_OPTS?)"
    | each { __fzf_quote }
  }
}

def __fzf_completer [earlier: any]: nothing -> closure {
  {|spans|
    let trigger = $env.FZF_COMPLETION_TRIGGER? | default '**'
    let typed = $spans | last
    let words = $spans | skip while { $in == sudo }
    if $trigger == '' or ($words | length) < 2 or $typed not-ends-with $trigger {
      if $earlier != null { do $earlier $spans }
    } else {
      let word = $typed | str substring ..<(($typed | str length) - ($trigger | str length))
      # Without any suggestion, Nushell would go on to its own.
      let chosen = __fzf_choose_for $word $words
      [($chosen | default --empty [$typed] | str join ' ')]
    }
  }
}

# Loaded again, the completer passes on to its earlier self, which passes on in turn.
$env.config.completions.external.completer = __fzf_completer $env.config.completions.external.completer?
