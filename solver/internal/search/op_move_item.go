package search

// moveItem moves one strip to another roll. At random it opens none.
func moveItem(r *reply, source int) bool {
	count, start := r.items(source)
	for i := range count {
		for range r.trials {
			m, target := r.begin(source), r.anyObject(source)
			if r.mode == randomMode {
				target = r.anyUsed()
			}
			m.carry(r.a, r.item(source, start+i), 0, m.touch(r.a, target))
			if r.offer() {
				return true
			}
		}
	}
	return false
}
