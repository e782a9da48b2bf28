package paint

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"
)

// Surface is a widget that a function draws.
type Surface struct {
	widget.BaseWidget
	// Least gives the smallest size, which may depend on the width that the surface has now.
	Least func(width float32) fyne.Size
	Draw  func(p *Painter, box Box)
	outer fyne.Widget
}

// NewSurface returns a surface of at least this size.
func NewSurface(least fyne.Size, draw func(p *Painter, box Box)) *Surface {
	s := &Surface{Least: func(float32) fyne.Size { return least }, Draw: draw}
	s.Extend(s)
	return s
}

// Extend makes the surface the base of another widget.
func (s *Surface) Extend(outer fyne.Widget) {
	s.outer = outer
	s.ExtendBaseWidget(outer)
}

// CreateRenderer implements fyne.Widget.
func (s *Surface) CreateRenderer() fyne.WidgetRenderer {
	r := &surfaceRenderer{surface: s}
	r.Layout(s.Size())
	return r
}

type surfaceRenderer struct {
	surface *Surface
	painter Painter
}

func (r *surfaceRenderer) Layout(size fyne.Size) {
	r.painter.reset()
	if size.Width > 0 && size.Height > 0 {
		r.surface.Draw(&r.painter, Box{0, 0, size.Width, size.Height})
	}
}

func (r *surfaceRenderer) Refresh() {
	r.Layout(r.surface.Size())
	canvas.Refresh(r.surface.outer)
}

func (r *surfaceRenderer) MinSize() fyne.Size           { return r.surface.Least(r.surface.Size().Width) }
func (r *surfaceRenderer) Objects() []fyne.CanvasObject { return r.painter.objects }
func (r *surfaceRenderer) Destroy()                     {}

// Label is text without a margin. It wraps, unless it is a single line.
type Label struct {
	Surface
	text  string
	Style Style
}

// NewParagraph returns text that wraps to the width it is given.
func NewParagraph(text string, style Style) *Label {
	l := &Label{text: text, Style: style}
	l.Least = func(width float32) fyne.Size {
		const narrowest = 40
		if width < narrowest {
			return fyne.NewSize(narrowest, l.Style.LineHeight())
		}
		return fyne.NewSize(narrowest, l.Style.Height(l.text, width))
	}
	l.Draw = func(p *Painter, box Box) {
		box.Y = max(0, (box.H-l.Style.Height(l.text, box.W))/2)
		p.Paragraph(box, l.text, l.Style)
	}
	l.Extend(l)
	return l
}

// NewLine returns text that asks for the width of one line.
func NewLine(text string, style Style) *Label {
	l := &Label{text: text, Style: style}
	l.Least = func(float32) fyne.Size { return fyne.NewSize(l.Style.Width(l.text)+1, l.Style.LineHeight()) }
	l.Draw = func(p *Painter, box Box) { p.Text(box, l.text, l.Style) }
	l.Extend(l)
	return l
}

// SetText changes the text.
func (l *Label) SetText(text string) {
	l.text = text
	l.Refresh()
}
