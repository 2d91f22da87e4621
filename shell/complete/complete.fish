# Contextual completion for fish 3.4 and later.

# What only this shell knows, as kinds, names and texts. The argument is the command up to the cursor.
function __inkling_complete_state
    # Some completions evaluate the words before the cursor, so fish is not asked about anything that might run.
    string match --quiet --regex -- '[(;|&<>]|(?<!\\\\)\n|\\\\[\dcnuUxX]' $argv[1]
    or printf 'completion\0\0%s\0' (complete --do-complete="$argv[1]")
    # An alias is a function that describes itself as `alias NAME=TEXT` or `alias NAME TEXT`.
    for __name in (commandline --current-process --tokenize --cut-at-cursor)[1..2]
        set -l details (functions --details --verbose -- $__name)
        set -l parts (string match --regex -- '^alias [^ =]+[ =](.*)' "$details[5]")
        and printf 'alias\0%s\0%s\0' $__name $parts[2]
    end
    printf 'end of message\0\0\0'
    for __name in (set --names | string match --invert --regex '^(argv|history|__name)$')
        printf 'variable\0%s\0%s\0' $__name "$$__name"
    end
    printf 'command\0%s\0\0' (builtin --names) (functions --names)
    # Asking for the definition of a function that has a file would load it.
    # `set` is one of the few commands that take a wildcard without a match, as there is none in a new home.
    set -l files $fish_function_path/*.fish
    set -l filed (string replace --regex -- '.*/(.*)\.fish$' '$1' '' $files)
    for __name in (functions --names)
        contains -- $__name $filed; or printf 'command\0%s\0%s\0' $__name (functions -- $__name | string collect)
    end
    printf 'history\0\0%s\0' $history
end

function __inkling_complete
    # `commandline` adds a line break, and only that one is to go.
    set -l line
    string match --quiet --regex -- '(?s)^(?<line>.*)\n\z' (commandline | string collect --no-trim-newlines)
    set -l before (commandline --current-process --cut-at-cursor | string collect)
    set -l answer (
        __inkling_complete_state "$before" 2>/dev/null |
            command inkling complete --shell fish --line "$line" \
                --point (commandline --cursor) --rule=(string match -- '?*' $argv) --shell-state --
    )
    and commandline --replace -- $answer[2..]
    and commandline --cursor $answer[1]
    commandline --function repaint
end

# RULE KEY KEY-IN-FISH-3…
function __inkling_complete_bind
    status is-interactive; or return 0
    set -l key $argv[2]
    string match --quiet '3.*' $version; and set key $argv[3..]
    for mode in default insert
        bind --mode $mode $key "__inkling_complete $(string escape -- $argv[1])"
    end
end
