package ui

import (
	"fyne.io/fyne/v2"

	"slitplan/solver/model"
	"slitplan/ui/internal/paint"
)

// step is one of the four steps from a workbook to a plan, or a table that belongs to the rules.
type step int

const (
	stockStep step = iota
	ordersStep
	rulesStep
	planStep
	machinesStep
	substitutesStep
)

// main is the one of the four steps that s belongs to.
func (s step) main() step {
	if s > planStep {
		return rulesStep
	}
	return s
}

// screen is what fills the window between its header and its footer.
type screen interface {
	// page gives the screen's parts, once.
	page() page
	// refresh shows the workspace as it is now.
	refresh()
}

type page struct {
	name    string
	body    fyne.CanvasObject
	buttons fyne.CanvasObject // in the footer; the last is the next step
	focus   paint.Control     // takes the keyboard when the screen appears; may be nil
}

// screens are built when they are first shown, and anew for each project.
type screens struct {
	start                 *startScreen
	stock, orders         *tableScreen
	machines, substitutes *tableScreen
	rules                 *rulesScreen
	search                *searchScreen
	noPlan                *noPlanScreen
	plan                  *planScreen
}

func (w *Window) current() screen {
	s := &w.screens
	table := func(kept **tableScreen, table model.Table) screen {
		return built(kept, w, func(w *Window) *tableScreen { return newTableScreen(w, table) })
	}
	switch {
	case w.shop != nil:
		return w.shop
	case w.importing != nil:
		return w.importing
	case w.work.Job() == nil:
		return built(&s.start, w, newStartScreen)
	case w.step == stockStep:
		return table(&s.stock, model.TableStock)
	case w.step == ordersStep:
		return table(&s.orders, model.TableOrders)
	case w.step == machinesStep:
		return table(&s.machines, model.TableMachines)
	case w.step == substitutesStep:
		return table(&s.substitutes, model.TableSubstitutes)
	case w.step == rulesStep:
		return built(&s.rules, w, newRulesScreen)
	case w.work.Search() != nil:
		return built(&s.search, w, newSearchScreen)
	case w.work.Plan() == nil:
		return built(&s.noPlan, w, newNoPlanScreen)
	}
	return built(&s.plan, w, newPlanScreen)
}

func built[S any](kept **S, w *Window, build func(*Window) *S) *S {
	if *kept == nil {
		*kept = build(w)
	}
	return *kept
}
