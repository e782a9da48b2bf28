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
}

func (f *face) glyph(r rune) (glyph, bool) {
	const unitsPerEm = 1000
	index, err := f.outlines.GlyphIndex(nil, r)
	if err != nil || index == 0 {
		return glyph{}, false
	}
	advance, err := f.outlines.GlyphAdvance(nil, index, fixed.Int26_6(unitsPerEm), font.HintingNone)
	return glyph{f, r, float64(advance) / unitsPerEm}, err == nil
}

var (
	regularFace = sync.OnceValues(func() (*face, error) { return newFace("dejavusans", assets.RegularFont) })
	boldFace    = sync.OnceValues(func() (*face, error) { return newFace("dejavusansbold", assets.BoldFont) })
)

// fonts chooses a font for each character of one document, since gofpdf has no fallback of its own.
type fonts struct {
	regular, bold *face
	system        []*face
	unreadFiles   []string
	added         map[*face]bool
	glyphs        map[glyphKey]glyph
	replaced      map[rune]bool
}

type glyphKey struct {
	r    rune
	bold bool
}

func newFonts(files []string) (*fonts, error) {
	regular, err := regularFace()
	if err != nil {
		return nil, err
	}
	bold, err := boldFace()
	if err != nil {
		return nil, err
	}
	return &fonts{
		regular: regular, bold: bold, unreadFiles: files,
		added: map[*face]bool{}, glyphs: map[glyphKey]glyph{}, replaced: map[rune]bool{},
	}, nil
}

func (f *fonts) glyph(r rune, bold bool) glyph {
	key := glyphKey{r, bold}
	found, known := f.glyphs[key]
	if !known {
		if found, known = f.search(r, bold); !known {
			found, _ = f.regular.glyph(standIn)
		}
		f.glyphs[key] = found
	}
	return found
}

func (f *fonts) search(r rune, bold bool) (glyph, bool) {
	// Right-to-left text would come out backwards, which is worse than a box and a warning.
	if properties, _ := bidi.LookupRune(r); r > lastBasicRune || properties.Class() == bidi.R || properties.Class() == bidi.AL {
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

// run is a stretch of text in one font.
type run struct {
	face *face
	text string
	ems  float64
}

func (f *fonts) runs(text string, bold bool) []run {
	var runs []run
	shown := make([]rune, 0, len(text))
	var current run
	flush := func() {
		if current.text = string(shown); current.text != "" {
			runs = append(runs, current)
		}
	}
	for _, r := range text {
		next := f.glyph(r, bold)
		if next.shown != r {
			f.replaced[r] = true
		}
		if next.face != current.face {
			flush()
			current, shown = run{face: next.face}, shown[:0]
		}
		shown = append(shown, next.shown)
		current.ems += next.ems
	}
	flush()
	return runs
}

func (f *fonts) unprintable() []rune { return slices.Sorted(maps.Keys(f.replaced)) }
