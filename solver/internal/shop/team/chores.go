package team

import (
	"math"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/bound"
	"slitplan/solver/internal/shop/tiny"
	"slitplan/solver/internal/work"
	"slitplan/solver/pool"
)

// chore is a long computation that runs in slices beside the workers.
type chore struct {
	share float64 // of the workers' work
	begin func(s *Search) (compute func(work.Meter))
	// tell and hear run under the pool's lock, before and after each slice.
	tell, hear func(s *Search)

	long       *work.Long
	spent      int64
	busy, done bool
}

type chores []*chore

func newChores(part *Part) chores {
	if part.Earlier != nil || len(part.Orders) > mostRelaxed {
		return nil
	}
	return chores{relaxing(), proving()}
}

func (all chores) next(s *Search) pool.Chore {
	for _, c := range all {
		if c.busy || c.done || s.spent == 0 || float64(c.spent) > c.share*float64(s.spent) {
			continue
		}
		if c.busy = true; c.long == nil {
			c.long = work.Begin(c.begin(s))
		}
		c.tell(s)
		return func(t *pool.Thread) func() {
			started := t.Spent()
			more := c.long.Resume(t, choreSlice)
			spent := t.Spent() - started
			return func() {
				c.spent, c.busy, c.done = c.spent+spent, false, !more
				c.hear(s)
			}
		}
	}
	return nil
}

func (all chores) end() {
	for _, c := range all {
		if c.long != nil {
			c.long.End()
		}
	}
}

// relaxing solves the relaxation coarsely, and then as finely as the problem's size allows.
func relaxing() *chore {
	found := 0.0
	begin := func(s *Search) func(work.Meter) {
		p, goal := s.WithLostWeight(0), bound.Goal{Known: math.Inf(1), Nodes: []int{100, 2000, 50_000}, Seeds: runsOf(s.Best.Pieces)}
		if goal.OnBound = func(bound float64) { found = max(found, bound) }; s.Best.Complete() {
			goal.Known = s.Best.Value
		}
		return func(meter work.Meter) {
			var r bound.Relaxation
			stocks := p.Start.Stocked()
			for _, ratios := range [...][2]float64{{1.5, 1.3}, {1.15, 1.06}, {1.04, 1}} {
				if goal.BandRatio, goal.ClassRatio = ratios[0], ratios[1]; !meter.Spend(1) || ratios[1] == 1 && len(stocks) > mostStocks/4 {
					return
				}
				r.Solve(p.Start, stocks, goal, meter)
				for _, use := range r.Uses(nil) {
					goal.Seeds = append(goal.Seeds, shop.Run{Layout: use.Layout, Length: use.Band.Max})
				}
			}
		}
	}
	return &chore{share: boundShare, begin: begin, tell: func(*Search) {}, hear: func(s *Search) { s.raise(found) }}
}

// proving looks at every plan of a tiny problem.
func proving() *chore {
	var p *shop.Problem
	search, proven := tiny.Search{Cutoff: math.Inf(1)}, false
	begin := func(s *Search) func(work.Meter) {
		p = s.WithLostWeight(tinyLostWeight)
		return func(meter work.Meter) {
			if search.Model = tiny.New(p); search.Model != nil {
				proven = search.Run(meter)
			}
		}
	}
	tell := func(s *Search) { search.Cutoff = min(search.Cutoff, tiny.Cost(p, s.Best.Pieces)) }
	hear := func(s *Search) {
		if search.Found != nil {
			s.adopt(s.Evaluate(search.Found))
			search.Found = nil
		}
		if !proven {
			return
		}
		reached := tiny.Cost(p, s.Best.Pieces) <= search.Cutoff+provenWithinKg+provenWithinShare*search.Cutoff
		switch {
		case !s.Best.Complete():
			s.Settled = reached && s.Best.Valid()
		case reached:
			s.raise(s.Best.Value)
		case p.ByLost:
			s.raise(search.Cutoff - provenWithinKg)
		}
	}
	return &chore{share: tinyShare, begin: begin, tell: tell, hear: hear}
}

func runsOf(pieces []shop.Piece) (runs []shop.Run) {
	for i := range pieces {
		runs = append(runs, pieces[i].Runs...)
	}
	return runs
}
