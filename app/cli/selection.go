package cli

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"slitplan/app/booking"
	"slitplan/solver/model"
)

// selection is some rolls of a plan, chosen by the numbers of their cuts or by their stock ids.
type selection struct {
	cuts  []cutRange
	rolls []string
}

// cutRange is the cuts first to last, from 1. Its times is 0 for all rolls of each.
type cutRange struct{ first, last, times int }

var cutRangePattern = regexp.MustCompile(`^([1-9]\d{0,8})(?:-([1-9]\d{0,8})|x([1-9]\d{0,8}))?$`)

func (s *selection) String() string { return "" }
func (s *selection) Type() string   { return "CUTS" }

// Set reads a list such as "1,3-5,7x2".
func (s *selection) Set(text string) error {
	for part := range strings.SplitSeq(text, ",") {
		match := cutRangePattern.FindStringSubmatch(strings.TrimSpace(part))
		if match == nil {
			return errors.New("give numbers of cuts, such as 1,3-5; 7x2 is two rolls of cut 7")
		}
		// The pattern admits only digits, and an absent part gives 0.
		first, _ := strconv.Atoi(match[1])
		last, _ := strconv.Atoi(match[2])
		times, _ := strconv.Atoi(match[3])
		if last != 0 && last < first {
			return fmt.Errorf("%s runs backwards", part)
		}
		s.cuts = append(s.cuts, cutRange{first, max(first, last), times})
	}
	return nil
}

func (s *selection) empty() bool { return len(s.cuts)+len(s.rolls) == 0 }

// picks lists each chosen cut once, in the plan's order.
func (s *selection) picks(plan *model.Plan) ([]booking.Pick, error) {
	times := make([]int, len(plan.Cuts))
	for _, chosen := range s.cuts {
		if chosen.last > len(plan.Cuts) {
			return nil, fmt.Errorf("there is no cut %d: the plan has %d", chosen.last, len(plan.Cuts))
		}
		for i := chosen.first - 1; i < chosen.last; i++ {
			planned := plan.Cuts[i].Quantity()
			if chosen.times == 0 {
				times[i] = planned
			} else if times[i] += chosen.times; times[i] > planned {
				return nil, fmt.Errorf("%d rolls of cut %d are chosen, but it has only %d", times[i], i+1, planned)
			}
		}
	}
	for _, id := range s.rolls {
		found := false
		for i := range plan.Cuts {
			if plan.Cuts[i].Roll == id {
				times[i], found = plan.Cuts[i].Quantity(), true
			}
		}
		if !found {
			return nil, fmt.Errorf("the plan does not cut a roll %q: check the id", id)
		}
	}
	var picks []booking.Pick
	for i, n := range times {
		if n > 0 {
			picks = append(picks, booking.Pick{Cut: i, Times: n})
		}
	}
	return picks, nil
}
