// Package canvas draws black, white and grey PDF pages. It is the only package that knows gofpdf.
// Distances are millimetres from the page's top left corner.
package canvas

import (
	"fmt"
	"io"
	"time"

	"github.com/jung-kurt/gofpdf"
)

const pointsPerMm = 72 / 25.4

// Size is the size of a page.
type Size struct{ Width, Height float64 }

// Box is a rectangle, from its top left corner.
type Box struct{ X, Y, Width, Height float64 }

// Shade runs from Black to White.
type Shade uint8

// The shades that every printer keeps apart.
const (
	Black Shade = 0
	Grey  Shade = 150
	Pale  Shade = 228
	White Shade = 255
)

// Canvas is a PDF being drawn.
type Canvas struct {
	pdf       *gofpdf.Fpdf
	size      Size
	fonts     *fonts
	added     map[*face]bool
	buffer    []byte // for operators
	shortened []string
	// The state last written to the page: gofpdf would repeat it for every shape.
	face     *face
	fontSize float64
	pen      pen
}

type pen struct {
	width float64
	shade Shade
}

// New returns a canvas without pages. Characters that the built-in fonts lack are looked for in the font files.
func New(size Size, title string, date time.Time, fontFiles []string) (*Canvas, error) {
	fonts, err := newFonts(fontFiles)
	if err != nil {
		return nil, err
	}
	pdf := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "mm", Size: gofpdf.SizeType{Wd: size.Width, Ht: size.Height}})
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetCatalogSort(true)
	pdf.SetCreationDate(date)
	pdf.SetModificationDate(date)
	pdf.SetCreator("Slitplan", false)
	pdf.SetTitle(basicPlane(title), true)
	return &Canvas{pdf: pdf, size: size, fonts: fonts, added: map[*face]bool{}}, nil
}

// AddPage starts the next page.
func (c *Canvas) AddPage() { c.pdf.AddPage() }

// Bookmark enters this place in the viewer's outline.
func (c *Canvas) Bookmark(title string, y float64) {
	c.useFont(c.fonts.regular, max(c.fontSize, 1)) // gofpdf encodes the title for the current font
	c.pdf.Bookmark(basicPlane(title), 0, y)
}

// Write ends the document and writes it.
func (c *Canvas) Write(w io.Writer) (err error) {
	defer func() {
		// gofpdf first reads a font's outlines here, and panics where a system font's are damaged.
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the fonts could not be embedded in the PDF: %v", cause)
		}
	}()
	return c.pdf.Output(w)
}

// Line draws a line of the given width.
func (c *Canvas) Line(x1, y1, x2, y2, width float64, shade Shade) {
	c.usePen(pen{width, shade})
	c.emit(c.start("").line(x1, y1, x2, y2).word("S"))
}

// Frame draws the outline of a box.
func (c *Canvas) Frame(box Box, width float64, shade Shade) {
	c.usePen(pen{width, shade})
	c.emit(c.start("").box(box).word("S"))
}

// Fill paints a box.
func (c *Canvas) Fill(box Box, shade Shade) {
	c.inShade(shade, func() { c.emit(c.start("").box(box).word("f")) })
}

// Hatch fills a box with rising lines, and with falling ones too if crossed.
func (c *Canvas) Hatch(box Box, spacing float64, crossed bool) {
	c.usePen(pen{0.12, Black})
	path := c.start("q ").box(box).word("W n")
	for x := box.X - box.Height; x < box.X+box.Width; x += spacing {
		path = path.line(x, box.Y+box.Height, x+box.Height, box.Y)
		if crossed {
			path = path.line(x, box.Y, x+box.Height, box.Y+box.Height)
		}
	}
	c.emit(path.word("S Q"))
}

// Bars fills a box with a barcode of equal modules, each dark or not.
// It counts in whole modules, so that rounding cannot make equal bars differ.
func (c *Canvas) Bars(box Box, dark []bool) {
	scale := fmt.Sprintf("q %.5f 0 0 ", box.Width*pointsPerMm/float64(len(dark)))
	path := c.start(scale).number(box.Height*pointsPerMm).point(box.X, box.Y+box.Height).word("cm")
	for end := 0; end < len(dark); end++ {
		start := end
		for end < len(dark) && dark[end] {
			end++
		}
		if end > start {
			path = path.number(float64(start)).word("0").number(float64(end - start)).word("1 re")
		}
	}
	c.emit(path.word("f Q"))
}

// inShade leaves the fill black, as text and bars expect it.
func (c *Canvas) inShade(shade Shade, draw func()) {
	if shade == Black {
		draw()
		return
	}
	c.emit(c.start("").number(float64(shade) / float64(White)).word("g"))
	draw()
	c.pdf.RawWriteStr("0 g")
}

func (c *Canvas) usePen(next pen) {
	if next != c.pen {
		c.pdf.SetLineWidth(next.width)
		c.pdf.SetDrawColor(int(next.shade), int(next.shade), int(next.shade))
		c.pen = next
	}
}
