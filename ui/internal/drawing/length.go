package drawing

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

// LengthHeight is the height that Length needs.
const LengthHeight = 22

// Stretch is a part of a roll's length: a run, or what is rewound.
type Stretch struct {
	Kg float64
	// Texts name it, the longest first. The first that fits is shown.
	Texts            []string
	Current, Rewound bool
}

// Length draws a roll from its outer end to its core, behind a title. It is rounded, so as not to be taken for the strips above it.
func Length(p *paint.Painter, box paint.Box, title string, stretches []Stretch) {
	const height, leastShare = 18, 0.06
	box = box.Row(box.Y+1, height)
	box = box.From(box.X + p.Text(box, title, captionStyle) + 8)
	var kg, room float64
	for _, stretch := range stretches {
		kg += stretch.Kg
	}
	for _, stretch := range stretches {
		room += max(stretch.Kg, leastShare*kg)
	}
	x := box.X
	for _, stretch := range stretches {
		band := paint.Box{X: x, Y: box.Y, W: box.W*float32(max(stretch.Kg, leastShare*kg)/room) - 2, H: height}
		stretch.draw(p, band)
		x = band.Right() + 2
	}
}

func (s Stretch) draw(p *paint.Painter, band paint.Box) {
	style := paint.Style{Size: look.Small, Align: fyne.TextAlignCenter, Color: look.Muted}
	wash, edge := theme.ColorNameHeaderBackground, theme.ColorNameSeparator
	switch {
	case s.Rewound:
		wash, edge, style.Color = look.SuccessWash, theme.ColorNameSuccess, theme.ColorNameSuccess
	case s.Current:
		wash, edge, style.Color = look.InfoWash, theme.ColorNamePrimary, theme.ColorNamePrimary
	}
	p.Shape(band, theme.Color(wash), band.H/2)
	p.Outline(band, edge, 1, band.H/2)
	for _, text := range s.Texts {
		if style.Width(text)+8 <= band.W {
			p.Text(band, text, style)
			return
		}
	}
}
