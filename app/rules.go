package app

import (
	"math"
	"slices"
	"strings"

	"slitplan/app/importer"
	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// SetName names the job. The plan stays up to date.
func (w *Workspace) SetName(name string) error {
	if name = strings.TrimSpace(name); name == w.work.Job.Name {
		return nil
	}
	return w.adopt(w.work.Rename(name))
}

// SetRule reads typed text into one of the job's four rules. On an error nothing changes.
func (w *Workspace) SetRule(field model.Field, text string) error {
	trial := (&model.Job{Format: model.Format, Rules: w.work.Job.Rules}).Clone()
	if err := importer.SetRuleCell(&trial.Rules, field, text, w.Locale()); err != nil {
		return err
	}
	for _, fault := range model.Validate(trial) {
		if fault.Field == field {
			return model.Faults{fault}
		}
	}
	w.editJob(func(job *model.Job) { job.Rules = trial.Rules })
	return nil
}

// SetLossLimit gives a group its limit in W/kg; 0 removes the group's limit. On an error nothing changes.
func (w *Workspace) SetLossLimit(id string, limit float64) error {
	group := model.Group{ID: id, MaxLossWKg: limit}
	if err := model.Validate(&model.Job{Format: model.Format, Groups: []model.Group{group}}).Err(); err != nil && limit != 0 {
		return err
	}
	w.editJob(func(job *model.Job) {
		job.Groups = slices.Clone(job.Groups)
		switch i := slices.IndexFunc(job.Groups, func(g model.Group) bool { return g.ID == id }); {
		case i >= 0 && limit == 0:
			job.Groups = slices.Delete(job.Groups, i, i+1)
		case i >= 0:
			job.Groups[i] = group
		case limit != 0:
			job.Groups = append(job.Groups, group)
		}
	})
	return nil
}

// OverDelivery is how much more than its weight every order may receive. The zero OverDelivery sets no limit.
type OverDelivery struct {
	Limited bool
	Percent float64
	// ByOrder is set where the orders' caps share no percentage.
	ByOrder bool
}

func (o OverDelivery) capFor(orderedKg float64) float64 {
	if !o.Limited {
		return 0
	}
	return max(orderedKg, math.Round(orderedKg*(100+o.Percent)*10)/1000)
}

// OverDelivery works out what the orders' caps have in common.
func (w *Workspace) OverDelivery() OverDelivery {
	var shared *OverDelivery
	for i := range w.work.Job.Orders {
		order := &w.work.Job.Orders[i]
		if !(order.WeightKg > 0) {
			continue
		}
		if shared == nil {
			shared = &OverDelivery{}
			if order.MaxWeightKg >= order.WeightKg {
				shared = &OverDelivery{Limited: true, Percent: math.Round((order.MaxWeightKg/order.WeightKg-1)*1e4) / 100}
			}
		}
		if math.Abs(shared.capFor(order.WeightKg)-order.MaxWeightKg) > 2*model.ToleranceKg {
			return OverDelivery{ByOrder: true}
		}
	}
	if shared == nil {
		return OverDelivery{}
	}
	return *shared
}

// SetOverDelivery replaces the cap of every order.
func (w *Workspace) SetOverDelivery(allowance OverDelivery) error {
	const mostPercent = 900
	if !(allowance.Percent >= 0 && allowance.Percent <= mostPercent) {
		return operation.Refusal{Message: model.Say("Enter a percentage from 0 to {0}, or leave it empty for no limit.", model.Number(mostPercent))}
	}
	w.editJob(func(job *model.Job) {
		job.Orders = slices.Clone(job.Orders)
		for i := range job.Orders {
			order := job.Orders[i].Clone()
			delete(order.Unread, model.FieldMaxWeight)
			order.MaxWeightKg = allowance.capFor(order.WeightKg)
			job.Orders[i] = order
		}
	})
	return nil
}

// SetSettings changes how to search. On an error nothing changes.
func (w *Workspace) SetSettings(settings project.Settings) error {
	if faults := settings.Faults(); len(faults) > len(w.work.Settings.Faults()) {
		return operation.Refusal{Message: faults[0]}
	}
	next := w.work
	next.Settings = settings.Clone()
	w.commit(next)
	return nil
}
