package search

// moveItem moves one strip to another roll.
func moveItem(r *reply, source int) bool {
	count, start := r.items(source)
	for i := range count {
		for range r.trials {
			m := r.begin(source)
			m.carry(r.a, r.item(source, start+i), 0, m.touch(r.a, r.anyObject(source)))
			if r.offer() {
				return true
			}
		}
	}
	return false
}
