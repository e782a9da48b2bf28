package team

import (
	"math/rand/v2"

	"slitplan/solver/internal/method"
	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/salvage"
	"slitplan/solver/internal/shop/whole"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
	"slitplan/solver/pool"
)

// Whole is a part as the search for whole rolls sees it.
type Whole struct {
	part  *Part
	view  *whole.View
	Parts []*method.Part
}

// NewWhole restates the part.
func NewWhole(part *Part, objective model.Objective, meter work.Meter) *Whole {
	w := &Whole{part: part, view: whole.Of(part.Problem, meter)}
	for _, p := range w.view.Problems(objective) {
		w.Parts = append(w.Parts, method.NewPart(p, meter))
	}
	return w
}

// Solution returns the best that the search for whole rolls has, in the part's terms.
func (w *Whole) Solution() *shop.Solution {
	var pieces []shop.Piece
	for _, part := range w.Parts {
		pieces = append(pieces, w.view.Pieces(part.Problem, part.Best.Cuts)...)
	}
	return w.part.Evaluate(salvage.Of(w.part.Start, pieces))
}

// rivalry is the search for whole rolls beside that with shop rules. A rewind is only an option, and where the stock is
// large and varied, whole rolls lose less. The two share the time by how near each has come to the bound.
type rivalry struct {
	*Whole
	search  *Search
	reached *shop.Solution
	spent   int64
}

// rival is the search for one of the Whole's parts.
type rival struct {
	*rivalry
	strongest *method.Strongest
}

// Rivals returns the searches for whole rolls that work for this one, and end with it.
func (s *Search) Rivals(objective model.Objective, random *rand.Rand, meter work.Meter) (rivals []pool.Search[Candidate]) {
	if s.Earlier != nil || s.Proven() || shop.Rolls(s.Best.Pieces) < fewestRivalled || !meter.Spend(1) {
		return nil
	}
	r := &rivalry{Whole: NewWhole(s.Part, objective, work.Limit(meter, rivalPatience)), search: s}
	if len(r.Parts) > mostRivals {
		return nil
	}
	for _, part := range r.Parts {
		part.Sketch(random, meter)
		strongest := method.Best(part, &s.toolbox.Whole)
		s.rivals, rivals = append(s.rivals, strongest), append(rivals, &rival{r, strongest})
	}
	r.reached = r.Solution()
	s.adopt(r.reached)
	return rivals
}

func (r *rival) wrap(task pool.Task[method.Candidate]) pool.Task[Candidate] {
	return func(t *pool.Thread) Candidate {
		started := t.Spent()
		c := Candidate{whole: task(t)}
		c.spent = t.Spent() - started
		return c
	}
}

func (r *rival) Init(n int) pool.Task[Candidate] { return r.wrap(r.strongest.Init(n)) }

func (r *rival) Optimise(c Candidate) pool.Task[Candidate] {
	return r.wrap(r.strongest.Optimise(c.whole))
}

func (r *rival) Copy(c Candidate) Candidate { return c }

func (r *rival) Chore() pool.Chore { return r.strongest.Chore() }

func (r *rival) Review(c Candidate) float64 {
	before := r.strongest.Best
	cost := r.strongest.Review(c.whole)
	if r.spent += c.spent; r.strongest.Best != before {
		r.reached = r.Solution()
		r.search.adopt(r.reached)
	}
	return cost
}

// repetitive reports whether many rolls are cut alike. The search for whole rolls keeps their set-ups fewer.
func repetitive(solution *shop.Solution) bool {
	return shop.Rolls(solution.Pieces) > repeats*solution.Layouts
}

func (r *rival) Gap() float64 {
	s := r.search
	if s.Proven() || r.strongest.Gap() == 0 {
		r.reached, s.rivalled = r.Solution(), 0
		s.adopt(r.reached)
		return 0
	}
	nearness := 0.0
	if r.reached.Complete() {
		nearness = min(1, (s.Best.Cost-s.Bound)/(r.reached.Cost-s.Bound))
	}
	s.rivalled = max(leastRivalled, mostRivalled*nearness*nearness)
	if repetitive(s.Best) {
		s.rivalled = max(s.rivalled, repetitiveRivalled)
	} else if r.spent > rivalPatience && nearness < hopeless {
		s.rivalled = 0
		return 0
	}
	return s.open() * s.rivalled / float64(len(r.Parts))
}
