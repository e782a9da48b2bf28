package exact

import (
	"math"
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/simplex"
	"slitplan/solver/internal/work"
)

// branching is a branch and bound over listed layouts.
type branching struct {
	ledger  *problem.Ledger
	proof   *Proof
	random  *rand.Rand
	meter   work.Meter
	lp      simplex.LP
	scale   float64 // of costs
	cutoff  float64
	choices []choice
	rolls   []float64 // by the rows of the stocks, which follow those of the orders
	spare   []int     // by stock: the rolls that no branch has taken
	holding [][]int   // by order: the choices with its strips, if any one of them meets it
	nodes   int       // left
	doubt   bool      // a part of the tree was left unseen
}

type choice struct {
	problem.Cut
	entries   []simplex.Entry
	column    int
	cost      float64
	low, high float64
	bans      int
}

func newBranching(l *problem.Ledger, layouts []problem.Cut, cutoff float64, proof *Proof, random *rand.Rand, meter work.Meter) *branching {
	b := &branching{ledger: l, proof: proof, random: random, meter: meter, cutoff: cutoff, holding: make([][]int, len(l.Orders))}
	b.scale, b.spare = float64(len(l.Orders))/cutoff, slices.Clone(l.Left)
	for o := range l.Orders {
		// Uneven specks keep the simplex from stalling on ties.
		row := b.lp.AddRow(min(l.LeastNeed(o)/problem.Tolerance, 1-1e-8*random.Float64()), math.Inf(1))
		b.lp.AddColumn(bannedCost, 0, math.Inf(1), simplex.Entry{Row: row, Value: 1})
	}
	stockRows, several := map[int]int32{}, make([]bool, len(l.Orders))
	for i, cut := range layouts {
		if _, known := stockRows[cut.Stock]; !known {
			stockRows[cut.Stock] = b.lp.AddRow(0, float64(l.Left[cut.Stock]))
			b.rolls = append(b.rolls, float64(l.Left[cut.Stock]))
		}
		stock, entries := &l.Stocks[cut.Stock], []simplex.Entry{{Row: stockRows[cut.Stock], Value: 1}}
		for _, strip := range cut.Strips {
			o := int(strip.Order)
			share := min(1, float64(strip.Count)*stock.StripKg(&l.Orders[o])/l.LeastNeed(o))
			entries, b.holding[o] = append(entries, simplex.Entry{Row: strip.Order, Value: share}), append(b.holding[o], i)
			// Where a rest may call for a further strip, an order can be on two rolls.
			several[o] = several[o] || share < 1 || !stock.AllowsAnyRest()
		}
		c := choice{Cut: cut, entries: entries, cost: stock.Cost * b.scale, high: math.Inf(1)}
		c.column = b.lp.AddColumn(c.cost, 0, c.high, entries...)
		b.choices = append(b.choices, c)
	}
	for o := range several {
		if several[o] {
			b.holding[o] = nil
		}
	}
	return b
}

// search reports whether it is still open if a plan within the cutoff exists.
func (b *branching) search(nodes int) (open bool) {
	b.nodes, b.doubt = nodes, false
	b.branch()
	return b.doubt && !b.found()
}

func (b *branching) found() bool { return b.proof.Best.Cost <= b.cutoff }

func (b *branching) branch() {
	if b.nodes--; b.nodes < 0 || b.found() || !b.meter.Spend(10*len(b.choices)+b.lp.Rows()*b.lp.Rows()/3) {
		b.doubt = true
		return
	}
	if b.lp.Solve(b.meter) != simplex.Optimal {
		b.doubt = true
		return
	}
	if b.bound() > b.cutoff*b.scale {
		return
	}
	if pair, found := b.unsurePair(); found {
		b.branchOnPair(pair)
	} else if c := b.unsureChoice(); c != nil {
		b.branchOnChoice(c)
	} else {
		b.proof.offer(b.ledger.Evaluate(b.cuts()))
		b.doubt = b.doubt || !b.found() // it may break a cap
	}
}

// bound holds at any duals, so the simplex's rounding errors cannot refute a plan.
func (b *branching) bound() (bound float64) {
	duals := make([]float64, b.lp.Rows())
	for o := range b.ledger.Orders {
		if b.ledger.Need(o) > 0 {
			duals[o] = max(0, b.lp.Dual(int32(o)))
			bound += duals[o]
		}
	}
	for row := len(b.ledger.Orders); row < len(duals); row++ {
		duals[row] = min(0, b.lp.Dual(int32(row)))
		bound += duals[row] * b.rolls[row-len(b.ledger.Orders)]
	}
	for i := range b.choices {
		c := &b.choices[i]
		reduced := c.cost
		for _, e := range c.entries {
			reduced -= duals[e.Row] * e.Value
		}
		switch {
		case c.bans > 0 && c.low > 0:
			return math.Inf(1)
		case reduced > 0:
			bound += reduced * c.low
		case c.bans == 0:
			bound += reduced * min(c.high, float64(b.ledger.Left[c.Stock]), b.cutoff*b.scale/c.cost)
		}
	}
	return bound
}

// fraction is what the choice is used beyond a whole number of times, or 0.
func (b *branching) fraction(c *choice) float64 {
	if _, fraction := math.Modf(b.lp.Value(c.column) + wholeWithin); fraction > 2*wholeWithin && c.bans == 0 {
		return fraction
	}
	return 0
}

// unsurePair returns two orders that share a roll more often than not, but not always.
func (b *branching) unsurePair() (best [2]int32, found bool) {
	var pairs [][2]int32
	shared := map[[2]int32]float64{}
	for i := range b.choices {
		c := &b.choices[i]
		for first := 0; first < len(c.Strips) && b.fraction(c) > 0; first++ {
			for _, second := range c.Strips[first+1:] {
				if pair := [2]int32{c.Strips[first].Order, second.Order}; b.holding[pair[0]] != nil && b.holding[pair[1]] != nil {
					pairs, shared[pair] = append(pairs, pair), shared[pair]+b.fraction(c)
				}
			}
		}
	}
	least := math.Inf(1)
	for _, pair := range pairs {
		distance := math.Abs(shared[pair]-likelyPair) + branchingBlur*b.random.Float64()
		if distance < least && shared[pair] < 1-100*wholeWithin && len(b.usable(pair, false)) > 0 {
			best, least, found = pair, distance, true
		}
	}
	b.meter.Spend(40 * len(pairs))
	return best, found
}

// usable returns the choices that are not banned yet and hold both orders, or else just one of them.
func (b *branching) usable(pair [2]int32, both bool) (choices []*choice) {
	for side, o := range pair {
		for _, i := range b.holding[o] {
			_, holdsOther := slices.BinarySearch(b.holding[pair[1-side]], i)
			if c := &b.choices[i]; c.bans == 0 && holdsOther == both {
				choices = append(choices, c)
			}
		}
	}
	return choices
}

// branchOnPair puts the orders together, and then apart.
func (b *branching) branchOnPair(pair [2]int32) {
	for _, both := range [...]bool{false, true} {
		banned := b.usable(pair, both)
		b.ban(banned, 1)
		b.branch()
		b.ban(banned, -1)
	}
}

// ban works by a price, which keeps the simplex's basis feasible.
func (b *branching) ban(choices []*choice, change int) {
	for _, c := range choices {
		c.bans += change
		b.lp.SetCost(c.column, c.cost+bannedCost*float64(c.bans))
	}
}

func (b *branching) unsureChoice() (best *choice) {
	most := 0.0
	for i := range b.choices {
		if fraction := b.fraction(&b.choices[i]); fraction > 0 {
			if fraction += branchingBlur * b.random.Float64(); fraction > most {
				best, most = &b.choices[i], fraction
			}
		}
	}
	return best
}

func (b *branching) branchOnChoice(c *choice) {
	low, high, times := c.low, c.high, math.Floor(b.lp.Value(c.column))
	for _, side := range [...][2]float64{{times + 1, high}, {low, times}} {
		c.low, c.high = side[0], side[1]
		if b.spare[c.Stock] -= int(c.low - low); b.spare[c.Stock] >= 0 {
			b.lp.SetBounds(c.column, c.low, c.high)
			b.branch()
		}
		b.spare[c.Stock] += int(side[0] - low)
	}
	c.low, c.high = low, high
	b.lp.SetBounds(c.column, low, high)
}

func (b *branching) cuts() (cuts []problem.Cut) {
	for _, c := range b.choices {
		if c.Times = int(math.Round(b.lp.Value(c.column))); c.Times > 0 {
			c.Strips = slices.Clone(c.Strips)
			cuts = append(cuts, c.Cut)
		}
	}
	return cuts
}
