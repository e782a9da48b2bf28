package ui

import (
	"slitplan/app"
	"slitplan/solver/model"
	"slitplan/ui/internal/parts"
)

// showOffer offers to plan with the roll under the cursor, if the plan leaves it out and could use it.
func (s *tableScreen) showOffer() {
	bar, unused := s.rows.Unused(s.grid.Cursor().Row)
	label := s.l.T("Plan with this roll")
	if bar.Rule == model.FieldRest {
		label = s.l.T("Plan with it, allowing any rest")
	}
	if label != s.offer.Text {
		s.offer.SetText(label)
	}
	parts.SetVisible(unused && (bar.Rule != "" || bar.Reason.Template == "") && s.canSolve(), s.offer)
}

// planWithRoll lifts what bars the roll, locks its best cut, and plans the rest anew.
func (s *tableScreen) planWithRoll() {
	row := s.grid.Cursor().Row
	line := s.rows.Rows[row]
	cells := []app.Cell{{Row: line, Field: model.FieldExcluded}}
	if bar, _ := s.rows.Unused(row); bar.Rule == model.FieldRest {
		cells = append(cells, app.Cell{Row: line, Field: model.FieldRest, Text: "0+"})
	}
	s.setCells(cells)
	if obstacles := s.work.Obstacles(); len(obstacles) > 0 {
		s.showObstacles(obstacles)
		return
	}
	s.offer.Disable()
	s.work.LockInRoll(s.job.Rolls[line].ID, func(err error) {
		if s.offer.Enable(); !s.failed(s.l.T("The plan could not be changed"), err) && s.canSolve() {
			s.update()
		}
	})
}
