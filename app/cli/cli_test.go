package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"slitplan/app/project"
	"slitplan/app/version"
	"slitplan/assets"
	"slitplan/solver/model"
)

// job is served by one light roll, of which there are two, or by the heavy one.
const job = `{"format": 1, "rules": {"rest_mm": [[0, 15], [60, null]]},
 "rolls": [{"id": "light", "width_mm": 1000, "weight_kg": 1000, "count": 2}, {"id": "heavy", "width_mm": 1000, "weight_kg": 3000}],
 "orders": [{"id": "A1", "width_mm": 300, "weight_kg": 900}]}`

// wastefulPlan is valid for job, and far from the best.
const wastefulPlan = `{"format": 1, "status": "feasible", "weight_kg": 5000, "cuts": [
 {"roll": "light", "times": 2, "strips": [{"order": "A1", "count": 1}]}, {"roll": "heavy", "strips": [{"order": "A1", "count": 1}]}]}`

// desk is a folder with job.json, plan.json and sample.xlsx, in which commands are run.
type desk struct {
	*testing.T
	program        *program
	stdout, stderr bytes.Buffer
}

func newDesk(t *testing.T) *desk {
	t.Chdir(t.TempDir())
	for _, name := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData", "TMPDIR", "TMP"} {
		t.Setenv(name, t.TempDir())
	}
	d := &desk{T: t}
	d.program = newProgram(&d.stdout, &d.stderr)
	d.write("job.json", job)
	d.write("plan.json", wastefulPlan)
	d.write("sample.xlsx", string(assets.Sample))
	return d
}

func (d *desk) write(name, content string) {
	if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
		d.Fatal(err)
	}
}

func (d *desk) read(name string) string {
	d.Helper()
	content, err := os.ReadFile(name)
	if err != nil {
		d.Fatal(err)
	}
	return string(content)
}

func (d *desk) project(name string) *project.Project {
	d.Helper()
	work, _, err := project.Load(name)
	if err != nil {
		d.Fatal(err)
	}
	return work
}

// run runs a command line whose arguments hold no spaces, and wants an exit status and some parts of standard error.
func (d *desk) run(line string, status int, inStderr ...string) {
	d.Helper()
	d.stdout.Reset()
	d.stderr.Reset()
	if got := d.program.run(strings.Fields(line)); got != status {
		d.Fatalf("%s: exit status %d, want %d\n%s%s", line, got, status, &d.stdout, &d.stderr)
	}
	d.contains(d.stderr.String(), inStderr...)
}

func (d *desk) contains(text string, parts ...string) {
	d.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			d.Errorf("%q is missing from:\n%.2000s", part, text)
		}
	}
}

func (d *desk) printedPlan() *model.Plan {
	d.Helper()
	var plan model.Plan
	if err := json.Unmarshal(d.stdout.Bytes(), &plan); err != nil {
		d.Fatalf("%v in:\n%s", err, &d.stdout)
	}
	return &plan
}

func TestVersionAndHelp(t *testing.T) {
	d := newDesk(t)
	d.run("--version", exitDone)
	d.contains(d.stdout.String(), "Slitplan "+version.Number+"\n")
	d.run("solve --help", exitDone)
	d.contains(d.stdout.String(), "--time", "--map", "--lambda")
}

func TestBadUsage(t *testing.T) {
	d := newDesk(t)
	for line, want := range map[string]string{
		"":                                      "Usage",
		"slove job.json":                        "solve",
		"solve":                                 "INPUT",
		"solve job.json plan.json":              "one INPUT",
		"solve --stock sample.xlsx":             "--orders",
		"solve job.json --orders sample.xlsx":   "not both",
		"solve job.json --fast":                 "--fast",
		"solve job.json --time 0":               "above zero",
		"solve job.json --time soon":            "such as 10s",
		"solve job.json --threads -1":           "threads",
		"solve job.json --setup-kg NaN":         "setup-kg",
		"solve job.json --method magic":         "[best paper]",
		"solve job.json --lambda 2":             "from 0 to 1",
		"solve job.json --date 21.12.":          "2026-12-21",
		"solve job.json --pdf --xlsx":           "name of a file",
		"solve job.json --pdf a --pdf b":        "twice",
		"solve job.json --pdf -":                "only --json",
		"solve job.json --improve":              "no plan",
		"solve job.json --lock 3-1":             "such as 1,3-5",
		"solve job.json --map stock.width=B":    "applies to sheets",
		"import sample.xlsx --map nonsense":     "--map",
		"check job.json":                        "two files",
		"book job.json":                         "no plan",
		"book job.json --plan plan.json --only": "needs an argument",
		"template":                              ".xlsx",
	} {
		if d.run(line, exitUsage, want); d.stdout.Len() > 0 {
			t.Errorf("%s wrote to standard output: %s", line, &d.stdout)
		}
	}
}

func TestBadInput(t *testing.T) {
	d := newDesk(t)
	d.write("negative.json", strings.Replace(job, "900", "-900", 1))
	d.write("unnamed", strings.Replace(job, `"count": 2`, `"count": 0`, 1))
	d.write("stock.csv", "id,width mm,weight kg\nC1,wide,1000\n")
	for line, want := range map[string]string{
		"solve gone.json":      "There is no file gone.json",
		"solve negative.json":  "Order A1: the weight is -900 kg",
		"import negative.json": "Order A1",
		"solve unnamed":        `line 1 (light), "count"`,
		"solve plan.json":      "holds a plan, but no job",
		"import --stock stock.csv --orders sample.xlsx": "B2",
		"solve job.json --exclude nobody":               `no roll "nobody"`,
		"solve job.json --exclude-order nobody":         `no order "nobody"`,
		"solve job.json --from plan.json --lock 4":      "no roll number 4",
		"book job.json --plan plan.json --only 2-9":     "the plan cuts 3 rolls",
		"book job.json --plan plan.json --roll nobody":  `does not cut a roll "nobody"`,
	} {
		if d.run(line, exitFailure, want); d.stdout.Len() > 0 {
			t.Errorf("%s wrote to standard output: %s", line, &d.stdout)
		}
	}
}

func TestCheck(t *testing.T) {
	d := newDesk(t)
	d.run("check job.json plan.json", exitDone)
	d.contains(d.stdout.String(), "valid, 5000.0 kg")
	d.write("bad.json", strings.Replace(wastefulPlan, `"count": 1`, `"count": 4`, 1))
	d.run("check job.json bad.json", exitFailure, "Roll light: the strips are 200 mm too wide")
	d.contains(d.stdout.String(), "not valid")
}

func TestTemplateImportsAndIsNeverOverwritten(t *testing.T) {
	d := newDesk(t)
	d.run("template new.xlsx --language de", exitDone)
	d.run("import new.xlsx", exitDone)
	d.write("imported.json", d.stdout.String())
	if work := d.project("imported.json"); len(work.Job.Rolls) == 0 || len(work.Job.Orders) == 0 {
		t.Errorf("the example is empty: %s", &d.stdout)
	}
	d.run("template new.xlsx", exitFailure, "exists")
}

func TestWarningsGoToStandardError(t *testing.T) {
	d := newDesk(t)
	const doubtful = `900, "max_wieght_kg": 950, "group": "T"}], "groups": [{"id": "T", "max_loss_w_kg": 1}]`
	d.write("job.json", strings.Replace(job, `900}]`, doubtful, 1))
	d.run("solve job.json --steps 100 --json -", exitDone, `Did you mean "max_weight_kg"?`, "warning: Roll light: it has no loss value")
	d.printedPlan()
}

func TestControlCharactersNeverReachTheTerminal(t *testing.T) {
	d := newDesk(t)
	hostile := strings.NewReplacer(`"light"`, `"l\u001b[2J\u009b\u202e\r\nforged"`, `"A1"`, `"A\u0007\u007f"`)
	d.write("job.json", hostile.Replace(job))
	d.write("plan.json", hostile.Replace(wastefulPlan))
	d.write("bad.json", strings.Replace(hostile.Replace(job), `"count": 2`, `"count": -1, "\u001b": 0`, 1))
	for line, status := range map[string]int{
		"import job.json": exitDone, "print job.json --plan plan.json": exitDone, "print job.json --plan plan.json --json -": exitDone,
		"solve bad.json": exitFailure, "solve \x1b.json": exitFailure, "solve --\x1b": exitUsage,
	} {
		d.run(line, status)
		text := d.stdout.String() + d.stderr.String()
		if strings.ContainsAny(text, "\x1b\u009b\u202e\r\a\x7f") || strings.Contains(text, "\nforged") {
			t.Errorf("%q printed %q", line, text)
		}
	}
}

func TestBookInTwoGoes(t *testing.T) {
	d := newDesk(t)
	d.run("print job.json --plan plan.json", exitDone)
	d.contains(d.stdout.String(), "\n1-2  light", "\n3    heavy")
	d.run("book job.json --plan plan.json --only 3,2-3", exitDone, "Nothing is saved")
	d.contains(d.stdout.String(), "2 rolls, 4,000 kg")
	d.run("book job.json --plan plan.json --only 2,2-2 --save week.slitplan", exitDone)
	d.contains(d.stdout.String(), "1 roll, 1,000 kg", "700 kg, in 1 rest", "1 order, and 2 rolls to slit")
	d.run("check week.slitplan week.slitplan", exitDone)
	d.run("book week.slitplan --roll light --save week.slitplan --xlsx after.xlsx --json -", exitDone)
	printed := d.stdout.String()
	d.contains(printed, `{"id":"light-R1","width_mm":700,"weight_kg":700,"count":2}`, `{"id":"A1","width_mm":300,"weight_kg":300}`)
	if d.run("import after.xlsx", exitDone); d.stdout.String() != printed {
		t.Errorf("the workbook holds\n%s\nnot\n%s", &d.stdout, printed)
	}
	d.run("book week.slitplan --save week.slitplan", exitDone)
	d.run("book week.slitplan", exitUsage, "no plan")
}

func TestOnlyTheBrokenRollsOfAnOutOfDatePlanAreHeldBack(t *testing.T) {
	d := newDesk(t)
	d.run("print job.json --plan plan.json --save week.slitplan", exitDone)
	work := d.project("week.slitplan")
	work.PlannedJob = work.Job.Clone()
	work.Job.Rolls[1].Width = model.Mm(200)
	if err := project.Save("week.slitplan", work); err != nil {
		t.Fatal(err)
	}
	d.run("print week.slitplan", exitFailure, "out of date")
	d.run("book week.slitplan", exitFailure, "out of date", "no. 3: Roll heavy: the strips are 100 mm too wide")
	d.run("print week.slitplan --only 3 --pdf plan.pdf", exitFailure, "out of date for roll no. 3")
	d.run("print week.slitplan --only 1-2 --pdf plan.pdf", exitDone)
	d.run("book week.slitplan --only 2 --save week.slitplan", exitDone)
	d.run("book week.slitplan --only 2", exitFailure, "no roll number 2: it was booked")
	d.run("print week.slitplan", exitFailure, "no. 3: Roll heavy")
	d.run("solve week.slitplan --steps 100 --save week.slitplan", exitDone)
	d.run("print week.slitplan", exitDone)
}
