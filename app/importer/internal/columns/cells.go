package columns

import (
	"slices"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// derive gives a column other cells.
func (t *Table) derive(c *Column, cells func(*sheet.Row) sheet.Cell) {
	derived := c.Derive(cells)
	t.Table.Columns[slices.Index(t.Columns, c)], c.Column, c.surveyed = derived, derived, nil
}

// mend replaces a column's cells in some rows.
func (t *Table) mend(c *Column, cells map[int]sheet.Cell) {
	if own := c.Column; len(cells) > 0 {
		t.derive(c, func(row *sheet.Row) sheet.Cell {
			if cell, mended := cells[row.Number]; mended {
				return cell
			}
			return own.At(row)
		})
	}
}

// fromAbove gives the cells that pass a test the last one above them that does not.
func (t *Table) fromAbove(c *Column, repeats func(sheet.Cell) bool) {
	cells := map[int]sheet.Cell{}
	var above sheet.Cell
	for i := range t.Rows {
		if cell := c.At(&t.Rows[i]); !repeats(cell) {
			above = cell
		} else if above.Kind != sheet.Empty {
			cells[t.Rows[i].Number] = above
		}
	}
	t.mend(c, cells)
}

// resolveDittos gives each ditto mark the value above it.
func (t *Table) resolveDittos() {
	const longestDitto = 14
	for _, c := range t.Columns {
		if c.Verbatim || c.Field == fields.Unit {
			continue
		}
		known := map[string]bool{}
		t.fromAbove(c, func(cell sheet.Cell) bool {
			if cell.Kind != sheet.Text || len(cell.Text) > longestDitto || fields.EndsWithDigit(cell.Text) {
				return false
			}
			if _, seen := known[cell.Text]; !seen {
				known[cell.Text] = vocabulary.Ditto.Is(cell.Text)
			}
			return known[cell.Text]
		})
	}
}

// outline looks at a column that begins filled and has gaps. It is regular if it names only the first row of each block.
func (t *Table) outline(c *Column) (blocks, gaps int, regular bool) {
	last := ""
	regular = true
	for i := range t.Rows {
		switch cell := c.At(&t.Rows[i]); {
		case cell.Kind == sheet.Verbatim, cell.Kind == sheet.Empty && i == 0:
			return 0, 0, false
		case cell.Kind == sheet.Empty:
			gaps++
		case cell.Text != last || t.beginsBlock(c, i):
			blocks, last = blocks+1, cell.Text
		case c.MergeAt(t.Rows[i].Number) == nil:
			regular = false
		}
	}
	return blocks, gaps, regular
}

// beginsBlock reports whether another column names a row, but not the one above it.
func (t *Table) beginsBlock(c *Column, row int) bool {
	return row > 0 && slices.ContainsFunc(t.Columns, func(other *Column) bool {
		return other != c && t.Rows[row].At(other.Index).Kind != sheet.Empty && t.Rows[row-1].At(other.Index).Kind == sheet.Empty
	})
}

// FillGaps settles whether the empty cells of some columns mean "as above".
func (t *Table) FillGaps(columns ...*Column) {
	choice, _ := t.settings.Last(setting.Blanks, t.Kind, "")
	for _, c := range columns {
		if c == nil || t.Survey(c).Filled == len(t.Rows) || choice == "empty" || t.File.Exported() {
			continue
		}
		blocks, gaps, regular := t.outline(c)
		leads := t.Widths() != nil && c.Index < t.Widths().Index
		switch {
		case choice == "" && (gaps == 0 || !regular && 3*gaps < len(t.Rows)):
		case choice == "above", regular && blocks > 1 && (leads || 3*t.Survey(c).Filled <= 2*len(t.Rows)):
			t.fromAbove(c, func(cell sheet.Cell) bool { return cell.Kind == sheet.Empty })
			if choice == "" {
				t.log.Warn(t.HeaderPlace(c), model.Say("The empty cells of \"{0}\" were read as the value above them.", c.Name()))
			}
		case !t.askedGaps:
			t.askedGaps = true
			t.log.Ask(t.HeaderPlace(c), model.Say("Do the empty cells of \"{0}\" stand for the value above them?", c.Name()),
				notice.Offer(model.Say("Yes, as above"), setting.ForTable(setting.Blanks, t.Kind, "above")),
				notice.Offer(model.Say("No, they are empty"), setting.ForTable(setting.Blanks, t.Kind, "empty")))
		}
	}
}

func (t *Table) resolveAsAbove() {
	if (t.Kind == model.TableStock || t.Kind == model.TableOrders) && !t.File.Exported() {
		t.resolveDittos()
		t.FillGaps(t.mapped[fields.Maker], t.mapped[model.FieldMaterial], t.mapped[model.FieldGrade], t.mapped[model.FieldThickness])
	}
}
