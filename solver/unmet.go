package solver

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/reason"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

// reasonWork bounds the search for reasons; what it cannot prove by then is not claimed.
const reasonWork = 100 * work.Millisecond

// Unservable lists the orders of a valid job that no plan can serve in full, without searching.
// MissingKg is what each lacks at least.
func Unservable(job *model.Job) []model.Unmet {
	reasons, meter := map[int]reason.Reason{}, work.Limit(nil, reasonWork)
	for _, p := range problem.Split(job, model.LeastWeight, 0) {
		maps.Copy(reasons, reason.Find(p, meter))
	}
	var unmet []model.Unmet
	for _, order := range slices.Sorted(maps.Keys(reasons)) {
		if why := reasons[order]; why.LeastMissingKg > 0 {
			unmet = append(unmet, model.NewUnmet(job.Orders[order].ID, toGram(why.LeastMissingKg), why.Cause, toGram(why.Figure)))
		}
	}
	return unmet
}

func toGram(kg float64) float64 { return math.Round(kg*1000) / 1000 }

// addReasons says of each unmet order what is proven, and else that no plan was found in time.
func (r *run) addReasons(plan *model.Plan) {
	lines, meter := map[string]*model.Unmet{}, work.Limit(nil, reasonWork)
	for i := range plan.Unmet {
		lines[plan.Unmet[i].Order] = &plan.Unmet[i]
	}
	for _, part := range r.parts {
		var reasons map[int]reason.Reason
		for o := range part.Orders {
			source := part.Orders[o].Source
			line := lines[r.job.Orders[source].ID]
			if line == nil {
				continue
			}
			if reasons == nil {
				reasons = reason.Find(part.Problem, meter)
			}
			unproven := model.NotFound
			if part.Settled || math.IsInf(part.Bound, 1) {
				unproven = model.Conflict
			}
			*line = model.NewUnmet(line.Order, line.MissingKg, cmp.Or(reasons[source].Cause, unproven), toGram(reasons[source].Figure))
		}
	}
}
