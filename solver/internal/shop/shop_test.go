package shop_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

func TestLengthsAroundAGapBetweenCoilWeights(t *testing.T) {
	layout := shop.Layout{Setting: &shop.Setting{Kind: &shop.Kind{MaxParts: 6}}, Part: shop.Span{Min: 4, Max: 5}}
	for length, want := range map[float64][2]float64{
		1: {math.Inf(-1), 4}, 4.5: {4.5, 4.5}, 6: {5, 8}, 11: {10, 12}, 22: {22, 22}, 31: {30, math.Inf(1)},
	} {
		if below, above := layout.Around(length); [2]float64{below, above} != want {
			t.Errorf("around %v: got %v and %v, want %v", length, below, above, want)
		}
	}
	if apart, joined := layout.Stretch(9), layout.Stretch(22); apart != (shop.Span{Min: 8, Max: 10}) ||
		joined != (shop.Span{Min: 16, Max: 30}) {
		t.Errorf("got %v and %v", apart, joined)
	}
}

// randomPiece may or may not keep the rules.
func randomPiece(p *shop.Problem, random *rand.Rand) (piece shop.Piece, combined bool) {
	piece, combined = shop.Piece{Stock: random.IntN(len(p.Stocks)), Times: 1}, true
	stock := &p.Stocks[piece.Stock]
	for range 1 + random.IntN(2) {
		if len(stock.Kind.Settings) == 0 {
			return piece, false
		}
		var strips []shop.Strip
		for _, o := range random.Perm(len(p.Orders))[:min(len(p.Orders), 1+random.IntN(2))] {
			strips = append(strips, shop.Strip{Order: int32(o), Count: int32(1 + random.IntN(2))})
		}
		layout, allowed := p.Combine(&stock.Kind.Settings[random.IntN(len(stock.Kind.Settings))], strips)
		piece.Runs = append(piece.Runs, shop.Run{Layout: layout, Length: stock.Length * float64(1+random.IntN(4)) / 4})
		combined = combined && allowed
	}
	return piece, combined
}

func TestTheSearchAndTheCheckAgreeOnRandomPieces(t *testing.T) {
	valid := 0
	for seed := range uint64(40) {
		job, random := testjob.RandomShop(seed,
			testjob.Shape{Rolls: 4, Orders: 4, MostCount: 1, NarrowestMm: 80}), rand.New(rand.NewPCG(seed, 3))
		objective := testjob.ShopObjective(seed)
		p := shop.Split(job, objective, 0)[0]
		for range 60 * min(1, len(p.Stocks)) {
			piece, combined := randomPiece(p, random)
			if len(piece.Runs) == 0 {
				continue
			}
			score, cuts := p.Evaluate([]shop.Piece{piece}), p.JobCuts(job, []shop.Piece{piece}, nil, map[string]int{})
			faults := model.Check(job, model.NewPlan(job, cuts, objective))
			if (combined && score.Valid()) != (len(faults) == 0) {
				t.Fatalf("seed %d: %+v is combined %v with %+v, but the check says: %v", seed, cuts, combined, score.Score, faults)
			}
			if len(faults) > 0 {
				continue
			}
			valid++
			got, want := (score.Value-p.Evaluate(nil).Value)*p.PerKg, job.Tally(cuts).Value(objective)-job.Tally(nil).Value(objective)
			if back := shop.Translate(job, []*shop.Problem{p}, cuts)[0]; math.Abs(got-want) > 1e-6 || len(back) != 1 ||
				back[0].Stock != piece.Stock {
				t.Fatalf("seed %d: %+v adds %v, want %v; translated back it is %+v", seed, cuts, got, want, back)
			}
		}
	}
	if valid < 50 {
		t.Errorf("only %d pieces were valid", valid)
	}
}
