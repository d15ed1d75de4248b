#!/bin/sh
# Installs seatdesk @VERSION@ for the present user, in place of any other version. Run it with: sh THIS_FILE
# The application follows this script, as a gzipped tar archive.
set -eu
target=$HOME/.local/lib/seatdesk
fail() { echo "seatdesk: $1" >&2; exit "$2"; }

if [ $# -gt 0 ]; then
    echo "Run without arguments, this installs seatdesk @VERSION@ in $target. uninstall.sh there removes it."
    case $1 in -h | --help) exit 0 ;; *) exit 2 ;; esac
fi

# The installed version stays until this one is unpacked whole and is seen to start.
mkdir -p "$target" && unpacked=$(mktemp -d "$target.XXXXXX") || fail "cannot write to $target." 5
trap 'rm -rf "$unpacked"' EXIT
trap 'exit 130' HUP INT TERM
echo "Unpacking seatdesk @VERSION@..."
tail -n +@ARCHIVE_LINE@ "$0" | tar -xzf - --no-same-owner -C "$unpacked" ||
    fail "this file is damaged or the disk is full, so nothing was changed." 5
"$unpacked/seatdesk" --version >/dev/null || fail "this build does not start on this system, so nothing was changed." 4
if [ -f "$target/uninstall.sh" ]; then sh "$target/uninstall.sh" >/dev/null; fi
mkdir -p "$target"
cp -alf "$unpacked/." "$target" 2>/dev/null || cp -af "$unpacked/." "$target"

sh "$target/install.sh" >/dev/null
echo "seatdesk @VERSION@ is in the menu. To remove it, run $target/uninstall.sh"
command=$HOME/.local/bin/seatdesk
if [ -e "$command" ]; then
    echo "$command is another program, and was left. This one is $target/seatdesk."
else
    mkdir -p "$HOME/.local/bin"
    ln -sf "$target/seatdesk" "$command"
fi
exit 0
