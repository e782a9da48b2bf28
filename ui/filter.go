package ui

import (
	"maps"
	"slices"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/solver/model"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// planFilter is the bar above the rolls, which narrows down those that are shown.
type planFilter struct {
	screen                 *planScreen
	bar                    *fyne.Container
	search                 *parts.Entry
	material, machine, due *facet
	nothing                *paint.Label
}

// facet is a drop-down list of the values that the plan has for one property. Its first option stands for all.
type facet struct {
	choice *parts.Choice
	frame  fyne.CanvasObject
	all    string
	values []string
	value  string
}

func newPlanFilter(screen *planScreen) *planFilter {
	l, f := screen.l, &planFilter{screen: screen}
	f.search = parts.NewSearch(l.T("Roll, order, customer or width"), func(string) { f.changed() })
	f.search.OnSubmitted = func(string) { paint.Focus(screen.cuts) }
	f.material, f.machine, f.due = f.newFacet(l.T("All materials")), f.newFacet(l.T("All slitters")), f.newFacet(l.T("Any date"))
	f.nothing = paint.NewParagraph("", paint.Style{Size: 14, Color: look.Muted, Align: fyne.TextAlignCenter})
	f.material.frame = parts.Grow(f.material.frame) // its names are the longest
	legend := paint.NewSurface(fyne.NewSize(0, 20), func(p *paint.Painter, box paint.Box) { drawing.Legend(p, box, l) })
	f.bar = parts.Inset(6, 4, parts.Row(6, parts.Grow(f.search), f.material.frame, f.machine.frame, f.due.frame, parts.Grow(legend)))
	return f
}

func (f *planFilter) newFacet(all string) *facet {
	const width = 140
	c := &facet{all: all}
	c.choice = parts.NewChoice([]string{all}, 0, func(i int) {
		c.value = c.values[i]
		f.changed()
	})
	c.frame = parts.Sized(width, 0, c.choice)
	return c
}

// offer drops a chosen value that the plan no longer has, and hides the list where there is nothing to choose.
func (c *facet) offer(values map[string]bool, name func(value string) string) {
	delete(values, "")
	c.values, c.choice.Options = append([]string{""}, slices.Sorted(maps.Keys(values))...), []string{c.all}
	for _, value := range c.values[1:] {
		c.choice.Options = append(c.choice.Options, name(value))
	}
	chosen := max(0, slices.Index(c.values, c.value))
	c.value = c.values[chosen]
	c.choice.Set(chosen)
	parts.SetVisible(len(values) > 1 || chosen > 0, c.frame)
}

func (f *planFilter) changed() {
	f.screen.show(f.screen.plan)
	f.screen.cuts.Reveal(0)
}

func (f *planFilter) toggleMachine(id string) {
	if f.machine.value == id {
		id = ""
	}
	f.machine.value = id
	f.changed()
}

// cutsShown fits the bar to the plan, and returns the cuts that pass it.
func (f *planFilter) cutsShown() []int {
	s := f.screen
	materials, machines, dates := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for i := range s.plan.Cuts {
		cut := &s.plan.Cuts[i]
		materials[cut.Roll.Material], machines[cut.Machine], dates[string(cut.Due)] = true, true, true
	}
	asItIs := func(value string) string { return value }
	f.material.offer(materials, asItIs)
	f.machine.offer(machines, asItIs)
	f.due.offer(dates, func(date string) string { return s.l.T("by {0}", model.Date(date)) })
	cuts := s.work.FindCuts(app.Filter{
		Text: f.search.Text, Material: f.material.value, Machine: f.machine.value, DueBy: model.Date(f.due.value),
	})
	if f.nothing.SetText(s.l.T("No roll matches the search and the filters.")); len(s.plan.Cuts) == 0 {
		f.nothing.SetText(s.l.T("This plan cuts no roll"))
	}
	parts.SetVisible(len(cuts) == 0, f.nothing)
	return cuts
}
