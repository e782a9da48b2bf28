package problem

import "math"

// Solution is a list of cuts with its score. It never changes, so threads may share it.
type Solution struct {
	Cuts []Cut
	Score
}

// Score ranks solutions by its fields, in their sequence here.
type Score struct {
	Shortfall
	Cost      float64 // with the price of set-ups
	Layouts   int     // beyond the locked ones
	ScrapKg   float64
	UsedFirst int
	StripsKg  float64

	MissingKg float64 // the sum of ByRank
	// Penalised is one number that ranks about as the score does.
	Penalised float64
}

// Evaluate scores the cuts, which follow the locked ones.
func (p *Problem) Evaluate(cuts []Cut) *Solution {
	solution := &Solution{Cuts: Join(cuts)}
	score, ledger := &solution.Score, p.Start.After(solution.Cuts)
	layouts := make(map[uint64]bool, len(cuts))
	for _, cut := range solution.Cuts {
		score.AddCut(p, cut)
		score.Broken = score.Broken || ledger.Left[cut.Stock] < 0 || !p.Admits(cut.Stock, cut.Strips)
		if layout := p.Layout(cut); !p.LockedLayouts[layout] {
			layouts[layout] = true
		}
	}
	score.Layouts = len(layouts)
	score.Cost += p.SetupCost * float64(score.Layouts)
	score.addLedger(ledger)
	return solution
}

// EvaluationWork is the work of evaluating so many cuts.
func (p *Problem) EvaluationWork(cuts int) int { return p.Start.Size() + 200*cuts }

// AddCut adds the cut's cost and weights.
func (s *Score) AddCut(p *Problem, cut Cut) {
	stock, times := &p.Stocks[cut.Stock], float64(cut.Times)
	rest, count := p.Measure(cut.Stock, cut.Strips)
	strips := stock.Room - rest - int64(count)*stock.Kerf
	scrap := stock.Width - strips
	if rest >= stock.ReuseFrom {
		scrap -= rest
	}
	s.Cost += times * stock.CostWith(rest)
	s.ScrapKg += times * stock.KgPerUm * float64(scrap)
	s.StripsKg += times * stock.KgPerUm * float64(strips)
	if stock.UseFirst {
		s.UsedFirst += cut.Times
	}
}

func (s *Score) addLedger(l *Ledger) {
	penalty := 0.0
	for o := range l.Orders {
		s.Broken = s.Broken || l.OverCap(o)
		if need := l.Need(o); need > 0 {
			if s.ByRank == nil {
				s.ByRank = make([]float64, l.Ranks)
			}
			s.ByRank[l.Orders[o].Rank] += need
			s.MissingKg += need
			penalty += need * l.Orders[o].Urgency
		}
	}
	for _, excess := range l.ExcessW {
		if BreaksLossLimit(excess) {
			s.ExcessW += excess
		}
	}
	s.Penalised = s.Cost + penaltyPerKg*l.CostPerKg*(penalty+s.ExcessW)
}

// Valid reports whether the cuts keep every rule, though orders may go short.
func (s *Score) Valid() bool { return !s.Broken && s.ExcessW == 0 }

// Complete reports whether the cuts are valid and serve every order that can be served.
func (s *Score) Complete() bool { return s.Valid() && s.ByRank == nil }

// Better reports whether s ranks strictly before other.
func (s *Score) Better(other *Score) bool {
	if order := s.CompareValue(other); order != 0 {
		return order < 0
	}
	if s.Layouts != other.Layouts {
		return s.Layouts < other.Layouts
	}
	if order := compareNear(s.ScrapKg, other.ScrapKg); order != 0 {
		return order < 0
	}
	if s.UsedFirst != other.UsedFirst {
		return s.UsedFirst > other.UsedFirst
	}
	return compareNear(s.StripsKg, other.StripsKg) < 0
}

// CompareValue compares up to the cost, leaving out the preferences among equal plans.
func (s *Score) CompareValue(other *Score) int {
	if order := s.Compare(&other.Shortfall, compareNear); order != 0 {
		return order
	}
	return compareNear(s.Cost, other.Cost)
}

// Noise is the difference below which two sums of about this size count as equal.
func Noise(size float64) float64 { return 1e-7 + 1e-12*math.Abs(size) }

func compareNear(a, b float64) int {
	switch {
	case a < b-Noise(b):
		return -1
	case a > b+Noise(b):
		return 1
	}
	return 0
}
