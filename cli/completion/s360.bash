# shellcheck shell=bash
# Completion for s360, as360, ld360 and sim360. The words come from each command's --help.

_s360_complete() {
    local line=${COMP_LINE:0:COMP_POINT}
    local word=${line##* } command=("$1") help choices
    if [[ ${1##*/} == s360 && $COMP_CWORD -gt 1 ]]; then
        command+=("${COMP_WORDS[1]}")
    fi
    help=$("${command[@]}" --help 2>/dev/null) || return

    if [[ $word == --*=* ]]; then
        choices=$(grep -F -e " ${word%%=*}=" <<<"$help" | sed -nE 's/^[^=]*=([^ ]*\|[^ ]*).*/\1/p')
        word=${word#*=}
    elif [[ $word == -* ]]; then
        choices=$(grep -E '^ +-' <<<"$help" | grep -oE -e ' --[a-z][a-z-]*=?')
    else
        choices=$(sed -nE '/^Commands:/,/^$/s/^  ([a-z]+) .*/\1/p' <<<"$help")
    fi
    # With no match, bash goes on to complete a file name.
    mapfile -t COMPREPLY < <(compgen -W "${choices//|/ }" -- "$word")
    if [[ ${COMPREPLY[0]-} == *= ]]; then
        compopt -o nospace 2>/dev/null
    fi
    return 0
}

complete -o default -F _s360_complete s360 as360 ld360 sim360
