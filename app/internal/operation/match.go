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

// placed is a cut with its indices in the two plans; printed is -1 for a fresh one.
type placed struct {
	model.Cut
	found, printed int
}

// cutsOf gives the rolls that both plans have their printed numbers and stock ids. With asPrinted, or a lock, the strips keep their places.
func cutsOf(printed, found []model.Cut, shares []share, asPrinted bool) (cuts []placed) {
	pieces, seen, partlyKept := cutlist.LastPiece(found), map[int]bool{}, map[string]bool{}
	for _, s := range shares {
		if s.printed != nil {
			partlyKept[found[s.found[0]].Roll] = true
		}
	}
	for _, s := range shares {
		piece := found[s.found[0]].Piece
		if first := slices.Min(s.found); seen[first] && piece != 0 {
			pieces++
			piece = pieces
		} else {
			seen[first] = true
		}
		for k, i := range s.found {
			cut := placed{found[i], i, -1}
			clearNumbers(&cut.Cut)
			if cut.Times, cut.Piece = s.times, piece; s.printed != nil {
				cut.printed = s.printed[k]
				cut.inherit(cutlist.Part(printed[cut.printed], s.skip, s.times, 0), asPrinted || cut.Locked)
			} else if !cut.Locked && partlyKept[cut.Roll] {
				cut.RestID, cut.RewindID = "", "" // the printed ones come first
			}
			cuts = append(cuts, cut)
		}
	}
	return cuts
}

func (p *placed) inherit(old model.Cut, strips bool) {
	p.Number, p.RestID, p.RewindID = old.Number, cmp.Or(old.RestID, p.RestID), cmp.Or(old.RewindID, p.RewindID)
	if strips {
		p.Strips = old.Strips
	}
	if slices.Equal(p.Strips, old.Strips) {
		p.SetupNumber = old.SetupNumber
		if p.Parts == old.Parts {
			p.LabelNumber = old.LabelNumber
		}
	}
}

func inFoundOrder(printed, found []model.Cut, shares []share) []model.Cut {
	cuts := cutsOf(printed, found, shares, false)
	slices.SortStableFunc(cuts, func(a, b placed) int { return cmp.Compare(a.found, b.found) })
	return plain(cuts)
}

func plain(cuts []placed) []model.Cut {
	list := make([]model.Cut, len(cuts))
	for i := range cuts {
		list[i] = cuts[i].Cut
	}
	return list
}
