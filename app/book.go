package app

import (
	"time"

	"slitplan/app/booking"
	"slitplan/app/internal/operation"
	"slitplan/app/project"
	"slitplan/solver/model"
)

// Book takes the picked runs out of stock, returns their rests and rewinds, and reduces the orders. The other cuts stay planned,
// with their numbers. While the plan is Outdated, only cuts that are not broken can be booked.
func (w *Workspace) Book(picks []booking.Pick) (*booking.Result, error) {
	if w.search != nil {
		// Its plan would cut the booked rolls again.
		return nil, operation.Refusal{Message: model.Say("A search is running. Stop it, or wait for its plan, before you book.")}
	}
	next, result, err := w.work.Book(picks, model.DateOf(time.Now()))
	return result, w.adopt(next, err)
}

// BookCuts books these runs on all their rolls. Other runs on the same rolls stay open.
func (w *Workspace) BookCuts(cuts []int) (*booking.Result, error) { return w.Book(w.work.Picks(cuts)) }

// Bookings returns the project's record of bookings, the earliest first. It must not be changed.
func (w *Workspace) Bookings() []project.Booking { return w.work.History.Bookings }
