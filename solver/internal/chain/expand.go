package chain

import (
	"slitplan/solver/internal/keep"
	"slitplan/solver/internal/problem"
)

// expand offers the state's children that give the stage's order a further gift, and returns the work that took.
func (s *Search) expand(id int32, st *state) (spent int) {
	for o := s.stage; o < s.stages; o++ {
		s.costs[o] = s.ahead[o].cost(st.needs[o])
	}
	s.lookAtLosses(st)
	lead, own, need := &s.orders[s.stage], s.ahead[s.stage], st.needs[s.stage]
	without := st.rank - s.costs[s.stage]
	spent = 40 + 2*(s.stages-s.stage) + 3*len(lead.blocks)/2 + 30*len(s.groups)
	for i := range lead.blocks {
		b := &lead.blocks[i]
		into, rank, limit := &s.closed, without, s.closed.Limit
		if b.kg < need {
			if into, rank = &s.open, rank+own.cost(need-b.kg); into.Limit < limit {
				limit = into.Limit
			}
		}
		if rank+s.options[b.first].hope < limit && st.left[b.stock] > 0 && b.kg <= need+lead.spare {
			spent += s.offerAll(s.options[b.first:b.end], into, keep.Candidate{Rank: rank, Parent: id}, st, limit)
		}
	}
	return spent
}

// offerAll offers the options of a block, whose gift to the stage's order is in the candidate's rank already.
func (s *Search) offerAll(options []option, into *keep.Best, base keep.Candidate, st *state, limit float64) (spent int) {
nextOption:
	for i := range options {
		opt := &options[i]
		if base.Rank+opt.hope >= limit {
			break
		}
		rank := base.Rank + opt.cost
		spent += 2 + 3*int(opt.end-opt.first)/2
		for _, id := range s.picks[opt.first:opt.end] {
			g := &s.gifts[id]
			left := st.needs[g.order] - g.kg
			if left <= 0 && left < -s.orders[g.order].spare {
				continue nextOption
			}
			if rank -= s.costs[g.order]; left > 0 {
				rank += s.ahead[g.order].cost(left)
			}
		}
		if len(s.groups) > 0 && rank < limit+optimism*s.temperature {
			rank, spent = rank+s.riskChange(st, s.picks[opt.first-1:opt.end]), spent+30
		}
		if rank >= limit {
			continue
		}
		hash := s.hashAfter(st, &s.columns[opt.column])
		if seen := &s.seen[hash&uint64(len(s.seen)-1)]; seen.hash != hash || rank < seen.rank-problem.Noise(rank) {
			*seen = sighting{hash, rank}
			into.Add(keep.Candidate{Rank: rank, Parent: base.Parent, Choice: opt.column})
			limit = min(limit, into.Limit)
		}
		spent += 35
	}
	return spent
}

// hashNeed takes needs for equal that hardly differ, so that the beam does not fill with one plan.
func (s *Search) hashNeed(order int32, need float64) uint64 {
	if need <= 0 {
		return 0
	}
	return problem.Mix(uint64(order)<<44 + uint64(need*s.levelsAKg))
}

func (s *Search) hashAfter(st *state, col *column) uint64 {
	hash := st.hash
	for _, id := range s.giftsOf(col) {
		g := &s.gifts[id]
		if hash += s.hashNeed(g.order, st.needs[g.order]-g.kg) - s.hashNeed(g.order, st.needs[g.order]); g.excessW != 0 {
			hash += problem.Mix(uint64(id))
		}
	}
	return hash
}
