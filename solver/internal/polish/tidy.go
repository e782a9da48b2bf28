package polish

import (
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// Tidy gives each set-up the layout with the least scrap, and then the least over-delivery, that still gives the
// orders what they get from it. Where it costs no more, it changes to a roll with less scrap or one to use first.
func Tidy(p *problem.Problem, cuts []problem.Cut, meter work.Meter) []problem.Cut {
	t := tidier{Ledger: p.Start.After(cuts), meter: meter}
	var tidied []problem.Cut
	for _, s := range setups(p, cuts) {
		if meter.Spend(300) && !p.LockedLayouts[p.Layout(s[0])] {
			s = t.tidy(s)
		}
		tidied = append(tidied, s...)
	}
	return tidied
}

type tidier struct {
	*problem.Ledger
	meter work.Meter
	owed  []owed
	rolls setup // the ones being tried
	nodes int
	best  setup
	score problem.Score
}

type owed struct {
	order int32
	kg    float64
}

func (t *tidier) book(s setup, sign int) {
	for _, cut := range s {
		t.Add(cut, sign*cut.Times)
	}
}

func (t *tidier) tidy(s setup) setup {
	t.book(s, -1)
	t.owed = t.owed[:0]
	for _, strip := range s[0].Strips {
		kg := float64(strip.Count) * float64(t.Orders[strip.Order].Width) * s.kgPerUm(t.Problem)
		if need := t.Need(int(strip.Order)); need > 0 {
			t.owed = append(t.owed, owed{strip.Order, min(need, kg+problem.Tolerance-1e-9)})
		}
	}
	t.best, t.score = s, t.scoreOf(s, s[0].Strips)
	t.try(s)
	for i := range s {
		t.tryOtherStocks(i)
	}
	t.book(t.best, 1)
	return t.best
}

// tryOtherStocks offers one cut's place to the stocks that cost the same.
func (t *tidier) tryOtherStocks(i int) {
	was := &t.Stocks[t.best[i].Stock]
	m, tried := t.Materials[was.Material], 0
	t.meter.Spend(m.EndStock - m.FirstStock)
	for s := m.FirstStock; s < m.EndStock && tried < mostTried; s++ {
		stock, cut := &t.Stocks[s], t.best[i]
		if stock.Cost != was.Cost || t.Left[s] == 0 || slices.ContainsFunc(t.best, func(c problem.Cut) bool { return c.Stock == s }) {
			continue
		}
		rolls, times := slices.Clone(t.best), min(cut.Times, t.Left[s])
		if rolls[i].Stock, rolls[i].Times = s, times; times < cut.Times {
			cut.Times -= times
			rolls = append(rolls, cut)
		}
		if (len(rolls) == 1 || stock.Shape == was.Shape) && t.try(rolls) {
			tried++
		}
	}
}

// try reports whether the rolls can hold what is owed.
func (t *tidier) try(rolls setup) bool {
	var strips []problem.Strip
	kgPerUm := rolls.kgPerUm(t.Problem)
	for _, o := range t.owed {
		strips = problem.AddStrips(strips, o.order, int32(min(problem.StripsFor(o.kg, kgPerUm*float64(t.Orders[o.order].Width)), 1<<24)))
	}
	stock := &t.Stocks[rolls[0].Stock]
	rest, count := t.Measure(rolls[0].Stock, strips)
	if t.meter.Spend(100); rest < 0 || count > stock.Knives {
		return false
	}
	t.rolls, t.nodes = rolls, fillNodes
	t.fill(strips, 0, rest, stock.Knives-count)
	t.meter.Spend(40 * (fillNodes - t.nodes))
	return true
}

// fill adds strips that no order needs, where the rest would be scrap or is not allowed.
func (t *tidier) fill(strips []problem.Strip, next int, rest int64, knives int) {
	stock, kgPerUm := &t.Stocks[t.rolls[0].Stock], t.rolls.kgPerUm(t.Problem)
	if len(strips) == 0 || stock.Allows(rest) {
		if t.offer(strips) && (len(strips) == 0 || rest >= stock.ReuseFrom) {
			return
		}
	}
	first, end := t.OrdersFor(stock, rest)
	for o := max(next, first); o < end && t.nodes > 0; o++ {
		pitch, kg := stock.Pitch(&t.Orders[o]), kgPerUm*float64(t.Orders[o].Width)
		most := t.MostStrips(stock, o, kg, rest, knives)
		if at := slices.IndexFunc(strips, func(s problem.Strip) bool { return int(s.Order) == o }); at >= 0 {
			most = min(most, problem.StripsWithin(t.Allowance(o), kg)-int(strips[at].Count))
		}
		t.nodes--
		for count := most; count > 0 && t.nodes > 0; count-- {
			t.nodes--
			t.fill(problem.AddStrips(slices.Clone(strips), int32(o), int32(count)), o+1, rest-int64(count)*pitch, knives-count)
		}
	}
}

// offer reports whether nothing speaks against the layout, though it may not be the best.
func (t *tidier) offer(strips []problem.Strip) bool {
	score := t.scoreOf(t.rolls, strips)
	if !score.Better(&t.score) {
		return true
	}
	rolls, valid := slices.Clone(t.rolls), true
	for i := range rolls {
		rolls[i].Strips, valid = strips, valid && (len(strips) == 0 || t.Admits(rolls[i].Stock, strips))
	}
	t.book(rolls, 1)
	valid = valid && t.KeepsLimits(strips)
	t.book(rolls, -1)
	if valid {
		t.best, t.score = rolls, score
	}
	return valid
}

func (t *tidier) scoreOf(rolls setup, strips []problem.Strip) problem.Score {
	var score problem.Score
	for _, cut := range rolls {
		if cut.Strips = strips; len(strips) > 0 {
			score.AddCut(t.Problem, cut)
		}
	}
	return score
}
