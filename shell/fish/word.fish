# Reading the word under the cursor.

function __fzf_after -a start text -d 'Print a text without its start'
    string sub -s (math (string length -- $start) + 1) -- $text
end

# Evaluating the word would be shorter, and would run whatever it holds.
function __fzf_expand -a word -d 'Print a word without its quotes, and with ~ and variables replaced'
    set -l quote ''
    set -l text ''
    if set -l home (string match -r -- '^~[\w.-]*(?=/|$)' $word)
        set text (eval "printf %s $home")
        set word "$(__fzf_after $home $word)"
    end
    for part in (string match -ra -- '\\\\.|\$\w+|\{\$\w+\}|.' $word)
        if test "$part" = "$quote"
            set quote ''
        else if test -z "$quote"; and contains -- $part '"' "'"
            set quote $part
        else if test "$quote" != "'"; and set -l name (string match -rg -- '^\{?\$(\w+)' $part)
            set text "$text$$name"
        else if string match -qr -- '^\\\\.' $part
            set text "$text$(string unescape -- "$quote$part$quote")"
        else
            set text "$text$part"
        end
    end
    printf '%s\0' $text
end

function __fzf_parse_word -d 'Print the folder, the query and the option in front, each with a NUL after it'
    set -l word "$(commandline -t)"
    set -l option ''
    if not string match -q -- '* -- *' "$(commandline -pc)"
        set option "$(string match -r -- '^-[^\s=]+=|^-[^-\s]' $word)"
    end
    set -l typed (__fzf_expand "$(__fzf_after $option $word)" | string split0)
    set -l folder .
    set -l query $typed
    set -l leading ''
    for part in (string match -ra -- '/+|[^/]+' $typed)
        set leading $leading$part
        test -d $leading; or break
        set folder $leading
        set query "$(__fzf_after $leading $typed)"
    end
    printf '%s\0' "$(string replace -r -- '(?<=.)/+$' '' $folder)" $query $option
end
