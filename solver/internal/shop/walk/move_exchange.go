package walk

import (
	"math"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/shop"
)

// bundle is strips of up to three orders of one run.
type bundle struct {
	strips [3]shop.Strip
	orders int
	count  int64
	width  int64
}

func (w *Walk) with(b bundle, order, count int32) bundle {
	b.strips[b.orders] = shop.Strip{Order: order, Count: count}
	b.orders, b.count, b.width = b.orders+1, b.count+int64(count), b.width+int64(count)*w.orders[order].width
	return b
}

func (b *bundle) holds(order int32) bool {
	for _, strip := range b.strips[:b.orders] {
		if strip.Order == order {
			return true
		}
	}
	return false
}

// drawBundle takes a few strips of the run.
func (w *Walk) drawBundle(run *shop.Run) (b bundle) {
	for range 1 + min(w.Few(), 2) {
		if strip := run.Strips[w.Below(len(run.Strips))]; !b.holds(strip.Order) {
			count := min(strip.Count, int32(1+w.Few()))
			if w.Below(6) == 0 {
				count = strip.Count
			}
			b = w.with(b, strip.Order, count)
		}
	}
	return b
}

// trade is a bundle that leaves one run for another, while what comes back is still open.
type trade struct {
	a, b     spot
	from, to *shop.Run
	out      bundle
	change   float64 // of the cost, by the bundle that leaves
	fit      bool
}

// exchange trades a bundle of one run for the first bundle of another that fits both and is cheap enough.
func (w *Walk) exchange(a spot) { w.trade(a, false) }

// exchangeAndFit trades for any bundle that fits, and then gives both runs their best lengths.
func (w *Walk) exchangeAndFit(a spot) { w.trade(a, true) }

func (w *Walk) trade(a spot, fit bool) {
	const mostCounts = 24
	b, found := w.partner(a)
	if !found {
		return
	}
	t := trade{a: a, b: b, from: w.at(a), to: w.at(b), out: w.drawBundle(w.at(a)), fit: fit}
	if t.change = w.passing(&t.out, t.from, t.to, fit); math.IsNaN(t.change) {
		return
	}
	kerfs := (t.out.count + int64(t.to.Count)) * max(t.from.Setting.Kerf, t.to.Setting.Kerf)
	least, most := t.out.width-t.to.Rest-kerfs, t.out.width+t.from.Rest+kerfs
	if least <= 0 && w.tradeFor(&t, bundle{}) {
		return
	}
	strips, first := t.to.Strips, w.Below(len(t.to.Strips))
	w.spent += 10 + len(strips)*len(strips)
	for n := range strips {
		i := (first + n) % len(strips)
		one, width := strips[i], w.orders[strips[i].Order].width
		top := int64(one.Count)
		if top*width > most {
			top = most / width
		}
		for count := top; count > max(0, top-mostCounts) && !t.out.holds(one.Order); count-- {
			if count*width >= least && w.tradeFor(&t, w.with(bundle{}, one.Order, int32(count))) {
				return
			}
			for j, two := range strips {
				if both := count*width + w.orders[two.Order].width; both >= least && both <= most && (j > i || j < i && count > 1) &&
					!t.out.holds(two.Order) && w.tradeFor(&t, w.with(w.with(bundle{}, one.Order, int32(count)), two.Order, 1)) {
					return
				}
			}
		}
	}
}

// passing is what a bundle changes of the cost by passing between two runs, their rests aside. It is NaN if it may not.
func (w *Walk) passing(b *bundle, from, to *shop.Run, ordersAside bool) (change float64) {
	for _, strip := range b.strips[:b.orders] {
		a := &w.orders[strip.Order]
		mm := float64(strip.Count) * a.mm
		change -= w.LostWeight * mm * (to.Length*to.Setting.Saves[strip.Order] - from.Length*from.Setting.Saves[strip.Order])
		if !ordersAside {
			change += a.costAt(a.got+mm*(to.Length-from.Length)) - a.cost
		}
	}
	return change
}

// tradeFor reports whether the search for a trade is over.
func (w *Walk) tradeFor(t *trade, back bundle) bool {
	w.spent += 10
	from, to := t.from.Setting, t.to.Setting
	restFrom := t.from.Rest + t.out.width - back.width + (t.out.count-back.count)*from.Kerf
	restTo := t.to.Rest - t.out.width + back.width - (t.out.count-back.count)*to.Kerf
	if !from.Allows(restFrom) || !to.Allows(restTo) {
		return false
	}
	change := t.change + w.passing(&back, t.to, t.from, t.fit) - w.restGain(t.from, restFrom) - w.restGain(t.to, restTo)
	// The estimate knows nothing of losses and set-ups.
	if !(change <= w.limit) && (len(w.groups) == 0 && w.layouts == nil || w.Below(8) > 0) {
		return false
	}
	first, second := w.edit(t.a.piece), w.edit(t.b.piece)
	made := w.replace(first, t.a.run, &t.out, &back) && w.replace(second, t.b.run, &back, &t.out)
	if made && t.fit {
		made = w.refit(first, t.a.run) && w.refit(second, t.b.run)
	}
	made = made && w.offer()
	w.discard()
	return made || t.fit
}

func (w *Walk) restGain(run *shop.Run, rest int64) float64 {
	after := shop.Layout{Setting: run.Setting, Rest: rest}
	return w.RestCredit() * run.Length * (after.KeptMm() - run.KeptMm())
}

func (w *Walk) replace(e *edit, r int, out, in *bundle) (allowed bool) {
	run := &e.Runs[r]
	strips := w.scratch(run.Strips)
	for _, strip := range out.strips[:out.orders] {
		strips = problem.AddStrips(strips, strip.Order, -strip.Count)
	}
	for _, strip := range in.strips[:in.orders] {
		strips = problem.AddStrips(strips, strip.Order, strip.Count)
	}
	w.lift(e, r)
	run.Layout, allowed = w.Combine(run.Setting, strips)
	w.lay(e, r)
	w.spent += 10 + 4*len(strips)
	return allowed
}
