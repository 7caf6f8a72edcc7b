Bash completes commands, options and their values.
== requires bash
== file complete
. "$TOP/cli/completion/s360.bash"
COMP_LINE=$1 COMP_POINT=${#1}
read -ra COMP_WORDS <<<"$1"
COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
_s360_complete "${COMP_WORDS[0]}"
echo "${COMPREPLY[*]}"
== run bash complete 's360 ru' && bash complete 's360 run --max-i' && bash complete 'as360 --arch=3' &&
bash complete 'ld360 --format=' && bash complete 'sim360 prog'
== stdout
run
--max-instructions=
360 370
xmit flat ipl

