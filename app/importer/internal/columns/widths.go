package columns

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"slitplan/app/importer/internal/evidence"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

const numeral = `\d+(?:[.,]\d+)*`

var (
	// tolerated matches "240 ±0.1", "120+0.2" and "85 mm (+0.2/-0)", but no range such as "100-120".
	tolerated = regexp.MustCompile(`^(.*?\d\s*(?:mm|cm|in|")?)\s*[(\[]?\s*(?:0\s*/\s*)?(?:±|\+/?-|-/\+|\+|[-−])\s*(\d*[.,]?\d+)` +
		`(?:\s*/?\s*[-−+]?\s*\d*[.,]?\d+)?\s*(mm|cm|in|")?\s*[)\]]?$`)
	sizeWithin = regexp.MustCompile(`(?i)(?:^|[^\d.,])(\d*[.,]?\d+)\s*(mm|µm|um|mic|in|")?\s*t?\s*[xх×*]\s*[wb]?\s*(` + numeral +
		`)\s*(mm|cm|in\b|")?`)
)

// withoutTolerance leaves the nominal width.
func withoutTolerance(cell sheet.Cell) sheet.Cell {
	const widestTolerance, leastRatio = 5, 10
	if cell.Kind != sheet.Text || !strings.ContainsAny(cell.Text, "±+-−＋－") {
		return cell
	}
	parts := tolerated.FindStringSubmatch(norm.NFKC.String(cell.Text))
	if parts == nil {
		return cell
	}
	nominal, _ := value.Parse(parts[1])
	if sides, isSize := value.ParseSize(parts[1]); isSize {
		nominal = sides[1]
	}
	tolerance, _ := value.Parse(parts[2])
	whole, _ := value.Parse(cell.Text) // 36-1/2
	if by := tolerance.Under(value.UnknownMark); !whole.Fraction && by <= widestTolerance &&
		leastRatio*by <= nominal.Under(value.UnknownMark) {
		if cell.Text = strings.TrimSpace(parts[1]); nominal.Unit == "" && parts[3] != "" {
			cell.Text += " " + parts[3]
		}
	}
	return cell
}

// dropTolerances reads the widths and the thicknesses without their tolerances.
func (t *Table) dropTolerances() {
	for _, c := range t.Columns {
		if !c.Names(model.FieldWidth, fields.Size, model.FieldThickness) {
			continue
		}
		cells := map[int]sheet.Cell{}
		for i := range t.Rows {
			if cell := c.At(&t.Rows[i]); withoutTolerance(cell) != cell {
				cells[t.Rows[i].Number] = withoutTolerance(cell)
			}
		}
		t.mend(c, cells)
	}
}

// sizeIn takes "0,30x240 MM" out of a description. A text with no size stays, to be reported.
func sizeIn(cell sheet.Cell) (sheet.Cell, bool) {
	parts := sizeWithin.FindAllStringSubmatch(cell.Text, 2)
	if len(parts) != 1 {
		return cell, false
	}
	size := parts[0]
	cell.Text = size[1] + size[2] + " x " + size[3] + size[4]
	return cell, true
}

// findSizes takes a column of cells such as "0.27 x 1000", whatever its header says, or else one whose texts hold such sizes.
func (t *Table) findSizes() {
	free := where(t.Columns, func(c *Column) bool { return !c.Chosen && !c.Verbatim && t.Survey(c).Filled > 0 })
	for _, c := range free {
		if t.Survey(c).SizeCells > 0 && t.Survey(c).Sizes() {
			t.Assign(c, fields.Size)
			return
		}
	}
	for _, c := range free {
		if t.describesSizes(c) {
			t.readSizesIn(c)
			t.log.Warn(t.HeaderPlace(c), model.Say("The thickness and the width were taken from the texts of \"{0}\".", c.Name()))
			return
		}
	}
}

func (t *Table) describesSizes(c *Column) bool {
	return t.Survey(c).Words() && t.Survey(c).Sample(func(text string) bool { _, found := sizeIn(sheet.Cell{Text: text}); return found })
}

// readSizesIn maps the sizes within a column. Its whole texts stay at hand, for the notes and for the material.
func (t *Table) readSizesIn(c *Column) {
	whole := c.Column
	t.Assign(c, fields.Size)
	t.derive(c, func(row *sheet.Row) sheet.Cell { cell, _ := sizeIn(whole.At(row)); return cell })
	c.Whole, c.Noted = &Column{Column: whole}, true
}

// reviewWidths asks where the width that is read looks like that of the roll which an order is cut from, or that a roll once had.
func (t *Table) reviewWidths() {
	c := t.mapped[model.FieldWidth]
	if c == nil || c.Chosen || t.open[model.FieldWidth] || t.Kind == model.TableOrders && c.Has(vocabulary.Strip|vocabulary.Order) {
		return
	}
	read := t.numbersOf(c, c)
	parents := t.Kind == model.TableOrders && t.areStockWidths(read.values)
	rivals := where(t.spareNumbers(c), func(n number) bool {
		const narrowestMm = 5
		share, measured := evidence.ShareOf(n.values, read.values), len(n.Phrase.Units) > 0 || n.Has(vocabulary.Width)
		narrower := n.values.Sum() < read.values.Sum() && slices.Max(n.values) <= slices.Max(read.values) &&
			slices.Max(n.values) > narrowestMm
		if n.Has(vocabulary.Length|vocabulary.Weight|vocabulary.Quantity|vocabulary.Count|vocabulary.Trim) || !narrower ||
			evidence.Equal(read.values, n.values) {
			return false
		}
		return parents && (measured || n.Phrase.Unknown > 0 || n.Has(vocabulary.Strip|vocabulary.Demand)) ||
			t.Kind == model.TableStock && !c.Has(vocabulary.Actual|vocabulary.Net|vocabulary.Rest|vocabulary.Reusable) &&
				measured && share.Within && (share.All || n.Has(vocabulary.Width))
	})
	if len(rivals) > 0 {
		t.askColumn(model.FieldWidth, model.Say("Both \"{0}\" and \"{1}\" could be \"{2}\". Which is it?", c.Name(), rivals[0].Name(),
			fields.Name(model.FieldWidth)),
			append([]*Column{c}, columnsOf(rivals)...))
	}
}

// areStockWidths reports whether most widths are those of whole rolls.
func (t *Table) areStockWidths(widths evidence.Series) bool {
	stocked := map[float64]bool{}
	for _, other := range t.others() {
		if c := other.mapped[model.FieldWidth]; c != nil {
			for _, width := range other.numbersOf(c, c).values {
				stocked[width] = true
			}
		}
	}
	return 2*len(where(widths, func(width float64) bool { return stocked[width] })) > len(widths)
}

// reviewGauge keeps a gauge's number from being read as millimetres or inches.
func (t *Table) reviewGauge() {
	const leastGauge = 7
	if c := t.mapped[model.FieldThickness]; c != nil && c.Says(vocabulary.Gauge) && t.statedUnit(c).Name == "" {
		s := t.Survey(c)
		c.Gauge = s.Bare > 0 && !s.Broken && !s.Doubtful && s.Largest >= leastGauge
	}
}
