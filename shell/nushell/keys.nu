# CTRL-T, CTRL-R and ALT-C.

def __fzf_insert_paths [] {
  let defaults = '--reverse --scheme=path --walker=file,dir,follow,hidden'
  let source = $env.FZF_CTRL_T_COMMAND? | default ''
  let paths = __fzf_choose $defaults ($env.FZF_CTRL_T_OPTS? | default '') ['--multi'] --source $source
  commandline edit --insert ($paths | each { $'($in | __fzf_quote) ' } | str join)
}

def --env __fzf_change_folder [] {
  let defaults = '--reverse --scheme=path --walker=dir,follow,hidden'
  let source = $env.FZF_ALT_C_COMMAND? | default ''
  let folders = __fzf_choose $defaults ($env.FZF_ALT_C_OPTS? | default '') ['--no-multi'] --source $source
  if ($folders | is-not-empty) { cd ($env.PWD | path join ($folders | last)) }
}

def __fzf_recall_command [] {
  let defaults = '--scheme=history --highlight-line --bind=ctrl-r:toggle-sort,alt-r:toggle-raw'
  let settings = $"($defaults)\n($env.FZF_CTRL_R_OPTS?)"
  let commands = history | get command | reverse | uniq | str join (char nul)
  let chosen = $commands | __fzf_choose '' $settings ['--read0' '--no-multi' $'--query=(commandline)']
  if ($chosen | is-not-empty) { commandline edit --replace ($chosen | last) }
}

def __fzf_keybindings []: nothing -> list<record> {
  [
    [name variable modifier keycode command];
    [fzf_files FZF_CTRL_T_COMMAND control char_t __fzf_insert_paths]
    [fzf_dirs FZF_ALT_C_COMMAND alt char_c __fzf_change_folder]
    [fzf_history FZF_CTRL_R_COMMAND control char_r __fzf_recall_command]
  ]
  | where {|key| ($env | get --optional $key.variable) != '' }
  | insert mode [emacs vi_insert vi_normal]
  | insert event {|key| {send: executehostcommand, cmd: $key.command} }
  | reject variable command
}

if ($env.FZF_CTRL_R_COMMAND? | is-not-empty) {
  print --stderr $'($__fzf_program): FZF_CTRL_R_COMMAND is ignored: CTRL-R always lists the history'
}
$env.config.keybindings = $env.config.keybindings
  | where {|binding| $binding.name? not-in [fzf_files fzf_dirs fzf_history] }
  | append (__fzf_keybindings)
