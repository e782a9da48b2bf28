package grid

import (
	"strings"

	"slitplan/solver/model"
)

// Warning tells of cells that were not read as they are stored. It has the place of the first.
type Warning struct {
	Sheet       string
	Column, Row int
	Message     model.Message
}

// Places collects the cells of one sheet that a Warning is about.
type Places struct {
	column, row int
	names       []string
}

// Add notes one more.
func (p *Places) Add(column, row int) {
	const mostNamed = 10
	switch {
	case len(p.names) == 0:
		p.column, p.row = column, row
		fallthrough
	case len(p.names) < mostNamed:
		p.names = append(p.names, Reference(column, row))
	case len(p.names) == mostNamed:
		p.names = append(p.names, "…")
	}
}

// List names the first of them.
func (p *Places) List() model.Text { return model.Text(strings.Join(p.names, ", ")) }

// Warn adds a Warning, unless there are no places.
func (b *Book) Warn(sheet *Sheet, places Places, message model.Message) {
	if len(places.names) > 0 {
		b.Warnings = append(b.Warnings, Warning{sheet.Name, places.column, places.row, message})
	}
}
