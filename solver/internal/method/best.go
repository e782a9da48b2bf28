package method

import (
	"sync"

	"slitplan/solver/internal/beam"
	"slitplan/solver/internal/chain"
	"slitplan/solver/internal/pack"
	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/relax"
	"slitplan/solver/pool"
)

// Candidate is a solution on its walk, with the account of its last step.
type Candidate struct {
	from, now *problem.Solution
	best      *problem.Solution // of the last step, which may end uphill
	turn
	restarts int // of the shared walk, when the step began
	spent    int64
}

// tools is the memory that one thread's workers reuse.
type tools struct {
	relax  relax.Solver
	beam   beam.Search
	pack   pack.Packer
	chains chain.Search
	room   float64 // the share of a chain's memory that the thread may use
}

// Toolbox lends each thread its tools. The zero Toolbox is ready; the searches of one run share it.
type Toolbox struct {
	Threads  int // many share the memory of a few
	byThread sync.Map
}

func (b *Toolbox) of(t *pool.Thread) *tools {
	kept, _ := b.byThread.Load(t)
	if own, known := kept.(*tools); known {
		return own
	}
	own := &tools{relax: relax.Solver{Hasty: true}, room: min(1, roomyThreads/float64(max(b.Threads, 1)))}
	b.byThread.Store(t, own)
	return own
}

// Strongest is the search of the method "best" for one part.
type Strongest struct {
	*Part
	toolbox *Toolbox
	// surcharged adds a set-up to the cost of each roll, which is about right where rolls differ; nil without a price.
	surcharged *problem.Problem
	root       *relax.Relaxation // nil until it is solved, and for a part too large for it
	rota       rota
	chores     chores
	pace       pace
	// shared is the one walk of a large part, into which all threads' steps are grafted.
	shared *problem.Solution
}

// Best returns the search, which must be ended with End.
func Best(part *Part, toolbox *Toolbox) *Strongest {
	s := &Strongest{Part: part, toolbox: toolbox, rota: newRota()}
	if part.SetupCost > 0 {
		s.surcharged = part.Surcharged()
	}
	s.chores = s.newChores()
	return s
}

// End frees what unfinished chores hold.
func (s *Strongest) End() { s.chores.end() }

func (s *Strongest) task(from *problem.Solution, fresh bool) pool.Task[Candidate] {
	st := step{
		Problem: s.Problem, root: s.root, surcharged: s.surcharged, bound: s.Bound,
		record: s.Best, now: from, best: from, fresh: fresh,
	}
	if s.nearlyProven() {
		st.nextStep = s.granule
	}
	s.rota.expect(s.chores.root.spent / 2)
	chosen := s.rota.choose(&st)
	return func(t *pool.Thread) Candidate {
		started := t.Spent()
		st.thread, st.tools = t, s.toolbox.of(t)
		workers[chosen.worker].run(&st)
		return Candidate{from: from, now: st.now, best: st.best, turn: chosen, spent: t.Spent() - started}
	}
}

// Init starts a walk from the best plan; later ones start from a plan that is built anew.
func (s *Strongest) Init(n int) pool.Task[Candidate] { return s.task(s.Best, n > 1 && !s.large()) }

// Optimise passes the candidate through the worker whose turn it is.
func (s *Strongest) Optimise(c Candidate) pool.Task[Candidate] {
	if s.large() && s.shared != nil {
		return s.task(s.shared, false)
	}
	return s.task(c.now, false)
}

// large parts have more to gain from one thorough walk than from several.
func (s *Strongest) large() bool { return len(s.Best.Cuts) > manyCuts }

// Review keeps the best, and credits the worker.
func (s *Strongest) Review(c Candidate) float64 {
	before := s.Best
	s.Offer(c.best)
	if s.large() {
		s.share(c)
		c.now = s.shared
	}
	s.rota.credit(c, before, s.Best)
	if s.chores.searched += c.spent; s.Best.CompareValue(&before.Score) < 0 {
		s.chores.gained = s.chores.searched
	}
	return c.now.Penalised
}

// share moves the shared walk by the candidate's step, if other threads' steps since have left room for it.
func (s *Strongest) share(c Candidate) {
	if s.shared == nil || s.shared == c.from {
		s.shared = c.now
	} else if grafted := s.Graft(s.shared, c.from, c.now); grafted != nil && c.climbsAsFar(s.shared, grafted) {
		s.shared = grafted
	} else if c.now.Better(&s.shared.Score) {
		s.shared = c.now
	}
	s.Offer(s.shared)
}

// climbsAsFar reports whether the candidate's step went uphill at least as far as that between two other solutions.
func (c Candidate) climbsAsFar(from, to *problem.Solution) bool {
	return to.Penalised-from.Penalised <= max(0, c.now.Penalised-c.from.Penalised)+problem.Noise(to.Cost)
}

// Copy has nothing to do, because solutions never change.
func (s *Strongest) Copy(c Candidate) Candidate { return c }

// Chore returns work on the bound.
func (s *Strongest) Chore() pool.Chore { return s.chores.next(s.Part) }
