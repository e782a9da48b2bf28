// Package parts holds the small layouts and controls that the screens are built from.
package parts

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

// Gap is the usual distance between two parts.
const Gap = 10

// Column stacks objects at their least heights. It sets their widths first, so that wrapped text can tell its height.
func Column(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(line{gap: gap}, objects...)
}

// Row lines up objects at their least widths, centred in its height.
func Row(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(line{gap: gap, across: true, centred: true}, objects...)
}

// Panes is a Row whose objects fill its height.
func Panes(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(line{gap: gap, across: true}, objects...)
}

// Grow marks objects, one over the other, that share the room left in their Row or Column.
func Grow(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(frame{grows: true}, objects...)
}

// Inset puts a margin around an object.
func Inset(x, y float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(frame{margin: fyne.NewSize(x, y)}, object)
}

// Sized gives an object at least this size.
func Sized(width, height float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(frame{least: fyne.NewSize(width, height)}, object)
}

// Centred keeps an object to a greatest width, in the middle.
func Centred(widest float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(frame{widest: widest}, object)
}

// Card puts an object on a panel.
func Card(object fyne.CanvasObject) *fyne.Container {
	return container.NewStack(paint.NewSurface(fyne.Size{}, DrawCard), Inset(1, 1, object))
}

// DrawCard draws the panel of a Card.
func DrawCard(p *paint.Painter, box paint.Box) {
	p.Shape(box, theme.Color(look.Card), 4)
	p.Outline(box, theme.ColorNameSeparator, 1, 4)
}

// Section is a Card with a heading.
func Section(title string, objects ...fyne.CanvasObject) *fyne.Container {
	return Card(Inset(16, 12, Column(8, append([]fyne.CanvasObject{Heading(title)}, objects...)...)))
}

// Bar is a band across the window.
func Bar(object fyne.CanvasObject) *fyne.Container {
	return container.NewStack(paint.NewSurface(fyne.Size{}, func(p *paint.Painter, box paint.Box) { p.Fill(box, look.Card) }), object)
}

// Rule is a thin line across a Column.
func Rule() fyne.CanvasObject {
	return paint.NewSurface(fyne.NewSize(1, 1), func(p *paint.Painter, box paint.Box) { p.Fill(box, theme.ColorNameSeparator) })
}

// Heading is the title of a section.
func Heading(text string) *paint.Label {
	return paint.NewParagraph(text, paint.Style{Size: look.Heading, Bold: true})
}

// Text is a paragraph.
func Text(text string) *paint.Label { return paint.NewParagraph(text, paint.Style{}) }

// Hint is a paragraph that explains something nearby.
func Hint(text string) *paint.Label {
	return paint.NewParagraph(text, paint.Faint)
}

// SetVisible shows or hides objects.
func SetVisible(visible bool, objects ...fyne.CanvasObject) {
	for _, object := range objects {
		if !visible {
			object.Hide()
		} else if !object.Visible() {
			object.Show()
		}
	}
}

// SetEnabled enables or disables controls.
func SetEnabled(enabled bool, controls ...fyne.Disableable) {
	for _, control := range controls {
		if enabled {
			control.Enable()
		} else {
			control.Disable()
		}
	}
}

type frame struct {
	margin, least fyne.Size
	widest        float32
	grows         bool
}

func (f frame) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	inner := size.Subtract(f.margin).Subtract(f.margin)
	if f.widest > 0 {
		inner.Width = min(inner.Width, f.widest)
	}
	for _, object := range objects {
		object.Move(fyne.NewPos(float32(int(size.Width-inner.Width)/2), f.margin.Height))
		object.Resize(inner)
	}
}

func (f frame) MinSize(objects []fyne.CanvasObject) fyne.Size {
	least := f.least
	for _, object := range objects {
		if object.Visible() {
			least = least.Max(object.MinSize().Add(f.margin).Add(f.margin))
		}
	}
	return least
}

type line struct {
	gap             float32
	across, centred bool
}

func grows(object fyne.CanvasObject) bool {
	if c, ok := object.(*fyne.Container); ok {
		f, isFrame := c.Layout.(frame)
		return isFrame && f.grows
	}
	return false
}

// turn swaps width and height in a Column, so that the width is always along the line.
func (l line) turn(size fyne.Size) fyne.Size {
	if l.across {
		return size
	}
	return fyne.NewSize(size.Height, size.Width)
}

func (l line) MinSize(objects []fyne.CanvasObject) fyne.Size {
	total := fyne.NewSize(-l.gap, 0)
	for _, object := range objects {
		if object.Visible() {
			least := l.turn(object.MinSize())
			total = fyne.NewSize(total.Width+l.gap+least.Width, max(total.Height, least.Height))
		}
	}
	return l.turn(total.Max(fyne.Size{}))
}

func (l line) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	var visible []fyne.CanvasObject
	for _, object := range objects {
		if object.Visible() {
			visible = append(visible, object)
			if !l.across {
				object.Resize(fyne.NewSize(size.Width, object.Size().Height))
			}
		}
	}
	room, along := l.turn(size), float32(0)
	for i, length := range l.lengths(visible, room.Width) {
		object, breadth := visible[i], room.Height
		if l.centred {
			object.Resize(fyne.NewSize(length, object.Size().Height))
			breadth = object.MinSize().Height
		}
		corner := l.turn(fyne.NewSize(along, float32(int(room.Height-breadth)/2)))
		object.Move(fyne.NewPos(corner.Width, corner.Height))
		object.Resize(l.turn(fyne.NewSize(length, breadth)))
		along += length + l.gap
	}
}

// lengths makes the objects that grow equally long, as far as their least lengths allow.
func (l line) lengths(objects []fyne.CanvasObject, room float32) []float32 {
	lengths, growing := make([]float32, len(objects)), float32(0)
	room -= l.gap * float32(len(objects)-1)
	for i, object := range objects {
		if lengths[i] = l.turn(object.MinSize()).Width; grows(object) {
			growing++
		} else {
			room -= lengths[i]
		}
	}
	for i, object := range objects {
		if grows(object) {
			lengths[i] = max(lengths[i], float32(int(room/growing)))
			room, growing = room-lengths[i], growing-1
		}
	}
	return lengths
}
