#!/usr/bin/env bash
# Draws every icon from icons/icon.svg. Needs librsvg2-bin, imagemagick and icnsutils.
set -euo pipefail
cd "$(dirname "$0")/../icons"

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

for size in 16 24 32 48 64 128 256 512; do
  rsvg-convert --width "$size" icon.svg --output "$scratch/icon-$size.png"
done

# The window takes the two smaller ones, and Linux's menu the largest.
cp "$scratch"/icon-{32,128,256}.png .
convert "$scratch"/icon-{16,24,32,48,64,256}.png icon.ico
png2icns icon.icns "$scratch"/icon-{16,32,48,128,256,512}.png
