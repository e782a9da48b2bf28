package importer_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"slitplan/app/importer"
	"slitplan/solver/model"
)

func TestQuestions(t *testing.T) {
	const balance = "== Orders\norder_id|width|need_cut|Min_weight|Max_weight\nA1|120|-1500|0|0\nA2|80|300|0|0\nA3|60|0|0|0\n"
	for _, c := range []struct {
		name, book, says string
		// flags are the answers to take, in the order of the questions.
		flags []string
		want  want
	}{
		{"1.250", "== Stock\n" + header + "C1|'1.250|4200\n" + orderSheet, `Stock!B2: "1.250" is ambiguous`,
			[]string{"--decimal stock=comma"}, want{rolls: "C1 1250 4200"}},
		{"1,250 beside a point", "== Stock\n" + header + "C1|1000|'1,250\nC2|1000|'800,5\nC3|1000|'700.5\n" + orderSheet, "ambiguous",
			[]string{"--decimal stock=point"}, want{rolls: "C1 1000 1250; C2 1000 800.5; C3 1000 700.5"}},
		{"1.250 beside 800", "== Stock\n" + header + "C1|'640.5|'1.250\nC2|1000|'800\n" + orderSheet, "ambiguous",
			[]string{"--decimal stock=comma"}, want{rolls: "C1 640.5 1250; C2 1000 800"}},
		{"hidden, left out", "== Stock\n" + header + "C1|1000|4200\n~C2|640.5|1850.5\n~C3|1250|12500\n" + orderSheet,
			"hidden or filtered out: 3-4", []string{"--hidden stock=skip"}, want{rolls: "C1 1000 4200", warning: "left out: 3-4"}},
		{"hidden, read", stockSheet + "== Orders\nOrder|Width|Weight\n~" + orderRows, "Orders!A2", []string{"--hidden orders=include"},
			want{warning: "read too: 2"}},
		{"struck out", stockSheet + "!strike A3:C3\n" + orderSheet, "struck through: 3", []string{"--struck stock=skip"},
			want{rolls: "C1 1000 4200; C3 1250 12500", warning: "struck through were left out"}},
		{"balance", stockSheet + balance, "weight to cut", []string{"--map orders.weight=-need_cut"},
			want{orders: "A1 120 1500", warning: "no demand were left out: 3-4"}},
		{"balance, positive", stockSheet + balance, "need_cut", []string{"--map orders.weight=+need_cut"},
			want{orders: "A2 80 300", warning: "no demand"}},
		{"balance of an unknown name", stockSheet + "== Orders\nOrder|Width|Cover|Min weight|Max weight\nA1|120|-1500|200|400\n", "Cover",
			[]string{"--map orders.weight=-Cover", `--map "orders.max_coil=Max weight"`},
			want{orders: "A1 120 1500", warning: "Min. coil weight"}},
		{"limits of a coil", stockSheet + "== Orders\nOrder|Width|Weight|Min_weight|Max_weight\nA1|120|1500|1000|5000\n", "one strip coil",
			[]string{"--map orders.max_coil=Max_weight"}, want{orders: "A1 120 1500", warning: "Min. coil weight"}},
		{"two weights", "== Stock\nRoll|Width|Weight|Weight\nC1|1000|4000|4200\n" + orderSheet, "Both", []string{"--map stock.weight=D"},
			want{rolls: "C1 1000 4200"}},
		{"unknown headers", "== Stock\nTekercs|Szélesség|Súly\n" + rollRows + orderSheet, "No column was recognised",
			[]string{"--map stock.width=Szélesség", "--map stock.weight=Súly"}, want{warning: "Tekercs"}},
		{"tonnes", "== Stock\n" + header + "C1|1000|4.2\n" + orderSheet, "up to 4.2", []string{"--unit stock.weight=t"},
			want{rolls: "C1 1000 4200"}},
		{"ordered tonnes", stockSheet + "== Orders\nOrder|Width|Weight\nA1|120|1.5\n", "unit", []string{"--unit orders.weight=t"},
			want{orders: "A1 120 1500"}},
		{"inches", "== Stock\nRoll|Width|Lbs\nC1|48|10000\n== Orders\nOrder|Width|Weight\nA1|6|1000\n", "unit",
			[]string{"--unit stock.width=in", "--unit orders.width=in", "--unit orders.weight=lb"},
			want{rolls: "C1 1219.2 4535.924", orders: "A1 152.4 453.5924"}},
		{"tons", "== Stock\nRoll|Width (in)|Tons\nC1|48|5\n" + orderSheet, "unit", []string{`--unit "stock.weight=short ton"`},
			want{rolls: "C1 1219.2 4535.924"}},
		{"pieces or kg", stockSheet + "== Orders\nOrder|Width|Qty\nA1|120|60\n", "Qty", []string{"--map orders.weight=Qty"},
			want{orders: "A1 120 60", warning: "in kg"}},
		{"many rolls", "== Stock\nRoll|Width|Weight|Quantity\nC1|1000|4200|500\n" + orderSheet, "number of rolls",
			[]string{"--map stock.count=Quantity"}, want{rolls: "C1 1000 4200 x500"}},
		{"tolerance of the width", stockSheet + "== Orders\nOrder|Width|Weight|Tolerance\nA1|120|1500|±0.1\n", "over-delivery",
			[]string{"--map orders.tolerance="}, want{orders: "A1 120 1500"}},
		{"density", "== Stock\nRoll|Width|Length|Thickness\nC1|1000|2000|0.27\n" + orderSheet, "density", []string{"--density 7650"},
			want{rolls: "C1 1000 4131", warning: "Thickness"}},
		{"7.85", "== Stock\nRoll|Width|Length|Thickness|Specific weight\nC1|1000|2000|0.5|7.85\n" + orderSheet, "square metre",
			[]string{`--map "stock.density=Specific weight"`}, want{rolls: "C1 1000 7850", warning: "Thickness"}},
		{"two stores", "== Hall 1\n" + header + "C1|1000|4200\n== Hall 2\n" + header + "C2|900|100\n" + orderSheet, "Hall 1, Hall 2",
			[]string{`--sheet "stock=Hall 1" --sheet "stock=Hall 2"`}, want{rolls: "C1 1000 4200; C2 900 100"}},
		{"nameless tables", "== One\nID|Width|Weight\n" + orderRows + "== Two\nID|Width|Weight\n" + rollRows, "tell the stock",
			[]string{"--sheet stock=Two"}, want{}},
	} {
		t.Run(c.name, func(t *testing.T) {
			input := importer.Input{Source: source(t, "book.xlsx", workbook(t, c.book))}
			var o importer.Options
			result := importer.Import(o, input)
			checkRefusal(t, result.Err(), c.says, c.flags[0])
			if len(result.Problems) > 0 {
				t.Errorf("a question must not bring problems with it: %v", result.Problems)
			}
			for _, flags := range c.flags {
				o.Answer(findAnswer(t, result, flags))
				result = importer.Import(o, input)
			}
			c.want.check(t, result)
		})
	}
}

func findAnswer(t *testing.T, result *importer.Result, flags string) importer.Answer {
	t.Helper()
	for _, question := range result.Questions {
		for _, answer := range question.Answers {
			if strings.Trim(fmt.Sprint(answer.Settings), "[]") == flags {
				return answer
			}
		}
	}
	t.Fatalf("no answer is %s in: %v", flags, result.Err())
	return importer.Answer{}
}

func TestAllProblemsAtOnce(t *testing.T) {
	result := importBook(t, `== Stock
Roll|Width|Weight|Count|Allowed rests
C1|1000|4200
C2|to be measured|-5
C3||4000|2.5|15
C4|46143@d.m.|#DIV/0!
C5|1000/1250|about 900
C6|900 kg|=NOSUCH(1)
C7|900|=C7*2
C8|?|?
== Orders
Order|Width|Weight|Max. order weight|Group|Qty unit
A1|120|1500|1000
A2|120|||T9
A3|100|900
A4|80
!merge C4:C5
== Groups
Group|Max loss
T1|low
== Rules
Edge trim|-1
Kerf|thin
`)
	var places []string
	for _, problem := range result.Problems {
		places = append(places, problem.Place.Sheet[:1]+problem.Place.Cell)
	}
	if got, want := strings.Join(places, " "),
		"RB1 RB2 GB2 SB3 SC3 SB4 SD4 SE4 SB5 SC5 SB6 SC6 SB7 SC7 SC8 SB9 SC9 OD2 OC3 OE3 OC5"; got != want {
		t.Errorf("got problems in %s, want %s\n%v", got, want, result.Err())
	}
	checkRefusal(t, result.Err(), `book.xlsx Stock!B3: "to be measured" cannot be read as "Width". Type a number`, "-5 kg", "is a date",
		"no stored result", "0-15; 60+", "merged over rows 4 to 5")
	if rolls := result.Job.Rolls; len(rolls) != 8 || rolls[0].WeightKg != 4200 || rolls[1].Unread[model.FieldWidth] != "to be measured" {
		t.Errorf("the good and the bad rows must both load: %+v", rolls)
	}
}

func TestMissingParts(t *testing.T) {
	checkRefusal(t, importBook(t, stockSheet).Err(), `No table "Orders"`)
	checkRefusal(t, importBook(t, "== Sheet1\nHello\n").Err(), `No table "Stock"`, `No table "Orders"`)
	checkRefusal(t, importBook(t, "== Stock\nRoll|Weight\nC1|4200\n"+orderSheet).Err(), `Stock!A1: The column "Width" is missing`)
	checkRefusal(t, importBook(t, stockSheet+"== Orders\nOrder|Width|Length\nA1|120|500\n").Err(),
		"Orders!C2: The length cannot be turned into a weight")
	checkRefusal(t, importBook(t, "== Stock\nBatch|Width|Unrestricted|BUn\nC1|900|4200|KG\nC2|900|3|ST\n"+orderSheet).Err(),
		`Stock!D3: "ST" is no unit`)
	checkRefusal(t, importBook(t,
		"== Stock\nRoll|Width|Weight|Thk\nC1|900|400|0.3\nC2|900|400|0.3\nC3|900|400|thin\n== Orders\nOrder|Width|Weight|Thk\n"+
			"A1|90|40|0.3\n").Err(), `Stock!D4: "thin"`)
	checkRefusal(t, importBook(t, stockSheet+orderSheet, "map stock.width=Breadth").Err(), `no column "Breadth"`,
		"Roll, Width (mm), Weight (kg)")
	checkRefusal(t, importBook(t, stockSheet+orderSheet, "sheet stock=Store").Err(), `"Store"`, "Stock, Orders")
}

func TestBadFlags(t *testing.T) {
	for _, flag := range []string{"map width=B", "map stock.colour=B", "map stock.width", "unit stock.width=kg", "unit stock.id=mm",
		"decimal dot",
		"hidden maybe", "hidden rolls=skip", "sheet Store", "encoding klingon", "density 7.85", "density NaN", "colour red"} {
		name, value, _ := strings.Cut(flag, " ")
		if err := new(importer.Options).Set(name, value); err == nil {
			t.Errorf("--%s is accepted", flag)
		}
	}
}

func TestPreviewAndMemory(t *testing.T) {
	book := func(rows string) importer.Input {
		return importer.Input{Source: source(t, "book.xlsx", workbook(t, "== Stock\nRoll|Width (cm)|Súly|Weight\n"+rows+orderSheet))}
	}
	var o importer.Options
	o.Map(model.TableStock, model.FieldWeight, "Weight")
	o.Map(model.TableStock, model.FieldWeight, "Súly")
	o.SetUnit(model.TableStock, model.FieldWeight, "t")
	result := importer.Import(o, book("C1|100|4.2|7\n"))
	preview := importer.Preview{Table: model.TableStock, Place: importer.Place{File: "book.xlsx", Sheet: "Stock", Cell: "A1"}, Rows: 1,
		Columns: []importer.Column{
			{Header: "Roll", Letter: "A", Key: "Roll", Field: model.FieldID, Samples: []string{"C1"}},
			{Header: "Width (cm)", Letter: "B", Key: "Width (cm)", Field: model.FieldWidth, Unit: "cm", Samples: []string{"100"}},
			{Header: "Súly", Letter: "C", Key: "Súly", Field: model.FieldWeight, Unit: "t", Samples: []string{"4.2"}},
			{Header: "Weight", Letter: "D", Key: "Weight", Samples: []string{"7"}},
		}}
	if diff := cmp.Diff(preview, result.Tables[0]); diff != "" {
		t.Error(diff)
	}
	memory, later := importer.Memory{}, importer.Options{}
	memory.Remember(result)
	stored, _ := json.Marshal(memory)
	if err := json.Unmarshal(stored, &later.Memory); err != nil {
		t.Fatal(err)
	}
	want{rolls: "C9 900 3000"}.check(t, importer.Import(later, book("C9|90|3|7\n")))
	want{}.check(t, importer.Import(later, importer.Input{Source: source(t, "other.xlsx", workbook(t, stockSheet+orderSheet))}))
}

func TestPasteIntoAJob(t *testing.T) {
	base := importBook(t, "== Stock\nRoll|Width|Weight|Grade|Thickness\nC1|1000|4200|M4|0.27\n== Orders\n"+
		"Order|Width|Weight|Grade|Thickness\nA1|120|1500|M4|0.27\n== Rules\nKerf|1\n").Job
	before := base.Clone()
	pasted, err := importer.Paste("Order\tMill\tGrade\tThickness\tWidth\tWeight\r\nB1\tNorth\tm4\t0,270\t80\t700\r\n")
	if err != nil {
		t.Fatal(err)
	}
	result := importer.Import(importer.Options{Base: base}, importer.Input{Source: pasted})
	want{rolls: "C1 1000 4200", orders: "B1 80 700", warning: "Mill"}.check(t, result)
	if got := materialsOf(result.Job); got != "M4 0.27 / M4 0.27" || result.Job.Rules.Kerf == nil || !cmp.Equal(base, before) {
		t.Errorf("got materials %s and rules %+v, or the base has changed", got, result.Job.Rules)
	}
}

func TestTwoFiles(t *testing.T) {
	both := source(t, "both.xlsx", workbook(t, orderSheet+stockSheet))
	want{}.check(t, importer.Import(importer.Options{}, importer.Input{Source: both, Table: model.TableStock},
		importer.Input{Source: both, Table: model.TableOrders}))
	const plain = "ID|Width|Weight\n"
	want{}.check(t, importer.Import(importer.Options{}, importer.Input{Source: source(t, "Aufträge KW51.csv", []byte(plain+orderRows))},
		importer.Input{Source: source(t, "export.csv", []byte(plain+rollRows))}))
	want{cleanOrder, cleanRolls, "not swapped"}.check(t, importTexts(t, "Order|Width|Weight\n"+orderRows, header+rollRows))
}
