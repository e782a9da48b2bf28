package sheet

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"strconv"
	"strings"
)

var asGo = strings.NewReplacer("$", "", ":", "|")

// arithmetic works out the usual formula of a list, such as ROUND(B2*C2/1000,1) or SUM(D2:D9), from the numbers
// that its sheet has already. It spares excelize from loading a large workbook. Anything else gives NaN.
func (f formula) arithmetic() float64 {
	// Go would take the last two for comments.
	if strings.ContainsAny(f.text, "|\n") || strings.Contains(f.text, "//") || strings.Contains(f.text, "/*") {
		return math.NaN()
	}
	expression, err := parser.ParseExpr(asGo.Replace(f.text))
	if err != nil {
		return math.NaN()
	}
	return f.sheet.valueOf(expression)
}

func (s *Sheet) valueOf(expression ast.Expr) float64 {
	switch e := expression.(type) {
	case *ast.BasicLit:
		if number, err := strconv.ParseFloat(e.Value, 64); err == nil {
			return number
		}
	case *ast.Ident:
		if column, number := parseReference(e.Name); s.row(number) != nil {
			return numberIn(s.row(number).At(column))
		}
	case *ast.ParenExpr:
		return s.valueOf(e.X)
	case *ast.BinaryExpr:
		switch x, y := s.valueOf(e.X), s.valueOf(e.Y); e.Op {
		case token.ADD:
			return x + y
		case token.SUB:
			return x - y
		case token.MUL:
			return x * y
		case token.QUO:
			if y != 0 {
				return x / y
			}
		}
	case *ast.CallExpr:
		return s.call(e)
	}
	return math.NaN()
}

func (s *Sheet) call(call *ast.CallExpr) float64 {
	name, _ := call.Fun.(*ast.Ident)
	switch {
	case name == nil:
	case name.Name == "ROUND" && len(call.Args) == 2:
		scale := math.Pow(10, math.Trunc(s.valueOf(call.Args[1])))
		scaled, _ := strconv.ParseFloat(showNumber(s.valueOf(call.Args[0])*scale), 64)
		return math.Round(scaled) / scale
	case name.Name == "SUM" && len(call.Args) == 1:
		if area, ok := call.Args[0].(*ast.BinaryExpr); ok && area.Op == token.OR {
			return s.sum(area)
		}
	}
	return math.NaN()
}

// sum adds up a part of one column.
func (s *Sheet) sum(area *ast.BinaryExpr) float64 {
	first, firstOK := area.X.(*ast.Ident)
	last, lastOK := area.Y.(*ast.Ident)
	if !firstOK || !lastOK {
		return math.NaN()
	}
	column, top := parseReference(first.Name)
	right, bottom := parseReference(last.Name)
	if top == 0 || bottom < top || right != column {
		return math.NaN()
	}
	total := 0.0
	for i, _ := s.find(top); i < len(s.Rows) && s.Rows[i].Number <= bottom; i++ {
		if cell := s.Rows[i].At(column); cell.Kind != Empty && (cell.Kind != Text || strings.HasPrefix(cell.Text, "#")) {
			total += numberIn(cell)
		}
	}
	return total
}

func numberIn(cell Cell) float64 {
	if number, err := strconv.ParseFloat(cell.Text, 64); err == nil && (cell.Kind == Number || cell.Kind == Date) {
		return number
	}
	return math.NaN()
}
