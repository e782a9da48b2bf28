package formula

import (
	"strconv"
	"strings"

	"slitplan/app/internal/sheet/grid"
)

// tally sums up the values that a function is given.
type tally struct {
	sum, product, least, most float64
	numbers, filled, zeros    int
	failures                  []value
}

func (t *tally) add(v value) {
	switch t.filled++; {
	case v.kind == unknownKind || v.failed() && t.failures == nil:
		t.failures = []value{v}
	case v.kind == numberKind:
		if t.numbers++; t.numbers == 1 {
			t.product, t.least, t.most = 1, v.number, v.number
		}
		if v.number == 0 {
			t.zeros++
		}
		t.sum, t.product = cancelled(t.sum+v.number, v.number), t.product*v.number
		t.least, t.most = min(t.least, v.number), max(t.most, v.number)
	}
}

func (t *tally) result(name string) value {
	if failed, ok := firstFailed(t.failures...); ok && (failed == unknown || !strings.HasPrefix(name, "COUNT")) {
		return failed
	}
	switch name {
	case "SUM":
		return number(t.sum)
	case "PRODUCT":
		return number(t.product)
	case "MIN":
		return number(t.least)
	case "MAX":
		return number(t.most)
	case "AVERAGE":
		return number(t.sum / float64(t.numbers))
	case "COUNT":
		return number(float64(t.numbers))
	case "COUNTA":
		return number(float64(t.filled))
	}
	if t.numbers == 0 {
		return unknown
	}
	return truth(t.zeros == 0 || name == "OR" && t.zeros < t.numbers)
}

// aggregate passes over the texts in a range, as Excel does.
func (s scope) aggregate(name string, arguments []*node) value {
	var t tally
	for _, argument := range arguments {
		v := s.evaluate(argument)
		if v.kind != areaKind {
			t.add(v.asNumber())
			continue
		}
		for _, v := range s.filled(v.area) {
			if v.kind == truthKind && (name == "AND" || name == "OR") {
				v = v.asNumber()
			}
			t.add(v)
		}
	}
	return t.result(name)
}

// subtotal sums a column without its other subtotals. It gives up on hidden rows, of which Excel leaves out only some.
func (s scope) subtotal(arguments []*node) value {
	if len(arguments) != 2 || !isSumCode(arguments[0]) || s.searched > mostFormulaBytes {
		return unknown
	}
	column := s.rangeAt(arguments, 1)
	if column == nil || column.width() > 1 {
		return unknown
	}
	var t tally
	for _, row := range column.sheet.Between(column.Top, column.Bottom) {
		if row.Hidden {
			return unknown
		}
		if !s.subtotals[place{column.sheet, column.Left, row.Number}] {
			t.add(s.at(column, 0, row.Number-column.Top))
		}
	}
	return t.result("SUM")
}

// areas evaluates ranges of one shape.
func (s scope) areas(arguments []*node) (areas []*area, ok bool) {
	for _, argument := range arguments {
		v := s.evaluate(argument)
		if v.kind != areaKind || len(areas) > 0 && (v.area.width() != areas[0].width() || v.area.height() != areas[0].height()) {
			return nil, false
		}
		areas = append(areas, v.area)
	}
	return areas, len(areas) > 0
}

func (s scope) sumProduct(arguments []*node) value {
	areas, ok := s.areas(arguments)
	if !ok {
		return unknown
	}
	var t tally
	for at, v := range s.filled(areas[0]) {
		for _, other := range areas[1:] {
			factor := s.at(other, at.right, at.down)
			if failed, ok := firstFailed(v, factor); ok {
				v = failed
			} else if v.number *= factor.number; factor.kind != numberKind {
				v.number = 0
			}
		}
		t.add(v)
	}
	return t.result("SUM")
}

// conditional works out SUMIF, COUNTIF and their plurals.
func (s scope) conditional(name string, arguments []*node) value {
	// Each becomes the range to sum, followed by pairs of a range and its criterion.
	switch {
	case len(arguments) < 2:
		return unknown
	case name == "SUMIF" && len(arguments) == 3:
		arguments = []*node{arguments[2], arguments[0], arguments[1]}
	case name != "SUMIFS":
		arguments = append([]*node{arguments[0]}, arguments...)
	}
	ranges, criteria := []*node{arguments[0]}, []criterion{}
	for i := 1; i+1 < len(arguments); i += 2 {
		c, ok := newCriterion(s.single(arguments[i+1]))
		if !ok || c.operator == "<>" && name[0] == 'C' { // would count the blanks too
			return unknown
		}
		ranges, criteria = append(ranges, arguments[i]), append(criteria, c)
	}
	areas, ok := s.areas(ranges)
	if !ok || len(arguments)%2 == 0 {
		return unknown
	}
	var t tally
	for at, v := range s.filled(areas[0]) {
		meets := true
		for i, c := range criteria {
			holds, sure := c.holds(s.at(areas[i+1], at.right, at.down))
			if meets = meets && holds; !sure {
				return unknown
			}
		}
		if meets {
			t.add(v)
		}
	}
	if name[0] == 'C' {
		return t.result("COUNTA")
	}
	return t.result("SUM")
}

// criterion is a condition such as ">=100" or "DC01".
type criterion struct {
	operator string
	value    value
}

func newCriterion(v value) (c criterion, ok bool) {
	if v.kind != textKind {
		return criterion{"=", v}, v.kind == numberKind
	}
	c = criterion{"=", v}
	for _, operator := range operators[0] {
		if rest, ok := strings.CutPrefix(v.text, operator); ok {
			c = criterion{operator, text(rest)}
			break
		}
	}
	if whole, err := strconv.Atoi(c.value.text); err == nil {
		return criterion{c.operator, number(float64(whole))}, true
	}
	return c, c.equates() && !looksNumeric(c.value.text) && !hasWildcard(c.value.text)
}

func (c criterion) equates() bool { return c.operator == "=" || c.operator == "<>" }

// holds is not sure of a text that Excel may take for a number.
func (c criterion) holds(v value) (holds, sure bool) {
	if v.kind == c.value.kind {
		return grid.Satisfies(c.operator, compare(v, c.value)), true
	}
	doubtful := v.kind == textKind && v.text != "" && c.equates() && looksNumeric(v.text)
	return c.operator == "<>", v.kind != unknownKind && !doubtful
}

func looksNumeric(text string) bool { return strings.Trim(text, "0123456789.,+-/:% ") == "" }
