# Running the finder.

function __fzf_read_text -a file -d 'Print a file as UTF-8, without a byte order mark'
    if command od -An -N2 -tx1 <$file | string match -qr 'ff +fe|fe +ff'
        command iconv -f UTF-16 -t UTF-8 <$file
    else
        string replace -r '^\x{feff}' '' <$file
    end
end

function __fzf_defaults -a before after -d "Print a widget's options around the user's; later ones win"
    set -l height $FZF_TMUX_HEIGHT
    test -n "$height"; or set height 40%
    # One part to a line, so that a comment at the end of one does not swallow the next.
    printf '%s\n' "--height $height --min-height 20+ --bind=ctrl-z:ignore $before"
    if test -f "$FZF_DEFAULT_OPTS_FILE" -a -r "$FZF_DEFAULT_OPTS_FILE"
        __fzf_read_text $FZF_DEFAULT_OPTS_FILE
    end
    printf '\n%s' "$FZF_DEFAULT_OPTS" "$after" $argv[3..] ''
end

function __fzfcmd -d 'Print the command that the widgets run'
    if test -z "$TMUX_PANE"; or begin
            contains -- "$FZF_TMUX" '' 0; and test -z "$FZF_TMUX_OPTS"
        end
        echo $__fzf_program
        return
    end
    set -l launcher $__fzf_program-tmux
    type -q $launcher; or set launcher $__fzf_program tmux
    set -l layout "$FZF_TMUX_OPTS"
    test -n "$layout"; or set layout "-d$FZF_TMUX_HEIGHT"
    test "$layout" != -d; or set layout -d40%
    echo $launcher $layout --
end

# The source is the command that lists the items; an empty one leaves that to the walker or standard input.
function __fzf_choose -a source before after -d 'Run the finder, and print each choice with a NUL after it'
    set -lx FZF_DEFAULT_OPTS (__fzf_defaults $before $after | string collect)
    set -lx FZF_DEFAULT_OPTS_FILE ''
    set -lx FZF_DEFAULT_COMMAND $source
    set -l finder (__fzfcmd | string split -n ' ')
    set -l choices
    begin
        $finder --print0 $argv[4..]
        printf '\0'
    end | while read -lz choice
        set -a choices $choice
    end
    # What follows the last NUL was printed by `become`, as lines.
    set -l lines (string split -n \n -- $choices[-1])
    set -e choices[-1]
    for choice in $choices $lines
        test -z "$choice"; or printf '%s\0' $choice
    end
end
