package operation

import (
	"slitplan/app/booking"
	"slitplan/app/figures"
	"slitplan/solver/model"
)

// Book takes the picked rolls out of stock, adds their rests and reduces the orders. The other cuts stay planned.
func (w Work) Book(picks []booking.Pick) (Work, *booking.Result, error) {
	if w.Outdated() {
		return w, nil, Refusal{model.Say("The plan is out of date, so it cannot be booked. Undo the changes, or plan again.")}
	}
	result, err := booking.Book(w.Job, w.Plan.Plan, picks)
	if err != nil {
		return w, nil, err
	}
	if w.Job, w.Plan = result.Job, nil; result.Plan != nil {
		w.Plan, err = figures.New(result.Job, result.Plan)
	}
	return w, result, err
}
