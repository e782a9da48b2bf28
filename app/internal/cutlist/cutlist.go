// Package cutlist works on a plan's cuts by the physical rolls that they share. It needs no job, so the cuts may have ceased to fit one.
package cutlist

import (
	"slices"
	"strings"

	"slitplan/solver/model"
)

// Pieces groups the indices of the cuts that are runs on the same rolls, in the order of their first runs.
func Pieces(cuts []model.Cut) (pieces [][]int) {
	type name struct {
		roll  string
		piece int
	}
	places := map[name]int{}
	for i, cut := range cuts {
		p, begun := places[name{cut.Roll, cut.Piece}]
		if !begun || cut.Piece == 0 {
			p, pieces = len(pieces), append(pieces, nil)
			places[name{cut.Roll, cut.Piece}] = p
		}
		pieces[p] = append(pieces[p], i)
	}
	return pieces
}

// Whole returns the chosen cuts and all other runs on their rolls, in cutting order.
func Whole(cuts []model.Cut, chosen []int) (whole []int) {
	isChosen := map[int]bool{}
	for _, i := range chosen {
		isChosen[i] = true
	}
	for _, runs := range Pieces(cuts) {
		if slices.ContainsFunc(runs, func(i int) bool { return isChosen[i] }) {
			whole = append(whole, runs...)
		}
	}
	slices.Sort(whole)
	return whole
}

// Key is equal for pieces whose rolls get the same runs, in whatever order.
func Key(cuts []model.Cut, runs []int) string {
	identities := make([]string, len(runs))
	for i, run := range runs {
		identities[i] = cuts[run].Identity()
	}
	slices.Sort(identities)
	return strings.Join(identities, "\x00\x00")
}

// Rolls counts the physical rolls of the cuts.
func Rolls(cuts []model.Cut) (rolls int) {
	for _, runs := range Pieces(cuts) {
		rolls += cuts[runs[0]].Quantity()
	}
	return rolls
}

// LastPiece returns the highest piece number of the cuts.
func LastPiece(cuts []model.Cut) (last int) {
	for i := range cuts {
		last = max(last, cuts[i].Piece)
	}
	return last
}

// Origin says where a part of a cut comes from: it follows the first Skip rolls of that Cut.
type Origin struct{ Cut, Skip int }

// Split parts cuts after so many of their rolls, and the other runs on those rolls with them. Each part keeps its printed numbers.
// labels gives how many labels one roll of a cut has; with nil, the later parts lose their label numbers.
func Split(cuts []model.Cut, after map[int][]int, labels func(cut int) int) (parts []model.Cut, origins []Origin) {
	pieceOf, ends, firstFree, free := make([]int, len(cuts)), [][]int{}, []int{}, LastPiece(cuts)
	for p, runs := range Pieces(cuts) {
		times := cuts[runs[0]].Quantity()
		bounds := []int{0, times}
		for _, i := range runs {
			pieceOf[i], bounds = p, append(bounds, after[i]...)
		}
		bounds = slices.DeleteFunc(bounds, func(bound int) bool { return bound < 0 || bound > times })
		ends, firstFree = append(ends, slices.Compact(slices.Sorted(slices.Values(bounds)))), append(firstFree, free)
		free += len(ends[p]) - 2
	}
	for first, end := 0, 0; first < len(cuts); first = end {
		p := pieceOf[first]
		for end < len(cuts) && pieceOf[end] == p {
			end++
		}
		for k, skip := range ends[p][:len(ends[p])-1] {
			for i := first; i < end; i++ {
				perRoll := 0
				if labels != nil {
					perRoll = labels(i)
				}
				part := Part(cuts[i], skip, ends[p][k+1]-skip, perRoll)
				if k > 0 && part.Piece != 0 {
					part.Piece = firstFree[p] + k
				}
				parts, origins = append(parts, part), append(origins, Origin{i, skip})
			}
		}
	}
	return parts, origins
}

// Part returns the cut for some of its rolls, with their printed numbers. labels is how many one roll has; 0 is unknown.
func Part(cut model.Cut, skip, times, labels int) model.Cut {
	if cut.Times = times; cut.Number > 0 {
		cut.Number += skip
	}
	if skip > 0 && labels == 0 {
		cut.LabelNumber = 0
	} else if cut.LabelNumber > 0 {
		cut.LabelNumber += skip * labels
	}
	return cut
}
