package work

import "testing"

func TestALongComputationPausesAndEnds(t *testing.T) {
	steps, returned := 0, false
	long := Begin(func(meter Meter) {
		for meter.Spend(1) {
			steps++
		}
		returned = true
	})
	parent := Limit(nil, 15)
	if !long.Resume(parent, 10) || steps != 9 || !long.Resume(parent, 10) || steps != 14 || returned {
		t.Errorf("%d steps in two slices", steps)
	}
	if long.End(); !returned || steps != 14 {
		t.Errorf("after the end: %d steps, returned %v", steps, returned)
	}
}
