package problem

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/model"
)

// Split turns a valid job into its independent problems. setupKg is the price of a set-up.
func Split(job *model.Job, objective model.Objective, setupKg float64) []*Problem {
	b := builder{job: job, objective: objective, locked: job.Tally(job.Locked), limits: map[string]float64{}}
	for _, group := range job.Groups {
		b.limits[group.ID] = group.MaxLossWKg
	}
	var problems []*Problem
	for _, materials := range joinMaterials(job) {
		p := b.problem(materials)
		p.SetupCost = setupKg * p.CostPerKg
		problems = append(problems, p)
	}
	for i, cuts := range Translate(job, problems, job.Locked) {
		for _, cut := range cuts {
			problems[i].LockedLayouts[problems[i].Layout(cut)] = true
		}
	}
	return problems
}

// lines are the rolls and orders of one material, as indices into the job.
type lines struct {
	rolls, orders []int
	joinedTo      *lines
}

func (l *lines) root() *lines {
	for l.joinedTo != nil {
		if l.joinedTo.joinedTo != nil {
			l.joinedTo = l.joinedTo.joinedTo
		}
		l = l.joinedTo
	}
	return l
}

// joinMaterials lists the ordered materials in the job's sequence; those that share a loss group stand together.
func joinMaterials(job *model.Job) [][]*lines {
	var materials []*lines
	byName, byGroup := map[string]*lines{}, map[string]*lines{}
	for i := range job.Orders {
		order := &job.Orders[i]
		if order.Excluded {
			continue
		}
		if byName[order.Material] == nil {
			byName[order.Material] = &lines{}
			materials = append(materials, byName[order.Material])
		}
		material := byName[order.Material]
		material.orders = append(material.orders, i)
		if first := byGroup[order.Group]; first == nil {
			byGroup[order.Group] = material
		} else if order.Group != "" && first.root() != material.root() {
			material.root().joinedTo = first.root()
		}
	}
	for i := range job.Rolls {
		if material := byName[job.Rolls[i].Material]; material != nil && !job.Rolls[i].Excluded {
			material.rolls = append(material.rolls, i)
		}
	}
	var joined [][]*lines
	at := map[*lines]int{}
	for _, material := range materials {
		if _, known := at[material.root()]; !known {
			at[material.root()], joined = len(joined), append(joined, nil)
		}
		joined[at[material.root()]] = append(joined[at[material.root()]], material)
	}
	return joined
}

type builder struct {
	job       *model.Job
	objective model.Objective
	locked    model.Tally
	limits    map[string]float64
}

func (b *builder) problem(materials []*lines) *Problem {
	p := &Problem{LockedLayouts: map[uint64]bool{}}
	groups := map[string]int{}
	for _, material := range materials {
		m := Material{FirstOrder: len(p.Orders), FirstStock: len(p.Stocks)}
		b.addOrders(p, material.orders, groups)
		b.addStocks(p, material.rolls)
		m.EndOrder, m.EndStock = len(p.Orders), len(p.Stocks)
		p.Materials = append(p.Materials, m)
	}
	b.rank(p)
	b.start(p)
	return p
}

func (b *builder) addOrders(p *Problem, sources []int, groups map[string]int) {
	slices.SortFunc(sources, func(x, y int) int { return cmp.Or(cmp.Compare(b.job.Orders[y].Width, b.job.Orders[x].Width), x-y) })
	p.Orders = slices.Grow(p.Orders, len(sources))
	for _, source := range sources {
		o := &b.job.Orders[source]
		order := Order{
			Source: source, Width: int64(o.Width), Kg: o.WeightKg, WantKg: o.WeightKg,
			CapKg: cmp.Or(o.MaxWeightKg, math.Inf(1)), Material: len(p.Materials), Group: -1,
		}
		if o.Group != "" {
			if _, known := groups[o.Group]; !known {
				groups[o.Group], p.LossLimits = len(p.LossLimits), append(p.LossLimits, b.limits[o.Group])
			}
			order.Group = groups[o.Group]
		}
		p.Orders = append(p.Orders, order)
	}
}

// rank numbers the priorities that occur, and gives each its urgency.
func (b *builder) rank(p *Problem) {
	priority := func(o *Order) int { return cmp.Or(b.job.Orders[o.Source].Priority, math.MaxInt) }
	var priorities []int
	for i := range p.Orders {
		priorities = append(priorities, priority(&p.Orders[i]))
	}
	slices.Sort(priorities)
	priorities = slices.Compact(priorities)
	p.Ranks = len(priorities)
	step := min(urgencyStep, math.Pow(urgencySpread, 1/float64(p.Ranks)))
	for i := range p.Orders {
		o := &p.Orders[i]
		o.Rank, _ = slices.BinarySearch(priorities, priority(o))
		o.Urgency = math.Pow(step, float64(p.Ranks-1-o.Rank))
	}
}

func (b *builder) start(p *Problem) {
	p.Start = &Ledger{
		Problem: p, GotKg: make([]float64, len(p.Orders)), LossW: make([]float64, len(p.Orders)),
		ExcessW: make([]float64, len(p.LossLimits)), Left: make([]int, len(p.Stocks)),
	}
	cost, kg := 0.0, 0.0
	for s := range p.Stocks {
		for _, source := range p.Stocks[s].Sources {
			p.Start.Left[s] += source.Count
		}
		cost, kg = cost+p.Stocks[s].Cost, kg+p.Stocks[s].Kg
	}
	if p.CostPerKg = 1; cost > 0 {
		p.CostPerKg = cost / kg
	}
	for o := range p.Orders {
		id := b.job.Orders[p.Orders[o].Source].ID
		p.Start.Give(o, b.locked.MadeKg[id], b.locked.LossW[id])
	}
	for o, reach := range p.Start.Reaches() {
		if reach.LightestKg > p.Start.Allowance(o)+Tolerance || reach.Stocks == 0 {
			p.Orders[o].WantKg = min(p.Orders[o].Kg, p.Start.GotKg[o])
		}
	}
}
