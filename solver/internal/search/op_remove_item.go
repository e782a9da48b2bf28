package search

// removeItem takes one strip off a roll.
func removeItem(r *reply, source int) bool {
	count, start := r.items(source)
	for i := range count {
		r.begin(source).add(r.a, 0, r.item(source, start+i), -1)
		if r.offer() {
			return true
		}
	}
	return false
}
