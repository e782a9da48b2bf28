// Package sequence puts a plan's cuts into cutting order, and the strips of each into their places.
package sequence

import (
	"cmp"
	"slices"
	"strings"

	"slitplan/solver/model"
)

// setup is the cuts that share a layout.
type setup struct {
	cuts       []model.Cut
	runs       []run // from the reference edge
	trim, kerf model.Width
	locked     bool // the planner has chosen the strips' places
	fixed      int  // the first runs, which the set-up before shares
	knives     []model.Width
}

type run struct {
	model.Strip
	width model.Width
}

// Arrange returns the cuts so that a material stays together, equal layouts are adjacent,
// and neighbours share many knife positions. An order's strips stay side by side.
func Arrange(job *model.Job, cuts []model.Cut) []model.Cut {
	arranged := make([]model.Cut, 0, len(cuts))
	effort := mostEffort
	for _, setups := range group(job, cuts) {
		chain(setups, max(1, mostEffort/(100*len(cuts))))
		for _, s := range setups {
			s.placeKnives()
		}
		improve(setups, &effort)
		for _, s := range setups {
			strips := s.strips()
			for _, cut := range s.cuts {
				cut.Strips = strips
				arranged = append(arranged, cut)
			}
		}
	}
	return arranged
}

// group lists each material's set-ups. A cut that equals a locked one takes over its places.
func group(job *model.Job, cuts []model.Cut) [][]*setup {
	index := job.Index()
	var materials [][]*setup
	materialAt, byKey := map[string]int{}, map[string]*setup{}
	cuts = slices.Clone(cuts)
	slices.SortStableFunc(cuts, func(a, b model.Cut) int { return cmp.Compare(rank(!a.Locked), rank(!b.Locked)) })
	for _, cut := range cuts {
		roll := index.Rolls[cut.Roll]
		sorted := slices.SortedFunc(slices.Values(cut.Strips), func(a, b model.Strip) int { return strings.Compare(a.Order, b.Order) })
		anyPlaces := job.LayoutKey(roll, sorted)
		key := anyPlaces
		if cut.Locked {
			key = "locked " + job.LayoutKey(roll, cut.Strips)
		}
		if byKey[key] == nil {
			rules := job.RulesFor(roll)
			s := &setup{trim: rules.EdgeTrim, kerf: rules.Kerf, locked: cut.Locked}
			for _, strip := range cut.Strips {
				s.runs = append(s.runs, run{strip, index.Orders[strip.Order].Width})
			}
			if s.locked {
				s.fixed = len(s.runs)
			}
			if _, known := materialAt[roll.Material]; !known {
				materialAt[roll.Material], materials = len(materials), append(materials, nil)
			}
			materials[materialAt[roll.Material]] = append(materials[materialAt[roll.Material]], s)
			byKey[key], byKey[anyPlaces] = s, s
		}
		byKey[key].cuts = append(byKey[key].cuts, cut)
	}
	return materials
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
