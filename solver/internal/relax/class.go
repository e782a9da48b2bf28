package relax

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
)

// class is stocks that are alike enough to share one table of bounds.
type class struct {
	stocks        []int
	material      int
	kerf, fill    int64
	knives        int
	kgPerUm, loss float64 // the least of its stocks, which are the most favourable
	anyRest       bool
	keepsRest     bool // the layouts leave a reusable rest, whose weight is credited
	// savesKerf marks credits beyond a roll's cost, as the first strip needs no kerf. Even a strip that loses may then pay.
	savesKerf bool
}

type classKey struct {
	material, weight, loss int
	kerf                   int64
	keepsRest              bool
}

// classify sorts the remaining stocks into classes. One whose rest earns a credit is in two.
func classify(l *problem.Ledger) []class {
	var classes []class
	at := map[classKey]int{}
	for s, left := range l.Left {
		stock := &l.Stocks[s]
		if left <= 0 || stock.Widest() <= 0 {
			continue
		}
		key := classKey{material: stock.Material, weight: int(math.Log(stock.KgPerUm) / math.Log(weightRatio)), kerf: stock.Kerf}
		if l.HasLossLimits() {
			key.loss = int(math.Log(stock.LossWKg+1e-9) / math.Log(lossRatio))
		}
		for _, key.keepsRest = range [...]bool{false, true} {
			if key.keepsRest && stock.Credit == 0 {
				break
			}
			i, known := at[key]
			if !known {
				i, at[key] = len(classes), len(classes)
				classes = append(classes, class{
					material: key.material, kerf: key.kerf, keepsRest: key.keepsRest,
					kgPerUm: math.Inf(1), loss: math.Inf(1), anyRest: true,
				})
			}
			classes[i].add(s, stock)
		}
	}
	return classes
}

func (c *class) add(s int, stock *problem.Stock) {
	c.stocks = append(c.stocks, s)
	c.fill, c.knives = max(c.fill, stock.Fill()), max(c.knives, stock.Knives)
	c.kgPerUm, c.loss = min(c.kgPerUm, stock.KgPerUm), min(c.loss, stock.LossWKg)
	c.savesKerf = c.savesKerf || c.keepsRest && stock.CostWith(stock.Room) < 0
	c.anyRest = c.anyRest && (stock.AllowsAnyRest() || c.keepsRest)
}

// item is an order as a class sees it. Its worths are per kg-per-micrometre of the roll.
type item struct {
	order     int32
	pitch     int64
	cells     int
	width     float64
	need      float64 // kg
	allowance float64 // kg
	price     float64 // per needed kg, before the loss
	lossPrice float64
	lossLimit float64
	charge    float64 // per strip, needed or not
	density   float64 // the first strip's worth per micrometre
	densest   float64 // of this item and those after it
}

// worth returns what so many strips are worth, when the order needs this width of the roll.
func (it *item) worth(count int, price, neededWidth float64) float64 {
	n := float64(count)
	return price*min(n*it.width, neededWidth) - n*it.charge
}

func (it *item) priceAt(loss float64) float64 {
	return max(0, it.price-it.lossPrice*(loss-it.lossLimit))
}

// items lists the orders that may go on the class's rolls: the most valuable per width first,
// or for listing the widest first.
func (c *class) items(items []item, l *problem.Ledger, prices Prices, listing, hasty bool) []item {
	items = items[:0]
	end := l.Materials[c.material].EndOrder
	for o := l.FirstOrderWithin(c.material, c.fill-c.kerf); o < end; o++ {
		if hasty && o < end-narrowFillers && l.Need(o) == 0 {
			continue
		}
		order := &l.Orders[o]
		it := item{
			order: int32(o), pitch: order.Width + c.kerf, width: float64(order.Width),
			need: l.LeastNeed(o), allowance: l.Allowance(o), price: prices.Kg[o],
		}
		if order.Group >= 0 {
			it.lossPrice, it.lossLimit = prices.Loss[order.Group], l.LossLimits[order.Group]
		}
		if it.charge = prices.Cap[o] * it.width; c.keepsRest {
			it.charge += float64(it.pitch)
		}
		it.density = it.worth(1, it.priceAt(c.loss), it.need/c.kgPerUm) / float64(it.pitch)
		wanted := it.density > 0 || (listing || c.savesKerf) && it.need > 0 || !c.anyRest
		if wanted && c.kgPerUm*it.width <= it.allowance+problem.Tolerance {
			items = append(items, it)
		}
	}
	if !listing {
		slices.SortFunc(items, func(a, b item) int { return cmp.Or(cmp.Compare(b.density, a.density), cmp.Compare(a.order, b.order)) })
	}
	return items
}
