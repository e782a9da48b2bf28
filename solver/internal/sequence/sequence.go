// Package sequence puts a plan's cuts into cutting order, and the strips of each into their places.
package sequence

import (
	"cmp"
	"slices"
	"strings"

	"slitplan/solver/model"
)

// setup is the rolls whose first runs share a layout.
type setup struct {
	rolls      []roll
	runs       []run // from the reference edge
	trim, kerf model.Width
	locked     bool // the planner has chosen the strips' places
	fixed      int  // the first runs, which the set-up before shares
	knives     []model.Width
}

// run is the strips of one order that lie side by side.
type run struct {
	model.Strip
	width model.Width
}

// Arrange returns the cuts so that earlier due dates come first. Within a date, a machine's rolls of one material stay together,
// equal layouts are adjacent, and neighbours share many knife positions. The runs on a roll follow each other,
// and an order's strips stay side by side.
func Arrange(job *model.Job, cuts []model.Cut) []model.Cut {
	return newArranger(job).arrange(cuts)
}

type arranger struct {
	job   *model.Job
	index model.Index
	// placed holds the places that each layout's strips have been given.
	placed map[string][]model.Strip
}

func newArranger(job *model.Job) *arranger {
	return &arranger{job, job.Index(), map[string][]model.Strip{}}
}

func (a *arranger) arrange(cuts []model.Cut) []model.Cut {
	arranged := make([]model.Cut, 0, len(cuts))
	effort := mostEffort
	for _, cut := range cuts {
		if key := a.anyPlaces(&cut); cut.Locked && a.placed[key] == nil {
			a.placed[key] = cut.Strips
		}
	}
	for _, batch := range a.batches(a.rolls(cuts)) {
		setups := a.setups(batch)
		chain(setups, max(1, mostEffort/(100*len(cuts))))
		for _, s := range setups {
			s.placeKnives()
		}
		improve(setups, &effort)
		for _, s := range setups {
			for _, r := range s.rolls {
				arranged = a.appendRuns(arranged, r, s)
			}
		}
	}
	return arranged
}

// anyPlaces is equal for cuts that share a set-up once their strips have the same places.
func (a *arranger) anyPlaces(cut *model.Cut) string {
	sorted := slices.SortedFunc(slices.Values(cut.Strips), func(x, y model.Strip) int { return strings.Compare(x.Order, y.Order) })
	return a.job.SetupKey(a.index.Rolls[cut.Roll], &model.Cut{Machine: cut.Machine, Strips: sorted})
}

// setups groups rolls by their first run. A cut that equals a locked or an earlier one takes over its places.
func (a *arranger) setups(rolls []roll) (setups []*setup) {
	byKey := map[string]*setup{}
	for _, r := range rolls {
		first := &r.cuts[0]
		key := a.anyPlaces(first)
		if first.Locked && !slices.Equal(first.Strips, a.placed[key]) {
			key = "locked " + a.job.SetupKey(a.index.Rolls[first.Roll], first)
		}
		if byKey[key] == nil {
			byKey[key] = a.setupOf(first)
			setups = append(setups, byKey[key])
		}
		byKey[key].rolls = append(byKey[key].rolls, r)
	}
	for _, s := range setups {
		// The next set-up follows the last run of a roll, so rolls with further runs come last.
		slices.SortStableFunc(s.rolls, func(x, y roll) int { return cmp.Compare(len(x.cuts), len(y.cuts)) })
	}
	return setups
}

func (a *arranger) setupOf(cut *model.Cut) *setup {
	rules, _ := a.job.RulesOn(a.index.Rolls[cut.Roll], cut.Machine)
	s, strips := &setup{trim: rules.EdgeTrim, kerf: rules.Kerf, locked: cut.Locked}, cut.Strips
	if placed := a.placed[a.anyPlaces(cut)]; placed != nil && !cut.Locked {
		s.locked, strips = true, placed
	}
	for _, strip := range strips {
		s.runs = append(s.runs, run{strip, a.index.Orders[strip.Order].Width})
	}
	if s.locked {
		s.fixed = len(s.runs)
	}
	return s
}

// appendRuns places the strips of a roll's first run as its set-up has them, and those of each further run to suit the one before.
func (a *arranger) appendRuns(arranged []model.Cut, r roll, s *setup) []model.Cut {
	for i, cut := range r.cuts {
		if i > 0 {
			before := *s
			before.fixed, s = len(before.runs), a.setupOf(&cut)
			align(&before, s)
		}
		if key := a.anyPlaces(&cut); !cut.Locked {
			if a.placed[key] == nil {
				a.placed[key] = s.strips()
			}
			cut.Strips = a.placed[key]
		}
		arranged = append(arranged, cut)
	}
	return arranged
}

func rank(later bool) int {
	if later {
		return 1
	}
	return 0
}

func (s *setup) strips() []model.Strip {
	strips := make([]model.Strip, len(s.runs))
	for i, r := range s.runs {
		strips[i] = r.Strip
	}
	return strips
}
