package drawing

import (
	"fmt"
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

func TestThirtyNarrowStripsKeepTheirWidthsAndNoCaptionsTouch(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(look.Theme{})
	job, planned := &model.Job{Rolls: []model.Roll{{ID: "C1", Width: model.Mm(1000), WeightKg: 1000}}}, model.Cut{Roll: "C1"}
	for i := range 30 {
		job.Orders = append(job.Orders, model.Order{ID: fmt.Sprint("A", i), Width: model.Mm(9.25 + float64(i)/2)})
		planned.Strips = append(planned.Strips, model.Strip{Order: job.Orders[i].ID, Count: 1})
	}
	cut, rolls, box := figures.Measure(job, job.Index(), planned), Rolls{}, paint.Box{X: 20, W: 600}
	captions, _ := rolls.captions(&cut, rolls.scaleFor(&cut, box))
	for i, c := range captions {
		if c.order != nil && !strings.Contains(c.text, rolls.Locale.Width(c.order.Width)) {
			t.Errorf("%q lacks its width", c.text)
		}
		if c.left < box.X-0.1 || c.left+c.width > box.Right()+0.1 || i > 0 && c.lane == captions[i-1].lane &&
			c.left < captions[i-1].left+captions[i-1].width {
			t.Errorf("%q lies at %v in lane %d", c.text, c.left, c.lane)
		}
	}
	if len(captions) != 31 {
		t.Errorf("there are %d captions for 30 strips and a rest", len(captions))
	}
}

func TestThePictureOfRestsAgreesWithTheRules(t *testing.T) {
	const open = model.Unbounded
	for _, ends := range [][]model.Width{{0, open}, {0, 0}, {0, 16, 60, open}, {60, open}, {0, open, 60, open},
		{40, 90, 4, 10, 8, 20, 70, open}, {4, 10, 30, 30}} {
		var rules model.RollRules
		for i := 0; i < len(ends); i += 2 {
			rules.Rest = append(rules.Rest, model.Interval{Min: ends[i], Max: ends[i+1]})
		}
		for rest := model.Width(1); rest < 120; rest += 2 { // never on a border
			want, covered := forbidden, 0
			if rules.Reuses(rest) {
				want = reused
			} else if rules.Allows(rest) {
				want = scrapped
			}
			for _, z := range zones(rules.Rest) {
				if z.Contains(rest) && z.fate == want {
					covered++
				}
			}
			if covered != 1 {
				t.Fatalf("with %v a rest of %d is drawn wrongly: %v", ends, rest, zones(rules.Rest))
			}
		}
	}
	words := RestsInWords(locale.Locale{}, []model.Interval{{Min: model.Mm(5), Max: model.Mm(15)}})
	if words != "A rest below 5 mm is not allowed. A rest from 5 mm to 15 mm is scrap. A rest above 15 mm is not allowed." {
		t.Error(words)
	}
}
