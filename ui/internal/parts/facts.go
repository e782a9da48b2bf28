package parts

import (
	"fyne.io/fyne/v2/theme"

	"slitplan/ui/internal/paint"
)

// FactsMargin is the room on each side of a row of Facts.
const FactsMargin = 14

// Facts is a scrolling list that is written row by row: see Write.
type Facts struct {
	*paint.List
	rows []fact
}

type fact struct {
	height  func(width float32) float32
	draw    func(p *paint.Painter, box paint.Box)
	clicked func()
}

// NewFacts returns an empty list.
func NewFacts() *Facts {
	f := &Facts{}
	f.List = paint.NewList(
		func(row int, width float32) float32 { return f.rows[row].height(width - 2*FactsMargin) },
		func(p *paint.Painter, row int, box paint.Box) { f.rows[row].draw(p, box.Inset(FactsMargin, 0)) })
	f.Unmarked, f.OpensOnClick = true, true
	f.OnOpen = func(row int) {
		if clicked := f.rows[row].clicked; clicked != nil {
			clicked()
		}
	}
	return f
}

// Write replaces the rows by those that add adds.
func (f *Facts) Write(add func()) {
	f.rows = nil
	add()
	f.SetCount(len(f.rows))
}

// Add adds a row that a function draws.
func (f *Facts) Add(height float32, draw func(p *paint.Painter, box paint.Box)) {
	f.AddMeasured(func(float32) float32 { return height }, draw)
}

// AddMeasured is Add for a row whose height depends on its width.
func (f *Facts) AddMeasured(height func(width float32) float32, draw func(p *paint.Painter, box paint.Box)) {
	f.rows = append(f.rows, fact{height: height, draw: draw})
}

// OnClick gives the last row an action.
func (f *Facts) OnClick(clicked func()) { f.rows[len(f.rows)-1].clicked = clicked }

// Heading starts a section.
func (f *Facts) Heading(title, note string) {
	f.Add(30, func(p *paint.Painter, box paint.Box) {
		p.Pair(box.Row(box.Y+8, 19), title, paint.Style{Bold: true}, note, paint.Faint)
		p.Fill(box.Row(box.Bottom()-2, 1), theme.ColorNameSeparator)
	})
}

// Pair adds a name with its value, unless that is empty.
func (f *Facts) Pair(name, value string) {
	if value != "" {
		f.Add(21, func(p *paint.Painter, box paint.Box) { p.Pair(box, name, paint.Style{}, value, paint.Style{}) })
	}
}

// Paragraph adds wrapped text.
func (f *Facts) Paragraph(text string, style paint.Style) {
	f.AddMeasured(func(width float32) float32 { return style.Height(text, width) + 6 },
		func(p *paint.Painter, box paint.Box) { p.Paragraph(box.Inset(0, 3), text, style) })
}
