package importer_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"slitplan/app/importer"
	"slitplan/solver/model"
)

const (
	twoRolls  = "== Stock\nCoil|Width (mm)|Weight (kg)\nC1|1000|4200\nC2|1250|5100\n"
	twoOrders = "== Orders\nOrder|Width (mm)|Weight (kg)\nA1|240|1900\nA2|120|850\n"
)

// story is a workbook, the answers that its questions get in the window, and the lines that are then to be planned.
type story struct {
	name, book string
	answers    []string
	want       string
}

// planned lists the lines that are not excluded, with their materials.
func planned(job *model.Job) string {
	var lines []string
	for _, roll := range job.Rolls {
		if !roll.Excluded {
			times := strings.TrimPrefix(fmt.Sprintf("x%d", roll.Quantity()), "x1")
			lines = append(lines, strings.TrimSpace(fmt.Sprintf("%v %.7g%s %s", roll.Width.Mm(), roll.WeightKg, times, roll.Material)))
		}
	}
	lines = append(lines, "/")
	for _, order := range job.Orders {
		if !order.Excluded {
			lines = append(lines, strings.TrimSpace(fmt.Sprintf("%v %.7g %s", order.Width.Mm(), order.WeightKg, order.Material)))
		}
	}
	return strings.Replace(strings.Join(lines, "; "), "; /; ", " / ", 1)
}

// tell also checks that each answer is a flag which the command line takes, and that no question comes twice.
func tell(t *testing.T, stories []story) {
	for _, s := range stories {
		t.Run(s.name, func(t *testing.T) {
			input := importer.Input{Source: source(t, "book.xlsx", workbook(t, s.book))}
			o := importer.Options{AskDoubts: true}
			result := importer.Import(o, input)
			for _, flags := range s.answers {
				for _, flag := range findAnswer(t, result, flags).Settings {
					if err := o.Set(flag.Flag, flag.Value); err != nil {
						t.Fatal(err)
					}
				}
				result = importer.Import(o, input)
			}
			if err := result.Err(); err != nil {
				t.Fatal(err)
			}
			if got := planned(result.Job); got != s.want {
				t.Errorf("got %s, want %s", got, s.want)
			}
		})
	}
}

func answers(flags ...string) []string { return flags }

func TestQuantities(t *testing.T) {
	orders := func(rows string) string { return twoRolls + "== Orders\nOrder|Width|" + rows + "\n" }
	stock := func(rows string) string { return "== Stock\nCoil|Width|" + rows + "\n" + twoOrders }
	const rolls, wanted = "1000 4200; 1250 5100 / ", " / 240 1900; 120 850"
	tell(t, []story{
		{"open in an unknown word", orders("Weight (kg)|Shipped|Hátralék\nA1|240|1900|1500|400\nA2|120|850|900|0\nA3|90|70|0|70"), nil,
			rolls + "240 400; 90 70"},
		{"both parts unknown", orders("Weight|Kiadva|Hátralék\nA1|240|1900|1500|400\nA2|120|850|0|850"),
			answers("--map orders.weight=Hátralék"), rolls + "240 400; 120 850"},
		{"the part follows the whole's unit", orders("Ordered (t)|Shipped|Balance\nA1|240|1.9|1.5|0.4\nA2|120|0.85||0.85"), nil,
			rolls + "240 400; 120 850"},
		{"over-delivered", orders("Ordered kg|Delivered kg|Open kg\nA1|240|1900|1950|-50\nA2|120|850|50|800"), nil, rolls + "120 800"},
		{"delivered only", orders("Ordered (t)|Delivered (kg)\nA1|240|1.9|1500\nA2|120|0.85"), nil, rolls + "240 400; 120 850"},
		{"delivered beside a plain weight", orders("Weight|Delivered\nA1|240|1900|1500"),
			answers(`--map "orders.weight=Weight - Delivered"`), rolls + "240 400"},
		{"an unknown part", orders("Weight|Kiadva\nA1|240|1900|1500\nA2|120|850|0"), answers("--map orders.weight=Weight"),
			rolls + "240 1900; 120 850"},
		{"a delivered weight is never the open one", orders("Qté commandée (kg)|Déjà livré (kg)\nA1|240|1900|1500"), nil,
			rolls + "240 400"},
		{"a share", orders("Weight|% done\nA1|240|1900|0.5@0%\nA2|120|850|0@0%"), nil, rolls + "240 950; 120 850"},
		{"periods", orders("KW 1|KW 2\nA1|240|1000|900\nA2|120||850"), answers(`--map "orders.weight=KW 1 + KW 2"`),
			rolls + "240 1900; 120 850"},
		{"free", stock("Weight|Reserved|Szabad\nC1|1000|4200|0|4200\nC2|900|900|900|0\nC3|800|700|200|500"), nil,
			"1000 4200; 800 500" + wanted},
		{"tare", stock("Weight|Tare|Súly\nC1|1000|4250|50|4200\nC2|900|940|40|900"), nil, "1000 4200; 900 900" + wanted},
		{"a product", orders("Weight|Db|Összes\nA1|240|475|4|1900\nA2|120|425|2|850"), nil, rolls + "240 1900; 120 850"},
		{"line totals by the total row", stock("Count|Weight\nC1|1000|3|12600\nC2|950|2|7800\nTotal||5|20400"), nil,
			"1000 4200x3; 950 3900x2" + wanted},
		{"each by the total row", stock("Count|Weight\nC1|1000|3|12600\nC2|950|2|7800\nTotal||5|53400"), nil,
			"1000 12600x3; 950 7800x2" + wanted},
		{"line totals by their weights", stock("Count|Weight\nC1|1000|1|4000\nC2|1000|4|16400\nC3|500|2|4000\nC4|500|5|9500"), nil,
			"1000 4000; 1000 4100x4; 500 2000x2; 500 1900x5" + wanted},
		{"an unknown count", stock("Db|Weight\nC1|1000|3|12600\nC2|950|2|7800"), answers("--map stock.count=Db", "--weights stock=total"),
			"1000 4200x3; 950 3900x2" + wanted},
		{"a subtotal with a width", stock("Weight\nC1|1000|4200\nC2|1000|5100\n|1000|9300\nC3|950|3900\n|950|3900"), nil,
			"1000 4200; 1000 5100; 950 3900" + wanted},
		{"a subtotal on top", stock("Weight\nCsarnok||9300\nC1|1000|4200\nC2|1250|5100"), nil, "1000 4200; 1250 5100" + wanted},
		{"a sum among lines without ids", "== Stock\nWidth|Weight\n1000|4200\n1000|5100\n1000|9300\n" + twoOrders,
			answers("--sums stock=skip"),
			"1000 4200; 1000 5100" + wanted},
		{"an unknown unit", orders("Weight (mázsa)\nA1|240|190"), answers("--unit orders.weight=q"), rolls + "240 19000"},
		{"kilograms under tonnes", stock("Weight (t)\nC1|1000|4200"), answers("--unit stock.weight=kg"), "1000 4200" + wanted},
		{"one weight in tonnes", stock("Weight (kg)\nC1|1000|4200\nC2|900|3.9\nC3|900|4000"), answers("--thousands stock=mend"),
			"1000 4200; 900 3900; 900 4000" + wanted},
		{"revised", orders("Rev|Weight\nA1|240|2|1900\nA1|250|1|1000\nA2|120|1|850"), answers("--repeats orders=skip"),
			rolls + "240 1900; 120 850"},
		{"listed twice", stock("Weight\nC1|1000|4200\nC1|1000|4200"), answers("--repeats stock=skip"), "1000 4200" + wanted},
	})
}

func TestStatuses(t *testing.T) {
	stock := func(header, first, second string) string {
		return "== Stock\nCoil|Width|Weight|" + header + "\nC1|1000|4200|" + first + "\nC2|1250|5100|" + second + "\n" + twoOrders
	}
	const first, both = "1000 4200 / 240 1900; 120 850", "1000 4200; 1250 5100 / 240 1900; 120 850"
	below := func(rows string) string { return twoRolls + rows + "\n" + twoOrders }
	tell(t, []story{
		{"known", stock("Status", "not blocked", "QC hold since May"), nil, first},
		{"negated", stock("Status", "frei", "nicht freigegeben"), nil, first},
		{"codes", stock("Status", "F", "V"), answers("--include stock=F", "--omit stock=V"), first},
		{"a legend", stock("Kód", "F", "V\n\nF = free, V = sold"), nil, first},
		{"under another header", stock("Állapot", "available", "sold"), nil, first},
		{"a remark", stock("Remark", "", "edge damaged, ask Ann"), answers(`--omit "stock=Remark: edge damaged, ask Ann"`), first},
		{"a tick", stock("Shipped", "", "x"), nil, first},
		{"a release", stock("Released", "yes", "no"), nil, first},
		{"a tick that is no release", stock("Urgent", "yes", "no"), nil, both},
		{"an entry", stock("Kiadva", "", "46000@dd.mm.yyyy"), answers("--omit stock=Kiadva"), first},
		{"expired", stock("Best before", "70000@dd.mm.yyyy", "40000@dd.mm.yyyy"), answers(`--omit "stock=Best before"`), first},
		{"a heading", below("\nFelvágva\nC3|900|3000"), answers("--omit stock=Felvágva"), both},
		{"a footnote", below("\nC2 is on hold"), answers(`--omit "stock=C2 is on hold"`), first},
		{"a list of holds", twoRolls + twoOrders + "== Lista\nTekercs|Ok\nC2|rozsda\n", answers(`--omit "stock=sheet Lista"`), first},
	})
	checkRefusal(t, importBook(t, stock("Status", "free", "#N/A")).Err(), `Stock!D3: "Status" shows the error #N/A`)
	checkRefusal(t, importBook(t, below("#REF!|900|3000")).Err(), `Stock!A4: "Id" shows the error #REF!`)
}

func TestMaterialsByTheirValues(t *testing.T) {
	book := func(stock, orders string) string { return "== Stock\n" + stock + "\n== Orders\n" + orders + "\n" }
	const rolls, orders = "Coil|Width|Weight", "Order|Width|Weight"
	matched := func(a, b string) string {
		return fmt.Sprintf("1000 4200 %s; 1250 5100 %s / 240 1900 %[1]s; 120 850 %[2]s", a, b)
	}
	columns := func(inStock, inOrders, a, b string) string {
		return book(rolls+"|"+inStock+"\nC1|1000|4200|"+a+"\nC2|1250|5100|"+b, orders+"|"+inOrders+"\nA1|240|1900|"+a+"\nA2|120|850|"+b)
	}
	tell(t, []story{
		{"words", columns("Felület", "Kivitel", "2B", "BA"), nil, matched("2B", "BA")},
		{"a thickness", columns("Thickness", "Vastagság", "0.8", "1.5"), nil, matched("0.8", "1.5")},
		{"numbers", columns("Szín", "Árnyalat", "9010", "7016"), answers("--map stock.property=Szín --map orders.property=Árnyalat"),
			matched("9010", "7016")},
		{"an owner", columns("Plant", "Plant", "North", "South"), answers("--note stock=Plant --note orders=Plant"),
			"1000 4200; 1250 5100 / 240 1900; 120 850"},
		{"numbered rows are no thickness",
			book("Sorsz|"+rolls+"\n1|C1|1000|4200\n2|C2|1250|5100", orders+"|Thickness\nA1|240|1900|1\nA2|120|850|2"),
			nil, "1000 4200; 1250 5100 / 240 1900; 120 850"},
		{"mostly ditto marks", book(rolls+"|Grade\nC1|1000|4200|M4\nC2|1250|5100|\"", orders+"|Grade\nA1|240|1900|M4\nA2|120|850|\""),
			nil, matched("M4", "M4")},
		{"a gauge", columns("Gauge", "Gauge", "16", "18"), nil, matched("16 ga", "18 ga")},
		{"headings against columns", book(rolls+"\nGrade 304, 0.80 mm\nC1|1000|4200\nGrade 304L, 0.80 mm\nC2|1250|5100",
			orders+"|Grade|Thickness\nA1|240|1900|304|0.8\nA2|120|850|304L|0.8"), nil, matched("304", "304L")},
		{"descriptions", book("Coil|Text|Weight\nC1|COIL DC01 1,5X1000|4200\nC2|COIL DC04 1,5X1250|5100",
			"Order|Text|Weight\nA1|Strip 1.5 x 240 DC01|1900\nA2|Strip 1.5 x 120 DC04|850"), nil, matched("1.5 DC01", "1.5 DC04")},
		{"as above", book("Grade|"+rolls+"\nM4|C1|1000|4200\n|C2|1250|5100", "Grade|"+orders+"\nM4|A1|240|1900\n-do-|A2|120|850"),
			answers("--blanks stock=above"), matched("M4", "M4")},
	})
}

func TestOtherLayouts(t *testing.T) {
	const want = "1000 4200; 1250 5100 / 240 1900; 120 850"
	tell(t, []story{
		{"widths across", twoRolls +
			"== Orders\nAll weights in t\n|Width (mm)\nCustomer|240|120|Total\nNorth|1.9||1.9\nSouth|0|0.85|0.85\nTotal|1.9|0.85\n", nil,
			want},
		{"unknown words under a merged header",
			"== Stock\nCoil|Width|Weight\n||Összes|Foglalt|Szabad\nC1|1000|4500|300|4200\nC2|1250|5100|0|5100\n" +
				"!merge C1:E1\n" + twoOrders, answers("--map stock.weight=Szabad"), want},
		{"numbered columns", "== Stock\nCoil|Width|Weight\n1|2|3\nC1|1000|4200\nC2|1250|5100\n" + twoOrders, nil, want},
		{"lists that touch", "== Plan\nCoil|Width|Weight|Order|Width|Weight\nC1|1000|4200|A1|240|1900\nC2|1250|5100|A2|120|850\n", nil,
			want},
		{"blocks of labels", "== Stock\nCoil|C1\nWidth|100|cm\nWeight: 4.2 t\n\nCoil|C2\nWidth|125|cm\nWeight|5100\n" + twoOrders, nil,
			want},
		{"a column for each coil", "== Stock\nCoil|C1|C2\nWidth|1000|1250\nWeight|4200|5100\n" + twoOrders, nil, want},
		{"tolerances", twoRolls + "== Orders\nOrder|Width|Weight\nA1|240 (+0,3/-0)|1900\nA2|120 -0.2 mm|850\n", nil, want},
		{"the roll's width in the orders", twoRolls + "== Orders\nOrder|Width|Vágás|Weight\nA1|1000|240|1900\nA2|1250|120|850\n",
			answers("--map orders.width=Vágás"), want},
	})
	checkRefusal(t, importBook(t, twoRolls+"== Orders\nOrder|Width|Weight\nA1|100-120|900\n").Err(), "Orders!B2")
	checkRefusal(t, importBook(t, twoRolls+"== Orders\nOrder|Width|Vastagság (mm)\nA1|100|1.5\n").Err(), `"Weight" is missing`)
}

func TestTheLossThatTheLimitNames(t *testing.T) {
	result := importBook(t, "== Stock\nCoil|Width|Weight|W15/50 W/kg|W17/50 W/kg\nC1|1000|4200|0.8|1.1\n"+
		"== Orders\nOrder|Width|Weight|Max. loss at 1.7 T\nA1|240|1900|1.2\n")
	if err := result.Err(); err != nil || result.Job.Rolls[0].LossWKg != 1.1 {
		t.Errorf("got %+v, %v", result.Job.Rolls, err)
	}
}

func TestADoubtIsAWarningForScripts(t *testing.T) {
	book := "== Stock\nCoil|Width|Weight|Állapot\nC1|1000|4200|szabad\nC2|640.5|1850.5|zárolt\nC3|1250|12500|szabad\n" + orderSheet
	want{warning: `Assumed: "No: plan them all". To settle it, give --note stock=Állapot | `}.check(t, importBook(t, book))
}

func TestStatusesAreAskedOnce(t *testing.T) {
	input := importer.Input{Source: source(t, "book.xlsx",
		workbook(t, "== Stock\nCoil|Width|Weight|Status\nC1|1000|4200|F\nC2|900|900|V\nC3|900|800|V\nC4|900|700|Z\n"+twoOrders))}
	if questions := importer.Import(importer.Options{}, input).Questions; len(questions) != 3 {
		t.Fatalf("got %v, want a question for each status", questions)
	}
	memory := importer.Memory{}
	memory.Remember(importer.Import(options(t, "include stock=F", "omit stock=V", "omit stock=Z"), input))
	if result := importer.Import(importer.Options{Memory: memory}, input); result.Err() != nil || result.Understood[0].Rolls != 1 {
		t.Errorf("got %+v, %v", result.Understood, result.Err())
	}
}

func TestWhatWasUnderstood(t *testing.T) {
	result := importBook(t, "== Stock\nCoil|Width|Weight each|Count|Grade|Status|Heat\nC1|1000|4200|2|M4||H1\nC2|900|900|1|M4|sold|H2\n"+
		"Total||9300\n"+
		"== Orders\nOrder|Width|Weight|Grade\nA1|240|1900|M4\nA2|120|850|M5\n")
	if got := fmt.Sprint(result.Understood); got != "[{M4 2 8400 1 1900} {M5 0 0 1 850}]" {
		t.Errorf("got %s", got)
	}
	for i, part := range []string{"totals were left out: 4", `"sold"`, "as notes: Heat"} {
		if len(result.LeftOut) != 3 || !strings.Contains(result.LeftOut[i].String(), part) {
			t.Errorf("got %v, want %s", result.LeftOut, part)
		}
	}
}

func TestOneTableFollowsTheJobsProperties(t *testing.T) {
	const orders = "Order|Width|Weight|Grade|RAL\nA1|240|1900|DX51|9010\nA2|120|850|DX51|7016\n"
	base := importBook(t, "== Stock\nCoil|Width|Weight|Grade|RAL\nC1|1000|4200|DX51|9010\nC2|900|900|DX51|7016\n== Orders\n"+orders).Job
	result := importer.Import(importer.Options{Base: base}, importer.Input{Source: source(t, "a.csv", []byte(orders))})
	if got := materialsOf(result.Job); got != "DX51 9010, DX51 7016 / DX51 9010, DX51 7016" {
		t.Errorf("got %s", got)
	}
}

func TestNotesKeepTheirKind(t *testing.T) {
	book := importBook(t, "== Stock\nCoil|Width|Weight|Rolling date|Heat|Cast|Age\nC1|1000|4200|45514|'0815|815@0000|1200.5\n"+twoOrders)
	text := importTexts(t, "Coil;Width;Weight;Rolling date;Heat;Cast;Age\nC1;1000;4200;2024-08-10;0815;0815;1.200,5\n",
		"Order;Width;Weight\nA1;24;190\n")
	for _, result := range []*importer.Result{book, text} {
		const want = "[{Rolling date 2024-08-10 date} {Heat 0815 } {Cast 0815 } {Age 1200.5 number}]"
		if got := fmt.Sprint(result.Job.Rolls[0].Notes); got != want {
			t.Errorf("got %s", got)
		}
	}
}

// Whatever a sheet holds, any way through its questions must come to an end.
func TestQuestionsComeToAnEnd(t *testing.T) {
	headers := strings.Split("Kiadva|Delivered|Open kg|Reserved|Jan|Feb|Db|Count|Status|Remark|Finish|Grade|Text|% done|Rev|Plant|"+
		"Vágás (mm)||Shipped", "|")
	cells := strings.Split(`1000|900|100|100|2|3|0|0|1.250|0.9|x|yes|sold|free|F|M4|M5|"|||DC01 1.5x900|#N/A|50%|Total`, "|")
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 0))
		pick := func(from []string, count int) (picked []string) {
			for range count {
				picked = append(picked, from[random.IntN(len(from))])
			}
			return picked
		}
		var inputs []importer.Input
		for _, table := range []model.Table{model.TableStock, model.TableOrders} {
			text, columns := "Id;Width;Weight;"+strings.Join(pick(headers, 3), ";"),
				[][]string{pick(cells, 2), pick(cells, 2), pick(cells, 3)}
			for range 2 + random.IntN(4) {
				row := slices.Concat(pick([]string{"C1", "C2", "C3", "C4", ""}, 1), pick(cells[:3], 2))
				for _, column := range columns {
					row = append(row, strings.ReplaceAll(pick(column, 1)[0], `"`, "-do-"))
				}
				text += "\n" + strings.Join(row[:max(1, len(row)*min(random.IntN(8), 1))], ";")
			}
			inputs = append(inputs, importer.Input{Source: source(t, string(table)+".csv", []byte(text)), Table: table})
		}
		o := importer.Options{AskDoubts: true}
		for round, result := 0, importer.Import(o, inputs...); len(result.Questions) > 0; round++ {
			question := result.Questions[0]
			if round == 60 {
				t.Errorf("seed %d: this keeps coming: %v", seed, question)
				break
			}
			o.Answer(question.Answers[random.IntN(len(question.Answers))])
			result = importer.Import(o, inputs...)
			checkUsable(t, result)
		}
	}
}
