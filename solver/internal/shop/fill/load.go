package fill

import (
	"math"
	"math/bits"
	"slices"

	"slitplan/solver/internal/shop"
)

// load lists the offers that fit and can help to beat the floor, the best for their room first.
// Each gives up the credit that its room would have earned.
func (s *Search) load(p *shop.Problem, task Task, room int64, credit, floor float64) {
	s.unsorted = s.unsorted[:0]
	bestRatio := 0.0
	for _, offer := range task.Offers {
		it := item{order: offer.Order, most: offer.Most, strips: 1, bundle: offer.Bundle}
		if offer.Bundle {
			it.most, it.strips = 1, offer.Most
		}
		if it.size = int64(it.strips) * (p.Orders[offer.Order].Width + task.Setting.Kerf); it.size <= room {
			it.most, it.gain = int32(min(int64(it.most), room/it.size)), offer.Gain-credit*float64(it.size)
			it.ratio = it.gain / float64(it.size)
			s.unsorted, bestRatio = append(s.unsorted, it), max(bestRatio, it.ratio)
		}
	}
	// Sorting plain numbers is several times quicker: each key is a ratio with the item's index for its last bits.
	index := uint64(1)<<bits.Len(uint(len(s.unsorted))) - 1
	s.keys, s.items = s.keys[:0], s.items[:0]
	for i := range s.unsorted {
		if it := &s.unsorted[i]; it.gain+bestRatio*float64(room-it.size) > floor {
			s.keys = append(s.keys, ordered(it.ratio)&^index|uint64(i))
		}
	}
	slices.Sort(s.keys)
	for _, key := range slices.Backward(s.keys) {
		s.items = append(s.items, s.unsorted[key&index])
	}
	s.items = append(s.items, item{leastSize: math.MaxInt64, mostGain: math.Inf(-1)})
	for i := 1; i < len(s.items); i++ {
		before, it := &s.items[i-1], &s.items[i]
		if it.sizeBefore, it.gainBefore = before.sizeBefore, before.gainBefore; before.gain > 0 {
			it.sizeBefore += int64(before.most) * before.size
			it.gainBefore += float64(before.most) * before.gain
		}
	}
	for i := len(s.items) - 2; i >= 0; i-- {
		it, next := &s.items[i], &s.items[i+1]
		it.mostGain, it.leastSize = max(it.gain, next.mostGain), min(it.size, next.leastSize)
	}
	s.taken = slices.Grow(s.taken[:0], len(s.items))[:len(s.items)]
	clear(s.taken)
	if len(s.claims) < len(p.Orders) {
		s.claims = make([]int32, len(p.Orders))
	}
}

// ordered returns a number that sorts as the float does.
func ordered(value float64) uint64 {
	const sign = 1 << 63
	if bits := math.Float64bits(value); bits&sign != 0 {
		return ^bits
	}
	return math.Float64bits(value) | sign
}
