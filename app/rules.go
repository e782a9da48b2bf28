package app

import (
	"slices"
	"strings"

	"slitplan/app/figures"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/app/shop"
	"slitplan/solver/model"
)

// SetName names the job. The plan stays up to date.
func (w *Workspace) SetName(name string) error {
	w.editJob(func(job *model.Job) { job.Name = strings.TrimSpace(name) })
	return nil
}

// RuleText writes a rule, a price, a tolerance, the horizon or the density for editing. One that the job does not state is empty.
func (w *Workspace) RuleText(field model.Field) string {
	return fields.At(w.work.Job, model.TableRules, 0).Text(field, w.Locale())
}

// SetRule reads typed text into a field of RuleText. On an error nothing changes.
func (w *Workspace) SetRule(field model.Field, text string) (err error) {
	next := w.work
	next.Job, err = shop.WithRule(next.Job, field, text, w.Locale())
	return w.adopt(next, err)
}

// SetStrictTolerance says whether the limit on over-delivery holds even for orders that no strip fits within it.
func (w *Workspace) SetStrictTolerance(strict bool) {
	w.editJob(func(job *model.Job) { job.Tolerance.Strict = strict })
}

// ApplyCure makes the changes that the plan's verdict proposes, as one change. The next Solve shows their effect.
func (w *Workspace) ApplyCure(cure figures.Cure) error {
	next := w.work.Cured(cure)
	return w.adopt(next, model.Validate(shop.Profile{}.WithRulesOf(next.Job).Job()).Err())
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

// OverDelivery is how much more than its weight an order may receive. The zero OverDelivery sets no limit.
type OverDelivery struct {
	Limited bool
	Percent float64
	// ByOrder is set where some orders have caps of their own, which beat the percentage.
	ByOrder bool
}

// OverDelivery returns the job's tolerance.
func (w *Workspace) OverDelivery() OverDelivery {
	job := w.work.Job
	allowance := OverDelivery{ByOrder: slices.ContainsFunc(job.Orders, func(order model.Order) bool { return order.MaxWeightKg > 0 })}
	if percent := job.Tolerance.OverPercent; percent != nil {
		allowance.Limited, allowance.Percent = true, *percent
	}
	return allowance
}

// SetOverDelivery sets the job's tolerance, which holds for every order without a cap of its own, present or future.
func (w *Workspace) SetOverDelivery(allowance OverDelivery) error {
	if !(allowance.Percent >= 0 && allowance.Percent <= model.MaxOverPercent) {
		return operation.Refusal{
			Message: model.Say("Enter a percentage from 0 to {0}, or leave it empty for no limit.", model.Number(model.MaxOverPercent)),
		}
	}
	w.editJob(func(job *model.Job) {
		if job.Tolerance.OverPercent = nil; allowance.Limited {
			job.Tolerance.OverPercent = &allowance.Percent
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
