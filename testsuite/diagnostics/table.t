The table of warnings agrees with the manual, and with the names that the code uses.
== run as360 --list-warnings | sed -n 's/^  \([^ ]*\)  *\(o[nf]*\)  *\(.*\)/| `\1` | \2 | \3 |/p' | sort >listed
grep -E '^\| `[a-z0-9-]+` \| (on|off) \|' "$TOP/doc/diagnostics.md" | sort | diff listed - && grep -c '`alignment`' listed
== stdout
1
== note Every name that is passed to a function that warns has a row.
== run cd "$TOP" && find asm cli common link runtime -name '*.c' -exec cat {} + | tr -d '\n' |
grep -oE '_warn(ing)?\( *[][a-z_.&>-]+, *"[a-z0-9-]+",' | sed 's/.*"\(.*\)",/-W\1/' | sort -u | xargs as360 --version
== stdout has
as360
== run as360 -Wno-alignmnet p.asm
== status 2
== stderr has
no warning is named 'alignmnet'; did you mean -Wno-alignment?
== run ld360 -Werror=duplicate-sec p.obj
== status 2
== stderr has
did you mean -Werror=duplicate-section?
== run s360 run -Wpedantic p.asm
== status 125
== stderr has
no warning is named 'pedantic'; --list-warnings shows them all
