#!/bin/sh
# Gradescope runs this once, as root, to build the image. It installs s360 from the release archive
# that came in autograder.zip.
set -e
apt-get update
apt-get install -y build-essential libgmp-dev libjansson-dev libedit-dev
mkdir /autograder/s360
cd /autograder/s360
tar -x --strip-components=1 -f ../source/s360-*.tar.gz
./configure
make install
