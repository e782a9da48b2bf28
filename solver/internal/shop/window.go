package shop

import (
	"math/rand/v2"
	"slices"
)

// Frame says how large a window is.
type Frame struct {
	Runs int // at most about so many
	// Looseness, from 0 to about 1, is how much chance counts beside the orders that pieces share.
	Looseness float64
	// Alike frees all rolls that are cut alike, not just one of them.
	Alike bool
}

// Window frees rolls that share orders with each other, starting with one of the seed order or, if that is -1, with any.
func (p *Problem) Window(pieces []Piece, frame Frame, seed int32, random *rand.Rand) (kept, freed []Piece) {
	kept = slices.Clone(pieces)
	inside, runs := make([]bool, len(p.Orders)), 0
	if seed >= 0 {
		inside[seed] = true
	}
	for runs < frame.Runs && len(kept) > 0 {
		best, most := 0, -1.0
		for _, i := range sample(len(kept), random) {
			shared, others := p.overlap(&kept[i], inside)
			if appeal := float64(shared)/float64(shared+others+1) + (0.01+frame.Looseness)*random.Float64(); appeal > most {
				best, most = i, appeal
			}
		}
		piece := kept[best]
		for r := range piece.Runs {
			for _, strip := range piece.Runs[r].Strips {
				inside[strip.Order] = true
			}
		}
		if runs += len(piece.Runs); !frame.Alike {
			piece.Times = 1
		}
		freed = append(freed, piece)
		if kept[best].Times -= piece.Times; kept[best].Times == 0 {
			kept[best], kept = kept[len(kept)-1], kept[:len(kept)-1]
		}
	}
	return kept, freed
}

// mostCompared bounds the pieces among which a window chooses its next.
const mostCompared = 300

// WindowWork is the work of freeing so many of so many pieces.
func WindowWork(pieces, freed int) int { return 10*pieces + 12*freed*min(pieces, mostCompared) }

func sample(n int, random *rand.Rand) []int {
	indices, first := make([]int, min(n, mostCompared)), random.IntN(n)
	for i := range indices {
		indices[i] = (first + i*n/len(indices)) % n
	}
	return indices
}

func (p *Problem) overlap(piece *Piece, inside []bool) (shared, others int) {
	for r := range piece.Runs {
		for _, strip := range piece.Runs[r].Strips {
			switch {
			case p.Orders[strip.Order].Filler:
			case inside[strip.Order]:
				shared++
			default:
				others++
			}
		}
	}
	return shared, others
}

// Graft returns onto with the change that turned from into to, or nil if onto no longer has the pieces that it replaced.
func (p *Problem) Graft(onto, from, to *Solution) *Solution {
	removed, _ := Without(from.Pieces, to.Pieces)
	added, _ := Without(to.Pieces, from.Pieces)
	rest, complete := Without(onto.Pieces, removed)
	if !complete {
		return nil
	}
	return p.Evaluate(append(rest, added...))
}
