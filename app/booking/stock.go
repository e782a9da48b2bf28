package booking

import (
	"reflect"
	"slices"
	"strconv"

	"slitplan/app/figures"
	"slitplan/app/internal/cutlist"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// stock is the job's stock while rolls are taken from it and returned to it.
type stock struct {
	*Result
	planned *figures.Figures
	orders  map[string]*model.Order // as they were before
	lines   map[string]int          // by id
	left    map[string]int          // rolls, of the lines that some were taken from
	printed map[string]bool         // the ids on the plan's labels
}

// bookRolls changes the stock, and moves the open runs of a roll that is partly slit to what is left of it.
func (r *Result) bookRolls(planned *figures.Figures, runs []run) {
	s := stock{r, planned, planned.Job.Index().Orders, map[string]int{}, map[string]int{}, map[string]bool{}}
	for i, roll := range r.Job.Rolls {
		s.lines[roll.ID] = i
	}
	cuts := make([]model.Cut, len(runs))
	for i, run := range runs {
		cuts[i], s.printed[run.RestID], s.printed[run.RewindID] = run.Cut, true, true
	}
	for _, piece := range cutlist.Pieces(cuts) {
		var booked, open []*run
		for _, i := range piece {
			if runs[i].booked {
				booked = append(booked, &runs[i])
			} else {
				open = append(open, &runs[i])
			}
		}
		if len(booked) > 0 {
			s.bookPiece(booked, open, runs[piece[len(piece)-1]].RewindID)
		}
	}
	r.Job.Rolls = slices.DeleteFunc(r.Job.Rolls, func(roll model.Roll) bool {
		left, taken := s.left[roll.ID]
		return taken && left == 0
	})
}

func (s *stock) bookPiece(booked, open []*run, rewindID string) {
	first := booked[0]
	roll, times := first.measured.Roll, float64(first.Times)
	entry := project.Booking{Roll: roll.ID, Number: first.Number, Times: first.Times, Machine: first.Machine}
	leftKg := roll.WeightKg
	for _, run := range booked {
		leftKg -= run.measured.RunKg
		s.bookRun(run, &entry)
	}
	remainder := partOf(roll, roll.Width, tidy(leftKg), leftKg, first.Times)
	switch {
	case len(open) > 0:
		s.keepBegun(&remainder, open, rewindID)
	case s.planned.Pieces[first.measured.Piece].RewoundKg > 0:
		s.take(roll.ID, first.Times)
		remainder.ID = rewindID
		s.put(&remainder)
		s.Balance.Rewinds, s.Balance.RewoundKg = s.Balance.Rewinds+first.Times, s.Balance.RewoundKg+times*remainder.WeightKg
	default:
		// Runs may miss their roll's weight by a gram.
		s.take(roll.ID, first.Times)
		s.Balance.ScrapKg, remainder.WeightKg = s.Balance.ScrapKg+times*leftKg, 0
	}
	if remainder.WeightKg > 0 {
		entry.Returned = append(entry.Returned, returnOf(&remainder))
	}
	entry.Kg = tidy(times * (roll.WeightKg - remainder.WeightKg))
	s.Balance.Rolls, s.Balance.CutKg = s.Balance.Rolls+first.Times, s.Balance.CutKg+entry.Kg
	s.Bookings = append(s.Bookings, entry)
}

// bookRun puts the rest in stock under the id on its label.
func (s *stock) bookRun(run *run, entry *project.Booking) {
	cut, times := run.measured, float64(run.Times)
	s.Balance.Runs, s.Balance.ScrapKg = s.Balance.Runs+run.Times, s.Balance.ScrapKg+times*cut.ScrapKg
	for _, strips := range cut.Runs {
		id, kg := strips.Order.ID, times*float64(strips.Count)*strips.StripKg
		if i := slices.IndexFunc(entry.Delivered, func(d project.Delivery) bool { return d.Order == id }); i >= 0 {
			entry.Delivered[i].Kg = tidy(entry.Delivered[i].Kg + kg)
		} else {
			entry.Delivered = append(entry.Delivered, project.Delivery{Order: id, Kg: tidy(kg), OpenKg: s.orders[id].WeightKg})
		}
	}
	if !cut.Reusable || cut.Rest < model.MinWidth || cut.RestCoilKg < model.MinRollKg {
		s.Balance.ScrapKg += times * cut.ReusableKg
		return
	}
	rest := partOf(cut.Roll, cut.Rest, cut.RestCoilKg, cut.RunKg/float64(cut.Parts), run.Times*cut.Parts)
	rest.ID = cut.RestID
	s.put(&rest)
	s.Balance.Rests, s.Balance.ReusableKg = s.Balance.Rests+rest.Quantity(), s.Balance.ReusableKg+times*cut.ReusableKg
	entry.Returned = append(entry.Returned, returnOf(&rest))
}

// partOf keeps all that describes the steel; lengthKg is the part's length as a weight of the roll. Where it will be put is not known.
func partOf(roll *model.Roll, width model.Width, kg, lengthKg float64, count int) model.Roll {
	part := roll.Clone()
	part.Width, part.WeightKg, part.LengthM, part.Location = width, kg, tidy(roll.LengthM*lengthKg/roll.WeightKg), ""
	setQuantity(&part, count)
	return part
}

func returnOf(roll *model.Roll) project.Return {
	return project.Return{ID: roll.ID, Width: roll.Width, Kg: roll.WeightKg, Count: roll.Quantity()}
}

// setQuantity leaves the count of a single roll unstated, as an imported sheet does.
func setQuantity(roll *model.Roll, quantity int) {
	if roll.Count = quantity; quantity == 1 {
		roll.Count = 0
	}
}

func (s *stock) take(id string, count int) {
	line := &s.Job.Rolls[s.lines[id]]
	s.left[id] = line.Quantity() - count
	setQuantity(line, s.left[id])
}

// put lets equal rolls that are booked in several goes join one stock line.
func (s *stock) put(roll *model.Roll) {
	line, listed := s.lines[roll.ID]
	if left, taken := s.left[roll.ID]; listed && (!taken || left > 0) && alike(s.Job.Rolls[line], *roll) {
		setQuantity(&s.Job.Rolls[line], s.Job.Rolls[line].Quantity()+roll.Quantity())
		return
	}
	if printed := roll.ID; listed {
		roll.ID = s.freeID(printed+"-", 2)
		s.Notes = append(s.Notes, model.Say("The stock already holds a different roll {0}, so this rest is booked as {1}. Correct its label.",
			model.Text(printed), model.Text(roll.ID)))
	}
	s.lines[roll.ID], s.Job.Rolls = len(s.Job.Rolls), append(s.Job.Rolls, *roll)
}

func (s *stock) freeID(stem string, number int) string {
	for ; ; number++ {
		id := stem + strconv.Itoa(number)
		if _, listed := s.lines[id]; !listed && !s.printed[id] {
			return id
		}
	}
}

// alike ignores what a planner may have noted on the first rests of a cut since they were booked.
func alike(stocked, rest model.Roll) bool {
	stocked.Count, stocked.Location, stocked.UseFirst, stocked.Notes = rest.Count, rest.Location, rest.UseFirst, rest.Notes
	return reflect.DeepEqual(stocked, rest)
}

// keepBegun leaves a partly slit roll in stock with what is still on it. It needs an id of its own only if others of its line are whole.
func (s *stock) keepBegun(begun *model.Roll, open []*run, rewindID string) {
	whole := open[0].measured.Roll
	begun.Location = whole.Location
	for _, run := range open {
		pinRules(s.Job, begun, run)
	}
	if whole.Quantity() == begun.Quantity() {
		s.Job.Rolls[s.lines[whole.ID]] = *begun
	} else {
		s.take(whole.ID, begun.Quantity())
		begun.ID = s.freeID(whole.ID+"-B", 1)
		s.put(begun)
		s.Notes = append(s.Notes, model.Say("Roll no. {0} is partly slit. Until its other runs are booked, what is left on it is in stock as {1}.",
			model.Number(open[0].Number), model.Text(begun.ID)))
	}
	for _, run := range open {
		run.Roll, run.RewindID = begun.ID, ""
	}
	open[len(open)-1].RewindID = rewindID
}

// pinRules keeps the knives where they were printed when the lighter roll falls under another line of its slitter.
func pinRules(job *model.Job, begun *model.Roll, open *run) {
	planned := open.measured.Rules
	if now, _ := job.RulesOn(begun, open.Machine); !reflect.DeepEqual(now, planned) {
		begun.EdgeTrim, begun.Kerf, begun.MaxStrips = &planned.EdgeTrim, &planned.Kerf, &planned.MaxStrips
		begun.Rest = slices.Clone(planned.Rest)
	}
}
