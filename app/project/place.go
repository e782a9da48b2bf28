package project

import (
	"strconv"

	"slitplan/solver/model"
)

// place is where a value stands in a file: a field or a line of its parent. The file itself has no parent.
type place struct {
	parent *place
	name   string // of the field or the file; of a line, its id once that is read
	line   int    // from 1; 0 for a field
}

// message words the place, such as: job.json, "rolls", line 3 (C1), "count".
func (p *place) message() model.Message {
	if p.parent == nil {
		return model.Say("{0}", model.Text(p.name))
	}
	line := model.Text(strconv.Itoa(p.line))
	switch {
	case p.line == 0:
		return model.Say("{0}, \"{1}\"", p.parent.message(), excerpt(p.name))
	case p.name == "":
		return model.Say("{0}, line {1}", p.parent.message(), line)
	}
	return model.Say("{0}, line {1} ({2})", p.parent.message(), line, excerpt(p.name))
}

// finding is a fault or a warning. It is worded last, because a line's id may come after its bad field.
type finding struct {
	at      *place
	message model.Message
	repeats int
}

func (f *finding) placed() model.Message {
	if f.repeats > 0 {
		return model.Say("{0}: {1} The same holds for {2} more.", f.at.message(), f.message, model.Number(f.repeats))
	}
	return model.Say("{0}: {1}", f.at.message(), f.message)
}

func allPlaced(findings []*finding) []model.Message {
	var messages []model.Message
	for _, found := range findings {
		messages = append(messages, found.placed())
	}
	return messages
}
