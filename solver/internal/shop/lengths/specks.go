package lengths

import (
	"slices"

	"slitplan/solver/internal/shop"
)

// withoutSpecks drops the runs of the least possible length. On a roll that is used up, another run takes their length.
func withoutSpecks(p *shop.Problem, pieces []shop.Piece) (fewer []shop.Piece, dropped bool) {
	speck := func(run shop.Run) bool { return run.Length*run.Setting.Kind.Mm < 2*shop.LeastRunKg }
	for _, piece := range pieces {
		if !slices.ContainsFunc(piece.Runs, speck) {
			fewer = append(fewer, piece)
			continue
		}
		shorter := shop.Piece{Stock: piece.Stock, Times: piece.Times, Runs: slices.DeleteFunc(slices.Clone(piece.Runs), speck)}
		if len(shorter.Runs) > 0 && p.Leftover(&piece) == 0 {
			shorter.Runs[0].Length += p.Leftover(&shorter)
		}
		if _, allowed := p.Stops(&shorter); !allowed {
			fewer = append(fewer, piece)
		} else if dropped = true; len(shorter.Runs) > 0 {
			fewer = append(fewer, shorter)
		}
	}
	return fewer, dropped
}

func servesAsWell(l, other *shop.Ledger) bool {
	for o := range int32(len(l.Orders)) {
		if l.Open(o) && !other.Open(o) || l.Allowance(o) < min(0, other.Allowance(o)) {
			return false
		}
	}
	return true
}
