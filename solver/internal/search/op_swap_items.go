package search

// swapItems exchanges one or two strips with one or two of another used roll. The combinations are drawn,
// because a roll of thirty strips has too many to list.
func swapItems(r *reply, source int) bool {
	for range r.trials {
		other := r.anyUsed()
		for range r.trials {
			given, taken := r.combination(source, 1+r.random.IntN(2)), r.combination(other.roll, 1+r.random.IntN(2))
			if given == taken {
				continue
			}
			m := r.begin(source)
			partner := m.touch(r.a, other)
			for _, order := range given.orders[:given.size] {
				m.carry(r.a, order, 0, partner)
			}
			for _, order := range taken.orders[:taken.size] {
				m.carry(r.a, order, partner, 0)
			}
			if r.offer() {
				return true
			}
		}
	}
	return false
}
