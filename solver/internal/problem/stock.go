package problem

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/model"
)

// addStocks keeps lines whose rolls are all locked, so that their layouts can be recognised.
func (b *builder) addStocks(p *Problem, sources []int) {
	stocks := make([]*Stock, len(sources))
	for i, source := range sources {
		stocks[i] = new(b.stock(source, len(p.Materials)))
	}
	slices.SortFunc(stocks, func(x, y *Stock) int {
		return cmp.Or(compareStocks(x, y), OlderFirst(b.job, x.Sources[0].Roll, y.Sources[0].Roll))
	})
	p.Stocks = slices.Grow(p.Stocks, len(stocks))
	for i, stock := range stocks {
		if i > 0 && compareStocks(stocks[i-1], stock) == 0 {
			last := &p.Stocks[len(p.Stocks)-1]
			last.Sources = append(last.Sources, stock.Sources...)
		} else {
			p.Stocks = append(p.Stocks, *stock)
		}
	}
}

// OlderFirst compares two rolls of the job by their dates of receipt, the unknown last, and else by their places.
func OlderFirst(job *model.Job, a, b int) int {
	return cmp.Or(cmp.Compare(cmp.Or(job.Rolls[a].Received, "z"), cmp.Or(job.Rolls[b].Received, "z")), a-b)
}

func (b *builder) stock(source, material int) Stock {
	roll := &b.job.Rolls[source]
	rules := b.job.RulesFor(roll)
	s := Stock{
		Sources: []Source{{source, roll.Quantity() - b.locked.Taken[roll.ID]}},
		Width:   int64(roll.Width), Room: int64(roll.Width - 2*rules.EdgeTrim + rules.Kerf), Kerf: int64(rules.Kerf),
		Knives: cmp.Or(rules.MaxStrips, model.MaxStripsARoll),
		Kg:     roll.WeightKg, KgPerUm: roll.WeightKg / float64(roll.Width), LossWKg: roll.LossWKg,
		Material: material, UseFirst: roll.UseFirst,
	}
	s.Rests, s.ReuseFrom = JoinRests(rules.Rest)
	s.Shape = Mix(Mix(Mix(uint64(s.Width))+uint64(s.Room)) + uint64(s.Kerf))
	s.price(b.objective, roll)
	return s
}

// price is the one place that knows the objectives: the search sees only Cost and Credit.
func (s *Stock) price(objective model.Objective, roll *model.Roll) {
	s.Cost = s.Kg
	switch objective {
	case model.LeastWaste:
		if s.ReuseFrom < s.Room {
			s.Credit = s.KgPerUm
		}
	case model.FewestRolls:
		s.Cost = 1
	case model.LeastCost:
		s.Cost = s.Kg * roll.PricePerKg
	}
}

// JoinRests sorts and joins the allowed rests, and finds the narrowest that returns to stock.
func JoinRests(intervals []model.Interval) (joined []Range, reuseFrom int64) {
	const endless = math.MaxInt64 / 4
	reuseFrom = endless
	ascending := func(a, b model.Interval) int { return cmp.Compare(a.Min, b.Min) }
	for _, interval := range slices.SortedFunc(slices.Values(intervals), ascending) {
		next := Range{int64(interval.Min), min(int64(interval.Max), endless)}
		if interval.Reusable() {
			reuseFrom = min(reuseFrom, next.Min)
		}
		if last := len(joined) - 1; last >= 0 && next.Min <= joined[last].Max+1 {
			joined[last].Max = max(joined[last].Max, next.Max)
		} else {
			joined = append(joined, next)
		}
	}
	return joined, reuseFrom
}

// Widest returns the widest strip that the stock can give.
func (s *Stock) Widest() int64 { return s.Fill() - s.Kerf }

func compareStocks(a, b *Stock) int {
	if order := cmp.Or(cmp.Compare(a.Widest(), b.Widest()), cmp.Compare(a.Kg, b.Kg)); order != 0 {
		return order
	}
	if a.UseFirst != b.UseFirst {
		if a.UseFirst {
			return -1
		}
		return 1
	}
	return cmp.Or(
		cmp.Compare(a.Shape, b.Shape), cmp.Compare(a.Cost, b.Cost), cmp.Compare(a.LossWKg, b.LossWKg),
		cmp.Compare(a.Knives, b.Knives), cmp.Compare(a.ReuseFrom, b.ReuseFrom),
		slices.CompareFunc(a.Rests, b.Rests, func(x, y Range) int { return cmp.Or(cmp.Compare(x.Min, y.Min), cmp.Compare(x.Max, y.Max)) }),
	)
}

// Reach describes the remaining stock that is wide enough for an order.
type Reach struct {
	Stocks                 int
	LightestKg, HeaviestKg float64 // strip
}

// Reaches returns each order's Reach.
func (l *Ledger) Reaches() []Reach {
	reaches := make([]Reach, len(l.Orders))
	for _, m := range l.Materials {
		perUm, s := Reach{LightestKg: math.Inf(1)}, m.EndStock-1
		for o := m.FirstOrder; o < m.EndOrder; o++ {
			for ; s >= m.FirstStock && l.Stocks[s].Widest() >= l.Orders[o].Width; s-- {
				if stock := &l.Stocks[s]; l.Left[s] > 0 {
					perUm = Reach{perUm.Stocks + 1, min(perUm.LightestKg, stock.KgPerUm), max(perUm.HeaviestKg, stock.KgPerUm)}
				}
			}
			reaches[o] = perUm
			reaches[o].LightestKg *= float64(l.Orders[o].Width)
			reaches[o].HeaviestKg *= float64(l.Orders[o].Width)
		}
	}
	return reaches
}
