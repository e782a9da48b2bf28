package relax

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/work"
)

// Granule returns the amount of which every plan's cost is a multiple, or 0.
func Granule(l *problem.Ledger) float64 {
	const finest = 1e-3
	common := int64(0)
	for s, left := range l.Left {
		if left <= 0 {
			continue
		}
		units := l.Stocks[s].Cost / finest
		if l.Stocks[s].Credit > 0 || units > 1e14 || math.Abs(units-math.Round(units)) > 1e-13*units {
			return 0
		}
		common = problem.GCD(common, int64(math.Round(units)))
	}
	return float64(common) / (1 / finest)
}

// RoundUp returns the least multiple of the granule that is not below the bound.
func RoundUp(bound, granule float64) float64 {
	if granule == 0 {
		return bound
	}
	return math.Ceil(bound/granule-1e-7) * granule
}

// QuickBound needs no relaxation: the rolls must hold the weight that is ordered, inside their trim.
func QuickBound(l *problem.Ledger, meter work.Meter) float64 {
	needed, profit := 0.0, make([]float64, len(l.Stocks))
	for o := range l.Orders {
		needed += l.LeastNeed(o)
	}
	if needed == 0 {
		return 0
	}
	for s := range l.Stocks {
		stock := &l.Stocks[s]
		profit[s] = stock.KgPerUm*float64(stock.Widest()) - stock.Cost
	}
	bound := cheapestCover(l, profit, needed, Granule(l), 0, meter)
	if l.Credits() && !math.IsInf(bound, 1) {
		return needed
	}
	return bound
}

// cover is the search for the cheapest whole rolls that are worth enough together.
type cover struct {
	rolls        []coverRoll // the best value for their cost first
	granule      float64
	floor, least float64
	nodes        int
}

type coverRoll struct {
	cost, worth             float64
	count                   int
	costBefore, worthBefore float64 // of all rolls before it
}

// cheapestCover raises a known bound to a cost that the stock can sum to. A roll of stock s is worth at
// most its cost plus profit[s], and the rolls of a plan are worth at least needed.
func cheapestCover(l *problem.Ledger, profit []float64, needed, granule, known float64, meter work.Meter) float64 {
	c := cover{granule: granule, floor: known, least: math.Inf(1), nodes: coverNodes}
	credits := false
	for s, left := range l.Left {
		stock := &l.Stocks[s]
		if worth := stock.Cost + profit[s]; left > 0 && worth > 0 {
			c.rolls = append(c.rolls, coverRoll{cost: stock.Cost, worth: worth * (1 + 1e-11), count: left})
			credits = credits || stock.Credit > 0
		}
	}
	slices.SortFunc(c.rolls, func(a, b coverRoll) int { return cmp.Compare(b.worth/b.cost, a.worth/a.cost) })
	c.rolls = append(c.rolls, coverRoll{})
	for i, roll := range c.rolls[:len(c.rolls)-1] {
		c.rolls[i+1].costBefore = roll.costBefore + float64(roll.count)*roll.cost
		c.rolls[i+1].worthBefore = roll.worthBefore + float64(roll.count)*roll.worth
	}
	defer func() { meter.Spend(150*len(c.rolls) + 30*(coverNodes-c.nodes)) }()
	if c.floor = max(known, RoundUp(c.fractional(0, needed), granule)); math.IsInf(c.floor, 1) {
		return c.floor
	}
	if credits {
		return known
	}
	if len(c.rolls) > mostCoverStocks {
		return c.floor
	}
	if c.search(0, needed, 0); c.nodes <= 0 {
		return c.floor
	}
	return max(c.floor, c.least)
}

// fractional returns the least cost of the needed worth from the rolls from first on, if rolls could be split.
func (c *cover) fractional(first int, needed float64) float64 {
	if needed <= 0 {
		return 0
	}
	from := &c.rolls[first]
	end, _ := slices.BinarySearchFunc(c.rolls[first:], from.worthBefore+needed, func(r coverRoll, worth float64) int {
		return cmp.Compare(r.worthBefore, worth)
	})
	if first+end == len(c.rolls) {
		return math.Inf(1)
	}
	last := &c.rolls[first+max(end, 1)-1]
	return last.costBefore - from.costBefore + (needed-(last.worthBefore-from.worthBefore))*last.cost/last.worth
}

func (c *cover) search(first int, needed, cost float64) {
	if needed <= 0 {
		if cost >= c.floor-problem.Noise(c.floor) {
			c.least = min(c.least, cost)
		} else {
			// More rolls could bring this choice up to the known bound, so nothing can be added to that.
			c.least = c.floor
		}
		return
	}
	for i := first; i < len(c.rolls)-1; i++ {
		if c.nodes--; c.done() || RoundUp(cost+c.fractional(i, needed), c.granule) >= c.least {
			return
		}
		roll := &c.rolls[i]
		for count := min(float64(roll.count), math.Ceil(needed/roll.worth)); count > 0 && !c.done(); count-- {
			c.nodes--
			c.search(i+1, needed-count*roll.worth, cost+count*roll.cost)
		}
	}
}

func (c *cover) done() bool { return c.nodes <= 0 || c.least <= c.floor+problem.Noise(c.floor) }
