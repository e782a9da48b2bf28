package beam

import (
	"math"

	"slitplan/solver/internal/keep"
	"slitplan/solver/internal/problem"
)

// expand offers the state's children that add a strip of the order, and returns the work that took.
func (s *Search) expand(id int32, o int) (spent int) {
	head, needs, left := &s.heads[id], s.needs(id), s.left(id)
	lead, need := &s.orders[o], needs[o]
	// The guess can fall by the lead's share, and by about as much again for another order on the roll.
	optimistic := head.bound + head.guess - s.guess(lead, need) - s.settings.Closing
	for i := range s.options {
		opt := &s.options[i]
		rank := optimistic + opt.reduced
		if rank >= s.closed.Limit || head.bound+opt.reduced > s.settings.Cutoff {
			break
		}
		spent += 2
		into := &s.open
		if opt.kg >= need {
			into = &s.closed
			if len(s.groups) == 0 {
				rank += lead.price * (min(opt.kg, lead.need) - need)
			}
		} else {
			rank += s.settings.Closing
		}
		if rank >= into.Limit || left[opt.stock] == 0 {
			continue
		}
		spent += 22
		if c, possible := s.child(id, opt, needs); possible && c.Rank < into.Limit && c.Bound <= s.settings.Cutoff {
			hash := head.hash + s.columns[opt.column].hash
			if slot := &s.seen[problem.Mix(hash)&uint64(len(s.seen)-1)]; *slot != hash {
				*slot = hash
				into.Add(c)
				spent += 30
			}
		}
	}
	return spent + 30
}

func (s *Search) child(id int32, opt *option, needs []float64) (c keep.Candidate, possible bool) {
	head, col := &s.heads[id], &s.columns[opt.column]
	bound, guess := head.bound+opt.reduced, head.guess
	supplies := s.supplies[col.first:col.end]
	for i := range supplies {
		supply := &supplies[i]
		order, need := &s.orders[supply.order], needs[supply.order]
		if supply.kg > need+order.spare {
			return c, false
		}
		if order.closed {
			continue
		}
		if supply.kg > need {
			bound += supply.price * (min(supply.kg, order.need) - max(need, 0))
		}
		guess += s.guess(order, need-supply.kg) - s.guess(order, need)
	}
	if len(s.groups) > 0 {
		guess += s.lossGuessChange(supplies, needs)
	}
	return keep.Candidate{Rank: bound + guess, Bound: bound, Parent: id, Choice: opt.column}, !math.IsInf(guess, 1)
}

// guess is the cost expected for meeting what the order still needs. A small need leaves fewer ways to meet it.
func (s *Search) guess(o *order, need float64) float64 {
	if need <= 0 {
		return 0
	}
	guess := s.settings.Closing * (1 + smallNeed*o.typical/(o.typical+need))
	if need < o.lightest {
		guess += o.price * (min(o.lightest, o.need) - need)
	}
	return guess
}
