package sequence

import "slices"

// chain follows each set-up with the one, among so many candidates, that can keep the most of its knives.
func chain(setups []*setup, candidates int) {
	var before, after setup
	for i := 1; i < len(setups); i++ {
		best, most := i, 0
		for j := i; j < min(len(setups), i+candidates); j++ {
			before.copy(setups[i-1])
			after.copy(setups[j])
			if kept := align(&before, &after); kept > most {
				best, most = j, kept
			}
		}
		setups[i], setups[best] = setups[best], setups[i]
		align(setups[i-1], setups[i])
	}
}

func (s *setup) copy(from *setup) {
	runs := s.runs[:0]
	*s = *from
	runs = append(runs, from.runs...)
	s.runs = runs
}

// align brings the strips that two set-ups have in common to the reference edge, as far as they may move,
// and returns how many knives then stay in place.
func align(a, b *setup) (kept int) {
	if a.trim != b.trim || a.kerf != b.kerf {
		return 0
	}
	for at := range min(len(a.runs), len(b.runs), mostKnives) {
		first, second := a.movable(at), b.movable(at)
		i, j := commonRun(first, second)
		if i < 0 {
			break
		}
		first[0], first[i] = first[i], first[0]
		second[0], second[j] = second[j], second[0]
		kept, b.fixed = kept+min(first[0].Count, second[0].Count), max(b.fixed, at+1)
		if first[0].Count != second[0].Count {
			break
		}
	}
	return kept
}

// movable returns the runs that may take a place.
func (s *setup) movable(at int) []run {
	if at < s.fixed {
		return s.runs[at : at+1]
	}
	return s.runs[at:min(len(s.runs), at+mostKnives)]
}

// commonRun prefers runs of equal length, after which more can be shared. It returns -1 when no width is common.
func commonRun(first, second []run) (i, j int) {
	i, most := -1, 0
	for x, r := range first {
		y := slices.IndexFunc(second, func(other run) bool { return other.width == r.width })
		if y >= 0 && second[y].Count == r.Count {
			return x, y
		} else if y >= 0 && min(r.Count, second[y].Count) > most {
			i, j, most = x, y, min(r.Count, second[y].Count)
		}
	}
	return i, j
}
