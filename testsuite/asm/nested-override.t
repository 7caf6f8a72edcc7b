OVERRIDE inside OVERRIDE is an error, however deep it goes.
== run awk 'BEGIN {
printf "*PROCESS "
for (i = 0; i < 60000; i++) printf "OVERRIDE("
printf "RENT"
for (i = 0; i < 60000; i++) printf ")"
print "\n END"
}' >deep.asm
== run as360 deep.asm
== status 1
== stderr has
deep.asm:1:1: error: OVERRIDE cannot stand inside another OVERRIDE
