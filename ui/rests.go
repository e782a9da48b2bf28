package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"slitplan/solver/model"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// restsSection offers the usual two limits as plain fields, and any other ranges as text.
func (s *rulesScreen) restsSection() fyne.CanvasObject {
	l := s.l
	allowed := func() []model.Interval { return s.work.Job().RulesFor(&model.Roll{}).Rest }
	words := parts.Text("")
	s.updates = append(s.updates, func() { words.SetText(drawing.RestsInWords(l, allowed())) })
	limits := func() (scrapTo, reuseFrom string) {
		if i := slices.IndexFunc(allowed(), func(r model.Interval) bool { return r.Min == 0 && r.Max != model.Unbounded }); i >= 0 {
			scrapTo = l.Width(allowed()[i].Max)
		}
		if i := slices.IndexFunc(allowed(), model.Interval.Reusable); i >= 0 {
			reuseFrom = l.Width(allowed()[i].Min)
		}
		return scrapTo, reuseFrom
	}
	return parts.Section(l.T("Rests"),
		s.field(parts.FieldText{Name: l.T("Scrap up to"), Hint: l.T("The widest rest that you throw away."), Unit: l.WidthUnit(),
			Empty: l.T("any width")},
			func() string { scrapTo, _ := limits(); return scrapTo },
			func(typed string) error { _, reuseFrom := limits(); return s.setRests(typed, reuseFrom) }),
		s.field(parts.FieldText{Name: l.T("Back to stock from"), Hint: l.T("The narrowest rest that you keep."), Unit: l.WidthUnit(),
			Empty: l.T("never")},
			func() string { _, reuseFrom := limits(); return reuseFrom },
			func(typed string) error { scrapTo, _ := limits(); return s.setRests(scrapTo, typed) }),
		s.ruleField(parts.FieldText{Name: l.T("Or list the allowed ranges"), Unit: l.WidthUnit(), Empty: l.T("such as 0-15; 60+")},
			model.FieldRest),
		paint.NewSurface(fyne.NewSize(0, drawing.RestsHeight), func(p *paint.Painter, box paint.Box) {
			if s.work.Job() != nil {
				drawing.Rests(p, box, l, allowed())
			}
		}),
		words)
}

func (s *rulesScreen) setRests(scrapTo, reuseFrom string) error {
	var ranges string
	switch {
	case scrapTo != "" && reuseFrom != "":
		ranges = "0-" + scrapTo + "; " + reuseFrom + "+"
	case scrapTo != "":
		ranges = "0-" + scrapTo
	case reuseFrom != "":
		ranges = "0+; " + reuseFrom + "+"
	}
	return s.work.SetRule(model.FieldRest, ranges)
}
