package grid

import (
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"slitplan/ui/internal/paint"
)

// Edit opens the current cell for editing, or ticks it.
func (g *Grid) Edit() {
	switch {
	case g.empty():
	case g.columns[g.cursor.Column].Kind == Check:
		if g.OnTick != nil {
			g.OnTick(g.cursor)
		}
	default:
		g.editor.open(g.editText(g.cursor))
	}
}

func (g *Grid) editText(at Place) string {
	if g.EditText != nil {
		return g.EditText(at)
	}
	return g.cell(at).Text
}

// Editing reports whether a cell is open.
func (g *Grid) Editing() bool { return g.editor.Visible() }

// editor is the entry that floats over the open cell.
type editor struct {
	widget.Entry
	grid *Grid
	at   Place
}

func newEditor(g *Grid) *editor {
	e := &editor{grid: g}
	e.ExtendBaseWidget(e)
	e.Hidden = true
	return e
}

func (e *editor) open(text string) {
	const narrowest = 120
	g := e.grid
	if !g.columns[g.cursor.Column].Editable {
		return
	}
	g.Select(g.cursor, g.cursor)
	e.at = g.cursor
	box, height := g.box(e.at), e.MinSize().Height
	e.Move(fyne.NewPos(box.X, box.Y+(box.H-height)/2))
	e.Resize(fyne.NewSize(max(box.W, narrowest), height))
	e.SetText(text)
	e.CursorColumn = utf8.RuneCountInString(text)
	e.Show()
	paint.Focus(e)
}

func (e *editor) close(keep bool) {
	if !e.Visible() {
		return
	}
	e.Hide()
	paint.Focus(e.grid)
	e.report(keep)
	e.grid.moveTo(e.grid.cursor)
}

func (e *editor) report(keep bool) {
	if keep && e.at == e.grid.within(e.at) && !e.grid.empty() && e.Text != e.grid.editText(e.at) {
		e.grid.OnEdit(e.at, e.Text)
	}
}

func (e *editor) TypedKey(event *fyne.KeyEvent) {
	switch g := e.grid; event.Name {
	case fyne.KeyEscape:
		e.close(false)
	case fyne.KeyReturn, fyne.KeyEnter:
		e.close(true)
		g.enter()
	case fyne.KeyUp, fyne.KeyDown:
		e.close(true)
		to, _ := g.destination(event.Name)
		g.moveTo(to)
	case fyne.KeyTab:
		e.close(true)
		g.tab()
	case fyne.KeyF5:
		paint.PassOn(e.grid, event)
	default:
		e.Entry.TypedKey(event)
	}
}

// Commit implements paint.Typing.
func (e *editor) Commit() { e.close(true) }

func (e *editor) AcceptsTab() bool { return true }

// FocusGained hands the keyboard back to the grid when the planner returns from another program to a closed editor.
func (e *editor) FocusGained() {
	if e.Visible() {
		e.Entry.FocusGained()
	} else {
		paint.Focus(e.grid)
	}
}

func (e *editor) FocusLost() {
	e.Entry.FocusLost()
	if e.Visible() {
		e.Hide()
		e.report(true)
	}
}
