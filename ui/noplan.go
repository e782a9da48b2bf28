package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// noPlanScreen is the last step before the first search.
type noPlanScreen struct{ layout page }

func newNoPlanScreen(w *Window) *noPlanScreen {
	solve := parts.NewButton(w.l.T("Solve"), theme.MediaPlayIcon(), w.solve).Primary()
	body := parts.Column(14, parts.Grow(),
		paint.NewParagraph(w.l.T("There is no plan yet"), paint.Style{Size: look.Large, Bold: true, Align: fyne.TextAlignCenter}),
		paint.NewParagraph(w.l.T("Slitplan chooses the rolls, and where to set the knives on each. You can stop it at any time."),
			paint.Style{Color: look.Muted, Align: fyne.TextAlignCenter}),
		parts.Row(0, parts.Grow(), parts.Sized(160, 40, solve), parts.Grow()), parts.Grow())
	return &noPlanScreen{page{name: w.l.T("Plan"), body: parts.Centred(440, body), focus: solve}}
}

func (s *noPlanScreen) page() page { return s.layout }
func (s *noPlanScreen) refresh()   {}
