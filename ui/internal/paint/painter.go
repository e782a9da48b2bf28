// Package paint draws widgets from a function, reusing its canvas objects from frame to frame.
// Its scrolling widgets draw only what is visible.
package paint

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
)

// Box is a rectangle.
type Box struct{ X, Y, W, H float32 }

// Right is the box's right edge.
func (b Box) Right() float32 { return b.X + b.W }

// Bottom is the box's lower edge.
func (b Box) Bottom() float32 { return b.Y + b.H }

// Inset returns the box less a margin on each side.
func (b Box) Inset(x, y float32) Box { return Box{b.X + x, b.Y + y, b.W - 2*x, b.H - 2*y} }

// From returns the part of the box to the right of x.
func (b Box) From(x float32) Box { return Box{x, b.Y, b.Right() - x, b.H} }

// Row returns a band across the box that starts at y.
func (b Box) Row(y, height float32) Box { return Box{b.X, y, b.W, height} }

// Painter collects the shapes of one frame; later ones cover earlier ones.
type Painter struct {
	origin  fyne.Position
	objects []fyne.CanvasObject
	rects   pool[canvas.Rectangle]
	lines   pool[canvas.Line]
	texts   pool[canvas.Text]
}

type pool[T canvas.Rectangle | canvas.Line | canvas.Text] struct {
	items []*T
	used  int
}

func (p *pool[T]) next() *T {
	if p.used == len(p.items) {
		p.items = append(p.items, new(T))
	}
	p.used++
	return p.items[p.used-1]
}

func (p *Painter) reset() {
	p.objects, p.origin = p.objects[:0], fyne.Position{}
	p.rects.used, p.lines.used, p.texts.used = 0, 0, 0
}

func (p *Painter) place(object fyne.CanvasObject, box Box) {
	object.Move(fyne.NewPos(box.X, box.Y).Subtract(p.origin))
	object.Resize(fyne.NewSize(box.W, box.H))
	p.objects = append(p.objects, object)
}

// Fill paints a box in a colour of the theme.
func (p *Painter) Fill(box Box, fill fyne.ThemeColorName) { p.Shape(box, theme.Color(fill), 0) }

// Shape paints a box with rounded corners.
func (p *Painter) Shape(box Box, fill color.Color, radius float32) { p.rect(box, fill, nil, 0, radius) }

// Outline draws a line just inside a box.
func (p *Painter) Outline(box Box, stroke fyne.ThemeColorName, width, radius float32) {
	p.rect(box, color.Transparent, theme.Color(stroke), width, radius)
}

func (p *Painter) rect(box Box, fill, stroke color.Color, width, radius float32) {
	if box.W <= 0 || box.H <= 0 {
		return
	}
	rect := p.rects.next()
	rect.FillColor, rect.StrokeColor, rect.StrokeWidth, rect.CornerRadius = fill, stroke, width, radius
	p.place(rect, box)
}

// Line draws a straight line.
func (p *Painter) Line(x1, y1, x2, y2 float32, stroke fyne.ThemeColorName, width float32) {
	line := p.lines.next()
	line.Position1, line.Position2 = fyne.NewPos(x1, y1).Subtract(p.origin), fyne.NewPos(x2, y2).Subtract(p.origin)
	line.StrokeColor, line.StrokeWidth = theme.Color(stroke), width
	p.objects = append(p.objects, line)
}

// Hatch covers a box with diagonal lines.
func (p *Painter) Hatch(box Box, stroke fyne.ThemeColorName) {
	const pitch = 7
	for reach := float32(pitch) / 2; reach < box.W+box.H; reach += pitch {
		right, down := min(reach, box.W), min(reach, box.H)
		p.Line(box.X+reach-down, box.Y+down, box.X+right, box.Y+reach-right, stroke, 1)
	}
}

// Checkbox draws a box, ticked or not, around a point.
func (p *Painter) Checkbox(x, y float32, ticked bool) {
	box := Box{x - 7, y - 7, 14, 14}
	if !ticked {
		p.Outline(box, theme.ColorNameInputBorder, 1, 3)
		return
	}
	p.Shape(box, theme.Color(theme.ColorNamePrimary), 3)
	p.Line(x-4, y, x-1, y+3, theme.ColorNameForegroundOnPrimary, 1.6)
	p.Line(x-1, y+3, x+4, y-3, theme.ColorNameForegroundOnPrimary, 1.6)
}
