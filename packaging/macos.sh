#!/usr/bin/env bash
# Builds, on a Mac, a disk image with Slitplan.app and slitplan-cli, each for Apple silicon and Intel.
# MACOS_CERTIFICATE (a Developer ID .p12 file in base64) and MACOS_CERTIFICATE_PASSWORD sign them;
# APPLE_ID, APPLE_TEAM_ID and APPLE_APP_PASSWORD notarise the image.
# shellcheck source=packaging/common.sh
source packaging/common.sh

export MACOSX_DEPLOYMENT_TARGET=12.0
image=$dist/Slitplan-$version-macos.dmg
folder=$work/Slitplan
bundle=$folder/Slitplan.app
mkdir -p "$bundle/Contents/MacOS" "$bundle/Contents/Resources" "$work/icon.iconset"

for arch in arm64 amd64; do
	GOARCH=$arch build_window "$work/window-$arch"
	GOARCH=$arch build_cli "$work/cli-$arch"
done
lipo -create -output "$bundle/Contents/MacOS/Slitplan" "$work"/window-*
lipo -create -output "$folder/slitplan-cli" "$work"/cli-*

for size in 16 32 128 256 512; do
	sips --resampleHeightWidth $size $size icon.png --out "$work/icon.iconset/icon_${size}x$size.png" >/dev/null
done
iconutil --convert icns --output "$bundle/Contents/Resources/icon.icns" "$work/icon.iconset"
id=$(sed -n 's/^ID = "\(.*\)"/\1/p' FyneApp.toml)
sed -e "s/@VERSION@/$version/g; s/@ID@/$id/g; s/@OLDEST@/$MACOSX_DEPLOYMENT_TARGET/g" packaging/Info.plist >"$bundle/Contents/Info.plist"
add_documents "$folder"
cp "$folder/THIRD-PARTY-LICENCES.txt" "$bundle/Contents/Resources/"
ln -s /Applications "$folder/Applications"

# Apple silicon runs no program without a signature, so one without an identity is the least.
signature=(--sign -)
if [[ -n ${MACOS_CERTIFICATE:-} ]]; then
	keychain=$work/signing.keychain-db
	password=$(uuidgen)
	security create-keychain -p "$password" "$keychain"
	trap 'security delete-keychain "$keychain"; rm -rf "$work"' EXIT
	security unlock-keychain -p "$password" "$keychain"
	base64 --decode <<<"$MACOS_CERTIFICATE" >"$work/certificate.p12"
	security import "$work/certificate.p12" -k "$keychain" -P "${MACOS_CERTIFICATE_PASSWORD:-}" -T /usr/bin/codesign
	security set-key-partition-list -S apple-tool:,apple: -s -k "$password" "$keychain" >/dev/null
	security list-keychains -d user | xargs security list-keychains -d user -s "$keychain"
	signature=(--sign "Developer ID Application" --keychain "$keychain" --options runtime --timestamp)
fi
codesign --force "${signature[@]}" "$folder/slitplan-cli" "$bundle"
hdiutil create -volname Slitplan -srcfolder "$folder" -format UDZO -ov "$image"

if [[ -n ${MACOS_CERTIFICATE:-} && -n ${APPLE_ID:-} ]]; then
	codesign "${signature[@]}" "$image"
	xcrun notarytool submit "$image" --wait --apple-id "$APPLE_ID" --team-id "${APPLE_TEAM_ID:?}" --password "${APPLE_APP_PASSWORD:?}"
	xcrun stapler staple "$image"
fi
echo "$image"
