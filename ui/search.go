package ui

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app"
	"slitplan/solver/model"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// searchScreen shows a running search.
type searchScreen struct {
	*Window
	layout        page
	search        *app.Search
	best, meaning *paint.Label
	bar, chart    *paint.Surface
	stop          *parts.Button
}

func newSearchScreen(w *Window) *searchScreen {
	s := &searchScreen{Window: w, search: w.work.Search(), meaning: paint.NewParagraph("", paint.Style{Size: 14})}
	s.best = paint.NewParagraph("", paint.Style{Size: look.Large, Bold: true})
	s.bar, s.chart = paint.NewSurface(fyne.NewSize(0, 20), s.drawBar), paint.NewSurface(fyne.NewSize(0, 120), s.drawChart)
	s.stop = parts.NewButton(w.l.T("Stop and keep the best plan"), theme.MediaStopIcon(), w.work.Stop).Primary()
	card := parts.Card(parts.Inset(24, 18, parts.Column(14, parts.Column(2, s.best, s.meaning), s.bar, parts.Grow(s.chart))))
	s.layout = page{name: w.l.T("Solving"), body: parts.Inset(parts.Gap+4, parts.Gap, card), buttons: parts.Row(8, s.stop)}
	return s
}

func (s *searchScreen) page() page { return s.layout }

func (s *searchScreen) refresh() {
	s.search = s.work.Search()
	latest, objective := s.search.Latest, s.search.Objective
	s.best.SetText(s.l.T("Best plan so far: {0}", model.Text(s.amount(objective, latest.Value))))
	switch gap := max(0, latest.Value-latest.Bound); {
	case !latest.Found:
		s.best.SetText(s.l.T("Looking for a first plan…"))
		s.meaning.SetText("")
	case latest.MissingKg > 0:
		s.meaning.SetText(s.l.T("The orders still lack {0}.", model.Kg(latest.MissingKg)))
	case objective == model.LeastLost:
		s.meaning.SetText(s.l.T("It loses at most {0} more than the best possible.", model.Text(s.roundWeight(gap))))
	case latest.Bound > 0:
		s.meaning.SetText(s.gap(objective, gap, gap/latest.Bound))
	default:
		s.meaning.SetText(s.l.T("Every order is served."))
	}
	parts.SetEnabled(!s.search.Stopping, s.stop)
	s.bar.Refresh()
	s.chart.Refresh()
	if hint := s.l.T("You can go on working while the search runs."); s.shown == screen(s) && s.footer.text == "" {
		s.footer.hint(hint)
	}
}

func (s *searchScreen) drawBar(p *paint.Painter, box paint.Box) {
	const clockRoom = 110
	elapsed := model.Number(math.Floor(s.search.Latest.Elapsed.Seconds()))
	clock := s.l.T("{0} s", elapsed)
	if s.search.Time > 0 {
		clock = s.l.T("{0} of {1} s", elapsed, model.Number(s.search.Time.Seconds()))
	}
	p.Text(box, clock, paint.Style{Color: look.Muted, Align: fyne.TextAlignTrailing})
	track := paint.Box{X: box.X, Y: box.Y + 6, W: box.W - clockRoom, H: 8}
	p.Shape(track, theme.Color(theme.ColorNameButton), 4)
	track.W *= float32(s.search.Share())
	p.Shape(track, theme.Color(theme.ColorNamePrimary), 4)
}

func (s *searchScreen) drawChart(p *paint.Painter, box paint.Box) {
	objective, perUnit := s.search.Objective, s.l.WeightValue(1)
	if objective == model.FewestRolls || objective == model.LeastCost {
		perUnit = 1
	}
	drawing.Chart{
		Locale: s.l, Trail: append(slices.Clip(s.search.Trail), s.search.Latest), PerUnit: perUnit,
		Seconds: max(s.search.Time.Seconds(), s.search.Latest.Elapsed.Seconds(), 1),
		Label:   func(value float64) string { return s.amount(objective, value) },
	}.Draw(p, box)
}
