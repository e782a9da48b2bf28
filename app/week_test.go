package app

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"slitplan/app/booking"
	"slitplan/app/figures"
	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/app/shop"
	"slitplan/solver/model"
)

// week is a planner at work, and what must hold after each step.
type week struct {
	*bench
	random *rand.Rand
	// suppliedKg is all the steel that has entered the stock. The earlier values are for undo.
	suppliedKg []float64
	counts     map[string]int // of the steps, in all weeks
	orders     int
	widths     map[string]model.Width // of all rolls that the stock has held
}

func TestRandomWeeks(t *testing.T) {
	counts := map[string]int{}
	for seed := range uint64(10) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			w := week{bench: newBench(t, Config{}), random: rand.New(rand.NewPCG(seed, 15)), counts: counts}
			w.widths = map[string]model.Width{}
			w.begin()
			for range 25 {
				if w.step(); t.Failed() {
					return
				}
			}
		})
	}
	for _, step := range []string{"plan", "update", "edit", "lock", "move", "book", "import", "reopen", "undo"} {
		if counts[step] < 5 {
			t.Errorf("only %d steps were %q", counts[step], step)
		}
	}
}

func (w *week) begin() {
	job := &model.Job{Format: model.Format, Name: "week"}
	for i := range 7 {
		job.Rolls = append(job.Rolls, model.Roll{
			ID: fmt.Sprint("C", i), Width: model.Mm(float64(600 + 100*w.random.IntN(5))), WeightKg: float64(800 + w.random.IntN(1500)),
			Count: []int{0, 0, 3}[w.random.IntN(3)], Material: w.material(),
		})
	}
	for range 6 {
		job.Orders = append(job.Orders, w.order())
	}
	work := operation.Work{Job: job, Settings: project.Settings{Steps: 60, Threads: 1}}
	if w.random.IntN(3) > 0 {
		profile := shop.Suggested(shop.Transformer)
		profile.Tolerance.UnderPercent = float64(5 * w.random.IntN(2))
		work = work.InShop(profile)
	}
	w.replace(work, "", true)
	w.suppliedKg = []float64{w.stockKg()}
}

func (w *week) material() string { return []string{"M4", "M5"}[w.random.IntN(2)] }

func (w *week) order() model.Order {
	w.orders++
	return model.Order{
		ID: fmt.Sprint("A", w.orders), Width: model.Mm(float64(60 + w.random.IntN(200))),
		WeightKg: float64(200 + w.random.IntN(1500)), Material: w.material(),
	}
}

func (w *week) stockKg() (kg float64) {
	for _, roll := range w.Job().Rolls {
		kg += roll.WeightKg * float64(roll.Quantity())
	}
	return kg
}

// goneKg is what the record says has left the stock for good.
func (w *week) goneKg() (kg float64) {
	for _, entry := range w.Bookings() {
		kg += entry.Kg
		for _, returned := range entry.Returned {
			if rewound := returned.Width == w.widths[entry.Roll]; !rewound {
				kg -= returned.Kg * float64(returned.Count)
			}
		}
	}
	return kg
}

// printed gives each roll's runs by its number.
func printed(plan *figures.Figures, only func(figures.Cut) bool) map[int][]string {
	rolls := map[int][]string{}
	if plan == nil {
		return rolls
	}
	for i, cut := range plan.Cuts {
		for k := 0; k < cut.Times && only(cut); k++ {
			run := fmt.Sprint(cut.Roll.Width, plan.Plan.Cuts[i].Strips, math.Round(cut.RunKg), "set-up", plan.Setups[cut.Setup].Number)
			rolls[cut.Number+k] = append(rolls[cut.Number+k], run)
		}
	}
	return rolls
}

func every(figures.Cut) bool      { return true }
func locked(cut figures.Cut) bool { return cut.Locked }

func (w *week) step() {
	for _, roll := range w.Job().Rolls {
		w.widths[roll.ID] = roll.Width
	}
	before, record, undos, stockKg := w.Plan(), slices.Clone(w.Bookings()), len(w.history.undo), w.stockKg()
	name, suppliedKg := w.act(), w.suppliedKg[len(w.suppliedKg)-1]
	w.counts[name]++
	w.t.Log(name)
	switch {
	case name == "reopen":
		w.suppliedKg = []float64{suppliedKg}
	case len(w.history.undo) < undos:
		w.suppliedKg = w.suppliedKg[:len(w.suppliedKg)-1]
	case len(w.history.undo) > undos && (name == "edit" || name == "import"):
		w.suppliedKg = append(w.suppliedKg, suppliedKg+w.stockKg()-stockKg)
	case len(w.history.undo) > undos:
		w.suppliedKg = append(w.suppliedKg, suppliedKg)
	}
	if kg, want := w.stockKg()+w.goneKg(), w.suppliedKg[len(w.suppliedKg)-1]; math.Abs(kg-want) > model.ToleranceKg {
		w.t.Errorf("%.3f kg are in stock or booked, of %.3f kg", kg, want)
	}
	if plan := w.Plan(); plan != nil && !w.Outdated() {
		w.must(model.Check(w.Job(), plan.Plan).Err())
	}
	if name != "undo" {
		equal(w.t, "the earlier bookings", record, append([]project.Booking(nil), w.Bookings()[:len(record)]...))
		w.checkNumbers(name, before)
	}
}

// checkNumbers wants a number to mean what was printed under it, unless the plan is a new one, and locked rolls to stay.
func (w *week) checkNumbers(name string, before *figures.Figures) {
	now := printed(w.Plan(), every)
	if name != "book" {
		for number, runs := range printed(before, locked) {
			equal(w.t, fmt.Sprint("locked roll ", number), runs, now[number])
		}
	}
	for number, runs := range printed(before, every) {
		unprinted := slices.ContainsFunc(now[number], func(run string) bool { return !slices.Contains(runs, run) })
		if unprinted && name != "plan" {
			w.t.Errorf("roll %d was %v, and is %v", number, runs, now[number])
		}
	}
	if name != "plan" && name != "update" && name != "book" {
		equal(w.t, "the numbers", slices.Sorted(maps.Keys(printed(before, every))), slices.Sorted(maps.Keys(now)))
	}
}

func (w *week) act() (name string) {
	choice, plan := w.random.IntN(13), w.Plan()
	cut := 0
	if plan != nil && len(plan.Cuts) > 0 {
		cut = w.random.IntN(len(plan.Cuts))
	} else if choice < 7 {
		choice = 0
	}
	switch _, broken := w.Affected().Cuts[cut]; {
	case choice < 3 && len(w.Obstacles()) > 0, choice == 12:
		w.Undo()
		return "undo"
	case choice == 0:
		w.must(w.await(w.Solve))
		return "plan"
	case choice < 3:
		w.update()
		return "update"
	case choice == 3:
		w.must(w.Lock(cut, true))
		return "lock"
	case choice == 4:
		_, err := w.MoveCuts([]int{cut}, w.random.IntN(len(plan.Cuts)+1))
		w.must(err)
		return "move"
	case choice < 7 && !broken:
		_, err := w.Book([]booking.Pick{{Cut: cut, Times: 1 + w.random.IntN(plan.Cuts[cut].Times)}})
		w.must(err)
		return "book"
	case choice < 10:
		w.edit()
		return "edit"
	case choice == 10:
		w.importOrder()
		return "import"
	}
	job, outdated := w.Job(), w.Outdated()
	w.must(w.save(w.path("week.slitplan")))
	w.Close()
	warnings, err := w.open(w.path("week.slitplan"))
	if w.must(err); len(warnings) > 0 || w.Outdated() != outdated {
		w.t.Errorf("warnings %v; outdated %v, and was %v", warnings, w.Outdated(), outdated)
	}
	if diff := cmp.Diff(job, w.Job(), cmpopts.EquateEmpty()); diff != "" {
		w.t.Errorf("the reopened job differs:\n%s", diff)
	}
	return "reopen"
}

func (w *week) edit() {
	job := w.Job()
	if len(job.Rolls) == 0 || len(job.Orders) == 0 {
		w.editJob(func(job *model.Job) { job.Orders = append(slices.Clone(job.Orders), w.order()) })
		return
	}
	roll, order := w.random.IntN(len(job.Rolls)), w.random.IntN(len(job.Orders))
	switch w.random.IntN(4) {
	case 0:
		w.set(model.TableStock, roll, model.FieldLocation, strconv.Itoa(w.random.IntN(100)))
	case 1:
		w.DeleteLines(model.TableStock, []int{roll})
	case 2:
		w.DeleteLines(model.TableOrders, []int{order})
	default:
		w.editJob(func(job *model.Job) { job.Orders = append(slices.Clone(job.Orders), w.order()) })
	}
}

func (w *week) importOrder() {
	order, sheets := w.order(), w.NewImport(true)
	sheets.AddText(fmt.Sprintf("Order\tWidth (mm)\tWeight (kg)\tMaterial\n%s\t%v\t%v\t%s\n",
		order.ID, order.Width.Mm(), order.WeightKg, order.Material), model.TableOrders)
	w.read(sheets).Append = true
	if changes := sheets.Changes(); len(changes.Lines) != 1 || len(changes.Warnings) > 0 {
		w.t.Errorf("one more order changes %+v", changes)
	}
	sheets.Accept()
}
