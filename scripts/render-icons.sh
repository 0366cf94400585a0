#!/usr/bin/env bash
# Renders each SVG in assets to the PNG sizes that the manifest and the store name. Needs rsvg-convert (librsvg2-bin).
set -euo pipefail
cd "$(dirname "$0")/../assets"
for svg in *.svg; do
  for size in 16 32 80; do rsvg-convert -w $size "$svg" -o "${svg%.svg}-$size.png"; done
done
rsvg-convert -w 64 icon.svg -o icon-64.png
rsvg-convert -w 300 icon.svg -o store/logo-300.png
