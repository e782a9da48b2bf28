package problem

import (
	"slices"

	"slitplan/solver/model"
)

// Translate shares out valid cuts of the job among its problems.
func Translate(job *model.Job, problems []*Problem, cuts []model.Cut) [][]Cut {
	translated := make([][]Cut, len(problems))
	if len(cuts) == 0 {
		return translated
	}
	type place struct{ problem, stock int }
	stocks, orders := map[string]place{}, map[string]int32{}
	for i, p := range problems {
		for s := range p.Stocks {
			for _, source := range p.Stocks[s].Sources {
				stocks[job.Rolls[source.Roll].ID] = place{i, s}
			}
		}
		for o := range p.Orders {
			orders[job.Orders[p.Orders[o].Source].ID] = int32(o)
		}
	}
	for _, cut := range cuts {
		var strips []Strip
		for _, strip := range cut.Strips {
			strips = AddStrips(strips, orders[strip.Order], int32(strip.Count))
		}
		at := stocks[cut.Roll]
		translated[at.problem] = append(translated[at.problem], Cut{at.stock, cut.Quantity(), strips})
	}
	return translated
}

// JobCuts returns the cuts in the job's terms, taking equal rolls in the job's sequence.
func (p *Problem) JobCuts(job *model.Job, cuts []Cut) []model.Cut {
	var result []model.Cut
	free := map[int][]Source{}
	for _, cut := range cuts {
		var strips []model.Strip
		for _, strip := range Sorted(cut.Strips) {
			strips = append(strips, model.Strip{Order: job.Orders[p.Orders[strip.Order].Source].ID, Count: int(strip.Count)})
		}
		sources, known := free[cut.Stock]
		if !known {
			sources = slices.Clone(p.Stocks[cut.Stock].Sources)
		}
		for left := cut.Times; left > 0; {
			times := min(left, sources[0].Count)
			if times > 0 {
				result = append(result, model.Cut{Roll: job.Rolls[sources[0].Roll].ID, Times: times, Strips: strips})
			}
			left -= times
			if sources[0].Count -= times; sources[0].Count == 0 {
				sources = sources[1:]
			}
		}
		free[cut.Stock] = sources
	}
	return result
}
