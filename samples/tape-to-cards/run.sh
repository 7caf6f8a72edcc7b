#!/bin/sh
# Makes a tape from the cards on standard input, and punches its key records.
set -e
here=$(dirname "$0")
for name in make-tape tape-to-cards; do
    as360 "$here/$name.asm"
    ld360 --format=ipl -o $name.ipl $name.obj
done
sim360 --attach=00C=2540R:make-tape.ipl,binary --attach=01C=2540R:- \
    --attach=180=2400:records.aws --ipl=00C
sim360 --attach=00C=2540R:tape-to-cards.ipl,binary --attach=00D=2540P:- \
    --attach=180=2400:records.aws,readonly --ipl=00C
