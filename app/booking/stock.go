package booking

import (
	"reflect"
	"strconv"

	"slitplan/app/figures"
	"slitplan/solver/model"
)

func (r *Result) takeRolls(delivered model.Tally) {
	kept := r.Job.Rolls[:0]
	for _, roll := range r.Job.Rolls {
		if taken := delivered.Taken[roll.ID]; taken == roll.Quantity() {
			continue
		} else if taken > 0 {
			setQuantity(&roll, roll.Quantity()-taken)
		}
		kept = append(kept, roll)
	}
	r.Job.Rolls = kept
}

// setQuantity leaves the count of a single roll unstated, as an imported sheet does.
func setQuantity(roll *model.Roll, quantity int) {
	if roll.Count = quantity; quantity == 1 {
		roll.Count = 0
	}
}

// addRests puts each rest in stock under the id on its label. Rests of a cut that is booked
// in several goes join one stock line.
func (r *Result) addRests(cuts []figures.Cut, times []int) {
	lines, printed := map[string]int{}, map[string]bool{}
	for i, roll := range r.Job.Rolls {
		lines[roll.ID] = i
	}
	for _, cut := range cuts {
		printed[cut.RestID] = true
	}
	for i, cut := range cuts {
		r.Balance.ScrapKg += float64(times[i]) * cut.ScrapKg
		if times[i] == 0 || !cut.Reusable {
			continue
		}
		if cut.Rest < model.MinWidth || cut.RestCoilKg < model.MinRollKg {
			r.Balance.ScrapKg += float64(times[i]) * cut.ReusableKg
			continue
		}
		rest := restOf(&cuts[i], times[i])
		r.Balance.Rests += rest.Quantity()
		r.Balance.ReusableKg += float64(times[i]) * cut.ReusableKg
		line, taken := lines[rest.ID]
		if taken && alike(r.Job.Rolls[line], rest) {
			setQuantity(&r.Job.Rolls[line], r.Job.Rolls[line].Quantity()+rest.Quantity())
			continue
		}
		for suffix := 2; taken; suffix++ {
			rest.ID = cut.RestID + "-" + strconv.Itoa(suffix)
			_, taken = lines[rest.ID]
			taken = taken || printed[rest.ID]
		}
		if rest.ID != cut.RestID {
			r.Notes = append(r.Notes, model.Say("The stock already holds a different roll {0}, so this rest is booked as {1}. Correct its label.",
				model.Text(cut.RestID), model.Text(rest.ID)))
		}
		lines[rest.ID] = len(r.Job.Rolls)
		r.Job.Rolls = append(r.Job.Rolls, rest)
	}
}

// restOf keeps all that describes the steel. Where the rest will be put is not known.
func restOf(cut *figures.Cut, times int) model.Roll {
	rest := cut.Roll.Clone()
	rest.ID, rest.Width, rest.WeightKg, rest.Location = cut.RestID, cut.Rest, cut.RestCoilKg, ""
	rest.LengthM /= float64(cut.Parts)
	setQuantity(&rest, times*cut.Parts)
	return rest
}

// alike ignores what a planner may have noted on the first rests of a cut since they were booked.
func alike(stocked, rest model.Roll) bool {
	stocked.Count, stocked.Location, stocked.UseFirst, stocked.Notes = rest.Count, rest.Location, rest.UseFirst, rest.Notes
	return reflect.DeepEqual(stocked, rest)
}
