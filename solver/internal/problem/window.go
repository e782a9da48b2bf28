package problem

import "math/rand/v2"

// Window splits cuts into those to keep and about size rolls to plan again. The freed rolls are drawn so that
// they share orders, which leaves the most freedom for each order that must be met again. They gather around
// the seed orders, or else around one cut; looseness from 0 to 1 is how much chance decides instead.
// appeal, if not nil, favours some cuts.
func (p *Problem) Window(cuts []Cut, size int, seeds []int, looseness float64, appeal []float64, random *rand.Rand) (kept, freed []Cut) {
	if Rolls(cuts) <= size {
		return nil, cuts
	}
	kept = append(kept, cuts...)
	touched := make([]bool, len(p.Orders))
	for _, o := range seeds {
		touched[o] = true
	}
	taken := make([]int, len(cuts))
	for range size {
		best, bestScore, start := -1, 0.0, random.IntN(len(kept))
		for i := 0; i < len(kept) && (i < mostCompared || best < 0); i++ {
			at := (start + i) % len(kept)
			if kept[at].Times == 0 {
				continue
			}
			known := 0
			for _, strip := range kept[at].Strips {
				if touched[strip.Order] {
					known++
				}
			}
			strips := float64(len(kept[at].Strips))
			chance := loosestChance * looseness
			if appeal != nil {
				chance += appeal[at]
			}
			score := float64(known)/strips + chance*random.Float64() - repeatPenalty*float64(taken[at])
			if best < 0 || score > bestScore {
				best, bestScore = at, score
			}
		}
		kept[best].Times--
		taken[best]++
		freed = append(freed, Cut{kept[best].Stock, 1, kept[best].Strips})
		for _, strip := range kept[best].Strips {
			touched[strip.Order] = true
		}
	}
	return Join(kept), Join(freed)
}

// WindowWork is the work of Window.
func WindowWork(cuts, size int) int { return 150*cuts + 15*size*min(cuts, mostCompared) }

// Graft makes the change that led from one solution to another in a third. It returns nil when the third
// lacks cuts that the change removes, or the result breaks a rule.
func (p *Problem) Graft(onto, from, to *Solution) *Solution {
	if from == to {
		return onto
	}
	cuts, complete := Without(Join(onto.Cuts, to.Cuts), from.Cuts)
	if !complete {
		return nil
	}
	if grafted := p.Evaluate(cuts); grafted.Valid() {
		return grafted
	}
	return nil
}

// Without returns the cuts less the removed ones, and whether all of those were among them.
func Without(cuts, removed []Cut) (rest []Cut, complete bool) {
	times := make(map[uint64]int, len(removed))
	for _, cut := range removed {
		times[HashCut(cut.Stock, cut.Strips)] += cut.Times
	}
	lacking := Rolls(removed)
	for _, cut := range cuts {
		key := HashCut(cut.Stock, cut.Strips)
		if taken := min(cut.Times, times[key]); taken > 0 {
			times[key], cut.Times, lacking = times[key]-taken, cut.Times-taken, lacking-taken
		}
		if cut.Times > 0 {
			rest = append(rest, cut)
		}
	}
	return rest, lacking == 0
}
