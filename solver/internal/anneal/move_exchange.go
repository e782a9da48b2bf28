package anneal

import (
	"math"

	"slitplan/solver/internal/problem"
)

// partner draws another roll of the same material, mostly one of about the same weight per width,
// so that strips can pass between the two without upsetting their orders.
func (a *annealer) partner(at int) (other int, found bool) {
	stock, distance := &a.Stocks[a.rolls[at].stock], math.Inf(1)
	for range 1 + a.Below(1+a.used/rollsADraw)%mostPartners {
		i := a.Below(a.used)
		s := &a.Stocks[a.rolls[i].stock]
		if d := math.Abs(s.KgPerUm - stock.KgPerUm); d < distance && i != at && s.GivesSameOrders(stock) {
			other, distance, found = i, d, true
		}
	}
	return other, found
}

// exchange passes some strips to another roll, and takes back up to three that let both fit.
func (a *annealer) exchange(at int) bool {
	other, found := a.partner(at)
	if !found {
		return false
	}
	r, partner := a.edit(at), a.edit(other)
	for draws := 1 + a.Few(); draws > 0 && r.count > 0; draws-- {
		strip := a.draw(r)
		a.put(r, strip.Order, -strip.Count)
		a.put(partner, strip.Order, strip.Count)
	}
	back, count := a.fittingReturn(r, partner, &a.rolls[other])
	for _, o := range back[:max(count, 0)] {
		a.put(partner, o, -1)
		a.put(r, o, 1)
	}
	return count >= 0 && r.hash != a.rolls[at].hash
}

// fittingReturn draws one of the sets of strips of was whose move from partner to r leaves both with an
// allowed rest. The count is -1 when there is none.
func (a *annealer) fittingReturn(r, partner, was *roll) (back [3]int32, count int) {
	stock, partnerStock := &a.Stocks[r.stock], &a.Stocks[partner.stock]
	var orders [mostListed]int32
	var widths [mostListed]int64
	n := 0
	for i, start := 0, a.Below(len(was.strips)); i < len(was.strips); i++ {
		if start++; start >= len(was.strips) {
			start = 0
		}
		strip := was.strips[start]
		for copies := min(strip.Count, 2); copies > 0 && n < mostListed; copies-- {
			orders[n], widths[n] = strip.Order, a.orders[strip.Order].width+stock.Kerf
			n++
		}
	}
	most, least, seen := stock.Free(r.rest), -partnerStock.Free(partner.rest), 0
	given := a.rolls[a.sides[0].at].rest - r.rest
	count = -1
	consider := func(width int64, size, i, j, k int) {
		if width+given != 0 || size != 1 {
			if stock.Allows(r.rest-width) && partnerStock.Allows(partner.rest+width) {
				if seen++; a.Below(seen) == 0 {
					back, count = [3]int32{orders[i], orders[j], orders[k]}, size
				}
			}
		} else if was.hash+problem.HashOrder(orders[i]) != partner.hash {
			back, count = [3]int32{orders[i]}, 1
		}
	}
	if least <= 0 {
		consider(0, 0, 0, 0, 0)
	}
	for i := range n {
		if widths[i] >= least && widths[i] <= most {
			consider(widths[i], 1, i, i, i)
		}
		for j := i + 1; j < n && widths[i] < most; j++ {
			two := widths[i] + widths[j]
			if two >= least && two <= most {
				consider(two, 2, i, j, j)
			}
			for k := j + 1; k < n && two < least; k++ {
				if three := two + widths[k]; three >= least && three <= most {
					consider(three, 3, i, j, k)
				}
			}
		}
	}
	a.work += 30 + 2*n*n
	return back, count
}
