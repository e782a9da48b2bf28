package search

// removeObject moves two or more strips of a roll, each to a different roll.
func removeObject(r *reply, source int) bool {
	if r.a.rolls[source].count < 2 {
		return false
	}
	for range r.trials {
		strips := r.combination(source, 2+r.random.IntN(mostRolls-2))
		for range r.trials {
			m := r.begin(source)
			for _, order := range strips.orders[:strips.size] {
				m.carry(r.a, order, 0, m.touch(r.a, r.anyObject(source)))
			}
			if r.offer() {
				return true
			}
		}
	}
	return false
}
