package method

import (
	"slitplan/solver/internal/exact"
	"slitplan/solver/internal/polish"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
	"slitplan/solver/pool"
)

// polisher is the search for fewer set-ups at equal cost. It ends when it has gained nothing for a while.
type polisher struct {
	*Part
	toolbox          *Toolbox
	patience         int64
	spent            int64
	idle             int64 // work since the last gain
	tiny, exhausting bool  // it may be small enough to try every plan; that is under way
	stuck            int64 // work since the walk's last gain
	restarts         int
	first            *problem.Solution
	walk             *problem.Solution
	nudged           *problem.Problem // with a set-up price too small to outweigh any cost; nil where there is none
}

// Polish returns the search that follows the main one.
func Polish(part *Part, toolbox *Toolbox) pool.Search[Candidate] {
	most := mostPatience
	if part.Best.Layouts <= fewSetups {
		most *= 2 // the last ones are the hardest to save, and count the most
	}
	p := &polisher{Part: part, toolbox: toolbox, first: part.Best, walk: part.Best}
	if part.Settled || part.Best.Layouts == 0 {
		return p
	}
	mergeable := polish.Mergeable(part.Problem, part.Best.Cuts)
	if coarse(part.granule, part.Best) && part.SetupCost == 0 {
		p.nudged, mergeable = part.WithoutSetups(), part.Best.Layouts-1
		p.nudged.SetupCost = min(part.granule/nudgeOfStep, part.Best.Cost/float64(problem.Rolls(part.Best.Cuts))/nudgeOfRoll)
	}
	p.patience, p.tiny = int64(min(patienceASetup*mergeable, most)), exact.MayBeTiny(part.Problem)
	return p
}

func (p *polisher) Gap() float64 {
	switch {
	case p.Settled:
		return 0
	case !p.tiny && (p.idle >= p.patience || p.spent >= 2*p.patience):
		return 0
	}
	return float64(1 + p.Best.Layouts)
}

func (p *polisher) Chore() pool.Chore {
	if !p.tiny || p.exhausting {
		return nil
	}
	p.exhausting = true
	best := p.Best
	return func(t *pool.Thread) func() {
		best, finished := exact.Exhaust(p.Problem, best, t)
		return func() { p.settle(best, finished); p.tiny = false }
	}
}

func (p *polisher) Init(int) pool.Task[Candidate] { return p.Optimise(Candidate{}) }

func (p *polisher) Optimise(Candidate) pool.Task[Candidate] {
	st := step{Problem: p.Problem, record: p.Best, now: p.walk, best: p.walk, bound: p.Best.Cost}
	restarts := p.restarts
	return func(t *pool.Thread) Candidate {
		from, started := st.now, t.Spent()
		st.thread, st.tools = t, p.toolbox.of(t)
		if p.nudged != nil && t.Rand.IntN(nudgedOneIn) == 0 {
			st.annealSetups(p.nudged)
		}
		st.merge()
		return Candidate{from: from, now: st.now, best: st.best, spent: t.Spent() - started, restarts: restarts}
	}
}

func (p *polisher) Review(c Candidate) float64 {
	before := p.Best
	p.Offer(c.best)
	if c.restarts == p.restarts {
		p.advance(c)
	}
	p.Offer(p.walk)
	p.spent += c.spent
	if p.idle += c.spent; p.Best.Layouts < before.Layouts {
		p.idle = 0
	}
	return c.now.Penalised
}

func (p *polisher) advance(c Candidate) {
	layouts := p.walk.Layouts
	if grafted := p.Graft(p.walk, c.from, c.now); grafted != nil && noWorse(grafted, p.walk) {
		p.walk = grafted
	} else if noWorse(c.now, p.walk) {
		p.walk = c.now
	}
	if p.stuck += c.spent; p.walk.Layouts < layouts {
		p.stuck = 0
	} else if p.stuck > stuckAfter && layouts <= fewSetups {
		p.walk, p.stuck, p.restarts = p.first, 0, p.restarts+1
	}
}

func (p *polisher) Copy(c Candidate) Candidate { return c }

// noWorse leaves out the preferences after the set-ups, so that the walk can move on.
func noWorse(a, b *problem.Solution) bool {
	order := a.CompareValue(&b.Score)
	return order < 0 || order == 0 && a.Layouts <= b.Layouts
}

// merge is the worker that joins set-ups.
func (s *step) merge() {
	// A turn is long beside the work of handing it in, which the threads do one at a time.
	turn := int64(max(work.Millisecond, evaluationsATurn*s.EvaluationWork(len(s.now.Cuts))))
	for started := s.thread.Spent(); s.thread.Spend(100) && s.thread.Spent()-started < turn; {
		if cuts := polish.Merge(s.Problem, s.now.Cuts, &s.pack, s.thread.Rand, s.thread); cuts != nil {
			s.moveIfNoWorse(cuts)
		}
	}
}

func (s *step) moveIfNoWorse(cuts []problem.Cut) {
	before := s.now
	if s.moveTo(nil, cuts, 0); !noWorse(s.now, before) {
		s.now = before
	}
}

// annealSetups reaches what merging cannot: other rolls of equal cost.
func (s *step) annealSetups(nudged *problem.Problem) {
	other := *s
	other.Problem, other.effort = nudged, nudgedEffort
	other.now = nudged.Evaluate(s.now.Cuts)
	other.best, other.record, other.bound = other.now, other.now, other.now.Cost
	other.anneal()
	s.moveIfNoWorse(other.best.Cuts)
}

// Tidy is the last touch, which even a stopped search gets.
func (p *Part) Tidy(meter work.Meter) {
	p.Offer(p.Evaluate(polish.Tidy(p.Problem, p.Best.Cuts, meter)))
}
