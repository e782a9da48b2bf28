package importer_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"slitplan/app/importer"
	"slitplan/solver/model"
)

// compact writes a value as JSON without its quotes.
func compact[T any](tb testing.TB, value T) string {
	data, err := json.Marshal(value)
	if err != nil {
		tb.Fatal(err)
	}
	return strings.ReplaceAll(string(data), `"`, "")
}

// shopCase wants each of some texts in the job's JSON, or with a leading "!" not in it, and a text in its warnings or else none.
type shopCase struct {
	name, book string
	flags      []string
	want       []string
	warning    string
}

func (c shopCase) run(t *testing.T) {
	t.Run(c.name, func(t *testing.T) {
		result := importBook(t, c.book, c.flags...)
		if err := result.Err(); err != nil {
			t.Fatal(err)
		}
		job, warnings := compact(t, result.Job), fmt.Sprint(result.Warnings)
		for _, want := range c.want {
			if text, absent := strings.CutPrefix(want, "!"); strings.Contains(job, text) == absent {
				t.Errorf("want %s in %s", want, job)
			}
		}
		if !strings.Contains(warnings, c.warning) || c.warning == "" && len(result.Warnings) > 0 {
			t.Errorf("want the warning %q in %s", c.warning, warnings)
		}
	})
}

// withOrder is the usual stock, and one order of 100 mm and 1000 kg with further columns.
func withOrder(headers, cells string) string {
	return "== Coils\nCoil|Width (mm)|Weight (kg)\n" + rollRows + "== Demand\nOrder|Width (mm)|Weight (kg)|" + headers + "\nA|100|1000|" +
		cells + "\n"
}

func TestLimitsOfAnOrder(t *testing.T) {
	for _, c := range []shopCase{
		{name: "plain", book: withOrder("Tolerance %|Max coil weight", "10|500"),
			want: []string{"format:1", "max_weight_kg:1100,max_coil_kg:500}"}},
		{name: "both sides", book: withOrder("Tolerance", "+10/-5"), want: []string{"format:2", "max_weight_kg:1100,min_weight_kg:950}"}},
		{name: "plus minus", book: withOrder("Mengentoleranz", "±50 kg"), want: []string{"max_weight_kg:1050,min_weight_kg:950}"}},
		{name: "only less", book: withOrder("Tolerance", "0/-5%"), want: []string{"max_weight_kg:1000,min_weight_kg:950}"}},
		{name: "two columns", book: withOrder("Tolerance +%|Tolerance -%", "8|-3"),
			want: []string{"max_weight_kg:1080,min_weight_kg:970}"}},
		{name: "under", book: withOrder("Unterlieferung", "0.04@0%"), want: []string{"weight_kg:1000,min_weight_kg:960}"}},
		{name: "lower side of a width", book: withOrder("Tol -", "0.1"), want: []string{"format:1"}},
		{name: "order limits", book: withOrder("Min weight|Max weight", "900|1200"),
			want: []string{"max_weight_kg:1200,min_weight_kg:900}"}},
		{name: "zero is none", book: withOrder("Min weight|Max weight", "0|1200"), want: []string{"format:1"}},
		{name: "vague least", book: withOrder("Min weight", "200"), want: []string{"format:1", "name:Min weight"},
			warning: "may limit the order"},
		{name: "least follows most", book: withOrder("Min_weight|Max_weight", "200|400"), flags: []string{"map orders.max_coil=Max_weight"},
			want: []string{"max_coil_kg:400,min_coil_kg:200}"}, warning: `"Min_weight" was read as "Min. coil weight"`},
		{name: "least above most", book: withOrder("Min coil kg|Max coil kg", "600|400"),
			want:    []string{"max_coil_kg:400,notes:[{name:Min coil kg,value:600"},
			warning: "Demand!D2: The least coil weight, 600 kg, is above"},
		{name: "range", book: withOrder("Coil weight range", "300-1,500"), want: []string{"max_coil_kg:1500,min_coil_kg:300}"}},
		{name: "kg per mm", book: withOrder("Min kg/mm|Max kg/mm", "2|6.5"), want: []string{"max_coil_kg:650,min_coil_kg:200,"}},
		{name: "PIW", book: withOrder("Max PIW|Max coil weight", "254|500"), want: []string{"max_coil_kg:453.592,"}},
		{name: "diameters", book: withOrder("Max OD|ID|Density", "1200|508|7650"), want: []string{"max_coil_kg:710.142,core_mm:508"}},
		{name: "steel", book: withOrder("Außendurchmesser max.|Innen-Ø", "1200|508"), want: []string{"max_coil_kg:728.708"},
			warning: "7850"},
		{name: "no core", book: withOrder("Max OD", "1200"), want: []string{"!max_coil", "name:Max OD"}, warning: "only with the core's"},
		{name: "core as a rule", book: withOrder("外径", "1200") + "== Rules\nCore diameter|508\nDensity|2700\n",
			want: []string{"max_coil_kg:250.638"}},
		{name: "rules", book: withOrder("Customer", "X") +
			"== Rules\nTolerance|+10/-5\nLayouts per coil|2\nMin. run|1,500\nMin rewind (t)|2.5\n",
			want: []string{"max_runs:2,min_run_kg:1500,min_rewind_kg:2500", "tolerance:{over_percent:10,under_percent:5}",
				"!max_weight_kg"}},
	} {
		c.run(t)
	}
}

func TestOrdersInCoilsReelsAndMetres(t *testing.T) {
	const (
		paper  = "== Stock\nReel|Width (mm)|Weight (kg)|Length (m)\nJ1|2000|1600|10000\nJ2|2000|1632|10000\n"
		metres = "== Stock\nReel|Width (mm)|Length (m)|Thickness (µm)\nJ1|2000|12000|20\n"
	)
	for _, c := range []shopCase{
		{name: "coils", book: paper + "== Orders\nOrder|Width (mm)|Coils|Weight each (kg)|Tolerance\nA|100|4|250|+8/-4\n",
			want: []string{"weight_kg:1000,max_weight_kg:1080,max_coil_kg:270,min_coil_kg:240,min_weight_kg:960"}},
		{name: "coils without a tolerance", book: paper + "== Orders\nOrder|Width (mm)|Coils|Weight each (kg)\nA|100|4|250\n",
			want: []string{"max_coil_kg:275,min_coil_kg:225"}, warning: "10% more or less"},
		{name: "reels", book: paper + "== Orders\nOrder|Width (mm)|Reels|Length per reel (m)\nA|500|6|2500\n",
			want: []string{"weight_kg:612,max_coil_kg:103.02,min_coil_kg:100,coil_length_m:2500,min_weight_kg:600"}},
		{name: "a weight in reels of a length", book: paper + "== Orders\nOrder|Width (mm)|Weight (kg)|Reel length (m)\nA|500|600|2500\n",
			want: []string{"weight_kg:600,coil_length_m:2500}"}},
		{name: "whole strips", book: paper + "== Orders\nOrder|Width (mm)|Rolls\nA|700|6\n", want: []string{"weight_kg:3360"},
			warning: "whole length"},
		{name: "metres", book: metres + "== Orders\nOrder|Width (mm)|Length (m)|Thickness (µm)|Tolerance %\nA|250|8000|20|10\n",
			want: []string{"weight_kg:24000", "weight_kg:2000,max_weight_kg:2200", "by_length:true"}, warning: "planned in metres"},
		{name: "reels in metres", book: metres + "== Orders\nOrder|Width (mm)|Reels|Reel length|Thickness (µm)\nA|250|4|3000|20\n",
			want:    []string{"weight_kg:3000,material:0.02,max_coil_kg:757.5,min_coil_kg:750,coil_length_m:3000"},
			warning: "planned in metres"},
		{name: "metres with a density", book: metres + "== Orders\nOrder|Width (mm)|Length (m)|Thickness (µm)\nA|250|8000|20\n",
			flags: []string{"density 900"}, want: []string{"weight_kg:432", "weight_kg:36,", "!by_length"}},
	} {
		c.run(t)
	}
	unknown := "== Stock\nReel|Width|Length|Xyz\nJ1|2000|12000|950\n== Orders\nOrder|Width|Length\nA|250|8000\n"
	checkRefusal(t, importBook(t, unknown).Err(), "No weights: plan in metres: --map stock.weight=")
	shopCase{name: "no weights", book: unknown, flags: []string{"map stock.weight="}, want: []string{"by_length"}, warning: "metres"}.run(t)
	result := importBook(t, stockSheet+"== Orders\nOrder|Width (mm)|Rolls\nA|700|6\n")
	checkRefusal(t, result.Err(), "Orders!C2: A number of rolls gives a weight only")
}

func TestFillersDatesAndNames(t *testing.T) {
	const graded = "== Coils\nCoil|Width|Weight|Grade|Thickness|Receiving date\nC1|1250|9000|DC04|1,50|46000\n" +
		"C2|1250|9000|DC01|1.5|03/04/2026\n"
	const forecasts = stockSheet + "== Orders\nOrder|Width|Need|Forecast\nA|100|-500|300\nB|120|40|700\nC|140|0|0\n"
	for _, c := range []shopCase{
		{name: "tick", book: withOrder("Filler", "yes"), want: []string{"optional:true"}},
		{name: "forecasts", book: forecasts, flags: []string{"map orders.weight=-Need", "map orders.filler=Forecast"},
			warning: "shows no demand",
			want: []string{"{id:A,width_mm:100,weight_kg:500}", "{id:B,width_mm:120,weight_kg:700,optional:true}",
				"{id:A+,width_mm:100,weight_kg:300,optional:true}", "!id:C,"}},
		{name: "only forecasts", book: stockSheet + "== Orders\nOrder|Width|Stock size (kg)\nA|100|300\n",
			want: []string{"weight_kg:300,optional:true"}},
		{name: "due", book: withOrder("Liefertermin", "21.12.26"), want: []string{"format:1", "due:2026-12-21}"}},
		{name: "no date", book: withOrder("Due date", "46000@yyyy-mm-dd") + "B|100|1000|ASAP\n",
			want: []string{"due:2025-12-09}", "name:Due date,value:ASAP"}, warning: "Demand!D3"},
		{name: "open order of day and month", book: withOrder("Due", "3/4/2026"), want: []string{"!due:"},
			warning: "the day may come first"},
		{name: "grades", book: graded + "== Demand\nOrder|Width|Weight|Grade|Thickness|Alternative grades|Due|Slitter\n" +
			"A|100|500|DC03|1.5|dc04/DC01|12/21/2026|any\n", want: []string{"thickness_mm:1.5,received:2025-12-09", "received:2026-03-04",
			"accepts:[DC04 1.5,DC01 1.5],thickness_mm:1.5,due:2026-12-21}"}},
		{name: "slitters", book: withOrder("Machine", "light/HEAVY") + "== Slitters\nSlitter|Max strips\nLight|12\nHeavy|6\n",
			want: []string{"machines:[Light,Heavy]"}},
		{name: "ranked slitters",
			book: withOrder("1st Priority|2nd Priority", "Heavy|x") + "== Slitters\nSlitter|Max strips\nLight|12\nHeavy|6\n",
			want: []string{"machines:[Heavy]"}, warning: `"1st Priority" names slitters`},
		{name: "unknown slitter", book: withOrder("Machine", "Medium") + "== Slitters\nSlitter|Max strips\nLight|12\n",
			warning: "no slitter Medium"},
	} {
		c.run(t)
	}
}

const thickStock = "== Stock\nCoil|Width|Weight|Thickness\nC1|1250|9000|1.5\n== Orders\nOrder|Width|Weight|Thickness\nA|100|500|1.5\n"

func TestSheetsOfSlitters(t *testing.T) {
	bands := []string{"machines:[{id:L1,max_thickness_mm:0.8,edge_trim_mm:3,max_strips:20}," +
		"{id:L1,min_thickness_mm:0.8,max_thickness_mm:2,edge_trim_mm:4,max_strips:14}]", "!rules:"}
	for _, c := range []shopCase{
		{name: "signs", book: "== Sheet3\nMachine|Thickness|Max lines|Edge trim\nL1|≤0.8|20|3\nL1|0.8<T≤2.0|14|4\n", want: bands},
		{name: "words", book: "== Anlagen\nAnlage|Dicke (mm)|Max. Streifen|Besäumung gesamt\nL1|bis 0,8|20|6\n|über 0,8 bis 2|14|8\n",
			want: bands},
		{name: "title", book: "== Data\nL1\nThickness range|Strips|Trim per edge\nup to 0.8 mm|20|3\n0.8 - 2 mm|14|4\n", want: bands},
		{name: "heading", book: "== Slitters\nSlitter|Thickness|Max strips|Trim\nL1\n|T<=0.8|20|3\n|>0.8-2|14|4\nAs of May\n", want: bands,
			warning: `"As of May"`},
		{name: "two rows", book: "== Slitters\nLine|Thickness||Max strips|Trim\n|from|to\nL1||0.8|20|3\n|0.8|2|14|4\n!merge A3:A4\n",
			want: bands},
		{name: "turned", book: "== Slitters\nSlitter|L1|L1\nThickness|≤0.8|0.8<t≤2\nMax strips|20|14\nEdge trim|3|4\n", want: bands},
		{name: "matrix", book: "== Slitters\nSlitter||≤0.8|0.8-2\nL1|Trim|3|4\n|Max strips|20|14\n", want: bands},
		{name: "matrix of strips", book: "== Sheet3\nMachine|Max width|≤1|1-3\nA|900|12|-\nB|1600|9|6\n",
			warning: "read as the most strips",
			want: []string{"[{id:A,max_width_mm:900,max_thickness_mm:1,max_strips:12}," +
				"{id:B,max_width_mm:1600,max_thickness_mm:1,max_strips:9}," +
				"{id:B,max_width_mm:1600,min_thickness_mm:1,max_thickness_mm:3,max_strips:6}]"}},
		{name: "turned matrix", book: "== Slitters\nThickness|L1||L2\n|Trim|Strips|Trim|Strips\n≤0.8|3|20|5|9\n0.8-2|4|14\n",
			want: []string{strings.TrimSuffix(bands[0], "]") + ",{id:L2,max_thickness_mm:0.8,edge_trim_mm:5,max_strips:9}]"}},
		{name: "Chinese", book: "== 设备\n机台|厚度|最多条数|切边\nL1|0.8以下|20|3\nL1|0.8~2.0|14|4\n", want: bands},
		{name: "limits", book: "== Sheet3\ncentre|Type|Thickness|Min Trim loss (mm)|Max MC weight (KG)|Min MC Width (mm)|" +
			"Max MC Width (mm)\n" +
			"N|Carbon|0.2≤T<3|7|25,000|500|1.600,0\n", warning: "both edges together",
			want: []string{"{id:N,min_width_mm:500,max_width_mm:1600," +
				"max_roll_kg:25000,min_thickness_mm:0.1999,max_thickness_mm:2.9999,edge_trim_mm:3.5}"}},
		{name: "inches", book: "== Machines\nName|Width (in)|Max coil weight (lb)|Min slit width\nBig|12-72|40,000|0.75\n",
			want: []string{"{id:Big,min_width_mm:304.8,max_width_mm:1828.8,max_roll_kg:18143.6948,min_strip_mm:19.05}"}},
		{name: "under the rules", book: "== Rules\nKerf|1\n\nSlitter|Max width|Max strips\nA|1300|10\n",
			want: []string{"rules:{kerf_mm:1}", "{id:A,max_width_mm:1300,max_strips:10}"}},
		{name: "rules of one machine", book: "== Machine\nEdge trim|Kerf|Max strips\n5|1|10\n",
			want: []string{"format:1", "edge_trim_mm:5"}},
	} {
		c.book = thickStock + c.book
		c.run(t)
	}
	shopCase{name: "a stock that names slitters",
		book: "== Stock\nCoil|Machine|Width|Weight|Thickness|Edge trim\nC1|L1|1250|9000|1.5|4\n" + orderSheet,
		want: []string{"machines:[L1]", "!machines:[{"}, warning: "Thickness"}.run(t)
	shopCase{name: "orders on a slitter's sheet", want: []string{"format:1", "{id:A,width_mm:100,weight_kg:500"}, warning: "Gauge",
		book: stockSheet + "== Slitter 1\nOrder|Width|Weight|Gauge|Max coil weight\nA|100|500|1.5|300\n"}.run(t)
	shopCase{name: "thickness in the name", want: []string{"thickness_mm:1.5"}, warning: "end of the material's name",
		book: "== Stock\nCoil|Width|Weight|Material\nC1|1250|9000|DC04 1.5\n== Orders\nOrder|Width|Weight|Material\nA|100|500|DC04 1.5\n" +
			"== Slitters\nSlitter|Thickness|Max strips\nL1|≤2|12\n"}.run(t)
	checkRefusal(t, importBook(t, thickStock+"== Slitters\nSlitter|Thickness|Max strips\nL1|thin|12\n").Err(),
		`Slitters!B2: "thin" cannot be read`)
	checkRefusal(t, importBook(t, thickStock+"== Slitters\nSlitter|A|B\nMax width|900|wide\nMax strips|5|6\n").Err(), `Slitters!C2: "wide"`)
}

func TestSheetsOfSubstitutes(t *testing.T) {
	both := []string{"substitutes:[{grade:DC01,stand_in:DC03},{grade:DC01,stand_in:DC04}]"}
	for _, c := range []shopCase{
		{name: "list", book: "== Sheet3\nGrade|Alternatives\nDC01|DC03, DC04\n", want: both},
		{name: "columns", book: "== Ersatz\nGüte|Ersatzgüte 1|Ersatzgüte 2\nDC01|DC03|DC04\n", want: both},
		{name: "reversed", book: "== Grades\nGrade|Can replace\nDC03|DC01\nDC04|DC01\n", want: both},
		{name: "ordered and stock", book: "== Substitutes\nStock grade|Ordered grade\nDC03|DC01\nDC04|\n", want: both},
		{name: "untold", book: "== Substitutes\nFrom|To\nDC01|DC03\nDC01|DC04\n", want: both,
			warning: "rolls of DC03 may serve orders of DC01"},
		{name: "tolerance", book: "== Substitutes\nGrade|Substitute|Thickness tolerance\nDC01|DC04|±0,05\nS235||0.1\n",
			want: []string{"{grade:DC01,stand_in:DC04,thickness_tolerance_mm:0.05},{grade:S235,stand_in:S235,thickness_tolerance_mm:0.1}"}},
	} {
		c.book = thickStock + c.book
		c.run(t)
	}
}

func TestOneTableOfTheShopJoinsAProject(t *testing.T) {
	base := importBook(t, thickStock+"== Rules\nEdge trim|5\nMin. rewind|2000\n").Job
	into := func(table model.Table, text string) *importer.Result {
		return importer.Import(importer.Options{Base: base}, importer.Input{Source: source(t, "a.csv", []byte(text)), Table: table})
	}
	result := into(model.TableMachines, "Name;Max width\nL1;1300\n")
	if job := result.Job; result.Err() != nil || len(job.Machines) != 1 || len(job.Rolls) != 1 || *job.Rules.EdgeTrim != model.Mm(5) {
		t.Errorf("got %s; %v", compact(t, job), result.Err())
	}
	if rules := compact(t, into("", "Kerf;1\nMax strips;8\n").Job.Rules); rules != "{kerf_mm:1,max_strips:8,min_rewind_kg:2000}" {
		t.Errorf("the rules are %s", rules)
	}
	if result := importBook(t, thickStock+"== Substitutes\nDC01|DC03\nDC02|DC04\n"); len(result.Job.Substitutes) > 0 ||
		len(result.Warnings) != 1 {
		t.Errorf("a list without a header gives %+v; %v", result.Job.Substitutes, result.Warnings)
	}
	checkRefusal(t, into(model.TableSubstitutes, "Order;Width;Weight\nA;1;2\n").Err(), `No table "Substitutes" was found`)
}
