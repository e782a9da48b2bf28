package sequence

import "slices"

const (
	// mostEffort bounds the knife positions compared for one plan: a few hundredths of a second.
	mostEffort = 12_000_000
	// mostKnives bounds the positions kept of one set-up.
	mostKnives = 200
)

func (s *setup) placeKnives() {
	s.knives = s.knives[:0]
	position := s.trim
	if position > 0 {
		s.knives = append(s.knives, position)
	}
	for _, r := range s.runs {
		for i := 0; i < r.Count && len(s.knives) < mostKnives; i++ {
			s.knives = append(s.knives, position+r.width)
			position += r.width + s.kerf
		}
	}
}

// shared counts the knives that stay in place between two set-ups; either may be nil.
func shared(a, b *setup, effort *int) int {
	if a == nil || b == nil {
		return 0
	}
	*effort -= 4 + len(a.knives) + len(b.knives)
	count := 0
	for i, j := 0, 0; i < len(a.knives) && j < len(b.knives); {
		switch {
		case a.knives[i] < b.knives[j]:
			i++
		case a.knives[i] > b.knives[j]:
			j++
		default:
			count, i, j = count+1, i+1, j+1
		}
	}
	return count
}

func neighbour(setups []*setup, i int) *setup {
	if i < 0 || i >= len(setups) {
		return nil
	}
	return setups[i]
}

// improve moves runs within set-ups, and set-ups within the sequence, for as long as more knives stay in place.
func improve(setups []*setup, effort *int) {
	for improved := true; improved; {
		improved = false
		for i := 0; i < len(setups) && *effort > 0; i++ {
			improved = moveRuns(setups[i], neighbour(setups, i-1), neighbour(setups, i+1), effort) || improved
			improved = moveSetup(setups, i, effort) || improved
			improved = reverseStretch(setups, i, effort) || improved
		}
	}
}

// moveRuns reports whether it found better places for the strips between these neighbours.
func moveRuns(s, before, after *setup, effort *int) (improved bool) {
	best := shared(before, s, effort) + shared(s, after, effort)
	for from := 0; from < len(s.runs) && !s.locked; from++ {
		for to := 0; to < len(s.runs) && *effort > 0; to++ {
			if from == to {
				continue
			}
			*effort -= len(s.runs)
			move(s.runs, from, to)
			s.placeKnives()
			if count := shared(before, s, effort) + shared(s, after, effort); count > best {
				best, improved = count, true
			} else {
				move(s.runs, to, from)
			}
		}
	}
	s.placeKnives()
	return improved
}

// nearby is how far a set-up looks for a better place; chain has brought the similar ones together.
const nearby = 30

// moveSetup tries the set-up elsewhere, with its strips placed to suit the new neighbours.
func moveSetup(setups []*setup, i int, effort *int) bool {
	s, before, after := setups[i], neighbour(setups, i-1), neighbour(setups, i+1)
	lost := shared(before, s, effort) + shared(s, after, effort) - shared(before, after, effort)
	runs := slices.Clone(s.runs)
	for gap := max(0, i-nearby); gap <= min(len(setups), i+nearby) && *effort > 0; gap++ {
		if gap == i || gap == i+1 {
			continue
		}
		before, after = neighbour(setups, gap-1), neighbour(setups, gap)
		if s.sharesWidth(before) || s.sharesWidth(after) {
			moveRuns(s, before, after, effort)
		}
		if shared(before, s, effort)+shared(s, after, effort)-shared(before, after, effort) > lost {
			move(setups, i, gap-rank(gap > i))
			return true
		}
	}
	s.runs = runs
	s.placeKnives()
	return false
}

func (s *setup) sharesWidth(other *setup) bool {
	return other != nil && len(s.runs) <= mostKnives && slices.ContainsFunc(s.runs, func(r run) bool {
		return slices.ContainsFunc(other.runs, func(o run) bool { return o.width == r.width })
	})
}

func reverseStretch(setups []*setup, first int, effort *int) bool {
	before := neighbour(setups, first-1)
	for last := first + 1; last < min(len(setups), first+nearby); last++ {
		after := neighbour(setups, last+1)
		reversed := shared(before, setups[last], effort) + shared(setups[first], after, effort)
		if reversed > shared(before, setups[first], effort)+shared(setups[last], after, effort) {
			slices.Reverse(setups[first : last+1])
			return true
		}
	}
	return false
}

func move[T run | *setup | []roll](list []T, from, to int) {
	moved := list[from]
	if from < to {
		copy(list[from:], list[from+1:to+1])
	} else {
		copy(list[to+1:], list[to:from])
	}
	list[to] = moved
}
