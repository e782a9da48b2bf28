// Package booking closes the loop: rolls that have been slit leave the stock, their reusable rests
// join it, and the orders shrink by what was delivered.
package booking

import (
	"slices"

	"slitplan/app/figures"
	"slitplan/solver/model"
)

// Pick is some rolls of one cut that have been slit.
type Pick struct {
	Cut   int // index in Plan.Cuts
	Times int // from 1 to the cut's own
}

// All picks every roll of the plan.
func All(plan *model.Plan) []Pick {
	picks := make([]Pick, len(plan.Cuts))
	for i := range plan.Cuts {
		picks[i] = Pick{i, plan.Cuts[i].Quantity()}
	}
	return picks
}

// Result is the state after a booking.
type Result struct {
	Job *model.Job // valid; importer.WriteWorkbook exports it
	// Plan holds the cuts that are still to be made, and passes model.Check for Job. It is nil when none remain.
	Plan    *model.Plan
	Balance Balance
	// Notes tell the planner of changes that they would not expect.
	Notes []model.Message
}

// Balance says what became of the booked rolls: CutKg = ServedKg + OverKg + ReusableKg + ScrapKg.
type Balance struct {
	Rolls, Rests, OrdersDone                     int
	CutKg, ServedKg, OverKg, ReusableKg, ScrapKg float64
}

// Book books the picked rolls, and changes neither the job nor the plan. The error is model.Faults.
func Book(job *model.Job, plan *model.Plan, picks []Pick) (*Result, error) {
	if err := model.Validate(job).Err(); err != nil {
		return nil, err
	}
	measured, err := figures.New(job, plan)
	if err != nil {
		return nil, err
	}
	times, err := timesByCut(plan, picks)
	if err != nil {
		return nil, err
	}
	booked, open := split(measured, times)
	delivered := job.Tally(booked)
	result := &Result{Job: job.Clone(), Balance: Balance{Rolls: delivered.Rolls, CutKg: delivered.WeightKg}}
	result.takeRolls(delivered)
	result.addRests(measured.Cuts, times)
	result.reduceOrders(delivered, open)
	result.carryLossLimits(job, delivered, open)
	result.releaseLocks(booked, open)
	if err := model.Validate(result.Job).Err(); err != nil {
		return nil, err
	}
	result.keepPlan(plan, open)
	return result, nil
}

func timesByCut(plan *model.Plan, picks []Pick) ([]int, error) {
	times := make([]int, len(plan.Cuts))
	refuse := func(message model.Message) error {
		return model.Faults{{Table: model.TablePlan, Row: -1, Message: message}}
	}
	if len(picks) == 0 {
		return nil, refuse(model.Say("There is nothing to book. Choose the rolls that have been slit."))
	}
	for _, pick := range picks {
		if pick.Cut < 0 || pick.Cut >= len(plan.Cuts) {
			return nil, refuse(model.Say("There is no cut {0}: the plan has {1}.", model.Number(pick.Cut+1), model.Number(len(plan.Cuts))))
		}
		cut := &plan.Cuts[pick.Cut]
		if pick.Times < 1 || pick.Times > cut.Quantity()-times[pick.Cut] {
			return nil, refuse(model.Say("Cut {0} (roll {1}) cannot be booked {2} times: the plan makes it {3} times.",
				model.Number(pick.Cut+1), model.Text(cut.Roll), model.Number(times[pick.Cut])+model.Number(pick.Times),
				model.Number(cut.Quantity())))
		}
		times[pick.Cut] += pick.Times
	}
	return times, nil
}

// split parts the plan into the booked cuts and the open ones, which keep the rest ids on their labels.
func split(measured *figures.Figures, times []int) (booked, open []model.Cut) {
	for i, cut := range measured.Plan.Cuts {
		cut.RestID = measured.Cuts[i].RestID
		if cut.Times = times[i]; cut.Times > 0 {
			booked = append(booked, cut)
		}
		if cut.Times = measured.Cuts[i].Times - times[i]; cut.Times > 0 {
			open = append(open, cut)
		}
	}
	return booked, open
}

// releaseLocks keeps only the locks on cuts that are still open.
func (r *Result) releaseLocks(booked, open []model.Cut) {
	done, left := map[string]int{}, map[string]int{}
	for _, cut := range booked {
		if cut.Locked {
			done[cut.Identity()] += cut.Times
		}
	}
	for _, cut := range open {
		left[cut.Identity()] += cut.Times
	}
	var locks []model.Cut
	for _, lock := range r.Job.Locked {
		key := lock.Identity()
		released := min(done[key], lock.Quantity())
		done[key] -= released
		if lock.Times = min(lock.Quantity()-released, left[key]); lock.Times > 0 {
			left[key] -= lock.Times
			locks = append(locks, lock)
		}
	}
	r.Job.Locked = locks
}

// keepPlan makes a plan of the open cuts, with the partings and the reasons that were printed.
func (r *Result) keepPlan(printed *model.Plan, open []model.Cut) {
	if len(open) == 0 {
		return
	}
	plan := model.NewPlan(r.Job, open, printed.Objective)
	for i := range open {
		plan.Cuts[i].Parts = open[i].Parts
	}
	reasons := map[string]model.Unmet{}
	for _, line := range printed.Unmet {
		reasons[line.Order] = line
	}
	for i, line := range plan.Unmet {
		if reason, known := reasons[line.Order]; known {
			reason.MissingKg = line.MissingKg
			plan.Unmet[i] = reason
		}
	}
	if faults := model.Check(r.Job, plan); len(faults) > 0 {
		r.Notes = slices.Insert(r.Notes, 0, model.Say("The remaining cuts no longer fit the job, so plan again. {0}", faults[0].Placed()))
		return
	}
	r.Plan = plan
}
