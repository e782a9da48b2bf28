package model

import (
	"math"
	"regexp"
	"strconv"
)

// NewPlan returns the plan made of a copy of these cuts, with its weight, value, partings, rest ids
// and unmet orders worked out. It has no lower bounds, and every unmet order has the cause NotPlanned.
// The cuts need not be valid: Check says what they break.
func NewPlan(job *Job, cuts []Cut, objective Objective) *Plan {
	if objective == "" {
		objective = LeastWeight
	}
	index := job.Index()
	tally := job.tally(index, cuts)
	plan := &Plan{
		Format: Format, Status: Feasible, WeightKg: toMilligram(tally.WeightKg),
		Objective: objective, ObjectiveValue: toMilligram(tally.Value(objective)),
		Cuts: append([]Cut{}, cloneCuts(cuts)...), Unmet: []Unmet{},
	}
	completeCuts(job, index, plan.Cuts)
	for i := range job.Orders {
		if missing := tally.MissingKg(&job.Orders[i]); missing > 0 {
			plan.Status = Partial
			plan.Unmet = append(plan.Unmet, NewUnmet(job.Orders[i].ID, math.Round(missing*1000)/1000, NotPlanned, 0))
		}
	}
	return plan
}

func toMilligram(kg float64) float64 { return math.Round(kg*1e6) / 1e6 }

// completeCuts keeps a rest id that a cut already has, because it may be printed on a label.
func completeCuts(job *Job, index Index, cuts []Cut) {
	names := restNames{stock: index.Rolls, given: map[string]bool{}, last: map[string]int{}}
	var unnamed []*Cut
	for i := range cuts {
		cut, roll := &cuts[i], index.Rolls[cuts[i].Roll]
		cut.Times = cut.Quantity()
		if roll == nil || roll.Width <= 0 {
			continue
		}
		if cut.Parts = index.partsNeeded(roll, cut); cut.Parts == 1 {
			cut.Parts = 0
		}
		rules := job.RulesFor(roll)
		rest := index.rest(rules, roll, cut)
		sameRest := func(r *Roll) bool { return r == nil || r.Width == rest && r.Material == roll.Material }
		switch {
		case !rules.Reuses(rest):
			cut.RestID = ""
		case cut.RestID == "" || names.given[cut.RestID] || !sameRest(index.Rolls[cut.RestID]):
			unnamed = append(unnamed, cut)
		default:
			names.given[cut.RestID] = true
		}
	}
	for _, cut := range unnamed {
		cut.RestID = names.next(cut.Roll)
	}
}

// restNames gives C1-R1, C1-R2, … to the rests of C1, and C1-R1.1 to a rest of C1-R1.
type restNames struct {
	stock map[string]*Roll
	given map[string]bool
	last  map[string]int
}

var restSuffix = regexp.MustCompile(`-R\d+(\.\d+)*$`)

func (n restNames) next(parent string) string {
	stem := parent + "-R"
	if restSuffix.MatchString(parent) {
		stem = parent + "."
	}
	for {
		n.last[parent]++
		if id := stem + strconv.Itoa(n.last[parent]); n.stock[id] == nil && !n.given[id] {
			n.given[id] = true
			return id
		}
	}
}
