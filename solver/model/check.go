package model

import (
	"math"
	"slices"
	"strings"
)

// statedToleranceKg is how far a weight that a plan states may lie from the true one.
const statedToleranceKg = 0.1

// Check lists every rule of a valid job that the plan breaks, and every figure that it misstates.
func Check(job *Job, plan *Plan) Faults {
	c := checker{job: job, index: job.Index()}
	tally := c.cuts(TableCuts, plan.Cuts)
	c.groups(tally)
	c.demand(tally, plan.Unmet)
	c.locks(plan.Cuts)
	c.statements(tally, plan)
	return c.faults
}

// checkLocked leaves out the loss limits, which further cuts can still meet.
func checkLocked(job *Job) Faults {
	c := checker{job: job, index: job.Index()}
	c.cuts(TableLocked, job.Locked)
	return c.faults
}

type checker struct {
	job    *Job
	index  Index
	faults Faults
}

func (c *checker) cuts(table Table, cuts []Cut) Tally {
	for i := range cuts {
		c.cut(place{&c.faults, table, i, cuts[i].Roll}, &cuts[i])
	}
	tally := c.job.tally(c.index, cuts)
	for i := range c.job.Rolls {
		if roll := &c.job.Rolls[i]; tally.Taken[roll.ID] > roll.Quantity() {
			place{&c.faults, TableStock, i, roll.ID}.add(FieldCount, Say("{0} rolls are cut, but the stock holds {1}.", Number(tally.Taken[roll.ID]), Number(roll.Quantity())))
		}
	}
	for i := range c.job.Orders {
		order := &c.job.Orders[i]
		if made := tally.MadeKg[order.ID]; order.MaxWeightKg > 0 && beyondTolerance(made-order.MaxWeightKg, made) {
			place{&c.faults, TableOrders, i, order.ID}.add(FieldMaxWeight, Say("it receives {0}, which is over its cap of {1}.", Kg(made), Kg(order.MaxWeightKg)))
		}
	}
	return tally
}

func (c *checker) cut(at place, cut *Cut) {
	roll := c.index.Rolls[cut.Roll]
	if roll == nil {
		at.add(FieldID, Say("it is not in the stock."))
		return
	}
	if roll.Excluded {
		at.add(FieldExcluded, Say("it is excluded, so it must not be cut."))
		return
	}
	if cut.Times < 0 || cut.Times > MaxCount || cut.Parts < 0 {
		at.add(FieldCount, Say("the numbers of rolls and of parts must be positive, and at most {0}.", Number(MaxCount)))
	}
	strips, known := c.strips(at, roll, cut)
	if !known {
		return
	}
	rules := c.job.RulesFor(roll)
	if rules.MaxStrips > 0 && strips > rules.MaxStrips {
		at.add(FieldMaxStrips, Say("{0} strips are too many: the knives allow {1}.", Number(strips), Number(rules.MaxStrips)))
	}
	if rest := c.index.rest(rules, roll, cut); rest < 0 {
		at.add(FieldWidth, Say("the strips are {0} too wide for it.", -rest))
	} else if !rules.Allows(rest) {
		at.add(FieldRest, Say("a rest of {0} is not allowed.", rest))
	}
	if needed := c.index.partsNeeded(roll, cut); at.table == TableCuts && max(cut.Parts, 1) < needed {
		at.add(FieldMaxCoil, Say("a strip coil is too heavy: part the roll into {0} lengths.", Number(needed)))
	}
}

// strips counts the cut's strips, and reports whether their widths can be added up.
func (c *checker) strips(at place, roll *Roll, cut *Cut) (strips int, known bool) {
	known = true
	for _, strip := range cut.Strips {
		order := c.index.Orders[strip.Order]
		switch {
		case strip.Count <= 0 || strip.Count > MaxStripsARoll-strips:
			at.add(FieldCount, Say("strip counts must be positive, and at most {0} in all.", Number(MaxStripsARoll)))
			return 0, false
		case order == nil:
			at.add(FieldID, Say("there is no order {0}.", Text(strip.Order)))
			known = false
		case order.Excluded:
			at.add(FieldExcluded, Say("order {0} is excluded, so it must get no strip.", Text(order.ID)))
		case order.Material != roll.Material:
			at.add(FieldMaterial, Say("its material \"{0}\" differs from \"{1}\" of order {2}.", Text(roll.Material), Text(order.Material), Text(order.ID)))
		}
		strips += strip.Count
	}
	if strips == 0 {
		at.add(FieldCount, Say("it has no strip."))
	}
	return strips, known && strips > 0
}

func (c *checker) groups(tally Tally) {
	losses := tally.GroupLosses(c.job)
	for i, group := range c.job.Groups {
		loss := losses[group.ID]
		if beyondTolerance((loss.LossWKg-group.MaxLossWKg)*loss.OrderedKg, loss.OrderedKg) {
			place{&c.faults, TableGroups, i, group.ID}.add(FieldMaxLoss, Say("its loss of {0} W/kg is over the limit of {1} W/kg.", Number(math.Ceil(loss.LossWKg*1e5)/1e5), Number(group.MaxLossWKg)))
		}
	}
}

func (c *checker) demand(tally Tally, unmet []Unmet) {
	stated := map[string]float64{}
	for _, line := range unmet {
		stated[line.Order] = line.MissingKg
		if c.index.Orders[line.Order] == nil {
			place{&c.faults, TablePlan, -1, ""}.add("", Say("The plan lists {0} as unmet, but there is no such order.", Text(line.Order)))
		}
	}
	for i := range c.job.Orders {
		order := &c.job.Orders[i]
		at, missing := place{&c.faults, TableOrders, i, order.ID}, tally.MissingKg(order)
		if says, listed := stated[order.ID]; !listed && missing > 0 {
			at.add(FieldWeight, Say("{0} are missing, but the plan does not list it as unmet.", Kg(missing)))
		} else if listed && !(math.Abs(says-missing) <= statedToleranceKg) {
			at.add(FieldWeight, Say("{0} are missing, but the plan says {1}.", Kg(missing), Kg(says)))
		}
	}
}

func (c *checker) locks(cuts []Cut) {
	if len(c.job.Locked) == 0 {
		return
	}
	times := map[string]int{}
	for i := range cuts {
		times[cuts[i].Identity()] += cuts[i].Quantity()
	}
	for i := range c.job.Locked {
		lock := &c.job.Locked[i]
		if times[lock.Identity()] -= lock.Quantity(); times[lock.Identity()] < 0 {
			place{&c.faults, TableLocked, i, lock.Roll}.add("", Say("the plan does not cut it as it was locked."))
		}
	}
}

// Identity is equal for cuts that take the same strips from the same stock line, in whatever order.
func (c *Cut) Identity() string {
	strips := slices.Clone(c.Strips)
	slices.SortFunc(strips, func(a, b Strip) int { return strings.Compare(a.Order, b.Order) })
	return c.Roll + "\x00" + stripsKey(strips)
}

func (c *checker) statements(tally Tally, plan *Plan) {
	at := place{&c.faults, TablePlan, -1, ""}
	if plan.Format != Format {
		at.add("", Say("The plan has format {0}, but this program reads format {1}.", Number(plan.Format), Number(Format)))
	}
	if !(math.Abs(plan.WeightKg-tally.WeightKg) <= statedToleranceKg) {
		at.add(FieldWeight, Say("The plan says it cuts {0}, but its rolls weigh {1}.", Kg(plan.WeightKg), Kg(tally.WeightKg)))
	}
	partial := len(plan.Unmet) > 0
	if partial != (plan.Status == Partial) || !slices.Contains([]Status{Optimal, Feasible, Partial}, plan.Status) {
		at.add("", Say("The status is \"{0}\". It must be \"partial\" when orders are unmet, and else \"feasible\" or \"optimal\".", Text(plan.Status)))
	}
	if !partial && beyondTolerance(plan.LowerBoundKg-tally.WeightKg, tally.WeightKg) {
		at.add("", Say("The lower bound of {0} is above the plan's own weight.", Kg(plan.LowerBoundKg)))
	}
}
