package walk

import (
	"slices"

	"slitplan/solver/internal/shop"
)

// draft is the move at hand: changed copies of up to three pieces, and what they change for the orders.
// A move lifts a run before it changes it, and lays it down afterwards.
type draft struct {
	edits   [3]edit
	count   int
	touched []int32
	strips  []shop.Strip // the room for new layouts
	kinks   []kink
}

type edit struct {
	shop.Piece
	index int // in the walk's pieces, or -1
	cost  float64
}

// edit returns the move's copy of a piece.
func (w *Walk) edit(index int) *edit {
	for i := range w.count {
		if w.edits[i].index == index {
			return &w.edits[i]
		}
	}
	e := w.open(w.pieces[index].Stock)
	e.index, e.Runs = index, append(e.Runs, w.pieces[index].Runs...)
	return e
}

// open returns a new piece without runs.
func (w *Walk) open(stock int) *edit {
	e := &w.edits[w.count]
	w.count++
	e.Stock, e.Times, e.Runs, e.index = stock, 1, e.Runs[:0], -1
	w.spent += 15
	return e
}

func (w *Walk) lift(e *edit, r int) { w.shift(e, r, -1) }

func (w *Walk) lay(e *edit, r int) { w.shift(e, r, 1) }

func (w *Walk) shift(e *edit, r int, sign float64) {
	run, loss := &e.Runs[r], w.Stocks[e.Stock].LossWKg
	for _, strip := range run.Strips {
		a := &w.orders[strip.Order]
		if !a.touched {
			a.touched, w.touched = true, append(w.touched, strip.Order)
		}
		kg := sign * run.Length * float64(strip.Count) * a.mm
		a.change += kg
		a.lossChange += kg * loss
	}
	w.spent += 2 * len(run.Strips)
}

// take lifts a run and removes it from its piece.
func (w *Walk) take(e *edit, r int) shop.Run {
	w.lift(e, r)
	run := e.Runs[r]
	e.Runs = slices.Delete(e.Runs, r, r+1)
	return run
}

// scratch returns a copy of the strips that the move may change.
func (w *Walk) scratch(strips []shop.Strip) []shop.Strip {
	const growth = 12
	first := len(w.strips)
	w.strips = slices.Grow(w.strips, len(strips)+growth)[:first+len(strips)+growth]
	return append(w.strips[first:first:len(w.strips)], strips...)
}

func (w *Walk) discard() {
	for _, o := range w.touched {
		a := &w.orders[o]
		a.change, a.lossChange, a.touched = 0, 0, false
	}
	w.touched, w.count, w.strips = w.touched[:0], 0, w.strips[:0]
}

// offer makes the move if it keeps the rules of runs and stock, and is within the limit.
func (w *Walk) offer() bool {
	change := 0.0
	for _, o := range w.touched {
		a := &w.orders[o]
		change += a.costAt(a.got+a.change) - a.cost
	}
	w.spent += 2*len(w.touched) + 15*w.count
	for i := range w.count {
		e := &w.edits[i]
		if e.cost = w.costOf(&e.Piece); e.index >= 0 {
			change -= w.pieceCosts[e.index]
		}
		change += e.cost
	}
	if len(w.groups) > 0 {
		change += w.lossChange()
	}
	if !(change-w.SetupKg*float64(w.count) <= w.limit) {
		return false
	}
	before := len(w.layouts)
	if !w.book(1) || change+w.SetupKg*float64(len(w.layouts)-before) > w.limit {
		w.book(-1)
		return false
	}
	w.commit()
	return true
}

func (w *Walk) lossChange() (change float64) {
	for _, o := range w.touched {
		if order, a := &w.Orders[o], &w.orders[o]; order.Group >= 0 {
			w.groups[order.Group].change += w.ExcessW(order, a.got+a.change, a.lossW+a.lossChange) - a.excessW
		}
	}
	for _, o := range w.touched {
		if w.Orders[o].Group >= 0 {
			g := &w.groups[w.Orders[o].Group]
			change += g.rate * (max(0, g.excessW+g.change) - max(0, g.excessW))
			g.change = 0
		}
	}
	w.spent += 6 * len(w.touched)
	return change
}

// book counts the move's rolls and layouts, or takes that back, and reports whether the stock has the rolls.
func (w *Walk) book(sign int) bool {
	for i := range w.count {
		e := &w.edits[i]
		if e.index >= 0 {
			w.left[w.pieces[e.index].Stock] += sign
			w.countLayouts(&w.pieces[e.index], -sign)
		}
		if len(e.Runs) > 0 {
			w.left[e.Stock] -= sign
			w.countLayouts(&e.Piece, sign)
		}
	}
	if w.layouts != nil {
		w.spent += 60 * w.count
	}
	return !slices.ContainsFunc(w.edits[:w.count], func(e edit) bool { return w.left[e.Stock] < 0 })
}

func (w *Walk) commit() {
	for _, o := range w.touched {
		a := &w.orders[o]
		a.got, a.lossW = a.got+a.change, a.lossW+a.lossChange
		a.cost = a.costAt(a.got)
		if order := &w.Orders[o]; order.Group >= 0 {
			excess := w.ExcessW(order, a.got, a.lossW)
			w.groups[order.Group].excessW += excess - a.excessW
			a.excessW = excess
		}
	}
	emptied := false
	for i := range w.count {
		e := &w.edits[i]
		piece := shop.Piece{Stock: e.Stock, Times: 1, Runs: slices.Clone(e.Runs)}
		for r := range piece.Runs {
			piece.Runs[r].Strips = slices.Clone(piece.Runs[r].Strips)
		}
		if e.index < 0 {
			w.pieces, w.pieceCosts = append(w.pieces, piece), append(w.pieceCosts, e.cost)
		} else {
			w.pieces[e.index], w.pieceCosts[e.index] = piece, e.cost
		}
		emptied = emptied || len(e.Runs) == 0
	}
	for i := len(w.pieces) - 1; emptied && i >= 0; i-- {
		if last := len(w.pieces) - 1; len(w.pieces[i].Runs) == 0 {
			w.pieces[i], w.pieceCosts[i] = w.pieces[last], w.pieceCosts[last]
			w.pieces, w.pieceCosts = w.pieces[:last], w.pieceCosts[:last]
		}
	}
	w.spent += 70 * w.count
}
