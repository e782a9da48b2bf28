package shop

import (
	"cmp"
	"math"

	"slitplan/solver/internal/problem"
)

// Solution is a list of pieces with its score. It never changes, so threads may share it.
type Solution struct {
	Pieces []Piece
	Score
}

// Score ranks solutions by its fields, in their sequence here.
type Score struct {
	problem.Shortfall
	ShortKg   float64 // below the aims, unless what is lost is the objective
	Disturbed int     // rolls of an earlier plan that it changes, beyond those that it may
	Cost      float64 // the objective in kg, with the price of set-ups and of changed rolls
	LostKg    float64
	Layouts   int // beyond the locked ones
	UsedFirst int
	Age       float64 // the mean of the rolls

	Value               float64 // the objective alone
	MissingKg, WeightKg float64
	Runs                int // of different pieces
	// Penalised is one number that ranks about as the score does.
	Penalised float64
}

// Evaluate scores the pieces, which follow the locked ones.
func (p *Problem) Evaluate(pieces []Piece) *Solution {
	solution, ledger := &Solution{Pieces: pieces}, p.Start.After(pieces)
	score, layouts, rolls := &solution.Score, make(map[uint64]bool, len(pieces)), 0
	for i := range pieces {
		score.addPiece(p, &pieces[i])
		score.Broken, rolls = score.Broken || ledger.Left[pieces[i].Stock] < 0, rolls+pieces[i].Times
		for r := range pieces[i].Runs {
			if hash := pieces[i].Runs[r].Hash(); !p.LockedLayouts[hash] {
				layouts[hash] = true
			}
		}
	}
	score.Layouts, score.Age = len(layouts), score.Age/float64(max(rolls, 1))
	penalty := score.addOrders(ledger)
	if p.ByLost {
		score.Value, score.ShortKg = score.LostKg, 0
	}
	score.Cost = score.Value + p.SetupKg*float64(score.Layouts)
	if p.Earlier != nil {
		changed := p.Earlier.Changed(pieces)
		score.Cost, score.Disturbed = score.Cost+p.Earlier.ChangeKg*float64(changed), max(0, changed-p.Earlier.Spare)
	}
	const penaltyPerKg = 100
	score.Penalised = score.Cost + penaltyPerKg*(penalty+score.ExcessW) + p.ShortCost(penaltyPerKg)*score.ShortKg
	if !p.ByLost {
		score.Penalised += p.LostWeight * score.LostKg
	}
	return solution
}

// EvaluationWork is the work of evaluating so many pieces.
func (p *Problem) EvaluationWork(pieces int) int { return 2*p.Start.Size() + 80*pieces }

func (s *Score) addPiece(p *Problem, piece *Piece) {
	stock, times := &p.Stocks[piece.Stock], float64(piece.Times)
	stops, allowed := p.Stops(piece)
	s.Broken = s.Broken || !allowed
	s.LostKg += times * float64(stops) * p.Prices.StopKg
	s.Value += times * p.RollKg
	s.Age += times * float64(stock.Age)
	s.Runs += len(piece.Runs)
	if stock.UseFirst {
		s.UsedFirst += piece.Times
	}
	for i := range piece.Runs {
		run := &piece.Runs[i]
		s.WeightKg += times * run.Length * stock.Kind.Mm
		s.LostKg += times * run.Length * run.LostMm
		s.Value += times * run.Length * (stock.Rate*stock.Kind.Mm - p.RestRebate*run.KeptMm())
	}
}

// addOrders returns the missing weight, weighed by urgency.
func (s *Score) addOrders(l *Ledger) (penalty float64) {
	for o := range int32(len(l.Orders)) {
		order, got := &l.Orders[o], l.GotKg[o]
		s.Broken = s.Broken || l.Allowance(o) < 0
		if !order.Filler {
			s.LostKg += l.Prices.Over*max(0, got-order.Kg) + l.Prices.Short*max(0, order.Aim-max(got, order.Least))
		}
		missing := l.Missing(o)
		if s.ShortKg += l.Need(o) - missing; missing > 0 {
			if s.ByRank == nil {
				s.ByRank = make([]float64, l.Ranks)
			}
			s.ByRank[order.Rank] += missing
			s.MissingKg += missing
			penalty += missing * order.Urgency
		}
	}
	for _, excess := range l.Excesses() {
		if excess > SlackKg {
			s.ExcessW += excess
		}
	}
	return penalty
}

// Valid reports whether the pieces keep every rule, though orders may go short.
func (s *Score) Valid() bool { return !s.Broken && s.ExcessW == 0 }

// Complete reports whether the pieces are valid, and give every order that can be served what the objective must.
func (s *Score) Complete() bool { return s.Valid() && s.ByRank == nil && s.ShortKg == 0 }

// Better reports whether s ranks strictly before other.
func (s *Score) Better(other *Score) bool {
	return cmp.Or(
		s.CompareValue(other), compareNear(s.LostKg, other.LostKg), cmp.Compare(s.Layouts, other.Layouts),
		cmp.Compare(other.UsedFirst, s.UsedFirst), cmp.Compare(other.Age, s.Age),
	) < 0
}

// CompareValue compares up to the cost, leaving out the preferences among equal plans.
func (s *Score) CompareValue(other *Score) int {
	if order := s.Compare(&other.Shortfall, compareNear); order != 0 {
		return order
	}
	return cmp.Or(compareNear(s.ShortKg, other.ShortKg), cmp.Compare(s.Disturbed, other.Disturbed), compareNear(s.Cost, other.Cost))
}

// Noise is the difference below which two sums of about this size count as equal: a few grams, which the slack can move.
func Noise(kg float64) float64 { return 0.005 + 1e-9*math.Abs(kg) }

func compareNear(a, b float64) int {
	switch noise := Noise(min(a, b)); {
	case a < b-noise:
		return -1
	case a > b+noise:
		return 1
	}
	return 0
}

// Rolls counts the pieces' rolls.
func Rolls(pieces []Piece) (rolls int) {
	for i := range pieces {
		rolls += pieces[i].Times
	}
	return rolls
}
