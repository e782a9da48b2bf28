#!/usr/bin/env bash
# Cross-builds the Windows zip and installer with MinGW and NSIS.
# With WINDOWS_CERTIFICATE (a .pfx file in base64) and WINDOWS_CERTIFICATE_PASSWORD it signs them.
# shellcheck source=packaging/common.sh
source packaging/common.sh

export GOOS=windows GOARCH=amd64
mingw=x86_64-w64-mingw32
name=Slitplan-$version-windows-amd64
folder=$work/$name
mkdir "$folder"

# Go links a resource file only from the folder of the program's package.
resources=resources_windows_amd64.syso
trap 'rm -rf "$work" "$resources" "app/cmd/slitplan-cli/$resources"' EXIT

# add_resources PACKAGE FILE DESCRIPTION
add_resources() {
	sed -e "s/@VERSION@/$version/g; s/@NUMBERS@/${version//./,},0/g; s/@FILE@/$2/g; s/@DESCRIPTION@/$3/g" \
		packaging/windows.rc >"$work/windows.rc"
	$mingw-windres --include-dir "$work" --include-dir packaging --output-format coff "$work/windows.rc" "$1/$resources"
}

sign() {
	[[ -n ${WINDOWS_CERTIFICATE:-} ]] || return 0
	packaging/need.sh osslsigncode
	base64 --decode <<<"$WINDOWS_CERTIFICATE" >"$work/certificate.pfx"
	printf %s "${WINDOWS_CERTIFICATE_PASSWORD:-}" >"$work/password"
	osslsigncode sign -pkcs12 "$work/certificate.pfx" -readpass "$work/password" -h sha256 -n Slitplan \
		${WINDOWS_TIMESTAMP_URL:+-ts "$WINDOWS_TIMESTAMP_URL"} -in "$1" -out "$work/signed.exe"
	mv "$work/signed.exe" "$1"
}

convert icon.png -define icon:auto-resize=256,64,48,32,24,16 "$work/icon.ico"
add_resources . Slitplan.exe Slitplan
add_resources app/cmd/slitplan-cli slitplan-cli.exe "Slitplan command line"
CC=$mingw-gcc build_window "$folder/Slitplan.exe" "-H=windowsgui -extldflags=-static"
build_cli "$folder/slitplan-cli.exe"
sign "$folder/Slitplan.exe"
sign "$folder/slitplan-cli.exe"
add_documents "$folder"
licence "MinGW-w64 runtime" /usr/share/doc/mingw-w64-common/copyright >>"$folder/THIRD-PARTY-LICENCES.txt"

rm -f "$dist/$name.zip"
(cd "$work" && zip --quiet --recurse-paths "$dist/$name.zip" "$name")

# The uninstaller names each file, so that it never deletes one of the planner's.
(cd "$folder" && find . -depth -mindepth 1 \( -type d -printf 'RMDir' -o -printf 'Delete' \) -printf " \"\$INSTDIR/%P\"\n") |
	tr / '\134' >"$work/uninstall.nsh"
makensis -V2 -WX -DVERSION="$version" -DFILES="$folder" -DWORK="$work" -DOUTPUT="$dist/$name-setup.exe" packaging/installer.nsi
sign "$dist/$name-setup.exe"
printf 'dist/%s\n' "$name.zip" "$name-setup.exe"
