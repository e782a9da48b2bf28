package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"slitplan/solver/model"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

func (f *ruleForm) allowedRests() []model.Interval {
	return (&model.Job{Rules: f.rules()}).RulesFor(&model.Roll{}).Rest
}

// restsSection offers the usual two limits as plain fields, and any other ranges as text.
func (f *ruleForm) restsSection() fyne.CanvasObject {
	l := f.l
	return parts.Section(l.T("Rests"), append(f.restLimits(),
		f.rule(model.FieldRest, l.T("Or list the allowed ranges"), "", l.WidthUnit(), l.T("such as 0-15; 60+")),
		paint.NewSurface(fyne.NewSize(0, drawing.RestsHeight), func(p *paint.Painter, box paint.Box) {
			drawing.Rests(p, box, l, f.allowedRests())
		}),
		f.restsInWords())...)
}

func (f *ruleForm) restsInWords() fyne.CanvasObject {
	words := parts.Text("")
	f.updates = append(f.updates, func() { words.SetText(drawing.RestsInWords(f.l, f.allowedRests())) })
	return words
}

func (f *ruleForm) restLimits() []fyne.CanvasObject {
	l := f.l
	scrap := parts.FieldText{Name: l.T("Scrap up to"), Hint: l.T("The widest rest that you throw away."), Empty: l.T("any width")}
	reuse := parts.FieldText{Name: l.T("Back to stock from"), Hint: l.T("The narrowest rest that you keep."), Empty: l.T("never")}
	scrap.Unit, reuse.Unit = l.WidthUnit(), l.WidthUnit()
	return []fyne.CanvasObject{
		f.field(scrap, f.scrapTo, func(typed string) error { return f.setRests(typed, f.reuseFrom()) }),
		f.field(reuse, f.reuseFrom, func(typed string) error { return f.setRests(f.scrapTo(), typed) }),
	}
}

func (f *ruleForm) scrapTo() string {
	allowed := f.allowedRests()
	if i := slices.IndexFunc(allowed, func(r model.Interval) bool { return r.Min == 0 && r.Max != model.Unbounded }); i >= 0 {
		return f.l.Width(allowed[i].Max)
	}
	return ""
}

func (f *ruleForm) reuseFrom() string {
	allowed := f.allowedRests()
	if i := slices.IndexFunc(allowed, model.Interval.Reusable); i >= 0 {
		return f.l.Width(allowed[i].Min)
	}
	return ""
}

func (f *ruleForm) setRests(scrapTo, reuseFrom string) error {
	var ranges string
	switch {
	case scrapTo != "" && reuseFrom != "":
		ranges = "0-" + scrapTo + "; " + reuseFrom + "+"
	case scrapTo != "":
		ranges = "0-" + scrapTo
	case reuseFrom != "":
		ranges = "0+; " + reuseFrom + "+"
	}
	return f.set(model.FieldRest, ranges)
}
