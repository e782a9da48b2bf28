package cutlist

import "slitplan/solver/model"

// Plan is model.NewPlan for cuts that may have been printed: it keeps their partings, and the known reasons why orders go short.
func Plan(job *model.Job, cuts []model.Cut, objective model.Objective, known []model.Unmet) *model.Plan {
	plan := model.NewPlan(job, cuts, objective)
	for i := range cuts {
		plan.Cuts[i].Parts = cuts[i].Parts
	}
	reasons := map[string]model.Unmet{}
	for _, line := range known {
		reasons[line.Order] = line
	}
	for i, line := range plan.Unmet {
		// A reason does not explain a new shortfall.
		if reason, known := reasons[line.Order]; known && line.MissingKg <= reason.MissingKg+2*model.ToleranceKg {
			reason.MissingKg = line.MissingKg
			plan.Unmet[i] = reason
		}
	}
	return plan
}
