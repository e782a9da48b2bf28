package app

import (
	"slices"

	"slitplan/app/crash"
	"slitplan/app/internal/fields"
	"slitplan/solver"
	"slitplan/solver/model"
)

// Findings is what can be said of the job without searching.
type Findings struct {
	// Faults must be mended before solving; Cautions need not be.
	Faults, Cautions model.Faults
	// Unservable lists the orders that no plan can serve in full. Faulty lines are left out of the question.
	Unservable []model.Unmet
}

// Findings examines the job, once for each change.
func (w *Workspace) Findings() *Findings {
	if w.findings == nil {
		found := &Findings{Faults: model.Validate(w.work.Job), Cautions: model.Cautions(w.work.Job)}
		// A fault in this advice is logged, and must not keep the planner from the tables.
		_ = crash.Guard(func() error {
			if sound := withoutFaultyLines(w.work.Job, found.Faults); sound != nil {
				found.Unservable = solver.Unservable(sound)
			}
			return nil
		})
		w.findings = found
	}
	return w.findings
}

// withoutFaultyLines returns nil when the rest of the job is not valid either.
func withoutFaultyLines(job *model.Job, faults model.Faults) *model.Job {
	if len(faults) == 0 {
		return job
	}
	rows := map[model.Table][]int{}
	for _, fault := range faults {
		if fault.Row >= 0 {
			rows[fault.Table] = append(rows[fault.Table], fault.Row)
		}
	}
	sound := *job
	sound.Locked = nil
	fields.Delete(&sound, model.TableStock, rows[model.TableStock])
	fields.Delete(&sound, model.TableOrders, rows[model.TableOrders])
	if len(model.Validate(&sound)) > 0 {
		return nil
	}
	return &sound
}

// Obstacles lists all that keeps the project from being solved.
func (w *Workspace) Obstacles() model.Faults {
	obstacles := slices.Clone(w.Findings().Faults)
	add := func(table model.Table, message model.Message) {
		obstacles = append(obstacles, model.Fault{Table: table, Row: -1, Message: message})
	}
	if !slices.ContainsFunc(w.work.Job.Rolls, func(roll model.Roll) bool { return !roll.Excluded }) {
		add(model.TableStock, model.Say("There is no roll to cut. Add or import stock."))
	}
	if !slices.ContainsFunc(w.work.Job.Orders, func(order model.Order) bool { return !order.Excluded }) {
		add(model.TableOrders, model.Say("There is no order to serve. Add or import orders."))
	}
	for _, message := range w.work.Settings.Faults() {
		add(model.TableRules, message)
	}
	if w.work.Settings.Objective == model.LeastCost && slices.ContainsFunc(w.work.Job.Rolls, lacksPrice) {
		add(model.TableRules, model.Say("the least cost needs a price on every roll. Enter the prices in the stock, or choose another goal."))
	}
	return obstacles
}

func lacksPrice(roll model.Roll) bool { return !roll.Excluded && roll.PricePerKg == 0 }
