package method

import (
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
	"slitplan/solver/pool"
)

// chore is a long computation on the bound, which runs in slices between the workers' turns.
type chore struct {
	// share is its work for each unit of the workers'.
	share float64
	// proves marks a search whose share shrinks unless it is seen to close the gap.
	proves bool
	trial  bool    // it has a better share at first, where the plan suits a sweep
	raised float64 // the bound, by this chore
	// ready reports whether what it builds on is there.
	ready func() bool
	// start returns the computation. exchange runs after each slice, and may then touch the search.
	start    func() (compute func(work.Meter), exchange func())
	long     *work.Long
	exchange func()
	spent    int64
	busy     bool
	done     bool
}

type chores struct {
	root     *chore
	list     []*chore
	searched int64 // by the workers
	gained   int64 // what they had searched at their last gain
}

func (c *chores) shareOf(ch *chore, part *Part) float64 {
	if !ch.proves || part.nearlyProven() {
		return ch.share
	}
	least := idleProver
	if ch.trial && ch.spent < rollsTrial && suitsSweep(part.Problem, part.Best) {
		least = trialProver
	}
	if problem.Rolls(part.Best.Cuts) <= provableRolls {
		// The workers are soon done with so few rolls, and the provers find plans too.
		stale, closed := float64(c.searched-c.gained)/float64(c.searched+youth), c.closed(part)
		least = max(least, staleProver*stale*stale*min(1, unprovenShare+closedCredit*closed*closed))
	}
	return ch.share * max(least, min(1, proverCredit*ch.raised/(ch.raised+part.Gap())))
}

// closed is the share of the relaxation's gap that the provers have closed.
func (c *chores) closed(part *Part) float64 {
	raised := 0.0
	for _, ch := range c.list {
		if ch.proves {
			raised += ch.raised
		}
	}
	return raised / (raised + part.Gap())
}

func (c *chores) next(part *Part) pool.Chore {
	for _, ch := range c.list {
		if ch.busy || ch.done || float64(ch.spent) > c.shareOf(ch, part)*float64(c.searched)+headStart || !ch.ready() {
			continue
		}
		if ch.busy = true; ch.long == nil {
			compute, exchange := ch.start()
			ch.long, ch.exchange = work.Begin(compute), exchange
		}
		return func(t *pool.Thread) func() {
			started := t.Spent()
			more := ch.long.Resume(t, slice)
			spent := t.Spent() - started
			return func() {
				ch.busy, ch.done, ch.spent = false, !more, ch.spent+spent
				before := part.Bound
				if ch.exchange(); part.Bound > before {
					ch.raised += min(part.Bound, part.Best.Cost) - before
				}
			}
		}
	}
	return nil
}

func (c *chores) end() {
	for _, ch := range c.list {
		if ch.long != nil {
			ch.long.End()
		}
	}
}
