package pack

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
)

// The bins' limits are room, and knives where they can run out. Prices on them make each order's ways more or
// less likely, as exp(−price). At the prices where the likely ways just fill the bins, the sum over the orders
// is about normal. Its mean and covariance tell how many ways there are to complete a partial packing.

type vector [mostLimits]float64

const mostLimits = 2 * MostBins

// limit is a bin's room or its knives, counted in shares of the whole.
type limit struct {
	bin    int
	knives bool
	share  float64 // of one micrometre or knife
	margin float64 // half a step more than there is, so that a perfect fit has an inside
}

// moments are the mean and the covariance's lower triangle.
type moments struct {
	mean       vector
	covariance [mostLimits]vector
}

type prices struct {
	limits []limit
	of     vector
	slack  float64 // the limits' worth less the price of each order's cheapest way
}

func (p *Packer) findLimits() {
	p.prices.limits = p.prices.limits[:0]
	for b := range p.bins {
		step, strips := int64(0), int32(0)
		narrowest := int64(math.MaxInt64)
		for i := range p.orders {
			if o := &p.orders[i]; o.most[b] > 0 {
				step, strips, narrowest = problem.GCD(step, o.pitch[b]), min(strips+o.most[b], 1<<29), min(narrowest, o.pitch[b])
			}
		}
		if step == 0 {
			continue
		}
		room := int64(p.bins[b].Rolls) * (p.ledger.Stocks[p.bins[b].Stock].Fill() / step * step)
		p.capacity.room[b] = room
		p.prices.limits = append(p.prices.limits, limit{b, false, 1 / float64(room), 0.5 * float64(step) / float64(room)})
		if knives := p.capacity.knives[b]; int64(knives) < min(int64(strips), room/narrowest) {
			p.prices.limits = append(p.prices.limits, limit{b, true, 1 / float64(knives), 0.5 / float64(knives)})
		}
	}
}

// perStrip returns what one strip of the order takes of each limit of its bin.
func (p *Packer) perStrip(o *order) (each vector) {
	for l, limit := range p.prices.limits {
		if each[l] = limit.share; !limit.knives {
			each[l] *= float64(o.pitch[limit.bin])
		}
	}
	return each
}

// findPrices is Newton's method. It returns false when it meets prices that refute the listed ways.
func (p *Packer) findPrices(slackKg float64) bool {
	p.findLimits()
	limits, n := p.prices.limits, len(p.prices.limits)
	var trial, direction vector
	for l, limit := range limits {
		if trial[l] = firstKnifePrice; !limit.knives {
			kgPerUm := p.bins[limit.bin].KgPerUm
			spareKg := slackKg + float64(n)*kgPerUm*limit.margin/limit.share
			trial[l] = kgPerUm / limit.share * float64(len(p.bins)+len(p.orders)/4) / spareKg
		}
	}
	least, stride := math.Inf(1), 1.0
	for range mostRounds {
		var sum moments
		value, slack := p.weigh(&trial, &sum)
		if slack < 0 || !p.meter.Spend(len(p.ways)*(12+len(p.bins))+len(p.orders)*n*n/2+n*n*n/4) {
			return false
		}
		if stride /= strideShrink; value < least {
			least, p.prices.of, p.prices.slack = value, trial, slack
			var gradient vector
			for l := range n {
				gradient[l] = sum.mean[l] - 1 - limits[l].margin
			}
			sum.factor(n)
			white := sum.whiten(&gradient, n)
			if white.square(n) < converged {
				break
			}
			direction, stride = sum.unwhiten(&white, n), 1
			for l := range n {
				stride = min(stride, steepestFall*trial[l]/max(-direction[l], 1e-300))
			}
		}
		for l := range n {
			trial[l] = p.prices.of[l] + stride*direction[l]
		}
	}
	p.sortWays()
	return true
}

// weigh sums the moments of all orders and of the unused shares, and returns the function that the prices make least.
func (p *Packer) weigh(at *vector, sum *moments) (value, slack float64) {
	for l, limit := range p.prices.limits {
		slack += at[l] * (1 + 1e-9)
		value += at[l]*(1+limit.margin) - math.Log(at[l])
	}
	sum.addUnused(at, len(p.prices.limits))
	for i := range p.orders {
		cheapest := p.priceWays(at, &p.orders[i])
		value, slack = value+math.Log(p.addMoments(sum, &p.orders[i]))-cheapest, slack-cheapest
	}
	return value, slack
}

func (m *moments) addUnused(prices *vector, n int) {
	for l := range n {
		m.mean[l] += 1 / prices[l]
		m.covariance[l][l] += 1 / (prices[l] * prices[l])
	}
}

// priceWays sets each way's loss, and returns the price of the cheapest.
func (p *Packer) priceWays(at *vector, o *order) float64 {
	var byBin [MostBins]float64
	each, cheapest := p.perStrip(o), math.Inf(1)
	for l, limit := range p.prices.limits {
		byBin[limit.bin] += at[l] * each[l]
	}
	for w := range o.ways {
		price := 0.0
		for b := range p.bins {
			price += float64(o.ways[w].counts[b]) * byBin[b]
		}
		if o.ways[w].loss = price; price < cheapest {
			cheapest = price
		}
	}
	for w := range o.ways {
		o.ways[w].loss -= cheapest
	}
	return cheapest
}

// addMoments adds what the order is likely to take, and returns the sum of its ways' likelihoods.
func (p *Packer) addMoments(to *moments, o *order) (total float64) {
	var mean [MostBins]float64
	var square [MostBins][MostBins]float64
	for w := range o.ways {
		way := &o.ways[w]
		if way.loss > negligible {
			continue
		}
		likelihood := math.Exp(-way.loss)
		total += likelihood
		for b, count := range way.counts[:len(p.bins)] {
			if count > 0 {
				weighted := likelihood * float64(count)
				mean[b] += weighted
				for c, other := range way.counts[:b+1] {
					square[b][c] += weighted * float64(other)
				}
			}
		}
	}
	each := p.perStrip(o)
	for b := range p.bins {
		mean[b] /= total
	}
	for l, limit := range p.prices.limits {
		to.mean[l] += each[l] * mean[limit.bin]
		for k, other := range p.prices.limits[:l+1] {
			to.covariance[l][k] += each[l] * each[k] * (square[limit.bin][other.bin]/total - mean[limit.bin]*mean[other.bin])
		}
	}
	return total
}

// sortWays puts each order's cheapest ways first, and drops those that alone use up the slack.
func (p *Packer) sortWays() {
	for i := range p.orders {
		o := &p.orders[i]
		p.priceWays(&p.prices.of, o)
		o.ways = slices.DeleteFunc(o.ways, func(w way) bool { return w.loss > p.prices.slack })
		slices.SortFunc(o.ways, func(a, b way) int { return cmp.Compare(a.loss, b.loss) })
	}
	p.meter.Spend(60 * len(p.ways))
}
