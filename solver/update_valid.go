package solver

import (
	"cmp"
	"slices"

	"slitplan/solver/model"
)

// stillValid returns the earlier cuts that the job still allows together, with all its locked ones,
// and the orders that had strips on the others.
func stillValid(job *model.Job, earlier []model.Cut) (valid []model.Cut, disturbed map[string]bool) {
	unlocked := *job
	unlocked.Locked = nil
	valid, disturbed = withAllLocks(job, earlier), map[string]bool{}
	for {
		plan := model.NewPlan(&unlocked, valid, "")
		blame := blamer{job: job, index: job.Index(), cuts: plan.Cuts, locked: timesLocked(job, plan.Cuts), dropped: map[int]int{}}
		for _, fault := range model.Check(&unlocked, plan) {
			blame.add(fault)
		}
		if len(blame.dropped) == 0 {
			return plan.Cuts, disturbed
		}
		valid = blame.remaining(disturbed)
	}
}

// withAllLocks adds the locks that the cuts lack, as pieces of their own.
func withAllLocks(job *model.Job, earlier []model.Cut) []model.Cut {
	cuts, lastPiece := slices.Clone(earlier), 0
	for _, cut := range earlier {
		lastPiece = max(lastPiece, cut.Piece)
	}
	asLocks := *job
	asLocks.Locked = earlier
	for _, lock := range withoutLocked(&asLocks, job.Locked) {
		if lock.Locked = true; lock.Piece != 0 {
			lock.Piece += lastPiece
		}
		cuts = append(cuts, lock)
	}
	return cuts
}

// blamer chooses the rolls to drop for each fault of a plan.
type blamer struct {
	job     *model.Job
	index   model.Index
	cuts    []model.Cut
	locked  []int
	dropped map[int]int // rolls, by cut
}

func (b *blamer) add(fault model.Fault) {
	switch fault.Table {
	case model.TableCuts:
		if free := b.free(fault.Row); free > 0 {
			b.dropped[fault.Row] = free
		}
	case model.TableStock:
		b.dropOne(func(cut *model.Cut) float64 {
			if cut.Roll == fault.ID {
				return 1
			}
			return 0
		})
	case model.TableOrders:
		b.dropOne(func(cut *model.Cut) float64 {
			return b.kgFor(cut, func(order *model.Order) bool { return order.ID == fault.ID })
		})
	case model.TableGroups:
		b.dropOne(func(cut *model.Cut) float64 {
			if kg := b.kgFor(cut, func(order *model.Order) bool { return order.Group == fault.ID }); kg > 0 {
				return 1 + b.index.Rolls[cut.Roll].LossWKg
			}
			return 0
		})
	}
}

func (b *blamer) free(cut int) int { return b.cuts[cut].Times - b.locked[cut] }

func (b *blamer) kgFor(cut *model.Cut, counts func(*model.Order) bool) (kg float64) {
	roll := b.index.Rolls[cut.Roll]
	for _, strip := range cut.Strips {
		if order := b.index.Orders[strip.Order]; roll != nil && order != nil && counts(order) {
			kg += float64(strip.Count) * cut.KgOf(roll, order.Width)
		}
	}
	return kg
}

// dropOne drops a roll of the last cut with the most guilt, unless a guilty one is being dropped already.
// Of very many equal rolls it drops a tenth, so that the rounds stay few.
func (b *blamer) dropOne(guilt func(*model.Cut) float64) {
	worst, most := -1, 0.0
	for i := range b.cuts {
		if g := guilt(&b.cuts[i]); g > 0 && b.dropped[i] > 0 {
			return
		} else if g > 0 && g >= most && b.free(i) > 0 {
			worst, most = i, g
		}
	}
	if worst >= 0 {
		b.dropped[worst] = max(1, b.free(worst)/10)
	}
}

// remaining drops all runs on the dropped rolls.
func (b *blamer) remaining(disturbed map[string]bool) (cuts []model.Cut) {
	for _, piece := range b.index.Pieces(b.cuts) {
		most := slices.MaxFunc(piece.Runs, func(x, y int) int { return cmp.Compare(b.dropped[x], b.dropped[y]) })
		for _, i := range piece.Runs {
			b.dropped[i] = b.dropped[most]
		}
	}
	for i, cut := range b.cuts {
		for _, strip := range cut.Strips {
			disturbed[strip.Order] = disturbed[strip.Order] || b.dropped[i] > 0
		}
		if cut.Times -= b.dropped[i]; cut.Times > 0 {
			cuts = append(cuts, cut)
		}
	}
	return cuts
}
