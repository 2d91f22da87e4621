# What loading the script does.

# These get ** even if they have a completion of their own.
__fzf_file_commands='
  bat cat head less more tail view
  code ed emacs emacsclient ex gvim hx mvim nano nvim vi vim
  basename chgrp chmod chown cp dirname du file find ln ls mv open rm source stat touch
  awk cmp cut diff diff3 grep patch rg sed sort tee uniq wc
  bunzip2 bzip2 gunzip gzip jar tar unzip xz zip
  g++ gcc java javac ld node perl python python3 ruby
  curl ftp git hg rsync scp sftp svn'

# shellcheck disable=SC2086
__fzf_set_up_completion() {
  local IFS=$' \t\n'
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 401)); then
    __fzf_remember_completions -D
    complete -D -o default -o bashdefault -F _fzf_path_completion
  fi
  __fzf_take_over path ${FZF_COMPLETION_PATH_COMMANDS-$__fzf_file_commands}
  __fzf_take_over dir ${FZF_COMPLETION_DIR_COMMANDS-cd pushd rmdir}
  __fzf_take_over var ${FZF_COMPLETION_VAR_COMMANDS-export unset printenv}
  __fzf_take_over alias unalias
  __fzf_take_over proc kill
  __fzf_take_over ssh ssh
  __fzf_take_over opts "$__fzf_program" fzf-tmux
}

__fzf_set_up_completion
# Without line editing, as in an editor's shell window, `bind` only complains.
if [[ -o emacs || -o vi ]]; then
  __fzf_bind '"\e[0n": redraw-current-line'
  if ((BASH_VERSINFO[0] >= 4)); then __fzf_bind_keys; else __fzf_bind_bash3_keys; fi
fi
