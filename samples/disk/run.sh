#!/bin/sh
# Loads a new disk from the cards on standard input, and answers the questions that follow them.
set -e
as360 "$(dirname "$0")/disk.asm"
ld360 --format=ipl -o disk.ipl disk.obj
sim360 --attach=00C=2540R:disk.ipl,binary --attach=01C=2540R:- --attach=00E=1403:- \
    --attach=190=2314:parts.ckd,new=2 --ipl=00C "$@"
