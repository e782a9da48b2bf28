package solver

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"slitplan/solver/internal/reason"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

// reasonWork bounds the search for reasons; what it cannot prove by then is not claimed.
const reasonWork = 100 * work.Millisecond

// Unservable lists the orders of a valid job that no plan can serve in full, without searching.
// MissingKg is what each lacks at least.
func Unservable(job *model.Job) []model.Unmet {
	reasons := reason.Find(job.Effective(), work.Limit(nil, reasonWork))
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
	if len(plan.Unmet) == 0 {
		return
	}
	reasons, settled := reason.Find(r.job, work.Limit(nil, reasonWork)), r.planner.settled()
	lines := plan.Unmet // in the job's sequence
	for o := 0; len(lines) > 0; o++ {
		if r.job.Orders[o].ID != lines[0].Order {
			continue
		}
		unproven := model.NotFound
		if settled[o] {
			unproven = model.Conflict
		}
		lines[0] = model.NewUnmet(lines[0].Order, lines[0].MissingKg, cmp.Or(reasons[o].Cause, unproven), toGram(reasons[o].Figure))
		lines = lines[1:]
	}
}
