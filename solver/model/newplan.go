package model

import (
	"math"
	"regexp"
	"strconv"
)

// NewPlan returns the plan made of a copy of these cuts, with its weight, value, partings, stock ids
// and unmet orders worked out. It has no lower bounds, and every unmet order has the cause NotPlanned.
// The cuts need not be valid: Check says what they break.
func NewPlan(job *Job, cuts []Cut, objective Objective) *Plan {
	if objective == "" {
		objective = LeastWeight
	}
	job = job.Effective()
	index := job.Index()
	tally := job.tally(index, cuts)
	plan := &Plan{
		Status: Feasible, WeightKg: toMilligram(tally.WeightKg),
		Objective: objective, ObjectiveValue: toMilligram(tally.Value(objective)),
		Cuts: append([]Cut{}, cloneCuts(cuts)...), Unmet: []Unmet{},
	}
	plan.Format = plan.NeededFormat()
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

// completeCuts keeps a stock id that a cut already has, because it may be printed on a label.
func completeCuts(job *Job, index Index, cuts []Cut) {
	names := restNames{stock: index.Rolls, given: map[string]returned{}, last: map[string]int{}}
	rewound := map[int]float64{}
	for _, piece := range index.Pieces(cuts) {
		rewound[piece.Runs[len(piece.Runs)-1]] = piece.RewoundKg
	}
	for i := range cuts {
		cut, roll := &cuts[i], index.Rolls[cuts[i].Roll]
		cut.Times = cut.Quantity()
		if roll == nil || roll.Width <= 0 {
			continue
		}
		if cut.Parts = job.partsNeeded(index, roll, cut); cut.Parts == 1 {
			cut.Parts = 0
		}
		rules, _ := job.RulesOn(roll, cut.Machine)
		rest := index.rest(rules, roll, cut)
		inStock := index.Rolls[cut.RestID]
		sameRest := inStock == nil || inStock.Width == rest && inStock.Material == roll.Material
		names.claim(&cut.RestID, roll, rules.Reuses(rest), sameRest, rest, cut.KgOf(roll, rest)/float64(max(cut.Parts, 1)))
		inStock = index.Rolls[cut.RewindID]
		sameRoll := inStock == nil || inStock.Width == roll.Width && inStock.Material == roll.Material &&
			math.Abs(inStock.WeightKg-rewound[i]) <= statedToleranceKg
		names.claim(&cut.RewindID, roll, rewound[i] > 0, sameRoll, roll.Width, rewound[i])
	}
	for _, unnamed := range names.unnamed {
		*unnamed.id = names.next(unnamed.parent)
	}
}

// restNames gives C1-R1, C1-R2, … to the rests and rewinds of C1, and C1-R1.1 to a rest of C1-R1.
type restNames struct {
	stock   map[string]*Roll
	given   map[string]returned
	last    map[string]int
	unnamed []unnamedRest
}

// returned describes a coil that goes back to stock.
type returned struct {
	material string
	width    Width
	grams    float64
}

type unnamedRest struct {
	id     *string
	parent string
}

// claim clears an id that is not needed, keeps one that is still usable, and else notes that a new one is due.
// Cuts may share an id for equal coils, as the parts of a cut do that is booked or locked in part.
func (n *restNames) claim(id *string, parent *Roll, needed, usable bool, width Width, kg float64) {
	coil := returned{parent.Material, width, math.Round(kg * 1000)}
	other, given := n.given[*id]
	switch {
	case !needed:
		*id = ""
	case *id == "" || given && other != coil || !usable:
		n.unnamed = append(n.unnamed, unnamedRest{id, parent.ID})
	default:
		n.given[*id] = coil
	}
}

var restSuffix = regexp.MustCompile(`-R\d+(\.\d+)*$`)

func (n *restNames) next(parent string) string {
	stem := parent + "-R"
	if restSuffix.MatchString(parent) {
		stem = parent + "."
	}
	for {
		n.last[parent]++
		id := stem + strconv.Itoa(n.last[parent])
		if _, given := n.given[id]; n.stock[id] == nil && !given {
			n.given[id] = returned{}
			return id
		}
	}
}
