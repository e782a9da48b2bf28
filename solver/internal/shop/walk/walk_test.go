package walk

import (
	"math"
	"testing"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/internal/work"
)

func TestTheAccountsStayTrueAndEveryRunKeepsItsRules(t *testing.T) {
	served := 0
	for seed := range uint64(12) {
		job := testjob.RandomShop(seed, testjob.Shape{Rolls: 12, Orders: 5, MostCount: 2, NarrowestMm: 50})
		p := shop.Split(job, testjob.ShopObjective(seed), float64(seed%3*10))[0]
		w := New(p.Start, nil, seed)
		for sweep := range 40 {
			w.Sweep(100/float64(1+sweep), work.Limit(nil, math.MaxInt))
		}
		l := p.Start.After(w.pieces)
		for o, a := range w.orders {
			if math.Abs(a.got-l.GotKg[o]) > 1e-6 || math.Abs(a.lossW-l.LossW[o]) > 1e-6 {
				t.Errorf("seed %d, order %d: the account is %+v, but it got %v", seed, o, a, l.GotKg[o])
			}
		}
		for i, piece := range w.pieces {
			for _, run := range piece.Runs {
				if layout, allowed := p.Combine(run.Setting, run.Strips); !allowed || layout.Rest != run.Rest ||
					run.Setting.Kind != p.Stocks[piece.Stock].Kind {
					t.Errorf("seed %d: %+v is not allowed", seed, run)
				}
			}
			if cost := w.costOf(&piece); cost != w.pieceCosts[i] || math.IsInf(cost, 1) || l.Left[piece.Stock] < 0 ||
				w.left[piece.Stock] != l.Left[piece.Stock] {
				t.Errorf("seed %d: %+v costs %v, not %v, or has no roll", seed, piece, cost, w.pieceCosts[i])
			}
		}
		if best, found := w.Best(); found && p.Evaluate(best).Complete() {
			served++
		}
	}
	if served < 3 {
		t.Errorf("only %d walks from nothing served all orders", served)
	}
}
