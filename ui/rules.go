package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"slitplan/app/project"
	"slitplan/solver"
	"slitplan/solver/model"
	"slitplan/ui/internal/parts"
)

// rulesScreen holds the rules of the shop and what the search aims at.
type rulesScreen struct {
	ruleForm
	layout   page
	advanced *fyne.Container
	scroll   *container.Scroll
}

func newRulesScreen(w *Window) *rulesScreen {
	s := &rulesScreen{ruleForm: ruleForm{Window: w, l: w.l, text: w.work.RuleText, set: w.work.SetRule}}
	s.rules = func() (rules model.Rules) {
		if job := w.work.Job(); job != nil { // a screen may be drawn once more after its project has been closed
			rules = job.Rules
		}
		return rules
	}
	left := parts.Column(parts.Gap, s.knivesSection(), s.runsSection(s.densityField()), s.restsSection())
	right := parts.Column(parts.Gap, s.goalSection(), s.deliveriesSection(), s.pricesSection())
	left.Add(s.groupsSection())
	sheet := parts.Column(parts.Gap, parts.Panes(parts.Gap, parts.Grow(left), parts.Grow(right)), s.advancedSection())
	s.scroll = container.NewVScroll(parts.Inset(parts.Gap+4, parts.Gap, parts.Centred(1400, sheet)))
	s.layout = page{name: w.l.T("Rules"), body: s.scroll}
	return s
}

func (s *rulesScreen) page() page { return s.layout }

func (s *rulesScreen) refresh() {
	s.showValues()
	s.footer.hint(s.l.T("These rules apply wherever a roll or a slitter has none of its own."))
}

// settingField shows 0 as empty.
func (s *rulesScreen) settingField(
	text parts.FieldText, get func(project.Settings) float64, set func(*project.Settings, float64) error,
) *fyne.Container {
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

func (s *rulesScreen) deliveriesSection() fyne.CanvasObject {
	l := s.l
	small := parts.NewChoice([]string{l.T("Allow one strip"), l.T("Leave them unmet")}, 0,
		func(i int) { s.work.SetStrictTolerance(i == 1) })
	s.updates = append(s.updates, func() { small.Set(slices.Index([]bool{false, true}, s.work.Job().Tolerance.Strict)) })
	return parts.Section(l.T("Deliveries"), append(s.toleranceFields(),
		parts.Labelled(l.T("Very small orders"), l.T("Where even the lightest strip is more than over-delivery allows."), small),
		s.rule(model.FieldHorizon, l.T("Plan orders due by"), l.T("Later orders only fill room that is left over."), "",
			l.T("any date")))...)
}

func (s *rulesScreen) goalSection() fyne.CanvasObject {
	l := s.l
	setup := parts.FieldText{
		Name: l.T("Price of a set-up"), Hint: l.T("The material you would give to save one change of knives."), Unit: l.WeightUnit(), Empty: "0",
	}
	seconds := parts.FieldText{
		Name: l.T("Time to search"), Hint: l.T("It ends sooner when the plan is proven best."),
		Unit: "s", Empty: s.number(solver.DefaultTime.Seconds()),
	}
	name := parts.FieldText{Name: l.T("Name of the job"), Hint: l.T("Printed on the plan and the labels."), Wide: true}
	return parts.Section(l.T("Goal"), s.objectiveChoice(),
		s.settingField(setup,
			func(settings project.Settings) float64 { return l.WeightValue(settings.SetupKg) },
			func(settings *project.Settings, value float64) error {
				settings.SetupKg = value / l.WeightValue(1)
				return nil
			}),
		s.settingField(seconds,
			func(settings project.Settings) float64 { return settings.Seconds },
			func(settings *project.Settings, value float64) error {
				settings.Seconds, settings.Steps = value, 0
				return nil
			}),
		s.field(name, func() string { return s.work.Job().Name }, s.work.SetName))
}

func (s *rulesScreen) objectiveChoice() fyne.CanvasObject {
	l := s.l
	objectives := []model.Objective{model.LeastWeight, model.LeastLost, model.LeastWaste, model.FewestRolls, model.LeastCost}
	names := []string{l.T("Least weight cut"), l.T("Least loss"), l.T("Least waste"), l.T("Fewest rolls"), l.T("Least cost")}
	hints := []string{
		l.T("Takes as little material from stock as it can."), l.T("Scrap, over-delivery, rests and stops, at the prices below."),
		l.T("Rests that go back to stock do not count as used."),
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
