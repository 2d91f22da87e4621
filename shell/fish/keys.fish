# CTRL-T and ALT-C, and the bindings of all three keys.

function fzf-file-widget -d 'Replace the word under the cursor with chosen paths'
    set -l word (__fzf_parse_word | string split0)
    set -lx dir $word[1]
    set -l paths (__fzf_choose "$FZF_CTRL_T_COMMAND" '--reverse --scheme=path --walker=file,dir,follow,hidden --multi' \
        "$FZF_CTRL_T_OPTS" --query=$word[2] --walker-root=$dir | string split0)
    if set -q paths[1]
        commandline -rt -- (string join '' -- $word[3](string escape -n -- $paths)' ')
    end
    commandline -f repaint
end

function fzf-cd-widget -d 'Change to a chosen folder'
    set -l word (__fzf_parse_word | string split0)
    set -lx dir $word[1]
    set -l folder (__fzf_choose "$FZF_ALT_C_COMMAND" '--reverse --scheme=path --walker=dir,follow,hidden' \
        "$FZF_ALT_C_OPTS" --no-multi --query=$word[2] --walker-root=$dir | string split0)[-1]
    if set -q folder[1]
        # With ./ in front, CDPATH plays no part, and a name that starts with - is no option.
        string match -q -- '/*' $folder; or set folder ./$folder
        cd $folder; and commandline -rt -- $word[3]
    end
    commandline -f repaint
end

function __fzf_bind -a key widget
    bind $key $widget
    bind -M insert $key $widget
end

function __fzf_is_turned_off -a variable
    set -q $variable; and test -z "$$variable"
end

function fzf_key_bindings -d 'Bind CTRL-T, CTRL-R and ALT-C'
    __fzf_is_turned_off FZF_CTRL_T_COMMAND; or __fzf_bind \ct fzf-file-widget
    __fzf_is_turned_off FZF_ALT_C_COMMAND; or __fzf_bind \ec fzf-cd-widget
    __fzf_is_turned_off FZF_CTRL_R_COMMAND; or __fzf_bind \cr fzf-history-widget
    if test -n "$FZF_CTRL_R_COMMAND"
        echo "$__fzf_program: FZF_CTRL_R_COMMAND is ignored: CTRL-R always lists the history" >&2
    end
end

fzf_key_bindings
