package fill_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/fill"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

// bestByTrying takes offers for different orders.
func bestByTrying(p *shop.Problem, s *shop.Setting, offers []fill.Offer, strips []shop.Strip, gain float64) float64 {
	if len(offers) == 0 {
		layout, _ := p.Combine(s, strips)
		if layout.Count == 0 || int(layout.Count) > s.Knives || !s.Allows(layout.Rest) {
			return math.Inf(-1)
		}
		return gain + p.RestCredit()*layout.KeptMm()
	}
	offer, best := offers[0], bestByTrying(p, s, offers[1:], strips, gain)
	for count := int32(1); count <= offer.Most; count++ {
		with := append(slices.Clip(strips), shop.Strip{Order: offer.Order, Count: count})
		if !offer.Bundle {
			best = max(best, bestByTrying(p, s, offers[1:], with, gain+float64(count)*offer.Gain))
		} else if count == offer.Most {
			best = max(best, bestByTrying(p, s, offers[1:], with, gain+offer.Gain))
		}
	}
	return best
}

func TestTheBestLayoutIsFoundAndNoCeilingIsBelowIt(t *testing.T) {
	var search fill.Search
	for seed := range uint64(60) {
		p, random := testjob.ShopProblems(seed, testjob.Shape{Rolls: 3, Orders: 5, MostCount: 1, NarrowestMm: 40},
			model.LeastLost)[0], rand.New(rand.NewPCG(seed, 4))
		for _, menu := range p.Menus {
			task := fill.Task{Setting: menu.Settings[0], Floor: math.Inf(-1), Nodes: 1e6}
			for _, o := range menu.Orders {
				gain := p.Orders[o].Mm * (1.6*random.Float64() - 0.3)
				task.Offers = append(task.Offers,
					fill.Offer{Order: o, Most: int32(1 + random.IntN(3)), Gain: gain, Bundle: random.IntN(4) == 0})
			}
			want := bestByTrying(p, task.Setting, task.Offers, nil, 0)
			if got := search.Best(p, task); got.Gain != want && math.Abs(got.Gain-want) > 1e-6 {
				t.Errorf("seed %d: got %+v, want %v", seed, got, want)
			}
			if task.Nodes = random.IntN(5); search.Best(p, task).Ceiling < want-1e-6 {
				t.Errorf("seed %d: with %d nodes the ceiling is below %v", seed, task.Nodes, want)
			}
		}
	}
}
