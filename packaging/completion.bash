# Completion for lcdqa and lcdqa-sim. It asks the program, so it has no list of its own to go stale.
# shellcheck shell=bash

# Usage: _lcdqa_commands PROGRAM
_lcdqa_commands() {
    "$1" --help 2>/dev/null |
        LC_ALL=C sed -nE 's/^  lcdqa-sim /  /; s/^  ([a-z][-a-z0-9]*( [a-z][-a-z0-9]*)?)( .*)?$/\1/p'
}

# Usage: _lcdqa_candidates PROGRAM TYPED EARLIER_WORD...
_lcdqa_candidates() {
    local program=$1 typed=$2 commands word command='' previous='' help
    commands=$(_lcdqa_commands "$program" | sed 's/$/ /')
    for word in "${@:3}"; do
        [[ $'\n'$commands == *$'\n'"$command$word "* ]] && command+="$word "
        [[ $word == = ]] || previous=$word
    done
    if [[ $'\n'$commands$'\n' != *$'\n'"$command"$'\n'* ]]; then
        [[ $previous == --* && $previous != --json ]] ||
            sed -n "s/^$command\([^ ]*\) .*/\1/p" <<<"$commands" | uniq
        echo --help
        return
    fi
    # shellcheck disable=SC2086 # a command may be two words
    help=$("$program" $command --help 2>/dev/null)
    if [[ $typed == -* ]]; then
        sed -nE 's/^  (-., )?(--[^= ]+).*/\2/p' <<<"$help"
    elif [[ $help == *" $previous=MODULE "* ||
        ($command == *"$previous " && $help =~ OPTION[^\ ]*\ \[?MODULE) ]]; then
        "${program%-sim}" module list 2>/dev/null | awk '/^  [^ ]/ && rows++ { print $1 }'
    fi
}

# Not with compgen -W, which would expand whatever a module's name holds.
_lcdqa() {
    local candidate
    COMPREPLY=()
    while IFS= read -r candidate; do
        if [[ $candidate == "$2"* && ($candidate != -* || $2 == -*) ]]; then
            COMPREPLY+=("$(printf %q "$candidate")")
        fi
    done < <(_lcdqa_candidates "$1" "$2" "${COMP_WORDS[@]:1:COMP_CWORD-1}")
}

complete -o default -F _lcdqa lcdqa lcdqa-sim
