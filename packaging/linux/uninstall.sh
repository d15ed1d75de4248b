#!/bin/sh
# Removes the seatdesk in this folder: the files in installed-files, and its menu entry. Projects and settings stay.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}

if [ -n "$(find -L /proc/[0-9]*/exe -maxdepth 0 -samefile "$here/seatdesk" 2>/dev/null)" ]; then
    echo "seatdesk is running, so nothing was changed. Close it and try again." >&2
    exit 3
fi

if [ "$(readlink -f "$HOME/.local/bin/seatdesk")" = "$(readlink -f "$here/seatdesk")" ]; then
    rm -f "$HOME/.local/bin/seatdesk"
fi
rm -f "$data/applications/seatdesk.desktop" "$data/mime/packages/seatdesk.xml" \
    "$data/icons/hicolor/scalable/apps/seatdesk.svg"
update-mime-database "$data/mime" 2>/dev/null || true
update-desktop-database "$data/applications" 2>/dev/null || true

cd "$here"
grep -v '/$' installed-files | xargs -r -d '\n' rm -f --
grep '/$' installed-files | xargs -r -d '\n' rmdir -- 2>/dev/null || true
rm installed-files
rmdir "$here" 2>/dev/null || echo "$here holds files that seatdesk did not install. They were left."
echo "seatdesk is removed. Your projects and settings were left."
