#!/bin/sh
# Stands in for rustc. It logs each library that it makes; an executable is that library and one more line.
set -eu
here=$(dirname "$0")
[ "$1" != -vV ] || exec cat "$here/version"
[ "$1" != --print=cfg ] || exit 0

library=
while [ $# -gt 0 ]; do
  case $1 in
    -o) output=$2 ;;
    --extern=*) library=${1#--extern=*=} ;;
  esac
  shift
done

if [ -z "$library" ]; then
  echo compiled >>"$here/log"
  echo runtime >"$output"
else
  { cat "$library"; echo program; } >"$output"
fi
