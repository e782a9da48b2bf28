// Package work meters effort by counting rather than by the clock, so that runs can be repeated.
package work

import "iter"

// Millisecond is the units of work that a current core does in about that time.
const Millisecond = 300_000

// Meter records work. Once Spend has reported false, the work should end soon.
type Meter interface {
	Spend(units int) bool
}

// Budget is a Meter that runs out after Left units, or with its Parent if it has one.
type Budget struct {
	Parent Meter
	Left   int
}

// Limit returns a meter for at most so many units of the parent, which may be nil.
func Limit(parent Meter, units int) *Budget { return &Budget{parent, units} }

// Spend implements Meter.
func (b *Budget) Spend(units int) bool {
	b.Left -= units
	return (b.Parent == nil || b.Parent.Spend(units)) && b.Left > 0
}

// Long is a computation that runs in slices, possibly on another thread each time.
type Long struct {
	slice Budget
	next  func() (struct{}, bool)
	stop  func()
	yield func(struct{}) bool
	ended bool
}

// Begin prepares the computation. It must be ended with End.
func Begin(compute func(Meter)) *Long {
	l := &Long{}
	l.next, l.stop = iter.Pull(func(yield func(struct{}) bool) {
		l.yield = yield
		compute(l)
	})
	return l
}

// Spend implements Meter for the computation: it pauses at the end of a slice.
func (l *Long) Spend(units int) bool {
	l.ended = l.ended || !l.slice.Spend(units) && !l.yield(struct{}{})
	return !l.ended
}

// Resume runs the computation for about so many units, and reports whether it has more to do.
func (l *Long) Resume(meter Meter, units int) bool {
	l.slice = Budget{meter, units}
	_, more := l.next()
	return more
}

// End makes the computation's meter run out, and waits until it has returned.
func (l *Long) End() { l.stop() }
