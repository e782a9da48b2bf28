package importer_test

import (
	"strings"
	"testing"
)

const header = "Roll|Width|Weight\n"

func TestLayouts(t *testing.T) {
	indented := func(text string) string {
		return "||" + strings.ReplaceAll(strings.TrimSpace(text), "\n", "\n||") + "\n"
	}
	checkBooks(t, []bookCase{
		{"titles", "== Stock\nNorth Works Ltd\nCoil stock|||Week|51\nPrinted:|46000@dd.mm.yyyy\n\n" + header + rollRows + orderSheet,
			want{}},
		{"title right above", "== Stock\nCoil stock\n" + header + rollRows + "!merge A1:C1\n" + orderSheet, want{}},
		{"captions above", "== Stock\nMaterial:|all|Location:|Hall 2\nGrade|any|Weight unit|kg\n\n" + header + rollRows + orderSheet,
			want{}},
		{"captions right above", "== Stock\nCustomer:|North\n" + header + rollRows + orderSheet, want{}},
		{"summary above", "== Stock\nGrade|Total weight\nM4|18550.5\n\n" + header + rollRows + orderSheet, want{}},
		{"offset", "== Stock\n\n\n" + indented(header+rollRows) + orderSheet, want{}},
		{"far down", "== Stock\n" + strings.Repeat("Some words\n", 150) + header + rollRows + orderSheet, want{}},
		{"blank rows and columns",
			"== Stock\nRoll||Width||Weight\n\nC1||1000||4200\n\n\n\nC2||640.5||1850.5\nC3||1250||12500\n" + orderSheet, want{}},
		{"repeated header", "== Stock\n" + header + "C1|1000|4200\n\n" + header + "C2|640.5|1850.5\nROLL|WIDTH|WEIGHT\nC3|1250|12500\n" +
			orderSheet, want{}},
		{"pages", "== Stock\nStock list|46000@dd.mm.yyyy|Page 1\n" + header +
			"C1|1000|4200\nC2|640.5|1850.5\n\nStock list|46000@dd.mm.yyyy|Page 2\n" + header + "C3|1250|12500\n" + orderSheet, want{}},
		{"blocks in another order",
			"== Stock\n" + header + "C1|1000|4200\n\nRoll|Weight|Width\nC2|1850.5|640.5\nC3|12500|1250\n" + orderSheet, want{}},
		{"units row", "== Stock\n" + header + "|cm|[t]\nC1|100|4.2\nC2|64.05|1.8505\nC3|125|12.5\n" + orderSheet, want{}},
		{"units row with a dash", "== Stock\n" + header + "-|mm|kg\n" + rollRows + orderSheet, want{}},
		{"one unit below", "== Stock\n" + header + "||t\nC1|1000|4.2\n" + orderSheet, want{rolls: "C1 1000 4200"}},
		{"two languages", "== Stock\n卷号|宽度|重量\n" + header + rollRows + orderSheet, want{}},
		{"SAP's names over labels", "== Stock\nCHARG|BREIT|CLABS\nBatch|Width|Unrestricted\n" + rollRows + orderSheet,
			want{warning: "weight in kg"}},
		{"net under weight", "== Stock\nCoil|Width|Weight (t)\n||Gross|Net\nC1|1000|4.25|4.2\n!merge A1:A2\n!merge B1:B2\n!merge C1:D1\n" +
			orderSheet, want{rolls: "C1 1000 4200"}},
		{"the same without merges", "== Stock\nCoil|Width|Weight (t)\n||Gross|Net\nC1|1000|4.25|4.2\n" + orderSheet,
			want{rolls: "C1 1000 4200"}},
		{"group over some", "== Stock\n||Weight\nCoil|Width|Gross|Net\nC1|1000|4250|4200\n!merge C1:D1\n" + orderSheet,
			want{rolls: "C1 1000 4200"}},
		{"dimensions", "== Lager\nCoil|Abmessungen [cm]||Gewicht\n|Länge|Breite|kg\nC1|90000|100|4200\n!merge B1:C1\n" + orderSheet,
			want{rolls: "C1 1000 4200"}},
		{"unknown groups", "== Stock\nIdentification|Measurements\n" + header + rollRows + "!merge B1:C1\n" + orderSheet, want{}},
		{"three rows", "== Stock\nCoil|Coil data\n|Width|Weight\n|mm|t\nC1|1000|4.2\n!merge B1:C1\n" + orderSheet,
			want{rolls: "C1 1000 4200"}},
		{"split words", "== Stock\nCoil|Coil|Net\nnumber|width|weight\n" + rollRows + orderSheet, want{}},
		{"width under tolerance",
			stockSheet + "== Orders\nOrder|Tolerance||Strip\n|Width|Length|Width|Weight\nA1|0.1|2|120|1500\n!merge B1:C1\n!merge D1:E1\n",
			want{orders: "A1 120 1500"}},
		{"weeks as headers", stockSheet + "== Orders\nOrder|Width|Weight|51|52\nA1|120|1500|700|800\n", want{orders: "A1 120 1500"}},
		{"headers as values", "== Stock\nRoll|Spec|Width|Weight|Kind|State\nC1|M4|1000|4200|Raw material|Coil\n" +
			"C2|M4|900|4000|Coil|Stock\n== Orders\nOrder|Spec|Width|Weight\nA1|M4|120|1500\n",
			want{rolls: "C1 1000 4200; C2 900 4000", orders: "A1 120 1500"}},
		{"unit in the title", "== Stock\nCoil store (all weights in lb)\n\nRoll|Width (mm)|Weight\nC1|1000|10000\n" + orderSheet,
			want{rolls: "C1 1000 4535.924"}},
		{"below one another", "== Plan\nStock\nID|Width|Weight\n" + rollRows + "\nOrders\nID|Width|Weight\n" + orderRows, want{}},
		{"below one another, untitled", "== Plan\nOrder|Width|Weight\n" + orderRows + header + rollRows, want{}},
		{"side by side", "== Plan\nStock||||Orders\nID|Width|Weight||ID|Width|Weight\nC1|1000|4200||A1|120|1500\n" +
			"C2|640.5|1850.5||A2|49.78|800\n||||A3|310|2250.5\n", want{rolls: "C1 1000 4200; C2 640.5 1850.5"}},
		{"side by side, staggered",
			"== Plan\nRoll|Width|Weight\nC1|1000|4200\nC2|640.5|1850.5||Order|Width|Weight\nC3|1250|12500||A1|120|1500\n",
			want{orders: "A1 120 1500"}},
		{"other sheets", "== Read me\nAsk the stores about widths and weights\n== Pivot\nGrade|Sum of weight\nM4|100\n" + orderSheet +
			"== Prices\nItem|Price\nM4|2.5\n" + stockSheet, want{}},
		{"an old sheet", stockSheet + orderSheet + "== Stock old\n" + header + "X|900|100\n",
			want{warning: "Stock old!A1: This table was not read"}},
		{"a hidden sheet", stockSheet + orderSheet + "== Stock 2\n" + header + "X|900|100\n!hide\n",
			want{warning: "Stock 2!A1: This table was not read"}},
		{"a hidden column", "== Stock\nRoll|Width|Weight|Weight\nC1|1000|9|4200\n!hide C\n" + orderSheet, want{rolls: "C1 1000 4200"}},
		{"merged widths", "== Stock\n" + header + "C1|1000|4200\nC2||4100\n!merge B2:B3\n" + orderSheet,
			want{rolls: "C1 1000 4200; C2 1000 4100"}},
	})
}

func TestRowsThatAreNoLines(t *testing.T) {
	var cases []bookCase
	for _, total := range []string{"Total||18550.5", "TOTAL:|2890.5|18550.5", "||18550.5", "|2890.5|18550.5", "|Summe|18550.5",
		"Gesamtergebnis||=SUM(C2:C4)",
		"Total (3 coils)||18550.5", "3||18550.5", "Total général||18551", "Totale||18550.5", "Razem||18550.5", "GENEL TOPLAM||18550.5",
		"合 计||18550.5", "*||18550.5", "Total weight|2890.5|18550.5"} {
		cases = append(cases, bookCase{total, stockSheet + total + "\n" + orderSheet, want{warning: "Rows with totals were left out: 5."}})
	}
	for _, footer := range []string{"Printed by the stores", "Prepared by:|J. Doe", "Page|1", "\nAsk about C2|it is dented", "3 coils",
		"制表人：|王", "Stand:|46000@dd.mm.yyyy"} {
		cases = append(cases, bookCase{footer, stockSheet + footer + "\n" + orderSheet, want{warning: "Rows with no width or weight"}})
	}
	checkBooks(t, append(cases, []bookCase{
		{"subtotals", "== Stock\n" + header +
			"C1|1000|4200\nC2|640.5|1850.5\nHall 1 total||6050.5\nC3|1250|12500\n||12500\nGrand total||18550.5\n" + orderSheet,
			want{warning: "4, 6-7"}},
		{"total on top", "== Stock\n" + header + "Total||18550.5\n" + rollRows + orderSheet, want{warning: "totals"}},
		{"headings", "== Stock\n" + header + "Hall 1\nC1|1000|4200\nC2|640.5|1850.5\nHall 2\nC3|1250|12500\n" + orderSheet,
			want{warning: `"Hall 1", were left out: 2, 5`}},
		{"a customer called Total", stockSheet + "== Orders\nCustomer|Order|Width|Weight\nTotal|A1|120|1500\nSum|TOTAL-2|120|1500\n",
			want{orders: "A1 120 1500; TOTAL-2 120 1500"}},
		{"a line that equals the sum", "== Stock\n" + header + "C1|500|100\nC2|500|100\nC3|1000|200\n" + orderSheet,
			want{rolls: "C1 500 100; C2 500 100; C3 1000 200"}},
		{"used-up rolls", "== Stock\nRoll|Width|Weight|Count\nC1|1000|4200\nC2|900|0\nC3|900|100|0\n" + orderSheet,
			want{rolls: "C1 1000 4200", warning: "of 0 were left out: 3-4"}},
		{"numbered empty rows", "== Stock\nNo.|Roll|Width|Weight\n1|C1|1000|4200\n2\n3\n" + orderSheet,
			want{rolls: "C1 1000 4200", warning: "left out: 3-4"}},
		{"formulas filled down", "== Stock\nRoll|Width|Weight\nC1|1000|=B2*4.2\n||=B3*4.2\n||=IF(ISBLANK(B4),\"\",B4*4.2)\n" + orderSheet,
			want{rolls: "C1 1000 4200", warning: "left out: 3."}},
	}...))
}

func TestIDs(t *testing.T) {
	checkBooks(t, []bookCase{
		{"as displayed", "== Stock\n" + header +
			"17@000000|900|100\n17@\"C-\"0000|900|100\n'007|900|100\n100200300400|900|100\n12.1@0.00|900|100\n123456@00-00-00|900|100\n" +
			orderSheet,
			want{rolls: "000017 900 100; C-0017 900 100; 007 900 100; 100200300400 900 100; 12.10 900 100; 12-34-56 900 100"}},
		{"repeated", "== Stock\n" + header + "C1|900|100\nC1|900|200\nC1 (2)|900|300\nC1|900|400\n" + orderSheet,
			want{rolls: "C1 900 100; C1 (3) 900 200; C1 (2) 900 300; C1 (4) 900 400", warning: "Stock!A3: Repeated ids"}},
		{"missing", "== Stock\n" + header + "C1|900|100\n|900|200\n" + orderSheet,
			want{rolls: "C1 900 100; row 3 900 200", warning: "Stock!A3: Lines with no id"}},
		{"merged", stockSheet + "== Orders\nOrder|Width|Weight\nA1|120|1500\n|80|700\n!merge A2:A3\n",
			want{orders: "A1 120 1500; A1 (2) 80 700", warning: "Repeated"}},
		{"shortened", "== Stock\n" + header + "'1,00E+11|900|100\n" + orderSheet, want{rolls: "1,00E+11 900 100", warning: "long ids"}},
	})
}
