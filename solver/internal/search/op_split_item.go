package search

// splitItem replaces one strip by two of the same width on two other rolls.
func splitItem(r *reply, source int) bool {
	for range r.trials {
		first, second := r.anyObject(source), r.anyObject(source)
		count, start := r.items(source)
		for i := range count {
			order, m := r.item(source, start+i), r.begin(source)
			m.carry(r.a, order, 0, m.touch(r.a, first))
			m.add(r.a, m.touch(r.a, second), order, 1)
			if r.offer() {
				return true
			}
		}
	}
	return false
}
