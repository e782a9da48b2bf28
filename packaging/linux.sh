#!/usr/bin/env bash
# Builds the Linux archive for this machine's architecture.
# shellcheck source=packaging/common.sh
source packaging/common.sh

name=Slitplan-$version-linux-$(go env GOARCH)
mkdir "$work/$name"
build_window "$work/$name/slitplan"
build_cli "$work/$name/slitplan-cli"
add_documents "$work/$name"
cp icon.png "$work/$name/"
tar --create --gzip --owner 0 --group 0 --file "$dist/$name.tar.gz" --directory "$work" "$name"
echo "dist/$name.tar.gz"
