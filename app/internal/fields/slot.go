package fields

import (
	"strconv"
	"strings"

	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Kind is how a field is typed and shown.
type Kind uint8

// The kinds.
const (
	Text Kind = iota
	Number
	Tick
	Ranges
	Date
	Names
)

// Slot is the place where a line keeps a field. There is one type of Slot for each type of value.
type Slot interface {
	// Store reads a cell, and reports whether it could. A blank or unreadable cell leaves the zero value.
	Store(cell sheet.Cell, m Meter) bool
	kind() Kind
	number() (number float64, stated bool)
	text(n notation) string
}

// notation is a way to write numbers.
type notation struct {
	Meter
	width    func(model.Width) string
	decimals int
}

const (
	// With typedDecimals, opening a cell and closing it again changes no weight by a gram.
	typedDecimals   = 6
	roundedDecimals = 4
)

// store keeps what was read of a cell, if it could be read and is meant to be.
func store[T any](into *T, cell sheet.Cell, read T, ok bool) bool {
	blank := IsBlank(cell)
	if ok = ok && !blank && cell.Kind != sheet.Verbatim; !ok {
		var zero T
		read = zero
	}
	*into = read
	return ok || blank
}

type quantity interface{ int | float64 | model.Width }

// Plain returns the Slot of a number for which 0 means that none is stated.
func Plain[T quantity](at *T) Slot { return plain[T]{at} }

type plain[T quantity] struct{ at *T }

func (plain[T]) kind() Kind                { return Number }
func (s plain[T]) number() (float64, bool) { return inJobUnit(*s.at), *s.at != 0 }

func (s plain[T]) text(n notation) string {
	if *s.at == 0 {
		return ""
	}
	return writeQuantity(*s.at, n)
}

func (s plain[T]) Store(cell sheet.Cell, m Meter) bool {
	read, ok := readQuantity[T](cell, m)
	return store(s.at, cell, read, ok)
}

// Optional returns the Slot of a number that may be stated as 0.
func Optional[T quantity](at **T) Slot { return optional[T]{at} }

type optional[T quantity] struct{ at **T }

func (optional[T]) kind() Kind { return Number }

func (s optional[T]) number() (float64, bool) {
	if *s.at == nil {
		return 0, false
	}
	return inJobUnit(**s.at), true
}

func (s optional[T]) text(n notation) string {
	if *s.at == nil {
		return ""
	}
	return writeQuantity(**s.at, n)
}

func (s optional[T]) Store(cell sheet.Cell, m Meter) bool {
	read, ok := readQuantity[T](cell, m)
	return store(s.at, cell, &read, ok)
}

func inJobUnit[T quantity](number T) float64 {
	if width, isWidth := any(number).(model.Width); isWidth {
		return width.Mm()
	}
	return float64(number)
}

func readQuantity[T quantity](cell sheet.Cell, m Meter) (read T, ok bool) {
	var number float64
	switch into := any(&read).(type) {
	case *int:
		*into, ok = m.whole(cell)
	case *float64:
		*into, _, ok = m.Read(cell)
	case *model.Width:
		number, _, ok = m.Read(cell)
		*into = model.Mm(number)
	}
	return read, ok
}

func writeQuantity[T quantity](number T, n notation) string {
	if width, isWidth := any(number).(model.Width); isWidth {
		return n.width(width)
	}
	text := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(n.inUnit(float64(number)), 'f', n.decimals, 64), "0"), ".")
	return strings.Replace(text, ".", string(n.Decimal), 1)
}

type ranges struct{ at *[]model.Interval }

func (ranges) kind() Kind                { return Ranges }
func (s ranges) number() (float64, bool) { return 0, len(*s.at) > 0 }

func (s ranges) text(n notation) string {
	parts := make([]string, len(*s.at))
	for i, rest := range *s.at {
		if parts[i] = n.width(rest.Min) + "+"; rest.Max != model.Unbounded {
			parts[i] = n.width(rest.Min) + "-" + n.width(rest.Max)
		}
	}
	return strings.Join(parts, "; ")
}

func (s ranges) Store(cell sheet.Cell, m Meter) bool {
	rests, ok := m.rests(cell)
	return store(s.at, cell, rests, ok)
}
