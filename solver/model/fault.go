package model

import (
	"fmt"
	"strings"
)

// Table names a part of a job or plan.
type Table string

// The tables that a Fault can point to.
const (
	TableStock  Table = "stock"
	TableOrders Table = "orders"
	TableGroups Table = "groups"
	TableRules  Table = "rules"
	TableLocked Table = "locked"
	TableCuts   Table = "cuts"
	TablePlan   Table = "plan"

	TableMachines    Table = "machines"
	TableSubstitutes Table = "substitutes"
)

// Fault is a bad value in a job, or a rule that a plan breaks.
type Fault struct {
	Table   Table
	Row     int    // index in the table; -1 for the table as a whole
	ID      string // of the row; for a cut, of its roll
	Field   Field  // empty for the row as a whole
	Message Message
}

// Placed returns the message behind the name of its place.
func (f Fault) Placed() Message {
	var name fmt.Stringer = Text(f.ID)
	if f.ID == "" || len(f.ID) > MaxTextBytes {
		name = Say("in line {0}", Number(f.Row+1))
	}
	switch {
	case f.Table == TableRules:
		return Say("Rules: {0}", f.Message)
	case f.Row < 0:
		return f.Message
	case f.Table == TableOrders:
		return Say("Order {0}: {1}", name, f.Message)
	case f.Table == TableGroups:
		return Say("Group {0}: {1}", name, f.Message)
	case f.Table == TableMachines:
		return Say("Slitter {0}, line {1}: {2}", Text(f.ID), Number(f.Row+1), f.Message)
	case f.Table == TableSubstitutes:
		return Say("Substitute in line {0}: {1}", Number(f.Row+1), f.Message)
	case f.Table == TableLocked:
		return Say("Locked roll {0}: {1}", name, f.Message)
	}
	return Say("Roll {0}: {1}", name, f.Message)
}

func (f Fault) String() string { return f.Placed().String() }

// Faults is a list of faults; as an error it gives one a line.
type Faults []Fault

func (faults Faults) Error() string {
	const mostShown = 100
	var lines []string
	for _, fault := range faults[:min(len(faults), mostShown)] {
		lines = append(lines, fault.String())
	}
	if len(faults) > mostShown {
		lines = append(lines, fmt.Sprintf("… and %d more", len(faults)-mostShown))
	}
	return strings.Join(lines, "\n")
}

// Err returns the faults as an error, or nil when there are none.
func (faults Faults) Err() error {
	if len(faults) == 0 {
		return nil
	}
	return faults
}

// place collects the faults of one row.
type place struct {
	faults *Faults
	table  Table
	row    int
	id     string
}

func (p place) add(field Field, message Message) {
	*p.faults = append(*p.faults, Fault{p.table, p.row, p.id, field, message})
}
