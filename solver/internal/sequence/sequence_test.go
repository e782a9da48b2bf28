package sequence

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

// shop has orders a to f of each material, and rolls named after their material.
func shop() *model.Job {
	job := &model.Job{}
	for _, material := range []string{"x", "y"} {
		job.Rolls = append(job.Rolls, model.Roll{ID: material, Width: model.Mm(2000), Material: material})
		for i, mm := range []float64{101, 203, 307, 419, 53, 29} {
			job.Orders = append(job.Orders, model.Order{ID: material + string(rune('a'+i)), Width: model.Mm(mm), Material: material})
		}
	}
	return job
}

func cut(material, orders string) model.Cut {
	c := model.Cut{Roll: material}
	for _, order := range orders {
		c.Strips = append(c.Strips, model.Strip{Order: material + string(order), Count: 1})
	}
	return c
}

func knivesKept(job *model.Job, cuts []model.Cut) (kept int) {
	index, before := job.Index(), []model.Width(nil)
	for _, cut := range cuts {
		var knives []model.Width
		position := model.Width(0)
		for _, strip := range cut.Strips {
			position += index.Orders[strip.Order].Width
			if knives = append(knives, position); slices.Contains(before, position) {
				kept++
			}
		}
		before = knives
	}
	return kept
}

func TestNeighboursShareKnives(t *testing.T) {
	cuts := []model.Cut{cut("x", "cab"), cut("x", "fe"), cut("x", "dba"), cut("x", "ed")}
	// cab and dba can share a and b; or dba shares d with ed. Then ed shares e with fe.
	if got := Arrange(shop(), cuts); knivesKept(shop(), got) != 3 {
		t.Errorf("%v keeps %d knives, want 3", got, knivesKept(shop(), got))
	}
}

func TestMaterialsAndEqualLayoutsStayTogetherAndNoStripIsLost(t *testing.T) {
	job := shop()
	for seed := range uint64(20) {
		random := testjob.Rand(seed)
		var cuts []model.Cut
		layouts := map[string]bool{}
		for range 30 {
			orders := []byte("abcdef")
			random.Shuffle(4, func(i, j int) { orders[i], orders[j] = orders[j], orders[i] })
			c := cut(job.Rolls[random.IntN(2)].ID, string(orders[:2+random.IntN(2)]))
			cuts, layouts[c.Identity()] = append(cuts, c), true
		}
		got, materials, setups := Arrange(job, cuts), 1, 1
		for i := 1; i < len(got); i++ {
			materials += rank(got[i].Roll != got[i-1].Roll)
			setups += rank(!slices.Equal(got[i].Strips, got[i-1].Strips))
		}
		if materials != 2 || setups != len(layouts) || fmt.Sprint(identities(got)) != fmt.Sprint(identities(cuts)) {
			t.Errorf("seed %d: %d runs of a material, %d set-ups for %d layouts", seed, materials, setups, len(layouts))
		}
	}
}

func identities(cuts []model.Cut) map[string]int {
	counts := map[string]int{}
	for i := range cuts {
		counts[cuts[i].Identity()]++
	}
	return counts
}

func TestEarlierDatesComeFirstAndTheRunsOfARollStayTogether(t *testing.T) {
	job := shop()
	job.Rules.MaxRuns = new(2)
	for id, due := range map[string]model.Date{"xa": "2027-01-08", "xb": "2027-01-04", "ya": "2027-01-06", "yb": "2027-01-08",
		"yc": "2027-01-01"} {
		job.Index().Orders[id].Due = due
	}
	job.Index().Orders["yc"].Optional = true
	late, early := cut("x", "ac"), cut("x", "b")
	late.Piece, early.Piece = 1, 1
	cuts := Arrange(job, []model.Cut{cut("x", "d"), late, cut("x", "a"), cut("y", "bc"), early, cut("y", "a")})
	firsts := func(cuts []model.Cut) (orders []string) {
		for _, c := range cuts {
			orders = append(orders, slices.MinFunc(c.Strips, func(a, b model.Strip) int { return strings.Compare(a.Order, b.Order) }).Order)
		}
		return orders
	}
	if got, want := firsts(cuts), []string{"xb", "xa", "ya", "yb", "xa", "xd"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	inserted := Insert(job, cuts, []model.Cut{cut("y", "ad"), cut("y", "e")})
	if got, want := firsts(inserted), []string{"xb", "xa", "ya", "ya", "yb", "xa", "xd", "ye"}; !slices.Equal(got, want) {
		t.Errorf("after inserting: got %v, want %v", got, want)
	}
}
