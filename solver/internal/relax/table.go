package relax

import (
	"cmp"
	"slices"

	"slitplan/solver/internal/problem"
)

// table bounds what the items from i on can be worth in a given room. Widths are rounded down to its cells,
// so it is exact for round widths and still a bound at 0.01 mm, where a full table would be too slow.
type table struct {
	best      []float64 // (items + 1) × columns
	columns   int
	knifeCost float64 // charged per strip in best; add it back for each knife that is left
}

// grid chooses the cell width, and sets each item's cells.
func grid(items []item, fill int64, mostCells int) int64 {
	unit := int64(0)
	for i := range items {
		if items[i].density > 0 {
			unit = problem.GCD(unit, items[i].pitch)
		}
	}
	if unit == 0 {
		unit = fill + 1
	} else if fill/unit > int64(mostCells) {
		unit = fill/int64(mostCells) + 1
	}
	for i := range items {
		items[i].cells = int(items[i].pitch / unit)
	}
	return unit
}

// pieces calls visit for the item's strips at full worth, then for the one that is needed only in part.
func (c *class) pieces(it *item, visit func(count int, worthEach float64)) {
	if it.density <= 0 {
		return
	}
	price, needed := it.priceAt(c.loss), it.need/c.kgPerUm
	most := min(int(c.fill/it.pitch), c.knives, problem.StripsWithin(it.allowance, c.kgPerUm*it.width))
	whole := int(min(needed/it.width, float64(most)))
	if whole > 0 {
		visit(whole, it.worth(1, price, needed))
	}
	if whole < most {
		visit(1, it.worth(whole+1, price, needed)-it.worth(whole, price, needed))
	}
}

// build fills the table, and returns the work that took.
func (t *table) build(c *class, items []item, unit int64, knifeCost float64) (spent int) {
	t.columns, t.knifeCost = int(c.fill/unit)+1, knifeCost
	if size := (len(items) + 1) * t.columns; cap(t.best) < size {
		t.best = make([]float64, size)
	} else {
		t.best = t.best[:size]
	}
	clear(t.best[len(items)*t.columns:])
	for i := len(items) - 1; i >= 0; i-- {
		row := t.best[i*t.columns : (i+1)*t.columns]
		copy(row, t.best[(i+1)*t.columns:])
		spent += t.columns / 8
		c.pieces(&items[i], func(count int, worth float64) {
			if worth -= knifeCost; worth > 1e-9*items[i].width*items[i].density {
				spent += addPieces(row, items[i].cells, count, worth)
			} else if worth > 0 {
				spent += addPieces(row, 0, count, worth)
			}
		})
	}
	return spent
}

// addPieces lets the row use up to count pieces.
func addPieces(row []float64, cells, count int, worth float64) (spent int) {
	if cells > 0 && (count+1)*cells >= len(row) {
		for room := cells; room < len(row); room++ {
			if with := row[room-cells] + worth; with > row[room] {
				row[room] = with
			}
		}
		return len(row)
	}
	for bundle := 1; count > 0; bundle *= 2 {
		bundle = min(bundle, count)
		count -= bundle
		size, gain := bundle*cells, float64(bundle)*worth
		for room := len(row) - 1; room >= size; room-- {
			if with := row[room-size] + gain; with > row[room] {
				row[room] = with
			}
		}
		spent += len(row)
	}
	return spent
}

// knifePrice returns the charge per strip at which the most valuable strips no longer outnumber the knives.
func (c *class) knifePrice(items []item) float64 {
	type piece struct{ count, pitch, worth float64 }
	var pieces []piece
	highest, narrowest := 0.0, c.fill
	for i := range items {
		if items[i].density > 0 {
			narrowest = min(narrowest, items[i].pitch)
		}
	}
	if narrowest == 0 || c.fill/narrowest <= int64(c.knives) {
		return 0
	}
	for i := range items {
		c.pieces(&items[i], func(count int, worth float64) {
			pieces, highest = append(pieces, piece{float64(count), float64(items[i].pitch), worth}), max(highest, worth)
		})
	}
	tooMany := func(charge float64) bool {
		slices.SortFunc(pieces, func(a, b piece) int { return cmp.Compare((b.worth-charge)*a.pitch, (a.worth-charge)*b.pitch) })
		room, strips := float64(c.fill), 0.0
		for _, p := range pieces {
			if p.worth > charge {
				count := min(p.count, room/p.pitch)
				room, strips = room-count*p.pitch, strips+count
			}
		}
		return strips > float64(c.knives)
	}
	if !tooMany(0) {
		return 0
	}
	low, high := 0.0, highest
	for range 14 {
		if middle := (low + high) / 2; tooMany(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	return high
}
