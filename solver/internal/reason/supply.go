package reason

import (
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/shop"
)

// noSetting is the widest strip of an order that is on the menu of no remaining roll.
const noSetting = math.MinInt64

// supply describes the remaining stock that is wide enough for an order.
type supply struct {
	menus              []*shop.Menu
	widest, widestRoll int64 // of all rolls that have the order on their menu
	leastLossWKg       float64
	usableKg           float64 // inside the trim; a roll that several machines take counts several times
	sameMenus          uint64  // equal for orders on the same menus
}

func (f *finder) survey() {
	f.supplies = make([]supply, len(f.Orders))
	for o := range f.supplies {
		f.supplies[o] = supply{widest: noSetting, leastLossWKg: math.Inf(1)}
	}
	for m, menu := range f.Menus {
		settings := slices.DeleteFunc(slices.Clone(menu.Settings), func(s *shop.Setting) bool { return f.lengthOf(s.Kind) == 0 })
		if len(settings) == 0 {
			continue
		}
		first, lossWKg, usableKg := settings[0], math.Inf(1), 0.0
		for _, o := range slices.Backward(menu.Orders) {
			for ; len(settings) > 0 && settings[0].Fits(&f.Orders[o]); settings = settings[1:] {
				kind := settings[0].Kind
				usableKg += f.lengthOf(kind) * float64(settings[0].Widest()) / 1000
				for s := kind.First; s < kind.End; s++ {
					if f.Left[s] > 0 {
						lossWKg = min(lossWKg, f.Stocks[s].LossWKg)
					}
				}
			}
			s := &f.supplies[o]
			s.menus, s.sameMenus = append(s.menus, menu), s.sameMenus+problem.Mix(uint64(m)+1)
			s.widest, s.widestRoll = max(s.widest, first.Widest()), max(s.widestRoll, first.Kind.Width)
			s.leastLossWKg, s.usableKg = min(s.leastLossWKg, lossWKg), s.usableKg+usableKg
		}
	}
}

// shortages returns, for each order, the most by which it and other wide orders on the same menus outweigh the rolls that they fit on.
func (f *finder) shortages() []float64 {
	short, needs, worst := make([]float64, len(f.Orders)), map[uint64]float64{}, map[uint64]float64{}
	for o := int32(len(f.Orders)) - 1; o >= 0; o-- {
		needs[f.supplies[o].sameMenus] += f.Missing(o)
		short[o] = needs[f.supplies[o].sameMenus] - f.supplies[o].usableKg
	}
	for o := range short {
		short[o] = max(short[o], worst[f.supplies[o].sameMenus])
		worst[f.supplies[o].sameMenus] = short[o]
	}
	return short
}

// leastExcess returns what the order adds to its group's excess when it gets its best steel.
func (f *finder) leastExcess(o int32) float64 {
	order, loss := &f.Orders[o], f.supplies[o].leastLossWKg
	if f.GotKg[o] > 0 {
		loss = min(loss, f.LossW[o]/f.GotKg[o])
	}
	if order.Group < 0 || math.IsInf(loss, 1) || f.GotKg[o] == 0 && order.Hopeless {
		return 0
	}
	excess := order.Kg * (loss - f.LossLimits[order.Group])
	if f.GotKg[o] == 0 && order.Least == 0 {
		return min(excess, 0) // it need get nothing
	}
	return excess
}

// groupExcess is the sum of leastExcess over all of a group's orders, and over those below the limit.
type groupExcess struct{ all, helpful float64 }

func (f *finder) groupsAtBest() []groupExcess {
	groups := make([]groupExcess, len(f.LossLimits))
	for o := range int32(len(f.Orders)) {
		if group := f.Orders[o].Group; group >= 0 {
			groups[group].all += f.leastExcess(o)
			groups[group].helpful += min(0, f.leastExcess(o))
		}
	}
	return groups
}
