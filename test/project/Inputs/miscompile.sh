#!/usr/bin/env bash
# Stands in for a motley with a broken optimisation, to show that the tests would notice one. It
# takes the commands of test/harness/routes.py. At -O0 it is the real $MOTLEY; otherwise it edits
# the LLVM IR with the sed script $FAULT.
set -euo pipefail

compile() {
  "$MOTLEY" dump -w --stage llvm "$1" | sed -E "$FAULT" |
    llc -O0 -relocation-model=pic -filetype=obj -o program.o
}

link() {
  read -ra flags < <("$MOTLEY" --link-flags)
  cc program.o "${flags[@]}" -o program
}

case $* in
*" -O0 "*) exec "$MOTLEY" "$@" ;;
run*) compile "$4" && link && exec ./program ;;
*" -c "*) compile "$3" ;;
*) compile "$3" && link ;;
esac
