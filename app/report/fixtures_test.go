package report_test

import (
	"fmt"
	"testing"
	"time"

	"slitplan/app/figures"
	"slitplan/solver/model"
)

var day = time.Date(2026, 12, 14, 9, 30, 0, 0, time.UTC)

func measure(t testing.TB, job *model.Job, cuts []model.Cut, adjust ...func(*model.Plan)) *figures.Figures {
	t.Helper()
	job.Format = job.NeededFormat()
	if err := model.Validate(job).Err(); err != nil {
		t.Fatal(err)
	}
	plan := model.NewPlan(job, cuts, "")
	for _, change := range adjust {
		change(plan)
	}
	f, err := figures.New(job, plan)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func strips(order string, count int) model.Strip { return model.Strip{Order: order, Count: count} }

func cut(roll string, times int, runs ...model.Strip) model.Cut {
	return model.Cut{Roll: roll, Times: times, Strips: runs}
}

// shopJob has a little of everything: trim, a kerf, both kinds of rest, a parting, counts, notes and a loss group.
func shopJob() (*model.Job, []model.Cut) {
	const fine, coarse = "M0H 0.27", "M4 0.30"
	customer := func(name string) []model.Note {
		return []model.Note{{Name: "Customer", Value: name}, {Name: "Due", Value: "2026-12-21"}}
	}
	job := &model.Job{
		Name: "Week 51",
		Rules: model.Rules{
			EdgeTrim: new(model.Mm(5)),
			Rest:     []model.Interval{{Min: 0, Max: model.Mm(15)}, {Min: model.Mm(60), Max: model.Unbounded}},
		},
		Rolls: []model.Roll{
			{ID: "C1", Width: model.Mm(1000), WeightKg: 4200, Material: fine, LossWKg: 0.95, LengthM: 2030, Location: "Bay 3",
				Notes: []model.Note{{Name: "Heat", Value: "H-7731"}}},
			{ID: "C2", Width: model.Mm(1000), WeightKg: 3000, Material: fine, LossWKg: 1.02, LengthM: 1450, Location: "Bay 1"},
			{ID: "007", Width: model.Mm(800), WeightKg: 2400, Count: 5, Material: coarse, Rules: model.Rules{Kerf: new(model.Mm(0.5))}},
			{ID: "SPARE", Width: model.Mm(600), WeightKg: 900, Material: coarse},
		},
		Orders: []model.Order{
			{ID: "A1", Width: model.Mm(49.78), WeightKg: 1400, MaxWeightKg: 1500, Material: fine, Group: "T1",
				Notes: customer("Nordtrafo")},
			{ID: "A2", Width: model.Mm(230), WeightKg: 4900, Material: fine, Group: "T1", Notes: customer("Volta")},
			{ID: "=1+1", Width: model.Mm(260), WeightKg: 7000, Material: coarse, MaxCoilKg: 400},
		},
		Groups: []model.Group{{ID: "T1", MaxLossWKg: 1}},
	}
	return job, []model.Cut{
		cut("C1", 1, strips("A2", 3), strips("A1", 4)),
		cut("C2", 1, strips("A2", 3), strips("A1", 4)),
		cut("007", 3, strips("=1+1", 3)),
	}
}

func shop(t testing.TB) *figures.Figures {
	job, cuts := shopJob()
	return measure(t, job, cuts, func(plan *model.Plan) { plan.LowerBoundKg = 14300 })
}

func partial(t testing.TB) *figures.Figures {
	job, cuts := shopJob()
	job.Orders = append(job.Orders, model.Order{ID: "WIDE", Width: model.Mm(1200), WeightKg: 650, Material: job.Rolls[0].Material})
	return measure(t, job, cuts, func(plan *model.Plan) { plan.Unmet[0] = model.NewUnmet("WIDE", 650, model.TooWide, 990) })
}

// manyCuts has one roll and one layout of six strips for each cut, and a reusable rest on each roll.
func manyCuts(t testing.TB, count int) *figures.Figures {
	job := &model.Job{Rules: model.Rules{EdgeTrim: new(model.Mm(5)), Rest: []model.Interval{{Min: model.Mm(60), Max: model.Unbounded}}}}
	orders := max(count/10, 3)
	for i := range orders {
		job.Orders = append(job.Orders, model.Order{ID: fmt.Sprint("O", i), Width: model.Mm(60.25 + float64(i%90)), WeightKg: 1})
	}
	var cuts []model.Cut
	for i := range count {
		job.Rolls = append(job.Rolls, model.Roll{ID: fmt.Sprintf("R%05d", i), Width: model.Mm(1000), WeightKg: float64(3000 + i)})
		order := func(offset int) string { return job.Orders[(i+offset)%orders].ID }
		cuts = append(cuts, cut(job.Rolls[i].ID, 1, strips(order(0), 3), strips(order(1), 2), strips(order(2), 1)))
	}
	return measure(t, job, cuts)
}

// oneLayout cuts each roll into one strip for each of the orders.
func oneLayout(t testing.TB, rolls, orders int, firstMm float64) *figures.Figures {
	job := &model.Job{Rules: model.Rules{EdgeTrim: new(model.Mm(5))}}
	var runs []model.Strip
	for i := range orders {
		job.Orders = append(job.Orders, model.Order{ID: fmt.Sprintf("O%04d", i), Width: model.Mm(firstMm + 0.01*float64(i%50)),
			WeightKg: 0.01})
		runs = append(runs, strips(job.Orders[i].ID, 1))
	}
	var cuts []model.Cut
	for i := range rolls {
		job.Rolls = append(job.Rolls, model.Roll{ID: fmt.Sprintf("R%05d", i), Width: model.Mm(1250), WeightKg: float64(3000 + i)})
		cuts = append(cuts, cut(job.Rolls[i].ID, 1, runs...))
	}
	return measure(t, job, cuts)
}

// named gives every text of a small job the same value.
func named(t testing.TB, text string) *figures.Figures {
	notes := []model.Note{{Name: text, Value: text}}
	return measure(t, &model.Job{
		Name:   text,
		Rules:  model.Rules{Rest: []model.Interval{{Min: model.Mm(60), Max: model.Unbounded}}},
		Rolls:  []model.Roll{{ID: text, Material: text, Location: text, Notes: notes, Width: model.Mm(1000), WeightKg: 1000, LossWKg: 1}},
		Orders: []model.Order{{ID: text, Material: text, Group: text, Notes: notes, Width: model.Mm(400), WeightKg: 800}},
		Groups: []model.Group{{ID: text, MaxLossWKg: 2}},
	}, []model.Cut{cut(text, 1, strips(text, 2))})
}

// extreme cuts so many rolls into so many strips of 0.5 mm.
func extreme(t testing.TB, times, count int) *figures.Figures {
	return measure(t, &model.Job{
		Rolls:  []model.Roll{{ID: "BIG", Width: model.Mm(10_000), WeightKg: 5000, Count: times}},
		Orders: []model.Order{{ID: "FINE", Width: model.Mm(0.5), WeightKg: 0.1}},
	}, []model.Cut{cut("BIG", times, strips("FINE", count))})
}
