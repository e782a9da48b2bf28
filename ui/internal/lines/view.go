package lines

import (
	"slices"
	"strings"

	"slitplan/app/importer"
	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
	"slitplan/ui/internal/paint"
)

// View is one table of a job as it is shown. A line is an index in the job, and a row one on the screen.
type View struct {
	Table   model.Table
	Columns []Column
	// Rows holds the line of each row.
	Rows []int
	// Sorted is the column that the rows are sorted by, or paint.None.
	Sorted     int
	Descending bool

	locale locale.Locale
	job    *model.Job
	search []string
	marks  map[cellOfLine]mark
}

// New returns the view of an empty table.
func New(table model.Table, l locale.Locale) *View {
	return &View{Table: table, Sorted: paint.None, locale: l, job: &model.Job{}}
}

// Show shows a job. With steady set, the rows keep their places and new lines follow them,
// so that a line does not jump away while it is being edited.
func (v *View) Show(job *model.Job, steady bool) {
	before := v.Lines()
	v.job = job
	if v.Columns = v.findColumns(); v.Sorted >= len(v.Columns) {
		v.Sorted = paint.None
	}
	if !steady || v.Lines() < before {
		v.arrange()
		return
	}
	for line := before; line < v.Lines(); line++ {
		v.Rows = append(v.Rows, line)
	}
}

// Lines counts the table's lines, shown or not.
func (v *View) Lines() int {
	if v.Table == model.TableStock {
		return len(v.job.Rolls)
	}
	return len(v.job.Orders)
}

// Search keeps the lines that hold every word of the text.
func (v *View) Search(text string) {
	v.search = strings.Fields(strings.ToLower(text))
	v.arrange()
}

// SortBy sorts by a column: up, then down, then back to the order of the job.
func (v *View) SortBy(column int) {
	switch {
	case column != v.Sorted:
		v.Sorted, v.Descending = column, false
	case !v.Descending:
		v.Descending = true
	default:
		v.Sorted = paint.None
	}
	v.arrange()
}

func (v *View) arrange() {
	v.Rows = v.Rows[:0]
	for line := range v.Lines() {
		if v.matches(line) {
			v.Rows = append(v.Rows, line)
		}
	}
	if v.Sorted != paint.None {
		v.sort()
	}
}

func (v *View) matches(line int) bool {
	if len(v.search) == 0 {
		return true
	}
	var texts strings.Builder
	for _, column := range v.Columns {
		if column.Kind != grid.Check {
			texts.WriteString(v.text(line, column) + "\n")
		}
	}
	all := strings.ToLower(texts.String())
	return !slices.ContainsFunc(v.search, func(word string) bool { return !strings.Contains(all, word) })
}

// Text is a cell's exact text, for editing and copying.
func (v *View) Text(at grid.Place) string { return v.text(v.Rows[at.Row], v.Columns[at.Column]) }

func (v *View) text(line int, column Column) string {
	switch {
	case column.Field == "":
		for _, note := range v.notes(line) {
			if note.Name == column.Note {
				return note.Value
			}
		}
		return ""
	case v.Table == model.TableStock:
		return importer.RollCell(&v.job.Rolls[line], column.Field, v.locale)
	}
	return importer.OrderCell(&v.job.Orders[line], column.Field, v.locale)
}

// Cell is what a cell shows. Weights and lengths are rounded for reading.
func (v *View) Cell(at grid.Place) grid.Cell {
	line, column := v.Rows[at.Row], v.Columns[at.Column]
	cell := grid.Cell{Faint: v.value(line, model.FieldExcluded) != 0, Tone: v.marks[cellOfLine{line, column.Field}].tone}
	value := v.value(line, column.Field)
	_, unread := v.unread(line)[column.Field]
	switch unit := unitOf(column.Field, v.locale); {
	case column.Kind == grid.Check:
		cell.Ticked = value != 0
	case unread || value == 0:
		cell.Text = v.text(line, column)
	case unit == v.locale.WeightUnit():
		cell.Text = v.locale.Weight(value)
	case unit == v.locale.LengthUnit():
		cell.Text = v.locale.Number(v.locale.LengthValue(value), 0)
	case column.Field == model.FieldCount:
		cell.Text = v.locale.Number(value, 0)
	default:
		cell.Text = v.text(line, column)
	}
	return cell
}

func (v *View) notes(line int) []model.Note {
	if v.Table == model.TableStock {
		return v.job.Rolls[line].Notes
	}
	return v.job.Orders[line].Notes
}

func (v *View) unread(line int) map[model.Field]string {
	if v.Table == model.TableStock {
		return v.job.Rolls[line].Unread
	}
	return v.job.Orders[line].Unread
}

// Excluded reports whether the line of a row is left out of planning.
func (v *View) Excluded(row int) bool { return v.value(v.Rows[row], model.FieldExcluded) != 0 }

// ColumnOf returns the column of a field, or the first one.
func (v *View) ColumnOf(field model.Field) int {
	return max(0, slices.IndexFunc(v.Columns, func(column Column) bool { return field != "" && column.Field == field }))
}
