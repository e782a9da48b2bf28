package sweep

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
)

// unreachable is a table's cost of a need that cannot be met. It is finite, so that differences are numbers.
const unreachable = 1e30

// Prover searches all plans up to a cost, depth first.
//
// Each gift has a price, which its order pays to its roll. Whatever the prices, no plan costs less than the sum of
// each roll's cheapest option and each order's cheapest way to be met. The search adds what its choices cost beyond those.
type Prover struct {
	*Sweep
	// Floor is proven for any complete plan of the layouts.
	Floor float64

	levels          []level
	needs           []float64
	sums            *sums
	loss            *lossWatch
	chosen          []int32
	cutoff          float64
	offer           func([]problem.Cut) float64
	spent, mostWork int
}

// level is a roll as the prover sees it.
type level struct {
	ranked  []rankedOption // the cheapest first
	uncut   int            // in ranked
	prices  []float64      // by gift
	changes []float64      // by gift: what it adds to the bound of the node at hand
	before  []float64      // by gift: its order's need at that node
}

type rankedOption struct {
	reduced    float64
	first, end int32
	option     int32
}

// Prover builds the tables for a complete search of the plans up to a cost. The Sweep is of no other use afterwards.
func (s *Sweep) Prover(most float64) *Prover {
	s.believe() // any prices are valid, so it may end early
	p := &Prover{Sweep: s, Floor: s.base, levels: make([]level, len(s.rolls)), chosen: make([]int32, len(s.rolls)), loss: newLossWatch(s)}
	p.sums = newSums(s, most)
	for i := range s.orders {
		o := &s.orders[i]
		o.likely, o.tables = nil, rows[float32](o.links+1, o.cells+1)
		for c := 1; c <= o.cells; c++ {
			o.tables[o.links][c] = unreachable
		}
	}
	for r := len(s.rolls) - 1; r >= 0; r-- {
		s.meter.Spend(p.addLevel(&s.rolls[r], &p.levels[r]))
	}
	for i := range s.orders {
		o := &s.orders[i]
		p.Floor += o.ahead(0, o.need)
		p.needs = append(p.needs, o.need)
	}
	return p
}

// addLevel ranks a roll's options, adds it to the tables of its orders, and returns the work that took.
func (p *Prover) addLevel(r *roll, v *level) (spent int) {
	reduced, least := r.charged()
	p.Floor += least
	for i, opt := range r.options {
		v.ranked = append(v.ranked, rankedOption{reduced[i], opt.first, opt.end, int32(i)})
	}
	slices.SortStableFunc(v.ranked, func(a, b rankedOption) int { return cmp.Compare(a.reduced, b.reduced) })
	v.uncut = slices.IndexFunc(v.ranked, func(opt rankedOption) bool { return opt.option == 0 })
	v.prices, v.changes, v.before = make([]float64, len(r.gifts)), make([]float64, len(r.gifts)), make([]float64, len(r.gifts))
	for _, l := range r.links {
		o := &p.orders[l.order]
		table, next := o.tables[l.at], o.tables[l.at+1]
		copy(table, next)
		for g := l.first; g < l.end; g++ {
			cells := r.gifts[g].cells
			v.prices[g] = r.gifts[g].price + o.worthOf(cells)
			for c := range table {
				left := max(c-cells, 0)
				if with := float64(next[left]) + v.prices[g] - o.worthOf(c-left); with < float64(table[c]) {
					table[c] = roundDown(with)
				}
			}
			spent += 2 * o.cells
		}
	}
	return spent + 60*len(r.options)
}

func roundDown(x float64) float32 {
	rounded := float32(x)
	if float64(rounded) > x {
		return math.Nextafter32(rounded, -unreachable)
	}
	return rounded
}

// Search offers every complete plan that may cost at most the cutoff; offer returns the cutoff from then on.
// It returns its work, and whether it got to the end.
func (p *Prover) Search(cutoff float64, mostWork int, offer func([]problem.Cut) float64) (spent int, finished bool) {
	p.cutoff, p.offer, p.spent, p.mostWork = cutoff, offer, 0, mostWork
	finished = p.Floor > cutoff || p.search(0, 0, p.Floor, 0)
	return p.spent, finished
}

// search gives a roll each option from one on. Equal rolls take theirs in rising order, so that no plan comes twice.
func (p *Prover) search(at int, from int32, bound, cost float64) bool {
	if at == len(p.rolls) {
		p.cutoff = min(p.cutoff, p.offer(p.cutsOf(p.chosen)))
		return p.meter.Spend(p.ledger.EvaluationWork(len(p.rolls)))
	}
	r, v := &p.rolls[at], &p.levels[at]
	options, paid := v.ranked, cost+p.ledger.Stocks[r.stock].Cost
	cuttable := p.sums.reach(at+1, bound-paid, p.cutoff-paid)
	if !cuttable {
		options = v.ranked[v.uncut : v.uncut+1]
	}
	gain, spent := p.lookAhead(r, v, cuttable)
	for i := 0; i < len(options) && bound+options[i].reduced <= p.cutoff; i++ {
		opt := &options[i]
		child := bound + gain + opt.reduced
		for _, g := range r.picks[opt.first:opt.end] {
			child += v.changes[g]
		}
		if spent += i % 2; child <= p.cutoff && opt.option >= from && !p.take(at, opt, child, cost) {
			return false
		}
	}
	p.spent += spent
	return p.meter.Spend(spent) && p.spent < p.mostWork
}

// take searches on with an option, and reports whether the work sufficed.
func (p *Prover) take(at int, opt *rankedOption, bound, cost float64) (goOn bool) {
	r := &p.rolls[at]
	if cost += r.options[opt.option].cost; cost > p.cutoff || !p.sums.reach(at+1, bound-cost, p.cutoff-cost) {
		return true
	}
	gifts, next := r.picks[opt.first:opt.end], int32(0)
	for _, g := range gifts {
		p.needs[r.gifts[g].order] -= r.gifts[g].kg
	}
	if p.chosen[at] = opt.option; at+1 < len(p.rolls) && p.rolls[at+1].stock == r.stock {
		next = opt.option
	}
	goOn = !p.loss.take(at, gifts, p.needs) || p.search(at+1, next, bound, cost)
	p.loss.giveBack(at, gifts)
	for _, g := range gifts {
		p.needs[r.gifts[g].order] = p.levels[at].before[g]
	}
	return goOn
}

// lookAhead returns what the bound gains if the roll gives nothing, and sets what each gift changes about that.
func (p *Prover) lookAhead(r *roll, v *level, cuttable bool) (gain float64, spent int) {
	for _, l := range r.links {
		o, need := &p.orders[l.order], p.needs[l.order]
		now := o.ahead(l.at, need)
		// Beyond the cutoff's size one loss is as good as another, and sums stay exact.
		without := min(o.ahead(l.at+1, need)-now, 2*(p.cutoff-p.Floor)+1)
		gain += without
		for g := l.first; g < l.end && cuttable; g++ {
			if v.before[g], v.changes[g] = need, unreachable; r.gifts[g].kg <= need+o.allowance-o.need {
				v.changes[g] = v.prices[g] + o.ahead(l.at+1, need-r.gifts[g].kg) - now - without
			}
			spent++
		}
	}
	return gain, spent + 10 + 2*len(r.links) + p.loss.work()
}
