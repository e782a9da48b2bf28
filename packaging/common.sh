# shellcheck shell=bash
# What the scripts for the three systems share. Each is run from the top folder, with the version as its argument.
set -euo pipefail

version=${1:?give the version}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p dist
export dist=$PWD/dist

# build_window OUTPUT [LINKER FLAGS] and build_cli OUTPUT build for the GOOS and GOARCH of the environment.
build_window() {
	CGO_ENABLED=1 go build -trimpath -tags migrated_fynedo,release -ldflags "-s -w ${2:-}" -o "$1" .
}

build_cli() {
	CGO_ENABLED=0 go build -trimpath -ldflags "-s -w" -o "$1" ./app/cmd/slitplan-cli
}

# add_documents FOLDER adds the sample, the template, the manual and the licences.
add_documents() {
	cp assets/sample.xlsx "$1/Sample.xlsx"
	GOOS='' GOARCH='' CGO_ENABLED=0 go run ./app/cmd/slitplan-cli template "$1/Template.xlsx"
	cp -R README.md docs "$1/"
	licences >"$1/THIRD-PARTY-LICENCES.txt"
}

# licences prints those of Go, of our fonts, and of every module that is linked in, with their fonts and C libraries.
licences() {
	echo "Slitplan $version contains the following work of others."
	licence "Go" "$(go env GOROOT)/LICENSE"
	licence "Fonts of the printouts" assets/fonts/LICENSE
	CGO_ENABLED=1 go list -deps -tags migrated_fynedo,release \
		-f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}} {{.Dir}}{{end}}{{end}}' . ./app/cmd/slitplan-cli |
		sort -u | while read -r module release folder; do
		files=$(cd "$folder" && find . -type f ! -name '*.go' ! -path '*/testdata/*' ! -path './cmd/*' \
			\( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' \) | sort)
		if [[ -z $files ]]; then
			echo "$module has no licence file" >&2
			exit 1
		fi
		while read -r file; do
			licence "$module $release: ${file#./}" "$folder/$file"
		done <<<"$files"
	done
}

licence() {
	printf '\n\n======== %s ========\n\n' "$1"
	cat "$2"
}
