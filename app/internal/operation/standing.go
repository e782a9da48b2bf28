package operation

import (
	"errors"
	"reflect"
	"slices"

	"slitplan/app/figures"
	"slitplan/app/internal/cutlist"
	"slitplan/solver/model"
)

// standing is what the edits since the last operation on the plan have made of it.
type standing struct {
	// Plan has passed the check for its own Job. That is the work's job with any faulty lines excluded
	// or, while Outdated, the job that the plan was made for.
	Plan *figures.Figures
	// Outdated is set while an edit breaks a cut, or a lock is not in the plan.
	Outdated bool
	Affected Affected

	// sound is the plan of the unbroken cuts for the present job, or nil. soundCuts are their indices in Plan.
	sound     *figures.Figures
	soundCuts []int
}

// Affected is what the edits have done to the plan; see app.Affected.
type Affected struct {
	Cuts    map[int]model.Message
	Orders  map[string]model.Message
	Reprint []int
}

// Settled works out what the job and the settings make of the plan.
func (w Work) Settled() Work {
	if w.standing = (standing{Plan: w.made.Figures}); w.Job != nil {
		w.Job = withFormat(w.Job)
	}
	if w.Plan == nil {
		return w
	}
	w.Affected = Affected{Cuts: map[int]model.Message{}, Orders: map[string]model.Message{}}
	job, faults := w.Job, model.Faults(nil)
	if !reflect.DeepEqual(job, w.Plan.Job) {
		job, faults = withoutFaults(job)
	}
	if job != nil && reflect.DeepEqual(job, w.Plan.Job) && w.made.goal == goalOf(w.Settings) {
		w.sound, w.soundCuts = w.Plan, w.unbroken()
	} else {
		w.carry(job, faults)
	}
	w.markShortOrders()
	return w
}

// withoutFaults returns the job with its faulty rolls and orders excluded, or nil if that does not mend it. It ignores the locks.
func withoutFaults(job *model.Job) (*model.Job, model.Faults) {
	unlocked := *job
	unlocked.Locked = nil
	faults := model.Validate(&unlocked)
	if len(faults) == 0 {
		return job, nil
	}
	unlocked.Rolls, unlocked.Orders = slices.Clone(job.Rolls), slices.Clone(job.Orders)
	setExcluded(&unlocked, faults, true)
	if left := model.Validate(&unlocked); len(left) > 0 {
		return nil, left
	}
	unlocked.Locked = job.Locked
	return &unlocked, faults
}

// setExcluded changes the lines that the faults name.
func setExcluded(job *model.Job, faults model.Faults, excluded bool) {
	index := job.Index()
	for _, fault := range faults {
		if roll := index.Rolls[fault.ID]; roll != nil && fault.Table == model.TableStock {
			roll.Excluded = excluded
		} else if order := index.Orders[fault.ID]; order != nil && fault.Table == model.TableOrders {
			order.Excluded = excluded
		}
	}
}

// carry tries the plan's cuts on the present job, and sets aside those that break a rule until the others keep all.
func (w *Work) carry(job *model.Job, faults model.Faults) {
	if job == nil {
		w.markAll(faults[0].Placed())
		return
	}
	w.markBroken(faults, nil)
	edit, objective := editBetween(w.Plan, job), goalOf(w.Settings).objective
	for {
		cuts, indices := w.Plan.Plan.Cuts, w.unbroken()
		if w.Outdated = w.Outdated || len(indices) < len(cuts); w.Outdated {
			cuts = pick(w.Plan.NumberedCuts(), indices)
			job = withLocksOf(job, cuts)
		}
		plan := cutlist.Plan(job, cuts, objective, edit.reasons())
		if !w.Outdated && w.made.goal == goalOf(w.Settings) && edit.keepsProof(w.made.boundNeedsLocks) {
			keepProof(plan, w.Plan.Plan)
		}
		measured, err := figures.New(job, plan)
		if err == nil {
			w.sound, w.soundCuts = measured, indices
			break
		}
		if faults, _ = errors.AsType[model.Faults](err); !w.markBroken(faults, indices) && w.Outdated {
			w.markAll(model.Say("{0}", model.Text(err.Error())))
			return
		}
		w.Outdated = true
	}
	for k, i := range w.soundCuts {
		if !printedAlike(&w.Plan.Cuts[i], &w.sound.Cuts[k]) {
			w.Affected.Reprint = append(w.Affected.Reprint, i)
		}
	}
	if !w.Outdated {
		w.Plan = w.sound
	}
}

func keepProof(plan, proven *model.Plan) {
	plan.LowerBoundKg, plan.ObjectiveBound, plan.Ended = proven.LowerBoundKg, proven.ObjectiveBound, proven.Ended
	if proven.Status == model.Optimal && plan.Status != model.Partial {
		plan.Status = model.Optimal
	}
}

// printedAlike compares what an operator sets the machine by.
func printedAlike(a, b *figures.Cut) bool {
	return a.Roll.Width == b.Roll.Width && a.Roll.WeightKg == b.Roll.WeightKg && a.Reusable == b.Reusable && a.RunM == b.RunM &&
		slices.EqualFunc(a.Runs, b.Runs, func(a, b figures.Run) bool { return a.Start == b.Start && a.Pitch == b.Pitch })
}

func (w *Work) unbroken() (indices []int) {
	for i := range w.Plan.Cuts {
		if _, broken := w.Affected.Cuts[i]; !broken {
			indices = append(indices, i)
		}
	}
	return indices
}

func pick(cuts []model.Cut, indices []int) (picked []model.Cut) {
	for _, i := range indices {
		picked = append(picked, cuts[i])
	}
	return picked
}

func (w *Work) markAll(message model.Message) {
	for _, i := range w.unbroken() {
		w.Affected.Cuts[i] = message
	}
	w.Outdated = true
}

// markBroken marks every run of the rolls that a fault concerns, and reports whether any is new. checked are the cuts that were checked.
func (w *Work) markBroken(faults model.Faults, checked []int) (marked bool) {
	if len(faults) == 0 {
		return false
	}
	type subject struct {
		table model.Table
		id    string
	}
	concerned := map[subject][]int{}
	for i, cut := range w.Plan.Cuts {
		subjects := []subject{{model.TableStock, cut.Roll.ID}}
		for _, run := range cut.Runs {
			subjects = append(subjects, subject{model.TableOrders, run.Order.ID}, subject{model.TableGroups, run.Order.Group})
		}
		for _, s := range subjects {
			concerned[s] = append(concerned[s], i)
		}
	}
	for _, fault := range faults {
		cuts := concerned[subject{fault.Table, fault.ID}]
		if fault.Table == model.TableCuts {
			cuts = checked[fault.Row : fault.Row+1]
		} else if fault.Table == model.TableOrders && len(cuts) > 0 {
			w.Affected.Orders[fault.ID] = fault.Placed()
		}
		for _, cut := range cuts {
			for _, i := range w.Plan.Pieces[w.Plan.Cuts[cut].Piece].Runs {
				if _, known := w.Affected.Cuts[i]; !known {
					w.Affected.Cuts[i], marked = fault.Placed(), true
				}
			}
		}
	}
	return marked
}

// markShortOrders marks the orders that lack weight for no other reason than that the plan is older than the job.
func (w *Work) markShortOrders() {
	if w.sound == nil {
		return
	}
	for _, line := range w.sound.Plan.Unmet {
		if _, marked := w.Affected.Orders[line.Order]; !marked && line.Cause == model.NotPlanned {
			w.Affected.Orders[line.Order] = model.Say("Order {0} lacks {1}. Update the plan.",
				model.Text(line.Order), model.Kg(line.MissingKg))
		}
	}
}

// inSound returns the places of some of the Plan's cuts in the plan of the unbroken ones.
func (w Work) inSound(cuts []int) ([]int, error) {
	places := make([]int, len(cuts))
	for k, cut := range cuts {
		var found bool
		if places[k], found = slices.BinarySearch(w.soundCuts, cut); found {
			continue
		}
		if cut < 0 || cut >= len(w.Plan.Cuts) {
			return nil, Refusal{model.Say("There is no cut {0}: the plan has {1}.", model.Number(cut+1), model.Number(len(w.Plan.Cuts)))}
		}
		return nil, Refusal{model.Say("The plan is out of date for roll no. {0}. {1} Update the plan, or choose other rolls.",
			model.Number(w.Plan.Cuts[cut].Number), w.Affected.Cuts[cut])}
	}
	return places, nil
}
