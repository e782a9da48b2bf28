package team

import "slitplan/solver/internal/work"

// The workers' numbers.
const (
	recutting = iota
	rebuilding
	annealing
)

var workers = [...]func(*step){recutting: (*step).recut, rebuilding: (*step).rebuild, annealing: (*step).anneal}

// rota shares the work among the workers by their priors and their recent gains.
type rota [len(workers)]struct {
	used         float64 // work, each unit divided by the worker's weight at the time
	gain, effort float64 // recently
}

func (r *rota) choose() (worker int) {
	for w := range r {
		if r[w].used < r[worker].used {
			worker = w
		}
	}
	r[worker].used += work.Millisecond / r.weight(worker) // so that the next thread chooses anew
	return worker
}

func (r *rota) weight(worker int) float64 {
	best := 0.0
	for w := range r {
		best = max(best, r.rate(w))
	}
	if best == 0 {
		return priors[worker]
	}
	return (priors[worker] + r.rate(worker)/best*min(1, mostBoost*priors[worker])) / 2
}

func (r *rota) rate(worker int) float64 {
	return r[worker].gain / (r[worker].effort + work.Millisecond)
}

func (r *rota) credit(worker int, spent int64, gain float64) {
	const memory = 0.95
	w := &r[worker]
	w.gain, w.effort = memory*w.gain+gain, memory*w.effort+float64(spent)
	w.used += float64(spent-work.Millisecond) / r.weight(worker)
}
