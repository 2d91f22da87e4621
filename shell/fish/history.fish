# CTRL-R. An item is the date, the epoch seconds and the command, separated by tabs.

function __fzf_commands_of -d 'Print the command of each item, with a NUL after it'
    for item in $argv
        # Other text, such as that of print-query, is a command already.
        set -l fields (string split -m 2 \t -- $item)
        string match -qr '^[^\t]*\t\d+\t' -- $item; and set item $fields[3]
        printf '%s\0' $item
    end
end

function __fzf_history_preview -d "Print the finder's arguments for a preview of what one row cannot show"
    test "0$COLUMNS" -gt 100; or return
    __fzf_defaults '' "$FZF_CTRL_R_OPTS" | string match -qr -- '--preview([=\s]|$)'; and return
    # The finder runs commands in $SHELL, which may or may not be fish.
    set -l is_needed '[ $FZF_SELECT_COUNT -gt 0 ] || [ ${#1} -gt $((FZF_COLUMNS - 20)) ] ||' \
        '[ $(echo "$1" | wc -l) -gt 1 ]'
    set -l decide "sh -c 'if $is_needed; then echo show-preview; else echo hide-preview; fi' sh {3..}"
    printf '%s\n' --preview='printf "%s\n" {+3..}' --preview-window=hidden,wrap \
        --bind={focus,multi}":+bg-transform:$decide"
end

function __fzf_replace_line -a text -d "Replace the cursor's line, and put the cursor at its end"
    set -l lines (commandline)
    set -l number (commandline --line)
    set lines[$number] $text
    commandline -r -- "$(string join \n -- $lines)"
    commandline -C (string length -- "$(string join \n -- $lines[1..$number])")
end

function fzf-history-widget -d 'Replace the line with commands chosen from the history'
    set -l lines (commandline)
    set -l query $lines[(commandline --line)]
    test -n "$fish_private_mode"; or builtin history merge
    # The finder cannot reach this shell's memory, so it notes in a file the items to forget.
    set -l forgotten (command mktemp)
    set -l reindent (printf '\1reindent')
    set -l settings (string join \n -- \
        '--scheme=history --multi --highlight-line --no-multi-line --no-wrap' \
        "--delimiter='\t' --with-nth=2.. --nth=2..,.." \
        "--bind='ctrl-r:toggle-sort,alt-r:toggle-raw,alt-t:change-with-nth(1,3..|3..|2..)'" \
        "--bind='alt-enter:print($reindent)+accept'" \
        "--bind='shift-delete:execute-silent(cat {+f} >>\"$forgotten\")+exclude-multi'" \
        "$FZF_CTRL_R_OPTS" | string collect)
    set -l items (builtin history -z --show-time='%F %a %T%t%s%t' |
        __fzf_choose '' '' $settings --read0 --query="$query" (__fzf_history_preview) | string split0)

    for entry in (__fzf_commands_of (string split0 <$forgotten) | string split0)
        builtin history delete --exact --case-sensitive -- $entry
    end
    test -s $forgotten; and builtin history save
    command rm -f -- $forgotten

    set -l filter string collect
    if test "$items[1]" = $reindent
        set filter fish_indent
        set -e items[1]
    end
    if set -q items[1]
        __fzf_replace_line (printf '%s\n' (__fzf_commands_of $items | string split0) | $filter | string collect)
    end
    commandline -f repaint
end
