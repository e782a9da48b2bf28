package assets

import _ "embed" // for the directives below

// RegularFont is DejaVu Sans Condensed, the typeface of the printouts. Its licence is fonts/LICENSE.
//
//go:embed fonts/DejaVuSansCondensed.ttf
var RegularFont []byte

// BoldFont is the bold weight of RegularFont.
//
//go:embed fonts/DejaVuSansCondensed-Bold.ttf
var BoldFont []byte
