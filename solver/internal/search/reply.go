package search

import (
	"math/rand/v2"

	"slitplan/solver/internal/work"
)

// Settings are the paper's parameters of operations and workers.
type Settings struct {
	// Criteria is how many of the fitness criteria, from the first, may place new strips.
	Criteria                                     int
	RepairSteps, LocalSteps, PerturbSteps        int
	Lambda, Zeta                                 float64
	BetterTrials, ConstraintTrials, RandomTrials int
}

// operation looks at neighbours that take strips off the source roll, and offers each to the reply.
// It returns true as soon as one is taken. The reply's mode sets how many it looks at, and which is taken.
type operation func(r *reply, source int) bool

var operations = [...]operation{moveItem, swapItems, splitItem, removeObject, reverseRemoveObject, removeItem}

type mode int

const (
	betterMode mode = iota
	constraintMode
	randomMode
)

// reply applies operations to an assignment.
type reply struct {
	a        *Assignment
	settings *Settings
	random   *rand.Rand
	meter    work.Meter
	move     move
	mode     mode
	trials   int        // of each inner loop
	mending  constraint // in constraintMode
	offers   int
}

// better takes a neighbour that keeps the constraints and costs less than the assignment plus ζ.
func (r *reply) better(op operation) bool {
	r.mode, r.trials = betterMode, r.settings.BetterTrials
	return r.fromUsed(op, r.trials)
}

// atRandom takes any neighbour that keeps the constraints.
func (r *reply) atRandom(op operation) bool {
	r.mode, r.trials = randomMode, 1
	return r.fromUsed(op, r.settings.RandomTrials)
}

// mend takes a neighbour that mends a bad roll, and breaks the other constraints no further.
func (r *reply) mend(op operation, c constraint) bool {
	r.mode, r.trials, r.mending = constraintMode, r.settings.ConstraintTrials, c
	for range r.trials {
		source := r.badRoll(c)
		if source == unused {
			return false
		}
		if op(r, source) {
			return true
		}
	}
	return false
}

func (r *reply) fromUsed(op operation, sources int) bool {
	for i := 0; i < sources && r.a.used > 0; i++ {
		if op(r, r.random.IntN(r.a.used)) {
			return true
		}
	}
	return false
}

func (r *reply) badRoll(c constraint) int {
	start := r.random.IntN(max(r.a.used, 1))
	for i := range r.a.used {
		if at := (start + i) % r.a.used; c.blames(r.a, &r.a.rolls[at]) {
			r.offers += i / 8
			return at
		}
	}
	return unused
}

// offer applies the move if the mode accepts it.
func (r *reply) offer() bool {
	r.offers++
	if !r.move.fits() || !r.accepts() {
		return false
	}
	r.a.apply(&r.move)
	return true
}

func (r *reply) accepts() bool {
	a, m := r.a, &r.move
	if r.mode == betterMode && m.costChange(a) >= r.settings.Zeta*a.cost {
		return false
	}
	if r.mode == constraintMode && !r.mends() {
		return false
	}
	for _, c := range constraints {
		if c.change(a, m) > noise {
			return false
		}
	}
	return true
}

// mends lets a bad roll pass its fault on to another, from which there may be a way out.
func (r *reply) mends() bool {
	if rule, byRoll := r.mending.(*rollRule); byRoll {
		return rule.broken(r.a, r.move.rolls[0].after) == 0
	}
	return r.mending.change(r.a, &r.move) < -noise
}

// goOn books the work since the last call.
func (r *reply) goOn() bool {
	const workPerOffer = 60
	offers := r.offers
	r.offers = 0
	return r.meter.Spend(workPerOffer * (offers + 1))
}

// begin starts a new move at the source roll, which gets index 0 in it.
func (r *reply) begin(source int) *move {
	r.move.reset()
	r.move.touch(r.a, r.used(source))
	return &r.move
}

func (r *reply) used(roll int) object { return object{roll, r.a.rolls[roll].stock} }

func (r *reply) anyUsed() object { return r.used(r.random.IntN(r.a.used)) }

// anyObject draws used and unused rolls equally often, since a large stock would otherwise hide the used ones.
func (r *reply) anyObject(source int) object {
	if r.random.IntN(2) == 0 {
		return r.anyUsed()
	}
	l := r.a.ledger
	m := &l.Materials[l.Stocks[r.a.rolls[source].stock].Material]
	return object{unused, m.FirstStock + r.random.IntN(m.EndStock-m.FirstStock)}
}

// items returns how many of the roll's orders an operation goes through, and where it starts.
func (r *reply) items(roll int) (count, start int) {
	count = len(r.a.rolls[roll].strips)
	start = r.random.IntN(count)
	if r.mode == randomMode {
		count = 1
	}
	return count, start
}

func (r *reply) item(roll, i int) int32 {
	strips := r.a.rolls[roll].strips
	return strips[i%len(strips)].Order
}

// combination is a few strips of one roll, by their orders.
type combination struct {
	orders [mostRolls - 1]int32
	size   int
}

// combination draws up to size different strips of the roll.
func (r *reply) combination(roll, size int) combination {
	source := &r.a.rolls[roll]
	c := combination{size: min(size, source.count)}
	var drawn [len(c.orders)]int
	for i := 0; i < c.size; {
		drawn[i] = r.random.IntN(source.count)
		fresh := true
		for _, earlier := range drawn[:i] {
			fresh = fresh && earlier != drawn[i]
		}
		if fresh {
			run := 0
			for position := drawn[i]; position >= int(source.strips[run].Count); run++ {
				position -= int(source.strips[run].Count)
			}
			c.orders[i] = source.strips[run].Order
			i++
		}
	}
	return c
}
