// Package figures works out a plan's weights and geometry once, so that the window,
// the PDF and the workbook cannot disagree.
package figures

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"

	"slitplan/solver/model"
)

// Figures is everything that is shown of a plan. It points into the job and the plan, which must not change.
type Figures struct {
	Job  *model.Job
	Plan *model.Plan
	// Identity is a short code, such as "3F9A-C210", that changes whenever the job or a cut does.
	Identity string
	Totals   Totals
	Cuts     []Cut   // as in Plan.Cuts
	Setups   []Setup // in cutting order
	Orders   []Order // the job's, without the excluded ones
	Groups   []Group
}

// Totals are the headline figures. CutKg = ServedKg + OverKg + ReusableKg + ScrapKg.
type Totals struct {
	Rolls, Setups int
	CutKg         float64
	OrderedKg     float64 // of all orders, met or not
	ServedKg      float64 // strips, up to what each order asks for
	OverKg        float64 // strips beyond that
	ReusableKg    float64
	ScrapKg       float64 // trim, kerf and rests that are not reusable
	MissingKg     float64
	Cost          float64 // of the rolls that have a price
	// Yield is the share of CutKg that becomes strips or returns to stock.
	Yield float64
	// Gap is how far at most the plan lies above the best possible, in the objective's unit,
	// and GapShare is Gap as a share of the bound. Both are 0 unless GapKnown.
	Gap, GapShare float64
	GapKnown      bool
}

// Setup is a run of cuts, Cuts[First:End], with one layout.
type Setup struct {
	First, End int
	Rolls      int
}

// Order is what an order receives.
type Order struct {
	*model.Order
	Index                        int // in Job.Orders
	PlannedKg, OverKg, MissingKg float64
	Coils                        int
	LossWKg                      float64
	Unmet                        *model.Unmet // nil when it is served
}

// Group is a loss group against its limit.
type Group struct {
	model.Group
	model.GroupLoss // zero when none of its orders is served
}

// New checks the plan and works out its figures. The error is model.Faults when the plan breaks a rule.
func New(job *model.Job, plan *model.Plan) (*Figures, error) {
	if err := model.Check(job, plan).Err(); err != nil {
		return nil, err
	}
	identity, err := identify(job, plan)
	if err != nil {
		return nil, err
	}
	f := &Figures{Job: job, Plan: plan, Identity: identity}
	tally := job.Tally(plan.Cuts)
	f.addCuts()
	f.addOrders(tally)
	losses := tally.GroupLosses(job)
	for _, group := range job.Groups {
		f.Groups = append(f.Groups, Group{group, losses[group.ID]})
	}
	f.addTotals(tally)
	return f, nil
}

// identify ignores locks, which change nothing on the shop floor.
func identify(job *model.Job, plan *model.Plan) (string, error) {
	unlocked, cuts := *job, plan.Clone().Cuts
	unlocked.Locked = nil
	for i := range cuts {
		cuts[i].Locked = false
	}
	hash := sha256.New()
	err := json.NewEncoder(hash).Encode(struct {
		Job  model.Job
		Cuts []model.Cut
	}{unlocked, cuts})
	sum := hash.Sum(nil)
	return fmt.Sprintf("%X-%X", sum[:2], sum[2:4]), err
}

func (f *Figures) addCuts() {
	index, previous := f.Job.Index(), ""
	// A plan from elsewhere may lack rest ids.
	named := model.NewPlan(f.Job, f.Plan.Cuts, f.Plan.Objective).Cuts
	for i, planned := range f.Plan.Cuts {
		planned.RestID = named[i].RestID
		cut := Measure(f.Job, index, planned)
		if key := f.Job.LayoutKey(cut.Roll, planned.Strips); key != previous {
			f.Setups, previous = append(f.Setups, Setup{First: i}), key
		}
		cut.Setup = len(f.Setups) - 1
		f.Setups[cut.Setup].End = i + 1
		f.Setups[cut.Setup].Rolls += cut.Times
		f.Cuts = append(f.Cuts, cut)
	}
}

func (f *Figures) addOrders(tally model.Tally) {
	unmet, coils := map[string]*model.Unmet{}, map[string]int{}
	for i := range f.Plan.Unmet {
		unmet[f.Plan.Unmet[i].Order] = &f.Plan.Unmet[i]
	}
	for _, cut := range f.Cuts {
		for _, run := range cut.Runs {
			coils[run.Order.ID] += run.Count * cut.Times * cut.Parts
		}
	}
	for i := range f.Job.Orders {
		order := &f.Job.Orders[i]
		if order.Excluded {
			continue
		}
		made := tally.MadeKg[order.ID]
		line := Order{
			Order: order, Index: i, PlannedKg: made, OverKg: max(0, made-order.WeightKg),
			MissingKg: tally.MissingKg(order), Coils: coils[order.ID], Unmet: unmet[order.ID],
		}
		if made > 0 {
			line.LossWKg = tally.LossW[order.ID] / made
		}
		f.Orders = append(f.Orders, line)
	}
}

func (f *Figures) addTotals(tally model.Tally) {
	t := Totals{Rolls: tally.Rolls, Setups: len(f.Setups), CutKg: tally.WeightKg, Cost: tally.Cost}
	for _, order := range f.Orders {
		t.OrderedKg += order.WeightKg
		t.ServedKg += order.PlannedKg - order.OverKg
		t.OverKg += order.OverKg
		t.MissingKg += order.MissingKg
	}
	for _, cut := range f.Cuts {
		t.ReusableKg += float64(cut.Times) * cut.ReusableKg
		t.ScrapKg += float64(cut.Times) * cut.ScrapKg
	}
	if t.CutKg > 0 {
		t.Yield = 1 - t.ScrapKg/t.CutKg
	}
	bound := f.Plan.ObjectiveBound
	if f.Plan.Objective == "" || f.Plan.Objective == model.LeastWeight {
		bound = f.Plan.LowerBoundKg
	}
	if t.GapKnown = bound > 0 && f.Plan.Status != model.Partial; t.GapKnown {
		t.Gap = max(0, tally.Value(f.Plan.Objective)-bound)
		t.GapShare = t.Gap / bound
	}
	f.Totals = t
}
