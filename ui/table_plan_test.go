package ui

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/app/project"
	"slitplan/solver/model"
	"slitplan/ui/internal/lines"
)

func startWithJob(t *testing.T, job *model.Job) *planner {
	job.Format = job.NeededFormat()
	p := startWith(t, &project.Project{Job: job}, app.Config{})
	p.shortcut(ctrl(fyne.Key1))
	return p
}

func (p *planner) wantPlanColumn(want ...string) {
	p.t.Helper()
	view := p.table().rows
	column := slices.IndexFunc(view.Columns, func(column lines.Column) bool { return column.Plan })
	var got []string
	for row := range view.Rows {
		got = append(got, view.Cell(cellAt(row, column)).Text)
	}
	if !slices.Equal(got, want) {
		p.t.Fatalf("the plan's column is %q, not %q", got, want)
	}
}

func TestStockAndOrdersShowThePlanAndWhatBarsARoll(t *testing.T) {
	roll := func(id string, mm, kg float64) model.Roll {
		return model.Roll{ID: id, Width: model.Mm(mm), WeightKg: kg}
	}
	job := &model.Job{
		Rules: model.Rules{Rest: []model.Interval{{Max: model.Mm(10)}}},
		Rolls: []model.Roll{roll("Fits", 400, 400), roll("Spare", 400, 440), roll("Narrow", 150, 300), roll("Heavy", 400, 4000),
			roll("Odd", 450, 460), roll("Other", 400, 400)},
		Orders: []model.Order{{ID: "A", Width: model.Mm(200), WeightKg: 390, MaxWeightKg: 450}},
	}
	job.Rolls[5].Material = "Brass"
	p := startWithJob(t, job)
	p.doesNotSee("In the plan")
	p.keys(fyne.KeyF5)
	p.awaitPlan()
	p.shortcut(ctrl(fyne.Key2))
	p.wantPlanColumn("400")
	p.sees("Planned (kg)", "The plan cuts this order from: Fits")

	p.shortcut(ctrl(fyne.Key1))
	p.wantPlanColumn("Slit whole", "", "Too narrow", "Too heavy", "Rest not allowed", "No order")
	p.sees("The plan slits this roll for: A")
	p.goToCell(2, model.FieldID)
	p.sees("narrower than every order")
	p.doesNotSee("Plan with")
	p.goToCell(1, model.FieldID)
	p.sees("although it suits an order")

	p.goToCell(4, model.FieldID)
	p.press("Plan with it, allowing any rest")
	p.until(func() bool { return p.step == planStep })
	p.awaitPlan()
	if cuts := p.work.Plan().Plan.Cuts; len(cuts) != 1 || cuts[0].Roll != "Odd" {
		t.Errorf("the cuts are %+v", cuts)
	}
}
