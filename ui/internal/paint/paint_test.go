package paint

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"slitplan/ui/internal/look"
)

func TestWrappedTextFitsAndLosesNothing(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(look.Theme{})
	text := "Die Längsteilanlage schneidet /a/path/without/any/space/in/it\nzweimal"
	for width := float32(20); width < 400; width += 7 {
		lines := Faint.Wrap(text, width)
		for _, line := range append(lines, Faint.Shorten(text[:30], width)) {
			if drawn := fyne.MeasureText(line, Faint.Size, fyne.TextStyle{}).Width; drawn > width+1 {
				t.Errorf("%q takes %v of %v", line, drawn, width)
			}
		}
		if squeeze := strings.NewReplacer(" ", "", "\n", "").Replace; squeeze(strings.Join(lines, "")) != squeeze(text) {
			t.Errorf("at %v the lines are %q", width, lines)
		}
	}
}

func TestAListDrawsOnlyTheRowsInView(t *testing.T) {
	const rows = 2000
	test.NewTempApp(t).Settings().SetTheme(look.Theme{})
	drawn := map[int]bool{}
	list := NewList(func(row int, _ float32) float32 { return float32(50 + row%30) },
		func(_ *Painter, row int, _ Box) { drawn[row] = true })
	list.SetCount(rows)
	test.NewTempWindow(t, list).Resize(fyne.NewSize(600, 400))
	clear(drawn)
	list.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
	if list.Selected() != rows-1 || !drawn[rows-1] || len(drawn) > 400/50+1 {
		t.Errorf("row %d is selected, and these were drawn: %v", list.Selected(), drawn)
	}
}

func TestSeveralRowsAreSelectedAndDragged(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(look.Theme{})
	list, droppedAt := NewList(func(int, float32) float32 { return 20 }, func(*Painter, int, Box) {}), None
	list.Multiple, list.OnMove = true, func(before int) { droppedAt = before }
	list.SetCount(10)
	test.NewTempWindow(t, list).Resize(fyne.NewSize(600, 400))
	on := func(row int) fyne.Position { return fyne.NewPos(100, float32(20*row+5)) }
	for _, step := range []struct {
		press Press
		want  []int
	}{
		{Press{At: on(2)}, []int{2}},
		{Press{At: on(4), Shift: true}, []int{2, 3, 4}},
		{Press{At: on(3), Control: true}, []int{2, 4}},
		{Press{At: on(7).SubtractXY(90, 0)}, []int{2, 4, 7}}, // its tick box
		{Press{At: on(4), Secondary: true}, []int{2, 4, 7}},
		{Press{At: on(4)}, []int{4}},
		{Press{At: on(6), Control: true}, []int{4, 6}},
	} {
		list.pressed(step.press)
		if list.released(); !slices.Equal(list.Selection(), step.want) || droppedAt != None {
			t.Fatalf("%+v selects %v, and drops at %d", step.press, list.Selection(), droppedAt)
		}
	}
	list.pressed(Press{At: on(6)})
	list.dragged(on(1))
	if list.released(); droppedAt != 1 || len(list.Selection()) != 2 {
		t.Errorf("%v were dropped at %d", list.Selection(), droppedAt)
	}
}
