package app

import (
	"slitplan/app/internal/operation"
	"slitplan/solver/model"
)

// ChangeKind says what an import does to a line.
type ChangeKind string

// The kinds of change.
const (
	Added   = ChangeKind(operation.Added)
	Changed = ChangeKind(operation.Changed)
	Gone    = ChangeKind(operation.Gone)
)

// Change is a line of the stock or the orders that an import would add, change or drop.
type Change struct {
	Table model.Table
	ID    string
	Kind  ChangeKind
	// Details give each changed field with both values, or else describe the line.
	Details []model.Message
}

// Changes is what an import would do to the open project.
type Changes struct {
	Lines []Change
	// Warnings name the booked rolls that the sheets bring back, the booked rests that they lack, and the delivered orders
	// that they reopen. Import.KeepBooked leaves those lines as the project has them.
	Warnings []model.Message
}

// Changes compares what was read with the open project. It is empty for an import that starts a new one.
func (i *Import) Changes() (changes Changes) {
	if !i.IntoProject || i.Result == nil {
		return changes
	}
	work := i.workspace.work
	job, conflicts := work.Imported(i.Result, i.Append, i.KeepBooked)
	for _, change := range work.Changes(job, i.workspace.Locale()) {
		changes.Lines = append(changes.Lines, Change{change.Table, change.ID, ChangeKind(change.Kind), change.Details})
	}
	changes.Warnings = conflicts
	return changes
}
