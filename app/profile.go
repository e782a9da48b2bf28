package app

import (
	"slitplan/app/internal/operation"
	"slitplan/app/shop"
	"slitplan/solver/model"
)

// Profile returns the shop's profile, or nil if the planner has not been asked for one. It must not be changed.
func (w *Workspace) Profile() *shop.Profile { return w.preferences.Profile }

// SetProfile keeps a profile with the preferences, for the projects to come.
func (w *Workspace) SetProfile(profile shop.Profile) error {
	if err := model.Validate(profile.Job()).Err(); err != nil {
		return err
	}
	preferences := w.preferences
	preferences.Profile = &profile
	return w.SetPreferences(preferences)
}

// ProfileOfProject returns the open project's rules, slitters and goal as a profile.
func (w *Workspace) ProfileOfProject() shop.Profile {
	profile := w.work.Project().Profile()
	if own := w.Profile(); own != nil {
		profile.Kind = own.Kind
	}
	return profile
}

// ApplyProfile replaces the open project's rules, slitters and goal by the profile's.
func (w *Workspace) ApplyProfile(profile shop.Profile) {
	next := w.work
	next.Job, next.Settings.Objective, next.Settings.SetupKg = profile.Imposed(next.Job), profile.Objective, profile.SetupKg
	w.commit(next)
}

// newWork starts a project in the planner's shop.
func (w *Workspace) newWork(job *model.Job) operation.Work {
	work := operation.Work{Job: job}
	if profile := w.Profile(); profile != nil {
		work = work.InShop(*profile)
	}
	return work
}
