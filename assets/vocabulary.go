package assets

import "embed"

// Vocabulary holds vocabulary/LANGUAGE.json: the words of headers, units and cells that the import knows.
//
//go:embed vocabulary
var Vocabulary embed.FS
