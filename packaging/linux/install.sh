#!/bin/sh
# Puts the seatdesk in this folder into the present user's menu, and opens .seatdesk files with it.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
install -D -m 644 "$here/seatdesk.svg" "$data/icons/hicolor/scalable/apps/seatdesk.svg"
install -D -m 644 "$here/seatdesk-mime.xml" "$data/mime/packages/seatdesk.xml"
mkdir -p "$data/applications"
# A menu entry escapes for its own quoting, and then each backslash once more.
quoted=$(printf %s "$here" | sed -e 's/["`$\]/\\&/g' -e 's/\\/&&/g' -e 's/%/%%/g')
{ grep -v '^Exec=' "$here/seatdesk.desktop"; printf 'Exec="%s/seatdesk" %%f\n' "$quoted"; } >"$data/applications/seatdesk.desktop"
if command -v update-mime-database >/dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database >/dev/null; then update-desktop-database "$data/applications"; fi
echo "seatdesk is in the menu. If you move this folder, run install.sh again."
