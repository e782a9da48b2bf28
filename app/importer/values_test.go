package importer_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"slitplan/solver/model"
)

func TestValues(t *testing.T) {
	stock := func(rows string) string { return "== Stock\n" + rows + "\n" + orderSheet }
	orders := func(rows string) string { return stockSheet + "== Orders\n" + rows + "\n" }
	one := want{rolls: "C1 1000 4200"}
	checkBooks(t, []bookCase{
		{"stored, not displayed", stock(header + "C1|1000@0|4200@#,##0\nC2|640.5@0|1850.5@0\nC3|1250@0.0,|12500@0.0,\" t\""), want{}},
		{"three stored decimals", stock(header + "C1|1000.125|4200\nC2|401.25|1.125"), want{rolls: "C1 1000.125 4200; C2 401.25 1.125"}},
		{"unit in the format", stock(header + `C1|100@0 "cm"|4.2@0.0\ \t`), one},
		{"formulas", stock(header + "C1|=500*2|=ROUND(B2*Data!A1,0)\n== Data\n4.2"), want{rolls: one.rolls, warning: "calculated here: 2"}},
		{"arithmetic", stock(header + "C1|=(2+3)*$D$2/2|=ROUND(B2*4.2004-1/4,0)|400\nC2|=SUM(D1:D9)+2^2|=B3*10%"),
			want{rolls: "C1 1000 4200; C2 404 40.4", warning: "calculated here: 4"}},
		{"units in cells", stock(header + "C1|1 m|4,2 t\nC2|64,05cm|1850.5 KG\nC3|1250 mm.|12.5 Tonnen"), want{}},
		{"cell beats header", stock("Roll|Width (mm)|Weight (t)\nC1|1000|4200 kg"), one},
		{"metres and tonnes", stock("Roll|Width (m)|Weight (MT)\nC1|1|4.2"), one},
		{"Chinese units", stock("卷号|宽度|重量\nC1|１０００毫米|4.2吨"), one},
		{"unit column", stock("Roll|Width|Weight|Unit\nC1|1000|4.2|t\nC2|640.5|1850.5|kg\nC3|1250|12.5|TO"), want{}},
		{"unit columns without headers", stock("Roll|Width||Weight\nC1|100|cm|4.2|t"), one},
		{"unit of the count", stock("Roll|Width|Weight|Qty|UoM\nC1|1000|4200|1|PC"), one},
		{"inches", "== Stock\nCoil|Width \"|Wt (lbs)\nC1|48|20000\nC2|47 3/4\"|10,000\nC3|36-1/2|1000\n== Orders\n" +
			"PO|Width (inches)|Pounds\nA1|6½|1000\nA2|'3/4|1000\nA3|'4.125|1000\n",
			want{rolls: "C1 1219.2 9071.847; C2 1212.85 4535.924; C3 927.1 453.5924",
				orders: "A1 165.1 453.5924; A2 19.05 453.5924; A3 104.775 453.5924"}},
		{"thousands by the column", stock(header + "C1|'1.000|'4,200\nC2|'640,5|'1,850.5\nC3|'1.250|'12,500"), want{}},
		{"thousands by the file", stock(header + "C1|'1.000|'4.200\nC2|'640|'1.850,5"), want{rolls: "C1 1000 4200; C2 640 1850.5"}},
		{"thousands by the other sheet", "== Stock\n" + header + "C1|'1.000|'4.200\n== Orders\nOrder|Width|Weight\nA1|'49,78|'1.500\n",
			want{rolls: one.rolls, orders: "A1 49.78 1500"}},
		{"tonnes cannot be thousands", stock("Roll|Width|Weight (t)\nC1|'1.000|'4,200"), one},
		{"tonnes beside kg", stock(header + "C1|1000|4,2 t\nC2|640|1.850 kg"), want{rolls: "C1 1000 4200; C2 640 1850"}},
		{"tonnes in a column of units", stock("CHARG|Breite|LABST|MEINS\nC1|1000|'4,200|TO"), one},
		{"misread by Excel", stock(header + "C1|2.5|4200\nC2|640|900\nC3|640|20"),
			want{rolls: "C1 2.5 4200; C2 640 900; C3 640 20", warning: "lighter than the others: 2, 4"}},
		{"specific weight of a cubic metre", stock("Roll|Width|Length|Thickness|Specific weight\nC1|1000|2000|0.27|7650"),
			want{rolls: "C1 1000 4131", warning: "not part"}},
		{"two tolerances", orders("Order|Width|Weight|Tol. -%|Tol. +%\nA1|120|1000|2|10"), want{orders: "A1 120 1000-1100"}},
		{"spaces and apostrophes", stock(header + "C1|'1'000|'4\u202f200\nC2|640.5|'1’850.5\nC3|'1 250|'1.25E+04"), want{}},
		{"size", stock("Roll|Size|Weight\nC1|0.27 x 1000|4200\nC2|0,27×640,5 mm|1850.5\nC3|1250*0.3|12500"),
			want{warning: "not part of the material"}},
		{"size under width", stock("Roll|Thickness x Width (mm)|Weight\nC1|1.60X1000XC|4200"), want{rolls: one.rolls, warning: "not part"}},
		{"size with thousands", stock("Roll|Maße|Gewicht\nC1|0,27 x 1.000|4200"), want{rolls: one.rolls, warning: "not part"}},
		{"specific weight", stock("Roll|Width|Length|Specific weight\nC1|1000|2000|2.1"), one},
		{"grammage", stock("Reel|Width (cm)|Length (km)|GSM\nC1|100|52.5|80"), one},
		{"weight of a metre", stock("Roll|Width|Length|Weight (kg/m)\nC1|500|2000|2.1"), want{rolls: "C1 500 4200"}},
		{"density", stock("Roll|Width|Length (m)|Thickness|Density (kg/m³)\nC1|1000|2000|0.27|7650"),
			want{rolls: "C1 1000 4131", warning: "not part"}},
		{"density without a unit", stock("Rolle|Abmessung|Länge|Dichte\nC1|0,27x1000|2000|7.65"),
			want{rolls: "C1 1000 4131", warning: "not part"}},
		{"density as specific weight", stock("Rolle|Breite|Länge|Dicke|Spez. Gewicht kg/dm³\nC1|1000|2000|0.27|7.65"),
			want{rolls: "C1 1000 4131", warning: "not part"}},
		{"density as a rule", stock("Roll|Width|Length|Thickness\nC1|1000|2000|0.27\n== Rules\nDensity|7.65"),
			want{rolls: "C1 1000 4131", warning: "not part"}},
		{"weight or length", stock("Roll|Width|Weight|Length|kg/m2\nC1|1000||2000|2.1\nC2|640.5|1850.5|C"),
			want{rolls: "C1 1000 4200; C2 640.5 1850.5"}},
		{"orders by their own length", orders("Order|Width|Length (m)|Specific weight (kg/m²)\nA1|120|5000|2.5"),
			want{orders: "A1 120 1500"}},
		{"orders by the stock's length",
			"== Stock\nRoll|Width|Weight|Length\nC1|1000|4200|2000\n== Orders\nOrder|Width|Bedarf lfm\nA1|100|5000\n",
			want{rolls: one.rolls, orders: "A1 100 1050"}},
		{"orders by the stock's density",
			"== Stock\nRoll|Width|Weight|Thickness|Density\nC1|1000|4200|0.3|7650\n== Orders\nOrder|Width|Thickness|Length (ft)\n" +
				"A1|100|0.3|1000\n", want{rolls: one.rolls, orders: "A1 100 69.9516"}},
		{"orders in kg and m", "== Stock\nRoll|Width|Length|kg/m2\nC1|1000|2000|2.1\n== Orders\nOrder|Width|Qty|Unit\nA1|100|5000|m\n" +
			"A2|100|700|kg\nA3|100|1 km\n", want{rolls: one.rolls, orders: "A1 100 1050; A2 100 700; A3 100 210"}},
		{"strips of a length", orders("Order|Width|Strips|Length|kg/m2\nA1|120|5|1000|2.5"),
			want{orders: "A1 120 1500", warning: "multiplied"}},
		{"tolerances", orders("Order|Width|Weight|Tolerance\nA1|120|1000|0.05@0%\nA2|120|1000|±10 %\nA3|120|1000|+7,5/-5%\n" +
			"A4|120|1000|-\nA5|120|1000|50 kg\nA6|120|1000|'-0/+2"),
			want{orders: "A1 120 1000-1050; A2 120 1000-1100; A3 120 1000-1075; A4 120 1000; A5 120 1000-1050; A6 120 1000-1020"}},
		{"tolerance as a rule", orders("Order|Width|Weight|Max weight\nA1|120|1000|1500\nA2|120|1000|0\n== Settings\nOver-delivery %|10"),
			want{orders: "A1 120 1000-1500; A2 120 1000"}},
		{"from and to", orders("Order|Width|Min. weight|Max. weight\nA1|120|1000|1500"),
			want{orders: "A1 120 1000-1500", warning: "Min. weight"}},
		{"cap in tonnes too", orders("Order|Width|Weight (t)|Max\nA1|120|1|1.5"), want{orders: "A1 120 1000-1500"}},
	})
}

func TestMaterials(t *testing.T) {
	for _, c := range []struct{ name, stock, orders, want, warning string }{
		{"spelling", "Grade|Thickness; M0H|0.27; m0h |'0,270; M 0H|.27 mm; M0H|0.3", "Güte|Dicke; M0h|'0.30; Ｍ０Ｈ|270 µm",
			"M0H 0.27, M0H 0.27, M0H 0.27, M0H 0.3 / M0H 0.3, M0H 0.27", ""},
		{"maker", "spec_name|maker|thickness|Grade; SPCC|North|1.2", "Maker|Spec|Thickness; NORTH|spcc|'1.200",
			"North SPCC 1.2 / North SPCC 1.2", ""},
		{"one-sided maker", "Grade|Mill; M4|North; M4|South", "Grade; M4", "M4, M4 / M4", `"Mill" has no matching column`},
		{"one-sided grade", "Location; A", "Grade; M4", " / ", `"Grade" has no matching column`},
		{"one text", "Material; M0H 0,270; 1.4310", "Material; m0h 0.27; '1.4310", "M0H 0,270, 1.431 / M0H 0,270, 1.431", ""},
		{"different numbers", "Grade; DC01; DC1; DC10; M1.0", "Grade; DC1", "DC01, DC1, DC10, M1.0 / DC1", ""},
		{"material for grade", "Material|Thickness; M4|0.27", "Grade|Thickness; m4|0.27", "M4 0.27 / M4 0.27", ""},
		{"text against columns", "Grade|Thickness; M4|0.27; M4|0.3", "Material; M4 0,30", "M4 0.27, M4 0.3 / M4 0.3", ""},
		{"text against columns, both grades", "Grade|Thickness; M4|0.27; M4|0.3", "Grade; M4 0.3mm", "M4 0.27, M4 0.3 / M4 0.3", ""},
		{"article numbers", "MATNR|Grade; 100|M4", "MATNR|Grade; 200|M4", "M4 / M4", `"MATNR" has no matching column`},
		{"grade or quality", "Quality|Grade; prime|M4", "Grade; M4", "M4 / M4", ""},
		{"size against thickness", "Grade|Size; M4|0.27x900; M4|0.3x900", "Grade|Thickness; M4|0.3", "M4 0.27, M4 0.3 / M4 0.3", ""},
		{"ditto", "Grade; M4; \"; M5; dito", "Grade; M5", "M4, M4, M5, M5 / M5", ""},
		{"grammage", "Grade|gsm; Kraft|80; Kraft|90", "Grade|Grammage; Kraft|90", "Kraft 80 g/m², Kraft 90 g/m² / Kraft 90 g/m²", ""},
		{"empty part", "Grade|Thickness; |0.27; M4|0.27", "Grade|Thickness; M4|0.27", "0.27, M4 0.27 / M4 0.27",
			"is empty in these rows: 2"},
		{"coating", "Grade|Coating; M4|C5; M4|C2", "Grade|Coating; M4|C5", "M4 C5, M4 C2 / M4 C5", `also matched by column "Coating"`},
		{"no stock", "Grade; M4", "Grade; M4; M5", "M4 / M4, M5", `these orders: #2. They ask for: "M5"`},
	} {
		t.Run(c.name, func(t *testing.T) {
			sheet := func(name, rows, width string) string {
				text := "== " + name + "\n"
				for i, row := range strings.Split(rows, "; ") {
					if i == 0 {
						text += "ID|Width|Weight|" + row + "\n"
					} else {
						text += fmt.Sprintf("%d|%s|1000|%s\n", i, width, row)
					}
				}
				return text
			}
			result := importBook(t, sheet("Stock", c.stock, "900")+sheet("Orders", c.orders, "100"))
			want{rollsOf(result.Job), ordersOf(result.Job), c.warning}.check(t, result)
			if got := materialsOf(result.Job); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func materialsOf(job *model.Job) string {
	var rolls, orders []string
	for _, roll := range job.Rolls {
		rolls = append(rolls, roll.Material)
	}
	for _, order := range job.Orders {
		orders = append(orders, order.Material)
	}
	return strings.Join(rolls, ", ") + " / " + strings.Join(orders, ", ")
}

func TestEveryField(t *testing.T) {
	result := importBook(t, `== Stock
Roll|Width|Weight|Count|Grade|Loss|Edge trim|Kerf|Max strips|Allowed rests|Length|Price (€/t)|Location|Use first|Excluded|Status|Received
C1|1000|4200|2|M4|0.95|0|0.5|8|0-10; 50+|2000|2.450,00 €|A-1|yes||free|46000@dd.mm.yyyy
C2|900|4000|||0.9|-|||||||no|x
C3|900|4000|||0.9||||||||||Blocked
!merge E2:E4
== Orders
Order|Width|Weight|Max weight|Grade|Group|Max loss|Priority|Max coil weight|Customer
A1|120|1500|1700|M4|t1||1|500|P-1
A2|100|800||M4|T2||low
A3|100|800||M4|T2|1.1
A4|100|800||M4||1.2
== Groups
Group|Max. loss (W/kg)
T1|1
== Rules
Rule|Value|Unit
Job name|Week 51
Edge trim|0.5|cm
Kerf (mm)|0
Max. strips|12
Allowed rests|0-15; 60+
`)
	if err := result.Err(); err != nil {
		t.Fatal(err)
	}
	mm := func(mm float64) *model.Width { return new(model.Mm(mm)) }
	want := &model.Job{Format: 1, Name: "Week 51",
		Rules: model.Rules{EdgeTrim: mm(5), Kerf: mm(0), MaxStrips: new(12),
			Rest: []model.Interval{{Max: 15_000}, {Min: 60_000, Max: model.Unbounded}}},
		Rolls: []model.Roll{
			{ID: "C1", Width: 1000_000, WeightKg: 4200, Count: 2, Material: "M4", LossWKg: 0.95, LengthM: 2000, PricePerKg: 2.45,
				Location: "A-1", UseFirst: true,
				Rules: model.Rules{EdgeTrim: mm(0), Kerf: mm(0.5), MaxStrips: new(8),
					Rest: []model.Interval{{Max: 10_000}, {Min: 50_000, Max: model.Unbounded}}},
				Received: "2025-12-09", Notes: []model.Note{{Name: "Status", Value: "free"}}},
			{ID: "C2", Width: 900_000, WeightKg: 4000, Material: "M4", LossWKg: 0.9, Excluded: true},
			{ID: "C3", Width: 900_000, WeightKg: 4000, Material: "M4", LossWKg: 0.9, Excluded: true,
				Notes: []model.Note{{Name: "Status", Value: "Blocked"}}},
		},
		Orders: []model.Order{
			{ID: "A1", Width: 120_000, WeightKg: 1500, MaxWeightKg: 1700, Material: "M4", Group: "T1", Priority: 1, MaxCoilKg: 500,
				Notes: []model.Note{{Name: "Customer", Value: "P-1"}}},
			{ID: "A2", Width: 100_000, WeightKg: 800, Material: "M4", Group: "T2", Priority: 3},
			{ID: "A3", Width: 100_000, WeightKg: 800, Material: "M4", Group: "T2"},
			{ID: "A4", Width: 100_000, WeightKg: 800, Material: "M4", Group: "A4"},
		},
		Groups: []model.Group{{ID: "T1", MaxLossWKg: 1}, {ID: "T2", MaxLossWKg: 1.1}, {ID: "A4", MaxLossWKg: 1.2}},
	}
	if diff := cmp.Diff(want, result.Job); diff != "" {
		t.Error(diff)
	}
}

func TestRuleSheets(t *testing.T) {
	want := model.Rules{EdgeTrim: new(model.Mm(5)), MaxStrips: new(12),
		Rest: []model.Interval{{Max: 15_000}, {Min: 60_000, Max: model.Unbounded}}}
	for _, rules := range []string{
		"Rules\nedge_trim_mm|5\nmax_strips|12\nrest_mm|0-15; 60+",
		"Rules\nEdge trim|Max strips|Allowed rests\n5|12|0-15; 60+",
		"Regeln\nSpaltanlage 1\n\n|Besäumung je Seite|mm|5\n|Max. Streifenzahl||12\n|Zulässige Reste|mm|0 bis 15, ab 60",
		"Paramètres\nChute de rive : 5 mm\nNombre max de bandes : 12\nChutes autorisées : ≤15 ou ≥60",
		"Line 1\nTotal trim|10\nMax. strips per roll|12\nMax. scrap width|15\nMin. reusable rest|60",
		"Settings\nTrim|5|on each of the two edges\nKerf||Leave this empty for rotary shears.\nMax strips|12\nAllowed rest|0|15\n" +
			"Allowed rest|60+",
		"规则\n切边|5\n最大条数|12\n允许余料|0~15；60以上",
		"Rules\nEdge trim|5\nMax strips|12\nAllowed rests|0-15; 60+\n\nGroup|Max loss\nT1|1",
	} {
		result := importBook(t, stockSheet+orderSheet+"== "+rules+"\n")
		if diff := cmp.Diff(want, result.Job.Rules); diff != "" || result.Err() != nil || len(result.Warnings) > 0 {
			t.Errorf("%q: %v %v %s", rules, result.Err(), result.Warnings, diff)
		}
	}
}
