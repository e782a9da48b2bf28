package project

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"slitplan/solver/model"
)

// jobWith returns a job whose roll and order begin with the given fields.
func jobWith(roll, order string) string {
	return `{"format":1,"rolls":[{` + roll + `"id":"C1","width_mm":1000,"weight_kg":4200}],` +
		`"orders":[{` + order + `"id":"A1","width_mm":49.78,"weight_kg":800}]}`
}

func TestFaultsNamePlaceAndCure(t *testing.T) {
	const roll, order = `job.json, "rolls", line 1 (C1)`, `job.json, "orders", line 1 (A1)`
	good := jobWith("", "")
	for _, test := range []struct{ content, want string }{
		{jobWith(`"count":0,`, ""), roll + `, "count": a count of 0 is not allowed. Remove the line`},
		{jobWith(`"count":1.5,`, ""), roll + `, "count": 1.5 is not a whole number`},
		{jobWith(`"count":1e30,`, ""), roll + `, "count": 1e30 is out of range`},
		{jobWith(`"count":"2",`, ""), roll + `, "count": "2" does not fit here. Write a number`},
		{jobWith(`"material":0.27,`, ""), roll + `, "material": 0.27 does not fit here. Write text in double quotes`},
		{jobWith(`"excluded":1,`, ""), "Write true or false"},
		{jobWith(`"loss_w_kg":[{"a":1}],`, ""), roll + `, "loss_w_kg": […] does not fit`},
		{jobWith(`"loss_w_kg":1e999,`, ""), "1e999 is out of range"},
		{jobWith(`"kerf_mm":0.0004,`, ""), roll + `, "kerf_mm": 0.0004 is not a width`},
		{jobWith(`"weight_kg":1,`, ""), roll + `, "weight_kg": the field is given twice`},
		{jobWith(`"unread":{"id":"a","id":"b"},`, ""), `"unread", "id": the field is given twice`},
		{jobWith(`"rest_mm":[],`, ""), roll + `, "rest_mm": an empty list allows no rest`},
		{jobWith(`"rest_mm":[0,15],`, ""), roll + `, "rest_mm", line 1: an allowed rest is a pair`},
		{jobWith(`"rest_mm":[[0,15],[1,2,[3]]],`, ""), `"rest_mm", line 2: an allowed rest is a pair`},
		{jobWith(`"rest_mm":[[null,15]],`, ""), "null does not fit"},
		{jobWith("", `"max_weight_kg":0,`), order + `, "max_weight_kg": a limit of 0 allows nothing`},
		{jobWith("", `"max_weight_kg":-0.0,`), "a limit of 0 allows nothing"},
		{jobWith("", `"max_coil_kg":0.0,`), "a limit of 0 allows nothing"},
		{strings.Replace(good, "800", "null", 1), order + `: the field "weight_kg" is missing`},
		{strings.Replace(good, `"width_mm"`, `"Width_mm"`, 1), `Did you mean "width_mm"?`},
		{strings.Replace(good, `"format":1,`, "", 1), `job.json: the field "format" is missing`},
		{strings.Replace(good, `"format":1`, `"format":0`, 1), "reads the formats 1 to 2"},
		{`{"format":1,"rolls":{},"orders":[null]}`, "Write a list in square brackets"},
		{`{"format":1,"rolls":[],"orders":[],"locked":[{"roll":"C1","times":0,"strips":[]}]}`,
			`"locked", line 1 (C1), "times": a cut is made at least once`},
		{`{"format":1,"rolls":[],"orders":[],"settings":{"seed":-1}}`, `"seed": -1 is out of range`},
		{`{"format":1,"orders":[],"rolls":[` + strings.Repeat("{},", 9999) + "{}]}", "reading stops here"},
		{"{\n \"format\": 1,\n \"ä\": NaN}", "line 3, column 7"},
		{good[:50], "damaged or not valid JSON"},
		{good + good, "damaged or not valid JSON"},
		{" \n", "is empty"},
		{"[]", "not a Slitplan project"},
		{jobWith("\"material\":\"\xe4\",", ""), "not UTF-8"},
		{`{"x":` + strings.Repeat("[", 1_000_000), "more than 32 deep"},
	} {
		t.Run(test.want, func(t *testing.T) {
			_, _, err := Load(writeTemp(t, test.content))
			wantError(t, err, test.want)
		})
	}
}

func TestPlanFaultsNameTheStrip(t *testing.T) {
	_, _, err := parsePlan("plan.json", []byte(`{"format":1,"status":"feasible","weight_kg":1,
		"cuts":[{"roll":"C1","strips":[{"order":"A1","count":1},{"order":"A2"}]}]}`))
	wantError(t, err, `plan.json, "cuts", line 1 (C1), "strips", line 2 (A2): the field "count" is missing`)
}

func TestOtherSpellingsGiveTheSameJob(t *testing.T) {
	plain := jobWith(`"count":2,`, "")
	want, _, err := Load(writeTemp(t, plain))
	must(t, err)
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(plain)
	must(t, err)
	for _, content := range []string{
		"\ufeff\r\n " + plain, utf16, jobWith(`"count":2.0,`, ""), jobWith(`"count":0.2e1,"rest_mm":null,`, `"max_weight_kg":null,`),
		strings.Replace(plain, `"format":1`, `"format":1.0`, 1), strings.Replace(plain, "49.78", "49.779999999999994", 1),
	} {
		path := writeTemp(t, content)
		got, warnings, err := Load(path)
		must(t, err)
		if diff := cmp.Diff(want, got); diff != "" || len(warnings) > 0 || !IsJSON(path) {
			t.Errorf("%q: warnings %v, differences:\n%s", content, warnings, diff)
		}
	}
}

func TestUnknownFieldsWarnOnceEach(t *testing.T) {
	order := `{"id":"A1","width_mm":1,"weight_kg":1,"max_wieght_kg":2,"erp":{"a":[1]}}`
	_, warnings, err := parse("job.json", []byte(`{"format":1,"rolls":[],"orders":[`+order+","+order+","+order+"]}"))
	must(t, err)
	want := `[job.json, "orders", line 1 (A1), "max_wieght_kg": this field is not known, and is ignored. ` +
		`Did you mean "max_weight_kg"? The same holds for 2 more.` +
		` job.json, "orders", line 1 (A1), "erp": this field is not known, and is ignored. The same holds for 2 more.]`
	if got := fmt.Sprint(warnings); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestOversizeIsRefused(t *testing.T) {
	path := writeTemp(t, "{")
	must(t, os.Truncate(path, maxFileBytes+1))
	_, _, err := Load(path)
	wantError(t, err, "larger than 200 MB")
	_, _, err = parse("job.json", []byte(jobWith(`"notes":[`+strings.Repeat("{},", mostEntries)+"{}],", "")))
	wantError(t, err, `"notes": it has more than 200000 lines`)
	list := "[" + strings.Repeat("0,", model.MaxLines) + "0],"
	_, _, err = parse("job.json", []byte(`{"x":[`+strings.Repeat(list, maxValues/model.MaxLines)+"0]}"))
	wantError(t, err, "more than 10000000 values")
}

func addSeeds(f *testing.F) {
	project, err := os.ReadFile(fixturePath)
	must(f, err)
	var plan bytes.Buffer
	must(f, WritePlan(&plan, fixture().Plan))
	for _, seed := range [][]byte{project, plan.Bytes(), []byte(jobWith(`"rest_mm":[[0,null]],"x":[{}],`, ""))} {
		f.Add(seed)
	}
}

// FuzzProject covers jobs too. What is read must survive the model's checks, and be written and read again unchanged.
func FuzzProject(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, data []byte) {
		first, _, err := parse("fuzz", data)
		if err != nil {
			wantError(t, err, "fuzz")
			return
		}
		if len(model.Validate(first.Job)) == 0 && first.Plan != nil {
			_ = model.Check(first.Job, first.Plan)
		}
		var once, twice bytes.Buffer
		must(t, WriteJob(&once, first.Job))
		second, _, err := parse("fuzz", once.Bytes())
		must(t, err)
		if must(t, WriteJob(&twice, second.Job)); once.String() != twice.String() {
			t.Errorf("%s\nbecame\n%s", &once, &twice)
		}
	})
}

func FuzzPlan(f *testing.F) {
	addSeeds(f)
	job := fixture().Job
	f.Fuzz(func(t *testing.T, data []byte) {
		plan, _, err := parsePlan("fuzz", data)
		if err != nil {
			wantError(t, err, "fuzz")
			return
		}
		var written bytes.Buffer
		must(t, WritePlan(&written, plan))
		again, _, err := parsePlan("fuzz", written.Bytes())
		must(t, err)
		if before, after := model.Check(job, plan).Error(), model.Check(job, again).Error(); before != after {
			t.Errorf("%s\nbecame\n%s", before, after)
		}
	})
}

func FuzzTokens(f *testing.F) {
	addSeeds(f)
	f.Add([]byte(`{ "a\\" : [true,false,null ,-1.5e3], "\"\u00e4":{}}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		if _, err := readHead("fuzz", data); err != nil {
			return
		}
		ours, standard := tokens{data}, json.NewDecoder(bytes.NewReader(data))
		standard.UseNumber()
		for want, err := standard.Token(); err == nil; want, err = standard.Token() {
			if got := ours.next(); got != want {
				t.Fatalf("got %#v, want %#v", got, want)
			}
		}
	})
}

func manyRolls(name string, count int) *Project {
	job := &model.Job{Format: 1, Name: name}
	for i := range count {
		job.Rolls = append(job.Rolls, model.Roll{ID: fmt.Sprint(name, i), Width: model.Mm(1000), WeightKg: 4200.5, Material: "M0H 0.27"})
	}
	return &Project{Job: job}
}

func BenchmarkParse(b *testing.B) {
	for _, rolls := range []int{10_000, 100_000} {
		var data bytes.Buffer
		must(b, WriteJob(&data, manyRolls("C", rolls).Job))
		b.Run(fmt.Sprint(rolls), func(b *testing.B) {
			for b.Loop() {
				_, _, err := parse("job.json", data.Bytes())
				must(b, err)
			}
		})
	}
}
