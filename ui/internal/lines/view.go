package lines

import (
	"slices"
	"strings"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/app/tables"
	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
	"slitplan/ui/internal/paint"
)

// View is one table of a job as it is shown. A line is an index in the job, and a row one on the screen.
type View struct {
	Table   model.Table
	Columns []Column
	// Further holds the columns that no line uses, and that can be added.
	Further []Column
	// Rows holds the line of each row.
	Rows []int
	// Sorted is the column that the rows are sorted by, or paint.None.
	Sorted     int
	Descending bool
	// Draft adds an empty row at the end, which becomes a line once something is typed into it.
	Draft bool

	locale     locale.Locale
	job        *model.Job
	table      tables.Table
	shown      map[model.Field]bool
	planned    []outcome // nil without a plan
	bars       map[int]Bar
	byMaterial map[string][]*model.Order
	search     []string
	marks      map[cellOfLine]mark
}

// New returns the view of an empty table.
func New(table model.Table, l locale.Locale) *View {
	job := &model.Job{}
	return &View{Table: table, Sorted: paint.None, locale: l, job: job, table: tables.Of(job, table, l), shown: map[model.Field]bool{}}
}

// Show shows a job, and its plan unless that is nil. With steady set, the rows keep their places and new lines follow them,
// so that a line does not jump away while it is being edited.
func (v *View) Show(job *model.Job, plan *figures.Figures, steady bool) {
	before := v.Lines()
	v.job, v.table = job, tables.Of(job, v.Table, v.locale)
	v.findOutcomes(plan)
	v.findColumns()
	v.Draft = v.Draft && v.Lines() == before
	if !steady || v.Lines() < before {
		v.arrange()
		return
	}
	for line := before; line < v.Lines(); line++ {
		v.Rows = append(v.Rows, line)
	}
}

// Title is what a planner calls the table.
func (v *View) Title() string { return v.table.Title() }

// Lines counts the table's lines, shown or not.
func (v *View) Lines() int { return v.table.Lines() }

// Height counts the rows on screen, with the draft.
func (v *View) Height() int {
	if v.Draft {
		return len(v.Rows) + 1
	}
	return len(v.Rows)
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
		if column.Kind != grid.Check && !column.Plan {
			texts.WriteString(v.text(line, column) + "\n")
		}
	}
	all := strings.ToLower(texts.String())
	return !slices.ContainsFunc(v.search, func(word string) bool { return !strings.Contains(all, word) })
}

// Text is a cell's exact text, for editing and copying.
func (v *View) Text(at grid.Place) string {
	if at.Row >= len(v.Rows) {
		return ""
	}
	return v.text(v.Rows[at.Row], v.Columns[at.Column])
}

func (v *View) text(line int, column Column) string {
	switch {
	case column.Plan:
		return v.planned[line].text
	case column.Field != "":
		return v.table.Text(line, column.Field)
	}
	text, _ := v.table.Note(line, column.Note)
	return text
}

// Cell is what a cell shows.
func (v *View) Cell(at grid.Place) grid.Cell {
	if at.Row >= len(v.Rows) {
		return grid.Cell{}
	}
	line, column := v.Rows[at.Row], v.Columns[at.Column]
	cell := grid.Cell{Faint: v.Excluded(at.Row), Tone: v.marks[cellOfLine{line, column.Field}].tone}
	switch {
	case column.Plan:
		return v.planCell(line)
	case column.Kind == grid.Check:
		cell.Ticked = v.value(line, column) != 0
	case column.Field == "":
		cell.Text = v.text(line, column)
	default:
		cell.Text = v.table.Rounded(line, column.Field)
	}
	return cell
}

// Excluded reports whether the line of a row is left out of planning.
func (v *View) Excluded(row int) bool {
	return row < len(v.Rows) && v.table.Value(v.Rows[row], model.FieldExcluded) != 0
}
