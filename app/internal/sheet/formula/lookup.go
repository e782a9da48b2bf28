package formula

import "slitplan/app/internal/sheet/grid"

// find returns the place, from 0, of a value in one row or column. Unless it must be exact, a sorted list of
// numbers gives the last that is not greater.
func (s scope) find(wanted value, list *area, exact bool) value {
	if wanted.failed() {
		return wanted
	}
	if list.width() > 1 && list.height() > 1 || hasWildcard(wanted.text) || !exact && wanted.kind != numberKind {
		return unknown
	}
	found, last := notFound, unknown
	for at, v := range s.filled(list) {
		switch {
		case v.kind == unknownKind:
			return unknown
		case v.kind != wanted.kind:
			continue
		case exact && compare(v, wanted) == 0:
			return number(float64(at.right + at.down))
		case !exact && last != unknown && compare(v, last) < 0:
			return unknown
		case !exact && compare(v, wanted) <= 0:
			found = number(float64(at.right + at.down))
		}
		last = v
	}
	return found
}

// whole returns an argument as a whole number, or the usual one where it is left out. It is -1 for anything else.
func (s scope) whole(arguments []*node, i, usual int) int {
	if i >= len(arguments) {
		return usual
	}
	if v := s.single(arguments[i]).asNumber(); !v.failed() && v.number >= 0 && v.number <= grid.LastRow {
		return int(v.number)
	}
	return -1
}

// rangeAt returns an argument that is a range, or nil.
func (s scope) rangeAt(arguments []*node, i int) *area {
	if i >= len(arguments) {
		return nil
	}
	return s.evaluate(arguments[i]).area
}

func (s scope) tableLookup(across bool, arguments []*node) value {
	table, line, sorted := s.rangeAt(arguments, 1), s.whole(arguments, 2, -1), s.whole(arguments, 3, 1)
	if table == nil || line < 1 || sorted < 0 {
		return unknown
	}
	keys, results := *table, *table
	if across {
		keys.Bottom, results.Top = table.Top, table.Top+line-1
	} else {
		keys.Right, results.Left = table.Left, table.Left+line-1
	}
	if results.width() < 1 || results.height() < 1 {
		return unknown
	}
	return s.pick(&results, across, s.find(s.single(arguments[0]), &keys, sorted == 0))
}

func (s scope) pick(results *area, across bool, found value) value {
	switch {
	case found.failed():
		return found
	case across:
		return s.at(results, int(found.number), 0)
	}
	return s.at(results, 0, int(found.number))
}

func (s scope) listLookup(arguments []*node) value {
	if len(arguments) < 3 || len(arguments) > 4 {
		return unknown
	}
	lists, ok := s.areas(arguments[1:3])
	wanted := s.single(arguments[0])
	if !ok || wanted.kind == blankKind {
		return unknown
	}
	found := s.find(wanted, lists[0], true)
	if found == notFound && !wanted.failed() && len(arguments) == 4 {
		return s.single(arguments[3])
	}
	return s.pick(lists[1], lists[1].width() > 1, found)
}

func (s scope) match(arguments []*node) value {
	list, sorted := s.rangeAt(arguments, 1), s.whole(arguments, 2, 1)
	if list == nil || sorted < 0 {
		return unknown
	}
	found := s.find(s.single(arguments[0]), list, sorted == 0)
	if found.failed() {
		return found
	}
	return number(found.number + 1)
}

func (s scope) index(arguments []*node) value {
	table := s.rangeAt(arguments, 0)
	if table == nil || len(arguments) < 2 || len(arguments) > 3 || len(arguments) == 2 && table.width() > 1 && table.height() > 1 {
		return unknown
	}
	places := []value{number(1), number(1)}
	for i, argument := range arguments[1:] {
		places[i] = s.single(argument).asNumber()
	}
	if failed, ok := firstFailed(places...); ok {
		return failed
	}
	row, column := places[0].number, places[1].number
	if len(arguments) == 2 && table.height() == 1 {
		row, column = column, row
	}
	if row < 1 || column < 1 || row > float64(table.height()) || column > float64(table.width()) {
		return unknown
	}
	left, top := table.Left+int(column)-1, table.Top+int(row)-1
	return value{kind: areaKind, area: &area{table.sheet, grid.Area{Left: left, Top: top, Right: left, Bottom: top}}}
}

func (s scope) rowOf(arguments []*node) value {
	if len(arguments) == 0 {
		return number(float64(s.Row))
	}
	if cell := s.rangeAt(arguments, 0); cell != nil && cell.height() == 1 {
		return number(float64(cell.Top))
	}
	return unknown
}
