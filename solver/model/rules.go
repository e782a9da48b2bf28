package model

import (
	"encoding/json"
	"errors"
	"math"
	"slices"
)

// Unbounded is the Max of an Interval that has no upper end.
const Unbounded Width = math.MaxInt64

// Interval is a closed range of allowed rest widths. In JSON it is [min, max], with null for Unbounded.
type Interval struct{ Min, Max Width }

// Contains reports whether the width lies in the interval.
func (i Interval) Contains(w Width) bool { return i.Min <= w && w <= i.Max }

// Reusable reports whether a rest in this interval returns to stock.
func (i Interval) Reusable() bool { return i.Max == Unbounded && i.Min > 0 }

// MarshalJSON writes [min, max].
func (i Interval) MarshalJSON() ([]byte, error) {
	ends := [2]*Width{&i.Min, &i.Max}
	if i.Max == Unbounded {
		ends[1] = nil
	}
	return json.Marshal(ends)
}

// UnmarshalJSON reads [min, max].
func (i *Interval) UnmarshalJSON(data []byte) error {
	var ends []*Width
	if err := json.Unmarshal(data, &ends); err != nil {
		return err
	}
	if len(ends) != 2 || ends[0] == nil {
		return errors.New("an allowed rest is a pair of widths, such as [0, 15] or [60, null]")
	}
	*i = Interval{*ends[0], Unbounded}
	if ends[1] != nil {
		i.Max = *ends[1]
	}
	return nil
}

// Rules are the cutting rules as a job or a roll states them. A nil field is not stated:
// a roll then takes the job's value, and a job the default.
type Rules struct {
	EdgeTrim  *Width     `json:"edge_trim_mm,omitempty"`
	Kerf      *Width     `json:"kerf_mm,omitempty"`
	MaxStrips *int       `json:"max_strips,omitempty"`
	Rest      []Interval `json:"rest_mm,omitempty"`

	MaxRuns     *int     `json:"max_runs,omitempty"`
	MinRunKg    *float64 `json:"min_run_kg,omitempty"`
	MinRewindKg *float64 `json:"min_rewind_kg,omitempty"`
	MaxParts    *int     `json:"max_parts,omitempty"`
}

// RollRules are the rules in force on one roll.
type RollRules struct {
	EdgeTrim  Width // on each edge
	Kerf      Width // between two strips
	MaxStrips int   // 0 is no limit
	Rest      []Interval
	MinStrip  Width // the narrowest strip that the machine cuts

	MaxRuns     int
	MinRunKg    float64 // unless the run is the whole roll
	MinRewindKg float64 // +Inf without rewinding
	MaxParts    int     // 0 is no limit
}

var anyRest = []Interval{{0, Unbounded}}

// RulesFor returns the roll's own rules, completed from the job's and then from the defaults.
// It knows nothing of machines; see RulesOn. The Rest slice is shared and must not be changed.
func (j *Job) RulesFor(roll *Roll) RollRules { return inForce(&j.Rules, &roll.Rules) }

// inForce lets later rules beat earlier ones.
func inForce(layers ...*Rules) RollRules {
	rules := RollRules{Rest: anyRest, MaxRuns: 1, MinRewindKg: math.Inf(1)}
	for _, stated := range layers {
		override(&rules.EdgeTrim, stated.EdgeTrim)
		override(&rules.Kerf, stated.Kerf)
		override(&rules.MaxStrips, stated.MaxStrips)
		override(&rules.MaxRuns, stated.MaxRuns)
		override(&rules.MinRunKg, stated.MinRunKg)
		override(&rules.MinRewindKg, stated.MinRewindKg)
		override(&rules.MaxParts, stated.MaxParts)
		if len(stated.Rest) > 0 {
			rules.Rest = stated.Rest
		}
	}
	return rules
}

func override[T Width | int | float64](value, stated *T) {
	if stated != nil {
		*value = *stated
	}
}

// ShortestRunKg returns the lightest run that a roll of this weight can have: its whole weight if it cannot be divided.
func (r RollRules) ShortestRunKg(rollKg float64) float64 {
	remainder := r.MinRewindKg
	if r.MaxRuns > 1 {
		remainder = min(remainder, r.MinRunKg)
	}
	if r.MinRunKg+remainder > rollKg+ToleranceKg {
		return rollKg
	}
	return min(r.MinRunKg, rollKg)
}

// RestOf returns what remains of a roll after its trim, and strips of the given number and total width.
// It is negative when they do not fit.
func (r RollRules) RestOf(roll, stripsWidth Width, strips int) Width {
	return roll - 2*r.EdgeTrim - stripsWidth - r.Kerf*Width(strips-1)
}

// Allows reports whether a rest of this width may remain.
func (r RollRules) Allows(rest Width) bool {
	return slices.ContainsFunc(r.Rest, func(i Interval) bool { return i.Contains(rest) })
}

// Reuses reports whether a rest of this width returns to stock.
func (r RollRules) Reuses(rest Width) bool {
	return slices.ContainsFunc(r.Rest, func(i Interval) bool { return i.Reusable() && i.Contains(rest) })
}

func (r Rules) clone() Rules {
	return Rules{
		clonePointer(r.EdgeTrim), clonePointer(r.Kerf), clonePointer(r.MaxStrips), slices.Clone(r.Rest),
		clonePointer(r.MaxRuns), clonePointer(r.MinRunKg), clonePointer(r.MinRewindKg), clonePointer(r.MaxParts),
	}
}

func clonePointer[T Width | int | float64](p *T) *T {
	if p == nil {
		return nil
	}
	return new(*p)
}
