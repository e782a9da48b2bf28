package pool

import (
	"math"
	"sync/atomic"
)

// population is the main and the reserve pool of one search.
type population[C any] struct {
	search  Search[C]
	ready   []member[C] // oldest first; without those being processed
	reserve []member[C] // oldest first
	size    int         // of the main pool, with the places still to fill
	vacant  int
	seeded  int
	best    float64
	closed  atomic.Bool

	index, position int // among the searches; in the queue, or -1
	gap             float64
	spent, lastTurn int64
}

type member[C any] struct {
	candidate C
	memory    memory
}

func newPopulation[C any](search Search[C], index int, gap float64, size int) *population[C] {
	const firstTurnGuess = 1_000_000
	return &population[C]{search: search, size: size, vacant: size, best: math.Inf(1), index: index, gap: gap, lastTurn: firstTurnGuess}
}

// next returns the work that is due: a chore, a fresh candidate, or the longest waiting one.
func (p *population[C]) next(r *run[C]) Chore {
	if chore := p.search.Chore(); chore != nil {
		return chore
	}
	var m member[C]
	var task Task[C]
	switch {
	case p.vacant > 0:
		task = p.search.Init(p.seeded)
		p.vacant--
		p.seeded++
	case len(p.ready) > 0:
		m = takeOldest(&p.ready)
		task = p.search.Optimise(m.candidate)
	default:
		return nil
	}
	return func(thread *Thread) func() {
		m.candidate = task(thread)
		return func() { p.filter(m, r) }
	}
}

// filter keeps, reserves or replaces a candidate that has been processed.
func (p *population[C]) filter(m member[C], r *run[C]) {
	config, cost := &r.config, p.search.Review(m.candidate)
	m.memory.record(cost, max(config.Standing.Steps, config.Potential.Steps))
	p.best = min(p.best, cost)
	switch {
	case m.memory.goodStanding(p.best, config.Standing):
		if config.ReserveSize > 0 && m.memory.highPotential(p.best, config.Potential) {
			m.memory.sinceReserved = 0
			if len(p.reserve) == config.ReserveSize {
				takeOldest(&p.reserve)
			}
			p.reserve = append(p.reserve, member[C]{p.search.Copy(m.candidate), m.memory.clone()})
		}
		p.ready = append(p.ready, m)
	case len(p.reserve) > 0:
		if m = takeOldest(&p.reserve); config.Renew {
			m.memory.sinceBetter = 0
		}
		p.ready = append(p.ready, m)
		r.restarts++
	case config.Reseed:
		p.vacant++
	default:
		p.size--
	}
}

func takeOldest[C any](members *[]member[C]) member[C] {
	oldest := (*members)[0]
	(*members)[0] = member[C]{}
	*members = (*members)[1:]
	return oldest
}

// queue is a heap of populations; the first has had the least work for its gap.
type queue[C any] []*population[C]

func (q queue[C]) Len() int { return len(q) }

func (q queue[C]) Less(i, j int) bool {
	a, b := float64(q[i].spent)/q[i].gap, float64(q[j].spent)/q[j].gap
	return a < b || a == b && q[i].index < q[j].index
}

func (q queue[C]) Swap(i, j int) {
	q[i], q[j] = q[j], q[i]
	q[i].position, q[j].position = i, j
}

func (q *queue[C]) Push(item any) {
	if p, ok := item.(*population[C]); ok {
		p.position = len(*q)
		*q = append(*q, p)
	}
}

func (q *queue[C]) Pop() any {
	last := (*q)[len(*q)-1]
	*q, last.position = (*q)[:len(*q)-1], -1
	return last
}
