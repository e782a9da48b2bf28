package paint

import (
	"cmp"
	"image/color"
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/ui/internal/look"
)

// Style is how text looks. The zero Style is normal text, aligned left.
type Style struct {
	Size  float32
	Bold  bool
	Align fyne.TextAlign
	Color fyne.ThemeColorName
	// Ink replaces Color where text lies on a colour that is not the theme's.
	Ink color.Color
}

// Faint is the style of hints and captions.
var Faint = Style{Size: look.Small, Color: look.Muted}

type glyph struct {
	char rune
	bold bool
}

// advances holds the widths of glyphs at size 1. Adding them up is far quicker than shaping the text.
var advances = map[glyph]float32{}

func (s Style) size() float32 { return cmp.Or(s.Size, look.Normal) }

func (s Style) advance(char rune) float32 {
	const probeSize = 100
	key := glyph{char, s.Bold}
	width, known := advances[key]
	if !known {
		width = fyne.MeasureText(string(char), probeSize, fyne.TextStyle{Bold: s.Bold}).Width / probeSize
		advances[key] = width
	}
	return width * s.size()
}

// Width measures a line of text.
func (s Style) Width(text string) float32 {
	var width float32
	for _, char := range text {
		width += s.advance(char)
	}
	return width
}

// LineHeight is the distance from one line of a paragraph to the next.
func (s Style) LineHeight() float32 { return float32(int(s.size()*1.42 + 0.5)) }

// fitting returns how many bytes of the text fit into the width.
func (s Style) fitting(text string, width float32) int {
	const rounding = 0.05
	for i, char := range text {
		if width -= s.advance(char); width < -rounding {
			return i
		}
	}
	return len(text)
}

// Shorten cuts text that is too wide, and marks the cut with an ellipsis.
func (s Style) Shorten(text string, width float32) string {
	if s.fitting(text, width) == len(text) {
		return text
	}
	if width -= s.advance('…'); width < 0 {
		return ""
	}
	return text[:s.fitting(text, width)] + "…"
}

// Wrap breaks text into lines, at spaces where it can.
func (s Style) Wrap(text string, width float32) []string {
	var lines []string
	for rest := range strings.SplitSeq(text, "\n") {
		for end := s.fitting(rest, width); end < len(rest); end = s.fitting(rest, width) {
			if space := strings.LastIndexByte(rest[:end+1], ' '); space > 0 {
				end = space
			} else if end == 0 {
				_, end = utf8.DecodeRuneInString(rest)
			}
			lines, rest = append(lines, rest[:end]), strings.TrimLeft(rest[end:], " ")
		}
		lines = append(lines, rest)
	}
	return lines
}

// Height measures a paragraph.
func (s Style) Height(text string, width float32) float32 {
	return float32(len(s.Wrap(text, width))) * s.LineHeight()
}

// Text draws one line in the middle of the box's height, shortened to its width. It returns the line's width.
func (p *Painter) Text(box Box, text string, style Style) float32 {
	if text = style.Shorten(strings.Map(printable, text), box.W); text == "" {
		return 0
	}
	object := p.texts.next()
	object.Text, object.TextSize, object.Alignment, object.TextStyle.Bold = text, style.size(), style.Align, style.Bold
	if object.Color = style.Ink; style.Ink == nil {
		object.Color = theme.Color(cmp.Or(style.Color, theme.ColorNameForeground))
	}
	p.place(object, box)
	return style.Width(text)
}

func printable(char rune) rune {
	if unicode.IsControl(char) {
		return ' '
	}
	return char
}

// Paragraph draws wrapped text from the top of the box, and returns where it ends.
func (p *Painter) Paragraph(box Box, text string, style Style) (bottom float32) {
	bottom = box.Y
	for _, line := range style.Wrap(text, box.W) {
		p.Text(box.Row(bottom, style.LineHeight()), line, style)
		bottom += style.LineHeight()
	}
	return bottom
}

// Pair draws a value at the right of the box, and its name in the room that is left.
func (p *Painter) Pair(box Box, name string, nameStyle Style, value string, valueStyle Style) {
	const gap = 8
	valueStyle.Align = fyne.TextAlignTrailing
	box.W -= p.Text(box, value, valueStyle) + gap
	p.Text(box, name, nameStyle)
}
