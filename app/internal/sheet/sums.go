package sheet

import (
	"regexp"
	"strings"
)

var (
	summingCall = regexp.MustCompile(`^(?:ROUND\()?(?:SUM\(|SUBTOTAL\((?:9|109),|AGGREGATE\(9,\d,)([A-Z0-9:,+]+)\)(?:,\d\))?$`)
	summingPlus = regexp.MustCompile(`^([A-Z]+\d+(?:\+[A-Z]+\d+)+)$`)
	bareFormula = strings.NewReplacer("$", "", " ", "", "_xlfn.", "")
)

// SumAt returns the first and the last row of the cell's own column that its formula adds up, as a total or a subtotal does.
func (s *Sheet) SumAt(column, row int) (top, bottom int, ok bool) {
	rows, ok := s.sums[[2]int{column, row}]
	return rows[0], rows[1], ok
}

// noteSum remembers a formula that adds up cells of its own column.
func (s *Sheet) noteSum(column, row int, formula string) {
	if !strings.ContainsAny(formula, "(+") {
		return
	}
	formula = strings.TrimLeft(strings.ToUpper(bareFormula.Replace(formula)), "=+")
	match := summingCall.FindStringSubmatch(formula)
	if match == nil {
		if match = summingPlus.FindStringSubmatch(formula); match == nil {
			return
		}
	}
	top, bottom := 0, 0
	for name := range strings.FieldsFuncSeq(match[1], func(r rune) bool { return strings.ContainsRune(":,+", r) }) {
		atColumn, atRow := parseReference(name)
		if atRow == 0 || atColumn != column {
			return
		}
		if bottom = max(bottom, atRow); top == 0 || atRow < top {
			top = atRow
		}
	}
	if s.sums == nil {
		s.sums = map[[2]int][2]int{}
	}
	s.sums[[2]int{column, row}] = [2]int{top, bottom}
}
