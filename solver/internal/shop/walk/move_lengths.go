package walk

import "slitplan/solver/internal/shop"

// stretch gives a run its best length.
func (w *Walk) stretch(a spot) {
	if e := w.edit(a.piece); w.refit(e, a.run) && e.Runs[a.run].Length != w.at(a).Length {
		w.offer()
	}
}

// jiggle gives a run another length, and lets a run on the same roll or for the same order answer.
func (w *Walk) jiggle(a spot) {
	e := w.edit(a.piece)
	stock := &w.Stocks[e.Stock]
	if stock.Shortest() == stock.Length {
		return
	}
	w.lift(e, a.run)
	if e.Runs[a.run].Length = w.drawLength(&e.Runs[a.run], stock); e.Runs[a.run].Length > stock.Length {
		return
	}
	w.lay(e, a.run)
	if _, allowed := w.Stops(&e.Piece); !allowed {
		if len(e.Runs) == 1 || !w.refit(e, (a.run+1+w.Below(len(e.Runs)-1))%len(e.Runs)) {
			return
		}
	} else if w.Below(2) == 0 {
		if b, found := w.sharer(a); !found || !w.refit(w.edit(b.piece), b.run) {
			return
		}
	}
	w.offer()
}

// split makes two runs of one, the second on the same roll or on another of its kind, often with other strips.
func (w *Walk) split(a spot) {
	first := w.edit(a.piece)
	run, second := first.Runs[a.run], first
	kind := run.Setting.Kind
	if len(first.Runs) == kind.MaxRuns || w.Below(2) == 0 {
		stock, found := w.freshRoll(kind, run.Length*w.Share())
		if !found {
			return
		}
		second = w.open(stock)
	}
	w.lift(first, a.run)
	below, above := run.Around(max(kind.MinRun, (run.Length-kind.MinRun)*w.Share()))
	if first.Runs[a.run].Length = below; below < kind.MinRun {
		first.Runs[a.run].Length = above
	}
	if run.Length -= first.Runs[a.run].Length; run.Length <= 0 {
		return
	}
	w.lay(first, a.run)
	second.Runs = append(second.Runs, run)
	last := len(second.Runs) - 1
	if w.Below(2) == 0 {
		if w.lay(second, last); !w.relayout(second, last) {
			return
		}
	}
	if w.fit(second, last) && (second == first && w.Below(2) == 0 || w.refit(first, a.run)) {
		w.offer()
	}
}

// remove drops a run, and lets one for the same order make up for it.
func (w *Walk) remove(a spot) {
	b, found := w.sharer(a)
	e := w.edit(a.piece)
	w.take(e, a.run)
	if b.piece == a.piece && b.run > a.run {
		b.run--
	}
	if found && w.Below(4) > 0 {
		other := w.edit(b.piece)
		w.lift(other, b.run)
		if w.Below(2) == 0 && len(other.Runs) == 1 && other != e {
			if stock, fresh := w.freshRoll(other.Runs[0].Setting.Kind, w.cheapest(&other.Runs[0], 0)); fresh {
				other.Stock = stock
			}
		}
		if !w.fit(other, b.run) {
			return
		}
	}
	if w.mend(e) {
		w.offer()
	}
}

// add starts a run for an order that lacks weight, on a fresh roll or after the runs of another.
func (w *Walk) add(a spot) {
	lead := int32(w.Below(len(w.orders)))
	if len(w.lacking) > 0 {
		lead = w.lacking[w.Below(len(w.lacking))]
	}
	need := w.orders[lead].aim - w.orders[lead].got
	if need <= 0 {
		return
	}
	var e *edit
	var s *shop.Setting
	if len(w.pieces) > 0 && len(w.pieces[a.piece].Runs) < w.at(a).Setting.Kind.MaxRuns && w.Below(2) == 0 {
		e, s = w.edit(a.piece), w.at(a).Setting
	} else {
		e = w.open(w.Below(len(w.Stocks)))
		s = w.anySetting(w.Stocks[e.Stock].Kind)
	}
	if s == nil || !s.Serves(lead) {
		return
	}
	stock, count, last := &w.Stocks[e.Stock], int32(1+w.Few()), len(e.Runs)
	e.Runs = append(e.Runs, shop.Run{Length: min(max(need/(float64(count)*w.orders[lead].mm), stock.Shortest()), stock.Length)})
	run := &e.Runs[last]
	if !w.complete(run, s, append(w.scratch(nil), shop.Strip{Order: lead, Count: count})) {
		return
	}
	if last > 0 && w.available(e, last) < s.Kind.MinRun {
		if _, run.Length = run.Around(run.Length); run.Length > stock.Length {
			return
		}
		if w.lay(e, last); w.refit(e, a.run) {
			w.offer()
		}
	} else if w.fit(e, last) {
		w.offer()
	}
}
