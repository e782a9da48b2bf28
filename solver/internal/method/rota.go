package method

import (
	"math"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// worker is one way to improve a solution.
type worker struct {
	run func(*step)
	// suits returns its share of the work before it has shown what it can do; 0 rules it out.
	suits func(*step) float64
	// builds marks an initialiser, which ignores the candidate.
	builds bool
}

// rota shares the work among the workers, by how well they suit the problem and by what they have gained lately.
type rota struct {
	accounts []account
	spent    int64
}

type account struct {
	owed        float64 // work done, over the share at the time
	share       float64
	gain, spent float64 // both fade
	lastTurn    int64
	turns       int
}

// turn is a worker's due. It is charged in advance, so that the other threads choose other workers.
type turn struct {
	worker         int
	share, advance float64
}

// expect tells the rota that an initialiser will take about this long.
func (r *rota) expect(spent int64) {
	for i, w := range workers {
		if w.builds && r.accounts[i].turns == 0 {
			r.accounts[i].lastTurn = spent
		}
	}
}

func newRota() rota { return rota{accounts: make([]account, len(workers))} }

func (r *rota) choose(st *step) turn {
	st.effort = int(r.spent)
	bestRate := 1e-300
	for _, a := range r.accounts {
		bestRate = max(bestRate, a.rate())
	}
	chosen, least := -1, math.Inf(1)
	for i, w := range workers {
		a := &r.accounts[i]
		if a.share = w.suits(st) * (1 + boost*a.rate()/bestRate); a.share > 0 {
			least = min(least, a.owed)
			if chosen < 0 || r.precedes(i, chosen, st.fresh) {
				chosen = i
			}
		}
	}
	for i := range r.accounts {
		if a := &r.accounts[i]; a.share == 0 {
			a.owed = max(a.owed, least)
		}
	}
	a := &r.accounts[chosen]
	advance := float64(a.lastTurn+work.Millisecond) / a.share
	a.owed += advance
	return turn{chosen, a.share, advance}
}

func (r *rota) precedes(i, j int, fresh bool) bool {
	if fresh && workers[i].builds != workers[j].builds {
		return workers[i].builds
	}
	a, b := &r.accounts[i], &r.accounts[j]
	return a.owed+float64(a.lastTurn+work.Millisecond)/a.share < b.owed+float64(b.lastTurn+work.Millisecond)/b.share
}

func (a *account) rate() float64 { return a.gain / (a.spent + work.Millisecond) }

func (r *rota) credit(c Candidate, before, after *problem.Solution) {
	r.spent += c.spent
	fading := math.Exp(-fade * float64(c.spent) / float64(r.spent))
	for i := range r.accounts {
		r.accounts[i].gain *= fading
		r.accounts[i].spent *= fading
	}
	a := &r.accounts[c.worker]
	a.owed += float64(c.spent)/c.share - c.advance
	a.gain += gain(c.from, c.best) + gain(before, after)
	a.spent += float64(c.spent)
	a.lastTurn = c.spent
	a.turns++
}

// gain counts by its root, or the first easy ones would outshine all that follow.
func gain(from, to *problem.Solution) float64 {
	return math.Sqrt(max(0, min(from.Penalised-to.Penalised, from.Cost/largestGainPart)))
}
