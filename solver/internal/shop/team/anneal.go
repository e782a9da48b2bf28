package team

import (
	"math"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/walk"
	"slitplan/solver/internal/work"
)

// anneal walks a window from warm to cold.
func (s *step) anneal() {
	w := s.window(s.spread(annealedRuns, 3), false)
	kg := s.Stocks[s.thread.Rand.IntN(len(s.Stocks))].Kg
	if rolls := shop.Rolls(s.now.Pieces); rolls > 0 {
		kg = s.now.WeightKg / float64(rolls+s.now.Runs-len(s.now.Pieces))
	}
	heat, length := kg*s.spread(heatShare, 4), int(s.spread(sweeps, 2))
	walker, meter := walk.New(w.Ledger, w.freed, s.thread.Rand.Uint64()), work.Limit(s.thread, windowPatience)
	for i := range length {
		if !walker.Sweep(heat*math.Pow(cooling, -float64(i)/float64(length)), meter) {
			break
		}
	}
	plans := [][]shop.Piece{walker.Pieces()}
	if best, found := walker.Best(); found {
		plans = append(plans, best)
	}
	s.choose(w, plans)
}
