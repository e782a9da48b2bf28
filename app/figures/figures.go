// Package figures works out a plan's weights and geometry once, and judges it, so that the window,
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
	Cuts     []Cut     // as in Plan.Cuts
	Pieces   []Piece   // in the order of their first runs
	Setups   []Setup   // in cutting order
	Machines []Machine // the job's, idle ones too
	Orders   []Order   // the job's, without the excluded ones
	Groups   []Group
}

// Order is what an order receives.
type Order struct {
	*model.Order
	Index                        int // in Job.Orders
	PlannedKg, OverKg, MissingKg float64
	Coils                        int
	LossWKg                      float64
	Unmet                        *model.Unmet // nil when it is served

	// MinKg and CapKg are its limits under the job's rules. A CapKg of 0 is none.
	MinKg, CapKg float64
	ShortKg      float64 // below its weight, but within its tolerance
	SurplusKg    float64 // the part of OverKg that no cap stated by the planner covers
	SubstituteKg float64 // the part of PlannedKg that is of another material
	Filler       bool    // a filler is never over, short or missing
	Customer     string
}

// Group is a loss group against its limit.
type Group struct {
	model.Group
	model.GroupLoss // zero when none of its orders is served
}

// New checks the plan and works out its figures. The error is model.Faults when the plan breaks a rule.
func New(job *model.Job, plan *model.Plan) (*Figures, error) {
	effective := job.Effective()
	if err := model.Check(effective, plan).Err(); err != nil {
		return nil, err
	}
	f := &Figures{Job: job, Plan: plan}
	tally := effective.Tally(plan.Cuts)
	// A plan from elsewhere may lack stock ids.
	f.addCuts(model.NewPlan(effective, plan.Cuts, plan.Objective).Cuts)
	f.addSetups()
	f.addNumbers()
	f.addMachines()
	f.addOrders(effective, tally)
	losses := tally.GroupLosses(job)
	for _, group := range job.Groups {
		f.Groups = append(f.Groups, Group{group, losses[group.ID]})
	}
	f.addTotals(tally)
	if err := f.identify(); err != nil {
		return nil, err
	}
	return f, nil
}

// identify ignores locks, and numbers that only fix what the cuts' places give: neither changes anything on the shop floor.
func (f *Figures) identify() error {
	unlocked, cuts, inPlace := *f.Job, f.Plan.Clone().Cuts, f.NumberedByPlace()
	unlocked.Locked = nil
	for i := range cuts {
		if cuts[i].Locked = false; inPlace {
			cuts[i].Number, cuts[i].SetupNumber, cuts[i].LabelNumber = 0, 0, 0
		}
	}
	hash := sha256.New()
	err := json.NewEncoder(hash).Encode(struct {
		Job  model.Job
		Cuts []model.Cut
	}{unlocked, cuts})
	sum := hash.Sum(nil)
	f.Identity = fmt.Sprintf("%X-%X", sum[:2], sum[2:4])
	return err
}

func (f *Figures) addOrders(effective *model.Job, tally model.Tally) {
	unmet, coils, substituted := map[string]*model.Unmet{}, map[string]int{}, map[string]float64{}
	for i := range f.Plan.Unmet {
		unmet[f.Plan.Unmet[i].Order] = &f.Plan.Unmet[i]
	}
	for i := range f.Cuts {
		cut := &f.Cuts[i]
		for _, run := range cut.Runs {
			coils[run.Order.ID] += run.Count * cut.Times * cut.Parts
			if run.Substitute {
				substituted[run.Order.ID] += float64(run.Count*cut.Times) * run.StripKg
			}
		}
	}
	for i := range f.Job.Orders {
		order, ruled := &f.Job.Orders[i], &effective.Orders[i]
		if order.Excluded {
			continue
		}
		made := tally.MadeKg[order.ID]
		line := Order{
			Order: order, Index: i, PlannedKg: made, MissingKg: tally.MissingKg(ruled), Coils: coils[order.ID], Unmet: unmet[order.ID],
			MinKg: ruled.LeastKg(), CapKg: ruled.MaxWeightKg, SubstituteKg: substituted[order.ID], Filler: ruled.Optional,
			Customer: customerIn(order.Notes),
		}
		if !line.Filler {
			line.OverKg, line.ShortKg = max(0, made-order.WeightKg), max(0, order.WeightKg-max(made, line.MinKg))
			line.SurplusKg = max(0, made-max(order.WeightKg, f.Job.StatedCapKg(order)))
		}
		if made > 0 {
			line.LossWKg = tally.LossW[order.ID] / made
		}
		f.Orders = append(f.Orders, line)
	}
}
