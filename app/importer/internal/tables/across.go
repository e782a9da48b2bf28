package tables

import (
	"slices"
	"strings"

	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// widthsAcross reads a table that has a column for each width, and weights in its cells. Each such cell becomes a row.
func (h *headers) widthsAcross() *Table {
	const searchedRows = 30
	rows := h.sheet.Rows
	for i := range min(len(rows)-1, searchedRows) {
		widths := headingWidths(rows[i])
		if len(widths) < 2 {
			continue
		}
		top := i
		if i > 0 && rows[i-1].Number == rows[i].Number-1 && len(rows[i-1].Cells) > 1 {
			top--
		}
		t := h.join(rows[top : i+1])
		t.Titles, t.Rows = rows[:top], slices.Clone(rows[i+1:])
		if !areWidths(widths, t, rows[max(i-2, 0):i+1]) {
			return nil
		}
		t.complete()
		t.unfold(widths, rows[:i+1])
		return t
	}
	return nil
}

// headingWidths returns a row's numbers, if they stand together and could be widths.
func headingWidths(row sheet.Row) (widths []sheet.Cell) {
	for _, cell := range row.Cells {
		if !survey.IsNumeric(cell) {
			continue
		}
		if cell.Kind == sheet.Date || cell.Column == 0 || len(widths) > 0 && cell.Column != widths[len(widths)-1].Column+1 {
			return nil
		}
		widths = append(widths, cell)
	}
	return widths
}

// areWidths tells widths from weeks, and from the first line of an ordinary table.
func areWidths(widths []sheet.Cell, t *Table, top []sheet.Row) bool {
	var numbers []float64
	measured := true
	for _, cell := range widths {
		amount, _ := fields.AmountOf(cell)
		_, isSize := value.ParseSize(cell.Text)
		numbers = append(numbers, amount.Under(value.UnknownMark))
		measured = measured && (isSize || value.Spelt(amount.Unit, value.Distance).Name != "")
	}
	if len(top) > 1 && !slices.ContainsFunc(widths, func(cell sheet.Cell) bool { return top[len(top)-2].At(int(cell.Column)).Text == "" }) {
		return false
	}
	if followsHeader(top, widths[0].Column) {
		return false
	}
	labelled := false
	for _, c := range t.Columns {
		if c.Index >= int(widths[0].Column) {
			break
		}
		if cornerLabel(c.Header) == c.Header && c.Names(model.FieldWidth, fields.Size) &&
			survey.Of(t.Cells(c), value.UnknownMark).Numeric() {
			return false
		}
		labelled = labelled || c.Phrase.Known > 0 && c.Phrase.Unknown == 0
	}
	countsUp := numbers[1] == numbers[0]+1 || numbers[len(numbers)-1] == numbers[len(numbers)-2]+1
	return measured || widthCaption(top) != "" && !countsUp || labelled && len(widths) > 2 && !countsUp
}

// followsHeader reports whether the labels before the numbers in the last row are those of a line, not of columns.
func followsHeader(top []sheet.Row, first uint16) bool {
	return slices.ContainsFunc(top[len(top)-1].Cells, func(label sheet.Cell) bool {
		phrase := vocabulary.Parse(label.Text)
		headed := slices.ContainsFunc(top[:len(top)-1],
			func(row sheet.Row) bool { return len(row.Cells) > 1 && row.At(int(label.Column)).Text != "" })
		return label.Column < first && phrase.Unknown > 0 && (headed || strings.ContainsAny(label.Text, "0123456789"))
	})
}

func widthCaption(rows []sheet.Row) string {
	for _, row := range slices.Backward(rows) {
		for _, cell := range row.Cells {
			if vocabulary.Parse(cell.Text).Concepts.Has(vocabulary.Width) {
				return cell.Text
			}
		}
	}
	return ""
}

// cornerLabel takes the "Grade" of "Grade / Width (mm)".
func cornerLabel(header string) string {
	for part := range strings.FieldsFuncSeq(header, func(r rune) bool { return strings.ContainsRune(`/\|↓`, r) }) {
		if part != header && vocabulary.Parse(header).Concepts.Has(vocabulary.Width) &&
			!vocabulary.Parse(part).Concepts.Has(vocabulary.Width) {
			return strings.TrimSpace(part)
		}
	}
	return header
}

func (t *Table) unfold(widths []sheet.Cell, above []sheet.Row) {
	first := int(widths[0].Column)
	t.Columns = slices.DeleteFunc(t.Columns, func(c *Column) bool { return c.Index >= first })
	for _, c := range t.Columns {
		if label := cornerLabel(c.Header); label != c.Header || c.Has(vocabulary.Width) {
			if label == c.Header {
				label = ""
			}
			*c = Column{Index: c.Index, Header: label, Phrase: vocabulary.Parse(label), Lower: vocabulary.Parse(label), merges: c.merges}
		}
	}
	weight := func(row *sheet.Row) sheet.Cell {
		if last := row.Cells[len(row.Cells)-1]; int(last.Column) >= first {
			return last
		}
		return sheet.Cell{}
	}
	width := func(row *sheet.Row) sheet.Cell {
		if cell := weight(row); cell.Kind != sheet.Empty {
			return widths[int(cell.Column)-first]
		}
		return sheet.Cell{}
	}
	t.Columns = append(t.Columns,
		NewColumn("Width"+unitIn(widthCaption(above), value.Distance), first, width),
		NewColumn("Weight"+unitIn(TextOf(above...), value.Mass), first+1, weight))
	t.Rows, t.Reshaped = unfoldRows(t.Rows, widths), true
}

func unfoldRows(rows []sheet.Row, widths []sheet.Cell) (unfolded []sheet.Row) {
	for _, row := range rows {
		labels := slices.DeleteFunc(slices.Clone(row.Cells), func(cell sheet.Cell) bool { return cell.Column >= widths[0].Column })
		total, before := len(labels) > 0 && vocabulary.Totals.Within(labels[0].Text), len(unfolded)
		for _, width := range widths {
			if cell := row.At(int(width.Column)); !total && !fields.IsBlank(cell) && cell.Text != "0" {
				unfolded = append(unfolded, sheet.Row{Number: row.Number, Hidden: row.Hidden, Cells: append(slices.Clip(labels), cell)})
			}
		}
		if len(unfolded) == before && len(labels) > 0 && (total || len(row.Cells) == 1) {
			unfolded = append(unfolded, sheet.Row{Number: row.Number, Cells: labels})
		}
	}
	return unfolded
}

// unitIn returns " (kg)" for a text that states that unit.
func unitIn(text string, dimensions value.Dimension) string {
	for _, unit := range vocabulary.Parse(text).Units {
		if name := value.Among(unit, dimensions).Name; name != "" {
			return " (" + name + ")"
		}
	}
	return ""
}

// TextOf joins the texts of some rows, without their numbers.
func TextOf(rows ...sheet.Row) string {
	var texts []string
	for _, row := range rows {
		for _, cell := range row.Cells {
			if !survey.IsNumeric(cell) {
				texts = append(texts, cell.Text)
			}
		}
	}
	return strings.Join(texts, "; ")
}
