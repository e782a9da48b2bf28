package grid

import (
	"fmt"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

func showGrid(t *testing.T, rows int, asked map[int]bool) *Grid {
	test.NewTempApp(t).Settings().SetTheme(look.Theme{})
	g := New(func(at Place) Cell {
		asked[at.Row] = true
		return Cell{Text: fmt.Sprint(at)}
	})
	g.SetTable([]Column{{Title: "a", Editable: true}, {Title: "b"}, {Title: "c", Kind: Check}}, rows)
	test.NewTempWindow(t, g).Resize(fyne.NewSize(600, 400))
	return g
}

func TestOnlyTheRowsInViewAreAskedFor(t *testing.T) {
	const rows = 200_000
	asked := map[int]bool{}
	g := showGrid(t, rows, asked)
	clear(asked)
	g.TypedShortcut(&desktop.CustomShortcut{KeyName: fyne.KeyDown, Modifier: fyne.KeyModifierShortcutDefault})
	if !asked[rows-1] || len(asked) > 400/rowHeight+2 {
		t.Errorf("%d rows were drawn; the last: %v", len(asked), asked[rows-1])
	}
}

func TestTheMouseSelectsRangesAndWholeRows(t *testing.T) {
	g := showGrid(t, 10, map[int]bool{})
	middle := func(at Place) fyne.Position { return fyne.NewPos(g.box(at).X+20, g.box(at).Y+10) }
	want := func(after string, first, last Place) {
		t.Helper()
		if from, to := g.Selection(); from != first || to != last {
			t.Errorf("after %s the selection is %v to %v", after, from, to)
		}
	}
	g.pressed(paint.Press{At: middle(Place{4, 1})})
	g.dragged(middle(Place{2, 0}))
	want("a drag", Place{2, 0}, Place{4, 1})
	g.pressed(paint.Press{At: middle(Place{3, 0}), Secondary: true})
	want("a right click inside", Place{2, 0}, Place{4, 1})
	g.pressed(paint.Press{At: fyne.NewPos(2, middle(Place{6, 0}).Y), Shift: true})
	want("a click on a row number with Shift", Place{4, 0}, Place{6, 2})
	if g.pressed(paint.Press{At: middle(Place{1, 1}), Double: true}); g.Editing() {
		t.Error("a cell that cannot be edited opened")
	}
	if g.pressed(paint.Press{At: middle(Place{1, 0}), Double: true}); !g.Editing() {
		t.Error("a double click did not open the cell")
	}
}
