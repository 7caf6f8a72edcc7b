#!/bin/sh
# Runs two tasks under a supervisor. Add --trace-interruptions to watch them take turns.
set -e
as360 "$(dirname "$0")/supervisor.asm"
ld360 --format=ipl -o supervisor.ipl supervisor.obj
sim360 --attach=00C=2540R:supervisor.ipl,binary --attach=00E=1403:- --ipl=00C "$@"
