package parts

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/ui/internal/paint"
)

// Options shows a few options at once, of which one is chosen.
type Options struct {
	*paint.List
	// Frame holds the list at the height that it needs.
	Frame  fyne.CanvasObject
	chosen int
}

// NewOptions returns the options with the first one chosen.
func NewOptions(names []string) *Options {
	const height, mostShown = 32, 7
	o := &Options{}
	o.List = paint.NewList(func(int, float32) float32 { return height }, func(p *paint.Painter, row int, box paint.Box) {
		ring := paint.Box{X: box.X + 12, Y: box.Y + 8, W: 16, H: 16}
		p.Outline(ring, theme.ColorNameInputBorder, 1.5, 8)
		if row == o.chosen {
			p.Shape(ring.Inset(4, 4), theme.Color(theme.ColorNamePrimary), 4)
		}
		p.Text(box.From(ring.Right()+10), names[row], paint.Style{})
	})
	o.OnSelect = func(row int) {
		if row != paint.None {
			o.chosen = row
			o.Refresh()
		}
	}
	o.SetCount(len(names))
	o.Select(0)
	o.Frame = Sized(0, float32(height*min(len(names), mostShown)), o.List)
	return o
}

// Chosen returns the index of the chosen option.
func (o *Options) Chosen() int { return o.chosen }
