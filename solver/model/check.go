package model

import (
	"math"
	"slices"
)

// statedToleranceKg is how far a weight that a plan states may lie from the true one.
const statedToleranceKg = 0.1

// Check lists every rule of a valid job that the plan breaks, and every figure that it misstates.
func Check(job *Job, plan *Plan) Faults {
	c := newChecker(job)
	tally := c.cuts(TableCuts, plan.Cuts)
	c.groups(tally)
	c.demand(tally, plan.Unmet)
	c.locks(plan.Cuts)
	c.statements(tally, plan)
	return c.faults
}

// checkLocked leaves out the loss limits, which further cuts can still meet.
func checkLocked(job *Job) Faults {
	c := newChecker(job)
	c.cuts(TableLocked, job.Locked)
	return c.faults
}

type checker struct {
	job    *Job
	index  Index
	faults Faults
}

func newChecker(job *Job) *checker {
	job = job.Effective()
	return &checker{job: job, index: job.Index()}
}

func (c *checker) cuts(table Table, cuts []Cut) Tally {
	for i := range cuts {
		c.cut(place{&c.faults, table, i, cuts[i].Roll}, &cuts[i])
	}
	for _, piece := range c.index.Pieces(cuts) {
		c.piece(place{&c.faults, table, piece.Runs[len(piece.Runs)-1], piece.Roll.ID}, piece, cuts)
	}
	tally := c.job.tally(c.index, cuts)
	for i := range c.job.Rolls {
		if roll := &c.job.Rolls[i]; tally.Taken[roll.ID] > roll.Quantity() {
			place{&c.faults, TableStock, i, roll.ID}.add(FieldCount,
				Say("{0} rolls are cut, but the stock holds {1}.", Number(tally.Taken[roll.ID]), Number(roll.Quantity())))
		}
	}
	for i := range c.job.Orders {
		order := &c.job.Orders[i]
		if made := tally.MadeKg[order.ID]; beyondTolerance(made-order.MostKg(), made) {
			place{&c.faults, TableOrders, i, order.ID}.add(FieldMaxWeight,
				Say("it receives {0}, which is over its cap of {1}.", Kg(made), Kg(order.MostKg())))
		}
	}
	return tally
}

func (c *checker) groups(tally Tally) {
	losses := tally.GroupLosses(c.job)
	for i, group := range c.job.Groups {
		loss := losses[group.ID]
		if beyondTolerance((loss.LossWKg-group.MaxLossWKg)*loss.OrderedKg, loss.OrderedKg) {
			place{&c.faults, TableGroups, i, group.ID}.add(FieldMaxLoss, Say("its loss of {0} W/kg is over the limit of {1} W/kg.",
				Number(math.Ceil(loss.LossWKg*1e5)/1e5), Number(group.MaxLossWKg)))
		}
	}
}

func (c *checker) demand(tally Tally, unmet []Unmet) {
	stated := map[string]float64{}
	for _, line := range unmet {
		stated[line.Order] = line.MissingKg
		if c.index.Orders[line.Order] == nil {
			place{&c.faults, TablePlan, -1, ""}.add("",
				Say("The plan lists {0} as unmet, but there is no such order.", Text(line.Order)))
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

func (c *checker) statements(tally Tally, plan *Plan) {
	at := place{&c.faults, TablePlan, -1, ""}
	if !knownFormat(plan.Format) {
		at.add("", Say("The plan has format {0}, but this program reads formats up to {1}.", Number(plan.Format), Number(FormatShop)))
	}
	if !(math.Abs(plan.WeightKg-tally.WeightKg) <= statedToleranceKg) {
		at.add(FieldWeight, Say("The plan says it cuts {0}, but its rolls weigh {1}.", Kg(plan.WeightKg), Kg(tally.WeightKg)))
	}
	if plan.Objective == LeastLost && !(math.Abs(plan.ObjectiveValue-tally.LostKg) <= statedToleranceKg) {
		at.add("", Say("The plan says it loses {0}, but it loses {1}.", Kg(plan.ObjectiveValue), Kg(tally.LostKg)))
	}
	partial := len(plan.Unmet) > 0
	if partial != (plan.Status == Partial) || !slices.Contains([]Status{Optimal, Feasible, Partial}, plan.Status) {
		at.add("", Say("The status is \"{0}\". It must be \"partial\" when orders are unmet, and else \"feasible\" or \"optimal\".",
			Text(plan.Status)))
	}
	if !partial && beyondTolerance(plan.LowerBoundKg-tally.WeightKg, tally.WeightKg) {
		at.add("", Say("The lower bound of {0} is above the plan's own weight.", Kg(plan.LowerBoundKg)))
	}
}
