package operation

import (
	"slices"

	"slitplan/app/booking"
	"slitplan/app/figures"
	"slitplan/app/internal/cutlist"
	"slitplan/solver/model"
)

// Picks picks all rolls of some cuts.
func (w Work) Picks(cuts []int) []booking.Pick {
	picks := make([]booking.Pick, len(cuts))
	for k, i := range cuts {
		if picks[k].Cut = i; i >= 0 && i < len(w.Plan.Cuts) {
			picks[k].Times = w.Plan.Cuts[i].Times
		}
	}
	return picks
}

// Book takes the picked runs out of stock, returns their rests and rewinds, reduces the orders, and records it all.
// The other cuts stay planned. Cuts that no edit has broken can be booked even from a plan that is out of date.
func (w Work) Book(picks []booking.Pick, day model.Date) (Work, *booking.Result, error) {
	result, err := w.bookSound(picks)
	if err != nil {
		return w, nil, err
	}
	planned := result
	if w.Outdated {
		// The broken cuts stay in a plan for the job as it was, and their locks in the job.
		if planned, err = booking.Book(w.Plan.Job, w.Plan.Plan, picks); err != nil {
			return w, nil, err
		}
	}
	var open *figures.Figures
	if planned.Plan != nil {
		if open, err = figures.New(planned.Job, planned.Plan); err != nil {
			return w, nil, err
		}
	}
	for i := range result.Bookings {
		result.Bookings[i].Date = day
	}
	w.History.Bookings, w.History.Retired = slices.Concat(w.History.Bookings, result.Bookings), w.lastNumbers()
	w.Job = w.withSetAside(result.Job)
	return w.remade(open), result, nil
}

func (w Work) bookSound(picks []booking.Pick) (*booking.Result, error) {
	cuts := make([]int, len(picks))
	for k, pick := range picks {
		cuts[k] = pick.Cut
	}
	places, err := w.inSound(cuts)
	if err != nil {
		return nil, err
	}
	picks = slices.Clone(picks)
	for k := range picks {
		picks[k].Cut = places[k]
	}
	from := w.sound
	if from == nil {
		from = w.Plan // nothing is picked, which Book words
	}
	return booking.Book(from.Job, from.Plan, picks)
}

// withSetAside gives a job that was booked what the plan of the unbroken cuts left out: faulty lines, and other locks.
func (w Work) withSetAside(booked *model.Job) *model.Job {
	job := booked.Clone()
	_, faults := withoutFaults(w.Job)
	setExcluded(job, faults, false)
	held := map[string]int{}
	for _, lock := range w.sound.Job.Locked {
		held[lock.Identity()] += lock.Quantity()
	}
	pieces := cutlist.LastPiece(job.Locked)
	for _, lock := range w.Job.Locked {
		if held[lock.Identity()] -= lock.Quantity(); held[lock.Identity()] < 0 {
			if lock.Piece != 0 {
				lock.Piece += pieces
			}
			job.Locked = append(job.Locked, lock)
		}
	}
	return job
}
