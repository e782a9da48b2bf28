package formula

import (
	"iter"
	"slices"
	"strings"

	"slitplan/app/internal/sheet/grid"
)

// mostDepth limits the operations that wait for one another, along a chain of cells too.
const mostDepth = 20_000

type calculator struct {
	*List
	book         *grid.Book
	byCell       map[*grid.Cell]*pending
	doubts       map[*grid.Sheet]*doubts
	steps, depth int
}

// scope is a formula that is being worked out.
type scope struct {
	*calculator
	*Formula
}

func (c *calculator) result(f *Formula) value {
	s := scope{c, f}
	result := s.single(parse(f.Text, f.Right, f.Down))
	if c.steps > mostSteps {
		return unknown
	}
	return result
}

// evaluate leaves a reference as an area.
func (s scope) evaluate(n *node) value {
	const stepsOfNode = 5
	if s.steps += stepsOfNode; n == nil || s.steps > mostSteps || s.depth > mostDepth {
		return unknown
	}
	s.depth++
	defer func() { s.depth-- }()
	switch {
	case n.reference != nil:
		return s.locate(n.reference)
	case n.name != "":
		return s.named(n.name)
	case n.call != "":
		return s.call(n.call, n.arguments)
	}
	return n.constant
}

// single evaluates where one value is wanted. A range there would make an array formula.
func (s scope) single(n *node) value {
	v := s.evaluate(n)
	if v.kind != areaKind {
		return v
	}
	if v.area.width() > 1 || v.area.height() > 1 {
		return unknown
	}
	return s.at(v.area, 0, 0)
}

func (s scope) locate(to *reference) value {
	sheet := s.Sheet
	if to.sheet != "" {
		s.steps += len(s.book.Sheets)
		i := slices.IndexFunc(s.book.Sheets, func(sheet *grid.Sheet) bool { return strings.EqualFold(sheet.Name, to.sheet) })
		if i < 0 {
			return unknown
		}
		sheet = s.book.Sheets[i]
	}
	if sheet.Truncated {
		return unknown
	}
	return value{kind: areaKind, area: &area{sheet, to.Area}}
}

// named takes a name that stands for a constant or for fixed cells. Other references move with the cell that uses the name.
func (s scope) named(name string) value {
	s.steps += 10 * len(s.names[name])
	n, moved := parse(s.names[name], 0, 0), parse(s.names[name], 1, 1)
	if n == nil || moved == nil || n.call != "" || n.name != "" || n.reference != nil && *n.reference != *moved.reference {
		return unknown
	}
	return s.evaluate(n)
}

// at reads a cell by its distance from the area's first.
func (s scope) at(a *area, right, down int) value {
	const stepsOfSearch = 3
	s.steps += stepsOfSearch
	return s.read(a.sheet.Cell(a.Left+right, a.Top+down))
}

func (s scope) read(cell *grid.Cell) value {
	if cell == nil {
		return value{kind: blankKind}
	}
	if cell.Kind == grid.Uncalculated {
		s.settle(cell)
	}
	// Only a formula's empty text is still in the sheet.
	if cell.Kind == grid.Empty {
		return text("")
	}
	return valueOf(*cell)
}

// offset is a cell's distance from the first of its area.
type offset struct{ right, down int }

// filled yields the cells of an area that hold something, row by row.
func (s scope) filled(a *area) iter.Seq2[offset, value] {
	return func(yield func(offset, value) bool) {
		for _, row := range a.sheet.Between(a.Top, a.Bottom) {
			if s.steps++; s.steps > mostSteps {
				return
			}
			for i, _ := row.Find(a.Left); i < len(row.Cells) && int(row.Cells[i].Column) <= a.Right; i++ {
				s.steps++
				if !yield(offset{int(row.Cells[i].Column) - a.Left, row.Number - a.Top}, s.read(&row.Cells[i])) {
					return
				}
			}
		}
	}
}

func (s scope) call(name string, arguments []*node) value {
	switch name {
	case "IF", "IFS", "IFERROR", "IFNA", "CHOOSE":
		return s.choose(name, arguments)
	case "SUM", "MIN", "MAX", "AVERAGE", "PRODUCT", "COUNT", "COUNTA", "AND", "OR":
		return s.aggregate(name, arguments)
	case "SUMIF", "SUMIFS", "COUNTIF", "COUNTIFS":
		return s.conditional(name, arguments)
	case "SUBTOTAL":
		return s.subtotal(arguments)
	case "SUMPRODUCT":
		return s.sumProduct(arguments)
	case "VLOOKUP", "HLOOKUP":
		return s.tableLookup(name == "HLOOKUP", arguments)
	case "XLOOKUP":
		return s.listLookup(arguments)
	case "MATCH":
		return s.match(arguments)
	case "INDEX":
		return s.index(arguments)
	case "ROW":
		return s.rowOf(arguments)
	}
	values := make([]value, len(arguments))
	for i, argument := range arguments {
		values[i] = s.single(argument)
	}
	return s.apply(name, values)
}

// choose evaluates only the branch that is taken.
func (s scope) choose(name string, arguments []*node) value {
	if len(arguments) < 2 {
		return unknown
	}
	first := s.single(arguments[0])
	switch {
	case first.kind == faultKind && (name == "IFERROR" || name == "IFNA" && first == notFound):
		return s.single(arguments[1])
	case first.failed() || name == "IFERROR" || name == "IFNA":
		return first
	case first.kind == textKind:
		return unknown
	case name == "CHOOSE":
		if first.number < 1 || first.number >= float64(len(arguments)) {
			return unknown
		}
		return s.single(arguments[int(first.number)])
	case first.number != 0:
		return s.single(arguments[1])
	case name == "IFS":
		return s.choose(name, arguments[2:])
	case len(arguments) > 2:
		return s.single(arguments[2])
	}
	return truth(false)
}
