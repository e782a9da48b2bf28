package report

import (
	"slices"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/app/report/internal/canvas"
	"slitplan/app/report/internal/flow"
	"slitplan/solver/model"
)

// The measures of a drawing, in mm of paper.
const (
	barHeight     = 13.0
	scaleHeight   = 5.0 // above the bar, for the two edges
	bracketHeight = 6.2 // below the bar, for the positions
	leaderHeight  = 4.0
	labelMargin   = 0.3
	// finestStrip is the narrowest strip whose edges a printer keeps apart.
	finestStrip = 0.5
)

var (
	widthStyle   = canvas.Style{Size: 9, Bold: true, Align: canvas.Centre}
	uprightStyle = canvas.Style{Size: 7, Bold: true, Align: canvas.Centre}
	orderStyle   = canvas.Style{Size: 7, Align: canvas.Centre}
)

// drawing is a layout to scale, as wide as the page's body.
type drawing struct {
	printout
	c     *canvas.Canvas
	cut   *figures.Cut
	bands []band
	left  float64
	scale float64 // mm of paper for a unit of model.Width
}

func (p *planPDF) drawing(cut *figures.Cut, bands []band) flow.Block {
	d := &drawing{p.printout, p.doc.Canvas, cut, bands, p.doc.Body.X, p.doc.Body.Width / float64(cut.Roll.Width)}
	return flow.Stack(
		flow.Block{Height: scaleHeight, Draw: d.drawEdges},
		flow.Block{Height: barHeight, Draw: d.drawBar},
		d.positions(),
	)
}

func (d *drawing) x(position model.Width) float64 { return d.left + d.span(position) }

func (d *drawing) span(width model.Width) float64 { return float64(width) * d.scale }

func (d *drawing) drawEdges(top float64) {
	const inset = 1.0
	right := d.x(d.cut.Roll.Width)
	for _, x := range []float64{d.left, right} {
		d.c.Line(x, top+1.3, x, top+scaleHeight, 0.25, canvas.Black)
	}
	d.c.Text(d.left+inset, top+1.3, smallStyle, d.T("0 = reference edge"))
	d.c.Text(right-inset, top+1.3, smallStyle.Aligned(canvas.Right), d.widthWithUnit(d.cut.Roll.Width))
}

func (d *drawing) drawBar(top float64) {
	shade, nextShade := canvas.Pale, canvas.White
	for i := range d.bands {
		b := &d.bands[i]
		box := canvas.Box{X: d.x(b.start), Y: top, Width: d.span(b.end() - b.start), Height: barHeight}
		switch b.kind {
		case kerfBand:
		case stripBand:
			paint(d.c, box, b.kind, shade)
			shade, nextShade = nextShade, shade
			d.drawStrips(b, top)
		default:
			paint(d.c, box, b.kind, canvas.White)
			d.labelRest(b, box)
		}
	}
	d.c.Frame(canvas.Box{X: d.left, Y: top, Width: d.span(d.cut.Roll.Width), Height: barHeight}, 0.35, canvas.Black)
}

// paint keeps the kinds apart without colour.
func paint(c *canvas.Canvas, box canvas.Box, kind bandKind, strips canvas.Shade) {
	switch kind {
	case trimBand:
		c.Fill(box, canvas.Black)
	case scrapBand:
		c.Hatch(box, 1.2, true)
	case reusableBand:
		c.Hatch(box, 2.4, false)
	default:
		c.Fill(box, strips)
	}
	c.Frame(box, 0.3, canvas.Black)
}

func (d *drawing) drawStrips(b *band, top float64) {
	width, label := d.span(b.width), d.ShortWidth(b.width)
	if d.span(b.run.Pitch) < finestStrip {
		return
	}
	for i := range b.count {
		box := canvas.Box{X: d.x(b.start + model.Width(i)*b.run.Pitch), Y: top, Width: width, Height: barHeight}
		if b.count > 1 {
			d.c.Frame(box, 0.15, canvas.Black)
		}
		d.label(box, label, locale.Tag(b.run.Order.ID), b.run.Customer)
	}
}

// label writes a width into its box: across, with as many of the names below it as fit, else upright if that fits.
func (d *drawing) label(box canvas.Box, width string, names ...string) {
	x, y := box.X+box.Width/2, box.Y+box.Height/2
	if i := slices.IndexFunc(names, func(name string) bool { return name == "" || !d.fits(orderStyle, name, box.Width) }); i >= 0 {
		names = names[:i]
	}
	switch {
	case d.fits(widthStyle, width, box.Width):
		y -= (widthStyle.Leading() + float64(len(names))*orderStyle.Leading()) / 2
		d.c.Text(x, y, widthStyle, width)
		d.c.Lines(x, y+widthStyle.Leading(), orderStyle, names)
	case holdsUprightText(box.Width):
		d.c.TextUpwards(x, y, d.c.Shrink(uprightStyle, width, box.Height-1, 1), width)
	}
}

func (d *drawing) fits(style canvas.Style, text string, width float64) bool {
	return d.c.TextWidth(style, text)+2*labelMargin <= width
}

func holdsUprightText(width float64) bool { return width >= uprightStyle.Leading()-labelMargin }

// labelRest clears a patch of the hatching for the label, where one fits with some hatching left around it.
func (d *drawing) labelRest(b *band, box canvas.Box) {
	const hatchLeft, patchHeight, pad = 3.0, 8.0, 1.6
	width, name := d.ShortWidth(b.width), d.bandName(b)
	patch := canvas.Box{Width: max(d.c.TextWidth(widthStyle, width), d.c.TextWidth(orderStyle, name)) + pad, Height: patchHeight}
	if patch.Width+hatchLeft > box.Width {
		patch = canvas.Box{Width: d.c.TextWidth(widthStyle, width) + pad, Height: patchHeight / 2}
	}
	if patch.Width+hatchLeft > box.Width {
		patch = canvas.Box{Width: uprightStyle.Leading(), Height: min(d.c.TextWidth(uprightStyle, width)+pad, barHeight-1)}
	}
	if b.kind == trimBand || patch.Width+hatchLeft/2 > box.Width {
		return
	}
	patch.X, patch.Y = box.X+(box.Width-patch.Width)/2, box.Y+(box.Height-patch.Height)/2
	d.c.Fill(patch, canvas.White)
	d.label(patch, width, name)
}
