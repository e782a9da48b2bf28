#!/usr/bin/env bash
# Installs those of the given Debian packages that are missing. On other systems it does nothing.
set -euo pipefail

if ! command -v go >/dev/null; then
	echo "Go is missing. Install the version that go.mod names, from https://go.dev/dl/" >&2
	exit 1
fi
command -v apt-get >/dev/null || exit 0

missing=()
for package in "$@"; do
	[[ $(dpkg-query --show --showformat '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
done
[[ ${#missing[@]} -gt 0 ]] || exit 0

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300)
[[ $EUID -eq 0 ]] || apt=(sudo "${apt[@]}")
echo "Installing ${missing[*]}"
"${apt[@]}" update -qq
"${apt[@]}" install -qq --yes --no-install-recommends "${missing[@]}"
