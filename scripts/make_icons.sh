#!/usr/bin/env bash
# Remakes the icons in resources/. They are kept as pixels, since a Qt need not have the module that reads SVG.
set -euo pipefail
. "$(dirname "${BASH_SOURCE[0]}")/common.sh"
. "$root/scripts/setup.sh"
need_packages imagemagick librsvg2-bin icoutils icnsutils
cd "$root/resources"

# A style sheet takes an arrow only from a file. These are four times their size, in a grey that suits both themes.
convert -size 40x40 xc:none -fill none -stroke '#7d889a' -strokewidth 6 \
    -draw 'stroke-linecap round stroke-linejoin round polyline 5.5,12.7 19.5,26.7 33.5,12.7' \
    -strip PNG32:icons/chevron.png
convert icons/chevron.png -flip -strip PNG32:icons/chevron-up.png

sizes=$(mktemp -d)
trap 'rm -r "$sizes"' EXIT
for size in 16 24 32 48 128 256 512; do rsvg-convert --width $size --output "$sizes/$size.png" puzzlescope.svg; done
cp "$sizes/256.png" icons/puzzlescope.png
icotool --create --output windows/puzzlescope.ico "$sizes"/{16,24,32,48}.png --raw "$sizes/256.png"
png2icns macos/puzzlescope.icns "$sizes"/{16,32,256,512}.png >/dev/null
