// Package booking closes the loop: rolls that have been slit leave the stock, their reusable rests and rewound remainders
// join it, and the orders shrink by what was delivered.
package booking

import (
	"math"
	"slices"

	"slitplan/app/figures"
	"slitplan/app/internal/cutlist"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// Pick is one run that has been slit, on some of its rolls. The other runs on those rolls stay open unless they are picked too.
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
	// Plan holds the cuts that are still to be made, with their printed numbers, and passes model.Check for Job.
	// It is nil when none remain.
	Plan    *model.Plan
	Balance Balance
	// Notes tell the planner of changes that they would not expect.
	Notes []model.Message
	// Bookings are the entries for the project's record, without a date.
	Bookings []project.Booking
}

// Balance says what became of the booked runs: CutKg = ServedKg + OverKg + FillerKg + ReusableKg + ScrapKg.
type Balance struct {
	Rolls, Rests, OrdersDone                     int
	CutKg, ServedKg, OverKg, ReusableKg, ScrapKg float64

	Runs, Rewinds       int
	FillerKg, RewoundKg float64
	// ShortKg is what the orders that closed within their tolerance did not get.
	ShortKg float64
}

// run is a cut of which all rolls are booked, or none.
type run struct {
	model.Cut
	measured *figures.Cut
	booked   bool
	identity string // as it was planned
}

// Book books the picked runs, and changes neither the job nor the plan. The error is model.Faults.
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
	runs, result := split(measured, times), &Result{Job: job.Clone()}
	delivered := job.Tally(cutsOf(runs, true))
	result.bookRolls(measured, runs)
	open := cutsOf(runs, false)
	result.reduceOrders(job, delivered, open)
	result.carryLossLimits(job, delivered, open)
	result.releaseLocks(runs)
	result.Job.Format = result.Job.NeededFormat()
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

// split books the first rolls of each cut. All runs keep the numbers and the stock ids that were printed.
func split(measured *figures.Figures, times []int) []run {
	after := map[int][]int{}
	for i := range times {
		after[i] = times[i : i+1]
	}
	cuts, origins := cutlist.Split(measured.NumberedCuts(), after, func(i int) int { return measured.Cuts[i].Labels })
	runs := make([]run, len(cuts))
	for i, from := range origins {
		runs[i] = run{cuts[i], &measured.Cuts[from.Cut], from.Skip < times[from.Cut], cuts[i].Identity()}
	}
	return runs
}

func cutsOf(runs []run, booked bool) (cuts []model.Cut) {
	for _, run := range runs {
		if run.booked == booked {
			cuts = append(cuts, run.Cut)
		}
	}
	return cuts
}

// releaseLocks keeps only the locks on runs that are still open. In a plan from another program no cut need be marked as locked.
func (r *Result) releaseLocks(runs []run) {
	held := map[string]int{}
	for _, lock := range r.Job.Locked {
		held[lock.Identity()] += lock.Quantity()
	}
	for _, run := range runs {
		if run.booked && run.Locked {
			held[run.identity] -= run.Times
		}
	}
	r.Job.Locked = nil
	for _, marked := range []bool{true, false} {
		for _, run := range runs {
			if run.Times = min(run.Times, held[run.identity]); !run.booked && run.Locked == marked && run.Times > 0 {
				held[run.identity] -= run.Times
				r.Job.Locked = append(r.Job.Locked, run.Cut)
			}
		}
	}
}

// keepPlan makes a plan of the open cuts, with the partings and the reasons that were printed.
func (r *Result) keepPlan(printed *model.Plan, open []model.Cut) {
	if len(open) == 0 {
		return
	}
	plan := cutlist.Plan(r.Job, open, printed.Objective, printed.Unmet)
	if faults := model.Check(r.Job, plan); len(faults) > 0 {
		r.Notes = slices.Insert(r.Notes, 0, model.Say("The remaining cuts no longer fit the job, so plan again. {0}", faults[0].Placed()))
		return
	}
	for i, cut := range plan.Cuts {
		for _, id := range [][2]string{{open[i].RestID, cut.RestID}, {open[i].RewindID, cut.RewindID}} {
			if id[0] != id[1] && id[0] != "" {
				r.Notes = append(r.Notes, model.Say("What roll no. {0} returns to stock is now called {1} instead of {2}. Print its labels again.",
					model.Number(cut.Number), model.Text(id[1]), model.Text(id[0])))
			}
		}
	}
	r.Plan = plan
}

// tidy drops the noise of arithmetic, below a milligram or a micrometre of length.
func tidy(value float64) float64 { return math.Round(value*stepsPerKg) / stepsPerKg }
