package formula

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/internal/sheet/grid"
)

// Excel's own limits.
const (
	longestFormula = 8192
	deepestNesting = 64
)

// node is a part of a formula: a constant, a reference, a name, or an operator or a function with its arguments.
type node struct {
	constant  value
	reference *reference
	name      string
	call      string
	arguments []*node
}

type reference struct {
	sheet string // empty for the formula's own
	grid.Area
}

// operators are listed from the loosest to the tightest. Excel binds a sign tighter than any: -2^2 is 4.
var operators = [][]string{{"<=", ">=", "<>", "=", "<", ">"}, {"&"}, {"+", "-"}, {"*", "/"}, {"^"}}

var (
	numberToken = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?`)
	textToken   = regexp.MustCompile(`^"([^"]|"")*"`)
	sheetToken  = regexp.MustCompile(`^('([^']|'')+'|[\pL\pN_.]+)!`)
	areaToken   = regexp.MustCompile(`^(\$?[A-Za-z]{1,3}\$?\d+(:\$?[A-Za-z]{1,3}\$?\d+)?|\$?[A-Za-z]{1,3}:\$?[A-Za-z]{1,3}|\$?\d+:\$?\d+)`)
	nameToken   = regexp.MustCompile(`^[\pL_][\pL\pN_.]*`)
)

type parser struct {
	rest               string
	right, down, depth int
	failed             bool
}

// parse returns nil for a formula that it does not understand in full.
func parse(text string, right, down int) *node {
	if len(text) > longestFormula {
		return nil
	}
	p := parser{rest: strings.TrimPrefix(text, "="), right: right, down: down}
	if n := p.expression(0); !p.failed && strings.TrimSpace(p.rest) == "" {
		return n
	}
	return nil
}

func (p *parser) take(symbol string) (found bool) {
	p.rest, found = strings.CutPrefix(strings.TrimLeft(p.rest, " \r\n"), symbol)
	return found && !p.failed
}

func (p *parser) match(token *regexp.Regexp) string {
	text := token.FindString(p.rest)
	p.rest = p.rest[len(text):]
	return text
}

func (p *parser) expression(level int) *node {
	if level == len(operators) {
		return p.signed()
	}
	left := p.expression(level + 1)
	for {
		i := slices.IndexFunc(operators[level], p.take)
		if i < 0 {
			return left
		}
		left = &node{call: operators[level][i], arguments: []*node{left, p.expression(level + 1)}}
	}
}

func (p *parser) signed() (n *node) {
	if p.depth++; p.depth > deepestNesting {
		p.failed = true
	}
	switch {
	case p.take("+"):
		n = p.signed()
	case p.take("-"):
		n = &node{call: "-", arguments: []*node{{constant: number(0)}, p.signed()}}
	default:
		for n = p.operand(); p.take("%"); {
			n = &node{call: "/", arguments: []*node{n, {constant: number(100)}}}
		}
	}
	p.depth--
	return n
}

func (p *parser) operand() *node {
	if p.take("(") {
		n := p.expression(0)
		p.failed = !p.take(")")
		return n
	}
	if to := p.reference(); to != nil {
		return &node{reference: to}
	}
	if digits := p.match(numberToken); digits != "" {
		parsed, _ := strconv.ParseFloat(digits, 64)
		return &node{constant: number(parsed)}
	}
	if quoted := p.match(textToken); quoted != "" {
		return &node{constant: text(strings.ReplaceAll(quoted[1:len(quoted)-1], `""`, `"`))}
	}
	name := strings.TrimPrefix(strings.ToUpper(p.match(nameToken)), "_XLFN.")
	if p.failed = p.failed || name == ""; p.take("(") {
		return p.call(name)
	}
	if name == "TRUE" || name == "FALSE" {
		return &node{constant: truth(name == "TRUE")}
	}
	return &node{name: name}
}

func (p *parser) call(name string) *node {
	n := &node{call: name}
	if p.take(")") {
		return n
	}
	for more := true; more; more = p.take(",") {
		if rest := strings.TrimSpace(p.rest); strings.HasPrefix(rest, ",") || strings.HasPrefix(rest, ")") {
			n.arguments = append(n.arguments, &node{constant: value{kind: blankKind}})
		} else {
			n.arguments = append(n.arguments, p.expression(0))
		}
	}
	p.failed = !p.take(")")
	return n
}

func (p *parser) reference() *reference {
	start, to := p.rest, &reference{}
	if strings.Contains(p.rest, "!") {
		to.sheet = strings.TrimSuffix(p.match(sheetToken), "!")
	}
	if strings.HasPrefix(to.sheet, "'") {
		to.sheet = strings.ReplaceAll(to.sheet[1:len(to.sheet)-1], "''", "'")
	}
	first, last, isRange := strings.Cut(p.match(areaToken), ":")
	// LOG10( and a name such as W1_NET only start like a cell.
	if first == "" || strings.HasPrefix(p.rest, "(") || nameToken.MatchString(p.rest) {
		p.rest = start
		return nil
	}
	if !isRange {
		last = first
	}
	left, top := p.corner(first, 0, 1)
	right, bottom := p.corner(last, grid.MaxColumns-1, grid.LastRow)
	to.Area = grid.Area{Left: min(left, right), Top: min(top, bottom), Right: max(left, right), Bottom: max(top, bottom)}
	p.failed = p.failed || to.Left < 0 || to.Top < 1 || to.Right >= grid.MaxColumns || to.Bottom > grid.LastRow
	return to
}

// corner reads a name such as $B3. Where it lacks the column or the row, the given one stands.
func (p *parser) corner(name string, column, row int) (int, int) {
	letters := strings.TrimRight(name, "$0123456789")
	if letters != "" {
		var valid int
		if column, valid = grid.ParseReference(strings.TrimPrefix(letters, "$") + "1"); valid == 0 {
			return -1, 0
		}
		if letters[0] != '$' {
			column += p.right
		}
	}
	if digits := name[len(letters):]; digits != "" {
		parsed, _ := strconv.ParseInt(strings.TrimPrefix(digits, "$"), 10, 30)
		if row = int(parsed); digits[0] != '$' {
			row += p.down
		}
	}
	return column, row
}
