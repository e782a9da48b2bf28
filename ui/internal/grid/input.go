package grid

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"slitplan/ui/internal/paint"
)

func (g *Grid) pressed(press paint.Press) {
	paint.Focus(g)
	view, at := g.sheet.View(), g.placeAt(press.At)
	inHeader, inGutter := press.At.Y < view.Y+headerHeight, press.At.X < view.X+g.lefts[0]
	switch {
	case inHeader && inGutter:
		g.SelectAll()
	case inHeader:
		if at.Column < len(g.columns) && g.OnSort != nil {
			g.OnSort(at.Column)
		}
	case press.Secondary:
		g.openMenu(at, press.OnScreen)
	case at.Row >= g.rows:
	case inGutter || at.Column >= len(g.columns):
		g.Select(Place{g.anchorFor(at, press.Shift).Row, len(g.columns)}, Place{Row: at.Row})
	default:
		g.Select(g.anchorFor(at, press.Shift), at)
		if !press.Shift && (press.Double || g.columns[at.Column].Kind == Check) {
			g.Edit()
		}
	}
}

func (g *Grid) anchorFor(cursor Place, extend bool) Place {
	if extend {
		return g.anchor
	}
	return cursor
}

func (g *Grid) openMenu(at Place, onScreen fyne.Position) {
	if first, last := g.Selection(); at.Row < first.Row || at.Row > last.Row {
		g.Select(at, at)
	}
	if g.OnMenu != nil {
		g.OnMenu(onScreen)
	}
}

func (g *Grid) dragged(at fyne.Position) {
	if !g.Editing() && at.Y > headerHeight {
		g.Select(g.anchor, g.placeAt(at))
	}
}

// TypedKey implements fyne.Focusable.
func (g *Grid) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		if g.OnNewRow != nil {
			g.enter()
		} else {
			g.Edit()
		}
	case fyne.KeyF2:
		g.Edit()
	case fyne.KeyTab:
		g.tab()
	case fyne.KeyDelete, fyne.KeyBackspace:
		if g.OnDelete != nil && !g.empty() {
			g.OnDelete()
		}
	default:
		if to, moves := g.destination(event.Name); moves {
			g.Select(g.anchorFor(to, paint.ShiftHeld()), to)
		} else {
			paint.PassOn(g, event)
		}
	}
}

func (g *Grid) destination(key fyne.KeyName) (to Place, moves bool) {
	page := max(1, int((g.sheet.View().H-headerHeight)/rowHeight)-1)
	step, moves := map[fyne.KeyName]Place{
		fyne.KeyUp: {-1, 0}, fyne.KeyDown: {1, 0}, fyne.KeyLeft: {0, -1}, fyne.KeyRight: {0, 1},
		fyne.KeyPageUp: {-page, 0}, fyne.KeyPageDown: {page, 0},
		fyne.KeyHome: {0, -len(g.columns)}, fyne.KeyEnd: {0, len(g.columns)},
	}[key]
	return Place{g.cursor.Row + step.Row, g.cursor.Column + step.Column}, moves
}

// TypedShortcut jumps to the table's ends, as Ctrl with an arrow, Home or End does in a spreadsheet. Ctrl+Tab leaves the table.
func (g *Grid) TypedShortcut(shortcut fyne.Shortcut) {
	keys, ok := shortcut.(*desktop.CustomShortcut)
	if !ok || keys.Modifier&^fyne.KeyModifierShift != fyne.KeyModifierShortcutDefault {
		return
	}
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(g); keys.KeyName == fyne.KeyTab && canvas != nil {
		canvas.FocusNext()
	}
	to, moves := map[fyne.KeyName]Place{
		fyne.KeyUp: {0, g.cursor.Column}, fyne.KeyDown: {g.rows, g.cursor.Column},
		fyne.KeyLeft: {g.cursor.Row, 0}, fyne.KeyRight: {g.cursor.Row, len(g.columns)},
		fyne.KeyHome: {}, fyne.KeyEnd: {g.rows, len(g.columns)},
	}[keys.KeyName]
	if moves {
		g.Select(g.anchorFor(to, keys.Modifier&fyne.KeyModifierShift != 0), to)
	}
}

// TypedRune starts to replace the cell's text.
func (g *Grid) TypedRune(char rune) {
	switch {
	case g.empty():
	case g.columns[g.cursor.Column].Kind != Check:
		g.editor.open(string(char))
	case char == ' ':
		g.Edit()
	}
}

// FocusGained implements fyne.Focusable.
func (g *Grid) FocusGained() {
	g.focused = true
	paint.ScrollTo(g)
	g.Refresh()
}

// FocusLost implements fyne.Focusable.
func (g *Grid) FocusLost() {
	g.focused = false
	g.Refresh()
}
