package solver

import (
	"slices"
	"strings"

	"slitplan/solver/internal/shop"
	"slitplan/solver/model"
)

const (
	// In a material that must change anyway, so many further rolls may, each where that saves this share of a roll.
	spareChanges = 2
	changeShare  = 0.25
)

// update is what a search keeps of an earlier plan.
type update struct {
	cuts   []model.Cut      // the earlier ones, with Times what is kept of them so far; the locked ones always are
	pieces [][]earlierPiece // by problem; those that are not locked
}

// earlierPiece is some earlier cuts, with the hash of their piece in the search.
type earlierPiece struct {
	hash uint64
	model.Piece
}

// newUpdate gives each problem its part of the earlier plan.
func newUpdate(job *model.Job, problems []*shop.Problem, start *model.Plan) *update {
	valid, disturbed := stillValid(job, start.Cuts)
	u := &update{cuts: slices.Clone(valid), pieces: make([][]earlierPiece, len(problems))}
	free := slices.Clone(valid)
	lockedTimes := timesLocked(job, valid)
	for i := range free {
		free[i].Times -= lockedTimes[i]
		u.cuts[i].Times, u.cuts[i].Locked = lockedTimes[i], lockedTimes[i] > 0
	}
	partOf, short := map[string]int{}, map[string]float64{}
	for i, p := range problems {
		for _, stock := range p.Stocks {
			for _, source := range stock.Sources {
				partOf[job.Rolls[source.Roll].ID] = i
			}
		}
	}
	for _, piece := range job.Index().Pieces(valid) {
		if piece.Times = free[piece.Runs[0]].Times; piece.Times > 0 {
			u.pieces[partOf[piece.Roll.ID]] = append(u.pieces[partOf[piece.Roll.ID]], earlierPiece{Piece: piece})
		}
	}
	for _, line := range start.Unmet {
		if line.Cause != model.NotPlanned {
			short[line.Order] = line.MissingKg
		}
	}
	free = slices.DeleteFunc(free, func(cut model.Cut) bool { return cut.Times == 0 })
	for i, pieces := range shop.Translate(job, problems, free) {
		for k := range pieces {
			u.pieces[i][k].hash = pieces[k].Hash()
		}
		problems[i].Earlier = earlierOf(job, problems[i], pieces, short, disturbed)
	}
	return u
}

// earlierOf fixes the pieces of a problem in which no order lacks more than it did.
func earlierOf(job *model.Job, p *shop.Problem, pieces []shop.Piece, short map[string]float64, disturbed map[string]bool) *shop.Earlier {
	const statedKg = 0.1
	earlier, l := &shop.Earlier{Pieces: pieces, Fixed: true}, p.Start.After(pieces)
	for o := range int32(len(p.Orders)) {
		id := job.Orders[p.Orders[o].Source].ID
		if missing := l.Missing(o); missing > 0 && (missing > short[id]+statedKg || short[id] == 0 || disturbed[id]) {
			earlier.Fixed, earlier.Spare = false, spareChanges
		}
	}
	for _, piece := range pieces {
		earlier.ChangeKg += changeShare * p.Stocks[piece.Stock].Kg / float64(len(pieces))
	}
	return earlier
}

// keep marks the cuts that these pieces of a part came from as kept, and returns them.
func (u *update) keep(part int, pieces []shop.Piece) (kept []model.Cut) {
	times := map[uint64]int{}
	for i := range pieces {
		times[pieces[i].Hash()] += pieces[i].Times
	}
	for _, piece := range u.pieces[part] {
		count := min(times[piece.hash], piece.Times)
		times[piece.hash] -= count
		for _, i := range piece.Runs {
			if cut := u.cuts[i]; count > 0 {
				cut.Times, u.cuts[i].Times = count, cut.Times+count
				kept = append(kept, cut)
			}
		}
	}
	return kept
}

// keptCuts returns the kept cuts in their earlier sequence.
func (u *update) keptCuts() []model.Cut {
	return slices.DeleteFunc(slices.Clone(u.cuts), func(cut model.Cut) bool { return cut.Times == 0 })
}

// timesLocked returns, for each cut, how many of its rolls the job's locks account for.
func timesLocked(job *model.Job, cuts []model.Cut) []int {
	index, locks, times := job.Index(), map[string]int{}, make([]int, len(cuts))
	for _, piece := range index.Pieces(job.Locked) {
		locks[identity(piece, job.Locked)] += piece.Times
	}
	pieces := index.Pieces(cuts)
	slices.SortStableFunc(pieces, func(a, b model.Piece) int { return lockedFirst(&cuts[a.Runs[0]]) - lockedFirst(&cuts[b.Runs[0]]) })
	for _, piece := range pieces {
		id := identity(piece, cuts)
		count := min(locks[id], piece.Times)
		locks[id] -= count
		for _, i := range piece.Runs {
			times[i] = count
		}
	}
	return times
}

func lockedFirst(cut *model.Cut) int {
	if cut.Locked {
		return 0
	}
	return 1
}

func identity(piece model.Piece, cuts []model.Cut) string {
	runs := make([]string, len(piece.Runs))
	for r, i := range piece.Runs {
		runs[r] = cuts[i].Identity()
	}
	slices.Sort(runs)
	return strings.Join(runs, "\x01")
}

// withoutLocked returns the cuts less the job's locked ones.
func withoutLocked(job *model.Job, cuts []model.Cut) (free []model.Cut) {
	for i, locked := range timesLocked(job, cuts) {
		cut := cuts[i]
		if cut.Times = cut.Quantity() - locked; cut.Times > 0 {
			free = append(free, cut)
		}
	}
	return free
}
