package sequence

import (
	"cmp"
	"slices"

	"slitplan/solver/model"
)

// undated sorts after every date.
const undated model.Date = "z"

// roll is the runs on one roll, or on several that are cut alike.
type roll struct {
	cuts []model.Cut
	batchKey
}

// batchKey is equal for rolls that may be cut in any sequence.
type batchKey struct {
	due               model.Date
	machine, material string
}

// rolls puts the runs of each roll in the sequence of their due dates, unless they are locked.
func (a *arranger) rolls(cuts []model.Cut) (rolls []roll) {
	for _, piece := range a.index.Pieces(cuts) {
		r := roll{batchKey: batchKey{due: undated, material: piece.Roll.Material}}
		for _, i := range piece.Runs {
			r.cuts, r.due = append(r.cuts, cuts[i]), min(r.due, a.due(&cuts[i]))
		}
		if !r.cuts[0].Locked {
			slices.SortStableFunc(r.cuts, func(x, y model.Cut) int { return cmp.Compare(a.due(&x), a.due(&y)) })
		}
		r.machine = r.cuts[0].Machine
		rolls = append(rolls, r)
	}
	return rolls
}

// due is the earliest date of the cut's orders, fillers aside.
func (a *arranger) due(cut *model.Cut) model.Date {
	due := undated
	for _, strip := range cut.Strips {
		if order := a.index.Orders[strip.Order]; !order.Optional && order.Due != "" {
			due = min(due, order.Due)
		}
	}
	return due
}

// batches lists the rolls by date, then by machine, then by material. A machine begins a date with the material that it has on.
func (a *arranger) batches(rolls []roll) (batches [][]roll) {
	at := map[batchKey]int{}
	for _, r := range rolls {
		if _, known := at[r.batchKey]; !known {
			at[r.batchKey], batches = len(batches), append(batches, nil)
		}
		batches[at[r.batchKey]] = append(batches[at[r.batchKey]], r)
	}
	machine := func(batch []roll) int {
		return slices.IndexFunc(a.job.Machines, func(m model.Machine) bool { return m.ID == batch[0].machine })
	}
	slices.SortStableFunc(batches, func(x, y []roll) int { return cmp.Or(cmp.Compare(x[0].due, y[0].due), machine(x)-machine(y)) })
	last := map[string]batchKey{}
	for i := range batches {
		key := batches[i][0].batchKey
		if before, running := last[key.machine]; running && before.due != key.due {
			goesOn := batchKey{key.due, key.machine, before.material}
			if _, exists := at[goesOn]; exists {
				move(batches, i+slices.IndexFunc(batches[i:], func(batch []roll) bool { return batch[0].batchKey == goesOn }), i)
			}
		}
		last[key.machine] = batches[i][0].batchKey
	}
	return batches
}

// Insert returns the kept cuts as they are, with the added ones arranged and put among them: before the first roll
// that is due later, and before that behind the last roll of their machine and material.
func Insert(job *model.Job, kept, added []model.Cut) []model.Cut {
	a := newArranger(job)
	for _, cut := range slices.Backward(kept) {
		a.placed[a.anyPlaces(&cut)] = cut.Strips
	}
	keys, ends := make([]batchKey, len(kept)), make([]int, len(kept))
	for _, piece := range a.index.Pieces(kept) {
		key := batchKey{undated, kept[piece.Runs[0]].Machine, piece.Roll.Material}
		for _, i := range piece.Runs {
			key.due = min(key.due, a.due(&kept[i]))
		}
		for _, i := range piece.Runs {
			keys[i], ends[i] = key, piece.Runs[len(piece.Runs)-1]+1
		}
	}
	before := make([][]model.Cut, len(kept)+1)
	for _, r := range a.rolls(a.arrange(added)) {
		place := slices.IndexFunc(keys, func(key batchKey) bool { return key.due > r.due })
		if place < 0 {
			place = len(kept)
		}
		for i, key := range slices.Backward(keys[:place]) {
			if key == r.batchKey {
				place = ends[i]
				break
			}
		}
		before[place] = append(before[place], r.cuts...)
	}
	for i, cut := range kept {
		before[i] = append(before[i], cut)
	}
	return slices.Concat(before...)
}
