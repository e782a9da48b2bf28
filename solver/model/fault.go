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
)

// Field names a column of a table. The names are those of the command line's --map.
type Field string

// The fields of rolls, orders, groups and rules.
const (
	FieldID        Field = "id"
	FieldWidth     Field = "width"
	FieldWeight    Field = "weight"
	FieldCount     Field = "count"
	FieldMaterial  Field = "material"
	FieldLoss      Field = "loss"
	FieldEdgeTrim  Field = "edge_trim"
	FieldKerf      Field = "kerf"
	FieldMaxStrips Field = "max_strips"
	FieldRest      Field = "rest"
	FieldLength    Field = "length"
	FieldPrice     Field = "price"
	FieldLocation  Field = "location"
	FieldUseFirst  Field = "use_first"
	FieldExcluded  Field = "excluded"
	FieldMaxWeight Field = "max_weight"
	FieldGroup     Field = "group"
	FieldMaxLoss   Field = "max_loss"
	FieldPriority  Field = "priority"
	FieldMaxCoil   Field = "max_coil"
)

var fieldNames = map[Field]Message{
	FieldMaxLoss:   Say("the loss limit"),
	FieldWidth:     Say("the width"),
	FieldWeight:    Say("the weight"),
	FieldCount:     Say("the count"),
	FieldLoss:      Say("the loss"),
	FieldPrice:     Say("the price"),
	FieldLength:    Say("the length"),
	FieldMaxCoil:   Say("the coil weight limit"),
	FieldPriority:  Say("the priority"),
	FieldEdgeTrim:  Say("the edge trim"),
	FieldKerf:      Say("the kerf"),
	FieldMaxStrips: Say("the number of strips"),
	FieldID:        Say("the id"),
	FieldMaterial:  Say("the material"),
	FieldMaxWeight: Say("the maximum weight"),
	FieldRest:      Say("the allowed rest"),
}

func (f Field) name() Message {
	if name, known := fieldNames[f]; known {
		return name
	}
	return Say("the column \"{0}\"", Text(f))
}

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
