package walk

import (
	"sort"

	"slitplan/solver/internal/shop"
)

// freshRoll draws an unused roll of the kind that is about this long, or long enough to be rewound after that length.
func (w *Walk) freshRoll(kind *shop.Kind, length float64) (stock int, found bool) {
	const mostLooked = 12
	stocks, step := w.Stocks[kind.First:kind.End], 1
	if kind.MinRewind < stocks[len(stocks)-1].Length && w.Below(3) == 0 {
		length += kind.MinRewind
	} else if w.Below(2) == 0 {
		step = -1
	}
	stock = kind.First + sort.Search(len(stocks), func(i int) bool { return stocks[i].Length >= length }) + min(step, 0)
	w.spent += 15
	for skip, looked := w.Few(), 0; stock >= kind.First && stock < kind.End && looked < mostLooked; stock, looked = stock+step, looked+1 {
		if w.left[stock] > 0 {
			if skip--; skip < 0 {
				return stock, true
			}
		}
	}
	stock = kind.First + w.Below(len(stocks))
	return stock, w.left[stock] > 0
}

// drawKind returns the stock's kind, one of a similar width, or any.
func (w *Walk) drawKind(stock int) *shop.Kind {
	kind := w.Stocks[stock].Kind
	switch w.Below(5) {
	case 0:
		return w.Stocks[w.Below(len(w.Stocks))].Kind
	case 1:
		for range 1 + w.Few() {
			kind = w.Stocks[max(kind.First-1, 0)].Kind
		}
	case 2:
		for range 1 + w.Few() {
			kind = w.Stocks[min(kind.End, len(w.Stocks)-1)].Kind
		}
	}
	return kind
}

func (w *Walk) anySetting(kind *shop.Kind) *shop.Setting {
	if len(kind.Settings) == 0 {
		return nil
	}
	return &kind.Settings[w.Below(len(kind.Settings))]
}

// settingLike keeps a run on its machine where the kind is the same.
func (w *Walk) settingLike(run *shop.Run, kind *shop.Kind) *shop.Setting {
	if run.Setting.Kind == kind {
		return run.Setting
	}
	return w.anySetting(kind)
}

// changeRoll moves all runs of a piece to a fresh roll.
func (w *Walk) changeRoll(a spot) {
	e := w.edit(a.piece)
	length := w.Stocks[e.Stock].Length - w.Leftover(&e.Piece)
	if stock, found := w.freshRoll(w.drawKind(e.Stock), length); found && w.rehouse(e, stock, a.run) {
		w.offer()
	}
}

// swapRolls lets two pieces of one width trade their rolls.
func (w *Walk) swapRolls(a spot) {
	b := w.anySpot()
	for range 3 {
		if w.at(b).Setting.Kind.Width != w.at(a).Setting.Kind.Width || b.piece == a.piece {
			b = w.anySpot()
		}
	}
	one, other := w.pieces[a.piece].Stock, w.pieces[b.piece].Stock
	if one != other && w.at(b).Setting.Kind.Width == w.at(a).Setting.Kind.Width &&
		w.rehouse(w.edit(a.piece), other, a.run) && w.rehouse(w.edit(b.piece), one, b.run) {
		w.offer()
	}
}

// rehouse puts the piece's runs on a roll of another stock, where one of them takes up the difference in length.
func (w *Walk) rehouse(e *edit, stock, elastic int) bool {
	s := w.settingLike(&e.Runs[0], w.Stocks[stock].Kind)
	if s == nil {
		return false
	}
	for r := range e.Runs {
		w.lift(e, r)
	}
	e.Stock = stock
	for r := range e.Runs {
		if !w.adapt(&e.Runs[r], s) {
			return false
		}
		if r != elastic {
			w.lay(e, r)
		}
	}
	return w.fit(e, elastic)
}

// relocate moves one run to a fresh roll or behind the runs of another piece, or trades it for one of those.
func (w *Walk) relocate(a spot) {
	from, b := w.edit(a.piece), w.anySpot()
	for range 3 {
		if w.at(b).Setting.Kind != w.at(a).Setting.Kind || b.piece == a.piece {
			b = w.anySpot()
		}
	}
	run, s := w.take(from, a.run), w.at(b).Setting
	var to *edit
	if b.piece != a.piece && s.Kind.MaxRuns > 1 && w.Below(4) > 0 {
		if to = w.edit(b.piece); len(to.Runs) == s.Kind.MaxRuns || w.Below(2) == 0 {
			from.Runs = append(from.Runs, w.take(to, b.run))
			if last := len(from.Runs) - 1; !w.adapt(&from.Runs[last], run.Setting) || !w.fit(from, last) {
				return
			}
		}
	} else {
		stock, found := w.freshRoll(w.drawKind(from.Stock), run.Length)
		if s = w.settingLike(&run, w.Stocks[stock].Kind); !found || s == nil {
			return
		}
		to = w.open(stock)
	}
	to.Runs = append(to.Runs, run)
	if last := len(to.Runs) - 1; w.adapt(&to.Runs[last], s) && w.fit(to, last) && w.mend(from) {
		w.offer()
	}
}
