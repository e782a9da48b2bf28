package paint

import (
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
