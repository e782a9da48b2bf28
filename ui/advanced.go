package ui

import (
	"cmp"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/importer"
	"slitplan/app/project"
	"slitplan/solver"
	"slitplan/solver/model"
	"slitplan/ui/internal/parts"
)

// advancedSection builds its many fields only when it is first opened.
func (s *rulesScreen) advancedSection() fyne.CanvasObject {
	section := parts.Column(6)
	var toggle *parts.Button
	toggle = parts.NewButton(s.l.T("Advanced"), theme.MenuExpandIcon(), func() {
		if s.advanced == nil {
			s.advanced = s.searchSection()
			s.advanced.Hide()
			section.Add(s.advanced)
		}
		open := !s.advanced.Visible()
		parts.SetVisible(open, s.advanced)
		if toggle.SetIcon(theme.MenuExpandIcon()); open {
			toggle.SetIcon(theme.MenuDropDownIcon())
		}
		s.Window.refresh()
		if open {
			s.scroll.ScrollToOffset(fyne.NewPos(0, section.Position().Y))
		}
	}).Flat()
	section.Add(parts.Row(0, toggle))
	return section
}

func (s *rulesScreen) searchSection() *fyne.Container {
	l := s.l
	fields := []fyne.CanvasObject{
		s.methodChoice(),
		s.settingField(parts.FieldText{Name: l.T("Threads"), Hint: "K", Empty: l.T("one for each core")},
			func(settings project.Settings) float64 { return float64(settings.Threads) },
			func(settings *project.Settings, value float64) error {
				settings.Threads = int(value)
				return wholeWithin(value, 0, project.MaxThreads)
			}),
		s.settingField(parts.FieldText{Name: l.T("Seed"), Hint: l.T("Another number takes another path."), Empty: "0"},
			func(settings project.Settings) float64 { return float64(settings.Seed) },
			func(settings *project.Settings, value float64) error {
				settings.Seed = uint64(value)
				return wholeWithin(value, 0, math.MaxUint32)
			}),
	}
	for i := range new(solver.DefaultParameters()).List() {
		fields = append(fields, s.parameterField(i))
	}
	half := (len(fields) + 1) / 2
	return parts.Section(l.T("How the search works"),
		parts.Row(parts.Gap, parts.Grow(parts.Hint(l.T("The defaults suit nearly every job. The symbols are those of the paper by Chasparis, Rossbory and Haunschmid."))),
			parts.NewButton(l.T("Reset to defaults"), theme.ViewRefreshIcon(), s.resetAdvanced)),
		parts.Panes(42, parts.Grow(parts.Column(8, fields[:half]...)), parts.Grow(parts.Column(8, fields[half:]...))))
}

func wholeWithin(value, least, most float64) error {
	if value >= least && value <= most && value == math.Trunc(value) {
		return nil
	}
	return importer.Problem{Message: model.Say("Enter a whole number from {0} to {1}.", model.Number(least), model.Number(most))}
}

func (s *rulesScreen) methodChoice() fyne.CanvasObject {
	methods := []solver.Method{solver.MethodBest, solver.MethodPaper}
	choice := parts.NewChoice([]string{s.l.T("Best"), s.l.T("The paper's alone")}, 0, func(i int) {
		settings := s.work.Settings()
		settings.Method = methods[i]
		s.failed(s.l.T("Method"), s.work.SetSettings(settings))
	})
	s.updates = append(s.updates, func() { choice.Set(max(0, slices.Index(methods, s.work.Settings().Method))) })
	return parts.Labelled(s.l.T("Method"), s.l.T("The paper's method plans whole rolls only."), choice)
}

// parameterField takes an empty entry for the default.
func (s *rulesScreen) parameterField(index int) fyne.CanvasObject {
	standard := new(solver.DefaultParameters()).List()[index]
	withParameters := func() project.Settings {
		settings := s.work.Settings()
		settings.Parameters = cmp.Or(settings.Parameters, new(solver.DefaultParameters()))
		return settings
	}
	return s.field(parts.FieldText{Name: s.l.Text(standard.Help), Hint: standard.Symbol, Empty: s.number(standard.Get())},
		func() string { return s.number(withParameters().Parameters.List()[index].Get()) },
		func(typed string) error {
			value, err := importer.ParseNumber(cmp.Or(typed, s.number(standard.Get())), s.l)
			if err == nil && standard.Whole() {
				err = wholeWithin(value, standard.Min, standard.Max)
			}
			if err != nil {
				return err
			}
			settings := withParameters()
			if settings.Parameters.List()[index].Set(value) != nil {
				least, most := model.Number(standard.Min), model.Number(standard.Max)
				return importer.Problem{Message: model.Say("Enter a number from {0} to {1}.", least, most)}
			}
			return s.work.SetSettings(settings)
		})
}

func (s *rulesScreen) resetAdvanced() {
	settings := s.work.Settings()
	settings.Method, settings.Threads, settings.Seed, settings.Steps, settings.Parameters = "", 0, 0, 0, nil
	s.failed(s.l.T("Advanced"), s.work.SetSettings(settings))
	s.dropRefused()
}
