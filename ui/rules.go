package ui

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"slitplan/app"
	"slitplan/app/importer"
	"slitplan/app/project"
	"slitplan/solver"
	"slitplan/solver/model"
	"slitplan/ui/internal/parts"
)

// rulesScreen holds the rules of the slitter and what the search aims at.
type rulesScreen struct {
	*Window
	layout   page
	fields   []*parts.Field
	updates  []func() // of the parts that are not fields
	advanced *fyne.Container
	scroll   *container.Scroll
}

func newRulesScreen(w *Window) *rulesScreen {
	s := &rulesScreen{Window: w}
	left := parts.Column(parts.Gap, s.slitterSection(), s.restsSection())
	right := parts.Column(parts.Gap, s.goalSection(), s.groupsSection())
	sheet := parts.Column(parts.Gap, parts.Panes(parts.Gap, parts.Grow(left), parts.Grow(right)), s.advancedSection())
	solve := parts.NewButton(w.l.T("Solve"), theme.MediaPlayIcon(), w.solve).Primary()
	s.updates = append(s.updates, func() { parts.SetEnabled(w.canSolve(), solve) })
	s.scroll = container.NewVScroll(parts.Inset(parts.Gap+4, parts.Gap, parts.Centred(1400, sheet)))
	s.layout = page{name: w.l.T("Rules"), body: s.scroll, buttons: parts.Row(8, parts.Sized(120, 0, solve))}
	return s
}

func (s *rulesScreen) page() page { return s.layout }

func (s *rulesScreen) refresh() {
	for _, field := range s.fields {
		field.Update()
	}
	for _, update := range s.updates {
		update()
	}
	s.footer.hint(s.l.T("These rules apply to every roll that has none of its own in the stock table."))
}

func (s *rulesScreen) refused() bool { return slices.ContainsFunc(s.fields, (*parts.Field).Refused) }

func (s *rulesScreen) dropRefused() {
	for _, field := range s.fields {
		field.Reset()
	}
}

func (s *rulesScreen) field(text parts.FieldText, value func() string, accept func(string) error) *fyne.Container {
	field := parts.NewField(text, value, func(typed string) string { return s.refusal(accept(strings.TrimSpace(typed))) })
	s.fields = append(s.fields, field)
	return field.Container
}

func (s *rulesScreen) ruleField(text parts.FieldText, rule model.Field) *fyne.Container {
	return s.field(text,
		func() string { return importer.RuleCell(&s.work.Job().Rules, rule, s.l) },
		func(typed string) error { return s.work.SetRule(rule, typed) })
}

// settingField shows 0 as empty.
func (s *rulesScreen) settingField(text parts.FieldText, get func(project.Settings) float64,
	set func(*project.Settings, float64) error) *fyne.Container {
	return s.field(text, func() string {
		if value := get(s.work.Settings()); value != 0 {
			return s.number(value)
		}
		return ""
	}, func(typed string) error {
		settings := s.work.Settings()
		value, err := s.parseNumber(typed)
		if err == nil {
			err = set(&settings, value)
		}
		if err != nil {
			return err
		}
		return s.work.SetSettings(settings)
	})
}

// number writes a number for editing.
func (w *Window) number(value float64) string {
	const digits = 12
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64)
	return strings.Replace(strconv.FormatFloat(rounded, 'f', -1, 64), ".", w.l.Marks().Decimal, 1)
}

// parseNumber reads empty text as 0.
func (w *Window) parseNumber(typed string) (float64, error) {
	if strings.TrimSpace(typed) == "" {
		return 0, nil
	}
	return importer.ParseNumber(typed, w.l)
}

func (s *rulesScreen) slitterSection() fyne.CanvasObject {
	l := s.l
	return parts.Section(l.T("Slitter"),
		s.ruleField(parts.FieldText{Name: l.T("Edge trim"), Hint: l.T("Cut off each of the two edges."), Unit: l.WidthUnit(), Empty: "0"},
			model.FieldEdgeTrim),
		s.ruleField(parts.FieldText{Name: l.T("Kerf"), Hint: l.T("Lost between two strips."), Unit: l.WidthUnit(), Empty: "0"},
			model.FieldKerf),
		s.ruleField(parts.FieldText{Name: l.T("Strips from one roll"), Hint: l.T("The most that your knives allow."),
			Empty: l.T("no limit")}, model.FieldMaxStrips))
}

func (s *rulesScreen) goalSection() fyne.CanvasObject {
	l := s.l
	return parts.Section(l.T("Goal"), s.objectiveChoice(), s.overDeliveryField(),
		s.settingField(parts.FieldText{Name: l.T("Price of a set-up"),
			Hint: l.T("The material you would give to save one change of knives."), Unit: l.WeightUnit(), Empty: "0"},
			func(settings project.Settings) float64 { return l.WeightValue(settings.SetupKg) },
			func(settings *project.Settings, value float64) error {
				settings.SetupKg = value / l.WeightValue(1)
				return nil
			}),
		s.settingField(parts.FieldText{Name: l.T("Time to search"), Hint: l.T("It ends sooner when the plan is proven best."), Unit: "s",
			Empty: s.number(solver.DefaultTime.Seconds())},
			func(settings project.Settings) float64 { return settings.Seconds },
			func(settings *project.Settings, value float64) error {
				settings.Seconds, settings.Steps = value, 0
				return nil
			}),
		s.field(parts.FieldText{Name: l.T("Name of the job"), Hint: l.T("Printed on the plan and the labels."), Wide: true},
			func() string { return s.work.Job().Name }, s.work.SetName))
}

func (s *rulesScreen) objectiveChoice() fyne.CanvasObject {
	l := s.l
	objectives := []model.Objective{model.LeastWeight, model.LeastWaste, model.FewestRolls, model.LeastCost}
	names := []string{l.T("Least weight cut"), l.T("Least waste"), l.T("Fewest rolls"), l.T("Least cost")}
	hints := []string{
		l.T("Takes as little material from stock as it can."), l.T("Rests that go back to stock do not count as used."),
		l.T("Mounts as few rolls as it can."), l.T("Needs a price on each roll in the stock table."),
	}
	choice, hint := parts.NewChoice(names, 0, func(i int) {
		settings := s.work.Settings()
		settings.Objective = objectives[i]
		s.failed(l.T("Goal"), s.work.SetSettings(settings))
	}), parts.Hint("")
	s.updates = append(s.updates, func() {
		chosen := max(0, slices.Index(objectives, s.work.Settings().Objective))
		choice.Set(chosen)
		hint.SetText(hints[chosen])
	})
	return parts.Row(parts.Gap, parts.Grow(parts.Column(0, parts.Text(l.T("Plan for")), hint)), parts.Sized(parts.ControlWidth, 0, choice))
}

func (s *rulesScreen) overDeliveryField() fyne.CanvasObject {
	l := s.l
	row := s.field(parts.FieldText{Name: l.T("Over-delivery"), Hint: l.T("Sets the maximum weight of every order."), Unit: "%"},
		func() string {
			if allowance := s.work.OverDelivery(); allowance.Limited {
				return s.number(allowance.Percent)
			}
			return ""
		}, func(typed string) error {
			percent, err := s.parseNumber(strings.TrimSuffix(typed, "%"))
			if err != nil {
				return err
			}
			return s.work.SetOverDelivery(app.OverDelivery{Limited: typed != "", Percent: percent})
		})
	entry := s.fields[len(s.fields)-1].Entry
	s.updates = append(s.updates, func() {
		if entry.PlaceHolder = l.T("no limit"); s.work.OverDelivery().ByOrder {
			entry.PlaceHolder = l.T("differs by order")
		}
	})
	return row
}
