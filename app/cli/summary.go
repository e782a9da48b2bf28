package cli

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strings"
	"text/tabwriter"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// summary is the plan for a reader at a terminal.
type summary struct {
	locale.Locale
	*figures.Figures
	table *tabwriter.Writer
}

func summarise(w io.Writer, measured *figures.Figures, units locale.Units) error {
	out := bufio.NewWriter(w)
	s := summary{locale.Locale{Units: units}, measured, tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)}
	s.cuts()
	s.unmet()
	s.totals()
	if err := s.table.Flush(); err != nil {
		return err
	}
	return out.Flush()
}

// row writes cells that line up with those of the rows around it. A row without cells parts two tables.
func (s summary) row(cells ...string) {
	for i := range cells {
		cells[i] = printable(cells[i])
	}
	fmt.Fprintln(s.table, strings.Join(cells, "\t"))
}

func (s summary) weight(kg float64) string { return s.Weight(kg) + " " + s.WeightUnit() }

func (s summary) cuts() {
	if len(s.Cuts) == 0 {
		return
	}
	s.row("No.", "Roll", "Width "+s.WidthUnit(), "Rest "+s.WidthUnit(), "Strips")
	var rolls span
	for _, cut := range s.Cuts {
		rolls = rolls.following(cut.Times)
		var runs []string
		for _, run := range cut.Runs {
			runs = append(runs, fmt.Sprintf("%d x %s (%s)", run.Count, s.Width(run.Order.Width), run.Order.ID))
		}
		roll, rest, strips := cut.Roll.ID, s.Width(cut.Rest), strings.Join(runs, " + ")
		if cut.Locked {
			roll += " (locked)"
		}
		if cut.Reusable {
			rest += " as " + cut.RestID
		}
		if cut.Parts > 1 {
			strips += fmt.Sprintf(", in %d lengths", cut.Parts)
		}
		s.row(rolls.String(), roll, s.Width(cut.Roll.Width), rest, strips)
	}
	s.row()
}

func (s summary) unmet() {
	if len(s.Plan.Unmet) == 0 {
		return
	}
	s.row("Unmet order", "Missing", "Reason")
	for _, line := range s.Plan.Unmet {
		s.row(line.Order, s.weight(line.MissingKg), s.Text(line.Message()))
	}
	s.row()
}

// totals come last, where they stay in sight after a long plan.
func (s summary) totals() {
	totals := s.Totals
	s.row("Plan", s.Identity+", "+s.verdict())
	s.row("Rolls", s.Number(float64(totals.Rolls), 0)+", in "+counted(totals.Setups, "set-up"))
	s.row("Weight cut", s.weight(totals.CutKg))
	s.row("To orders", s.weight(totals.ServedKg))
	s.row("Over-delivery", s.weight(totals.OverKg))
	s.row("Back to stock", s.weight(totals.ReusableKg))
	s.row("Scrap", s.weight(totals.ScrapKg))
	if totals.Rolls > 0 {
		s.row("Yield", s.Percent(totals.Yield, 1))
	}
	if totals.Cost > 0 {
		s.row("Cost", s.Number(totals.Cost, 2))
	}
}

func (s summary) verdict() string {
	switch {
	case s.Plan.Status == model.Partial:
		return fmt.Sprintf("PARTIAL: %s missing", s.weight(s.Totals.MissingKg))
	case s.Plan.Status == model.Optimal:
		return "proven best"
	case !s.Totals.GapKnown:
		return "serves every order"
	}
	gap := s.weight(s.Totals.Gap)
	switch s.Plan.Objective {
	case model.FewestRolls:
		gap = counted(int(math.Ceil(s.Totals.Gap)), "roll")
	case model.LeastCost:
		gap = s.Number(s.Totals.Gap, 2) + " in cost"
	}
	// Rounding up keeps "at most" true.
	return fmt.Sprintf("at most %s (%s) above the best possible", s.Percent(math.Ceil(s.Totals.GapShare*1e4)/1e4, 2), gap)
}

func counted(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}
