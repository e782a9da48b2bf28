package model

import (
	"fmt"
	"strconv"
	"strings"
)

// LayoutKey is equal for two cuts exactly when they share one set-up: the same roll width,
// trim and kerf, and the same orders' strips in the same places.
func (j *Job) LayoutKey(roll *Roll, strips []Strip) string {
	rules := j.RulesFor(roll)
	return fmt.Sprintf("%d %d %d %s", int64(roll.Width), int64(rules.EdgeTrim), int64(rules.Kerf), stripsKey(strips))
}

// stripsKey joins neighbouring runs of one order, so that it does not matter how they were listed.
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
