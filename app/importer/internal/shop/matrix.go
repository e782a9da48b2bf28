package shop

import (
	"slices"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	v "slitplan/app/internal/vocabulary"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// matrix gathers the lines of a table that has a band of thickness over each column, and a slitter before each row.
type matrix struct {
	header sheet.Row
	bands  []sheet.Cell
	// headers names the columns of the flat table: the slitter, the band, and then each thing that the cells state.
	headers []string
	names   []string
	cells   map[matrixKey]placed
}

type matrixKey struct{ slitter, band, column int }

// placed is a cell with the number of its row.
type placed struct {
	sheet.Cell
	row int
}

// flatten reads such a matrix as a table with one line for each slitter and band. The cells state the most strips, unless a label
// before them or a title says otherwise. It returns the number of slitters too.
func (f finder) flatten(rows []sheet.Row, turned bool) (*Table, int) {
	top := slices.IndexFunc(rows, func(row sheet.Row) bool { return len(bandsIn(row)) > 1 })
	if top < 0 || meaning.TableNamed(f.sheet.Name) != "" ||
		!f.announces(model.TableMachines) && !slices.ContainsFunc(rows[:top+1], namesSlitters) {
		return nil, 0
	}
	m := &matrix{header: rows[top], bands: bandsIn(rows[top]), cells: map[matrixKey]placed{}}
	m.headers = []string{fields.Heading(model.TableMachines, model.FieldID, locale.Locale{}), fields.Name(fields.ThicknessBand).String()}
	label, assumed := fields.Name(model.FieldMaxStrips).String(), true
	for _, row := range rows[:top+1] {
		for _, cell := range row.Cells {
			if field := fieldOf(cell.Text); field == model.FieldEdgeTrim || field == model.FieldMaxStrips && len(row.Cells) == 1 {
				label, assumed = cell.Text, false
			} else if unit := meaning.UnitOf(v.Parse(cell.Text), value.Distance); field == fields.ThicknessBand && unit.Name != "" {
				m.headers[1] = cell.Text
			}
		}
	}
	for _, row := range rows[top+1:] {
		labelled, ok := m.add(row, label)
		if assumed = assumed && !labelled; !ok {
			return nil, 0
		}
	}
	if len(m.names) == 0 {
		return nil, 0
	}
	t := m.table(f, turned)
	t.assumedStrips = assumed
	return t, len(m.names)
}

func bandsIn(row sheet.Row) []sheet.Cell {
	return slices.DeleteFunc(slices.Clone(row.Cells), func(cell sheet.Cell) bool {
		const thickestMm = 30
		band, ok := value.ParseBand(cell.Text)
		return !ok || cell.Kind != sheet.Text || survey.IsNumeric(cell) ||
			band.From != nil && band.From.Under(value.UnknownMark) > thickestMm
	})
}

func namesSlitters(row sheet.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return v.ParseShop(cell.Text).Terms.Has(v.Machine) })
}

func fieldOf(label string) model.Field {
	if matches := meaning.ShopMatches(v.ParseShop(label), model.TableMachines); len(matches) > 0 {
		return matches[0].Field
	}
	return ""
}

// add takes a row of the matrix. It reports whether the row says what its numbers are, and whether it fits a matrix at all.
func (m *matrix) add(row sheet.Row, label string) (labelled, ok bool) {
	var own []sheet.Cell // limits that hold for all bands, under headers of their own
	for _, cell := range row.Cells {
		above := m.header.At(int(cell.Column))
		switch field := fieldOf(cell.Text); {
		case slices.Contains(m.bands, above):
			if !isValue(cell) && !fields.IsBlank(cell) {
				return false, false
			}
		case len(row.Cells) == 1:
		case isValue(cell) && fieldOf(above.Text) != "" && fieldOf(above.Text) != model.FieldID &&
			fieldOf(above.Text) != fields.ThicknessBand:
			own = append(own, cell)
		case field != "" && field != model.FieldID:
			label, labelled = cell.Text, true
		case cell.Column == row.Cells[0].Column && (len(m.names) == 0 || m.names[len(m.names)-1] != cell.Plain()):
			m.names = append(m.names, cell.Plain())
		}
	}
	for band, above := range m.bands {
		cell := row.At(int(above.Column))
		if fields.IsBlank(cell) {
			continue
		}
		if len(m.names) == 0 {
			return false, false
		}
		m.put(band, label, placed{cell, row.Number})
		m.put(band, m.headers[1], placed{above, m.header.Number})
		for _, limit := range own {
			m.put(band, m.header.At(int(limit.Column)).Text, placed{limit, row.Number})
		}
	}
	return labelled, true
}

func (m *matrix) put(band int, header string, cell placed) {
	if !slices.Contains(m.headers, header) {
		m.headers = append(m.headers, header)
	}
	m.cells[matrixKey{len(m.names) - 1, band, slices.Index(m.headers, header)}] = cell
}

// table leaves out the bands in which a slitter has nothing, because it does not cut them.
func (m *matrix) table(f finder, turned bool) *Table {
	header := sheet.Row{Number: 1}
	for column, text := range m.headers {
		header.Cells = append(header.Cells, sheet.Cell{Text: text, Kind: sheet.Text, Column: uint16(column)})
	}
	var rows []sheet.Row
	sources := map[[2]int]placed{}
	for slitter, name := range m.names {
		for band := range m.bands {
			row := sheet.Row{Number: len(rows) + 2, Cells: []sheet.Cell{{Text: name, Kind: sheet.Text}}}
			for column := range m.headers {
				if cell, found := m.cells[matrixKey{slitter, band, column}]; found {
					sources[[2]int{column, row.Number}] = cell
					cell.Column = uint16(column)
					row.Cells = append(row.Cells, cell.Cell)
				}
			}
			if len(row.Cells) > 1 {
				rows = append(rows, row)
			}
		}
	}
	return &Table{Table: f.table(model.TableMachines, []sheet.Row{header}, rows), cellAt: func(column, row int) string {
		source, found := sources[[2]int{column, row}]
		if !found {
			source = placed{m.bands[0], m.header.Number}
		}
		if turned {
			return turnedReference(int(source.Column), source.row)
		}
		return sheet.Reference(int(source.Column), source.row)
	}}
}
