// Package flow breaks blocks and tables into pages. It draws only when every block has its page,
// so that a page can cite the number of any other.
package flow

import "slitplan/app/report/internal/canvas"

// Block is a band across the page that is never split. The zero Block is empty.
type Block struct {
	Height float64
	Draw   func(top float64)
}

// Gap returns an empty block.
func Gap(height float64) Block { return Block{Height: height} }

// Stack returns one block made of these, from top to bottom.
func Stack(blocks ...Block) Block {
	stack := Block{Draw: func(top float64) {
		for _, block := range blocks {
			if block.Draw != nil {
				block.Draw(top)
			}
			top += block.Height
		}
	}}
	for _, block := range blocks {
		stack.Height += block.Height
	}
	return stack
}

// Document is a canvas with blocks on its pages.
type Document struct {
	*canvas.Canvas
	Body        canvas.Box // the part of each page that holds blocks
	decimalMark string
	pages       [][]Block
	used        float64
}

// New returns a document with one empty page. Its tables line numbers up at the decimal mark.
func New(c *canvas.Canvas, body canvas.Box, decimalMark string) *Document {
	return &Document{Canvas: c, Body: body, decimalMark: decimalMark, pages: [][]Block{nil}}
}

// Page is the number of the page being filled, from 1.
func (d *Document) Page() int { return len(d.pages) }

// AtTop reports whether the page being filled is still empty.
func (d *Document) AtTop() bool { return d.used == 0 }

// Need starts a new page unless this one is empty or has so much height left.
func (d *Document) Need(height float64) {
	if !d.AtTop() && d.used+height > d.Body.Height {
		d.pages, d.used = append(d.pages, nil), 0
	}
}

// NewPage starts a new page unless this one is empty.
func (d *Document) NewPage() { d.Need(d.Body.Height) }

// Add puts the blocks on one page.
func (d *Document) Add(blocks ...Block) {
	stack := Stack(blocks...)
	d.Need(stack.Height)
	d.place(stack)
}

// Space leaves a gap, which is not carried over to the next page.
func (d *Document) Space(height float64) { d.place(Gap(height)) }

// AddRows adds rows below their head, which stays with the first. Each further page starts with again.
func (d *Document) AddRows(head, again Block, rows []Block) {
	for i, row := range rows {
		switch {
		case i == 0:
			d.Add(head, row)
		case d.used+row.Height > d.Body.Height:
			d.Add(again, row)
		default:
			d.place(row)
		}
	}
}

func (d *Document) place(block Block) {
	last := len(d.pages) - 1
	d.pages[last] = append(d.pages[last], block)
	d.used += block.Height
}

// Paragraph returns text wrapped to the body's width.
func (d *Document) Paragraph(style canvas.Style, text string) Block {
	lines := d.Wrap(style, text, d.Body.Width, mostLines)
	return Block{float64(len(lines)) * style.Leading(), func(top float64) { d.Lines(d.Body.X, top, style, lines) }}
}

// Render draws every page, after frame has drawn what lies around its body.
func (d *Document) Render(frame func(page, pages int)) {
	for i, blocks := range d.pages {
		d.AddPage()
		frame(i+1, len(d.pages))
		Stack(blocks...).Draw(d.Body.Y)
	}
}
