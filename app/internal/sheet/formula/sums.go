package formula

import (
	"strings"

	"slitplan/app/internal/sheet/grid"
)

type place struct {
	sheet       *grid.Sheet
	column, row int
}

// noteTotal remembers the formulas that are totals.
func (l *List) noteTotal(f Formula) {
	if l.searched += len(f.Text); l.searched > mostFormulaBytes {
		return
	}
	upper := strings.ToUpper(f.Text)
	if strings.Contains(upper, "SUBTOTAL(") || strings.Contains(upper, "AGGREGATE(") {
		if l.subtotals == nil {
			l.subtotals = map[place]bool{}
		}
		l.subtotals[place{f.Sheet, f.Column, f.Row}] = true
	}
	noteSum(f, upper)
}

// noteSum tells the sheet of a formula that adds up cells of its own column.
func noteSum(f Formula, upper string) {
	// This spares the parsing of nearly all other formulas.
	adds := strings.Contains(upper, "SU") || strings.Contains(upper, "AGGREGATE") || strings.Contains(upper, "+")
	if !adds || strings.ContainsAny(upper, `*/"`) || !strings.Contains(upper, grid.Letter(f.Column-f.Right)) {
		return
	}
	terms := termsOf(parse(f.Text, f.Right, f.Down))
	if len(terms) == 0 {
		return
	}
	top, bottom := grid.LastRow, 0
	for _, term := range terms {
		to := term.reference
		if to == nil || to.sheet != "" && !strings.EqualFold(to.sheet, f.Sheet.Name) || to.Left != f.Column || to.Right != f.Column {
			return
		}
		top, bottom = min(top, to.Top), max(bottom, to.Bottom)
	}
	f.Sheet.SetSum(f.Column, f.Row, top, bottom)
}

// termsOf returns what a node adds up, or nil if it is no sum.
func termsOf(n *node) (terms []*node) {
	if n == nil || len(n.arguments) == 0 {
		return nil
	}
	arguments := n.arguments
	switch {
	case n.call == "ROUND":
		return termsOf(arguments[0])
	case n.call == "SUBTOTAL" && isSumCode(arguments[0]):
		arguments = arguments[1:]
	case n.call == "AGGREGATE" && isSumCode(arguments[0]) && len(arguments) > 2:
		arguments = arguments[2:]
	case n.call != "SUM" && n.call != "+":
		return nil
	}
	for _, argument := range arguments {
		if inner := termsOf(argument); inner != nil {
			terms = append(terms, inner...)
		} else {
			terms = append(terms, argument)
		}
	}
	return terms
}

func isSumCode(n *node) bool { return n.constant == number(9) || n.constant == number(109) }
