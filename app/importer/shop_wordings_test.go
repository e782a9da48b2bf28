package importer_test

import "testing"

func TestWordingsOfATolerance(t *testing.T) {
	sides := []string{"max_weight_kg:1100,min_weight_kg:950}"}
	alike := []string{"max_weight_kg:1100,min_weight_kg:900}"}
	for _, c := range []shopCase{
		{name: "over/under", book: withOrder("Over/Under", "10/5"), want: sides},
		{name: "under/over", book: withOrder("Under/Over %", "5/10"), want: sides},
		{name: "German", book: withOrder("Über-/Unterlieferung", "+10/-5"), want: sides},
		{name: "shares", book: withOrder("Tolerance", "95-110%"), want: sides},
		{name: "dots", book: withOrder("Shipping tolerance", "-5..+10"), want: sides},
		{name: "plus and minus", book: withOrder("Plus %|Minus %", "10|5"), want: sides},
		{name: "signs in the header", book: withOrder("Liefertoleranz ± %", "10"), want: alike},
		{name: "nothing but signs", book: withOrder("+/- %", "10"), want: alike},
		{name: "a rule", book: withOrder("Customer", "Nord") + "== Rules\nEdge trim|5\nOver/under|+10/-5\n",
			want: []string{"tolerance:{over_percent:10,under_percent:5}"}},
		{name: "an unknown rule", book: withOrder("Customer", "Nord") + "== Rules\nEdge trim|5\nLeeway|+10/-5\n", warning: "Leeway"},
		{name: "not understood", book: withOrder("Haulier's tolerance", "+10/-5"), want: []string{"format:1"}, warning: "seems to limit"},
		{name: "of the width", book: withOrder("Width tolerance", "+5/-0"), want: []string{"format:1"}},
	} {
		c.run(t)
	}
}

func TestWordingsOfCoilLimits(t *testing.T) {
	both := []string{"max_coil_kg:800,min_coil_kg:300"}
	for _, c := range []shopCase{
		{name: "from and to", book: withOrder("Coil weight from|Coil weight to", "300|800"), want: both},
		{name: "von und bis", book: withOrder("Ringgewicht von|Ringgewicht bis", "300|800"), want: both},
		{name: "tonnes", book: withOrder("Coil wt (min-max)", "0.3-0.8 t"), want: both},
		{name: "one end", book: withOrder("Coil weight", "max 800"), want: []string{"max_coil_kg:800}"}},
		{name: "per width", book: withOrder("spez. Ringgewicht (kg/mm)", "3-8"), want: both},
		{name: "diameters", book: withOrder("RAD|RID|Dichte", "900-1200|508|7850"),
			want: []string{"max_coil_kg:728.708,min_coil_kg:340.289"}},
		{name: "beside their total", book: withOrder("Coils|Coil weight", "4|250"), want: []string{"max_coil_kg:275,min_coil_kg:225"},
			warning: "10% more or less"},
		{name: "not understood", book: withOrder("Max coil weight for their crane", "800"), want: []string{"!max_coil_kg"},
			warning: "seems to limit"},
		{name: "perhaps tonnes", book: withOrder("Max coil weight", "1.5"), warning: "read in the unit kg"},
		{name: "a reason for each row", book: withOrder("Max OD|Core", "wide|508\nB|90|800|400|508\nC|80|700|1200|508"),
			warning: "not above that of the core"},
	} {
		c.run(t)
	}
}

func TestWordingsOfGradesAndWeeks(t *testing.T) {
	const stock = "== Stock\nCoil|Grade|Width|Weight\nC1|DC01|1250|9000\nC2|DC03|1250|8000\nC3|DC04|1000|7000\n"
	order := func(headers, cells string) string {
		return stock + "== Orders\nOrder|Grade|Width|Weight|" + headers + "\nA|DC01|100|1000|" + cells + "\n"
	}
	both := []string{"accepts:[DC03,DC04]"}
	for _, c := range []shopCase{
		{name: "or", book: order("Ersatzgüte", "DC03 oder DC04"), want: both},
		{name: "allowed", book: order("Allowed grades", "DC03; DC04"), want: both},
		{name: "numbered", book: order("Alt. grade 1|Alt. grade 2", "DC03|DC04"), want: both},
		{name: "French", book: order("Nuances acceptées", "DC03, DC04"), want: both},
		{name: "mostly no", book: order("Alternative", "no\nB|DC01|90|500|no\nC|DC01|80|400|DC03, DC04"), want: append(both, "![no]")},
		{name: "week", book: order("Lieferwoche", "KW 52/2026"), want: []string{"due:2026-12-21"}},
		{name: "first week", book: order("Due", "2026-W01"), want: []string{"due:2025-12-29"}},
		{name: "no such week", book: order("Due", "2027-01-04\nB|DC01|90|500|CW 53/27"), warning: "CW 53/27"},
		{name: "slashes", book: order("Customer", "Nord") + "== Substitutes\nGrade|Can be used for\nDC04|DC01/DC03\n316|304/304L\n",
			want: []string{"[{grade:DC01,stand_in:DC04},{grade:DC03,stand_in:DC04},{grade:304/304L,stand_in:316}]"}},
		{name: "original", book: order("Customer", "Nord") + "== Substitutes\nSubstitute|Original\nDC04|DC01\n",
			want: []string{"[{grade:DC01,stand_in:DC04}]"}},
	} {
		c.run(t)
	}
}

func TestWordingsOfSlitters(t *testing.T) {
	for _, c := range []shopCase{
		{name: "stated once", book: "== Slitters\nSlitter|Thickness|Max strips|Max coil weight (t)\nL1|≤0.8|20|14\n|2≥g>0.8|14\n",
			want: []string{"{id:L1,max_roll_kg:14000,min_thickness_mm:0.8,max_thickness_mm:2,max_strips:14}"}, warning: "value above"},
		{name: "an open last band", book: "== Slitters\nSlitter|Thickness from|Thickness to|Max strips\nL1|0|0.8|20\n|0.8||14\n",
			want: []string{"{id:L1,min_thickness_mm:0.8,max_strips:14}"}},
		{name: "Bandbreite", book: "== Anlagen\nAnlage|Bandbreite min|Bandbreite max|min. Streifenbreite\nL1|300|1300|20\n",
			want: []string{"{id:L1,min_width_mm:300,max_width_mm:1300,min_strip_mm:20}"}},
		{name: "named as an order", book: "== Slitters\nSlitter|Max width|Max strips\nA|1300|20\n",
			want: []string{"{id:A,max_width_mm:1300"}},
	} {
		c.book = thickStock + c.book
		c.run(t)
	}
}
