package beam

import "math"

// candidate is a state that has not been built yet.
type candidate struct {
	rank, bound    float64
	parent, column int32
}

// selection keeps the candidates of least rank.
type selection struct {
	kept  []candidate
	width int
	limit float64 // candidates from this rank on are of no interest
}

func (s *selection) reset(width int) { s.kept, s.width, s.limit = s.kept[:0], width, math.Inf(1) }

func (s *selection) add(c candidate) {
	if s.kept = append(s.kept, c); len(s.kept) > s.width+s.width/2+4 {
		s.trim()
	}
}

// trim is a quickselect.
func (s *selection) trim() {
	if len(s.kept) <= s.width {
		return
	}
	kept := s.kept
	for low, high := 0, len(kept)-1; low < high; {
		pivot, i, j := kept[(low+high)/2].rank, low, high
		for i <= j {
			for kept[i].rank < pivot {
				i++
			}
			for kept[j].rank > pivot {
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
	s.kept, s.limit = kept[:s.width], min(s.limit, kept[s.width].rank)
}
