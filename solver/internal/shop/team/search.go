package team

import (
	"sync"

	"slitplan/solver/internal/method"
	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/bound"
	"slitplan/solver/internal/shop/lengths"
	"slitplan/solver/internal/shop/recut"
	"slitplan/solver/pool"
)

// Candidate is a solution on its walk, with the account of its last step; or a candidate of the search for whole rolls.
type Candidate struct {
	from, now *shop.Solution
	best      *shop.Solution // of the last step, which may end uphill
	worker    int
	spent     int64
	// low is the least that the walk has cost, and stale its steps since.
	low   float64
	stale int

	whole method.Candidate
}

// tools is the memory that one thread's workers reuse.
type tools struct {
	relaxation bound.Relaxation
	beam       recut.Search
	lengths    lengths.Solver
}

// Toolbox lends each thread its tools. The zero Toolbox is ready; the searches of one run share it.
type Toolbox struct {
	byThread sync.Map
	Whole    method.Toolbox // for the workers on whole rolls
}

func (b *Toolbox) of(t *pool.Thread) *tools {
	kept, _ := b.byThread.Load(t)
	if own, known := kept.(*tools); known {
		return own
	}
	own := &tools{}
	b.byThread.Store(t, own)
	return own
}

// Search is the search with shop rules for one part. It must be ended with End.
type Search struct {
	*Part
	toolbox *Toolbox
	rota    rota
	chores  chores
	shared  *shop.Solution // the one walk of a large part, into which all threads' steps are grafted
	// spent is the workers' work so far, and gained what it was when Best last became better in value.
	spent, gained int64
	provenAt      int64
	// rivalled is the share of the time that goes to the search for whole rolls instead.
	rivalled float64
	rivals   []*method.Strongest
}

// NewSearch returns the search.
func NewSearch(part *Part, toolbox *Toolbox) *Search {
	s := &Search{Part: part, toolbox: toolbox, provenAt: -1}
	s.chores = newChores(part)
	return s
}

// End frees what unfinished chores hold.
func (s *Search) End() {
	s.chores.end()
	for _, rival := range s.rivals {
		rival.End()
	}
}

func (s *Search) task(c Candidate, from *shop.Solution, worker int, fresh bool) pool.Task[Candidate] {
	st := step{Problem: s.Problem, bound: s.Bound, record: s.Best, now: from, best: from, fresh: fresh, effort: s.spent}
	return func(t *pool.Thread) Candidate {
		started := t.Spent()
		st.thread, st.tools = t, s.toolbox.of(t)
		workers[worker](&st)
		c.from, c.now, c.best, c.worker, c.spent = from, st.now, st.best, worker, t.Spent()-started
		if c.stale++; fresh || st.now.Penalised < c.low-shop.Noise(c.low) {
			c.low, c.stale = st.now.Penalised, 0
		}
		return c
	}
}

// Init starts a walk from the best plan, which it tries to build better as a whole.
func (s *Search) Init(int) pool.Task[Candidate] {
	return s.task(Candidate{low: s.Best.Penalised}, s.Best, rebuilding, false)
}

// Optimise passes the candidate through the worker whose turn it is. A small walk that is stuck starts afresh.
func (s *Search) Optimise(c Candidate) pool.Task[Candidate] {
	switch {
	case s.large() && s.shared != nil:
		return s.task(c, s.shared, s.rota.choose(), false)
	case c.stale > staleSteps+staleStepsARun*s.Best.Runs:
		return s.task(c, s.Best, rebuilding, true)
	}
	return s.task(c, c.now, s.rota.choose(), false)
}

func (s *Search) large() bool { return s.Best.Runs > manyRuns || s.Earlier != nil }

// Review keeps the best, and credits the worker.
func (s *Search) Review(c Candidate) float64 {
	before := s.Best
	s.Offer(c.best)
	if s.large() {
		s.share(c)
	}
	s.spent += c.spent
	if s.Best.CompareValue(&before.Score) < 0 {
		s.gained = s.spent
	}
	s.rota.credit(c.worker, c.spent, max(0, c.from.Penalised-c.now.Penalised)/max(c.from.Penalised, 1))
	return c.now.Penalised
}

// share moves the shared walk by the candidate's step, if other threads' steps since have left room for it.
func (s *Search) share(c Candidate) {
	switch {
	case s.Earlier != nil && c.now.Disturbed != s.Best.Disturbed:
		s.shared = s.Best
	case s.shared == nil || s.shared == c.from:
		s.shared = c.now
	case c.now != c.from:
		grafted, climb := s.Graft(s.shared, c.from, c.now), max(0, c.now.Penalised-c.from.Penalised)
		if grafted != nil && grafted.Valid() && grafted.Penalised-s.shared.Penalised <= climb+shop.Noise(grafted.Cost) {
			s.shared = grafted
		} else if c.now.Better(&s.shared.Score) {
			s.shared = c.now
		}
	}
	s.Offer(s.shared)
}

// adopt takes a solution that was found elsewhere.
func (s *Search) adopt(solution *shop.Solution) {
	if s.Offer(solution); s.Best == solution {
		s.shared = solution
	}
}

// Copy has nothing to do, because solutions never change.
func (s *Search) Copy(c Candidate) Candidate { return c }

// Chore returns work on the bound.
func (s *Search) Chore() pool.Chore { return s.chores.next(s) }

// Gap is the cost that the search may still save, and less for a part that has long gained nothing.
func (s *Search) Gap() float64 {
	gap := s.open()
	switch {
	case len(s.Stocks) == 0:
		return 0
	case s.Earlier != nil:
		if s.Earlier.Fixed && s.Best.Complete() && shop.Rolls(s.Best.Pieces) == shop.Rolls(s.Earlier.Pieces) ||
			s.spent-s.gained > max(updatePatience, s.gained) {
			return 0
		}
		gap = max(gap, 1)
	case gap == 0:
		if s.provenAt < 0 {
			s.provenAt = s.spent
		}
		if s.Best.Runs == 0 || s.spent-s.provenAt > afterProof {
			return 0
		}
		gap = s.Best.WeightKg * shortageShare
	}
	return gap * (1 - s.rivalled) * min(1, max(staleShare, 3*float64(s.gained+1)/float64(s.spent+1)))
}
