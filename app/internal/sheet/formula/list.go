// Package formula works out the formulas whose stored results are missing or out of date. It knows the functions that lists
// use, and gives up wherever Excel might differ, as on arrays, or on texts that are numbers only in some countries.
// Excelize knows more functions, but gets such cases wrong with no error.
package formula

import (
	"math"
	"strings"

	"slitplan/app/internal/sheet/grid"
	"slitplan/solver/model"
)

// Past these limits formulas are not worked out. The steps count cells and operations, and take a few seconds.
const (
	mostFormulas     = 500_000
	mostFormulaBytes = 32 << 20
	mostSteps        = 100_000_000
	mostNames        = 10_000
)

// Stored says how far the result that a file stores for a formula holds.
type Stored uint8

const (
	// Current results are taken as they are.
	Current Stored = iota
	// Unsure results are worked out again where that is possible.
	Unsure
	// Manual results are Unsure, and the planner is warned of those that are kept.
	Manual
	// Stale results, and missing ones, are worked out or become Uncalculated.
	Stale
)

// Formula is a cell's formula, in the notation of xlsx.
type Formula struct {
	Sheet       *grid.Sheet
	Column, Row int
	Text        string
	// Right and Down move the references of a formula that was written for another cell.
	Right, Down int
	Stored      Stored
}

// List gathers the formulas of a workbook while it is read.
type List struct {
	From1904 bool

	pending []*pending
	bytes   int
	names   map[string]string
	// subtotals are the cells that a SUBTOTAL around them leaves out. They are all known while searched is within its limit.
	subtotals map[place]bool
	searched  int
}

type pending struct {
	Formula
	stored grid.Cell
	format *grid.Format
	// begun is set while the formula is worked out, which shows a circle, and ever after.
	begun bool
}

// Define names a range or a value. A name that sheets define differently is not used.
func (l *List) Define(name, text string) {
	if l.names == nil {
		l.names = map[string]string{}
	}
	name = strings.ToUpper(name)
	if old, ok := l.names[name]; ok && old != text {
		l.names[name] = ""
	} else if len(l.names) < mostNames && len(text) < longestFormula {
		l.names[name] = text
	}
}

// Add takes a formula with its stored result, and returns the cell to put in its place until Finish.
func (l *List) Add(f Formula, stored grid.Cell, format *grid.Format) grid.Cell {
	l.noteTotal(f)
	if f.Stored == Current {
		return stored
	}
	if l.bytes += len(f.Text); len(l.pending) < mostFormulas && l.bytes < mostFormulaBytes {
		l.pending = append(l.pending, &pending{Formula: f, stored: stored, format: format})
	} else if f.Stored != Stale {
		return stored
	}
	return format.Uncalculated()
}

// Finish ends the building of a book, and works out its formulas.
func (l *List) Finish(cells *grid.Builder) (*grid.Book, error) {
	book, err := cells.Book()
	if err != nil || len(l.pending) == 0 {
		return book, err
	}
	c := &calculator{List: l, book: book, byCell: map[*grid.Cell]*pending{}, doubts: map[*grid.Sheet]*doubts{}}
	for _, sheet := range book.Sheets {
		c.doubts[sheet] = &doubts{}
	}
	for _, p := range l.pending {
		if cell := p.Sheet.Cell(p.Column, p.Row); cell != nil && cell.Kind == grid.Uncalculated {
			c.byCell[cell] = p
		}
	}
	for _, p := range l.pending {
		c.settle(p.Sheet.Cell(p.Column, p.Row))
	}
	for _, sheet := range book.Sheets {
		sheet.DropEmpty()
		c.doubts[sheet].warn(book, sheet)
	}
	return book, nil
}

// doubts are the cells of a sheet whose stored results were replaced, and those that were kept unchecked.
type doubts struct{ replaced, kept grid.Places }

func (d *doubts) warn(book *grid.Book, sheet *grid.Sheet) {
	book.Warn(sheet, d.replaced, model.Say("The stored results of these formulas were out of date, so they were calculated here: {0}.",
		d.replaced.List()))
	book.Warn(sheet, d.kept, model.Say("The workbook is set to calculate by hand, so these results may be out of date: {0}. Press F9 in Excel, and save it.",
		d.kept.List()))
}

// settle gives an Uncalculated cell its result, if it can.
func (c *calculator) settle(cell *grid.Cell) {
	p := c.byCell[cell]
	if p == nil || p.begun {
		return
	}
	p.begun = true
	result, ok := c.result(&p.Formula).cell(p.format)
	switch {
	case !ok && p.Stored == Stale:
		return
	case !ok:
		if result = p.stored; p.Stored == Manual {
			c.doubts[p.Sheet].kept.Add(p.Column, p.Row)
		}
	case agree(result, p.stored):
		result = p.stored
	case p.stored.Kind == grid.Empty || p.stored.Text == "0":
		c.book.Calculated++
	default:
		c.doubts[p.Sheet].replaced.Add(p.Column, p.Row)
	}
	result.Column = cell.Column
	*cell = result
}

// agree allows for sums that were added up in another order.
func agree(a, b grid.Cell) bool {
	x, y := valueOf(a), valueOf(b)
	return a.Kind == b.Kind && (a.Text == b.Text || x.kind == numberKind && math.Abs(x.number-y.number) <= 1e-12*math.Abs(x.number))
}
