package model

import (
	"maps"
	"slices"
)

// Machine is one line of a slitter's table: the rolls that it takes, and its rules for them.
// A slitter may have several lines, such as one for each band of thickness; the first that takes a roll applies.
type Machine struct {
	ID        string  `json:"id"`
	MinWidth  Width   `json:"min_width_mm,omitempty"`
	MaxWidth  Width   `json:"max_width_mm,omitempty"` // 0 is no limit
	MaxRollKg float64 `json:"max_roll_kg,omitempty"`  // 0 is no limit
	// The line takes thicknesses above the lower limit, up to the upper. With either, it takes no roll of unknown thickness.
	MinThicknessMm *float64 `json:"min_thickness_mm,omitempty"`
	MaxThicknessMm *float64 `json:"max_thickness_mm,omitempty"`

	EdgeTrim  *Width     `json:"edge_trim_mm,omitempty"`
	Kerf      *Width     `json:"kerf_mm,omitempty"`
	MaxStrips *int       `json:"max_strips,omitempty"`
	Rest      []Interval `json:"rest_mm,omitempty"`
	MinStrip  Width      `json:"min_strip_mm,omitempty"`
	// Unread holds the text of cells that could not be read, until the planner mends them.
	Unread map[Field]string `json:"unread,omitempty"`
}

// Takes reports whether the roll meets the line's limits.
func (m *Machine) Takes(roll *Roll) bool {
	if roll.Width < m.MinWidth || m.MaxWidth > 0 && roll.Width > m.MaxWidth || m.MaxRollKg > 0 && roll.WeightKg > m.MaxRollKg {
		return false
	}
	if m.MinThicknessMm == nil && m.MaxThicknessMm == nil {
		return true
	}
	above, upTo := 0.0, float64(MaxThicknessMm)
	override(&above, m.MinThicknessMm)
	override(&upTo, m.MaxThicknessMm)
	return above < roll.ThicknessMm && roll.ThicknessMm <= upTo
}

// Clone returns a copy that shares nothing with the line.
func (m *Machine) Clone() Machine {
	c, rules := *m, m.rules().clone()
	c.EdgeTrim, c.Kerf, c.MaxStrips, c.Rest = rules.EdgeTrim, rules.Kerf, rules.MaxStrips, rules.Rest
	c.MinThicknessMm, c.MaxThicknessMm, c.Unread = clonePointer(m.MinThicknessMm), clonePointer(m.MaxThicknessMm), maps.Clone(m.Unread)
	return c
}

func (m *Machine) rules() Rules {
	return Rules{EdgeTrim: m.EdgeTrim, Kerf: m.Kerf, MaxStrips: m.MaxStrips, Rest: m.Rest}
}

// RulesOn returns the rules in force when the roll is cut on that machine, and whether the machine takes it.
// A job without machines takes every roll. The Rest slice is shared and must not be changed.
func (j *Job) RulesOn(roll *Roll, machine string) (RollRules, bool) {
	for i := range j.Machines {
		if line := &j.Machines[i]; line.ID == machine && line.Takes(roll) && names(roll.Machines, machine) {
			rules := inForce(&j.Rules, new(line.rules()), &roll.Rules)
			rules.MinStrip = line.MinStrip
			if most := line.MaxStrips; most != nil && *most > 0 && (rules.MaxStrips == 0 || rules.MaxStrips > *most) {
				rules.MaxStrips = *most
			}
			return rules, true
		}
	}
	return j.RulesFor(roll), len(j.Machines) == 0
}

// MachinesFor lists the machines that take the roll. For a job without machines that is the one with no name.
func (j *Job) MachinesFor(roll *Roll) []string {
	if len(j.Machines) == 0 {
		return []string{""}
	}
	var ids []string
	for i := range j.Machines {
		if line := &j.Machines[i]; line.Takes(roll) && names(roll.Machines, line.ID) && !slices.Contains(ids, line.ID) {
			ids = append(ids, line.ID)
		}
	}
	return ids
}

// MayCut reports whether the order allows the machine. In a job without machines, what an order names counts for nothing.
func (j *Job) MayCut(machine string, order *Order) bool {
	return len(j.Machines) == 0 || names(order.Machines, machine)
}

func names(only []string, machine string) bool {
	return len(only) == 0 || slices.Contains(only, machine)
}
