package canvas

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/bidi"

	"slitplan/assets"
)

const (
	lastBasicRune = 0xFFFD
	// firstSystemRune lies above the Indic and South-East Asian scripts, whose letters need shaping.
	firstSystemRune = 0x2000
	standIn         = '□'
)

// face is a font that gofpdf can embed.
type face struct {
	name     string
	data     []byte
	outlines *sfnt.Font
}

func newFace(name string, file []byte) (*face, error) {
	data, err := embeddable(file)
	if err != nil {
		return nil, fmt.Errorf("font %s: %w", name, err)
	}
	outlines, err := sfnt.Parse(data)
	return &face{name, data, outlines}, err
}

// glyph is how a character is printed.
type glyph struct {
	face  *face
	shown rune
	ems   float64
	// embedded is set once gofpdf has seen the glyph, and so will put it in the file.
	embedded bool
}

func (f *face) glyph(r rune) (glyph, bool) {
	const unitsPerEm = 1000
	index, err := f.outlines.GlyphIndex(nil, r)
	if err != nil || index == 0 {
		return glyph{}, false
	}
	advance, err := f.outlines.GlyphAdvance(nil, index, fixed.Int26_6(unitsPerEm), font.HintingNone)
	return glyph{face: f, shown: r, ems: float64(advance) / unitsPerEm}, err == nil
}

var (
	regularFace = sync.OnceValues(func() (*face, error) { return newFace("dejavusans", assets.RegularFont) })
	boldFace    = sync.OnceValues(func() (*face, error) { return newFace("dejavusansbold", assets.BoldFont) })
)

// fonts chooses a font for each character of one document, since gofpdf has no fallback of its own.
type fonts struct {
	regular, bold             *face
	system                    []*face
	unreadFiles               []string
	regularGlyphs, boldGlyphs glyphCache
	replaced                  map[rune]bool
}

// glyphCache is indexed by a character's high and low byte, which is much faster than a map.
type glyphCache [256]*[256]glyph

func newFonts(files []string) (*fonts, error) {
	regular, err := regularFace()
	if err != nil {
		return nil, err
	}
	bold, err := boldFace()
	if err != nil {
		return nil, err
	}
	return &fonts{regular: regular, bold: bold, unreadFiles: files, replaced: map[rune]bool{}}, nil
}

func (f *fonts) glyph(r rune, bold bool) *glyph {
	cache := &f.regularGlyphs
	if bold {
		cache = &f.boldGlyphs
	}
	if r > lastBasicRune {
		r = standIn
	}
	if cache[r>>8] == nil {
		cache[r>>8] = new([256]glyph)
	}
	cached := &cache[r>>8][r&0xFF]
	if cached.face == nil {
		var found bool
		if *cached, found = f.search(r, bold); !found {
			*cached, _ = f.regular.glyph(standIn)
		}
	}
	return cached
}

func (f *fonts) search(r rune, bold bool) (glyph, bool) {
	// Right-to-left text would come out backwards, which is worse than a box and a warning.
	if properties, _ := bidi.LookupRune(r); properties.Class() == bidi.R || properties.Class() == bidi.AL {
		return glyph{}, false
	}
	if found, ok := f.bold.glyph(r); ok && bold {
		return found, true
	}
	if found, ok := f.regular.glyph(r); ok || r < firstSystemRune {
		return found, ok
	}
	for i := 0; i < len(f.system) || f.readSystemFont(); i++ {
		if found, ok := f.system[i].glyph(r); ok {
			return found, true
		}
	}
	return glyph{}, false
}

// readSystemFont adds the next file that is there and can be embedded, and reports whether there was one.
func (f *fonts) readSystemFont() bool {
	for len(f.unreadFiles) > 0 {
		file, err := os.ReadFile(f.unreadFiles[0])
		f.unreadFiles = f.unreadFiles[1:]
		if err != nil {
			continue
		}
		if next, err := newFace(fmt.Sprint("system", len(f.system)), file); err == nil {
			f.system = append(f.system, next)
			return true
		}
	}
	return false
}

func (f *fonts) unprintable() []rune { return slices.Sorted(maps.Keys(f.replaced)) }
