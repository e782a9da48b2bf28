package canvas

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Align says which point of a text its x names.
type Align int

// The alignments, in halves of the text's width.
const (
	Left Align = iota
	Centre
	Right
)

// Style is how text is set.
type Style struct {
	Size  float64 // in points
	Bold  bool
	Shade Shade
	Align Align
}

// Leading is the height of a line.
func (s Style) Leading() float64 { return 1.22 * s.Size / pointsPerMm }

// Aligned returns the style with another alignment.
func (s Style) Aligned(align Align) Style {
	s.Align = align
	return s
}

// baseline is measured from the top of a line. It puts digits in the line's middle.
func (s Style) baseline() float64 { return s.Leading()/2 + 0.36*s.Size/pointsPerMm }

// Text sets one line whose top is at y.
func (c *Canvas) Text(x, y float64, style Style, text string) {
	if style.Align != Left {
		x -= c.TextWidth(style, text) * float64(style.Align) / 2
	}
	c.inShade(style.Shade, func() {
		for rest := plain(text); rest != ""; {
			x, rest = c.textInOneFont(x, y+style.baseline(), style, rest)
		}
	})
}

// textInOneFont sets the text as far as its first font reaches, and returns where to go on.
func (c *Canvas) textInOneFont(x, baseline float64, style Style, text string) (nextX float64, rest string) {
	var font *face
	shown, ems, embedded := make([]rune, 0, 64), 0.0, true
	for i, r := range text {
		next := c.fonts.glyph(r, style.Bold)
		if font = cmp.Or(font, next.face); next.face != font {
			rest = text[i:]
			break
		}
		if next.shown != r {
			c.fonts.replaced[r] = true
		}
		shown, ems = append(shown, next.shown), ems+next.ems
		embedded, next.embedded = embedded && next.embedded, true
	}
	c.useFont(font, style.Size)
	if embedded {
		c.emit(c.start("BT ").point(x, baseline).word("Td").text(shown).word("Tj ET"))
	} else {
		c.pdf.Text(x, baseline, string(shown))
	}
	return x + ems*style.Size/pointsPerMm, rest
}

// Lines sets lines below each other, and returns the y below the last.
func (c *Canvas) Lines(x, y float64, style Style, lines []string) float64 {
	for _, line := range lines {
		c.Text(x, y, style, line)
		y += style.Leading()
	}
	return y
}

// TextUpwards sets one line that reads from bottom to top, with its middle at x.
func (c *Canvas) TextUpwards(x, y float64, style Style, text string) {
	c.pdf.TransformBegin()
	c.pdf.TransformRotate(90, x, y)
	c.Text(x, y-style.Leading()/2, style, text)
	c.pdf.TransformEnd()
	c.face = nil // the page is back at the font it had before the turn
}

// TextWidth measures one line.
func (c *Canvas) TextWidth(style Style, text string) float64 {
	ems := 0.0
	for _, r := range plain(text) {
		ems += c.fonts.glyph(r, style.Bold).ems
	}
	return ems * style.Size / pointsPerMm
}

// Shrink returns the style, smaller where that makes the text fit the width, but not below leastSize.
func (c *Canvas) Shrink(style Style, text string, width, leastSize float64) Style {
	if needed := c.TextWidth(style, text); needed > width {
		style.Size = max(leastSize, style.Size*width/needed)
	}
	return style
}

// Wrap breaks text into lines of at most the width. Where more than mostLines are needed, the last ends in "…",
// and the text is listed by Shortened.
func (c *Canvas) Wrap(style Style, text string, width float64, mostLines int) []string {
	lines, whole := c.wrap(style, text, width, mostLines)
	if !whole {
		c.shortened = append(c.shortened, text)
	}
	return lines
}

// Clip returns as much as fits one line, of a text that stands whole elsewhere.
func (c *Canvas) Clip(style Style, text string, width float64) string {
	lines, _ := c.wrap(style, text, width, 1)
	return strings.Join(lines, "")
}

// Shortened lists the texts that Wrap has cut short.
func (c *Canvas) Shortened() []string { return c.shortened }

func (c *Canvas) wrap(style Style, text string, width float64, mostLines int) (lines []string, whole bool) {
	const ellipsis = "…"
	for text = strings.Trim(plain(text), " "); text != ""; {
		if mostLines < 1 {
			return nil, false
		}
		fits, end := c.lineEnd(style, text, width)
		if fits < len(text) && len(lines)+1 >= mostLines {
			fits, _ = c.lineEnd(style, text, width-c.TextWidth(style, ellipsis))
			return append(lines, text[:fits]+ellipsis), false
		}
		lines = append(lines, strings.TrimRight(text[:end], " "))
		text = strings.TrimLeft(text[end:], " ")
	}
	return lines, true
}

// lineEnd returns how many bytes fit the width, at least one character's, and where it is best to break:
// at a space, else behind a hyphen or the like, else anywhere.
func (c *Canvas) lineEnd(style Style, text string, width float64) (fits, end int) {
	const slack = 1e-6 // a text fits its own measured width
	room := width*pointsPerMm/style.Size + slack
	space, joint := 0, 0
	for i, r := range text {
		if r == ' ' {
			space = i
		}
		if room -= c.fonts.glyph(r, style.Bold).ems; room < 0 && i > 0 {
			return i, cmp.Or(space, joint, i)
		}
		if strings.ContainsRune("-/_", r) {
			joint = i + 1
		}
	}
	return len(text), len(text)
}

// Unprintable lists the characters that were drawn as a box because no font has them.
func (c *Canvas) Unprintable() []rune { return c.fonts.unprintable() }

func (c *Canvas) useFont(next *face, size float64) {
	if next == c.face && size == c.fontSize {
		return
	}
	if !c.added[next] {
		c.pdf.AddUTF8FontFromBytes(next.name, "", slices.Clone(next.data)) // gofpdf writes into the bytes
		c.added[next] = true
	}
	c.pdf.SetFont(next.name, "", size)
	c.face, c.fontSize = next, size
}

// plain joins accents to their letters, makes line breaks and tabs spaces, and drops what has no shape.
func plain(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return text
	}
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp):
			return ' '
		case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
			return -1
		}
		return r
	}, norm.NFC.String(text))
}

// basicPlane replaces the characters that gofpdf panics on.
func basicPlane(text string) string {
	return strings.Map(func(r rune) rune {
		if r > lastBasicRune {
			return utf8.RuneError
		}
		return r
	}, plain(text))
}
