package shop

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/model"
)

// Translate shares out valid cuts of the job among its problems.
func Translate(job *model.Job, problems []*Problem, cuts []model.Cut) [][]Piece {
	translated := make([][]Piece, len(problems))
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
	for _, given := range job.Index().Pieces(cuts) {
		at := stocks[given.Roll.ID]
		p, piece := problems[at.problem], Piece{Stock: at.stock, Times: given.Times}
		kind := p.Stocks[at.stock].Kind
		for _, i := range given.Runs {
			var strips []Strip
			for _, strip := range cuts[i].Strips {
				strips = problem.AddStrips(strips, orders[strip.Order], int32(strip.Count))
			}
			setting := slices.IndexFunc(kind.Settings, func(s Setting) bool { return s.Machine == cuts[i].Machine })
			layout, _ := p.Combine(&kind.Settings[max(setting, 0)], strips)
			piece.Runs = append(piece.Runs, Run{layout, cuts[i].Kg(given.Roll) / kind.Mm})
		}
		translated[at.problem] = append(translated[at.problem], piece)
	}
	return translated
}

// JobCuts returns the pieces in the job's terms, taking equal rolls in the job's sequence.
// It leaves alone the rolls that are taken, and numbers pieces after the last of their stock line, which it keeps up.
func (p *Problem) JobCuts(job *model.Job, pieces []Piece, taken, lastPiece map[string]int) []model.Cut {
	var cuts []model.Cut
	free := map[int][]problem.Source{}
	for _, piece := range Join(pieces) {
		sources, known := free[piece.Stock]
		if !known {
			sources = slices.Clone(p.Stocks[piece.Stock].Sources)
			for i := range sources {
				sources[i].Count -= taken[job.Rolls[sources[i].Roll].ID]
			}
		}
		for left := piece.Times; left > 0; {
			times := min(left, sources[0].Count)
			if times > 0 {
				cuts = p.appendRuns(cuts, job, &piece, model.Cut{Roll: job.Rolls[sources[0].Roll].ID, Times: times}, lastPiece)
			}
			left -= times
			if sources[0].Count -= times; sources[0].Count == 0 {
				sources = sources[1:]
			}
		}
		free[piece.Stock] = sources
	}
	return cuts
}

func (p *Problem) appendRuns(cuts []model.Cut, job *model.Job, piece *Piece, cut model.Cut, lastPiece map[string]int) []model.Cut {
	if len(piece.Runs) > 1 {
		lastPiece[cut.Roll]++
		cut.Piece = lastPiece[cut.Roll]
	}
	for _, run := range piece.Runs {
		cut.Machine, cut.Strips = run.Setting.Machine, nil
		for _, strip := range slices.Backward(problem.Sorted(run.Strips)) {
			cut.Strips = append(cut.Strips, model.Strip{Order: job.Orders[p.Orders[strip.Order].Source].ID, Count: int(strip.Count)})
		}
		if len(piece.Runs) > 1 || p.Leftover(piece) != 0 {
			cut.RunKg = withoutDust(run.Length * run.Setting.Kind.Mm)
		}
		cuts = append(cuts, cut)
	}
	return cuts
}

// withoutDust removes what a division and a multiplication have added to a whole number of grams.
func withoutDust(kg float64) float64 {
	if grams := math.Round(kg*1000) / 1000; math.Abs(grams-kg) < 1e-12*kg {
		return grams
	}
	return kg
}

// Hash is equal for pieces that cut one stock alike, however many times.
func (piece *Piece) Hash() uint64 {
	hash := problem.Mix(uint64(piece.Stock))
	for i := range piece.Runs {
		hash += problem.Mix(piece.Runs[i].Hash() + math.Float64bits(piece.Runs[i].Length))
	}
	return hash
}

// Join returns the pieces by stock, with equal ones as one.
func Join(pieces []Piece) []Piece {
	joined, at := make([]Piece, 0, len(pieces)), make(map[uint64]int, len(pieces))
	for _, piece := range pieces {
		if i, known := at[piece.Hash()]; known {
			joined[i].Times += piece.Times
		} else {
			at[piece.Hash()], joined = len(joined), append(joined, piece)
		}
	}
	slices.SortStableFunc(joined, func(a, b Piece) int { return cmp.Compare(a.Stock, b.Stock) })
	return joined
}

// Without returns the pieces less the removed ones, and whether all of those were there.
func Without(pieces, removed []Piece) (rest []Piece, complete bool) {
	times := make(map[uint64]int, len(removed))
	for i := range removed {
		times[removed[i].Hash()] += removed[i].Times
	}
	for _, piece := range pieces {
		hash := piece.Hash()
		taken := min(times[hash], piece.Times)
		if taken > 0 {
			times[hash] -= taken
		}
		if piece.Times -= taken; piece.Times > 0 {
			rest = append(rest, piece)
		}
	}
	return rest, Rolls(pieces)-Rolls(rest) == Rolls(removed)
}
