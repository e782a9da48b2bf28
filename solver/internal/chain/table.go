package chain

import "math"

// table holds what it costs an order, beyond its price, to meet each need with the layouts of some stages.
type table struct {
	cellsAKg, price float64
	costs           []float32
	loss            outlook // of each kg
}

func (t *table) cost(need float64) float64 {
	if need <= 0 {
		return 0
	}
	return t.price*need + float64(t.costs[int(need*t.cellsAKg+0.5)])
}

// supply gathers an order's gifts from its own stage back to the first.
type supply struct {
	*order
	temperature float64
	cells       int
	// weights is that of all the ways to meet each need, from minus the order's whole need to plus it.
	weights []float64
	sizes   int // of the gifts in the weights
	steel   steel
	offered []offer // by the stage at hand
}

// offer is a gift with its chance, less what the order itself has added to that.
type offer struct{ kg, rate float64 }

func newSupply(o *order, temperature float64, stages int) supply {
	s := supply{order: o, temperature: temperature, cells: leastCells}
	for s.cells < min(mostCells, cellsOverall/stages/stages) && o.need/float64(s.cells)*o.price > temperature {
		s.cells *= 2
	}
	return s
}

func (s *supply) take(g *gift, chance float64) {
	s.offered = append(s.offered, offer{g.kg, chance / s.fits[g.band]})
	s.steel.add(g, chance, s.need)
}

// closeStage adds the offers to the weights, and returns the table and the work that it took.
// pooled is scratch for the finest cells, and is left clear.
func (s *supply) closeStage(pooled []float64) (*table, int) {
	// The more gifts there are, the smoother the table is, and the fewer cells it needs.
	cells := s.cells
	for cells > leastCells && (s.sizes+min(len(s.offered), cells))*cells > tableWork {
		cells /= 2
	}
	s.coarsen(cells)
	for _, o := range s.offered {
		pooled[max(int(min(o.kg/s.need, 1)*float64(cells)+0.5), 1)] += o.rate
	}
	spent, met := 4*len(s.offered)+5*cells, s.weights[cells+1:]
	for size, rate := range pooled[:cells+1] {
		if rate == 0 {
			continue
		}
		before := s.weights[cells+1-size:][:len(met)]
		for i := len(met) - 1; i >= 0; i-- {
			met[i] += rate * before[i]
		}
		s.sizes, spent, pooled[size] = s.sizes+1, spent+cells/4, 0
	}
	s.offered = s.offered[:0]
	t := &table{float64(cells) / s.need, s.price, make([]float32, cells+1), s.steel.perKg()}
	for i, weight := range met {
		if !(weight < heaviest) {
			met[i] = heaviest
		}
		t.costs[i+1] = float32(-s.temperature * math.Log(met[i]+faintest))
	}
	t.costs[0] = t.costs[1]
	return t, spent
}

// coarsen brings the weights to so many cells.
func (s *supply) coarsen(cells int) {
	if s.weights != nil && cells == s.cells {
		return
	}
	weights := make([]float64, 2*cells+1)
	if old, merged := s.weights, s.cells/cells; old != nil {
		for cell := 1; cell <= cells; cell++ {
			for i := -merged / 2; i < merged/2; i++ {
				at := s.cells + cell*merged + i
				weights[cells+cell] += (old[min(at, len(old)-1)] + old[min(at+1, len(old)-1)]) / float64(2*merged)
			}
		}
	}
	// Over-delivery is unlikely by its cost, but ever less so further out, where there may be no other way.
	degrees := max(s.price*s.need/float64(cells)/s.temperature, 1e-6)
	weights[cells] = -math.Expm1(-degrees/2) / degrees
	weight := -math.Expm1(-degrees) / degrees * math.Exp(-degrees/2)
	for over := 1; over <= cells; over++ {
		weights[cells-over] = max(weight, faintest)
		if weight > faintest {
			weight *= math.Exp(-degrees * min(1, steepCells/float64(over)))
		}
	}
	s.weights, s.cells = weights, cells
}
