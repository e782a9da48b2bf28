package operation

import (
	"cmp"
	"slices"

	"slitplan/app/internal/cutlist"
	"slitplan/solver/model"
)

// share is some rolls of a new plan that get the same runs. The earlier plan cut them alike, unless they are fresh.
type share struct {
	// found and printed index the runs in the two plans. printed is nil for fresh rolls, and else pairs off with found.
	found, printed []int
	skip, times    int // the rolls follow the first skip of the printed cuts
}

// match finds the locked rolls of a new plan in the earlier one, or with all set every roll.
func match(printed, found []model.Cut, all bool) (shares []share) {
	type offer struct {
		runs  []int
		taken int
	}
	offers := map[string][]*offer{}
	for _, runs := range cutlist.Pieces(printed) {
		key := cutlist.Key(printed, runs)
		offers[key] = append(offers[key], &offer{runs: runs})
	}
	pieces := cutlist.Pieces(found)
	taken, byPiece := make([]int, len(pieces)), make([][]share, len(pieces))
	// Locked rolls are paired with locked ones first.
	for _, anyLock := range []bool{false, true} {
		for p, runs := range pieces {
			first := &found[runs[0]]
			for _, o := range offers[cutlist.Key(found, runs)] {
				old := &printed[o.runs[0]]
				times := min(first.Quantity()-taken[p], old.Quantity()-o.taken)
				if times > 0 && (all || first.Locked) && (anyLock || old.Locked == first.Locked) {
					byPiece[p] = append(byPiece[p], share{byIdentity(found, runs), byIdentity(printed, o.runs), o.taken, times})
					taken[p], o.taken = taken[p]+times, o.taken+times
				}
			}
		}
	}
	for p, runs := range pieces {
		if shares = append(shares, byPiece[p]...); taken[p] < found[runs[0]].Quantity() {
			shares = append(shares, share{found: runs, times: found[runs[0]].Quantity() - taken[p]})
		}
	}
	return shares
}

func byIdentity(cuts []model.Cut, runs []int) []int {
	return slices.SortedStableFunc(slices.Values(runs), func(a, b int) int { return cmp.Compare(cuts[a].Identity(), cuts[b].Identity()) })
}

// cutsOf returns the new plan's cuts, in which the rolls that both plans have carry their printed numbers and stock ids, and no others do.
func cutsOf(printed, found []model.Cut, shares []share) []model.Cut {
	pieces, partlyKept := cutlist.LastPiece(found), map[string]bool{}
	for _, s := range shares {
		if s.printed != nil {
			partlyKept[found[s.found[0]].Roll] = true
		}
	}
	parts := make([][]model.Cut, len(found))
	for _, s := range shares {
		piece := found[s.found[0]].Piece
		if len(parts[s.found[0]]) > 0 && piece != 0 {
			pieces++
			piece = pieces
		}
		for k, i := range s.found {
			cut := found[i]
			clearNumbers(&cut)
			if cut.Times, cut.Piece = s.times, piece; s.printed != nil {
				inherit(&cut, cutlist.Part(printed[s.printed[k]], s.skip, s.times, 0))
			} else if !cut.Locked && partlyKept[cut.Roll] {
				cut.RestID, cut.RewindID = "", "" // the printed ones come first
			}
			parts[i] = append(parts[i], cut)
		}
	}
	return slices.Concat(parts...)
}

// inherit passes on the numbers of a set-up and of labels only where they still mean the same.
func inherit(cut *model.Cut, old model.Cut) {
	cut.Number, cut.RestID, cut.RewindID = old.Number, cmp.Or(old.RestID, cut.RestID), cmp.Or(old.RewindID, cut.RewindID)
	if slices.Equal(cut.Strips, old.Strips) {
		if cut.SetupNumber = old.SetupNumber; cut.Parts == old.Parts {
			cut.LabelNumber = old.LabelNumber
		}
	}
}
