package columns

import (
	"regexp"
	"slices"
	"strings"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

var (
	plusMinus     = regexp.MustCompile(`±|\+ ?/? ?-`)
	unsignedSides = regexp.MustCompile(`^(\d[^/+-]*)/ *(\d[^/+-]*)$`)
)

// signTolerances gives a tolerance's cells the signs that its header has for them, as "± %" and "Over/under" do.
func (t *Table) signTolerances() {
	if t.Kind != model.TableOrders {
		return
	}
	bare := slices.IndexFunc(t.Columns, func(c *Column) bool {
		return c.Field == "" && !c.Verbatim && plusMinus.MatchString(c.Header) && vocabulary.Key(c.Header) == "%"
	})
	if bare >= 0 && t.mapped[fields.Tolerance] == nil && !t.decided(fields.Tolerance) {
		t.Assign(t.Columns[bare], fields.Tolerance)
	}
	c := t.mapped[fields.Tolerance]
	if c == nil {
		return
	}
	first, _, parted := strings.Cut(c.Header, "/")
	overUnder := parted && vocabulary.ParseShop(c.Header).Terms == vocabulary.Above|vocabulary.Under
	signed := "+${1}/-${2}"
	if vocabulary.ParseShop(first).Terms == vocabulary.Under {
		signed = "-${1}/+${2}"
	}
	both := plusMinus.MatchString(c.Header)
	cells := map[int]sheet.Cell{}
	for i := range t.Rows {
		cell := c.At(&t.Rows[i])
		amount, isNumber := fields.AmountOf(cell)
		switch number := amount.Under(t.Survey(c).Mark()); {
		case overUnder && cell.Kind == sheet.Text:
			cells[t.Rows[i].Number] = sheet.Cell{Text: unsignedSides.ReplaceAllString(cell.Text, signed), Kind: sheet.Text}
		case both && isNumber && !strings.HasPrefix(cell.Text, "+") && number > 0 && (amount.Unit != "" || t.Survey(c).Largest >= 1):
			// Smaller numbers may be fractions, which are asked about later.
			cells[t.Rows[i].Number] = sheet.Cell{Text: "±" + fields.NumberCell(number).Text + amount.Unit, Kind: sheet.Text}
		}
	}
	t.mend(c, cells)
}
