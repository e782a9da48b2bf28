package search

// reverseRemoveObject gathers one strip from each of two rolls on a third.
func reverseRemoveObject(r *reply, source int) bool {
	other := r.anyUsed()
	for range r.trials {
		m := r.begin(source)
		second, target := m.touch(r.a, other), m.touch(r.a, r.anyObject(source))
		m.carry(r.a, r.combination(source, 1).orders[0], 0, target)
		m.carry(r.a, r.combination(other.roll, 1).orders[0], second, target)
		if r.offer() {
			return true
		}
	}
	return false
}
