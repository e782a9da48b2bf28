package vocabulary

import (
	"slices"
	"testing"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		text     string
		concepts Concepts
		units    []string
		unknown  int
	}{
		{"Gew. Netto", Weight | Net, nil, 0},
		{"NET_WEIGHT_KG", Weight | Net, []string{"kg"}, 0},
		{"netWeightKg", Weight | Net, []string{"kg"}, 0},
		{"Auftragsgewicht\n[to]", Weight | Order, []string{"t"}, 0},
		{"Blechstaerke", Thickness, nil, 0},
		{"BLECHSTÄRKE in mm", Thickness, []string{"mm"}, 0},
		{"Poids net (t)", Weight | Net, []string{"t"}, 0},
		{"Width in", Width, []string{"in"}, 0},
		{"Width (in) slit", Width | Strip, []string{"in"}, 0},
		{"Qty in stock", Quantity | Stock, nil, 0},
		{"Szerokość taśmy", Width | Strip, nil, 0},
		{"AĞIRLIK", Weight, nil, 0},
		{"GENİŞLİK", Width, nil, 0},
		{"N° de bobine", ID | Roll, nil, 0},
		{"净重（吨）", Net | Weight, []string{"t"}, 0},
		{"Flächengewicht kg/m²", SpecificWeight, []string{"kg/m²"}, 0},
		{"P1.7/50 W/kg", Loss, []string{"W/kg"}, 0},
		{"Warmwalzbreite", Width, nil, 1},
		{"Colour", 0, nil, 1},
	} {
		got := Parse(c.text)
		if got.Concepts != c.concepts || !slices.Equal(slices.Concat(got.Units...), c.units) || got.Unknown != c.unknown {
			t.Errorf("Parse(%q) = %+v, want %b, %v and %d unknown", c.text, got, c.concepts, c.units, c.unknown)
		}
	}
}

func TestLists(t *testing.T) {
	if !Totals.Is("Zwischensumme:") || !Totals.Within("M0H 0.27 Total") || !Totals.Is("合 计") || !Footers.Starts("Page 1 of 3") {
		t.Error("a total or a footer is not recognised")
	}
	if Totals.Within("Summer") || Totals.Is("Total Energies") || Footers.Starts("C1 page") {
		t.Error("an ordinary text is taken for a total or a footer")
	}
}
