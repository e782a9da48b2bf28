package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/booking"
	"slitplan/solver/model"
)

// selection is some rolls of a plan, chosen by their stock ids or by their numbers,
// which run from 1 in cutting order, as on the printouts.
type selection struct {
	spans []span
	ids   []string
}

// span is the rolls numbered first to last.
type span struct{ first, last int }

func (s span) String() string {
	if s.first == s.last {
		return strconv.Itoa(s.first)
	}
	return fmt.Sprintf("%d-%d", s.first, s.last)
}

// following returns the span of the next rolls.
func (s span) following(rolls int) span { return span{s.last + 1, s.last + rolls} }

func (s *selection) String() string { return "" }
func (s *selection) Type() string   { return "NUMBERS" }

// Set reads a list such as "1,3-5".
func (s *selection) Set(text string) error {
	for part := range strings.SplitSeq(text, ",") {
		from, to, isRange := strings.Cut(strings.TrimSpace(part), "-")
		if !isRange {
			to = from
		}
		first, errFirst := strconv.Atoi(from)
		last, errLast := strconv.Atoi(to)
		if errFirst != nil || errLast != nil || first < 1 || last < first {
			return errors.New("give the numbers of rolls in the plan, such as 1,3-5")
		}
		s.spans = append(s.spans, span{first, last})
	}
	return nil
}

func (s *selection) empty() bool { return len(s.spans)+len(s.ids) == 0 }

// picks counts a roll once, however often it was chosen.
func (s *selection) picks(plan *model.Plan) ([]booking.Pick, error) {
	for _, id := range s.ids {
		if !slices.ContainsFunc(plan.Cuts, func(cut model.Cut) bool { return cut.Roll == id }) {
			return nil, fmt.Errorf("the plan does not cut a roll %q: check the id", id)
		}
	}
	slices.SortFunc(s.spans, func(a, b span) int { return cmp.Compare(a.first, b.first) })
	var picks []booking.Pick
	var rolls span
	for i, cut := range plan.Cuts {
		rolls = rolls.following(cut.Quantity())
		if slices.Contains(s.ids, cut.Roll) {
			picks = append(picks, booking.Pick{Cut: i, Times: cut.Quantity()})
		} else if times := s.countIn(rolls); times > 0 {
			picks = append(picks, booking.Pick{Cut: i, Times: times})
		}
	}
	for _, chosen := range s.spans {
		if chosen.last > rolls.last {
			return nil, fmt.Errorf("there is no roll number %d: the plan cuts %s", chosen.last, counted(rolls.last, "roll"))
		}
	}
	return picks, nil
}

// countIn needs the spans sorted.
func (s *selection) countIn(rolls span) (count int) {
	for _, chosen := range s.spans {
		if first, last := max(chosen.first, rolls.first), min(chosen.last, rolls.last); first <= last {
			count, rolls.first = count+last-first+1, last+1
		}
	}
	return count
}
