package operation

import (
	"cmp"

	"slitplan/app/figures"
	"slitplan/app/shop"
)

// InShop completes the job and the settings from a shop's profile. What they state themselves wins.
func (w Work) InShop(profile shop.Profile) Work {
	w.Job = profile.Completed(w.Job)
	w.Settings.Objective, w.Settings.SetupKg = cmp.Or(w.Settings.Objective, profile.Objective), cmp.Or(w.Settings.SetupKg, profile.SetupKg)
	return w.Settled()
}

// Cured applies the settings that a plan's verdict proposes.
func (w Work) Cured(cure figures.Cure) Work {
	w.Job = w.Job.Clone()
	cure.Apply(w.Job)
	w.Settings.Objective = cmp.Or(cure.Objective, w.Settings.Objective)
	return w.Settled()
}
