package xls

import (
	"strconv"
	"strings"

	"slitplan/app/internal/sheet/grid"
)

// The tokens of a formula, by their names in [MS-XLS].
const (
	ptgAdd     = 0x03
	ptgNe      = 0x0e
	ptgUplus   = 0x12
	ptgUminus  = 0x13
	ptgPercent = 0x14
	ptgParen   = 0x15
	ptgStr     = 0x17
	ptgAttr    = 0x19
	ptgBool    = 0x1d
	ptgInt     = 0x1e
	ptgNum     = 0x1f
	ptgFunc    = 0x21
	ptgFuncVar = 0x22
	ptgRef     = 0x24
	ptgArea    = 0x25
)

var operators = []string{"+", "-", "*", "/", "^", "&", "<", "<=", "=", ">=", ">", "<>"}

// functions gives the count of the arguments where it is fixed.
var functions = map[int]struct {
	name      string
	arguments int
}{
	0: {"COUNT", 0}, 1: {"IF", 0}, 4: {"SUM", 0}, 5: {"AVERAGE", 0}, 6: {"MIN", 0}, 7: {"MAX", 0}, 19: {"PI", 0}, 24: {"ABS", 1},
	25: {"INT", 1}, 27: {"ROUND", 2}, 36: {"AND", 0}, 37: {"OR", 0}, 102: {"VLOOKUP", 0}, 183: {"PRODUCT", 0}, 212: {"ROUNDUP", 2},
	213: {"ROUNDDOWN", 2}, 228: {"SUMPRODUCT", 0}, 344: {"SUBTOTAL", 0}, 345: {"SUMIF", 0},
}

// terms is the stack on which a formula's text is put together.
type terms struct {
	stack  []string
	failed bool
}

// formulaText writes out a plain formula within one sheet, and returns "" for any other.
func formulaText(tokens []byte) string {
	const mostBytes = 1000
	r, t := &record{data: tokens}, &terms{failed: len(tokens) > mostBytes}
	for len(r.data) > 0 && !t.failed {
		t.read(r)
	}
	if t.failed || r.short || len(t.stack) != 1 {
		return ""
	}
	return t.stack[0]
}

// join replaces the last terms by one.
func (t *terms) join(count int, before, between, after string) {
	if t.failed = t.failed || count > len(t.stack); !t.failed {
		from := len(t.stack) - count
		t.stack = append(t.stack[:from], before+strings.Join(t.stack[from:], between)+after)
	}
}

func (t *terms) push(text string) { t.stack = append(t.stack, text) }

func (t *terms) read(r *record) {
	token := r.u8()
	// From 0x20 on, two bits say whether a token is used as a reference, a value or an array.
	if token > 0x3f {
		token = token&0x1f | 0x20
	}
	if token >= ptgAdd && token <= ptgNe {
		t.join(2, "(", operators[token-ptgAdd], ")")
		return
	}
	switch token {
	case ptgUplus, ptgParen:
	case ptgUminus:
		t.join(1, "(-", "", ")")
	case ptgPercent:
		t.join(1, "(", "", "%)")
	case ptgStr:
		units, _ := r.unicodeText(r.u8())
		t.push(`"` + strings.ReplaceAll(string(fromUnits(units)), `"`, `""`) + `"`)
	case ptgAttr:
		const choose, sum = 0x04, 0x10
		flags := r.u8()
		if r.skip(2); flags&sum != 0 {
			t.join(1, "SUM(", "", ")")
		}
		t.failed = t.failed || flags&choose != 0
	case ptgBool:
		t.push(strconv.FormatBool(r.u8() != 0))
	case ptgInt:
		t.push(strconv.Itoa(r.u16()))
	case ptgNum:
		t.push(strconv.FormatFloat(r.float(), 'g', -1, 64))
	case ptgFunc, ptgFuncVar:
		t.readCall(r, token == ptgFuncVar)
	case ptgRef:
		t.push(cellName(r.u16(), r.u16()))
	case ptgArea:
		top, bottom, left, right := r.u16(), r.u16(), r.u16(), r.u16()
		t.push(cellName(top, left) + ":" + cellName(bottom, right))
	default:
		t.failed = true
	}
}

func (t *terms) readCall(r *record, counted bool) {
	count := 0
	if counted {
		count = r.u8()
	}
	function, known := functions[r.u16()]
	if t.failed = !known; !counted {
		count = function.arguments
	}
	t.join(count, function.name+"(", ",", ")")
}

func cellName(row, column int) string { return grid.Reference(column&0x3fff, row+1) }
