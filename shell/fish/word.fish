# Reading the word under the cursor.

# Evaluating the word would be shorter, and would run whatever it holds.
function __fzf_expand -a word -d 'Print a word without its quotes, and with ~ and variables replaced'
    set -l quote ''
    set -l text ''
    if set -l home (string match -r -- '^~[\w.-]*(?=/|$)' $word)
        set text (eval "printf %s $home")
        set word (string sub -s (math (string length -- $home) + 1) -- $word)
    end
    for part in (string match -ra -- '\\\\.|\$\w+|\{\$\w+\}|.' $word)
        if test "$part" = "$quote"
            set quote ''
        else if test -z "$quote"; and contains -- $part '"' "'"
            set quote $part
        else if test "$quote" != "'"; and set -l name (string match -rg -- '^\{?\$(\w+)' $part)
            set text "$text$$name"
        else if string match -q -- '\\\\?*' $part
            set text "$text"(string unescape -- "$quote$part$quote" | string collect -a)
        else
            set text "$text$part"
        end
    end
    printf '%s\0' $text
end

function __fzf_parse_word -d 'Print the folder, the query and the option in front, each with a NUL after it'
    set -l word (commandline -t | string collect -a)
    set -l option ''
    if not string match -q -- '* -- *' (commandline -pc)
        set option (string match -r -- '^-[^\s=]+=|^-[^-\s]' $word | string collect -a)
    end
    set -l typed (__fzf_expand (string sub -s (math (string length -- $option) + 1) -- $word) | string split0)
    set -l folder $typed
    while test -n "$folder"; and not test -d "$folder"
        set folder (string replace -r -- '(?s)(^/)[^/]+$|/?[^/]*$' '$1' $folder | string collect -a)
    end
    set -l query (string sub -s (math (string length -- $folder) + 1) -- $typed | string trim -l -c / | string collect -a)
    test -n "$folder"; or set folder .
    printf '%s\0' (string replace -r -- '(?<=.)/+$' '' $folder | string collect) $query $option
end
