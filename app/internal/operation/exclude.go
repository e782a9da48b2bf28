package operation

import "fmt"

// Exclude leaves the rolls and the orders with these ids out of planning.
func (w Work) Exclude(rolls, orders []string) (Work, error) {
	if len(rolls)+len(orders) == 0 {
		return w, nil
	}
	w.Job = w.Job.Clone()
	index := w.Job.Index()
	for _, id := range rolls {
		if index.Rolls[id] == nil {
			return w, fmt.Errorf("there is no roll %q to exclude: give one stock id to each --exclude", id)
		}
		index.Rolls[id].Excluded = true
	}
	for _, id := range orders {
		if index.Orders[id] == nil {
			return w, fmt.Errorf("there is no order %q to exclude: give one order id to each --exclude-order", id)
		}
		index.Orders[id].Excluded = true
	}
	return w.Settled(), nil
}
