package columns

import (
	"regexp"
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/solver/model"
)

var induction = regexp.MustCompile(`(?:^|[^\d.,])1[.,]?([0-9])(?:0?[^\d]|0?$|[56]0)`)

// inductionOf returns the "7" of a loss at 1.7 T, as in "P1.7/50" or "W17/50".
func inductionOf(header string) string {
	if parts := induction.FindStringSubmatch(header); parts != nil {
		return parts[1]
	}
	return ""
}

// reviewLosses takes, of several loss columns, the one that the limits name.
func (t *Table) reviewLosses() {
	c := t.mapped[model.FieldLoss]
	limited := where(t.set, func(other *Table) bool { return other.mapped[model.FieldMaxLoss] != nil })
	if c == nil || c.Chosen {
		return
	}
	all := []*Column{c}
	for _, bid := range t.Claims() {
		if bid.Field == model.FieldLoss && bid.Column.Field == "" && !slices.Contains(all, bid.Column) &&
			!t.agree(c, bid.Column, bid.Field) {
			all = append(all, bid.Column)
		}
	}
	// Limits that are typed in later are most likely those of transformer cores.
	limit, wanted := c, "7"
	if len(limited) > 0 {
		limit = limited[0].mapped[model.FieldMaxLoss]
		wanted = inductionOf(limit.Header)
	}
	named := where(all, func(c *Column) bool { return wanted != "" && inductionOf(c.Header) == wanted })
	switch {
	case len(named) == 1 && named[0] != c:
		t.Assign(named[0], model.FieldLoss)
		t.log.Warn(t.HeaderPlace(named[0]),
			model.Say("\"{0}\" was read as \"{1}\", rather than \"{2}\".", named[0].Name(), fields.Name(model.FieldLoss), c.Name()))
	case len(named) == 1:
	case len(limited) == 0:
		if len(all) > 1 {
			t.warnGuess(c)
		}
	case len(all) > 1:
		t.askColumn(model.FieldLoss, model.Say("Which loss does \"{0}\" limit?", limit.Name()), all)
	case wanted != "" && inductionOf(c.Header) != "":
		t.askColumn(model.FieldLoss, model.Say("\"{0}\" and \"{1}\" are losses at different inductions. Which loss does the limit apply to?", c.Name(), limit.Name()), all)
	}
}
