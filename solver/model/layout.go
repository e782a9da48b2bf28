package model

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// LayoutKey is the SetupKey of a cut with these strips and no machine.
func (j *Job) LayoutKey(roll *Roll, strips []Strip) string {
	return j.SetupKey(roll, &Cut{Strips: strips})
}

// SetupKey is equal for two cuts exactly when they share one set-up: the same machine, roll width,
// trim and kerf, and the same orders' strips in the same places.
func (j *Job) SetupKey(roll *Roll, cut *Cut) string {
	rules, _ := j.RulesOn(roll, cut.Machine)
	return fmt.Sprintf("%d %d %d %s%s", int64(roll.Width), int64(rules.EdgeTrim), int64(rules.Kerf), stripsKey(cut.Strips), machineKey(cut))
}

// Identity is equal for cuts that take the same strips, in whatever order, from the same length of one stock line on one machine.
func (c *Cut) Identity() string {
	strips := slices.Clone(c.Strips)
	slices.SortFunc(strips, func(a, b Strip) int { return strings.Compare(a.Order, b.Order) })
	identity := c.Roll + "\x00" + stripsKey(strips) + machineKey(c)
	if c.RunKg != 0 {
		identity += " " + strconv.FormatFloat(c.RunKg, 'f', -1, 64)
	}
	return identity
}

func machineKey(cut *Cut) string {
	if cut.Machine == "" {
		return ""
	}
	return " on " + strconv.Quote(cut.Machine)
}

// stripsKey joins neighbouring strips of one order, so that it does not matter how they were listed.
func stripsKey(strips []Strip) string {
	var key strings.Builder
	count := 0
	for i, strip := range strips {
		count += strip.Count
		if i+1 == len(strips) || strips[i+1].Order != strip.Order {
			key.WriteString(strconv.Quote(strip.Order) + strconv.Itoa(count))
			count = 0
		}
	}
	return key.String()
}
