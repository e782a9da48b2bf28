package lengths_test

import (
	"math"
	"testing"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/lengths"
	"slitplan/solver/internal/work"
	"slitplan/solver/model"
)

func TestLengthsMoveTogetherAndANeedlessRunGoes(t *testing.T) {
	p := shop.Split(&model.Job{
		Rules:  model.Rules{MinRewindKg: new(100.0)},
		Rolls:  []model.Roll{{ID: "C", Width: model.Mm(1000), WeightKg: 9000, Count: 3}},
		Orders: []model.Order{{ID: "A", Width: model.Mm(200), WeightKg: 2200}, {ID: "B", Width: model.Mm(400), WeightKg: 2800}},
	}, model.LeastLost, 0)[0]
	var pieces []shop.Piece
	for _, strips := range [][]shop.Strip{
		{{Order: 0, Count: 3}, {Order: 1, Count: 1}}, {{Order: 0, Count: 1}, {Order: 1, Count: 2}}, {{Order: 1, Count: 1}},
	} {
		layout, _ := p.Combine(&p.Kinds[0].Settings[0], strips)
		pieces = append(pieces, shop.Piece{Times: 1, Runs: []shop.Run{{Layout: layout, Length: 1}}})
	}
	best := new(lengths.Solver).Best(p.Start, pieces, work.Limit(nil, math.MaxInt))
	if len(best) != 2 || math.Abs(best[0].Runs[0].Length-3) > 1e-6 || math.Abs(best[1].Runs[0].Length-2) > 1e-6 {
		t.Errorf("got %+v", best)
	}
}
