package grid

import (
	"cmp"
	"slices"

	"slitplan/solver/model"
)

// Builder makes a Book from cells that come in any order, and keeps it within the limits. After an error it does nothing.
type Builder struct {
	book                          Book
	err                           error
	cells, textBytes, rows, areas int

	// These belong to the open sheet.
	sheet      *Sheet
	row        Row
	positions  map[int]int // of the rows by their number, once one has come out of order
	hiddenRows []Area
	shortened  Places
}

// Err returns the limit that has been passed, if any.
func (b *Builder) Err() error { return b.err }

// Fail stops the building, unless it has failed already.
func (b *Builder) Fail(err error) { b.err = cmp.Or(b.err, err) }

// Full reports whether the open sheet takes no more rows.
func (b *Builder) Full() bool { return b.err != nil || b.sheet.Truncated }

// StartSheet ends the open sheet and opens the next.
func (b *Builder) StartSheet(name string, hidden bool) *Sheet {
	b.endSheet()
	b.sheet = &Sheet{Name: name, Hidden: hidden}
	if len(b.book.Sheets) == maxSheets {
		b.Fail(tooManyParts())
	} else {
		b.book.Sheets = append(b.book.Sheets, b.sheet)
	}
	return b.sheet
}

// Put sets a cell of the open sheet. Of two in one place the later counts; an Empty one is passed over.
func (b *Builder) Put(column, row int, cell Cell) {
	if cell.Kind == Empty || b.Full() {
		return
	}
	if row != b.row.Number {
		b.endRow()
		b.row.Number = row
	}
	if cell.Kind == Text || cell.Kind == Verbatim {
		b.textBytes += len(cell.Text)
	}
	switch b.cells++; {
	case column < 0 || column >= MaxColumns:
		b.Fail(TooWide(row))
	case b.cells > MaxCells:
		b.Fail(TooManyCells())
	case b.textBytes > MaxTextBytes:
		b.Fail(TooMuchText())
	}
	cell.Column = uint16(column)
	b.row.Cells = append(b.row.Cells, cell)
}

// PutRuns sets a cell to a text, without the parts that are struck through.
func (b *Builder) PutRuns(column, row int, text Runs, format *Format) {
	cell, shortened := text.In(format)
	if b.Put(column, row, cell); shortened {
		b.shortened.Add(column, row)
	}
}

// SetFields records how many fields a text file has in the row of the last cell.
func (b *Builder) SetFields(count int) { b.row.Fields = count }

// Expect fails at once if so many more cells would pass the limit.
func (b *Builder) Expect(cells int) {
	if cells > MaxCells-b.cells {
		b.Fail(TooManyCells())
	}
}

// Merge records merged cells. A single cell is passed over.
func (b *Builder) Merge(area Area) {
	area.Right, area.Bottom = min(area.Right, MaxColumns-1), min(area.Bottom, LastRow)
	if area.Right >= area.Left && area.Bottom >= area.Top && (area.Right > area.Left || area.Bottom > area.Top) {
		b.addArea(&b.sheet.Merges, area)
	}
}

// Comment adds a note to a cell. Notes beyond one for each row of a full sheet are passed over.
func (b *Builder) Comment(column, row int, text string) {
	if text = Clean(text); text == "" || row < 1 || len(b.sheet.Comments) == maxRows {
		return
	}
	const overhead = 32
	if b.textBytes += len(text) + overhead; b.textBytes > MaxTextBytes {
		b.Fail(TooMuchText())
	}
	b.sheet.Comments = append(b.sheet.Comments, Comment{column, row, text})
}

// HideColumns marks the columns from left to right.
func (b *Builder) HideColumns(left, right int) {
	if len(b.sheet.hiddenColumns) < MaxColumns {
		b.addArea(&b.sheet.hiddenColumns, Area{Left: left, Right: right})
	}
}

// HideRows marks the rows from top to bottom.
func (b *Builder) HideRows(top, bottom int) {
	if last := len(b.hiddenRows) - 1; last >= 0 && b.hiddenRows[last].Bottom == top-1 {
		b.hiddenRows[last].Bottom = bottom
	} else {
		b.addArea(&b.hiddenRows, Area{Top: top, Bottom: bottom})
	}
}

func (b *Builder) addArea(list *[]Area, area Area) {
	if b.areas++; b.areas > maxAreas {
		b.Fail(tooManyParts())
	} else {
		*list = append(*list, area)
	}
}

// Book ends the building.
func (b *Builder) Book() (*Book, error) {
	if b.endSheet(); b.err != nil {
		return nil, b.err
	}
	book := b.book
	return &book, nil
}

func (b *Builder) endRow() {
	row, rows := b.row, b.sheet.Rows
	if b.row = (Row{Cells: row.Cells[:0]}); len(row.Cells) == 0 {
		return
	}
	if b.positions == nil && len(rows) > 0 && row.Number <= rows[len(rows)-1].Number {
		b.positions = map[int]int{}
		for i := range rows {
			b.positions[rows[i].Number] = i
		}
	}
	if i, ok := b.positions[row.Number]; ok {
		rows[i].Cells = append(rows[i].Cells, row.Cells...)
		return
	}
	if len(rows) == maxRows {
		b.sheet.Truncated = true
		return
	}
	if b.rows++; b.rows > maxFileRows {
		b.Fail(tooManyParts())
	}
	if b.positions != nil {
		b.positions[row.Number] = len(rows)
	}
	row.Cells = slices.Clone(row.Cells)
	b.sheet.Rows = append(b.sheet.Rows, row)
}

func (b *Builder) endSheet() {
	if b.sheet == nil || b.err != nil {
		return
	}
	b.endRow()
	s := b.sheet
	slices.SortFunc(s.Rows, func(a, b Row) int { return cmp.Compare(a.Number, b.Number) })
	for i := range s.Rows {
		s.Rows[i].Cells = inOrder(s.Rows[i].Cells)
	}
	slices.SortFunc(b.hiddenRows, func(a, b Area) int { return cmp.Compare(a.Top, b.Top) })
	done := 0
	for _, area := range b.hiddenRows {
		rows := s.Between(max(area.Top, done+1), area.Bottom)
		for i := range rows {
			rows[i].Hidden = true
		}
		done = max(done, area.Bottom)
	}
	b.book.Warn(s, b.shortened, model.Say("Text that is struck through was left out of these cells, and the rest was read: {0}. Check them.",
		b.shortened.List()))
	b.sheet, b.positions, b.hiddenRows, b.shortened = nil, nil, nil, Places{}
}

// inOrder sorts the cells of a row, and keeps the last of those in one column.
func inOrder(cells []Cell) []Cell {
	for i := 1; i < len(cells); i++ {
		if cells[i].Column <= cells[i-1].Column {
			slices.Reverse(cells)
			slices.SortStableFunc(cells, func(a, b Cell) int { return cmp.Compare(a.Column, b.Column) })
			return slices.CompactFunc(cells, func(a, b Cell) bool { return a.Column == b.Column })
		}
	}
	return cells
}
