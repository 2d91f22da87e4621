# SHIFT-TAB.

function __fzf_command_words -d 'Print the words of the command at the cursor, from its name on'
    set -l words (commandline -opc 2>/dev/null)
    while set -q words[1]; and string match -qr -- '^(sudo|doas|env|command|builtin|\w+=.*)$' $words[1]
        set -e words[1]
    end
    string join \n -- $words
end

function __fzf_is_wildcard -a word
    set -l unquoted (string replace -ra -- '\\\\.|\'(\\\\.|[^\'])*\'?|"(\\\\.|[^"])*"?' '' $word)
    string match -qr -- '\*' $unquoted
end

function __fzf_list_matching_paths -a word
    # A command substitution is never run.
    string replace -ra -- '\\\\.' '' $word | string match -qr '\('; and return
    set -l paths
    eval "set paths $word" 2>/dev/null
    for path in $paths
        test -d $path; and set path (string replace -r -- '/*$' / $path)[1]
        printf '%s\0' $path
    end
end

# What is listed is for reading. What is inserted is fish's own spelling, which keeps a typed ~ or variable.
function __fzf_choose_completions -d 'Print the chosen completions, quoted'
    set -l spelled (complete --escape --do-complete="$(commandline -pc)")
    set -q spelled[1]; or return
    set -l words (string replace -r -- '\t.*' '' $spelled)
    set -l shown
    for word in $words
        set -a shown "$(string unescape -- $word)"
    end
    # One tab stop beyond the widest word puts the descriptions in a column.
    set -l column (math (string length --visible -- $shown | sort -n)[-1] + 2)
    set -l descriptions (string replace -r -- '^[^\t]*' '' $spelled)
    set -l number 0
    for word in $shown
        set number (math $number + 1)
        printf '%s\t%s%s\0' $number $word "$descriptions[$number]"
    end | __fzf_choose_completion --read0 --delimiter=\t --with-nth=2.. --tabstop=$column $argv | while read -lz choice
        if set -l number (string match -rg -- '^(\d+)\t' $choice)
            printf '%s\0' $words[$number]
        else
            printf '%s\0' $choice
        end
    end
end

function __fzf_choose_completion
    __fzf_choose '' '--reverse --multi --wrap=word --bind=alt-r:toggle-raw' "$FZF_COMPLETION_OPTS" $argv
end

# Offers standard input, and passes the choices through the user's filter for the command.
function __fzf_choose_lines
    set -l name (__fzf_command_words)[1]
    set -l filter cat
    for candidate in _fzf_complete_{$name}_post _fzf_post_complete_$name
        functions -q -- $candidate; and set filter $candidate
    end
    __fzf_choose_completion --query="$(commandline -t)" $argv | string split0 | $filter
end

function __fzf_replace_word
    if set -q argv[1]
        set -l space ' '
        test (count $argv) -eq 1; and string match -qr -- '/["\']?$' $argv; and set space ''
        commandline -rt -- "$argv$space"
    end
    commandline -f repaint
end

function _fzf_complete -d 'Offer the piped lines, and insert the choices unquoted'
    set -l options $argv
    if set -l separator (contains -i -- -- $argv)
        set -e options[$separator..-1]
    end
    __fzf_choose_lines $options | read -lz chosen
    __fzf_replace_word (string split -n \n -- $chosen)
end

function fzf_complete -d 'Complete the word under the cursor, or offer the piped lines'
    set -l word "$(commandline -t)"
    set -l words (__fzf_command_words)
    if not isatty stdin
        __fzf_choose_lines $argv | read -lz chosen
        __fzf_replace_word (string split -n \n -- $chosen | string replace -r '\t.*' '' | string escape -n)
    else if commandline --paging-mode
        commandline -f complete-and-search
    else if not set -q __fzf_is_in_own_completion; and functions -q -- "_fzf_complete_$words[1]"
        # The user's function may call this one, for fish's completions with options of its own.
        set -lx __fzf_is_in_own_completion 1
        _fzf_complete_$words[1] $words
    else if __fzf_is_wildcard $word
        set -l paths (__fzf_list_matching_paths $word | string split0)
        set -q paths[1]; or return
        set paths (string join0 -- $paths |
            __fzf_choose '' '--reverse --multi --scheme=path' "$FZF_EXPANSION_OPTS" --read0 $argv | string split0)
        __fzf_replace_word (string escape -n -- $paths)
    else
        __fzf_replace_word (__fzf_choose_completions $argv | string split0)
    end
end

if string match -qr '^3\.' $version
    __fzf_bind \e\[Z fzf_complete
else
    __fzf_bind shift-tab fzf_complete
end
