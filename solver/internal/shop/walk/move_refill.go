package walk

import (
	"math"
	"slices"
	"sort"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/shop"
)

// refill takes a few strips off a run, and fills it again.
func (w *Walk) refill(a spot) {
	if e := w.edit(a.piece); w.relayout(e, a.run) {
		w.lay(e, a.run)
		w.offer()
	}
}

func (w *Walk) refillAndFit(a spot) {
	if e := w.edit(a.piece); w.relayout(e, a.run) && w.fit(e, a.run) {
		w.offer()
	}
}

func (w *Walk) relayout(e *edit, r int) bool {
	w.lift(e, r)
	run := &e.Runs[r]
	strips := w.scratch(run.Strips)
	if out := w.drawBundle(run); w.Below(8) > 0 {
		for _, strip := range out.strips[:out.orders] {
			strips = problem.AddStrips(strips, strip.Order, -strip.Count)
		}
	}
	return w.complete(run, run.Setting, strips)
}

// complete gives a lifted run a layout of this setting: those of the strips that fit and may, and further ones to fill it.
func (w *Walk) complete(run *shop.Run, s *shop.Setting, strips []shop.Strip) (allowed bool) {
	const mostAdded = 8
	strips = slices.DeleteFunc(strips, func(strip shop.Strip) bool { return !s.Serves(strip.Order) })
	layout, allowed := w.Combine(s, strips)
	for len(strips) > 0 && (layout.Rest < s.Rests[0].Min || int(layout.Count) > s.Knives) {
		strip := strips[w.Below(len(strips))]
		count := max(1, (s.Rests[0].Min-layout.Rest)/(w.orders[strip.Order].width+s.Kerf), int64(layout.Count)-int64(s.Knives))
		strips = problem.AddStrips(strips, strip.Order, -int32(min(count, int64(strip.Count))))
		layout, allowed = w.Combine(s, strips)
	}
	for range mostAdded {
		if int(layout.Count) >= s.Knives || allowed && layout.Rest >= s.ReuseFrom && w.Below(4) == 0 {
			break
		}
		strip := w.drawStrip(&layout, run.Length)
		if strip.Count == 0 {
			break
		}
		strips = problem.AddStrips(strips, strip.Order, strip.Count)
		layout, allowed = w.Combine(s, strips)
		w.spent += 5 + 3*len(strips)
	}
	run.Layout = layout
	w.spent += 5 + 3*len(strips)
	return allowed
}

// drawStrip returns the cheapest of a few strips that fit the layout's rest, or none.
func (w *Walk) drawStrip(l *shop.Layout, length float64) (best shop.Strip) {
	s := l.Setting
	room := l.Rest - s.Rests[0].Min - s.Kerf
	fitting := sort.Search(len(s.Orders), func(i int) bool { return w.orders[s.Orders[i]].width > room })
	if fitting == 0 {
		return best
	}
	tight, least := w.Below(2) == 0 && fitting < len(s.Orders), math.Inf(1)
	for i := range 1 + w.Below(4) {
		o := s.Orders[w.Below(fitting)]
		if tight {
			o = s.Orders[max(0, fitting-1-i)]
		} else if len(w.lacking) > 0 && w.Below(4) == 0 {
			o = w.lacking[w.Below(len(w.lacking))]
		}
		a, part, kg := &w.orders[o], s.Kind.Parts[o].Meet(l.Part), length*w.orders[o].mm
		got := a.got + a.change
		for _, strip := range l.Strips {
			if strip.Order == o {
				got += float64(strip.Count) * kg
			}
		}
		price := a.costAt(got+kg) - a.costAt(got) - w.LostWeight*s.Saves[o]*kg
		if !tight {
			price /= kg
		}
		if w.spent += 10; price < least && a.width <= room && part.Min <= part.Max {
			count := int64(1)
			if w.Below(3) == 0 {
				needed := int64(min((a.aim-got)/kg+0.5, 1e9))
				count = max(1, min(needed, (room+s.Kerf)/(a.width+s.Kerf), int64(s.Knives)-int64(l.Count)))
			}
			best, least = shop.Strip{Order: o, Count: int32(count)}, price
		}
	}
	return best
}

// copyLayout gives a run the layout of another, which saves a set-up or lets one of the two go.
func (w *Walk) copyLayout(a spot) {
	b, found := w.sharer(a)
	if !found || w.at(b).Setting.Shape != w.at(a).Setting.Shape {
		return
	}
	e := w.edit(a.piece)
	layout, allowed := w.Combine(e.Runs[a.run].Setting, w.at(b).Strips)
	w.lift(e, a.run)
	if e.Runs[a.run].Layout = layout; allowed && w.fit(e, a.run) && w.refit(w.edit(b.piece), b.run) {
		w.offer()
	}
}

// changeMachine takes a roll with all its runs to another machine.
func (w *Walk) changeMachine(a spot) {
	if s := w.anySetting(w.at(a).Setting.Kind); s != w.at(a).Setting {
		e := w.edit(a.piece)
		for r := range e.Runs {
			if w.lift(e, r); !w.adapt(&e.Runs[r], s) {
				return
			}
			w.lay(e, r)
		}
		w.offer()
	}
}

// adapt gives a lifted run this setting, with its strips as they are if that is allowed and leaves little.
func (w *Walk) adapt(run *shop.Run, s *shop.Setting) bool {
	if run.Setting == s {
		return true
	}
	w.spent += 5 + 3*len(run.Strips)
	if layout, allowed := w.Combine(s, run.Strips); allowed && (layout.Rest < s.ReuseFrom || w.Below(2) == 0) {
		run.Layout = layout
		return true
	}
	return w.complete(run, s, w.scratch(run.Strips))
}
