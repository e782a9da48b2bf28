package exact

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/pack"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/internal/work"
)

// Proof is how a long search talks to its caller, who may read and write it whenever the search's meter is called.
type Proof struct {
	Bound float64           // proven for any complete plan
	Best  *problem.Solution // the best known
}

func (p *Proof) cutoff(granule float64) float64 {
	if !p.Best.Complete() {
		return math.MaxFloat64
	}
	cost := p.Best.Cost
	return cost - max(granule/2, problem.Noise(cost))
}

func (p *Proof) offer(solution *problem.Solution) {
	if solution.Better(&p.Best.Score) {
		p.Best = solution
	}
}

// closeIn raises the bound to the best plan's cost, once nothing cheaper is left.
func (p *Proof) closeIn() {
	if p.Bound = math.Inf(1); p.Best.Complete() {
		p.Bound = p.Best.Cost
	}
}

// sets goes through the sets of rolls in the order of their cost, and tries to pack each.
type sets struct {
	*Proof
	root       *relax.Relaxation
	random     *rand.Rand
	meter      work.Meter
	packer     pack.Packer
	open       []int
	stocks     []setStock // the best value first
	granule    float64
	band       // being listed
	ladder     ladder
	beyond     float64 // the least cost above the band that a set may have
	rolls      []int
	overflowed bool // sets were left out, so the bound can rise no further
	undecided  []*rollSet
	spent      int // on new sets, less that on widening the search of old ones
}

type setStock struct {
	index       int
	cost, worth float64
	cheapest    float64 // of this stock and those after it
}

type rollSet struct {
	rolls   []int // nil once it stands for no lighter sets
	band    band  // of the sets that it stands for
	bins    []pack.Bin
	cost    float64
	effort  int
	refuted bool
}

// BySets suits plans of few rolls. Costs must not depend on layouts. The bound rises to the cost of the
// cheapest set that is not refuted.
func BySets(root *relax.Relaxation, proof *Proof, random *rand.Rand, meter work.Meter) {
	l := root.Ledger
	s := &sets{Proof: proof, root: root, random: random, open: l.Open(), granule: relax.Granule(l), ladder: newLadder(l)}
	s.meter = &tally{meter, &s.spent}
	for i, left := range l.Left {
		if cost := l.Stocks[i].Cost; left > 0 && l.Stocks[i].Widest() > 0 {
			s.stocks = append(s.stocks, setStock{index: i, cost: cost, worth: max(cost+root.Profit[i], 0) + 1e-9*cost})
		}
	}
	slices.SortFunc(s.stocks, func(a, b setStock) int { return cmp.Compare(b.worth/b.cost, a.worth/a.cost) })
	for i, cheapest := len(s.stocks)-1, math.Inf(1); i >= 0; i-- {
		cheapest = min(cheapest, s.stocks[i].cost)
		s.stocks[i].cheapest = cheapest
	}
	s.run()
}

type tally struct {
	work.Meter
	spent *int
}

func (t *tally) Spend(units int) bool {
	*t.spent += units
	return t.Meter.Spend(units)
}

func (s *sets) run() {
	width := s.Bound * firstBand
	for s.from = s.Bound - problem.Noise(s.Bound); s.meter.Spend(100 + 40*len(s.undecided)); {
		cutoff := s.cutoff(s.granule)
		for i := 0; i < len(s.undecided); i++ { //nolint:intrange // the list grows meanwhile
			if set := s.undecided[i]; set.cost > cutoff && !set.refuted {
				s.bringUpLighter(set)
			}
		}
		s.undecided = slices.DeleteFunc(s.undecided, func(set *rollSet) bool { return set.refuted || set.cost > cutoff })
		listedAll := s.from > cutoff
		if listedAll && len(s.undecided) == 0 && !s.overflowed {
			s.closeIn()
			return
		}
		least, untried := s.from, false
		for _, set := range s.undecided {
			least, untried = min(least, set.band.from), untried || set.effort == firstEffort
		}
		if !s.overflowed {
			s.Bound = max(s.Bound, relax.RoundUp(least-problem.Noise(least), s.granule))
		}
		if listedAll || s.overflowed || len(s.undecided) > 0 && (untried || s.spent > 0) {
			if !s.tryDue() {
				return
			}
			continue
		}
		before := len(s.undecided)
		s.to, s.beyond = min(s.from+width, cutoff+problem.Noise(cutoff)/2), math.Inf(1)
		s.list(0, 0, 0)
		// Where sets stand for lighter ones, a wide band has hardly more of them than a narrow one.
		added, wide := len(s.undecided)-before, before == 0 && s.ladder.rungs > 0
		if s.from = max(s.to, s.beyond-problem.Noise(s.to)); added < setsABand || wide && added < setsAWideBand {
			width *= 2
		}
	}
}

// list takes up every set in the band that extends the rolls so far.
func (s *sets) list(first int, cost, worth float64) {
	lacking := s.root.Worth - worth
	if cost >= s.from && lacking <= 0 && len(s.rolls) > 0 {
		if s.meter.Spend(2 * len(s.rolls)); s.raisable(s.rolls, cost, s.band) == none {
			s.takeUp(s.rolls, cost, s.band)
		}
	}
	for i := first; i < len(s.stocks) && !s.overflowed && s.meter.Spend(8); i++ {
		stock := &s.stocks[i]
		if least := cost + max(stock.cheapest, lacking*stock.cost/stock.worth); least >= s.to {
			s.beyond = min(s.beyond, least)
			break
		}
		if cost+stock.cost >= s.to {
			s.beyond = min(s.beyond, cost+stock.cost)
		} else if s.taken(stock.index) < s.root.Ledger.Left[stock.index] {
			s.rolls = append(s.rolls, stock.index)
			s.list(i, cost+stock.cost, worth+stock.worth)
			s.rolls = s.rolls[:len(s.rolls)-1]
		}
	}
}

func (s *sets) taken(stock int) (count int) {
	for i := len(s.rolls) - 1; i >= 0 && s.rolls[i] == stock; i-- {
		count++
	}
	return count
}
