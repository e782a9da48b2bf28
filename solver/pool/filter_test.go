package pool

import "testing"

func TestFilter(t *testing.T) {
	threshold := Threshold{Steps: 2, Distance: 0.1, Rate: 0.01}
	for name, c := range map[string]struct {
		costs               []float64
		best                float64
		sinceReserved       int
		standing, potential bool
	}{
		"too young to judge":   {[]float64{500, 600}, 100, 0, true, true},
		"close and gaining":    {[]float64{110, 105, 100}, 100, 3, true, true},
		"reserved lately":      {[]float64{110, 105, 100}, 100, 2, true, false},
		"too far":              {[]float64{130, 120, 111}, 100, 3, false, false},
		"too slow":             {[]float64{101, 100.5, 100}, 100, 3, false, false},
		"perturbed uphill":     {[]float64{100, 99, 104}, 99, 3, false, false},
		"no best of its own":   {[]float64{100, 109, 105, 101}, 100, 3, false, true},
		"zero cost, no panics": {[]float64{0, 0, 0}, 0, 3, false, false},
	} {
		var m memory
		for _, cost := range c.costs {
			m.record(cost, threshold.Steps)
		}
		m.sinceReserved = c.sinceReserved
		standing, potential := m.goodStanding(c.best, threshold), m.highPotential(c.best, threshold)
		if standing != c.standing || potential != c.potential {
			t.Errorf("%s: good standing %v, high potential %v", name, standing, potential)
		}
	}
}
