// Package keep selects the best of the candidates that a beam search meets.
package keep

import "math"

// Candidate is a state that has not been built yet.
type Candidate struct {
	Rank, Bound    float64
	Parent, Choice int32
}

// Best keeps the candidates of least rank.
type Best struct {
	Kept  []Candidate
	width int
	Limit float64 // candidates from this rank on are of no interest
}

// Reset empties it, and sets how many it keeps.
func (s *Best) Reset(width int) { s.Kept, s.width, s.Limit = s.Kept[:0], width, math.Inf(1) }

// Add may leave more than the width until the next Trim.
func (s *Best) Add(c Candidate) {
	if s.Kept = append(s.Kept, c); len(s.Kept) > s.width+s.width/2+4 {
		s.Trim()
	}
}

// Trim is a quickselect.
func (s *Best) Trim() {
	if len(s.Kept) <= s.width {
		return
	}
	kept := s.Kept
	for low, high := 0, len(kept)-1; low < high; {
		pivot, i, j := kept[(low+high)/2].Rank, low, high
		for i <= j {
			for kept[i].Rank < pivot {
				i++
			}
			for kept[j].Rank > pivot {
				j--
			}
			if i <= j {
				kept[i], kept[j], i, j = kept[j], kept[i], i+1, j-1
			}
		}
		switch {
		case s.width <= j:
			high = j
		case s.width >= i:
			low = i
		default:
			low = high
		}
	}
	s.Kept, s.Limit = kept[:s.width], min(s.Limit, kept[s.width].Rank)
}
