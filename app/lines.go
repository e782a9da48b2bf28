package app

import (
	"slices"
	"strconv"
	"strings"

	"slitplan/app/importer"
	"slitplan/solver/model"
)

// Cell is text typed or pasted into the stock or the orders.
type Cell struct {
	// Row is the line's index in the job. Lines are added for a Row past the end.
	Row   int
	Field model.Field
	// Note names the carried column that the text is for, where Field is empty.
	Note string
	Text string
}

// SetCells reads the texts into the table, as one change. Text that cannot be read stays in its cell, as a fault.
func (w *Workspace) SetCells(table model.Table, cells []Cell) {
	w.editJob(func(job *model.Job) {
		last := 0
		for _, cell := range cells {
			last = max(last, cell.Row)
		}
		growTable(job, table, last+1)
		if table == model.TableStock {
			w.setRollCells(job, cells)
		} else {
			w.setOrderCells(job, cells)
		}
	})
}

func (w *Workspace) setRollCells(job *model.Job, cells []Cell) {
	spellings := materialSpellings(w.Job())
	for _, cell := range cells {
		roll := job.Rolls[cell.Row].Clone()
		if cell.Field == "" {
			roll.Notes = withNote(roll.Notes, cell)
		} else {
			_ = importer.SetRollCell(&roll, cell.Field, spellings.of(cell), w.Locale()) // kept in Unread
		}
		job.Rolls[cell.Row] = roll
	}
}

// setOrderCells lets a cap follow its order's weight where all orders share one over-delivery.
func (w *Workspace) setOrderCells(job *model.Job, cells []Cell) {
	spellings, allowance := materialSpellings(w.Job()), w.OverDelivery()
	capTyped := slices.ContainsFunc(cells, func(cell Cell) bool { return cell.Field == model.FieldMaxWeight })
	for _, cell := range cells {
		order := job.Orders[cell.Row].Clone()
		if cell.Field == "" {
			order.Notes = withNote(order.Notes, cell)
		} else {
			_ = importer.SetOrderCell(&order, cell.Field, spellings.of(cell), w.Locale()) // kept in Unread
		}
		if allowance.Limited && !capTyped && order.WeightKg != job.Orders[cell.Row].WeightKg {
			order.MaxWeightKg = allowance.capFor(order.WeightKg)
		}
		job.Orders[cell.Row] = order
	}
}

func withNote(notes []model.Note, cell Cell) []model.Note {
	text := strings.TrimSpace(cell.Text)
	switch i := slices.IndexFunc(notes, func(note model.Note) bool { return note.Name == cell.Note }); {
	case i >= 0:
		notes[i].Value = text
	case text != "":
		notes = append(notes, model.Note{Name: cell.Note, Value: text})
	}
	return notes
}

// spellings holds the job's materials by their folded names, so that "m0h0.27" is typed as the "M0H 0.27" in stock.
type spellings map[string]string

func foldMaterial(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), "")) }

func materialSpellings(job *model.Job) spellings {
	known, seen := spellings{}, map[string]bool{}
	add := func(material string) {
		if !seen[material] {
			seen[material] = true
			if _, taken := known[foldMaterial(material)]; !taken {
				known[foldMaterial(material)] = material
			}
		}
	}
	for i := range job.Rolls {
		add(job.Rolls[i].Material)
	}
	for i := range job.Orders {
		add(job.Orders[i].Material)
	}
	return known
}

func (s spellings) of(cell Cell) string {
	if known, ok := s[foldMaterial(cell.Text)]; ok && cell.Field == model.FieldMaterial {
		return known
	}
	return cell.Text
}

// growTable gives the job its own copy of the table, with at least so many lines. New lines get free ids.
func growTable(job *model.Job, table model.Table, lines int) {
	index := job.Index()
	if table == model.TableStock {
		job.Rolls = slices.Clone(job.Rolls)
		for n := len(job.Rolls) + 1; len(job.Rolls) < lines; n++ {
			if id := "R" + strconv.Itoa(n); index.Rolls[id] == nil {
				job.Rolls = append(job.Rolls, model.Roll{ID: id})
			}
		}
		return
	}
	job.Orders = slices.Clone(job.Orders)
	for n := len(job.Orders) + 1; len(job.Orders) < lines; n++ {
		if id := "A" + strconv.Itoa(n); index.Orders[id] == nil {
			job.Orders = append(job.Orders, model.Order{ID: id})
		}
	}
}

// AddLine adds a line with the material of the last one to the end of the stock or the orders.
func (w *Workspace) AddLine(table model.Table) {
	w.editJob(func(job *model.Job) {
		if last := len(job.Rolls) - 1; table == model.TableStock {
			growTable(job, table, last+2)
			job.Rolls[last+1].Material = job.Rolls[max(last, 0)].Material
			return
		}
		last := len(job.Orders) - 1
		growTable(job, table, last+2)
		job.Orders[last+1].Material = job.Orders[max(last, 0)].Material
	})
}

// DeleteLines removes lines from the stock or the orders.
func (w *Workspace) DeleteLines(table model.Table, rows []int) {
	w.editJob(func(job *model.Job) {
		if table == model.TableStock {
			job.Rolls = without(job.Rolls, rows)
		} else {
			job.Orders = without(job.Orders, rows)
		}
	})
}

func without[T model.Roll | model.Order](lines []T, rows []int) []T {
	dropped := make([]bool, len(lines))
	for _, row := range rows {
		dropped[row] = true
	}
	var kept []T
	for row := range lines {
		if !dropped[row] {
			kept = append(kept, lines[row])
		}
	}
	return kept
}

// Tick sets or clears model.FieldExcluded, or a roll's model.FieldUseFirst, on some lines.
func (w *Workspace) Tick(table model.Table, rows []int, field model.Field, ticked bool) {
	w.editJob(func(job *model.Job) {
		growTable(job, table, 0)
		for _, row := range rows {
			if table == model.TableOrders {
				order := job.Orders[row].Clone()
				delete(order.Unread, field)
				order.Excluded = ticked
				job.Orders[row] = order
				continue
			}
			roll := job.Rolls[row].Clone()
			delete(roll.Unread, field)
			if field == model.FieldUseFirst {
				roll.UseFirst = ticked
			} else {
				roll.Excluded = ticked
			}
			job.Rolls[row] = roll
		}
	})
}
