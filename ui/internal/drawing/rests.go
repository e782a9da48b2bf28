package drawing

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

// RestsHeight is the height that Rests needs.
const RestsHeight = 48

type fate int

const (
	scrapped fate = iota
	forbidden
	reused
)

// zone is a range of rest widths that share a fate.
type zone struct {
	model.Interval
	fate fate
}

// zones covers every width from 0 up, in order. Neighbouring zones share their border.
func zones(allowed []model.Interval) []zone {
	reusableFrom := model.Unbounded
	for _, interval := range allowed {
		if interval.Reusable() {
			reusableFrom = min(reusableFrom, interval.Min)
		}
	}
	var found []zone
	reached := model.Width(0)
	add := func(to model.Width, f fate) {
		if last := len(found) - 1; last >= 0 && found[last].fate == f {
			found[last].Max = to
		} else {
			found = append(found, zone{model.Interval{Min: reached, Max: to}, f})
		}
		reached = to
	}
	for _, interval := range slices.SortedFunc(slices.Values(allowed), func(a, b model.Interval) int { return cmp.Compare(a.Min, b.Min) }) {
		if interval.Min >= reusableFrom {
			break
		}
		if interval.Min > reached {
			add(interval.Min, forbidden)
		}
		add(max(reached, min(interval.Max, reusableFrom)), scrapped)
	}
	if reached < reusableFrom {
		add(reusableFrom, forbidden)
	}
	if reusableFrom != model.Unbounded {
		add(model.Unbounded, reused)
	}
	return found
}

// RestsInWords says what becomes of a rest of each width.
func RestsInWords(l locale.Locale, allowed []model.Interval) string {
	var sentences []string
	for _, z := range zones(allowed) {
		sentences = append(sentences, l.Text(z.inWords()))
	}
	return strings.Join(sentences, " ")
}

func (z zone) inWords() model.Message {
	open := z.Max == model.Unbounded
	switch {
	case z.fate == reused:
		return model.Say("A rest of {0} or more goes back to stock.", z.Min)
	case z.fate == forbidden && open:
		return model.Say("A rest above {0} is not allowed.", z.Min)
	case z.fate == forbidden && z.Min == 0:
		return model.Say("A rest below {0} is not allowed.", z.Max)
	case z.fate == forbidden:
		return model.Say("A rest between {0} and {1} is not allowed.", z.Min, z.Max)
	case open:
		return model.Say("A rest of any width is allowed, and counts as scrap.")
	case z.Max == 0:
		return model.Say("A roll may be used up exactly.")
	case z.Min == 0:
		return model.Say("A rest of up to {0} is scrap.", z.Max)
	}
	return model.Say("A rest from {0} to {1} is scrap.", z.Min, z.Max)
}

// Rests draws the ranges of scrap, forbidden and reusable rests side by side, each as wide as the others.
func Rests(p *paint.Painter, box paint.Box, l locale.Locale, allowed []model.Interval) {
	const height = 28
	all := zones(allowed)
	width := box.W / float32(len(all))
	for i, z := range all {
		band := paint.Box{X: box.X + float32(i)*width, Y: box.Y, W: width - 2, H: height}
		style := paint.Style{Size: look.Small, Bold: true, Align: fyne.TextAlignCenter}
		switch z.fate {
		case scrapped:
			Scrap(p, band)
			p.Fill(band.Inset(max(0, (band.W-style.Width(l.T("Scrap")))/2-6), 5), theme.ColorNameHeaderBackground)
			p.Text(band, l.T("Scrap"), style)
		case forbidden:
			style.Color = theme.ColorNameError
			p.Fill(band, look.ErrorWash)
			p.Text(band, l.T("Not allowed"), style)
		case reused:
			style.Color = theme.ColorNameSuccess
			Reusable(p, band)
			p.Text(band, l.T("Back to stock"), style)
		}
		p.Fill(paint.Box{X: band.X, Y: band.Bottom(), W: 1, H: RestsHeight - height - 4}, look.Muted)
		p.Text(band.Row(band.Bottom()+1, laneHeight).Inset(4, 0), l.T("{0}", z.Min), captionStyle)
	}
}
