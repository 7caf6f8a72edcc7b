Every option that a command takes is on one of the pages that describe the commands.
== run for tool in as360 ld360 sim360 's360 run' 's360 debug' 's360 test' 's360 dump'; do
    $tool --help
done | grep -o -e '--[a-z-]*' | sort -u >names
(cd "$TOP/doc" && cat commands.md debugger.md devices.md instructors.md) | grep -o -e '--[a-z-]*' |
    sort -u | comm -23 names - && grep -c -x -e --batch -e --junit -e --ipl names
== stdout
3
