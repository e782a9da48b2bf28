// Package drawing draws rolls, the ranges of allowed rests and the progress of a search.
package drawing

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

const (
	barHeight = 34
	// Strips below this many pixels are drawn as one block.
	finestStrip = 3
)

var stripStyle = paint.Style{Size: look.Small, Bold: true, Align: fyne.TextAlignCenter}

// Rolls draws cuts to one scale.
type Rolls struct {
	Locale   locale.Locale
	Swatches map[string]look.Swatch
	// Full is the width that fills a drawing's box.
	Full model.Width
	// Highlight is the id of the order that stands out, if any.
	Highlight string
}

// scale turns places on a roll into places in a box.
type scale struct {
	box  paint.Box
	full model.Width
}

func (s scale) pixels(width model.Width) float32 {
	return float32(float64(width) / float64(s.full) * float64(s.box.W))
}

func (s scale) band(start, width model.Width) paint.Box {
	return paint.Box{X: s.box.X + s.pixels(start), Y: s.box.Y, W: s.pixels(width), H: barHeight}
}

func (s scale) run(run figures.Run) paint.Box {
	return s.band(run.Start, run.Pitch*model.Width(run.Count-1)+run.Order.Width)
}

// scaleFor makes room for strips that overhang the roll.
func (r Rolls) scaleFor(cut *figures.Cut, box paint.Box) scale {
	return scale{box, max(r.Full, cut.Roll.Width, cut.Roll.Width-cut.Rest)}
}

// Height measures a cut's drawing with its captions.
func (r Rolls) Height(cut *figures.Cut, width float32) float32 {
	_, lanes := r.captions(cut, r.scaleFor(cut, paint.Box{W: width}))
	return barHeight + tickHeight + float32(lanes)*laneHeight
}

// Draw draws a cut from the top of the box.
func (r Rolls) Draw(p *paint.Painter, cut *figures.Cut, box paint.Box) {
	s := r.scaleFor(cut, box)
	for _, run := range cut.Runs {
		r.drawRun(p, s, run)
	}
	r.drawRest(p, s, cut)
	if trim := cut.Rules.EdgeTrim; trim > 0 {
		near, far := s.band(0, trim), s.band(cut.Roll.Width-trim, trim)
		near.W = max(near.W, 2)
		far.X, far.W = far.Right()-near.W, near.W
		p.Fill(near, look.Trim)
		p.Fill(far, look.Trim)
	}
	if cut.Rest < 0 {
		overhang := s.band(cut.RestStart+cut.Rest, -cut.Rest)
		p.Hatch(overhang, theme.ColorNameError)
		p.Outline(overhang.Inset(0, -2), theme.ColorNameError, 2, 0)
	}
	r.drawCaptions(p, cut, s)
}

func (r Rolls) standsBack(order *model.Order) bool {
	return r.Highlight != "" && r.Highlight != order.ID
}

func (r Rolls) drawRun(p *paint.Painter, s scale, run figures.Run) {
	swatch, whole := r.Swatches[run.Order.ID], s.run(run)
	if r.standsBack(run.Order) {
		swatch = swatch.Faded()
	}
	whole.W = max(whole.W, 1)
	Swatch(p, whole, swatch)
	if s.pixels(run.Pitch) >= finestStrip {
		for i := range model.Width(run.Count) {
			gap := s.band(run.Start+i*run.Pitch+run.Order.Width, run.Pitch-run.Order.Width)
			p.Fill(paint.Box{X: gap.X - 1, Y: gap.Y, W: gap.W + 1, H: gap.H}, look.Card)
		}
	}
	style := stripStyle
	style.Ink = swatch.Ink
	if r.fitsEachStrip(s, run) {
		for i := range model.Width(run.Count) {
			p.Text(s.band(run.Start+i*run.Pitch, run.Order.Width), r.Locale.ShortWidth(run.Order.Width), style)
		}
	} else if r.fitsRun(s, run) {
		text := r.runText(run)
		plate := whole.Inset((whole.W-style.Width(text))/2-3, 9)
		if !r.standsBack(run.Order) {
			p.Shape(plate, swatch.Fill, 0)
		}
		p.Text(plate, text, style)
	}
	if r.Highlight == run.Order.ID {
		p.Outline(whole.Inset(-1, -2), theme.ColorNameForeground, 2, 0)
	}
}

func (r Rolls) fitsEachStrip(s scale, run figures.Run) bool {
	return stripStyle.Width(r.Locale.ShortWidth(run.Order.Width))+5 <= s.pixels(run.Order.Width)
}

func (r Rolls) fitsRun(s scale, run figures.Run) bool {
	return stripStyle.Width(r.runText(run))+8 <= s.run(run).W
}

func (r Rolls) runText(run figures.Run) string {
	return strconv.Itoa(run.Count) + " × " + r.Locale.ShortWidth(run.Order.Width)
}

func (r Rolls) drawRest(p *paint.Painter, s scale, cut *figures.Cut) {
	if cut.Rest <= 0 {
		return
	}
	box := s.band(cut.RestStart, cut.Rest)
	if !cut.Reusable {
		Scrap(p, box)
		return
	}
	Reusable(p, box)
	if r.fitsRest(s, cut) {
		style := stripStyle
		style.Color = theme.ColorNameSuccess
		p.Text(box, r.Locale.ShortWidth(cut.Rest), style)
	}
}

func (r Rolls) fitsRest(s scale, cut *figures.Cut) bool {
	return cut.Reusable && stripStyle.Width(r.Locale.ShortWidth(cut.Rest))+8 <= s.pixels(cut.Rest)
}

// Swatch paints a box in an order's colour and marks.
func Swatch(p *paint.Painter, box paint.Box, swatch look.Swatch) {
	p.Shape(box, swatch.Fill, 0)
	mark := swatch.Ink
	mark.A = swatch.Fill.A / 4 * 3
	thickness := min(2, box.H/8)
	if swatch.TopBar {
		p.Shape(box.Row(box.Y+1.5*thickness, thickness), mark, 0)
	}
	if swatch.LowBar {
		p.Shape(box.Row(box.Bottom()-2.5*thickness, thickness), mark, 0)
	}
}

// Scrap paints a box as a rest that is thrown away.
func Scrap(p *paint.Painter, box paint.Box) {
	p.Fill(box, theme.ColorNameHeaderBackground)
	p.Hatch(box, look.Muted)
}

// Reusable paints a box as a rest that returns to stock.
func Reusable(p *paint.Painter, box paint.Box) {
	p.Fill(box, look.SuccessWash)
	p.Outline(box, theme.ColorNameSuccess, 1.5, 0)
}

// Legend names the marks for trim, scrap and reusable rests, from the right of the box.
func Legend(p *paint.Painter, box paint.Box, l locale.Locale) {
	right := box.Right()
	entry := func(name string, mark func(*paint.Painter, paint.Box)) {
		const markWidth, markHeight, gap = 16, 12, 14
		left := right - captionStyle.Width(name) - markWidth - 5
		if left < box.X {
			return
		}
		mark(p, paint.Box{X: left, Y: box.Y + (box.H-markHeight)/2, W: markWidth, H: markHeight})
		p.Text(box.From(left+markWidth+4), name, captionStyle)
		right = left - gap
	}
	entry(l.T("Back to stock"), Reusable)
	entry(l.T("Scrap"), Scrap)
	entry(l.T("Edge trim"), func(p *paint.Painter, box paint.Box) { p.Fill(box, look.Trim) })
}
