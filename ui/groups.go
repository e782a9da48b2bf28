package ui

import (
	"fyne.io/fyne/v2"

	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/parts"
)

// lossGroup has the limit 0 when orders name it but the job does not.
type lossGroup struct {
	model.Group
	orders int
}

func lossGroups(job *model.Job) (groups []lossGroup) {
	rows := map[string]int{}
	for _, group := range job.Groups {
		rows[group.ID], groups = len(groups), append(groups, lossGroup{Group: group})
	}
	for i := range job.Orders {
		id := job.Orders[i].Group
		if id == "" {
			continue
		}
		if _, known := rows[id]; !known {
			rows[id], groups = len(groups), append(groups, lossGroup{Group: model.Group{ID: id}})
		}
		groups[rows[id]].orders++
	}
	return groups
}

func (s *rulesScreen) groupsSection() fyne.CanvasObject {
	var groups []lossGroup
	l := s.l
	columns := []grid.Column{{Title: l.T("Group")}, {Title: l.T("Orders"), Kind: grid.Number},
		{Title: l.T("Loss limit (W/kg)"), Kind: grid.Number, Editable: true}}
	table := grid.New(func(at grid.Place) grid.Cell {
		switch group := groups[at.Row]; {
		case at.Column == 0:
			return grid.Cell{Text: group.ID}
		case at.Column == 1:
			return grid.Cell{Text: s.count(group.orders)}
		case group.MaxLossWKg <= 0:
			return grid.Cell{Tone: look.Bad}
		default:
			return grid.Cell{Text: s.number(group.MaxLossWKg)}
		}
	})
	table.OnEdit = func(at grid.Place, text string) {
		limit, err := s.parseNumber(text)
		if err == nil {
			err = s.work.SetLossLimit(groups[at.Row].ID, limit)
		}
		if err != nil {
			s.footer.notify(look.Bad, s.refusal(err), "")
		}
	}
	frame := parts.Sized(0, 124, parts.Card(table))
	s.updates = append(s.updates, func() {
		groups = lossGroups(s.work.Job())
		table.SetTable(columns, len(groups))
		parts.SetVisible(len(groups) > 0, frame)
	})
	return parts.Section(l.T("Loss groups"),
		parts.Hint(l.T("A group limits the mean core loss of its orders, such as those of one transformer. Name it in the orders table, then give its limit here.")), frame)
}
