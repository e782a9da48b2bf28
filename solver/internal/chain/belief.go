package chain

import "math"

// believe finds each layout's chance. Rolls share themselves out among their layouts by weight, and each order
// answers with how well a gift of each size completes the others that it can expect. It reports whether the work sufficed.
func (s *Search) believe() bool {
	for o := range s.orders {
		for band := range s.orders[o].fits {
			s.orders[o].fits[band] = 1
		}
	}
	expected := make([][bands + 1]float64, len(s.orders))
	for pass := 0; ; pass++ {
		giftsARoll := s.shareRolls()
		if !s.meter.Spend(2*len(s.picks) + 4*len(s.columns) + 6*len(s.gifts) + 2000*s.stages) {
			return false
		}
		clear(expected)
		for i := range s.gifts {
			g := &s.gifts[i]
			expected[g.order][g.band] += g.chance
		}
		if pass == mostPasses || pass >= leastPasses && misfit(expected[:s.stages]) < settled {
			return true
		}
		// All orders of a layout answer at once, and would overshoot together.
		stride := min(longestStride, 1/giftsARoll)
		for o := range s.stages {
			s.orders[o].answer(&expected[o], s.temperature, stride)
		}
		s.priceLosses(stride)
	}
}

// shareRolls sets the chances of layouts and gifts, and returns the mean number of gifts on a roll that is cut.
func (s *Search) shareRolls() float64 {
	for i := range s.gifts {
		g := &s.gifts[i]
		g.factor, g.chance = s.orders[g.order].fits[g.band]*s.lossFactor(g), 0
	}
	rolls, gifts := 1e-300, 0.0
	for r := range s.stocks {
		st := &s.stocks[r]
		columns, total := s.columns[st.first:st.end], st.idle
		for i := range columns {
			weight := columns[i].weight
			for _, g := range s.giftsOf(&columns[i]) {
				weight *= s.gifts[g].factor
			}
			if weight > heaviest {
				weight = heaviest
			}
			columns[i].chance, total = weight, total+weight
		}
		scale := float64(st.left) / total
		st.uncut = max(st.idle/total, leastUncut)
		for i := range columns {
			col := &columns[i]
			if col.chance *= scale; col.chance < faintest {
				col.chance = faintest
			}
			for _, g := range s.giftsOf(col) {
				s.gifts[g].chance += col.chance
			}
			rolls, gifts = rolls+col.chance, gifts+col.chance*float64(col.end-col.first)
		}
	}
	return gifts / rolls
}

// misfit is the mean share by which the expected gifts miss the needs.
func misfit(expected [][bands + 1]float64) (mean float64) {
	for o := range expected {
		supply := 0.0
		for band, chance := range &expected[o] {
			supply += chance * float64(band) / bands
		}
		mean += math.Abs(supply-1) / float64(len(expected))
	}
	return mean
}

// answer moves the order's fits a stride towards those that the expected gifts imply, taken as a compound Poisson sum.
func (o *order) answer(expected *[bands + 1]float64, temperature, stride float64) {
	var rates [bands + 1]float64
	for band := range rates {
		rates[band] = expected[band] / o.fits[band]
	}
	// Panjer's recursion gives the weight of each sum, to half as much again as the need.
	var sums [bands*3/2 + 1]float64
	sums[0] = 1
	for sum := 1; sum < len(sums); sum++ {
		weight := 0.0
		for band := 1; band <= min(sum, bands-1); band++ {
			weight += float64(band) * rates[band] * sums[sum-band]
		}
		sums[sum] = min(weight/float64(sum), heaviest)
	}
	degrees := max(o.price*o.need/bands/temperature, 1e-3)
	hit, beyond := -math.Expm1(-degrees)/degrees, max(math.Exp(-degrees), leastBeyond)
	for sum := len(sums) - 2; sum > 0; sum-- {
		sums[sum] += beyond * sums[sum+1]
	}
	all := hit*sums[bands] + rates[bands] + faintest
	for band := 1; band <= bands; band++ {
		fit := 1 / all
		if band < bands {
			fit *= hit * sums[bands-band]
		}
		change := min(max(fit, 1/widestFit), widestFit) / o.fits[band]
		o.fits[band] *= math.Pow(min(max(change, 1/largestChange), largestChange), stride)
	}
}
