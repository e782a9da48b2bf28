// Package assets holds the files that are built into the programs.
package assets

import "embed"

// Translations holds translations/LANGUAGE/*.json, each a map from an English template to its translation.
//
//go:embed translations
var Translations embed.FS
